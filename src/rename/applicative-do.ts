// `ApplicativeDo`. A block that needs `>>=` anywhere needs a monad, and there both readings mean the same. So only a
// block that can do wholly without it is rewritten: `do { x <- a; y <- b; pure e }` is `fmap (\x y -> e) a <*> b`.
import type { Span } from "../support/span.ts";
import type { Expression, Pattern, Statement } from "../syntax/tree.ts";
import { renameStatement } from "./clauses.ts";
import { call, lambda } from "./generated.ts";
import { LibraryValue } from "./library-names.ts";
import type { Local, Scope } from "./scope.ts";

interface Step {
  readonly statement: Statement;
  /** It uses the result of an earlier action, directly or through a `let`. */
  readonly dependent: boolean;
}

export function renameApplicativeDo(parsed: readonly Statement[], span: Span, outer: Scope): Expression {
  const results = new Set<Local>();
  let scope = outer;
  const steps = parsed.map((written): Step => {
    const { result, uses } = scope.renamer.track(() => renameStatement(written, scope));
    const dependent = [...uses.locals].some((local) => results.has(local));
    if (written.tag === "bind" || (written.tag === "let" && dependent)) {
      for (const local of result.scope.locals.values()) results.add(local);
    }
    scope = result.scope;
    return { statement: result.statement, dependent };
  });
  const statements = steps.map((step) => step.statement);
  return applicativeForm(steps, span) ?? { tag: "do", recursive: false, statements, span };
}

function applicativeForm(steps: readonly Step[], span: Span): Expression | undefined {
  const last = steps.at(-1)?.statement;
  const returned = last?.tag === "expression" ? returnedValue(last.expression) : undefined;
  const before = steps.slice(0, -1);
  if (!returned || !before.every(isApplicative)) return undefined;
  const actions = before.flatMap(({ statement }): { pattern: Pattern; expression: Expression }[] => {
    if (statement.tag === "bind") return [statement];
    if (statement.tag !== "expression") return [];
    return [{ pattern: { tag: "wildcard", span: statement.span }, expression: statement.expression }];
  });
  const underLets = (dependent: boolean, inner: Expression): Expression =>
    before.reduceRight<Expression>((body, { statement, ...step }) => {
      const belongs = statement.tag === "let" && step.dependent === dependent;
      return belongs ? { tag: "let", bindings: statement.bindings, body, span } : body;
    }, inner);
  const [first, ...rest] = actions;
  if (!first) return underLets(false, call(LibraryValue.pure, [returned], span));
  const patterns = actions.map((action) => action.pattern);
  const combine = lambda(patterns, underLets(true, returned), span);
  const mapped = call(LibraryValue.fmap, [combine, first.expression], span);
  const applied = rest.reduce((fn, action) => call(LibraryValue.ap, [fn, action.expression], span), mapped);
  return underLets(false, applied);
}

function isApplicative({ statement, dependent }: Step): boolean {
  // An implicit parameter is found by name, so its binding cannot move.
  if (statement.tag === "let") return statement.bindings.implicit.length === 0;
  return !dependent && (statement.tag !== "bind" || cannotFail(statement.pattern));
}

function cannotFail(pattern: Pattern): boolean {
  if (pattern.tag === "tuple") return pattern.elements.every(cannotFail);
  if (pattern.tag === "as" || pattern.tag === "strict" || pattern.tag === "typed") return cannotFail(pattern.pattern);
  return pattern.tag === "variable" || pattern.tag === "wildcard" || pattern.tag === "lazy";
}

/** The `e` of `pure e`, `return e` or `pure $ e`. */
function returnedValue(expression: Expression): Expression | undefined {
  if (expression.tag !== "apply") return undefined;
  const { fn, arg } = expression;
  const head = fn.tag === "apply" && isVariable(fn.fn, LibraryValue.dollar) ? fn.arg : fn;
  return isVariable(head, LibraryValue.pure) || isVariable(head, LibraryValue.return) ? arg : undefined;
}

function isVariable(expression: Expression, id: string): boolean {
  return expression.tag === "variable" && expression.name.id === id;
}
