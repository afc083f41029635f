// Takes the bits of a value apart, and puts them together. Padding is 0.
import { ones } from "../../netlist/constants.ts";
import type { Port } from "../../netlist/netlist.ts";
import type { ValueConstructor, ValueField, ValueType } from "../../netlist/value-type.ts";
import {
  type Bits,
  concatBits,
  definedBits,
  replaceBits,
  shiftBitsRight,
  UNDEFINED_BITS,
  wrapBits,
} from "../../support/bits.ts";
import { nth } from "../../support/invariant.ts";

const STYLES = { bit: "bit", bool: "bit", vector: "bits", signed: "signed", unsigned: "unsigned" } as const;

export function typeOfPort({ valueType, type, width }: Port): ValueType {
  return valueType ?? { tag: "number", style: STYLES[type], width };
}

export function undefinedValue(width: number): Bits {
  return wrapBits(UNDEFINED_BITS, width);
}

export function isWhollyUndefined({ mask }: Bits, width: number): boolean {
  return width > 0 && mask === ones(width);
}

export function bitsAt(bits: Bits, low: number, width: number): Bits {
  return wrapBits(shiftBitsRight(bits, BigInt(low)), width);
}

export function fieldOf(bits: Bits, { ranges }: ValueField): Bits {
  return ranges.reduce((high, { low, width }) => concatBits(high, bitsAt(bits, low, width), width), definedBits(0n));
}

export function construct({ value, fields }: ValueConstructor, parts: readonly Bits[]): Bits {
  let bits = definedBits(value);
  for (const [index, { type, ranges }] of fields.entries()) {
    let below = type.width;
    for (const { low, width } of ranges) {
      below -= width;
      bits = replaceBits(bits, low, bitsAt(nth(parts, index), below, width), width);
    }
  }
  return bits;
}

export function isTuple({ name }: ValueConstructor): boolean {
  return name.startsWith("(");
}
