// Clauses, guards, statements and blocks of bindings, which all hold each other.
import type {
  Bindings,
  Clause,
  GuardedBody,
  Name,
  RightHandSide,
  Signature,
  Statement,
  ValueBinding,
} from "../syntax/tree.ts";
import { type AnalysedBinding, groupBindings } from "./dependencies.ts";
import { resolveBeside } from "./lookup.ts";
import { implicitBuilder, type PatternSynonym } from "./pattern-synonyms.ts";
import { patternBinders, renamePattern } from "./patterns.ts";
import { idOf, UNRESOLVED, withId } from "./renamed.ts";
import type { Scope } from "./scope.ts";
import { renameType } from "./types.ts";

/** The names that a block binds, by their text. */
export type Binders = ReadonlyMap<string, { readonly id: string }>;

export function renameClause(clause: Clause, outer: Scope): Clause {
  const scope = outer.inner();
  const patterns = clause.patterns.map((pattern) => renamePattern(pattern, scope));
  const abstractions = clause.abstractions?.map((each) => ({ ...each, written: renameType(each.written, scope) }));
  return { abstractions, patterns, rhs: renameRightHandSide(clause.rhs, scope), span: clause.span };
}

/** Without arguments, a second equation is a second definition. It is reported and left out. */
export function renameEquations(name: Name, clauses: readonly Clause[], scope: Scope): Clause[] {
  return clauses.flatMap((clause, index) => {
    if (index === 0 || clause.patterns.length > 0) return [renameClause(clause, scope)];
    scope.renamer.duplicate({ ...name, span: clause.span }, name.span);
    return [];
  });
}

function renameRightHandSide(rhs: RightHandSide, outer: Scope): RightHandSide {
  const { bindings, scope } = rhs.where ? renameLocalBindings(rhs.where, outer) : { bindings: undefined, scope: outer };
  return { bodies: rhs.bodies.map((body) => renameGuardedBody(body, scope)), where: bindings };
}

export function renameGuardedBody({ guards, body }: GuardedBody, outer: Scope): GuardedBody {
  const { statements, scope } = renameStatements(guards, outer);
  return { guards: statements, body: scope.expression(body) };
}

/** Gives the scope after the statement, which is `outer` itself if it binds nothing. */
export function renameStatement(statement: Statement, outer: Scope): { statement: Statement; scope: Scope } {
  switch (statement.tag) {
    case "expression":
      return { statement: { ...statement, expression: outer.expression(statement.expression) }, scope: outer };
    case "bind": {
      const expression = outer.expression(statement.expression);
      const scope = outer.inner();
      return { statement: { ...statement, expression, pattern: renamePattern(statement.pattern, scope) }, scope };
    }
    case "let": {
      const { bindings, scope } = renameLocalBindings(statement.bindings, outer);
      return { statement: { ...statement, bindings }, scope };
    }
    case "rec": {
      const { span } = statement;
      outer.renamer.error(span, "misplaced-statement", "`rec` can stand only in a `do` block");
      outer.renamer.mayLackNames = true;
      return { statement: { tag: "expression", expression: { tag: "invalid", span }, span }, scope: outer };
    }
  }
}

export function renameStatements(
  parsed: readonly Statement[],
  outer: Scope,
): { statements: Statement[]; scope: Scope } {
  let scope = outer;
  const statements = parsed.map((statement) => {
    const renamed = renameStatement(statement, scope);
    scope = renamed.scope;
    return renamed.statement;
  });
  return { statements, scope };
}

export function valueBindings(bindings: Bindings): ValueBinding[] {
  return bindings.groups.flatMap((group) => group.bindings);
}

/** The names that a parsed binding defines. */
export function bindersOf(binding: ValueBinding, scope: Scope): Name[] {
  if (binding.tag === "pattern") return patternBinders(binding.pattern, scope);
  return binding.tag === "function" ? [binding.name] : [binding.name, ...(binding.fields ?? [])];
}

