import fc from "fast-check";
import { expect, test } from "vitest";
import * as bits from "../../src/support/bits.ts";

const parse = (text) => ({
  value: BigInt(`0b0${text.replaceAll("x", "0")}`),
  mask: BigInt(`0b0${text.replaceAll("1", "0").replaceAll("x", "1")}`),
});
const show = (value, width) => bits.showBits(value, width, "x");
const digits = (length) => fc.string({ unit: fc.constantFrom("0", "1", "x"), minLength: length, maxLength: length });
const check = (...args) => fc.assert(fc.property(...args), { seed: 3 });

/** A bit is defined where every choice for the undefined operands gives the same. */
function onDigits(operation, a, b) {
  const choices = (digit) => (digit === "x" ? [0, 1] : [Number(digit)]);
  const results = new Set(choices(a).flatMap((left) => choices(b).map((right) => operation(left, right))));
  return results.size === 1 ? String([...results][0]) : "x";
}

test.each([
  ["and", bits.andBits, bits.reduceAndBits, (a, b) => a & b],
  ["or", bits.orBits, bits.reduceOrBits, (a, b) => a | b],
  ["xor", bits.xorBits, bits.reduceXorBits, (a, b) => a ^ b],
])("%s keeps every bit that is determined", (_, combine, reduce, operation) => {
  check(digits(70), digits(70), (a, b) => {
    expect(show(combine(parse(a), parse(b)), 70)).toBe(
      [...a].map((bit, at) => onDigits(operation, bit, b[at])).join(""),
    );
  });
  check(digits(3), (a) => {
    expect(show(reduce(parse(a), 3), 1)).toBe([...a].reduce((left, right) => onDigits(operation, left, right)));
  });
});

test("a slice is undefined beyond either end", () => {
  check(digits(10), fc.integer({ min: -8, max: 14 }), (a, position) => {
    const padded = `${"x".repeat(10)}${a}${"x".repeat(10)}`;
    expect(show(bits.sliceBits(parse(a), 10, BigInt(position), 4), 4)).toBe(padded.slice(16 - position, 20 - position));
  });
});

test("parts are joined with the first on top, and replaced in place", () => {
  check(fc.array(digits(5)), (parts) => {
    expect(show(bits.concatAllBits(parts.map(parse), 5), 5 * parts.length)).toBe(parts.join(""));
  });
  expect(show(bits.replaceBits(parse("1x0011"), 1, parse("x10"), 3), 6)).toBe("1xx101");
});

test("an undefined sign extends as undefined", () => {
  expect(show(bits.wrapBits(parse("x01"), 3, true), 5)).toBe("xxx01");
  expect(show(bits.wrapBits(parse("x01"), 3), 5)).toBe("00x01");
});
