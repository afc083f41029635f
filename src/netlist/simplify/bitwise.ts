import { commonExtension, constantOf, definedValue, isAllOnes, isUndefined, unsignedWidth } from "../constants.ts";
import type { Gates } from "../gates.ts";
import type { LogicOf, Net } from "../netlist.ts";

export function simplifyNot({ source }: LogicOf<"not">): Net | undefined {
  return source.cell.kind === "not" ? source.cell.source : undefined;
}

function areOpposite(a: Net, b: Net): boolean {
  return (a.cell.kind === "not" && a.cell.source === b) || (b.cell.kind === "not" && b.cell.source === a);
}

/** Leaves a constant only on the right. */
export function simplifyBitwise({ operator, left, right }: LogicOf<"bitwise">, gates: Gates): Net | undefined {
  const { width } = left;
  if (constantOf(left)) return gates.bitwise(operator, right, left);
  if (isUndefined(right)) return operator === "xor" ? right : left;
  if (definedValue(right) === 0n) return operator === "and" ? right : left;
  if (isAllOnes(right)) return operator === "xor" ? gates.not(left) : operator === "and" ? left : right;
  if (left === right) return operator === "xor" ? gates.constant(width, 0n) : left;
  if (areOpposite(left, right)) return gates.constant(width, operator === "and" ? 0n : -1n);
  const masked = operator === "and" ? Math.min(unsignedWidth(left), unsignedWidth(right)) : width;
  const narrow = masked < width ? { width: masked, signed: false } : commonExtension([left, right]);
  if (narrow.width === width) return undefined;
  const result = gates.bitwise(operator, gates.slice(left, 0, narrow.width), gates.slice(right, 0, narrow.width));
  return gates.resize(result, width, narrow.signed);
}

export function simplifyReduce({ operator, source }: LogicOf<"reduce">, gates: Gates): Net | undefined {
  if (source.width === 1) return source;
  if (source.cell.kind === "signExtend" && operator !== "xor") return gates.reduce(operator, source.cell.source);
  const used = unsignedWidth(source);
  if (used === source.width) return undefined;
  return operator === "and" ? gates.constant(1, 0n) : gates.reduce(operator, gates.slice(source, 0, used));
}
