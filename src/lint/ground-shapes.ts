// Finds the coercions whose shapes are wrong at every instantiation, in code that no top entity needs to reach.
import { compare, type GroundType, GroundTypes, isStuck, type TypeScope } from "../core/ground-types.ts";
import type { Definition, Program } from "../core/program.ts";
import type { Term, TermOf } from "../core/term.ts";
import type { Diagnostic } from "../support/diagnostic.ts";
import { nth } from "../support/invariant.ts";
import { isEvidence, isMisshapen, judge, pairFields } from "./ground.ts";
import { type Coercion, misshapenEvidence, partsOfType, unsoundCoercion } from "./ground-findings.ts";

/** A recursive type that changes with each layer is followed no further. */
const MAX_DEPTH = 16;

function addSubterms(term: Term, found: Term[]): void {
  switch (term.tag) {
    case "apply":
      found.push(term.fn);
      for (const arg of term.args) found.push(arg);
      return;
    case "typeApply":
      found.push(term.fn);
      return;
    case "let":
      for (const binding of term.bindings) found.push(binding.term);
      found.push(term.body);
      return;
    case "lambda":
    case "typeLambda":
    case "obligation":
      found.push(term.body);
      return;
    case "case":
      found.push(term.subject);
      for (const { body } of term.alternatives) found.push(body);
      if (term.fallback) found.push(term.fallback);
      return;
    case "cast":
      found.push(term.term);
      return;
    case "local":
    case "global":
    case "literal":
    case "constructor":
    case "primitive":
    case "failure":
      return;
  }
}

/** Every variable stands for a type of its own, of which nothing is known. */
function openScope(types: GroundTypes, cast: TermOf<"cast">): TypeScope {
  const names = new Map<number, string>();
  for (const part of [cast.from, cast.to].flatMap(partsOfType))
    if (part.tag === "variable") names.set(part.id, part.name);
  const variables = new Map<number, GroundType>();
  return {
    lookupType(id: number): GroundType {
      const variable = variables.get(id) ?? types.opaque(names.get(id) ?? "a");
      variables.set(id, variable);
      return variable;
    },
  };
}

/** Only what is certain counts: a field may never be used, and a constructor never reached. */
function findFault(coercion: Coercion, source: GroundType, target: GroundType, depth: number): Diagnostic | undefined {
  const { types } = coercion;
  const [from, to] = [types.unwrap(source), types.unwrap(target)];
  if (isStuck(from) || isStuck(to) || depth > MAX_DEPTH) return undefined;
  if (isMisshapen(types, from, to)) return misshapenEvidence(coercion, from, to, "error");
  const within = (a: GroundType, b: GroundType): Diagnostic | undefined => findFault(coercion, a, b, depth + 1);
  const verdict = judge(types, from, to);
  if (verdict.tag === "unsound") {
    return compare(from, to) === "apart" && !mayAgree(from, to) ? unsoundCoercion(coercion, verdict.fault) : undefined;
  }
  if (verdict.tag === "function") {
    return within(nth(from.args, 1), nth(to.args, 1)) ?? within(nth(to.args, 0), nth(from.args, 0));
  }
  const declaration = types.declaration(from);
  if (verdict.tag !== "data" || (declaration?.tag !== "data" && declaration?.tag !== "class")) return undefined;
  const [variant, other] = declaration.constructors;
  if (!variant || other) return undefined;
  const hidden = variant.existentials.map((binder) => types.opaque(binder.name));
  const paired = pairFields(types, from, to, variant, hidden);
  if ("reason" in paired) return unsoundCoercion(coercion, paired);
  for (const field of paired.fields) {
    const finding = isEvidence(types, field.to) ? within(field.from, field.to) : undefined;
    if (finding) return finding;
  }
  return undefined;
}

/** Two vectors whose elements differ may still be of one length. */
function mayAgree(from: GroundType, to: GroundType): boolean {
  const [a, b] = [from.args[0], to.args[0]];
  return from.name === to.name && a !== undefined && b !== undefined && compare(a, b) !== "apart";
}

export function lintCoercions(
  program: Program,
  definitions: readonly Definition[],
  severity: Diagnostic["severity"],
): Diagnostic[] {
  const types = new GroundTypes(program);
  const findings: Diagnostic[] = [];
  const waiting = definitions.map((definition) => definition.body);
  for (let term = waiting.pop(); term; term = waiting.pop()) {
    addSubterms(term, waiting);
    if (term.tag !== "cast" || term.reason !== "unsafe") continue;
    const { from, to, span } = term;
    const scope = openScope(types, term);
    const coercion = { types, scope, span, related: [], from, to };
    const finding = findFault(coercion, types.evaluate(from, scope), types.evaluate(to, scope), 0);
    if (finding) findings.push({ ...finding, severity });
  }
  return findings.sort(({ primary: { span: a } }, { primary: { span: b } }) => a.line - b.line || a.column - b.column);
}
