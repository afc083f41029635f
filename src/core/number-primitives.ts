// What the number primitives of `prelude/GHC/Prim.hs` give for constants.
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
  replaceBits,
  shiftBitsLeft,
  shiftBitsRight,
  sliceBits,
  UNDEFINED_BITS,
  wrapBits,
  xorBits,
} from "../support/bits.ts";
import { refuse } from "../support/diagnostic.ts";
import { bug, nth } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";
import {
  BINARY_FLOAT_OPERATIONS,
  defaultNaN,
  type FloatWidth,
  floatFromBits,
  floatFromRatio,
  floatToBits,
  propagateNaN,
  roundFloat,
  showFloat,
  signBit,
  UNARY_FLOAT_OPERATIONS,
} from "./floats.ts";
import type { NumberFormat } from "./number-format.ts";

/**
 * `Bits` for an integer of any format, holding its numeric value (so a negative `Signed` is negative); a `number` for a
 * float, or `Bits` for a NaN; a `Bool`; a `String`; or `undefined`, for a value of any type of which nothing is defined.
 */
export type Constant = Bits | number | boolean | string | undefined;

/**
 * Takes the formats of all type arguments, and all value arguments. Throws a `Refusal` at `span` if the primitive has
 * no meaning for those formats, or if the result would not fit in memory.
 */
export type Fold = (formats: readonly NumberFormat[], args: readonly Constant[], span: Span) => Constant;

/** No shift makes an `Integer` longer by more bits than this. */
const MAX_INTEGER_SHIFT = 1n << 26n;

/** The number of this format that keeps as much of the value as `convert` does. */
export function fitBits(format: NumberFormat, bits: Bits): Constant {
  const greatest = bits.value | bits.mask;
  switch (format.tag) {
    case "word":
      return wrapBits(bits, format.width, format.signed);
    case "index":
      return greatest >= 0n && greatest < format.bound ? bits : undefined;
    case "integer":
      return format.signed || greatest >= 0n ? bits : undefined;
    case "float":
      return bits.mask === 0n ? floatFromRatio(bits.value, 1n, format.width) : undefined;
  }
}

/** The bits that represent a number: its value, or for a float its IEEE 754 form. */
export function bitsOfConstant(format: NumberFormat, constant: Constant): Bits {
  if (typeof constant === "object") return constant;
  if (typeof constant === "number" && format.tag === "float") {
    return definedBits(Number.isNaN(constant) ? defaultNaN(format.width) : floatToBits(constant, format.width));
  }
  if (constant !== undefined) bug(`${constant} is no number of the format ${format.tag}`);
  if (format.tag === "integer") return UNDEFINED_BITS;
  return wrapBits(UNDEFINED_BITS, format.width, format.tag === "word" && format.signed);
}

/** The number that the low bits represent. */
export function constantOfBits(format: NumberFormat, bits: Bits): Constant {
  if (format.tag === "word" || format.tag === "integer") return fitBits(format, bits);
  const low = wrapBits(bits, format.width);
  if (format.tag === "index") return fitBits(format, low);
  if (low.mask !== 0n) return undefined;
  const value = floatFromBits(low.value, format.width);
  return Number.isNaN(value) ? low : value;
}

function misuse(span: Span, need: string): never {
  return refuse(span, "primitive-misuse", `this operation needs ${need}`);
}

function widthOf(format: NumberFormat, span: Span): number {
  return format.tag === "integer" ? misuse(span, "a number type of a fixed width") : format.width;
}

function integral(format: NumberFormat, span: Span): NumberFormat {
  return format.tag === "float" ? misuse(span, "a whole number, not a floating-point one") : format;
}

function floatWidth(format: NumberFormat, span: Span): FloatWidth {
  return format.tag === "float" ? format.width : misuse(span, "a floating-point number");
}

/** Refuses unless parts of this width in all fill `format` exactly. */
export function requireWidth(format: NumberFormat, partsWidth: number, span: Span): void {
  const width = widthOf(format, span);
  if (width !== partsWidth) misuse(span, `${width} bits, but has ${partsWidth}`);
}

function known(constant: Constant): bigint | undefined {
  return typeof constant === "object" && constant.mask === 0n ? constant.value : undefined;
}

