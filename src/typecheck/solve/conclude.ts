// The end of solving: defaults for ambiguous types, then arithmetic that has to wait, then errors.
import { TypeName } from "../../core/builtin-names.ts";
import { LibraryClass } from "../../rename/library-names.ts";
import { Refusal } from "../../support/diagnostic.ts";
import { type Frame, isSolved, type Unsolved, unsolvedIn } from "../constraints.ts";
import type { Context } from "../context.ts";
import { constructorType, INTEGER, resolve, STRING, TYPE, type Type, type TypeOf, type Unknown } from "../type.ts";
import { hasUnknowns, sameType, somePart, unknownsOf } from "../type-operations.ts";
import { claimOf } from "./equalities.ts";
import { explain } from "./explain.ts";
import type { GivensCache } from "./givens.ts";
import { lookUpInstance } from "./instances.ts";
import { subtracts } from "./rewriter.ts";
import { Solver } from "./solver.ts";

const NUMERIC_CLASSES: ReadonlySet<string> = new Set([
  LibraryClass.num,
  LibraryClass.real,
  LibraryClass.integral,
  LibraryClass.fractional,
  LibraryClass.realFrac,
  LibraryClass.floating,
  LibraryClass.realFloat,
  LibraryClass.isString,
]);

const STANDARD_CLASSES: ReadonlySet<string> = new Set([
  ...NUMERIC_CLASSES,
  LibraryClass.eq,
  LibraryClass.ord,
  LibraryClass.enum,
  LibraryClass.bounded,
  LibraryClass.show,
  LibraryClass.read,
  LibraryClass.ix,
]);

/** Haskell's rule: only standard classes constrain the unknown, and one of them is numeric. */
function applyDefaults(cx: Context, givens: GivensCache, frame: Frame, declared: readonly Type[] | undefined): boolean {
  const extended = cx.has("ExtendedDefaultRules");
  const constraints = new Map<Unknown, TypeOf<"constructor">[]>();
  const excluded = new Set<Unknown>();
  for (const { wanted, frame: inner } of unsolvedIn(frame)) {
    const constraint =
      wanted.tag === "evidence" ? resolve(givens.at(inner).rewriter.normalise(wanted.constraint)) : undefined;
    const [only, second] = constraint?.tag === "constructor" ? constraint.args.map(resolve) : [];
    if (constraint?.tag === "constructor" && only?.tag === "unknown" && !second && sameType(only.kind, TYPE)) {
      constraints.set(only, [...(constraints.get(only) ?? []), constraint]);
    } else if (!extended && constraint) unknownsOf([constraint], excluded);
  }
  const standard = [INTEGER, constructorType(TypeName.double)];
  const candidates = declared ?? (extended ? [constructorType(TypeName.unit), ...standard, STRING] : standard);
  const before = cx.solutions;
  for (const [unknown, classes] of constraints) {
    const numeric = classes.some(({ name }) => (extended ? STANDARD_CLASSES : NUMERIC_CLASSES).has(name));
    if (excluded.has(unknown) || !numeric) continue;
    if (!extended && !classes.every(({ name }) => STANDARD_CLASSES.has(name))) continue;
    unknown.solution = candidates.find((type) =>
      classes.every(({ name }) => lookUpInstance(cx.env, constructorType(name, [type])).tag === "found"),
    );
    if (unknown.solution) cx.solutions++;
  }
  return cx.solutions !== before;
}

/** Leaves a claim that is neither proved nor refuted to be checked wherever the code is instantiated. */
function defer(givens: GivensCache, { wanted, frame }: Unsolved): boolean {
  if (wanted.tag !== "equality" || wanted.origin.mismatch?.sort === "kind") return false;
  const { left, right, origin } = wanted;
  const { rewriter } = givens.at(frame);
  const claim = claimOf(rewriter, left, right);
  const fails = (part: Type): boolean => part.tag === "family" && part.name === TypeName.typeError;
  if (!claim || [left, right].some((side) => hasUnknowns(side) || somePart(side, fails))) return false;
  const isOpen = (side: Type): boolean => somePart(side, (part) => part.tag === "variable");
  if (!isOpen(left) && !isOpen(right)) return false;
  if (rewriter.arithmetic.decide(claim) === "refuted") return false;
  // Clash's solvers accept much that involves a subtraction, and designs rely on never reaching the false cases.
  if (!subtracts(left) && !subtracts(right) && rewriter.arithmetic.counterexample(claim)) return false;
  if (origin.claims) origin.claims.push({ left, right, span: origin.span });
  else if (origin.justification) origin.justification.reason = "arithmetic";
  else return false;
  return true;
}

/** Solves all that can be solved in the frame, and reports the rest. Gives whether there was none. */
export function conclude(cx: Context, frame: Frame, defaults?: readonly Type[]): boolean {
  const solver = new Solver(cx);
  for (let before = -1; before !== cx.solutions; ) {
    solver.solve(frame);
    if (isSolved(frame)) return true;
    before = cx.solutions;
    new Solver(cx, { lastResort: true, ownLevel: 0 }).solve(frame);
    if (before === cx.solutions) applyDefaults(cx, solver.givens, frame, defaults);
  }
  const units = [
    frame.wanted.map((wanted) => ({ wanted, frame })),
    ...frame.children.map((child) => unsolvedIn(child)),
  ];
  const failures = units.map((unit) => unit.filter((unsolved) => !defer(solver.givens, unsolved)));
  frame.wanted = [];
  frame.children = [];
  explain(cx, solver.givens, failures);
  return failures.every((unit) => unit.length === 0);
}

/** Runs `work` in a frame of its own, whose constraints must be solved before anything can build on the result. */
export function settled<T>(cx: Context, work: () => T): T {
  return cx.scoped(() => {
    const outer = cx.frame;
    const frame = cx.enter("inference", "this type", undefined);
    // Kinds owe nothing to the equalities that a match has given.
    frame.touchableFrom = 0;
    outer.children.pop();
    const result = work();
    if (!isSolved(frame) && !conclude(cx, frame)) throw new Refusal();
    return result;
  });
}
