import {
  andBits,
  type Bits,
  concatBits,
  definedBits,
  notBits,
  orBits,
  reduceAndBits,
  reduceOrBits,
  reduceXorBits,
  shiftBitsLeft,
  shiftBitsRight,
  sliceBits,
  UNDEFINED_BITS,
  wrapBits,
  xorBits,
} from "../../support/bits.ts";
import { widthOf } from "../cells.ts";
import type { Logic, LogicOf, Net } from "../netlist.ts";

const BITWISE = { and: andBits, or: orBits, xor: xorBits } as const;
const REDUCTIONS = { and: reduceAndBits, or: reduceOrBits, xor: reduceXorBits } as const;

type Numeric = LogicOf<"arithmetic" | "divide" | "equal" | "less">;

/** What a cell gives, where `bitsOf` gives its operands. */
export function evaluate(cell: Logic, bitsOf: (net: Net) => Bits): Bits {
  return wrapBits(unwrapped(cell, bitsOf), widthOf(cell));
}

function unwrapped(cell: Logic, bitsOf: (net: Net) => Bits): Bits {
  const given = (net: Net, result: (value: bigint) => Bits): Bits => {
    const { value, mask } = bitsOf(net);
    return mask === 0n ? result(value) : UNDEFINED_BITS;
  };
  switch (cell.kind) {
    case "constant":
      return cell.bits;
    case "concat":
      return cell.parts.reduce((high, part) => concatBits(high, bitsOf(part), part.width), definedBits(0n));
    case "slice":
      return shiftBitsRight(bitsOf(cell.source), BigInt(cell.low));
    case "pick":
      return given(cell.index, (index) => sliceBits(bitsOf(cell.source), cell.source.width, index, 1));
    case "signExtend":
      return wrapBits(bitsOf(cell.source), cell.source.width, true);
    case "not":
      return notBits(bitsOf(cell.source));
    case "bitwise":
      return BITWISE[cell.operator](bitsOf(cell.left), bitsOf(cell.right));
    case "reduce":
      return REDUCTIONS[cell.operator](bitsOf(cell.source), cell.source.width);
    case "arithmetic":
    case "divide":
    case "equal":
    case "less":
      return given(cell.left, (left) => given(cell.right, (right) => calculate(cell, left, right)));
    case "shift":
      return given(cell.distance, (distance) => {
        const { width } = cell.source;
        const source = wrapBits(bitsOf(cell.source), width, cell.operator === "rightSigned");
        const by = Math.min(Number(distance), width);
        return cell.operator === "left" ? shiftBitsLeft(source, by) : shiftBitsRight(source, BigInt(by));
      });
    case "mux":
      return given(cell.select, (select) => bitsOf(select === 1n ? cell.high : cell.low));
    case "case":
      return given(cell.subject, (label) =>
        bitsOf(cell.arms.find((arm) => arm.label === label)?.result ?? cell.fallback),
      );
  }
}

function calculate(cell: Numeric, left: bigint, right: bigint): Bits {
  const read = (value: bigint): bigint =>
    "signed" in cell && cell.signed ? BigInt.asIntN(cell.left.width, value) : value;
  const [a, b] = [read(left), read(right)];
  switch (cell.kind) {
    case "equal":
      return definedBits(BigInt(a === b));
    case "less":
      return definedBits(BigInt(a < b));
    case "divide":
      return b === 0n ? UNDEFINED_BITS : definedBits(cell.operator === "quot" ? a / b : a % b);
    case "arithmetic":
      if (cell.operator === "multiply") return definedBits(a * b);
      return definedBits(cell.operator === "add" ? a + b : a - b);
  }
}
