// Works out types from the equalities that constrain them, as for a GADT's existentials.
import { FamilyName } from "../core/builtin-families.ts";
import { isConstraintTupleName, TypeName } from "../core/builtin-names.ts";
import { compare, type GroundType, type GroundTypes, isStuck } from "../core/ground-types.ts";
import { nth } from "../support/invariant.ts";

export type Solution =
  | { readonly tag: "solved"; readonly types: readonly GroundType[] }
  /** The equalities cannot hold. */
  | { readonly tag: "impossible" }
  /** They leave the unknown of this name open. */
  | { readonly tag: "open"; readonly name: string };

/** `constraintsAt` gives the constraints for some choice of the unknowns. Only their equalities count. */
export function solveEqualities(
  types: GroundTypes,
  names: readonly string[],
  constraintsAt: (choice: readonly GroundType[]) => readonly GroundType[],
): Solution {
  const unknowns = names.map((name) => types.opaque(name));
  const known = new Map<GroundType, GroundType>();
  for (;;) {
    const before = known.size;
    const choice = unknowns.map((unknown) => known.get(unknown) ?? unknown);
    if (!constraintsAt(choice).every((constraint) => assume(types, constraint, known))) return { tag: "impossible" };
    if (known.size > before) continue;
    const open = unknowns.find((unknown) => !known.has(unknown));
    return open ? { tag: "open", name: open.name } : { tag: "solved", types: choice };
  }
}

function assume(types: GroundTypes, constraint: GroundType, known: Map<GroundType, GroundType>): boolean {
  const { args } = constraint;
  if (isConstraintTupleName(constraint.name)) return args.every((part) => assume(types, part, known));
  if (!constraint.is(TypeName.equality)) return true;
  return unify(types, nth(args, args.length - 2), nth(args, args.length - 1), known);
}

function hasVariable(type: GroundType): boolean {
  return type.tag === "variable" || type.args.some(hasVariable);
}

/** False if the two can never be equal. */
function unify(types: GroundTypes, left: GroundType, right: GroundType, known: Map<GroundType, GroundType>): boolean {
  if (left === right) return true;
  const isFlipped = right.tag === "variable" || (isStuck(right) && !isStuck(left));
  const [a, b] = isFlipped ? [right, left] : [left, right];
  if (a.tag === "variable") {
    if (!hasVariable(b) && !known.has(a)) known.set(a, b);
    return true;
  }
  if (a.tag === "family" && a.name === FamilyName.add && b.tag === "natural") {
    const term = a.args.find((arg) => arg.tag === "natural");
    const other = a.args.find((arg) => arg !== term);
    if (!term || !other) return true;
    return term.value <= b.value && unify(types, other, types.natural(b.value - term.value), known);
  }
  if (compare(a, b) === "apart") return false;
  return a.tag !== "constructor" || a.args.every((arg, index) => unify(types, arg, nth(b.args, index), known));
}