export function renameLocalBindings(parsed: Bindings, outer: Scope): { bindings: Bindings; scope: Scope } {
  const scope = outer.inner();
  const declared = new Map(parsed.fixities.map(({ name, ...fixity }) => [name.text, fixity]));
  for (const binding of valueBindings(parsed)) {
    if (binding.tag === "patternSynonym") {
      scope.renamer.error(binding.span, "misplaced-declaration", "a pattern synonym must be declared at the top level");
    }
    for (const name of bindersOf(binding, scope)) scope.bind(name, declared.get(name.text));
  }
  const beside = (name: Name, what: string): Name => resolveBeside(name, what, scope.locals, scope);
  const bindings = {
    ...renameBlock(parsed, scope.locals, scope),
    fixities: parsed.fixities.map((fixity) => ({ ...fixity, name: beside(fixity.name, "a fixity") })),
    opaque: parsed.opaque.map((name) => beside(name, "a pragma")),
    implicit: parsed.implicit.map(({ name, expression }) => ({ name, expression: outer.expression(expression) })),
  };
  return { bindings, scope };
}

/** Renames the definitions and signatures of a block whose `binders` are already in scope. */
export function renameBlock(parsed: Bindings, binders: Binders, scope: Scope): Pick<Bindings, "groups" | "signatures"> {
  const signatures = renameSignatures(parsed.signatures, scope, (name) =>
    resolveBeside(name, "a type signature", binders, scope),
  );
  const defined = new Set<string>();
  const analysed = valueBindings(parsed).flatMap((binding): AnalysedBinding[] => {
    const defines: string[] = [];
    const bind = (name: Name): Name => {
      const bound = withId(name, binders.get(name.text)?.id);
      defines.push(idOf(bound));
      return bound;
    };
    const { result, uses } = scope.renamer.track(() => renameBinding(binding, bind, scope));
    // A second definition has been reported. The first one stands.
    if (defines.some((id) => id === UNRESOLVED || defined.has(id))) return [];
    for (const id of defines) defined.add(id);
    return [{ binding: result, defines, uses }];
  });
  return { groups: groupBindings(analysed, new Set(signatures.map(({ name }) => idOf(name)))), signatures };
}

/** Leaves out those that name nothing, and those that repeat one. */
export function renameSignatures(
  parsed: readonly Signature[],
  scope: Scope,
  resolve: (name: Name) => Name,
): Signature[] {
  const seen = new Map<string, Name>();
  return parsed.flatMap((signature) => {
    const name = resolve(signature.name);
    const type = renameType(signature.type, scope);
    const key = `${signature.sort} ${name.text}`;
    const earlier = seen.get(key);
    if (earlier) scope.renamer.duplicate(name, earlier.span, "is given a type");
    else seen.set(key, name);
    return earlier || name.id === UNRESOLVED ? [] : [{ ...signature, name, type }];
  });
}

function renameBinding(binding: ValueBinding, bind: (name: Name) => Name, scope: Scope): ValueBinding {
  switch (binding.tag) {
    case "function":
      return { ...binding, name: bind(binding.name), clauses: renameEquations(binding.name, binding.clauses, scope) };
    case "pattern": {
      const pattern = renamePattern(binding.pattern, scope, bind);
      return { ...binding, pattern, rhs: renameRightHandSide(binding.rhs, scope) };
    }
    case "patternSynonym":
      return { ...renameSynonym(binding, scope), name: bind(binding.name), fields: binding.fields?.map(bind) };
  }
}

function renameSynonym(synonym: PatternSynonym, outer: Scope): PatternSynonym {
  const scope = outer.inner();
  const pattern = renamePattern(synonym.pattern, scope);
  const parameters = synonym.parameters.map((name) => {
    const local = scope.locals.get(name.text);
    if (!local) {
      const message = `the pattern of \`${synonym.name.text}\` does not bind its parameter \`${name.text}\``;
      scope.renamer.error(name.span, "not-in-scope", message);
    }
    return withId(name, local?.id);
  });
  const written = synonym.builder === "implicit" ? [implicitBuilder(synonym, outer)] : synonym.builder;
  const builder = written === "none" ? written : renameEquations(synonym.name, written, outer);
  return { ...synonym, pattern, parameters, builder };
}
