import { describe, expect, test } from "vitest";
import { design, lintSource } from "../support/compile.ts";

const PRAGMAS = "{-# LANGUAGE GADTs, PatternSynonyms, ViewPatterns #-}\n";
const EXPR = "data E a where { I :: Int -> E Int; B :: Bool -> E Bool; Both :: E a -> E b -> E (a, b) }\n";

async function labelsOf(body, code) {
  const { diagnostics, codes, messages } = await lintSource(design(PRAGMAS + body));
  expect(
    codes.filter((each) => each !== code),
    messages,
  ).toEqual([]);
  return diagnostics.map(({ primary }) => primary.label);
}

describe("a match that misses a value names it", () => {
  test.each([
    ["f (Just True) = 1; f Nothing = 0 :: Int", "no pattern matches `Just False`"],
    ["f True _ = (); f _ (Left ()) = ()", "no pattern matches `False (Right _)`"],
    ["f (True, _) = (); f (_, True) = ()", "no pattern matches `(False, False)`"],
    ["f [] = (); f [_] = ()", "no pattern matches `_ : (_ : _)`"],
    ["f :: Index 3 -> (); f 0 = (); f 2 = ()", "no pattern matches `1`"],
    ["f :: Signed 1 -> (); f 0 = ()", "no pattern matches `-1`"],
    ["newtype N = N Bool; f (N True) = ()", "no pattern matches `N False`"],
    ["f :: Vec n a -> a; f (Cons a _) = a", "no pattern matches `Nil`"],
    [`${EXPR}f :: E a -> (); f (I _) = (); f (B _) = ()`, "no pattern matches `Both _ _`"],
    ["f Nothing = (); f (Just x) | x = ()", "all guards may fail for `Just _`"],
  ])("%s", async (body, label) => {
    expect(await labelsOf(body, "non-exhaustive-match")).toEqual([label]);
  });
});

describe("a match that takes every possible value is not warned of", () => {
  test.each([
    "f x | x = () | otherwise = ()",
    "f m | Just () <- m = () | Nothing <- m = ()",
    "f :: Bit -> (); f 0 = (); f 1 = ()",
    "f :: Index (BitSize (Maybe Bit)) -> (); f 0 = (); f 1 = ()",
    "f :: Vec (n + 1) a -> a; f (Cons a _) = a",
    "f :: 1 <= n => Vec n a -> a; f (Cons a _) = a",
    "f :: Vec 2 a -> a; f (Cons _ (Cons a Nil)) = a",
    "f :: Vec 2 a -> a; f (_ :> a :> Nil) = a",
    "f :: Vec n a -> Vec n a -> (); f Nil Nil = (); f (Cons _ _) (Cons _ _) = ()",
    "f :: Vec n a -> Vec n a -> (); f Nil _ = (); f (Cons _ _) v = case v of Cons _ _ -> ()",
    `${EXPR}f :: E Int -> Int; f (I n) = n`,
    `${EXPR}f :: E a -> E a -> (); f (I _) (I _) = (); f (B _) (B _) = (); f (Both _ _) (Both _ _) = ()`,
    "pattern Yes = True; pattern No = False; f Yes = (); f No = ()",
    "f (not -> True) = (); f (not -> False) = ()",
  ])("%s", async (body) => {
    expect(await labelsOf(body, "non-exhaustive-match")).toEqual([]);
  });
});

describe("literals", () => {
  test.each([
    ["x = 256 :: Unsigned 8", "`Unsigned 8` holds 0 to 255"],
    ["x = 128 :: Signed (2 * 4)", "`Signed 8` holds -128 to 127"],
    ["x = 5 :: Index 5", "`Index 5` holds 0 to 4"],
    ["x = -1 :: Unsigned 4", "`Unsigned 4` holds 0 to 15"],
    ["x = -9 :: BitVector 4", "`BitVector 4` holds 0 to 15"],
    ["x = 2 :: Bit", "`Bit` holds 0 to 1"],
    ["f :: BitVector 2 -> Bool; f 4 = True; f _ = False", "`BitVector 2` holds 0 to 3"],
  ])("%s does not fit", async (body, label) => {
    expect(await labelsOf(body, "literal-out-of-range")).toEqual([label]);
  });

  test("the ends of a range fit", async () => {
    const body =
      "x = (255 :: Unsigned 8, -128 :: Signed 8, 127 :: Signed 8, 4 :: Index 5, 0 :: Signed 0, -8 :: BitVector 4)";
    expect(await labelsOf(body, "literal-out-of-range")).toEqual([]);
  });
});
