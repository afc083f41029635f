// Unification as far as it goes without givens, family equations or arithmetic. The rest is left for the solver.

import type { Span } from "../support/span.ts";
import type { Mismatch, Origin } from "./constraints.ts";
import type { Context } from "./context.ts";
import { kindOf, splitApplication } from "./kinds.ts";
import { Rewriter } from "./solve/rewriter.ts";
import { isInert, type Pair, type Resolved, resolve, type Type, type TypeVariable, type Unknown } from "./type.ts";
import { sameType, substitute } from "./type-operations.ts";
import type { Justification, Typed, TypedPattern } from "./typed.ts";

export type Obstacle =
  { readonly tag: "infinite" | "polymorphic" } | { readonly tag: "escape"; readonly variable: TypeVariable };

/** Looks through a type that an unknown is to become. */
class Inspection {
  /** The unknowns that would move outwards. */
  readonly deeper: Unknown[] = [];
  private readonly bound: number[] = [];
  /** A synonym holds each argument twice, so nested ones grow exponentially as trees. */
  private aliases: Set<Type> | undefined;

  constructor(
    private readonly cx: Context,
    private readonly unknown: Unknown,
  ) {}

  obstacleIn(type: Type): Obstacle | undefined {
    const { unknown } = this;
    switch (type.tag) {
      case "unknown":
        if (type.solution) return this.obstacleIn(type.solution);
        if (type === unknown) return { tag: "infinite" };
        if (type.level <= unknown.level) return undefined;
        this.deeper.push(type);
        return this.obstacleIn(type.kind);
      case "variable":
        if (type.level <= unknown.level || this.bound.includes(type.id)) return undefined;
        return { tag: "escape", variable: type };
      case "constructor":
        return type.inert ? undefined : this.among(type.args);
      case "family":
        return this.among(type.args);
      case "alias":
        if (this.aliases?.has(type)) return undefined;
        if (type.args.length > 0) this.aliases = (this.aliases ?? new Set()).add(type);
        return this.obstacleIn(type.expansion) ?? this.among(type.args);
      case "apply":
        return this.obstacleIn(type.fn) ?? this.obstacleIn(type.arg);
      case "forall": {
        if (!this.cx.holes.has(unknown)) return { tag: "polymorphic" };
        this.bound.push(type.binder.id);
        const obstacle = this.obstacleIn(type.body);
        this.bound.pop();
        return obstacle;
      }
      case "qualified":
        return this.cx.holes.has(unknown) ? this.among([type.constraint, type.body]) : { tag: "polymorphic" };
      default:
        return undefined;
    }
  }

  private among(parts: readonly Type[]): Obstacle | undefined {
    for (let index = 0; index < parts.length; index++) {
      const obstacle = this.obstacleIn(parts[index] as Type);
      if (obstacle) return obstacle;
    }
    return undefined;
  }
}

/** Why the unknown cannot be the type, if there is a reason. */
export function obstacleTo(cx: Context, unknown: Unknown, type: Type): Obstacle | undefined {
  return new Inspection(cx, unknown).obstacleIn(type);
}

export class Unifier {
  /** The pairs that it could not make equal. */
  readonly stuck: Pair[] = [];

  constructor(
    private readonly cx: Context,
    private readonly touchableFrom: number,
  ) {}

  unify(left: Type, right: Type): this {
    const a = resolve(left);
    const b = resolve(right);
    if (a !== b && !this.solveEither(a, left, b, right) && !this.decompose(a, b)) this.stuck.push([left, right]);
    return this;
  }

  private solveEither(a: Resolved, left: Type, b: Resolved, right: Type): boolean {
    if (a.tag !== "unknown") return b.tag === "unknown" && this.solve(b, left);
    if (b.tag !== "unknown") return this.solve(a, right);
    const rightFirst = b.level === a.level ? this.cx.holes.has(b) || b.name === "t" : b.level > a.level;
    return rightFirst ? this.solve(b, a) : this.solve(a, b);
  }

  private solve(unknown: Unknown, type: Type): boolean {
    if (unknown.level < this.touchableFrom) return false;
    if (!isInert(type)) {
      const inspection = new Inspection(this.cx, unknown);
      if (inspection.obstacleIn(type)) return false;
      for (const inner of inspection.deeper) inner.level = unknown.level;
    }
    unknown.solution = type;
    this.cx.solutions++;
    return true;
  }

