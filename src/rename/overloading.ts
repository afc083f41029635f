// The extensions that change what ordinary syntax stands for: `RebindableSyntax`, `OverloadedLists`,
// `MonadComprehensions` and `QualifiedDo`. All that these functions take and give is renamed, unless they say otherwise.
import { ConstructorName, TypeName } from "../core/builtin-names.ts";
import { type GlobalName, ownName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { DoOperators, Expression, ExpressionOf, Literal, Name, Pattern, PatternOf } from "../syntax/tree.ts";
import { applyAll, libraryName, variableExpression } from "./generated.ts";
import { LibraryValue } from "./library-names.ts";
import { isValueInScope } from "./lookup.ts";
import type { Scope } from "./scope.ts";

const RATIONAL = "GHC.Real.Rational";
const STRING = "GHC.Types.String";

/** The parsed name by which syntax calls a function: the library's own, or whichever is in scope. */
export function syntaxName(id: GlobalName, span: Span, scope: Scope, qualifier?: string): Name {
  if (qualifier !== undefined) return { text: ownName(id), qualifier, span };
  return scope.has("RebindableSyntax") ? { text: ownName(id), span } : libraryName(id, span);
}

export function syntaxCall(id: GlobalName, args: readonly Expression[], span: Span, scope: Scope): Expression {
  return applyAll(scope.expression(variableExpression(syntaxName(id, span, scope))), args, span);
}

/** Whether the syntax that stands for this function means something else here. */
function isRebound(id: GlobalName, span: Span, scope: Scope): boolean {
  if (!scope.has("RebindableSyntax")) return false;
  const meant = syntaxCall(id, [], span, scope);
  return meant.tag !== "variable" || meant.name.id !== id;
}

function annotated(expression: Expression, type: GlobalName): Expression {
  const { span } = expression;
  const name = libraryName(type, span);
  return { tag: "typed", expression, type: { tag: "constructor", name, promoted: false, span }, span };
}

/** The function that gives an overloaded literal its type, and the type of what it takes. */
function conversion(literal: Literal, scope: Scope): readonly [GlobalName, GlobalName] | undefined {
  if (literal.tag === "integer") return [LibraryValue.fromInteger, TypeName.integer];
  if (literal.tag === "rational") return [LibraryValue.fromRational, RATIONAL];
  const isOverloaded = literal.tag === "string" && scope.has("OverloadedStrings");
  return isOverloaded ? [LibraryValue.fromString, STRING] : undefined;
}

export function literalExpression(expression: ExpressionOf<"literal">, scope: Scope): Expression {
  const { literal, span } = expression;
  const found = scope.has("RebindableSyntax") ? conversion(literal, scope) : undefined;
  if (!found || !isRebound(found[0], span, scope)) return expression;
  return syntaxCall(found[0], [annotated(expression, found[1])], span, scope);
}

export function negation(operand: Expression, span: Span, scope: Scope): Expression {
  if (!isRebound(LibraryValue.negate, span, scope)) return { tag: "negate", operand, span };
  return syntaxCall(LibraryValue.negate, [operand], span, scope);
}

export function literalPattern(pattern: PatternOf<"literal">, scope: Scope): Pattern {
  const { literal, span } = pattern;
  if (!scope.has("RebindableSyntax") || !conversion(literal, scope)) return pattern;
  const isNegative = literal.tag === "integer" && literal.value < 0n;
  const magnitude = isNegative ? { ...literal, value: -literal.value } : literal;
  const written = literalExpression({ tag: "literal", literal: magnitude, span }, scope);
  const operand = isNegative ? negation(written, span, scope) : written;
  const operator = syntaxCall(LibraryValue.equals, [], span, scope);
  const matched: Pattern = { tag: "constructor", name: libraryName(ConstructorName.true, span), args: [], span };
  return { tag: "view", view: { tag: "rightSection", operator, operand, span }, pattern: matched, span };
}

export function conditional(expression: ExpressionOf<"if">, scope: Scope): Expression {
  if (!scope.has("RebindableSyntax")) return expression;
  const { condition, whenTrue, whenFalse, span } = expression;
  return applyAll(
    scope.expression(variableExpression({ text: "ifThenElse", span })),
    [condition, whenTrue, whenFalse],
    span,
  );
}

export function labelExpression({ text: value, span }: ExpressionOf<"label">, scope: Scope): Expression {
  const fn = syntaxCall(LibraryValue.fromLabel, [], span, scope);
  return { tag: "typeApply", fn, type: { tag: "symbol", value, span }, span };
}

export function listExpression(list: ExpressionOf<"list">, scope: Scope): Expression {
  if (!scope.has("OverloadedLists")) return list;
  const { elements, span } = list;
  const length: Expression = { tag: "literal", literal: { tag: "integer", value: BigInt(elements.length) }, span };
  return syntaxCall(LibraryValue.fromListN, [length, list], span, scope);
}

export function listPattern(pattern: PatternOf<"list">, scope: Scope): Pattern {
  if (!scope.has("OverloadedLists")) return pattern;
  const { span } = pattern;
  return { tag: "view", view: syntaxCall(LibraryValue.toList, [], span, scope), pattern, span };
}

/** Takes the parsed block. Nothing where it means the library's operators. One that is not in scope may not be needed. */
export function doOperators({ qualifier, span }: ExpressionOf<"do">, scope: Scope): DoOperators | undefined {
  if (qualifier === undefined && !scope.has("RebindableSyntax")) return undefined;
  const operator = (id: GlobalName): Expression | undefined => {
    const name = syntaxName(id, span, scope, qualifier);
    const isKnown =
      qualifier === undefined
        ? isValueInScope(name, scope)
        : scope.globals.lookup("value", name.text, qualifier).length > 0;
    return isKnown ? scope.expression(variableExpression(name)) : undefined;
  };
  return {
    bind: operator(LibraryValue.bind),
    sequence: operator(LibraryValue.sequence),
    fail: operator(LibraryValue.fail),
  };
}
