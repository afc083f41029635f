// `do` blocks and list comprehensions, as the calls that they stand for.
import { ConstructorName } from "../../core/builtin-names.ts";
import { applyAll, call, lambda, plainClause, variableExpression, variablePattern } from "../../rename/generated.ts";
import { LibraryValue } from "../../rename/library-names.ts";
import { idOf } from "../../rename/renamed.ts";
import { refuse } from "../../support/diagnostic.ts";
import { bug } from "../../support/invariant.ts";
import { ownName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import type { DoOperators, Expression, ExpressionOf, Pattern, Statement } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { constructorExpression, freshName, subpatterns } from "./build-syntax.ts";

function canFail(cx: Context, pattern: Pattern): boolean {
  if (pattern.tag === "lazy") return false;
  if (pattern.tag === "literal" || pattern.tag === "list") return true;
  if (pattern.tag === "constructor" || pattern.tag === "record") {
    const info = cx.env.dataConstructor(idOf(pattern.name));
    if (info && cx.env.typeOfSort("data", info.typeName)?.constructors.length !== 1) return true;
  }
  return subpatterns(pattern).some((inner) => canFail(cx, inner));
}

/** `\pattern -> body`, or `fallback` for a value that the pattern does not take. */
function matching(cx: Context, pattern: Pattern, body: Expression, fallback: () => Expression, span: Span): Expression {
  if (!canFail(cx, pattern)) return lambda([pattern], body, span);
  const clauses = [plainClause([pattern], body, span), plainClause([{ tag: "wildcard", span }], fallback(), span)];
  return { tag: "lambda", arity: 1, clauses, span };
}

export function expandDo(cx: Context, { statements, operators }: ExpressionOf<"do">): Expression {
  const use = (operator: keyof DoOperators, args: readonly Expression[], span: Span): Expression => {
    if (!operators) return call(LibraryValue[operator], args, span);
    const message = `this statement needs \`${ownName(LibraryValue[operator])}\`, which is not in scope`;
    return applyAll(operators[operator] ?? refuse(span, "not-in-scope", message), args, span);
  };
  const last = statements.at(-1);
  if (last?.tag !== "expression") bug("a `do` block ends in an expression");
  return statements.slice(0, -1).reduceRight((rest, statement): Expression => {
    const { span } = statement;
    switch (statement.tag) {
      case "expression":
        return use("sequence", [statement.expression, rest], span);
      case "let":
        return { tag: "let", bindings: statement.bindings, body: rest, span };
      case "bind": {
        const value = `Pattern match failure in do expression at line ${span.line}`;
        const text: Expression = { tag: "literal", literal: { tag: "string", value }, span };
        const next = matching(cx, statement.pattern, rest, () => use("fail", [text], span), span);
        return use("bind", [statement.expression, next], span);
      }
      default:
        return bug("a `rec` survived renaming");
    }
  }, last.expression);
}

export function expandComprehension(
  cx: Context,
  { element, statements, span }: ExpressionOf<"comprehension">,
): Expression {
  const onto = ([statement, ...later]: readonly Statement[], tail: Expression): Expression => {
    switch (statement?.tag) {
      case undefined:
        return applyAll(constructorExpression(ConstructorName.listCons, span), [element, tail], span);
      case "expression":
        return { tag: "if", condition: statement.expression, whenTrue: onto(later, tail), whenFalse: tail, span };
      case "let":
        return { tag: "let", bindings: statement.bindings, body: onto(later, tail), span };
      case "bind": {
        const [item, rest] = [freshName(cx, span), freshName(cx, span)];
        const others = variableExpression(rest);
        const take = matching(cx, statement.pattern, onto(later, others), () => others, span);
        const body: Expression = {
          tag: "case",
          subject: variableExpression(item),
          clauses: take.tag === "lambda" ? take.clauses : [],
          span,
        };
        return call(
          LibraryValue.foldr,
          [lambda([item, rest].map(variablePattern), body, span), tail, statement.expression],
          span,
        );
      }
      default:
        return bug("a `rec` survived renaming");
    }
  };
  return onto(statements, constructorExpression(ConstructorName.listNil, span));
}
