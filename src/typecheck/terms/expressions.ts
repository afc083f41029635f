import { ConstructorName, MAX_TUPLE, tupleName } from "../../core/builtin-names.ts";
import { applyAll, call as callSyntax, lambda, variableExpression, variablePattern } from "../../rename/generated.ts";
import { LibraryValue } from "../../rename/library-names.ts";
import { errorAt, refuse } from "../../support/diagnostic.ts";
import { bug } from "../../support/invariant.ts";
import type { Expression, ExpressionOf, Name } from "../../syntax/tree.ts";
import { call, letIn, matchOn, plainClause, truePattern, WILDCARD } from "../build-typed.ts";
import type { Context } from "../context.ts";
import { BOOL, listType, type Type } from "../type.ts";
import type { Placeholder, Typed } from "../typed.ts";
import { coerceTerm } from "../unify.ts";
import { checkApplication, invalidTerm } from "./applications.ts";
import { constructorExpression, freshName } from "./build-syntax.ts";
import { checkFunction, checkMatch, checkRightHandSide, infer } from "./clauses.ts";
import { checkLiteral } from "./literals.ts";
import { checkConstruction, checkUpdate } from "./records.ts";
import { expandComprehension, expandDo } from "./statements.ts";

function expandTuple(cx: Context, { elements, span }: ExpressionOf<"tuple">): Expression {
  if (elements.length > MAX_TUPLE) refuse(span, "large-tuple", `a tuple has at most ${MAX_TUPLE} elements`);
  const missing: Name[] = [];
  const args = elements.map((element) => {
    if (element) return element;
    const name = freshName(cx, span);
    missing.push(name);
    return variableExpression(name);
  });
  const tuple = applyAll(constructorExpression(tupleName(args.length), span), args, span);
  return missing.length > 0 ? lambda(missing.map(variablePattern), tuple, span) : tuple;
}

/** The operand is shared between the calls, as it would be in `flip`. */
function expandSection(cx: Context, { operator, operand, span }: ExpressionOf<"rightSection">): Expression {
  const left = freshName(cx, span);
  const section = (right: Expression): Expression =>
    lambda([variablePattern(left)], applyAll(operator, [variableExpression(left), right], span), span);
  if (operand.tag === "variable" || operand.tag === "literal" || operand.tag === "constructor") return section(operand);
  const right = freshName(cx, span);
  return applyAll(lambda([variablePattern(right)], section(variableExpression(right)), span), [operand], span);
}

function checkList(cx: Context, { elements, span }: ExpressionOf<"list">, expected: Type): Typed {
  const type = cx.unknown();
  const slot: Placeholder = { tag: "placeholder", filled: undefined };
  const term = coerceTerm(cx, slot, listType(type), expected, span);
  const cons = call({ tag: "constructor", name: ConstructorName.listCons }, [type]);
  slot.filled = elements
    .map((element) => checkExpression(cx, element, type))
    .reduceRight(
      (rest, element) => call(cons, [], [element, rest]),
      call({ tag: "constructor", name: ConstructorName.listNil }, [type]),
    );
  return term;
}

function checkNegation(cx: Context, { operand, span }: ExpressionOf<"negate">, type: Type): Typed {
  if (operand.tag === "literal" && operand.literal.tag === "integer" && operand.literal.value > 0n) {
    return checkLiteral(cx, { tag: "integer", value: -operand.literal.value }, type, span);
  }
  return checkExpression(cx, callSyntax(LibraryValue.negate, [operand], span), type);
}

export function checkExpression(cx: Context, expression: Expression, type: Type): Typed {
  const { span } = expression;
  cx.options.observe?.(expression, type);
  switch (expression.tag) {
    case "variable":
    case "constructor":
    case "implicitParameter":
    case "apply":
    case "typeApply":
    case "typed":
      return checkApplication(cx, expression, type);
    case "literal":
      return checkLiteral(cx, expression.literal, type, span);
    case "negate":
      return checkNegation(cx, expression, type);

    case "rightSection":
      return checkExpression(cx, expandSection(cx, expression), type);
    case "lambda":
      return checkFunction(
        cx,
        { clauses: expression.clauses, description: "this lambda", span },
        expression.arity,
        type,
      );
    case "let":
      return cx.scoped(() =>
        letIn(cx.recursion.bindings(cx, expression.bindings), checkExpression(cx, expression.body, type)),
      );
    case "if": {
      const condition = { term: checkExpression(cx, expression.condition, BOOL), type: BOOL };
      const whenTrue = plainClause([truePattern(span)], checkExpression(cx, expression.whenTrue, type), span);
      return matchOn(
        condition,
        [whenTrue, plainClause([WILDCARD], checkExpression(cx, expression.whenFalse, type), span)],
        type,
        span,
      );
    }
    case "multiWayIf":
      return checkRightHandSide(cx, { bodies: expression.bodies, where: undefined }, type, "this `if`", span);
    case "case":
      return checkMatch(
        cx,
        { clauses: expression.clauses, description: "this `case`", span },
        [infer(cx, expression.subject)],
        type,
      );
    case "do":
      return checkExpression(cx, expandDo(cx, expression), type);
    case "comprehension":
      return checkExpression(cx, expandComprehension(cx, expression), type);
    case "tuple":
      return checkExpression(cx, expandTuple(cx, expression), type);
    case "list":
      return checkList(cx, expression, type);
    case "record":
      return checkConstruction(cx, expression, type);
    case "update":
      return checkUpdate(cx, expression, type);
    case "hole":
      cx.lateReports.push((quote) =>
        errorAt(span, "typed-hole", `the hole \`${expression.text}\` needs a value of type ${quote(type)}`),
      );
      return invalidTerm(cx, type, span);
    case "type":
      // Where types may be arguments, the renamer takes an unknown name for a type variable.
      if (expression.type.tag === "variable" && !cx.typeScope.has(expression.type.name.text)) {
        refuse(span, "not-in-scope", `cannot find the variable \`${expression.type.name.text}\``, {
          label: "not in scope",
        });
      }
      return refuse(span, "type-application", "a type cannot stand where a value is expected");
    case "unavailable":
      return { tag: "failure", cause: "unsupported", message: expression.message, type, span };
    case "invalid":
      return invalidTerm(cx, type, span);
    default:
      return bug(`a ${expression.tag} survived renaming`);
  }
}
