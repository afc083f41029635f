// Reasoning about type-level naturals. It may leave a true claim open, but never proves a false one.
import type { Claim } from "../arithmetic-claim.ts";
import type { Type, Unknown } from "../type.ts";
import { sameType } from "../type-operations.ts";
import { type Assignment, findCounterexample } from "./counterexample.ts";
import { isDetermined } from "./determined.ts";
import { asArithmetic, evaluate, evaluateClaim } from "./evaluate.ts";
import { type Equation, improve } from "./improve.ts";
import { isZero } from "./inequalities.ts";
import { NormalForm } from "./normal-form.ts";

export type Verdict = "proved" | "refuted" | "open";

export function isArithmetic(type: Type): boolean {
  return asArithmetic(type) !== undefined;
}

export class Arithmetic {
  constructor(private readonly givens: readonly Claim[]) {}

  /** A refuted claim is false for all values that satisfy the givens. Contradictory givens prove every claim. */
  decide(claim: Claim): Verdict {
    const closed = evaluateClaim(claim);
    if (closed !== undefined) return closed || this.isContradictory() ? "proved" : "refuted";
    if (sameType(claim.left, claim.right)) return "proved";
    const form = new NormalForm(this.givens, "guarded");
    const gap = form.gap(claim.left, claim.right);
    const inequalities = claim.relation === "equal" ? isZero(gap) : [gap];
    if (inequalities.every((inequality) => form.facts.implies(inequality))) return "proved";
    return form.facts.excludes(inequalities) ? "refuted" : "open";
  }

  /**
   * Simpler equations to unify: an unknown with its one solution, or two atoms that are left after cancelling. They
   * take subtractions to be defined, so `left = right` must still be decided afterwards.
   */
  improve(left: Type, right: Type, canSolve: (unknown: Unknown) => boolean): readonly Equation[] {
    return improve(this.givens, [left, right], canSolve);
  }

  /** Values at which the givens hold and the claim is defined and false. Nothing while an unknown is involved. */
  counterexample(claim: Claim): readonly Assignment[] | undefined {
    return findCounterexample(this.givens, claim);
  }

  isContradictory(): boolean {
    return this.givens.length > 0 && new NormalForm(this.givens, "guarded").facts.excludes([]);
  }

  /** Whether `target` can be computed from the values of `known` and the given equations. */
  isDetermined(target: Type, known: readonly Type[]): boolean {
    if (evaluate(target) !== undefined || known.some((type) => sameType(type, target))) return true;
    return isDetermined(this.givens, target, known);
  }
}
