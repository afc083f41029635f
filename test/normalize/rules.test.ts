import { describe, expect, test } from "vitest";
import { expectFunction, normalised } from "./harness.ts";

describe("beta", () => {
  test("an argument that is used twice is built once", async () => {
    const source = `
twice :: (a -> a -> a) -> a -> a
twice f x = f x x
topEntity :: Unsigned 4 -> Unsigned 4 -> Unsigned 4
topEntity a b = twice (+) (twice (+) (a * b))`;
    const { count, rules } = await normalised(source, []);
    expect([count("multiply"), count("add")]).toEqual([1, 2]);
    expect(rules.beta).toBeGreaterThan(0);
  });

  test("an argument that is not used is not evaluated", async () => {
    const source = `
spin :: Unsigned 4 -> Unsigned 4
spin x = spin (x + 1)
topEntity :: Unsigned 4 -> Unsigned 4
topEntity a = const a (spin a)`;
    await expectFunction(source, (a) => a);
  });

  test("a loop in tail position needs no stack", async () => {
    const source = `
countDown :: Int -> Unsigned 4
countDown 0 = 7
countDown n = countDown (n - 1)
topEntity :: Unsigned 4 -> Unsigned 4
topEntity a = a + countDown 20000`;
    await expectFunction(source, (a) => (a + 7) % 16);
  });

  test("nor does a strict fold", async () => {
    const source = `
import qualified Data.List as L
topEntity :: Unsigned 4 -> Unsigned 4
topEntity a = a + fromInteger (L.foldl' (+) 0 [1 .. 10001])`;
    await expectFunction(source, (a) => (a + (10001 * 10002) / 2) % 16);
  });

  test("wires take the names and lines of the source", async () => {
    const { top, wires } = await normalised(`
topEntity :: Unsigned 4 -> Unsigned 4 -> Unsigned 4
topEntity price amount = total + 1
  where total = price * amount`);
    expect(top.inputs.map((port) => port.name)).toEqual(["price", "amount"]);
    expect(wires("multiply")).toMatchObject([{ name: "total", span: { line: 5 } }]);
  });
});

describe("caseCon", () => {
  test("a known constructor leaves no multiplexer", async () => {
    const source = `
topEntity :: Unsigned 4 -> Unsigned 4
topEntity a = case Just (a, a + 1) of
  Nothing -> 0
  Just (_, b) -> b`;
    const { count, rules } = await expectFunction(source, (a) => (a + 1) % 16);
    expect([count("select"), count("construct"), rules.caseWire]).toEqual([0, 0, 0]);
    expect(rules.caseCon).toBeGreaterThan(0);
  });

  test("recursion over a vector unrolls", async () => {
    const source = `{-# LANGUAGE GADTs #-}
ones :: Vec n Bit -> Unsigned 3
ones Nil = 0
ones (Cons b bs) = resize (bitCoerce b :: Unsigned 1) + ones bs
topEntity :: BitVector 6 -> Unsigned 3
topEntity = ones . bv2v`;
    await expectFunction(source, (bits) => bits.toString(2).replaceAll("0", "").length);
  });

  test("a vector may be defined by its own earlier elements", async () => {
    const source = `
topEntity :: Unsigned 4 -> Unsigned 4
topEntity a = last sums
  where sums = a :> map (+ a) (init sums) :: Vec 5 (Unsigned 4)`;
    await expectFunction(source, (a) => (5 * a) % 16);
  });
});

describe("caseLit", () => {
  test("a known number picks its alternative", async () => {
    const source = `
pick :: Int -> Unsigned 4 -> Unsigned 4
pick 1 x = x + 1
pick (-2) x = x * 3
pick _ x = x
topEntity :: Unsigned 4 -> (Unsigned 4, Unsigned 4)
topEntity a = (pick (-2) a, pick 5 a)`;
    const { count, rules } = await expectFunction(source, (a) => [(a * 3) % 16, a]);
    expect(count("select")).toBe(0);
    expect(rules.caseLit).toBeGreaterThan(0);
  });
});