/** A number without bits is always defined, whatever it came from. */
function operand(format: NumberFormat, constant: Constant): bigint | number | undefined {
  if (typeof constant === "number") return constant;
  if (format.tag === "float") return typeof constant === "object" ? Number.NaN : undefined;
  return known(format.tag === "word" ? bitsOfConstant(format, constant) : constant);
}

/** Rounds the result of an operation on floats. One that is a NaN comes from the first operand that is one. */
function floatResult(value: number, operands: readonly Constant[], from: FloatWidth, to = from): Constant {
  if (!Number.isNaN(value)) return roundFloat(value, to);
  const cause = operands.find((each) => typeof each === "object");
  return definedBits(cause ? propagateNaN(cause.value, from, to) : defaultNaN(to));
}

function arithmetic(
  onIntegers: (a: bigint, b: bigint) => bigint | undefined,
  onFloats?: (a: number, b: number) => number,
): Fold {
  return (formats, args, span) => {
    const format = onFloats ? nth(formats, 0) : integral(nth(formats, 0), span);
    const a = operand(format, args[0]);
    const b = operand(format, args[1]);
    if (onFloats && typeof a === "number" && typeof b === "number") {
      return floatResult(onFloats(a, b), args, floatWidth(format, span));
    }
    const result = typeof a === "bigint" && typeof b === "bigint" ? onIntegers(a, b) : undefined;
    return result === undefined ? undefined : fitBits(format, definedBits(result));
  };
}

function division(divide: (a: bigint, b: bigint) => bigint): Fold {
  return arithmetic((a, b) => (b === 0n ? undefined : divide(a, b)));
}

function floorMod(a: bigint, b: bigint): bigint {
  return ((a % b) + b) % b;
}

function comparison(compare: (a: bigint | number, b: bigint | number) => boolean): Fold {
  return (formats, args) => {
    const a = operand(nth(formats, 0), args[0]);
    const b = operand(nth(formats, 0), args[1]);
    return a === undefined || b === undefined ? undefined : compare(a, b);
  };
}

function bitwise(combine: (a: Bits, b: Bits) => Bits): Fold {
  return (formats, [a, b], span) => {
    const format = integral(nth(formats, 0), span);
    return constantOfBits(format, combine(bitsOfConstant(format, a), bitsOfConstant(format, b)));
  };
}

function shift(move: (bits: Bits, distance: bigint, format: NumberFormat, span: Span) => Bits): Fold {
  return (formats, args, span) => {
    const format = integral(nth(formats, 0), span);
    const distance = known(args[1]);
    if (distance === undefined || distance < 0n) return undefined;
    return constantOfBits(format, move(bitsOfConstant(format, args[0]), distance, format, span));
  };
}

function shiftLeft(bits: Bits, distance: bigint, format: NumberFormat, span: Span): Bits {
  if (format.tag !== "integer") return shiftBitsLeft(bits, Math.min(Number(distance), format.width));
  if (bits.value === 0n && bits.mask === 0n) return bits;
  if (distance > MAX_INTEGER_SHIFT) refuse(span, "number-too-large", `an Integer of ${distance} bits is too large`);
  return shiftBitsLeft(bits, Number(distance));
}

function reduction(reduce: (bits: Bits, width: number) => Bits): Fold {
  return (formats, [a], span) => reduce(bitsOfConstant(nth(formats, 0), a), widthOf(nth(formats, 0), span));
}

const convert: Fold = (formats, [a]) => {
  const [from, to] = [nth(formats, 0), nth(formats, 1)];
  if (from.tag !== "float") return fitBits(to, bitsOfConstant(from, a));
  const value = operand(from, a);
  if (typeof value !== "number") return undefined;
  if (to.tag === "float") return to.width === from.width ? a : floatResult(value, [a], from.width, to.width);
  return Number.isFinite(value) ? fitBits(to, definedBits(BigInt(Math.trunc(value)))) : undefined;
};

const reinterpret: Fold = (formats, [a], span) => {
  const [from, to] = [nth(formats, 0), nth(formats, 1)];
  requireWidth(to, widthOf(from, span), span);
  return constantOfBits(to, bitsOfConstant(from, a));
};

