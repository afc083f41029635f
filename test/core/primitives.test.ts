import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { floatFromRatio, showFloat } from "../../src/core/floats.ts";
import { numberFormat } from "../../src/core/number-format.ts";
import { FOLDS } from "../../src/core/number-primitives.ts";
import { PRIMITIVE_NAMES } from "../../src/core/primitives.ts";
import { definedBits } from "../../src/support/bits.ts";

function fold(name, types, args) {
  const formats = types.split(", ").map((type) => {
    const [head, size] = type.split(" ");
    return numberFormat(`GHC.Types.${head}`, size && BigInt(size));
  });
  const constants = args.map((arg) => (typeof arg === "bigint" ? definedBits(arg) : arg));
  const result = FOLDS[name](formats, constants, undefined);
  return result?.mask === 0n ? result.value : result;
}

test("the library declares exactly the primitives of the table", () => {
  const source = readFileSync(new URL("../../prelude/GHC/Prim.hs", import.meta.url), "utf8");
  const declared = [...source.matchAll(/^foreign import prim "(\w+)"/gm)].map((match) => match[1]);
  expect(declared.sort()).toEqual([...PRIMITIVE_NAMES, "coerce", "unsafeCoerce", "withDictionary"].sort());
});

test.each([
  ["div", "Int", [-7n, 2n], -4n],
  ["mod", "Int", [-7n, 2n], 1n],
  ["div", "Int", [7n, -2n], -4n],
  ["mod", "Int", [7n, -2n], -1n],
  ["quot", "Int", [-7n, 2n], -3n],
  ["rem", "Int", [-7n, 2n], -1n],
  ["quot", "Signed 8", [-128n, -1n], -128n],
  ["rem", "Int", [1n, 0n], undefined],
  ["multiply", "Unsigned 128", [2n ** 127n + 1n, 6n], 6n],
  ["add", "Index 5", [2n, 3n], undefined],
  ["subtract", "Natural", [2n, 3n], undefined],
  ["equal", "Unsigned 0", [undefined, 0n], true],
  ["less", "Unsigned 4", [{ value: 0n, mask: 1n }, 9n], undefined],
  ["shiftLeft", "Unsigned 8", [1n, 2n ** 40n], 0n],
  ["shiftRight", "Signed 8", [-2n, 2n ** 40n], -1n],
  ["shiftLeft", "Int", [1n, -1n], undefined],
  ["convert", "Signed 8, Unsigned 12", [-7n], 4089n],
  ["convert", "Integer, Signed 4", [12n], -4n],
  ["convert", "Double, Integer", [-2.9], -2n],
  ["reinterpret", "Float, BitVector 32", [1], 0x3f800000n],
  // A NaN is held as its bits, which operations pass on as x86-64 does.
  ["reinterpret", "BitVector 32, Float", [0x7f800123n], 0x7f800123n],
  ["concat", "BitVector 16, BitVector 16, Float", [0xffc0n, 0x0123n], 0xffc00123n],
  ["add", "Float", [1, 0x7f800123n], 0x7fc00123n],
  ["floatUnary", "Float", ["negate", 0x7f800123n], 0xff800123n],
  ["floatBinary", "Float", ["divide", 0, 0], 0xffc00000n],
  ["convert", "Float, Double", [0xff800001n], 0xfff8000020000000n],
  ["convert", "Double, Float", [0x7ff0000020000001n], 0x7fc00001n],
  ["equal", "Float", [0x7fc00000n, 0x7fc00000n], false],
  ["concat", "Signed 4, Signed 4, BitVector 8", [-1n, -2n], 0xfen],
  ["slice", "BitVector 4, BitVector 2", [8n, 3n], { value: 1n, mask: 2n }],
  ["setSlice", "Signed 4, Bit", [1n, 3n, 1n], -7n],
  ["setSlice", "Signed 4, Bit", [1n, 4n, 1n], undefined],
  ["undefinedBits", "BitVector 4", [undefined], 15n],
])("%s at %s, case %#", (name, types, args, expected) => {
  expect(fold(name, types, args)).toEqual(expected);
});

test("widths that do not add up are refused", () => {
  expect(() => fold("concat", "Bit, Bit, BitVector 3", [0n, 0n])).toThrow("needs 3 bits, but has 2");
});

test("a ratio rounds as the division of two exact floats does", () => {
  const property = fc.property(fc.maxSafeInteger(), fc.integer({ min: 1 }), (top, bottom) => {
    expect(floatFromRatio(BigInt(top), BigInt(bottom), 64)).toBe(top / bottom);
  });
  fc.assert(property, { seed: 4 });
});

test.each([
  [0, 64, "0.0"],
  [0.1, 64, "0.1"],
  [0.05, 64, "5.0e-2"],
  [-1234567, 64, "-1234567.0"],
  [12345678, 64, "1.2345678e7"],
  [Math.fround(0.3), 32, "0.3"],
])("%d of %i bits is shown as %s", (value, width, text) => {
  expect(showFloat(value, width)).toBe(text);
});
