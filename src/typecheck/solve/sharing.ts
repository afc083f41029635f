// Solves a constraint without variables by the module's one dictionary for it.
import { global } from "../build-typed.ts";
import { childFrame, isSolved, wantedEvidence } from "../constraints.ts";
import type { SharedDictionary } from "../shared-evidence.ts";
import { isInert, type Type } from "../type.ts";
import { sameType } from "../type-operations.ts";
import type { Goal } from "./goal.ts";

function defineDictionary({ place, wanted }: Goal, constraint: Type): SharedDictionary | undefined {
  const { cx } = place;
  const { span, cause } = wanted.origin;
  const frame = childFrame(undefined, "inference", cause, span);
  const alone = wantedEvidence(constraint, { span, cause });
  frame.wanted.push(alone);
  const classes = new Set<string>();
  const { solutions } = cx;
  place.solveApart(frame, classes);
  // Its unknowns were its own, so to solve them was no progress for anything else.
  cx.solutions = solutions;
  if (!isSolved(frame)) return undefined;
  const found = alone.hole.filled;
  const plain = found?.tag === "cast" && sameType(found.from, found.to) ? found.term : found;
  if (plain?.tag === "global") return { name: plain.name, classes };
  const name = cx.generatedName("evidence");
  cx.define(name, constraint, alone.hole, span, "instance");
  return { name, classes };
}

export function solveByShared(goal: Goal, constraint: Type): boolean {
  const { cx, givens, classesUsed } = goal.place;
  // Below a closed constraint that could not be shared, a chain without an end would be followed anew from each link.
  const outer = goal.wanted.parent?.solvedAs;
  if (classesUsed || (outer && isInert(outer))) return false;
  const dictionary = cx.sharedEvidence?.dictionaryFor(constraint, () => defineDictionary(goal, constraint));
  if (!dictionary || givens.mayServeClosed(dictionary.classes)) return false;
  return goal.solve(global(dictionary.name, goal.wanted.origin.span), constraint);
}
