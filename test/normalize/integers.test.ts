import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decide, RANGE_OPERATIONS, widthFor, wordRange } from "../../src/normalize/ranges.ts";
import { expectFunction, normalised } from "./harness.ts";

const floorMod = (a, b) => ((a % b) + b) % b;
const dividing = (divide) => (a, b) => (b === 0n ? undefined : divide(a, b));
const shifting = (shift) => (a, b) => (b < 0n ? undefined : shift(a, b));

/** Each with the way that Haskell writes it. */
const OPERATIONS = {
  add: ["a + b", (a, b) => a + b],
  subtract: ["a - b", (a, b) => a - b],
  multiply: ["a * b", (a, b) => a * b],
  quot: ["quot a b", dividing((a, b) => a / b)],
  rem: ["rem a b", dividing((a, b) => a % b)],
  div: ["div a b", dividing((a, b) => (a - floorMod(a, b)) / b)],
  mod: ["mod a b", dividing(floorMod)],
  and: ["a .&. b", (a, b) => a & b],
  or: ["a .|. b", (a, b) => a | b],
  xor: ["xor a b", (a, b) => a ^ b],
  not: ["complement a", (a) => ~a],
  shiftLeft: ["shiftL a (fromIntegral b)", shifting((a, b) => a << b)],
  shiftRight: ["shiftR a (fromIntegral b)", shifting((a, b) => a >> b)],
};

/** A value with a range around it. */
const ranged = (min, max) =>
  fc
    .array(fc.bigInt({ min, max }), { minLength: 3, maxLength: 3 })
    .map((values) => values.sort((a, b) => Number(a - b)))
    .map(([low, value, high]) => ({ low, value, high }));

describe("ranges", () => {
  test.each(Object.keys(OPERATIONS))("the range of %s holds every result", (name) => {
    const property = fc.property(ranged(-20n, 20n), ranged(name.startsWith("shift") ? 0n : -9n, 9n), (a, b) => {
      const result = OPERATIONS[name][1](a.value, b.value);
      const { low, high } = RANGE_OPERATIONS[name](a, b);
      return result === undefined || (low <= result && result <= high);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test("a comparison that the ranges decide is decided rightly", () => {
    const property = fc.property(ranged(-3n, 3n), ranged(-3n, 3n), (a, b) => {
      const truths = { equal: a.value === b.value, less: a.value < b.value, lessOrEqual: a.value <= b.value };
      return Object.entries(truths).every(([name, truth]) => (decide(name, a, b) ?? truth) === truth);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test.each([1, 2, 31, 64, 65])("a word of %i bits needs just those", (width) => {
    expect([widthFor(wordRange(width, false)), widthFor(wordRange(width, true))]).toEqual([width, width]);
  });
});

describe.each([
  ["Integer", "Signed 4", "Signed 3"],
  ["Integer", "Unsigned 3", "Signed 3"],
  ["Int", "Signed 4", "Unsigned 3"],
])("%s on wires of %s and %s", (type, left, right) => {
  test.each(Object.keys(OPERATIONS))("%s is exact", async (name) => {
    const [expression, model] = OPERATIONS[name];
    const source = `
topEntity :: ${left} -> ${right} -> Signed 16
topEntity x y = fromIntegral (${expression})
  where (a, b) = (fromIntegral x, fromIntegral y) :: (${type}, ${type})`;
    await expectFunction(source, (a, b) => model(BigInt(a), BigInt(b)));
  });
});

test("a conversion through Integer is one operation at any width", async () => {
  const { top, count } = await normalised(`
topEntity :: Signed 70 -> Signed 130
topEntity = fromIntegral`);
  expect([top.wires.length, count("convert")]).toEqual([2, 1]);
});

test("an Integer under a multiplexer keeps both ranges", async () => {
  const source = `
topEntity :: Bool -> Unsigned 3 -> Bool
topEntity c x = (if c then toInteger x else -300) < 2`;
  await expectFunction(source, (c, x) => !c || x < 2);
});

test("an Integer without a bound still gives its low bits", async () => {
  const source = `
topEntity :: Unsigned 4 -> Bool -> Unsigned 6
topEntity n c = fromInteger (if c then shiftL 3 distance - 1 else 5)
  where distance = fromIntegral (resize n * 1 :: Unsigned 40)`;
  await expectFunction(source, (n, c) => (c ? (3 * 2 ** n - 1) % 64 : 5));
});
