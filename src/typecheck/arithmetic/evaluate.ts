// Plain arithmetic on types.
import { NATURAL_FAMILIES } from "../../core/builtin-families.ts";
import type { GlobalName } from "../../support/names.ts";
import type { Claim } from "../arithmetic-claim.ts";
import { resolve, type Type, type TypeOf } from "../type.ts";

export type Valuation = (atom: Type) => bigint | undefined;

/** The type as an application of a built-in family from naturals to a natural, if it is one. */
export function asArithmetic(type: Type): TypeOf<"family"> | undefined {
  const resolved = resolve(type);
  return resolved.tag === "family" && NATURAL_FAMILIES.has(resolved.name) ? resolved : undefined;
}

export function applyFamily(name: GlobalName, first: bigint, second: bigint): bigint | undefined {
  return NATURAL_FAMILIES.get(name)?.(first, second);
}

/** Nothing if an atom has no value, or a family is applied outside its domain. */
export function evaluate(type: Type, valuation?: Valuation): bigint | undefined {
  const resolved = resolve(type);
  if (resolved.tag === "natural") return resolved.value;
  const application = asArithmetic(resolved);
  if (!application) return valuation?.(resolved);
  const [left, right] = application.args;
  const first = left && evaluate(left, valuation);
  if (first === undefined) return undefined;
  const second = right ? evaluate(right, valuation) : 0n;
  return second === undefined ? undefined : applyFamily(application.name, first, second);
}

export function evaluateClaim(claim: Claim, valuation?: Valuation): boolean | undefined {
  const left = evaluate(claim.left, valuation);
  if (left === undefined) return undefined;
  const right = evaluate(claim.right, valuation);
  if (right === undefined) return undefined;
  return claim.relation === "equal" ? left === right : left <= right;
}

/** The literals and atoms under the arithmetic, from left to right. */
export function leavesOf(type: Type): Type[] {
  return asArithmetic(type)?.args.flatMap(leavesOf) ?? [resolve(type)];
}