  private decompose(a: Resolved, b: Resolved): boolean {
    if (a.tag === "constructor" && b.tag === "constructor") {
      if (a.name !== b.name || a.args.length !== b.args.length) return false;
      for (let index = 0; index < a.args.length; index++) this.unify(a.args[index] as Type, b.args[index] as Type);
      return true;
    }
    if (a.tag === "apply" || b.tag === "apply") return this.applications(a, b);
    if (a.tag === "qualified" && b.tag === "qualified") {
      this.unify(a.constraint, b.constraint).unify(a.body, b.body);
      return true;
    }
    if (a.tag !== "forall" || b.tag !== "forall") return sameType(a, b);
    this.quantified(a, b);
    return true;
  }

  private quantified(left: Type, right: Type): void {
    const [ofLeft, ofRight] = [new Map<number, Type>(), new Map<number, Type>()];
    let [a, b] = [resolve(left), resolve(right)];
    let bodies: Pair = [left, right];
    while (a.tag === "forall" && b.tag === "forall") {
      const kind = substitute(a.binder.kind, ofLeft);
      this.unify(kind, substitute(b.binder.kind, ofRight));
      // No unknown is this deep, so none can capture the variable.
      const shared: Type = { ...a.binder, kind, id: this.cx.options.ids.next(), level: Number.MAX_SAFE_INTEGER };
      ofLeft.set(a.binder.id, shared);
      ofRight.set(b.binder.id, shared);
      bodies = [a.body, b.body];
      [a, b] = [resolve(a.body), resolve(b.body)];
    }
    this.unify(substitute(bodies[0], ofLeft), substitute(bodies[1], ofRight));
  }

  /** Only here can the parts of two types of one kind differ in kind. */
  private applications(a: Resolved, b: Resolved): boolean {
    const [left, right] = [splitApplication(a), splitApplication(b)];
    if (!left || !right) return false;
    const kinds = new Unifier(this.cx, this.touchableFrom);
    kinds.unify(kindOf(this.cx.env, left[1]), kindOf(this.cx.env, right[1]));
    if (kinds.stuck.length > 0) return false;
    this.unify(left[0], right[0]).unify(left[1], right[1]);
    return true;
  }
}

function isReady(type: Type): boolean {
  const outer = resolve(type);
  if (outer.tag === "apply") return isReady(outer.fn);
  return outer.tag === "family" && outer.args.every((arg) => isInert(resolve(arg)));
}

/** Makes two types equal. Gives a justification where that takes the solver, and so may take a cast. */
export function equate(cx: Context, mismatch: Mismatch, span: Span): Justification | undefined {
  const { stuck } = new Unifier(cx, cx.frame.touchableFrom).unify(mismatch.actual, mismatch.expected);
  if (stuck.length === 0) return undefined;
  const justification: Justification = { reason: "equality" };
  const origin: Origin = { span, cause: `this ${mismatch.sort}`, mismatch, justification };
  // Reducing now what needs no givens lets the rest of the expression see the result.
  const open = stuck.flatMap((pair) => {
    if (!pair.some(isReady)) return [pair];
    const [left, right] = pair.map((side) => (isReady(side) ? new Rewriter(cx.env, []).normalise(side) : side));
    return new Unifier(cx, cx.frame.touchableFrom).unify(left as Type, right as Type).stuck;
  });
  for (const [left, right] of open) cx.frame.wanted.push({ tag: "equality", left, right, origin, parent: undefined });
  return justification;
}

export function coerceTerm(cx: Context, term: Typed, actual: Type, expected: Type, span: Span): Typed {
  const justification = equate(cx, { sort: "expression", actual, expected }, span);
  return justification ? { tag: "cast", term, from: actual, to: expected, justification, span } : term;
}

/** Lets a pattern of type `actual` match a subject of type `expected`. */
export function coercePattern(
  cx: Context,
  actual: Type,
  expected: Type,
  span: Span,
): (pattern: TypedPattern) => TypedPattern {
  const justification = equate(cx, { sort: "pattern", actual, expected }, span);
  return (pattern) =>
    justification ? { tag: "cast", from: expected, to: actual, justification, pattern, span } : pattern;
}
