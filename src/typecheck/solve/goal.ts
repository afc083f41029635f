import { cast, letIn, local } from "../build-typed.ts";
import { type Frame, type WantedEvidence, wantedEvidence } from "../constraints.ts";
import type { Context } from "../context.ts";
import type { Type } from "../type.ts";
import type { Typed } from "../typed.ts";
import { Unifier } from "../unify.ts";
import type { Givens } from "./givens.ts";

export interface Mode {
  /** Nothing else is left to try: solve unknowns under given equalities, and prefer instances to doubtful givens. */
  readonly lastResort: boolean;
  /** The level of the binding being generalised, or 0. Implicit parameters from further out are not used. */
  readonly ownLevel: number;
  /** Collects the classes that are solved, while a shared dictionary is being found. */
  readonly classesUsed?: Set<string>;
}

/** Where a constraint is being solved. */
export interface Place extends Mode {
  readonly cx: Context;
  readonly frame: Frame;
  readonly givens: Givens;
  /** Solves a frame that has nothing around it. */
  solveApart(frame: Frame, classesUsed: Set<string>): void;
}

export function touchableFrom(place: Place): number {
  return place.lastResort ? Math.min(place.ownLevel, place.frame.touchableFrom) : place.frame.touchableFrom;
}

/** Solves what unknowns it can, for an equation that needs no evidence. */
export function improveBy(place: Place, left: Type, right: Type): void {
  const { rewriter } = place.givens;
  const from = touchableFrom(place);
  for (const [a, b] of new Unifier(place.cx, from).unify(left, right).stuck) {
    const { stuck } = new Unifier(place.cx, from).unify(rewriter.normalise(a), rewriter.normalise(b));
    for (const [c, d] of stuck) {
      if (!rewriter.isNumeric(c, d)) continue;
      const simpler = rewriter.arithmetic.improve(c, d, (unknown) => unknown.level >= from);
      for (const [e, f] of simpler) new Unifier(place.cx, from).unify(e, f);
    }
  }
}

/** A constraint that needs evidence, and the means to reduce it to others. */
export class Goal {
  readonly normal: Type;

  constructor(
    readonly place: Place,
    readonly wanted: WantedEvidence,
  ) {
    this.normal = place.givens.rewriter.normalise(wanted.constraint);
  }

  need(constraint: Type): Typed {
    const inner = wantedEvidence(constraint, this.wanted.origin, this.wanted);
    this.place.frame.wanted.push(inner);
    return inner.hole;
  }

  needEqual(left: Type, right: Type): void {
    this.place.frame.wanted.push({ tag: "equality", left, right, origin: this.wanted.origin, parent: this.wanted });
  }

  /** `type` is what the evidence has as written, which equals the constraint under the givens. */
  solve(evidence: Typed, type: Type): true {
    const { hole, constraint, origin } = this.wanted;
    hole.filled = cast(evidence, type, constraint, "equality", origin.span);
    return true;
  }

  /** Solves the goal by the evidence that is being built for one that led to it. */
  solveByAncestor(ancestor: WantedEvidence): true {
    const { hole, constraint, origin } = ancestor;
    if (!ancestor.self && hole.filled) {
      ancestor.self = this.place.cx.variable("", constraint, origin.span);
      hole.filled = letIn([{ variable: ancestor.self, term: hole.filled }], local(ancestor.self));
    }
    return this.solve(ancestor.self ? local(ancestor.self) : hole, constraint);
  }
}
