// Finding evidence: from a given, by a built-in rule, or from an instance.
import { isConstraintTupleName, TypeName } from "../../core/builtin-names.ts";
import { abstract, call, global } from "../build-typed.ts";
import { childFrame, wantedEvidence } from "../constraints.ts";
import { match, unifier } from "../matching.ts";
import { splitScheme } from "../schemes.ts";
import { constructorType, isInert, resolve, type Type, type TypeOf, type TypeVariable } from "../type.ts";
import { hasUnknowns, sameType, substitute } from "../type-operations.ts";
import type { DeferredClaim, Typed } from "../typed.ts";
import { solveBuiltin } from "./builtin-classes.ts";
import { classOf, type NormalFact } from "./givens.ts";
import type { Goal } from "./goal.ts";
import { improveByDependencies, improveBySuperclasses, lookUpInstance } from "./instances.ts";
import { solveByShared } from "./sharing.ts";

/** A chain of instances that is longer than this is taken to have no end. */
export const MAX_INSTANCE_DEPTH = 400;

export function solveEvidence(goal: Goal): boolean {
  const { normal, place, wanted } = goal;
  const className = classOf(normal);
  if (wanted.depth > MAX_INSTANCE_DEPTH) return false;
  place.classesUsed?.add(className);
  if (className === "forall") return solveQuantified(goal);
  const constraint = resolve(normal);
  if (constraint.tag === "constructor" && className === TypeName.implicitParameter)
    return solveImplicit(goal, constraint);
  const facts = place.givens.of(className);
  const given = facts.find((fact) => place.givens.rewriter.equal(fact.normal, normal) && !isShadowed(goal, fact));
  if (given) return goal.solve(given.evidence, given.constraint);
  if (solveByQuantifiedGiven(goal)) return true;
  if (constraint.tag !== "constructor") return false;
  const builtin = solveBuiltin(goal, constraint);
  if (builtin !== undefined) return builtin;
  if (isInert(constraint)) return solveByShared(goal, constraint) || solveByInstance(goal, constraint);
  const before = place.cx.solutions;
  improveByDependencies(place, constraint);
  // What has just been learnt may let a given apply, which goes before any instance.
  if (facts.length > 0 && place.cx.solutions !== before) return false;
  const mayBeGiven = (fact: NormalFact): boolean =>
    unifier(place.cx.env, [fact.normal], [normal], () => false) !== undefined;
  const waits = !place.lastResort && hasUnknowns(normal) && facts.some(mayBeGiven);
  if (!waits && solveByInstance(goal, constraint)) return true;
  improveBySuperclasses(place, constraint);
  return false;
}

/** A whole tuple is no good where one of the implicit parameters in it has been bound again. */
function isShadowed({ place }: Goal, fact: NormalFact): boolean {
  if (!isConstraintTupleName(classOf(fact.normal))) return false;
  const innermost = place.givens.of(TypeName.implicitParameter)[0]?.level ?? 0;
  return fact.level < Math.max(innermost, place.ownLevel);
}

function solveImplicit(goal: Goal, constraint: TypeOf<"constructor">): boolean {
  const [name, type] = constraint.args as [Type, Type];
  for (const fact of goal.place.givens.of(TypeName.implicitParameter)) {
    const written = resolve(fact.constraint);
    if (fact.normal.tag !== "constructor" || written.tag !== "constructor") continue;
    if (fact.level < goal.place.ownLevel || !sameType(fact.normal.args[0] as Type, name)) continue;
    goal.needEqual(written.args[1] as Type, type);
    return goal.solve(fact.evidence, fact.constraint);
  }
  return false;
}

function applyRule(
  goal: Goal,
  rule: { readonly term: Typed; readonly variables: readonly TypeVariable[]; readonly context: readonly Type[] },
  head: Type,
  mapping: Map<number, Type>,
): true {
  const { cx, frame } = goal.place;
  const types = rule.variables.map(({ id, kind, name }) => {
    const type = mapping.get(id) ?? cx.unknown(substitute(kind, mapping), name, frame.level);
    mapping.set(id, type);
    return type;
  });
  const evidence = rule.context.map((constraint) => goal.need(substitute(constraint, mapping)));
  return goal.solve(call(rule.term, types, evidence), substitute(head, mapping));
}

function solveByInstance(goal: Goal, constraint: TypeOf<"constructor">): boolean {
  const { place, wanted } = goal;
  for (let ancestor = wanted.parent; ancestor; ancestor = ancestor.parent) {
    if (ancestor.solvedAs && sameType(ancestor.solvedAs, constraint)) return goal.solveByAncestor(ancestor);
  }
  const found = lookUpInstance(place.cx.env, constraint, place.givens.rewriter.equal);
  if (found.tag !== "found") return false;
  const { name, parameters, context, args } = found.instance;
  wanted.solvedAs = constraint;
  const rule = { term: global(name, wanted.origin.span), variables: parameters, context };
  return applyRule(goal, rule, constructorType(constraint.name, args), found.mapping);
}

function solveByQuantifiedGiven(goal: Goal): boolean {
  const { cx, givens } = goal.place;
  for (const fact of givens.of("forall")) {
    const { variables, context, body } = splitScheme(fact.constraint);
    const template = { parameters: variables, patterns: [givens.rewriter.normalise(body)] };
    const mapping = match(cx.env, template, [goal.normal], givens.rewriter.equal);
    if (!mapping || classOf(body) !== classOf(goal.normal)) continue;
    if (!givens.rewriter.equal(givens.rewriter.normalise(substitute(body, mapping)), goal.normal)) continue;
    return applyRule(goal, { term: fact.evidence, variables, context }, body, mapping);
  }
  return false;
}

function solveQuantified(goal: Goal): true {
  const { place, wanted, normal } = goal;
  const { span } = wanted.origin;
  const { variables, context, body } = splitScheme(normal);
  const frame = childFrame(place.frame, "signature", "a quantified constraint", span);
  const mapping = new Map<number, Type>();
  const rigids = place.cx.rigidsFor(variables, mapping, frame);
  const parameters = context.map((constraint) => place.cx.assume(substitute(constraint, mapping), span, frame));
  const claims: DeferredClaim[] = [];
  const inner = wantedEvidence(substitute(body, mapping), { ...wanted.origin, claims }, wanted);
  frame.wanted.push(inner);
  return goal.solve(abstract(rigids, parameters, { tag: "obligations", claims, body: inner.hole }), normal);
}
