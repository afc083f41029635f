// The shapes that a stock class refuses. What derived instances do is in test/prelude/DerivingExamples.hs.
import { expect, test } from "vitest";
import { design, lintSource } from "../support/compile.ts";

test.each([
  ["data T = A | B Int deriving Enum", "the constructor `B` has fields"],
  ["data T deriving Enum", "it has no constructors"],
  ["data T = A | B Int deriving Bounded", "the constructor `B` has fields, but is not the only constructor"],
  ["data T = A (forall a. a -> a) deriving Eq", "has a field with a `forall` or a context"],
  ["data T = forall a. A a deriving Generic", "a type variable of its own"],
  ["data T a = A (a -> Int) deriving Functor", "in the argument of a function"],
  ["data T a = A (Either a Int) deriving Functor", "other than as the last argument"],
  ["data T a = Ord a => A a deriving Functor", "puts a constraint on the type's last parameter"],
  ["data T a = A (Int -> a) deriving Foldable", "inside a function"],
  ["data T a = A (a, a) deriving Generic1", "other than as the last argument"],
])("%s", async (source, reason) => {
  const { codes, messages } = await lintSource(design(`import GHC.Generics (Generic1)\n${source}`));
  expect(codes).toEqual(["cannot-derive"]);
  expect(messages).toContain(reason);
});