describe("caseWire", () => {
  test("literals, negative ones too, select on a wire", async () => {
    const source = `
topEntity :: Signed 3 -> Unsigned 4
topEntity a = case a of
  -3 -> 1
  0 -> 2
  2 -> 3
  _ -> 9`;
    await expectFunction(source, (a) => ({ "-3": 1, 0: 2, 2: 3 })[a] ?? 9);
  });

  test("functions and dictionaries may sit under a multiplexer", async () => {
    const source = `{-# LANGUAGE GADTs #-}
data Step where
  Step :: Num (Unsigned 3) => (Unsigned 3 -> Unsigned 3) -> Step
topEntity :: Bool -> Unsigned 3 -> Unsigned 3
topEntity up a = case if up then Step (+ 1) else Step (* 2) of Step f -> f (f a)`;
    await expectFunction(source, (up, a) => (up ? a + 2 : a * 4) % 8);
  });

  test("alternatives that differ in a type run their consumer once each", async () => {
    const source = `{-# LANGUAGE GADTs #-}
data Some = forall n. KnownNat n => Some (Unsigned n)
topEntity :: Bool -> Unsigned 4 -> Unsigned 4
topEntity narrow a = case if narrow then Some (resize a :: Unsigned 2) else Some a of
  Some x -> resize (x + 1)`;
    await expectFunction(source, (narrow, a) => (a + 1) % (narrow ? 4 : 16));
  });

  test("a list whose length depends on wires is consumed", async () => {
    const source = `
import qualified Data.List as L
topEntity :: Unsigned 2 -> Unsigned 2 -> Unsigned 2 -> Unsigned 2
topEntity a b c = L.head (L.filter (> 1) [a, b, c] L.++ [0])`;
    await expectFunction(source, (...all) => all.find((x) => x > 1) ?? 0);
  });

  test("one field of a merged pair may feed the other", async () => {
    const source = `
topEntity :: Bool -> Unsigned 3 -> Unsigned 3
topEntity c a = y
  where (x, y) = if c then (a, x + 1) else (a + 2, x * 2)`;
    await expectFunction(source, (c, a) => (c ? a + 1 : (a + 2) * 2) % 8);
  });

  test("an undefined alternative costs no multiplexer", async () => {
    const source = `
topEntity :: Bool -> Unsigned 3 -> Unsigned 3
topEntity c a = if c then a else errorX "unused"`;
    const { count } = await expectFunction(source, (c, a) => (c ? a : undefined));
    expect(count("select")).toBe(0);
  });

  test("constructors that fall through share one evaluation", async () => {
    const source = `
data Mode = A | B | C | D
topEntity :: Mode -> Unsigned 3 -> Unsigned 3
topEntity B a = a
topEntity _ a = a * a`;
    await expectFunction(source, (mode, a) => (mode === 1 ? a : (a * a) % 8));
    expect((await normalised(source, [])).count("multiply")).toBe(1);
  });
});

describe("fold", () => {
  test("what is known is computed, floats and strings included", async () => {
    const source = `
import qualified Data.List as L
topEntity :: Unsigned 8
topEntity = round (sqrt 200 :: Double) + fromIntegral (L.length (show (bit 70 :: Integer)))`;
    const { top, rules } = await normalised(source);
    expect(top.wires.map((wire) => wire.operation)).toEqual([
      { tag: "constant", value: { tag: "number", bits: { value: 36n, mask: 0n } } },
    ]);
    expect(rules.fold).toBeGreaterThan(0);
  });

  test("a NaN keeps its bits", async () => {
    const source = `
topEntity :: (BitVector 32, Bool)
topEntity = (pack nan, isNaN (nan + 1))
  where nan = unpack 0xff800001 :: Float`;
    const { top } = await normalised(source);
    expect(top.wires[0].operation.value.fields).toMatchObject([{ bits: { value: 0xff800001n } }, { position: 1 }]);
  });

  test("a constant table stays one constant", async () => {
    const source = `
topEntity :: Index 16 -> Unsigned 8
topEntity i = map (\\k -> fromIntegral k * 7) (indicesI :: Vec 16 (Index 16)) !! i`;
    const { count } = await expectFunction(source, (i) => i * 7);
    expect([count("constant"), count("index"), count("select")]).toEqual([1, 1, 0]);
  });
});

describe("cast", () => {
  test("newtypes leave no trace", async () => {
    const source = `
import Data.Coerce
newtype Age = Age (Unsigned 3)
topEntity :: Maybe Age -> Maybe (Unsigned 3)
topEntity = coerce`;
    const { top } = await expectFunction(source, (bits) => (bits >= 8 ? bits : undefined));
    expect(top.wires).toHaveLength(1);
  });
});
