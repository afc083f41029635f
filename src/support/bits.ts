// Integers of which any bit may be undefined.

/**
 * Both parts are in two's complement without a width, so a signed number whose sign is undefined has a negative `mask`.
 * `mask` has a one for each undefined bit, and `value` has a zero there.
 */
export interface Bits {
  readonly value: bigint;
  readonly mask: bigint;
}

/** Every bit is undefined, up to any width. */
export const UNDEFINED_BITS: Bits = { value: 0n, mask: -1n };

export function definedBits(value: bigint): Bits {
  return { value, mask: 0n };
}

export function isDefined(bits: Bits): boolean {
  return bits.mask === 0n;
}

/** Keeps the low bits, and extends them with their sign or with zeros. */
export function wrapBits(bits: Bits, width: number, signed = false): Bits {
  const wrap = signed ? BigInt.asIntN : BigInt.asUintN;
  return { value: wrap(width, bits.value), mask: bits.mask === 0n ? 0n : wrap(width, bits.mask) };
}

/** A defined zero wins over an undefined bit. */
export function andBits(a: Bits, b: Bits): Bits {
  const value = a.value & b.value;
  return { value, mask: ((a.value | a.mask) & (b.value | b.mask)) ^ value };
}

/** A defined one wins over an undefined bit. */
export function orBits(a: Bits, b: Bits): Bits {
  const value = a.value | b.value;
  return { value, mask: (a.mask | b.mask) & ~value };
}

export function xorBits(a: Bits, b: Bits): Bits {
  const mask = a.mask | b.mask;
  return { value: (a.value ^ b.value) & ~mask, mask };
}

export function notBits(bits: Bits): Bits {
  return { value: ~(bits.value | bits.mask), mask: bits.mask };
}

/** The result grows by `distance` bits, so the caller must bound it. */
export function shiftBitsLeft(bits: Bits, distance: number): Bits {
  const by = BigInt(distance);
  return { value: bits.value << by, mask: bits.mask << by };
}

export function shiftBitsRight(bits: Bits, distance: bigint): Bits {
  return { value: bits.value >> distance, mask: bits.mask >> distance };
}

/** Unsigned if `high` is. */
export function concatBits(high: Bits, low: Bits, lowWidth: number): Bits {
  return orBits(shiftBitsLeft(high, lowWidth), wrapBits(low, lowWidth));
}

/** Joins parts of `width` bits each, the first on top. Halving keeps the time near linear. */
export function concatAllBits(parts: readonly Bits[], width: number): Bits {
  if (parts.length <= 1) return wrapBits(parts[0] ?? definedBits(0n), width);
  const low = parts.slice(parts.length >> 1);
  const high = parts.slice(0, parts.length >> 1);
  return concatBits(concatAllBits(high, width), concatAllBits(low, width), low.length * width);
}

/** `width` bits from `position` upwards, unsigned. Those below 0, or from `sourceWidth` upwards, are undefined. */
export function sliceBits(bits: Bits, sourceWidth: number | undefined, position: bigint, width: number): Bits {
  if (position <= -BigInt(width)) return wrapBits(UNDEFINED_BITS, width);
  const source = sourceWidth === undefined ? bits : concatBits(UNDEFINED_BITS, bits, sourceWidth);
  if (position >= 0n) return wrapBits(shiftBitsRight(source, position), width);
  return wrapBits(concatBits(source, UNDEFINED_BITS, Number(-position)), width);
}

/** Overwrites `width` bits from `position` upwards. */
export function replaceBits(bits: Bits, position: number, part: Bits, width: number): Bits {
  const above = shiftBitsRight(bits, BigInt(position + width));
  return concatBits(concatBits(above, part, width), bits, position);
}

export function reduceOrBits(bits: Bits, width: number): Bits {
  const { value, mask } = wrapBits(bits, width);
  return value === 0n ? { value, mask: mask === 0n ? 0n : 1n } : definedBits(1n);
}

export function reduceAndBits(bits: Bits, width: number): Bits {
  return wrapBits(notBits(reduceOrBits(notBits(bits), width)), 1);
}

export function reduceXorBits(bits: Bits, width: number): Bits {
  const { value, mask } = wrapBits(bits, width);
  if (mask !== 0n) return { value: 0n, mask: 1n };
  return definedBits(BigInt(value.toString(2).replaceAll("0", "").length % 2));
}

/** One character for each bit, the most significant first. */
export function showBits(bits: Bits, width: number, undefinedDigit: string): string {
  if (width === 0) return "";
  const { value, mask } = wrapBits(bits, width);
  const digits = value.toString(2).padStart(width, "0");
  if (mask === 0n) return digits;
  const masked = mask.toString(2).padStart(width, "0");
  return Array.from(digits, (digit, at) => (masked[at] === "1" ? undefinedDigit : digit)).join("");
}
