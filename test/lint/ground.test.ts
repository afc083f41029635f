import { describe, expect, test } from "vitest";
import { expectFunction } from "../normalize/harness.ts";
import { buildSource, design, lintSource } from "../support/compile.ts";

const IMPORTS = `{-# LANGUAGE AllowAmbiguousTypes, GADTs, RankNTypes #-}
import Data.Constraint
import Data.Type.Equality
import GHC.Exts (Any)
import Unsafe.Coerce`;

/** A design that takes the top bit of an index below `size`, by a lemma made of `evidence`. */
const lemma = (evidence, size) => `${IMPORTS}
hasBits :: SNat n -> Dict (1 <= CLog 2 n)
hasBits _ = unsafeCoerce (Dict :: Dict ${evidence})
upper :: forall n. (KnownNat n, 1 <= n) => Index n -> Bit
upper i = case hasBits (SNat @n) of
  Dict -> msb i
topEntity :: Index ${size} -> Bit
topEntity = upper`;

async function verdicts(source) {
  const [built, linted] = [await buildSource(design(source)), await lintSource(design(source))];
  const severities = ({ diagnostics }) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);
  return { build: severities(built), lint: severities(linted), messages: built.messages };
}

describe("what is sound", () => {
  test("evidence of the right shape for a claim that holds where it is used", async () => {
    await expectFunction(lemma("(0 <= 0)", 4), (i) => i >> 1);
    expect(await verdicts(lemma("(0 <= 0)", 4))).toMatchObject({ build: [], lint: [] });
  });

  test.each([
    [
      "data of the same shape, by position",
      `data AB a b = A a | B b
data CD = C Bool | D (Unsigned 3)
convert :: Unsigned 3 -> Unsigned 3
convert x = case unsafeCoerce (if x > 3 then B x else A (x == 0)) of
  C zero -> if zero then 7 else 1
  D y -> y`,
      (x) => (x > 3 ? x : x === 0 ? 7 : 1),
    ],
    [
      "a constructor without a counterpart that is never reached, and a field that is never used",
      `data Three = One (Unsigned 3) Bool | Two | Three
data Short = Short (Unsigned 3) (Signed 9)
convert :: Unsigned 3 -> Unsigned 3
convert x = case unsafeCoerce (One x True) of Short y _ -> y`,
      (x) => x,
    ],
    [
      "a newtype, a phantom type and a function",
      `newtype Tagged t = Tagged (Unsigned 3)
bump :: Tagged Bool -> Tagged Int
bump (Tagged x) = Tagged (x + 1)
convert :: Unsigned 3 -> Unsigned 3
convert = unsafeCoerce bump`,
      (x) => (x + 1) % 8,
    ],
    [
      "a method to its dictionary, and a different one at the same type",
      `class Offset a where offset :: a
newtype Needs a = Needs (Offset a => a)
with :: Unsigned 3 -> Unsigned 3
with = unsafeCoerce (Needs (offset + 1) :: Needs (Unsigned 3))
convert :: Unsigned 3 -> Unsigned 3
convert x = with x + with 2`,
      (x) => (x + 4) % 8,
    ],
    [
      "through Any and back",
      `convert :: Unsigned 3 -> Unsigned 3
convert x = unsafeCoerce (unsafeCoerce x :: Any)`,
      (x) => x,
    ],
  ])("%s", async (_, body, model) => {
    const source = `${IMPORTS}\n${body}\ntopEntity :: Unsigned 3 -> Unsigned 3\ntopEntity = convert`;
    await expectFunction(source, model);
    expect(await verdicts(source)).toMatchObject({ build: [], lint: [] });
  });
});

describe("evidence of the wrong shape for a true claim", () => {
  test("is a warning in a build and an error in the lint", async () => {
    const { messages, ...found } = await verdicts(lemma("()", 4));
    expect(found).toEqual({ build: ["warning coerce-evidence-shape"], lint: ["error coerce-evidence-shape"] });
    expect(messages).toMatchSnapshot();
  });

  test("is found without a top entity", async () => {
    const { codes } = await lintSource(design(lemma("()", 4).split("\nupper")[0]));
    expect(codes).toEqual(["coerce-evidence-shape"]);
  });
});

describe("what is unsound", () => {
  const using = (body) => `${IMPORTS}\n${body}`;

  test.each([
    ["coerce-false-claim", "a lemma at a size that refutes it", lemma("(0 <= 0)", 1)],
    [
      "coerce-false-claim",
      "an equality of lengths",
      using(`grow :: forall m n. Vec n Bit -> Vec m Bit
grow xs = case unsafeCoerce Refl :: n :~: m of Refl -> xs
topEntity :: Vec 2 Bit -> Vec 3 Bit
topEntity = grow`),
    ],
    [
      "coerce-false-claim",
      "an axiom of the library",
      using(`import Data.Constraint.Unsafe
topEntity :: Bit -> Bit
topEntity x = withDict (mapDict (unsafeCoerceConstraint @(1 <= 2) @(3 <= 2)) Dict) x`),
    ],
    [
      "coerce-false-claim",
      "a singleton of another number",
      using(`topEntity :: Unsigned 8
topEntity = case unsafeCoerce d3 :: SNat 5 of n@SNat -> snatToNum n`),
    ],
    [
      "coerce-missing-methods",
      "methods from nothing",
      using(`data Job = Job Bit
topEntity :: Job -> Job -> Bool
topEntity a b = case unsafeCoerce (Dict :: Dict ()) :: Dict (Eq Job) of Dict -> a == b`),
    ],
    [
      "coerce-missing-constructor",
      "a constructor that the target lacks",
      using(`topEntity :: Ordering -> Bool
topEntity = unsafeCoerce`),
    ],
    [
      "coerce-field-count",
      "another number of fields",
      using(`topEntity :: (Bit, Bit) -> (Bit, Bit, Bit)
topEntity = unsafeCoerce`),
    ],
    [
      "coerce-mismatch",
      "a field of another representation",
      using(`topEntity :: Maybe (Unsigned 3) -> Maybe (Unsigned 4)
topEntity = unsafeCoerce`),
    ],
  ])("%s: %s", async (code, _, source) => {
    const { messages, ...found } = await verdicts(source);
    expect(found).toEqual({ build: [`error ${code}`], lint: [`error ${code}`] });
    expect(messages).toMatchSnapshot();
  });
});
