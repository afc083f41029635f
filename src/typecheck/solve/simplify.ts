// Which of the constraints that are left belong in an inferred context.
import { TypeName } from "../../core/builtin-names.ts";
import { type Frame, unsolvedIn } from "../constraints.ts";
import type { Context } from "../context.ts";
import { kindOf } from "../kinds.ts";
import { equalityType, resolve, type Type } from "../type.ts";
import { sameType, somePart } from "../type-operations.ts";
import { classOf, superclassesOf } from "./givens.ts";
import { candidatesFor } from "./instances.ts";

/** What could be assumed at the top of the frame: nothing that mentions a variable bound further in, or surely fails. */
export function assumable(cx: Context, frame: Frame): Type[] {
  const isInner = (part: Type): boolean => part.tag === "variable" && part.level > frame.level;
  const constraints = unsolvedIn(frame).flatMap(({ wanted }): Type[] => {
    if (wanted.tag === "evidence") return isHopeless(cx, wanted.constraint) ? [] : [wanted.constraint];
    const { left, right } = wanted;
    const open = [left, right].some((side) => resolve(side).tag === "family");
    return open ? [equalityType(kindOf(cx.env, left), left, right)] : [];
  });
  return constraints.filter((constraint) => !somePart(constraint, isInner));
}

function isHopeless(cx: Context, type: Type): boolean {
  const constraint = resolve(type);
  if (constraint.tag !== "constructor") return false;
  if (constraint.name === TypeName.implicitParameter || constraint.name === TypeName.coercible) return false;
  const concrete = constraint.args.every((arg) => resolve(arg).tag === "constructor");
  return concrete && candidatesFor(cx.env, constraint.name, constraint.args).length === 0;
}

function implies(cx: Context, given: Type, wanted: Type, depth: number): boolean {
  const resolved = resolve(given);
  if (resolved.tag !== "constructor" || depth === 0) return false;
  return superclassesOf(cx, resolved).some((inner) => sameType(inner, wanted) || implies(cx, inner, wanted, depth - 1));
}

const MAX_SUPERCLASS_DEPTH = 6;

/** Leaves out repeats, and the superclasses of other members. */
export function minimise(cx: Context, constraints: readonly Type[]): Type[] {
  const distinct = constraints.filter(
    (type, index) => constraints.findIndex((other) => sameType(other, type)) === index,
  );
  const impliedBy = (type: Type, other: Type): boolean =>
    classOf(other) !== classOf(type) && implies(cx, other, type, MAX_SUPERCLASS_DEPTH);
  return distinct.filter((type) => !distinct.some((other) => impliedBy(type, other)));
}
