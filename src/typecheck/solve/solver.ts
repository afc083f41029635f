// Works through a tree of frames until no constraint makes progress.
import { TypeName } from "../../core/builtin-names.ts";
import { type Frame, isSolved, typesOf, type Wanted } from "../constraints.ts";
import type { Context } from "../context.ts";
import { resolve } from "../type.ts";
import { sameType, unknownsOf } from "../type-operations.ts";
import { solveEquality } from "./equalities.ts";
import { solveEvidence } from "./evidence.ts";
import { classOf, GivensCache } from "./givens.ts";
import { Goal, improveBy, type Mode, type Place } from "./goal.ts";
import { improveBetween } from "./instances.ts";

const ORDINARY: Mode = { lastResort: false, ownLevel: 0 };

function isEquality(wanted: Wanted): boolean {
  return wanted.tag === "equality" || classOf(wanted.constraint) === TypeName.equality;
}

export class Solver {
  readonly givens: GivensCache;

  constructor(
    private readonly cx: Context,
    private readonly mode: Mode = ORDINARY,
  ) {
    this.givens = new GivensCache(cx);
  }

  /** Tries every constraint at least once, since instances or givens may have been added. */
  solve(frame: Frame): void {
    this.round(frame, true);
  }

  private readonly solveApart: Place["solveApart"] = (frame, classesUsed) =>
    new Solver(this.cx, { ...ORDINARY, classesUsed }).solve(frame);

  private round(frame: Frame, retryAll: boolean): void {
    for (let first = retryAll, before = -1; before !== this.cx.solutions; first = false) {
      this.solveOwn(frame, first);
      before = this.cx.solutions;
      for (const child of frame.children) this.round(child, first);
      frame.children = frame.children.filter((child) => !isSolved(child));
      if (isSolved(frame)) return;
    }
  }

  private solveOwn(frame: Frame, retryAll: boolean): void {
    for (let first = retryAll, before = -1; before !== this.cx.solutions && frame.wanted.length > 0; first = false) {
      before = this.cx.solutions;
      const { cx, solveApart } = this;
      const { lastResort, ownLevel, classesUsed } = this.mode;
      const place: Place = { lastResort, ownLevel, classesUsed, cx, frame, givens: this.givens.at(frame), solveApart };
      const stuck: Wanted[] = [];
      // Equalities go first, since they decide which instances apply. A step puts what it needs in the frame.
      const equalities: Wanted[] = [];
      const others: Wanted[] = [];
      for (let nextEquality = 0, nextOther = 0; ; ) {
        if (frame.wanted.length > 0)
          for (const wanted of frame.wanted.splice(0)) (isEquality(wanted) ? equalities : others).push(wanted);
        const wanted = nextEquality < equalities.length ? equalities[nextEquality++] : others[nextOther++];
        if (!wanted) break;
        const blocked = !first && wanted.blockers && !wanted.blockers.some((unknown) => unknown.solution);
        if (blocked) stuck.push(wanted);
        else this.step(place, wanted, stuck);
      }
      frame.wanted = stuck;
      if (before === this.cx.solutions && stuck.length > 1) this.improveAmong(place, stuck);
    }
  }

  private step(place: Place, wanted: Wanted, stuck: Wanted[]): void {
    const before = this.cx.solutions;
    let open: Wanted[];
    if (wanted.tag === "evidence") open = solveEvidence(new Goal(place, wanted)) ? [] : [wanted];
    else open = solveEquality(place, wanted).map(([left, right]) => ({ ...wanted, left, right }));
    for (const item of open) {
      if (before === this.cx.solutions) item.blockers = [...unknownsOf(typesOf(item)), ...place.givens.unknowns];
      else delete item.blockers;
      stuck.push(item);
    }
  }

  /** Two stuck constraints may say together what neither says alone. */
  private improveAmong(place: Place, stuck: readonly Wanted[]): void {
    const dependent = stuck.flatMap((wanted) => {
      const constraint = wanted.tag === "evidence" ? resolve(wanted.constraint) : undefined;
      if (constraint?.tag !== "constructor") return [];
      return this.cx.env.typeOfSort("class", constraint.name)?.dependencies.length ? [constraint] : [];
    });
    for (const [index, constraint] of dependent.entries()) {
      for (const other of dependent.slice(0, index)) improveBetween(place, constraint, other);
    }
    const families = stuck.flatMap((wanted) => {
      if (wanted.tag !== "equality") return [];
      const { left, right } = wanted;
      const sides = [[left, right] as const, [right, left] as const];
      return sides.filter(([side]) => resolve(side).tag === "family");
    });
    for (const [index, [family, result]] of families.entries()) {
      const earlier = families.find(([other], at) => at < index && sameType(family, other));
      if (earlier) improveBy(place, result, earlier[1]);
    }
  }
}
