import { isOperator } from "../support/names.ts";
import { joinSpans, type Span } from "../support/span.ts";
import type { Expression, ExpressionOf, TypeSyntax } from "../syntax/tree.ts";
import { renameApplicativeDo } from "./applicative-do.ts";
import { renameClause, renameGuardedBody, renameLocalBindings, renameStatements } from "./clauses.ts";
import { type Operator, type Placed, reportClash, resolveChain, tighter } from "./fixity.ts";
import { applyAll, variableExpression } from "./generated.ts";
import { LibraryValue } from "./library-names.ts";
import { isValueInScope, mention, resolveGlobal, resolveValue } from "./lookup.ts";
import {
  conditional,
  doOperators,
  labelExpression,
  listExpression,
  literalExpression,
  negation,
  syntaxCall,
} from "./overloading.ts";
import { constructorFields, type Field, fieldOfType, updatedFields } from "./records.ts";
import { UNRESOLVED } from "./renamed.ts";
import type { Scope } from "./scope.ts";
import { expandRec, monadComprehension, segmentRecursive, zipBranches } from "./statement-rewrites.ts";
import { renameType } from "./types.ts";

const invalid = (span: Span): Expression => ({ tag: "invalid", span });

export function renameExpression(expression: Expression, scope: Scope): Expression {
  const inner = (part: Expression): Expression => renameExpression(part, scope);
  const { span } = expression;
  switch (expression.tag) {
    case "variable":
    case "constructor":
      return renameOccurrence(expression, scope).expression;
    case "literal":
      return literalExpression(expression, scope);
    case "label":
      return labelExpression(expression, scope);
    case "implicitParameter":
    case "hole":
    case "invalid":
    case "unavailable":
      return expression;
    case "apply": {
      const arg = inner(expression.arg);
      return { tag: "apply", fn: selectorFor(expression.fn, arg, scope) ?? inner(expression.fn), arg, span };
    }
    case "typeApply":
      return { ...expression, fn: inner(expression.fn), type: renameType(expression.type, scope) };
    case "type":
      return { ...expression, type: renameType(expression.type, scope) };
    case "negate":
      return negation(inner(expression.operand), span, scope);
    case "parenthesised":
      return { ...inner(expression.expression), span };
    case "chain":
      return renameChain(expression, scope).tree;
    case "leftSection":
    case "rightSection":
      return renameSection(expression, scope);
    case "lambda":
      return { ...expression, clauses: expression.clauses.map((clause) => renameClause(clause, scope)) };
    case "let": {
      const renamed = renameLocalBindings(expression.bindings, scope);
      return { ...expression, bindings: renamed.bindings, body: renameExpression(expression.body, renamed.scope) };
    }
    case "if": {
      const { condition, whenTrue, whenFalse } = expression;
      const parts = { condition: inner(condition), whenTrue: inner(whenTrue), whenFalse: inner(whenFalse) };
      return conditional({ ...expression, ...parts }, scope);
    }
    case "multiWayIf":
      return { ...expression, bodies: expression.bodies.map((body) => renameGuardedBody(body, scope)) };
    case "case": {
      const subject = inner(expression.subject);
      return { ...expression, subject, clauses: expression.clauses.map((clause) => renameClause(clause, scope)) };
    }
    case "do":
      return renameDo(expression, scope);
    case "tuple":
      return { ...expression, elements: expression.elements.map((element) => element && inner(element)) };
    case "list":
      return listExpression({ ...expression, elements: expression.elements.map(inner) }, scope);
    case "range":
      return renameRange(expression, scope);
    case "comprehension": {
      if (scope.has("MonadComprehensions")) return renameDo(monadComprehension(expression, scope), scope);
      const { statements, scope: last } = renameStatements(expression.statements, scope);
      return { ...expression, statements, element: renameExpression(expression.element, last) };
    }
    case "parallelComprehension": {
      const statements = [zipBranches(expression.branches, span, scope)];
      return inner({ tag: "comprehension", element: expression.element, statements, span });
    }
    case "record": {
      const { name, entity } = resolveGlobal(expression.name, "value", scope);
      const isBound = (text: string): boolean => scope.find(text) !== undefined;
      const fields = renameFields(constructorFields(entity, expression, scope, variableExpression, isBound), scope);
      return fields && name.id !== UNRESOLVED ? { ...expression, name, fields, wildcard: undefined } : invalid(span);
    }
    case "update":
      return renameUpdate(expression, undefined, scope);
    case "typed": {
      const type = renameType(expression.type, scope);
      const subject = expression.expression;
      const renamed = subject.tag === "update" ? renameUpdate(subject, type, scope) : inner(subject);
      return { ...expression, expression: renamed, type };
    }
    case "nameQuote":
    case "quote":
      return scope.renamer.setup.templates.quote(expression, scope) ?? invalid(span);
    case "splice":
    case "quasiQuote":
      return scope.renamer.setup.templates.expression(expression, scope) ?? invalid(span);
  }
}

