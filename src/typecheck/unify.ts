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

/** Why the unknown cannot be the type, if there is a reason. Collects the unknowns that would move outwards. */
export function obstacleTo(
  cx: Context,
  unknown: Unknown,
  type: Type,
  deeper: Unknown[] = [],
  bound: readonly number[] = [],
): Obstacle | undefined {
  if (isInert(type)) return undefined;
  const among = (parts: readonly Type[], inner: readonly number[] = bound): Obstacle | undefined => {
    for (const part of parts) {
      const obstacle = obstacleTo(cx, unknown, part, deeper, inner);
      if (obstacle) return obstacle;
    }
    return undefined;
  };
  switch (type.tag) {
    case "unknown":
      if (type.solution) return obstacleTo(cx, unknown, type.solution, deeper, bound);
      if (type === unknown) return { tag: "infinite" };
      if (type.level <= unknown.level) return undefined;
      deeper.push(type);
      return among([type.kind]);
    case "variable":
      return type.level > unknown.level && !bound.includes(type.id) ? { tag: "escape", variable: type } : undefined;
    case "constructor":
    case "family":
      return among(type.args);
    case "alias":
      return among([type.expansion, ...type.args]);
    case "apply":
      return among([type.fn, type.arg]);
    case "forall":
      return cx.holes.has(unknown) ? among([type.body], [...bound, type.binder.id]) : { tag: "polymorphic" };
    case "qualified":
      return cx.holes.has(unknown) ? among([type.constraint, type.body]) : { tag: "polymorphic" };
    default:
      return undefined;
  }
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
    const deeper: Unknown[] = [];
    if (unknown.level < this.touchableFrom || obstacleTo(this.cx, unknown, type, deeper)) return false;
    for (const inner of deeper) inner.level = unknown.level;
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
    if (a.tag === "forall" && b.tag === "forall") {
      // No unknown is this deep, so none can capture the variable.
      const shared: Type = { ...a.binder, id: this.cx.options.ids.next(), level: Number.MAX_SAFE_INTEGER };
      const open = ({ binder, body }: typeof a): Type => substitute(body, new Map([[binder.id, shared]]));
      this.unify(a.binder.kind, b.binder.kind).unify(open(a), open(b));
      return true;
    }
    return sameType(a, b);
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