const concat: Fold = (formats, [a, b], span) => {
  const [high, low, to] = [nth(formats, 0), nth(formats, 1), nth(formats, 2)];
  requireWidth(to, widthOf(high, span) + widthOf(low, span), span);
  return constantOfBits(to, concatBits(bitsOfConstant(high, a), bitsOfConstant(low, b), widthOf(low, span)));
};

const slice: Fold = (formats, [a, at], span) => {
  const [from, to] = [nth(formats, 0), nth(formats, 1)];
  const width = widthOf(to, span);
  const position = known(at);
  if (position === undefined) return undefined;
  const sourceWidth = from.tag === "integer" ? undefined : from.width;
  return constantOfBits(to, sliceBits(bitsOfConstant(from, a), sourceWidth, position, width));
};

const setSlice: Fold = (formats, [a, at, part], span) => {
  const [whole, from] = [nth(formats, 0), nth(formats, 1)];
  const width = widthOf(from, span);
  const room = BigInt(widthOf(whole, span) - width);
  const position = known(at);
  if (position === undefined || position < 0n || position > room) return undefined;
  const bits = replaceBits(bitsOfConstant(whole, a), Number(position), bitsOfConstant(from, part), width);
  return constantOfBits(whole, bits);
};

const undefinedBits: Fold = (formats, [a], span) =>
  definedBits(bitsOfConstant(integral(nth(formats, 0), span), a).mask);

function floatOperation(operations: ReadonlyMap<string, (a: number, b: number) => number>): Fold {
  return (formats, [name, ...operands], span) => {
    const format = nth(formats, 0);
    const width = floatWidth(format, span);
    const operation = operations.get(String(name)) ?? misuse(span, `a function that exists, not ${name}`);
    const [first] = operands;
    // These two change the sign alone, even of a signalling NaN.
    if (typeof first === "object" && name === "negate") return definedBits(first.value ^ signBit(width));
    if (typeof first === "object" && name === "abs") return definedBits(first.value & ~signBit(width));
    const [a, b] = [operand(format, first), operand(format, operands.at(-1))];
    return typeof a === "number" && typeof b === "number" ? floatResult(operation(a, b), operands, width) : undefined;
  };
}

const fromRatio: Fold = (formats, args, span) => {
  const width = floatWidth(nth(formats, 0), span);
  const [numerator, denominator] = args.map(known);
  return numerator === undefined || denominator === undefined
    ? undefined
    : floatFromRatio(numerator, denominator, width);
};

const showNumber: Fold = (formats, [a], span) => {
  const value = operand(nth(formats, 0), a);
  return typeof value === "number" ? showFloat(value, floatWidth(nth(formats, 0), span)) : value?.toString();
};

export const FOLDS = {
  convert,
  reinterpret,
  add: arithmetic(
    (a, b) => a + b,
    (a, b) => a + b,
  ),
  subtract: arithmetic(
    (a, b) => a - b,
    (a, b) => a - b,
  ),
  multiply: arithmetic(
    (a, b) => a * b,
    (a, b) => a * b,
  ),
  quot: division((a, b) => a / b),
  rem: division((a, b) => a % b),
  div: division((a, b) => (a - floorMod(a, b)) / b),
  mod: division(floorMod),
  equal: comparison((a, b) => a === b),
  less: comparison((a, b) => a < b),
  lessOrEqual: comparison((a, b) => a <= b),
  and: bitwise(andBits),
  or: bitwise(orBits),
  xor: bitwise(xorBits),
  not: bitwise(notBits),
  shiftLeft: shift(shiftLeft),
  shiftRight: shift(shiftBitsRight),
  reduceAnd: reduction(reduceAndBits),
  reduceOr: reduction(reduceOrBits),
  reduceXor: reduction(reduceXorBits),
  concat,
  slice,
  setSlice,
  undefinedBits,
  floatUnary: floatOperation(UNARY_FLOAT_OPERATIONS),
  floatBinary: floatOperation(BINARY_FLOAT_OPERATIONS),
  floatFromRatio: fromRatio,
  showNumber,
} as const satisfies Record<string, Fold>;

export type NumberPrimitiveName = keyof typeof FOLDS;

export function isNumberPrimitive(name: string): name is NumberPrimitiveName {
  return Object.hasOwn(FOLDS, name);
}