function renameOccurrence(written: Expression, scope: Scope): Placed & { readonly expression: Expression } {
  const { span } = written;
  if (written.tag !== "variable" && written.tag !== "constructor") {
    return { expression: renameExpression(written, scope), text: "_", span, fixity: undefined };
  }
  const { text, qualifier, id } = written.name;
  if (text.startsWith("_") && qualifier === undefined && id === undefined && !isValueInScope(written.name, scope)) {
    return { expression: { tag: "hole", text, span }, text, span, fixity: undefined };
  }
  if (scope.has("RequiredTypeArguments") && id === undefined && !isValueInScope(written.name, scope)) {
    const isType = scope.globals.lookup("type", text, qualifier).length > 0;
    const { name } = written;
    const type: TypeSyntax = isType
      ? { tag: "constructor", name, promoted: false, span }
      : { tag: "variable", name, span };
    if (isType || (written.tag === "variable" && qualifier === undefined && !isOperator(text))) {
      return { expression: { tag: "type", type: renameType(type, scope), span }, text, span, fixity: undefined };
    }
  }
  const { name, fixity } = resolveValue(written.name, scope);
  return { expression: name.id === UNRESOLVED ? invalid(span) : { tag: written.tag, name, span }, text, span, fixity };
}

/** In `field (r :: T)`, the signature picks among the fields of that name. */
function selectorFor(fn: Expression, arg: Expression, scope: Scope): Expression | undefined {
  if (arg.tag !== "typed" || fn.tag !== "variable" || scope.find(fn.name.text)) return undefined;
  const entity = fieldOfType(fn.name, arg.type, scope);
  return entity && { ...fn, name: mention(fn.name, entity, scope).name };
}

function renameChain(expression: Expression, scope: Scope): { tree: Expression; root: Placed | undefined } {
  const operand = (part: Expression): Expression => renameExpression(part, scope);
  if (expression.tag !== "chain") return { tree: operand(expression), root: undefined };
  const operator = (written: Expression): Operator<Expression> => {
    const { expression: fn, ...placed } = renameOccurrence(written, scope);
    const combine = (left: Expression, right: Expression): Expression =>
      applyAll(applyAll(fn, [left], joinSpans(left.span, fn.span)), [right], joinSpans(left.span, right.span));
    return { ...placed, combine };
  };
  const negate = (negated: Expression, minus: Span): Expression =>
    negation(negated, joinSpans(minus, negated.span), scope);
  return resolveChain(expression.items, { operand, operator, negate }, scope.renamer);
}

function renameSection(section: ExpressionOf<"leftSection" | "rightSection">, scope: Scope): Expression {
  const { tree: operand, root } = renameChain(section.operand, scope);
  const operator = renameOccurrence(section.operator, scope);
  if (section.tag === "leftSection") {
    if (root && tighter(root, operator) !== "left") reportClash(root, operator, scope.renamer);
    return applyAll(operator.expression, [operand], section.span);
  }
  if (root && tighter(operator, root) !== "right") reportClash(operator, root, scope.renamer);
  return { ...section, operator: operator.expression, operand };
}

function renameDo(block: ExpressionOf<"do">, scope: Scope): Expression {
  const segments = block.recursive ? segmentRecursive(block.statements, scope) : block.statements;
  const plain = segments.map((statement) => expandRec(statement, scope, block.qualifier));
  const operators = doOperators(block, scope);
  if (scope.has("ApplicativeDo") && !operators) return renameApplicativeDo(plain, block.span, scope);
  return { ...block, recursive: false, operators, statements: renameStatements(plain, scope).statements };
}

function renameRange({ from, next, to, span }: ExpressionOf<"range">, scope: Scope): Expression {
  const bounded = next ? LibraryValue.enumFromThenTo : LibraryValue.enumFromTo;
  const endless = next ? LibraryValue.enumFromThen : LibraryValue.enumFrom;
  const args = [from, next, to].flatMap((part) => (part ? [renameExpression(part, scope)] : []));
  const list = syntaxCall(to ? bounded : endless, args, span, scope);
  return scope.has("OverloadedLists") ? syntaxCall(LibraryValue.fromList, [list], span, scope) : list;
}

/** Nothing if a label is unknown. */
function renameFields(fields: readonly Field<Expression>[], scope: Scope): Field<Expression>[] | undefined {
  const renamed = fields.map(({ name, value }) => ({ name, value: renameExpression(value, scope) }));
  return renamed.every(({ name }) => name.id !== UNRESOLVED) ? renamed : undefined;
}

function renameUpdate(update: ExpressionOf<"update">, type: TypeSyntax | undefined, scope: Scope): Expression {
  const record = renameExpression(update.record, scope);
  const known = record.tag === "typed" ? record.type : type;
  const fields = renameFields(updatedFields(update, known, scope, variableExpression), scope);
  return fields ? { ...update, record, fields, wildcard: undefined } : invalid(update.span);
}
