// Using a polymorphic value, and making one.
import type { Span } from "../../support/span.ts";
import type { Expression } from "../../syntax/tree.ts";
import { abstract, call, type TermWithType } from "../build-typed.ts";
import type { Origin } from "../constraints.ts";
import type { Context } from "../context.ts";
import { isPolymorphic, splitScheme } from "../schemes.ts";
import { resolve, type Type } from "../type.ts";
import { substitute } from "../type-operations.ts";
import type { DeferredClaim, Typed } from "../typed.ts";
import { enterScope } from "../types/quantify.ts";

/** Gives a term its type arguments and evidence, as far as its type asks for them at the top. */
export class Instantiation {
  term: Typed;
  private rest: Type;
  private mapping = new Map<number, Type>();
  private readonly claims: DeferredClaim[] = [];
  private constrained = false;
  readonly origin: Origin;

  constructor(
    private readonly cx: Context,
    { term, type }: TermWithType,
    span: Span,
    cause: string,
  ) {
    this.term = term;
    this.rest = type;
    this.origin = { span, cause, claims: this.claims };
  }

  get type(): Type {
    this.become(this.term, substitute(this.rest, this.mapping));
    return this.rest;
  }

  become(term: Typed, type: Type): void {
    this.term = term;
    this.rest = type;
    if (this.mapping.size > 0) this.mapping = new Map();
  }

  /** `untilSpecified` stops at the variable that a type application would give. */
  instantiate(untilSpecified = false): this {
    for (;;) {
      const outer = resolve(this.rest);
      if (
        outer.tag === "forall" &&
        outer.visibility !== "required" &&
        !(untilSpecified && outer.visibility === "specified")
      ) {
        this.term = call(this.term, this.cx.unknownsFor([outer.binder], this.mapping));
      } else if (outer.tag === "qualified") {
        this.term = call(this.term, [], [this.cx.want(substitute(outer.constraint, this.mapping), this.origin)]);
        this.constrained = true;
      } else return this;
      this.rest = outer.body;
    }
  }

  /** Wraps a term that uses the result in the arithmetic that its constraints may leave to be checked. */
  guard(body: Typed): Typed {
    return this.constrained ? { tag: "obligations", claims: this.claims, body } : body;
  }
}

export function instantiate(cx: Context, subject: TermWithType, span: Span, cause: string): TermWithType {
  const instantiation = new Instantiation(cx, subject, span, cause).instantiate();
  return { term: instantiation.guard(instantiation.term), type: instantiation.type };
}

export interface Expectation {
  readonly type: Type;
  readonly span: Span;
  /** As in "the signature of `f`". */
  readonly description: string;
  readonly scope?: ReadonlyMap<string, Type>;
}

/** Hears of each variable that a type application could give, as it becomes rigid. */
export type OnSpecified = (rigid: Type) => void;

/** Runs `work` on the type under its outer quantifiers and contexts, with those rigid and given. */
export function withSkolems(
  cx: Context,
  expectation: Expectation,
  work: (type: Type) => Typed,
  onSpecified?: OnSpecified,
): Typed {
  const { type, span, description, scope } = expectation;
  if (!isPolymorphic(type)) return work(type);
  return cx.scoped(() => {
    cx.enter("signature", description, span);
    const { variables, context, body } = splitScheme(type);
    const mapping = new Map<number, Type>();
    const rigids = cx.rigidsFor(variables, mapping);
    const evidence = context.map((constraint) => cx.assume(substitute(constraint, mapping), span));
    if (scope) enterScope(cx, scope, (scoped) => substitute(scoped, mapping));
    for (let outer = resolve(type); onSpecified && outer.tag === "forall"; outer = resolve(outer.body)) {
      if (outer.visibility === "required") break;
      if (outer.visibility === "specified") onSpecified(substitute(outer.binder, mapping));
    }
    const inner = { type: substitute(body, mapping), span, description };
    return abstract(rigids, evidence, withSkolems(cx, inner, work, onSpecified));
  });
}

export function checkPolymorphic(cx: Context, expression: Expression, type: Type): Typed {
  if (!isPolymorphic(type)) return cx.recursion.expression(cx, expression, type);
  return checkAgainst(cx, expression, { type, span: expression.span, description: "the type that is expected here" });
}

export function checkAgainst(cx: Context, expression: Expression, expectation: Expectation): Typed {
  // `\ @a -> e` opens the quantifiers itself.
  if (
    expression.tag === "lambda" &&
    expression.clauses.some((clause) => clause.abstractions) &&
    !expectation.scope?.size
  ) {
    return cx.recursion.expression(cx, expression, expectation.type);
  }
  return withSkolems(cx, expectation, (inner) => cx.recursion.expression(cx, expression, inner));
}
