// Functions and alternatives: their parameters, guards and local definitions.

import { refuse } from "../../support/diagnostic.ts";
import { bug, nth } from "../../support/invariant.ts";
import type { Span } from "../../support/span.ts";
import type { Clause, Expression, GuardedBody, Pattern, RightHandSide, Statement } from "../../syntax/tree.ts";
import { abstract, letIn, local, type TermWithType, truePattern } from "../build-typed.ts";
import type { Context } from "../context.ts";
import { TypePrinter } from "../show-type.ts";
import { BOOL, functionType, resolve, splitFunction, type Type, type TypeOf } from "../type.ts";
import { substitute } from "../type-operations.ts";
import type { Placeholder, Typed, TypedBody, TypedClause, TypedGuard } from "../typed.ts";
import { coerceTerm } from "../unify.ts";
import { PatternChecker } from "./patterns.ts";
import { checkPolymorphic, type Expectation, type OnSpecified, withSkolems } from "./polymorphism.ts";
import { matchType } from "./type-arguments.ts";

export function infer(cx: Context, expression: Expression): TermWithType {
  const type = cx.hole();
  return { term: cx.recursion.expression(cx, expression, type), type };
}

function checkGuard(cx: Context, guard: Statement): TypedGuard {
  switch (guard.tag) {
    case "expression":
      return {
        tag: "match",
        term: cx.recursion.expression(cx, guard.expression, BOOL),
        type: BOOL,
        pattern: truePattern(guard.span),
      };
    case "bind": {
      const subject = infer(cx, guard.expression);
      return { tag: "match", ...subject, pattern: new PatternChecker(cx).check(guard.pattern, subject.type) };
    }
    case "let":
      return { tag: "let", bindings: cx.recursion.bindings(cx, guard.bindings) };
    case "rec":
      return bug("a `rec` survived renaming");
  }
}

function checkBody(cx: Context, { guards, body }: GuardedBody, type: Type): TypedBody {
  return cx.scoped(() => ({
    guards: guards.map((guard) => checkGuard(cx, guard)),
    body: checkPolymorphic(cx, body, type),
  }));
}

/** Gives the clause's `@a` before the parameter at `position` the rigid variables of the quantifiers there. */
function bindAbstractions(cx: Context, { abstractions }: Clause, position: number, { specified }: Match): void {
  if (!abstractions) return;
  for (const [index, { written }] of abstractions.filter((each) => each.position === position).entries()) {
    const hint = "give the function a signature with a `forall` for it";
    const rigid = specified?.[position]?.[index];
    if (!rigid)
      refuse(written.span, "type-application", "there is no type variable left for this `@` parameter", { hint });
    matchType(cx, written, rigid);
  }
}

function checkClause(
  cx: Context,
  match: Match,
  clause: Clause,
  subjects: readonly TermWithType[],
  type: Type,
): TypedClause {
  return cx.scoped(() => {
    const checker = new PatternChecker(cx);
    const patterns = clause.patterns.map((pattern, index) => {
      bindAbstractions(cx, clause, index, match);
      return checker.check(pattern, (subjects[index] as TermWithType).type);
    });
    bindAbstractions(cx, clause, patterns.length, match);
    const where = clause.rhs.where ? cx.recursion.bindings(cx, clause.rhs.where) : [];
    return { patterns, where, bodies: clause.rhs.bodies.map((body) => checkBody(cx, body, type)), span: clause.span };
  });
}

export interface Match {
  readonly clauses: readonly Clause[];
  /** As in "the function `f`". */
  readonly description: string;
  readonly span: Span;
  /** Made by the compiler, so that a missing case is no news to the user. */
  readonly generated?: boolean;
  /** For each parameter, the variables that are quantified just before it. Only where a clause has an `@a`. */
  readonly specified?: Type[][];
}

export function checkMatch(cx: Context, match: Match, subjects: readonly TermWithType[], type: Type): Typed {
  const { description, span } = match;
  const clauses = match.clauses.map((clause) => checkClause(cx, match, clause, subjects, type));
  const [only] = clauses;
  const [first] = only?.bodies ?? [];
  if (subjects.length === 0 && clauses.length === 1 && only && first?.guards.length === 0)
    return letIn(only.where, first.body);
  return { tag: "match", subjects, clauses, type, description, expectTotal: !match.generated, span };
}

