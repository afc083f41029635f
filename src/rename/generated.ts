// Builders of the syntax that rewrites produce. It is valid both before and after renaming.
import { ConstructorName, MAX_TUPLE } from "../core/builtin-names.ts";
import { type GlobalName, ownName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { Clause, Expression, Name, Pattern, RightHandSide } from "../syntax/tree.ts";

export function libraryName(id: GlobalName, span: Span): Name {
  return { text: ownName(id), id, span };
}

export const variablePattern = (name: Name): Pattern => ({ tag: "variable", name, span: name.span });

export const variableExpression = (name: Name): Expression => ({ tag: "variable", name, span: name.span });

export function applyAll(fn: Expression, args: readonly Expression[], span: Span): Expression {
  return args.reduce((applied, arg) => ({ tag: "apply", fn: applied, arg, span }), fn);
}

export function call(id: GlobalName, args: readonly Expression[], span: Span): Expression {
  return applyAll(variableExpression(libraryName(id, span)), args, span);
}

export function plainClause(patterns: readonly Pattern[], body: Expression, span: Span): Clause {
  const rhs: RightHandSide = { bodies: [{ guards: [], body }], where: undefined };
  return { patterns, rhs, span };
}

export function lambda(patterns: readonly Pattern[], body: Expression, span: Span): Expression {
  return { tag: "lambda", arity: patterns.length, clauses: [plainClause(patterns, body, span)], span };
}

/** Any number of variables as one value, and the pattern that takes it apart again. */
export interface Packed {
  readonly expression: Expression;
  readonly pattern: Pattern;
}

export function packAll(parts: readonly Packed[], span: Span): Packed {
  const [first] = parts;
  if (!first) {
    const name = libraryName(ConstructorName.unit, span);
    return { expression: { tag: "constructor", name, span }, pattern: { tag: "constructor", name, args: [], span } };
  }
  if (parts.length === 1) return first;
  const split = MAX_TUPLE - 1;
  const elements = parts.length > MAX_TUPLE ? [...parts.slice(0, split), packAll(parts.slice(split), span)] : parts;
  return {
    expression: { tag: "tuple", elements: elements.map((part) => part.expression), span },
    pattern: { tag: "tuple", elements: elements.map((part) => part.pattern), span },
  };
}

export function packVariables(names: readonly Name[], span: Span): Packed {
  const parts = names.map((name) => ({ expression: variableExpression(name), pattern: variablePattern(name) }));
  return packAll(parts, span);
}
