// Rewrites `mdo`, `rec` and parallel and monad comprehensions into plain statements, before they are renamed.

import { joinSpans, type Span } from "../support/span.ts";
import type { Expression, ExpressionOf, Name, Statement } from "../syntax/tree.ts";
import { bindersOf, renameStatements, valueBindings } from "./clauses.ts";
import { applyAll, call, lambda, type Packed, packAll, packVariables, variableExpression } from "./generated.ts";
import { LibraryValue } from "./library-names.ts";
import { syntaxName } from "./overloading.ts";
import { patternBinders } from "./patterns.ts";
import type { Scope } from "./scope.ts";

function statementBinders(statement: Statement, scope: Scope): Name[] {
  switch (statement.tag) {
    case "expression":
      return [];
    case "bind":
      return patternBinders(statement.pattern, scope);
    case "let":
      return valueBindings(statement.bindings).flatMap((binding) => bindersOf(binding, scope));
    case "rec":
      return statement.statements.flatMap((inner) => statementBinders(inner, scope));
  }
}

function parsedCall(id: string, args: readonly Expression[], span: Span, scope: Scope, qualifier?: string): Expression {
  return applyAll(variableExpression(syntaxName(id, span, scope, qualifier)), args, span);
}

/** `rec ss` is `vs <- mfix (\ ~vs -> do { ss; return vs })`, where `ss` binds `vs`. */
export function expandRec(statement: Statement, scope: Scope, qualifier?: string): Statement {
  if (statement.tag !== "rec") return statement;
  const { span } = statement;
  const { pattern, expression } = packVariables(statementBinders(statement, scope), span);
  const returned = parsedCall(LibraryValue.return, [expression], span, scope, qualifier);
  const statements: Statement[] = [...statement.statements, { tag: "expression", expression: returned, span }];
  const body: Expression = { tag: "do", recursive: false, statements, qualifier, span };
  const knot = parsedCall(
    LibraryValue.mfix,
    [lambda([{ tag: "lazy", pattern, span }], body, span)],
    span,
    scope,
    qualifier,
  );
  return { tag: "bind", pattern, expression: knot, span };
}

/** `[e | x <- m, c]` is `do { x <- m; guard c; return e }`. */
export function monadComprehension(
  { element, statements, span }: ExpressionOf<"comprehension">,
  scope: Scope,
): ExpressionOf<"do"> {
  const action = (id: string, arg: Expression): Statement => ({
    tag: "expression",
    expression: parsedCall(id, [arg], arg.span, scope),
    span: arg.span,
  });
  const steps = statements.map((step) =>
    step.tag === "expression" ? action(LibraryValue.guard, step.expression) : step,
  );
  return { tag: "do", recursive: false, statements: [...steps, action(LibraryValue.return, element)], span };
}

/** Wraps in `rec` the shortest runs of an `mdo` block that hold each use of a variable before it is bound. */
export function segmentRecursive(statements: readonly Statement[], outer: Scope): Statement[] {
  const scope = outer.inner();
  const positions = new Map<string | undefined, number>();
  statements.forEach((statement, position) => {
    for (const name of statementBinders(statement, outer)) positions.set(scope.bind(name).id, position);
  });
  const { renamer } = scope;
  const furthestUse = (statement: Statement): number => {
    const trial = (): unknown => renameStatements([expandRec(statement, scope)], scope);
    const { uses } = renamer.silently(() => renamer.track(trial));
    return Math.max(-1, ...[...uses.locals].map((local) => positions.get(local.id) ?? -1));
  };
  const segments: Statement[] = [];
  let open: Statement[] = [];
  let end = -1;
  statements.forEach((statement, position) => {
    end = Math.max(end, furthestUse(statement));
    if (end < position) {
      segments.push(statement);
      return;
    }
    open.push(statement);
    if (end > position) return;
    segments.push({ tag: "rec", statements: open, span: joinSpans((open[0] ?? statement).span, statement.span) });
    open = [];
  });
  return segments;
}

/** `[e | as | bs]` is `[e | (us, vs) <- zip [us | as] [vs | bs]]`, where `as` binds `us` and `bs` binds `vs`. */
export function zipBranches(branches: readonly (readonly Statement[])[], span: Span, scope: Scope): Statement {
  const lists = branches.map((statements): Packed => {
    const binders = statements.flatMap((statement) => statementBinders(statement, scope));
    const latest = new Map(binders.map((name) => [name.text, name]));
    const { pattern, expression: element } = packVariables([...latest.values()], span);
    return { pattern, expression: { tag: "comprehension", element, statements, span } };
  });
  const zipped = lists.reduceRight((rest, list) => ({
    pattern: packAll([list, rest], span).pattern,
    expression: scope.has("MonadComprehensions")
      ? parsedCall(LibraryValue.mzip, [list.expression, rest.expression], span, scope)
      : call(LibraryValue.zip, [list.expression, rest.expression], span),
  }));
  return { tag: "bind", ...zipped, span };
}
