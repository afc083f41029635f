// Choosing instances, and what functional dependencies say about unknowns.
import { TypeName } from "../../core/builtin-names.ts";
import type { Entities, InstanceInfo } from "../entities.ts";
import { headsAgree, headsOf } from "../environment.ts";
import { match, unifier } from "../matching.ts";
import { isInert, resolve, type Type, type TypeOf, type Unknown } from "../type.ts";
import { hasUnknowns, sameType, substitute, unknownsOf, variablesOf } from "../type-operations.ts";
import { superclassesOf } from "./givens.ts";
import { improveBy, type Place } from "./goal.ts";

type Constraint = TypeOf<"constructor">;

export type Lookup =
  | { readonly tag: "found"; readonly instance: InstanceInfo; readonly mapping: Map<number, Type> }
  /** Several apply, or may once more is known. */
  | { readonly tag: "overlap"; readonly instances: readonly InstanceInfo[] }
  | { readonly tag: "none" };

export function candidatesFor(entities: Entities, className: string, args: readonly Type[]): InstanceInfo[] {
  const heads = headsOf(args);
  return entities
    .instances(className, heads.at(-1) || undefined)
    .filter((candidate) => headsAgree(candidate.heads, heads))
    .map((candidate) => candidate.load());
}

export function matchInstance(
  entities: Entities,
  { parameters, args: patterns }: InstanceInfo,
  args: readonly Type[],
  equal: (left: Type, right: Type) => boolean = sameType,
): Map<number, Type> | undefined {
  return match(entities, { parameters, patterns }, args, equal);
}

function overrides(entities: Entities, specific: InstanceInfo, general: InstanceInfo): boolean {
  const allowed =
    !["none", "overlappable"].includes(specific.overlap) || !["none", "overlapping"].includes(general.overlap);
  return (
    allowed && !!matchInstance(entities, general, specific.args) && !matchInstance(entities, specific, general.args)
  );
}

export function lookUpInstance(
  entities: Entities,
  constraint: Constraint,
  equal: (left: Type, right: Type) => boolean = sameType,
): Lookup {
  const heads = headsOf(constraint.args);
  const matches = entities.instances(constraint.name, heads.at(-1)).flatMap((candidate) => {
    if (!candidate.heads.every((head, index) => head === "" || head === heads[index])) return [];
    const instance = candidate.load();
    const mapping = matchInstance(entities, instance, constraint.args, equal);
    return mapping ? [{ instance, mapping }] : [];
  });
  const best = matches.filter(
    (one) => !matches.some((other) => other !== one && overrides(entities, other.instance, one.instance)),
  );
  const coherent = best.filter(({ instance }) => instance.overlap !== "incoherent");
  const chosen = coherent[0] ?? best[0];
  if (!chosen) return { tag: "none" };
  if (coherent.length > 1) return { tag: "overlap", instances: coherent.map(({ instance }) => instance) };
  if (isInert(constraint)) return { tag: "found", ...chosen };
  const rivals = candidatesFor(entities, constraint.name, constraint.args).filter(
    (other) =>
      other.overlap !== "incoherent" &&
      !matches.some(({ instance }) => instance.name === other.name) &&
      unifier(entities, other.args, constraint.args),
  );
  if (rivals.length > 0 && coherent.length > 0) return { tag: "overlap", instances: [chosen.instance, ...rivals] };
  return { tag: "found", ...chosen };
}

export function pick(args: readonly Type[], positions: readonly number[]): Type[] {
  return positions.map((position) => args[position] as Type);
}

/** Where two constraints of one class agree on what determines a parameter, they agree on that too. */
export function improveBetween(place: Place, constraint: Constraint, other: Type): void {
  const second = resolve(other);
  if (second.tag !== "constructor" || second.name !== constraint.name) return;
  const { equal } = place.givens.rewriter;
  for (const { from, to } of place.cx.env.typeOfSort("class", constraint.name)?.dependencies ?? []) {
    if (!from.every((index) => equal(constraint.args[index] as Type, second.args[index] as Type))) continue;
    for (const index of to) improveBy(place, constraint.args[index] as Type, second.args[index] as Type);
  }
}

export function improveByDependencies(place: Place, constraint: Constraint): void {
  const { cx, givens, frame } = place;
  const dependencies = cx.env.typeOfSort("class", constraint.name)?.dependencies ?? [];
  if (dependencies.length === 0) return;
  for (const fact of givens.of(constraint.name)) improveBetween(place, constraint, fact.constraint);
  if (!hasUnknowns(constraint)) return;
  for (const { from, to } of dependencies) {
    for (const candidate of cx.env.instances(constraint.name)) {
      const { parameters, args } = candidate.load();
      const mapping = match(cx.env, { parameters, patterns: pick(args, from) }, pick(constraint.args, from));
      const [determined, targets] = [pick(args, to), pick(constraint.args, to)];
      // Where the instance already matches, fresh unknowns would be no progress, for ever.
      if (!mapping || match(cx.env, { parameters, patterns: args }, constraint.args)) continue;
      const open = [...variablesOf(determined).values()].filter(({ id }) => !mapping.has(id));
      if (open.length > 0 && !targets.some(hasUnknowns)) continue;
      if (open.length > 0 && match(cx.env, { parameters, patterns: determined }, targets)) continue;
      for (const { id, kind, name } of open) mapping.set(id, cx.unknown(substitute(kind, mapping), name, frame.level));
      const [before, unknowns] = [cx.solutions, [...unknownsOf([constraint])]];
      for (const [index, type] of determined.entries())
        improveBy(place, targets[index] as Type, substitute(type, mapping));
      if (open.length > 0 && areStillOpen(unknowns)) cx.solutions = before;
    }
  }
}

/** Whether they have at most been exchanged for other unknowns, which is no progress. */
function areStillOpen(unknowns: readonly Unknown[]): boolean {
  const now = unknowns.map(resolve);
  return now.every((type) => type.tag === "unknown") && new Set(now).size === now.length;
}

const MAX_SUPERCLASS_DEPTH = 3;

/** A constraint that is to hold needs its superclasses to, and their equalities and dependencies may tell more. */
export function improveBySuperclasses(place: Place, constraint: Constraint, depth = MAX_SUPERCLASS_DEPTH): void {
  if (depth === 0 || constraint.args.length < 2 || !hasUnknowns(constraint)) return;
  for (const superclass of superclassesOf(place.cx, constraint).map(resolve)) {
    if (superclass.tag !== "constructor") continue;
    const [, left, right] = superclass.name === TypeName.equality ? superclass.args : [];
    if (left && right) improveBy(place, left, right);
    improveByDependencies(place, superclass);
    improveBySuperclasses(place, superclass, depth - 1);
  }
}
