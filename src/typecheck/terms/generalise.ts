// Finds the most general type of bindings that have no signature.

import { TypeName } from "../../core/builtin-names.ts";
import { Refusal } from "../../support/diagnostic.ts";
import type { Span } from "../../support/span.ts";
import { type Frame, typesOf, type Unsolved, unsolvedIn } from "../constraints.ts";
import type { Context } from "../context.ts";
import { explain } from "../solve/explain.ts";
import { classOf, GivensCache } from "../solve/givens.ts";
import { assumable, minimise } from "../solve/simplify.ts";
import { Solver } from "../solve/solver.ts";
import { isFamily, resolve, type Type, type TypeVariable, type Unknown } from "../type.ts";
import { unknownsOf, zonk } from "../type-operations.ts";
import type { Variable } from "../typed.ts";
import { obstacleTo } from "../unify.ts";

export interface Generalisation {
  readonly variables: readonly TypeVariable[];
  readonly evidence: readonly Variable[];
}

function simplify(cx: Context, frame: Frame): void {
  const solve = (lastResort: boolean): void => new Solver(cx, { lastResort, ownLevel: frame.level }).solve(frame);
  solve(false);
  // An unknown that only a match on a GADT could not solve must not become a variable.
  const underEquality = unsolvedIn(frame).some(
    (item) => item.wanted.tag === "equality" && item.frame.touchableFrom > frame.level,
  );
  if (underEquality) solve(true);
}

/** Told now, since a later use would fill in the unknown and hide what is wrong. */
function refuseInfinite(cx: Context, failed: readonly Unsolved[]): void {
  const contains = (part: Type | undefined, whole: Type | undefined): boolean => {
    const unknown = part && resolve(part);
    return unknown?.tag === "unknown" && !!whole && obstacleTo(cx, unknown, whole)?.tag === "infinite";
  };
  const infinite = failed.filter(({ wanted }) => {
    const [left, right] = typesOf(wanted);
    return contains(left, right) || contains(right, left);
  });
  if (infinite.length === 0) return;
  explain(cx, new GivensCache(cx), [infinite]);
  throw new Refusal();
}

function distinctName(taken: Set<string>, unknown: Unknown): string {
  const stem = unknown.name === "t" || unknown.name === "_" ? "a" : unknown.name;
  let name = stem;
  for (let suffix = 1; taken.has(name); suffix++) name = `${stem}${suffix}`;
  taken.add(name);
  return name;
}

function implicitName(constraint: Type): string | undefined {
  const head = resolve(constraint);
  const first = head.tag === "constructor" && head.name === TypeName.implicitParameter ? head.args[0] : undefined;
  const name = first && resolve(first);
  return name?.tag === "symbol" ? name.value : undefined;
}

/** They are a top entity's first ports, which Clash has in the order clock, enable, reset if it infers them. */
function withImplicitsSorted(context: readonly Type[]): Type[] {
  const implicits = context.filter((constraint) => implicitName(constraint) !== undefined);
  implicits.sort((a, b) => ((implicitName(a) ?? "") < (implicitName(b) ?? "") ? -1 : 1));
  return context.map((constraint) => (implicitName(constraint) !== undefined && implicits.shift()) || constraint);
}

/**
 * Turns the unknowns that belong to the frame into its variables, and the constraints on them into its givens.
 * Under the monomorphism restriction, an unknown that has a constraint is left for the uses to decide.
 */
export function generalise(
  cx: Context,
  frame: Frame,
  types: readonly Type[],
  restricted: boolean,
  span: Span,
): Generalisation {
  simplify(cx, frame);
  const candidates = assumable(cx, frame);
  const own = (among: readonly Type[]): Unknown[] => [...unknownsOf(among)].filter(({ level }) => level >= frame.level);
  // An equation that has failed is better told with its unknowns than with variables that the user never wrote.
  const failed = unsolvedIn(frame).filter(({ wanted }) => wanted.tag === "equality" && !typesOf(wanted).some(isFamily));
  refuseInfinite(cx, failed);
  for (const unknown of own(failed.flatMap(({ wanted }) => typesOf(wanted)))) unknown.level = frame.level - 1;
  const context = restricted
    ? []
    : candidates.filter((constraint) => classOf(constraint) === TypeName.implicitParameter);
  if (restricted) for (const unknown of own(candidates)) unknown.level = frame.level - 1;
  for (let size = -1; size !== context.length && !restricted; ) {
    size = context.length;
    const reached = new Set(own([...types, ...context]));
    const touches = (constraint: Type): boolean => own([constraint]).some((unknown) => reached.has(unknown));
    context.push(...candidates.filter((constraint) => !context.includes(constraint) && touches(constraint)));
  }
  const taken = new Set<string>();
  const variables = own([...types, ...context]).map((unknown) => {
    const variable = cx.rigid(distinctName(taken, unknown), zonk(unknown.kind), frame);
    unknown.solution = variable;
    cx.solutions++;
    return variable;
  });
  const ordered = withImplicitsSorted(minimise(cx, context).map(zonk));
  return { variables, evidence: ordered.map((constraint) => cx.assume(constraint, span, frame)) };
}