export function checkRightHandSide(
  cx: Context,
  rhs: RightHandSide,
  type: Type,
  description: string,
  span: Span,
): Typed {
  return checkMatch(cx, { clauses: [{ patterns: [], rhs, span }], description, span }, [], type);
}

function isAnnotated(pattern: Pattern | undefined): boolean {
  return pattern?.tag === "typed";
}

/** A parameter for a `forall a ->` names a type, and takes no part in the match. */
function checkTypeParameter(
  cx: Context,
  match: Match,
  index: number,
  type: TypeOf<"forall">,
  work: (match: Match, type: Type) => Typed,
): Typed {
  return cx.scoped(() => {
    cx.enter("signature", `the type of ${match.description}`, match.span);
    const mapping = new Map<number, Type>();
    const rigids = cx.rigidsFor([type.binder], mapping);
    const clauses = match.clauses.map((clause) => {
      const pattern = nth(clause.patterns, index);
      if (pattern.tag === "variable") cx.bindTypes([[pattern.name.text, nth(rigids, 0)]]);
      else if (pattern.tag !== "wildcard")
        refuse(pattern.span, "type-application", "only a variable or `_` can match a type");
      const abstractions = clause.abstractions?.map((each) =>
        each.position > index ? { ...each, position: each.position - 1 } : each,
      );
      return { ...clause, abstractions, patterns: clause.patterns.filter((_, at) => at !== index) };
    });
    return abstract(rigids, [], work({ ...match, clauses }, substitute(type.body, mapping)));
  });
}

/** A function of `total` parameters. Quantifiers between the parameters become rigid as they are met. */
export function checkFunction(cx: Context, match: Match, total: number, expected: Type | Expectation): Typed {
  const { description, clauses } = match;
  const odd = clauses.find((clause) => clause.patterns.length !== total);
  if (odd) refuse(odd.span, "clause-arity", `the equations of ${description} differ in their number of parameters`);
  const specified = clauses.some((clause) => clause.abstractions)
    ? Array.from({ length: total + 1 }, (): Type[] => [])
    : undefined;
  const work = (type: Type): Typed => checkParameters(cx, specified ? { ...match, specified } : match, total, type);
  return "tag" in expected ? work(expected) : withSkolems(cx, expected, work, collector(specified?.[0]));
}

const collector = (rigids: Type[] | undefined): OnSpecified | undefined => rigids && ((rigid) => rigids.push(rigid));

function checkParameters(cx: Context, written: Match, total: number, whole: Type): Typed {
  const { description, span, specified } = written;
  const from = (match: Match, arity: number, subjects: readonly TermWithType[], expected: Type): Typed => {
    const next = (type: Type): Typed => {
      if (subjects.length === arity) return checkMatch(cx, match, subjects, type);
      const outer = resolve(type);
      if (outer.tag === "forall") {
        return checkTypeParameter(cx, match, subjects.length, outer, (rest, body) =>
          from(rest, arity - 1, subjects, body),
        );
      }
      const { clauses } = match;
      const pattern = clauses[0]?.patterns[subjects.length];
      const known = splitFunction(type);
      if (!known && subjects.length > 0 && outer.tag === "constructor" && cx.frame.touchableFrom === 0) {
        const shown = new TypePrinter(cx.env).quote(whole);
        refuse(
          pattern?.span ?? span,
          "too-many-parameters",
          `${description} has ${arity} parameters, but its type ${shown} has ${subjects.length}`,
        );
      }
      const [parameterType, result] = known ?? [isAnnotated(pattern) ? cx.hole() : cx.unknown(), cx.hole()];
      const actual = functionType(parameterType, result);
      const lambda: Placeholder = { tag: "placeholder", filled: undefined };
      const term = known ? lambda : coerceTerm(cx, lambda, actual, type, span);
      const name = clauses.length === 1 && pattern?.tag === "variable" ? pattern.name.text : "";
      const parameter = cx.variable(name, parameterType, pattern?.span ?? span);
      lambda.filled = abstract(
        [],
        [parameter],
        from(match, arity, [...subjects, { term: local(parameter), type: parameterType }], result),
      );
      return term === lambda ? lambda.filled : term;
    };
    const expectation = { type: expected, span, description: `the type of ${description}` };
    return withSkolems(cx, expectation, next, collector(specified?.[subjects.length]));
  };
  return from(written, total, [], whole);
}
