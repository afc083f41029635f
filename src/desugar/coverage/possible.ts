// Whether the equalities that some constructors bring can hold together. In doubt they cannot, so nothing is warned of.
import { FamilyName } from "../../core/builtin-families.ts";
import { TypeName } from "../../core/builtin-names.ts";
import { nth } from "../../support/invariant.ts";
import { Arithmetic, isArithmetic } from "../../typecheck/arithmetic/solver.ts";
import type { Claim } from "../../typecheck/arithmetic-claim.ts";
import { familyType, naturalType, PROMOTED_FALSE, resolve, type Type } from "../../typecheck/type.ts";
import { sameType, somePart, substitute, substitution } from "../../typecheck/type-operations.ts";
import type { Declarations } from "../context.ts";

export type Equality = readonly [Type, Type];

/** Classes may be their own superclasses. */
const MAX_SUPERCLASS_DEPTH = 6;

/** The equalities that evidence of these types holds, at any depth. */
export function equalitiesIn(types: readonly Type[], declarations: Declarations, depth = 0): Equality[] {
  return types.flatMap((type): Equality[] => {
    const resolved = resolve(type);
    if (resolved.tag !== "constructor" || depth > MAX_SUPERCLASS_DEPTH) return [];
    if (resolved.name === TypeName.equality) return [[nth(resolved.args, 1), nth(resolved.args, 2)]];
    const info = declarations.type(resolved.name);
    if (info?.tag !== "class") return [];
    const args = substitution(info.parameters, resolved.args);
    const superclasses = info.superclasses.map((superclass) => substitute(superclass, args));
    return equalitiesIn(superclasses, declarations, depth + 1);
  });
}

/** `learnt` comes from patterns, and `given` from the scope around them. */
export function arePossible(learnt: readonly Equality[], given: readonly Equality[]): boolean {
  const unifier = new Unifier();
  for (const [left, right] of given) unifier.unify(left, right);
  return learnt.every(([left, right]) => unifier.unify(left, right)) && !unifier.isContradictory();
}

class Unifier {
  private readonly solutions = new Map<number, Type>();
  private readonly claims: Claim[] = [];

  unify(left: Type, right: Type): boolean {
    const [a, b] = [resolve(this.solve(left)), resolve(this.solve(right))];
    if (sameType(a, b)) return true;
    if (isArithmetic(a) || isArithmetic(b)) {
      this.claims.push({ relation: "equal", left: a, right: b });
      return ![a, b].some((side) => somePart(side, isUserFamily));
    }
    if (a.tag === "variable" || b.tag === "variable") return a.tag === "variable" ? this.bind(a, b) : this.unify(b, a);
    if (a.tag === "family" && a.name === FamilyName.atMost) {
      const [x, y] = [nth(a.args, 0), nth(a.args, 1)];
      const [low, high] = sameType(b, PROMOTED_FALSE) ? [familyType(FamilyName.add, [y, naturalType(1n)]), x] : [x, y];
      this.claims.push({ relation: "atMost", left: low, right: high });
      return true;
    }
    if (a.tag !== "constructor" || b.tag !== "constructor" || a.name !== b.name) return false;
    return a.args.length === b.args.length && a.args.every((arg, index) => this.unify(arg, nth(b.args, index)));
  }

  isContradictory(): boolean {
    const claims = this.claims.map((claim) => ({
      ...claim,
      left: this.solve(claim.left),
      right: this.solve(claim.right),
    }));
    return new Arithmetic(claims).isContradictory();
  }

  private solve(type: Type): Type {
    return substitute(type, this.solutions);
  }

  private bind(variable: Type & { readonly id: number }, type: Type): boolean {
    if (somePart(type, (part) => sameType(part, variable) || isUserFamily(part))) return false;
    const latest = new Map([[variable.id, type]]);
    for (const [id, solution] of this.solutions) this.solutions.set(id, substitute(solution, latest));
    this.solutions.set(variable.id, type);
    return true;
  }
}

/** It might reduce to anything, and this check does not reduce families. */
function isUserFamily(type: Type): boolean {
  return type.tag === "family" && !isArithmetic(type);
}
