// Which values a literal of a type may have.
import { TypeName } from "../core/builtin-names.ts";
import { type NumberFormat, numberFormat } from "../core/number-format.ts";
import type { LiteralValue } from "../core/term.ts";
import { constructorType, type Type } from "../core/type.ts";
import { equalTypes } from "../core/type-operations.ts";
import { violation } from "./violation.ts";

const STRING = constructorType(TypeName.list, constructorType(TypeName.char));

/** A sized type whose size is not a literal could hold any integer. */
function formatOf(type: Type): NumberFormat | undefined {
  if (type.tag !== "constructor") return undefined;
  const [size] = type.args;
  if (size === undefined || size.tag === "natural") return numberFormat(type.name, size?.value);
  return numberFormat(type.name, 0n) && { tag: "integer", signed: type.name === TypeName.signed };
}

function fits(value: LiteralValue, type: Type): boolean {
  if (typeof value === "string") return equalTypes(type, STRING);
  const format = formatOf(type);
  if (!format || typeof value === "number") return format?.tag === "float";
  switch (format.tag) {
    case "word":
      return (format.signed ? BigInt.asIntN : BigInt.asUintN)(format.width, value) === value;
    case "index":
      return value >= 0n && value < format.bound;
    case "integer":
      return format.signed || value >= 0n;
    case "float":
      return false;
  }
}

export function checkLiteral(value: LiteralValue, type: Type): void {
  if (fits(value, type)) return;
  violation(`the literal ${typeof value === "string" ? JSON.stringify(value) : value} is no value of `, type);
}

export function isNumberType(type: Type): boolean {
  return formatOf(type) !== undefined;
}

/** Whether so many distinct literals are all the values of the type. */
export function literalsCover(count: number, type: Type): boolean {
  const format = formatOf(type);
  return format?.tag === "index"
    ? BigInt(count) === format.bound
    : format?.tag === "word" && count === 2 ** format.width;
}
