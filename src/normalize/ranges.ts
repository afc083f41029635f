// Interval arithmetic, which lets an `Integer` on a wire be exact in just the bits that it needs.
import { bitsToCount, type NumberFormat } from "../core/number-format.ts";
import type { Range } from "./value.ts";

const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);
const magnitude = ({ low, high }: Range): bigint => max(-low, high);
const spanning = (...values: bigint[]): Range => ({ low: values.reduce(min), high: values.reduce(max) });

export function hull(a: Range, b: Range): Range {
  return { low: min(a.low, b.low), high: max(a.high, b.high) };
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.low <= inner.low && inner.high <= outer.high;
}

/** Without its negative part, where that is undefined. */
export function nonNegative({ low, high }: Range): Range {
  return { low: max(low, 0n), high: max(high, 0n) };
}

export function wordRange(width: number, signed: boolean): Range {
  if (!signed || width === 0) return { low: 0n, high: (1n << BigInt(width)) - 1n };
  const half = 1n << BigInt(width - 1);
  return { low: -half, high: half - 1n };
}

/** For a float, the range of its bits. */
export function formatRange(format: Exclude<NumberFormat, { readonly tag: "integer" }>): Range {
  if (format.tag === "index") return { low: 0n, high: max(format.bound - 1n, 0n) };
  return wordRange(format.width, format.tag === "word" && format.signed);
}

/** The width of the narrowest word that holds the range. It is signed if the range has a negative part. */
export function widthFor({ low, high }: Range): number {
  return low >= 0n ? Math.max(bitsToCount(high + 1n), 1) : bitsToCount(max(-low, high + 1n)) + 1;
}

function quotient(a: Range, b: Range): Range {
  if (b.low < 0n) return { low: -magnitude(a), high: magnitude(a) };
  const [least, greatest] = [max(b.low, 1n), max(b.high, 1n)];
  const rounded = spanning(a.low / least, a.low / greatest, a.high / least, a.high / greatest);
  return a.low >= 0n ? rounded : { low: max(rounded.low - 1n, a.low), high: rounded.high };
}

function remainder(a: Range, b: Range): Range {
  const bound = max(magnitude(b) - 1n, 0n);
  return { low: max(min(a.low, 0n), -bound), high: min(max(a.high, 0n), bound) };
}

function modulus(a: Range, b: Range): Range {
  if (a.low >= 0n && b.low >= 0n) return remainder(a, b);
  return { low: min(b.low + 1n, 0n), high: max(b.high - 1n, 0n) };
}

function anyBits(a: Range, b: Range): Range {
  const both = hull(a, b);
  return wordRange(widthFor(both), both.low < 0n);
}

function conjunction(a: Range, b: Range): Range {
  const masks = [a, b].filter((range) => range.low >= 0n).map((range) => range.high);
  return masks.length > 0 ? { low: 0n, high: masks.reduce(min) } : anyBits(a, b);
}

/** The range of each operation's result. `not` ignores its second operand, and a shift's is not negative. */
export const RANGE_OPERATIONS = {
  add: (a, b) => ({ low: a.low + b.low, high: a.high + b.high }),
  subtract: (a, b) => ({ low: a.low - b.high, high: a.high - b.low }),
  multiply: (a, b) => spanning(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high),
  quot: quotient,
  div: quotient,
  rem: remainder,
  mod: modulus,
  and: conjunction,
  or: anyBits,
  xor: anyBits,
  not: (a) => ({ low: ~a.high, high: ~a.low }),
  shiftLeft: (a, b) => spanning(a.low << b.low, a.low << b.high, a.high << b.low, a.high << b.high),
  shiftRight: (a, b) => spanning(a.low >> b.low, a.low >> b.high, a.high >> b.low, a.high >> b.high),
} as const satisfies Record<string, (a: Range, b: Range) => Range>;

export type RangeOperation = keyof typeof RANGE_OPERATIONS;

export function isRangeOperation(name: string): name is RangeOperation {
  return Object.hasOwn(RANGE_OPERATIONS, name);
}

/** The result of a comparison, if the ranges alone decide it. */
export function decide(name: "equal" | "less" | "lessOrEqual", a: Range, b: Range): boolean | undefined {
  if (a.low > b.high) return false;
  if (a.high < b.low) return name !== "equal";
  if (name === "less" && a.low >= b.high) return false;
  if (name === "lessOrEqual" && a.high <= b.low) return true;
  return undefined;
}
