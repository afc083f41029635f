// The primitive number types. The arithmetic primitives are generic over them.
import type { GlobalName } from "../support/names.ts";
import { TypeName } from "./builtin-names.ts";

export type NumberFormat =
  /** Results wrap around. The width may be 0. */
  | { readonly tag: "word"; readonly width: number; readonly signed: boolean }
  /** A result outside `0 <= x < bound` is undefined. */
  | { readonly tag: "index"; readonly width: number; readonly bound: bigint }
  /** Exact. Where it is not `signed`, a negative result is undefined. */
  | { readonly tag: "integer"; readonly signed: boolean }
  /** IEEE 754. */
  | { readonly tag: "float"; readonly width: 32 | 64 };

const FIXED_FORMATS: ReadonlyMap<GlobalName, NumberFormat> = new Map<GlobalName, NumberFormat>([
  [TypeName.integer, { tag: "integer", signed: true }],
  [TypeName.natural, { tag: "integer", signed: false }],
  [TypeName.double, { tag: "float", width: 64 }],
  [TypeName.float, { tag: "float", width: 32 }],
  [TypeName.bit, { tag: "word", width: 1, signed: false }],
  [TypeName.char, { tag: "word", width: 21, signed: false }],
  ...["", "8", "16", "32", "64"].flatMap((suffix): [GlobalName, NumberFormat][] => [
    [`GHC.Types.Int${suffix}`, { tag: "word", width: Number(suffix || 64), signed: true }],
    [`GHC.Types.Word${suffix}`, { tag: "word", width: Number(suffix || 64), signed: false }],
  ]),
]);

/** The bits that tell `count` values apart. */
export function bitsToCount(count: bigint): number {
  return count <= 1n ? 0 : (count - 1n).toString(2).length;
}

/** The format of the type constructor `name`, applied to `size` if it takes one. */
export function numberFormat(name: GlobalName, size: bigint | undefined): NumberFormat | undefined {
  if (size === undefined) return FIXED_FORMATS.get(name);
  if (name === TypeName.index) return { tag: "index", width: bitsToCount(size), bound: size };
  if (name === TypeName.signed) return { tag: "word", width: Number(size), signed: true };
  if (name === TypeName.unsigned || name === TypeName.bitVector) {
    return { tag: "word", width: Number(size), signed: false };
  }
  return undefined;
}
