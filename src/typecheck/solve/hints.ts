// The likely fix for a value of one type where another is expected.
import { isTupleName, TypeName } from "../../core/builtin-names.ts";
import { headsOf } from "../environment.ts";
import { isPolymorphic } from "../schemes.ts";
import { resolve, splitFunction, type Type } from "../type.ts";

const SIZED: readonly string[] = [TypeName.unsigned, TypeName.signed, TypeName.bitVector, TypeName.index];
const NUMBERS: readonly string[] = [...SIZED, TypeName.int, TypeName.integer];

const CONVERSIONS: readonly (readonly [from: string, to: string, by: string])[] = [
  [TypeName.bool, TypeName.bit, "boolToBit"],
  [TypeName.bit, TypeName.bool, "bitToBool"],
  [TypeName.signal, TypeName.enable, "toEnable"],
  [TypeName.enable, TypeName.signal, "fromEnable"],
  [TypeName.vec, TypeName.list, "toList"],
];

export function conversionHint(found: Type, wanted: Type): string | undefined {
  if (isPolymorphic(found) || isPolymorphic(wanted))
    return "only a function's parameter or a field can have a polymorphic type";
  const [from = "", to = ""] = headsOf([found, wanted]);
  const conversion = CONVERSIONS.find(([source, target]) => source === from && target === to);
  if (conversion) return `\`${conversion[2]}\` converts it`;
  const isBundle = (name: string): boolean => isTupleName(name) || name === TypeName.vec;
  const parts = isTupleName(from) || isTupleName(to) ? "tuple" : "vector";
  if (from === TypeName.signal && isBundle(to))
    return `\`unbundle\` turns a signal of ${parts}s into a ${parts} of signals`;
  if (to === TypeName.signal && isBundle(from))
    return `\`bundle\` turns a ${parts} of signals into a signal of ${parts}s`;
  if (splitFunction(found) && !splitFunction(wanted)) return "this is a function: is an argument missing?";
  if (splitFunction(wanted) && !splitFunction(found)) return "this is not a function: is there an argument too many?";
  if (to === TypeName.signal && from !== "") return "`pure` makes a signal that has one value in every cycle";
  if (from === TypeName.signal && to !== "") return "to work on the values in a signal, use `fmap` or `<$>`";
  if (NUMBERS.includes(from) && NUMBERS.includes(to))
    return "`fromIntegral` keeps the value, and `bitCoerce` keeps the bits";
  if (to === TypeName.bitVector && from !== "") return "`pack` gives the bits of a value";
  return from === TypeName.bitVector && to !== "" ? "`unpack` reads bits as a value" : undefined;
}

/** For two types that differ only in a size. */
export function sizeHint(found: Type): string | undefined {
  const type = resolve(found);
  if (type.tag !== "constructor") return undefined;
  if (type.name === TypeName.signal && type.args[1]) return sizeHint(type.args[1]);
  return SIZED.includes(type.name)
    ? "`resize` changes the size; `extend` only widens, and `truncateB` only narrows"
    : undefined;
}
