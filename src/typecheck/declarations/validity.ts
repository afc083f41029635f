// Checks on declarations whose promises the solver relies on.

import { TypeName } from "../../core/builtin-names.ts";
import { errorAt, refuse } from "../../support/diagnostic.ts";
import { ownName } from "../../support/names.ts";
import type { Context } from "../context.ts";
import type { EquationInfo, InstanceInfo } from "../entities.ts";
import { kindOf } from "../kinds.ts";
import { match, unifier } from "../matching.ts";
import { TypePrinter } from "../show-type.ts";
import { superclassesOf } from "../solve/givens.ts";
import { pick } from "../solve/instances.ts";
import { constructorType, isFamily, resolve, type Type } from "../type.ts";
import { sameTypes, somePart, substituteFully, variablesOf } from "../type-operations.ts";

type Dependency = readonly [from: readonly Type[], to: readonly Type[]];

const MAX_SUPERCLASS_DEPTH = 6;

function dependenciesIn(cx: Context, constraint: Type, depth = MAX_SUPERCLASS_DEPTH): Dependency[] {
  const type = resolve(constraint);
  if (type.tag !== "constructor" || depth === 0) return [];
  const [, left, right] = type.args;
  if (type.name === TypeName.equality && left && right) return [[[left], [right]] as const, [[right], [left]] as const];
  const own = cx.env.typeOfSort("class", type.name)?.dependencies ?? [];
  return [
    ...own.map(({ from, to }): Dependency => [pick(type.args, from), pick(type.args, to)]),
    ...superclassesOf(cx, type).flatMap((superclass) => dependenciesIn(cx, superclass, depth - 1)),
  ];
}

/** Whether the variables of `to` follow from those of `from`, perhaps by way of the context. */
function isCovered(cx: Context, context: readonly Type[], [from, to]: Dependency): boolean {
  const known = new Set(variablesOf(from).keys());
  const areKnown = (types: readonly Type[]): boolean => [...variablesOf(types).keys()].every((id) => known.has(id));
  const dependencies = context.flatMap((constraint) => dependenciesIn(cx, constraint));
  for (let size = -1; size !== known.size; ) {
    size = known.size;
    for (const [given, follows] of dependencies) {
      if (areKnown(given)) for (const id of variablesOf(follows).keys()) known.add(id);
    }
  }
  return areKnown(to);
}

export function checkDependencies(cx: Context, { name, className, args, context, span }: InstanceInfo): void {
  for (const { from, to } of cx.env.typeOfSort("class", className)?.dependencies ?? []) {
    const shown = new TypePrinter(cx.env).quote(constructorType(className, args));
    const message = `${shown} breaks a functional dependency of its class`;
    // What a family in the context says cannot be known here.
    const opaque = context.some((constraint) => somePart(constraint, isFamily));
    if (!opaque && !isCovered(cx, context, [pick(args, from), pick(args, to)])) {
      refuse(span, "dependency-conflict", message, { label: "this leaves open a type that should be determined" });
    }
    const agreeOn = (other: readonly Type[], positions: readonly number[]): boolean =>
      unifier(cx.env, pick(other, positions), pick(args, positions)) !== undefined;
    const rival = cx.env
      .instances(className)
      .map((candidate) => candidate.load())
      .find((other) => other.name !== name && agreeOn(other.args, from) && !agreeOn(other.args, [...from, ...to]));
    if (rival)
      refuse(span, "dependency-conflict", message, { related: [{ span: rival.span, label: "the other instance" }] });
  }
}

/** Two equations with one result must agree on the arguments that the result is said to determine. */
export function checkInjectivity(
  cx: Context,
  injective: readonly number[],
  equation: EquationInfo,
  earlier: readonly EquationInfo[],
): void {
  const isPlain = ({ result }: EquationInfo): boolean => !somePart(result, isFamily);
  // What an application of a variable may be depends on the kinds of its parts.
  const outcome = ({ result }: EquationInfo): Type[] => [kindOf(cx.env, result), result];
  const rival = earlier.filter(isPlain).find((other) => {
    const mapping = isPlain(equation) ? unifier(cx.env, outcome(other), outcome(equation)) : undefined;
    if (!mapping) return false;
    const [theirs = [], ours = []] = [other, equation].map(({ patterns }) =>
      patterns.map((type) => substituteFully(type, mapping)),
    );
    return (
      !sameTypes(pick(theirs, injective), pick(ours, injective)) && !earlier.some((first) => match(cx.env, first, ours))
    );
  });
  if (!rival) return;
  const message = `\`${ownName(equation.family)}\` is declared injective, but two equations give the same result`;
  cx.report(
    errorAt(equation.span, "conflicting-equations", message, {
      related: [{ span: rival.span, label: "the other equation" }],
    }),
  );
}
