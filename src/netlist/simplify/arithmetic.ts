// Sums, products, quotients and comparisons are made no wider than their operands can need.
import {
  bitsToHold,
  commonExtension,
  constantOf,
  definedValue,
  type Extension,
  ones,
  showsBits,
  signedWidth,
  unsignedWidth,
} from "../constants.ts";
import type { Gates } from "../gates.ts";
import type { LogicOf, Net } from "../netlist.ts";

function hasUndefinedConstant(left: Net, right: Net): boolean {
  return Boolean(constantOf(left)?.mask || constantOf(right)?.mask);
}

/** The exponent, if the net is a constant power of two. */
function exponentOf(net: Net): number | undefined {
  const value = definedValue(net) ?? 0n;
  return value > 0n && (value & (value - 1n)) === 0n ? bitsToHold(value) - 1 : undefined;
}

function resultExtension({ operator, left, right }: LogicOf<"arithmetic">): Extension {
  if (operator !== "multiply") {
    const { width, signed } = commonExtension([left, right]);
    return { width: width + 1, signed: signed || operator === "subtract" };
  }
  const unsigned = unsignedWidth(left) + unsignedWidth(right);
  const signed = signedWidth(left) + signedWidth(right);
  return signed < unsigned ? { width: signed, signed: true } : { width: unsigned, signed: false };
}

export function simplifyArithmetic(cell: LogicOf<"arithmetic">, gates: Gates): Net | undefined {
  const { operator, left, right } = cell;
  const { width } = left;
  if (hasUndefinedConstant(left, right)) return gates.undefined(width);
  if (operator !== "subtract" && constantOf(left)) return gates.arithmetic(operator, right, left);
  if (definedValue(right) === 0n) return operator === "multiply" ? right : left;
  if (width === 1) return gates.bitwise(operator === "multiply" ? "and" : "xor", left, right);
  if (operator === "subtract" && left === right) return gates.constant(width, 0n);
  const exponent = operator === "multiply" ? exponentOf(right) : undefined;
  if (exponent !== undefined) return gates.shift("left", left, gates.constant(32, BigInt(exponent)));
  const narrow = resultExtension(cell);
  if (narrow.width >= width) return undefined;
  const result = gates.arithmetic(operator, gates.slice(left, 0, narrow.width), gates.slice(right, 0, narrow.width));
  return gates.resize(result, width, narrow.signed);
}

export function simplifyDivide(cell: LogicOf<"divide">, gates: Gates): Net | undefined {
  const { operator, signed, left, right } = cell;
  const { width } = left;
  if (hasUndefinedConstant(left, right) || definedValue(right) === 0n) return gates.undefined(width);
  if (width === 1 || definedValue(right) === 1n) return operator === "quot" ? left : gates.constant(width, 0n);
  const operands = commonExtension([left, right]);
  const at = (narrow: number, isSigned: boolean): Net => {
    const result = gates.divide(operator, isSigned, gates.slice(left, 0, narrow), gates.slice(right, 0, narrow));
    return gates.resize(result, width, isSigned);
  };
  if (!operands.signed && operands.width < width) return at(operands.width, false);
  // The least number over -1 needs one more bit.
  if (signed) return operands.width + 1 < width ? at(operands.width + 1, true) : undefined;
  const exponent = exponentOf(right);
  if (exponent === undefined) return undefined;
  const kept = operator === "quot" ? gates.slice(left, exponent, width - exponent) : gates.slice(left, 0, exponent);
  return gates.resize(kept, width, false);
}

export function simplifyEqual({ left, right }: LogicOf<"equal">, gates: Gates): Net | undefined {
  if (hasUndefinedConstant(left, right)) return gates.undefined(1);
  if (left === right) return gates.constant(1, 1n);
  if (constantOf(left)) return gates.equal(right, left);
  const value = definedValue(right);
  if (value !== undefined) {
    if (left.width === 1) return value === 1n ? left : gates.not(left);
    const own = commonExtension([left]);
    const fits = (own.signed ? signedWidth(right) : unsignedWidth(right)) <= own.width;
    if (!fits) return gates.constant(1, 0n);
  }
  const { width } = commonExtension([left, right]);
  return width < left.width ? gates.equal(gates.slice(left, 0, width), gates.slice(right, 0, width)) : undefined;
}

/** The least and the greatest value that a net can have. */
function rangeOf(net: Net, signed: boolean): { readonly least: bigint; readonly most: bigint } {
  const value = definedValue(net);
  if (value !== undefined) {
    const number = signed ? BigInt.asIntN(net.width, value) : value;
    return { least: number, most: number };
  }
  if (!signed || unsignedWidth(net) < net.width) return { least: 0n, most: ones(unsignedWidth(net)) };
  const half = 1n << BigInt(signedWidth(net) - 1);
  return { least: -half, most: half - 1n };
}

export function simplifyLess({ signed, left, right }: LogicOf<"less">, gates: Gates): Net | undefined {
  if (left !== right && left.width > 1 && !showsBits(left) && !showsBits(right)) return undefined;
  if (hasUndefinedConstant(left, right)) return gates.undefined(1);
  const a = rangeOf(left, signed);
  const b = rangeOf(right, signed);
  if (left === right || a.least >= b.most) return gates.constant(1, 0n);
  if (a.most < b.least) return gates.constant(1, 1n);
  if (signed && definedValue(right) === 0n) return gates.topBit(left);
  if (left.width === 1) return signed ? gates.less(false, right, left) : gates.bitwise("and", gates.not(left), right);
  const narrow = commonExtension([left, right]);
  if (narrow.width === left.width) return undefined;
  return gates.less(signed && narrow.signed, gates.slice(left, 0, narrow.width), gates.slice(right, 0, narrow.width));
}
