// A search among small and boundary values for some that satisfy the givens and falsify a claim.
import { nth } from "../../support/invariant.ts";
import type { Claim } from "../arithmetic-claim.ts";
import type { Type } from "../type.ts";
import { hasUnknowns, sameType, somePart } from "../type-operations.ts";
import { asArithmetic, evaluate, evaluateClaim, leavesOf, type Valuation } from "./evaluate.ts";

export interface Assignment {
  readonly atom: Type;
  readonly value: bigint;
}

interface Condition {
  readonly claim: Claim;
  readonly mustHold: boolean;
  readonly atoms: readonly Type[];
}

const SMALL_VALUES: readonly bigint[] = [0n, 1n, 2n, 3n, 4n, 5n, 8n];
const MAX_STEPS = 4000;
/** An atom may be an exponent, and a search must not build numbers of megabytes. */
const MAX_VALUE = 1n << 16n;

/** Gives the values of the claim's atoms, and of those that the givens tie to them. */
export function findCounterexample(givens: readonly Claim[], claim: Claim): readonly Assignment[] | undefined {
  const atoms: Type[] = [];
  const intern = (leaf: Type): Type => atoms.find((atom) => sameType(atom, leaf)) ?? nth(atoms, atoms.push(leaf) - 1);
  const conditions = [claim, ...givens].map((each, index): Condition => {
    const leaves = [each.left, each.right].flatMap(leavesOf).filter((leaf) => leaf.tag !== "natural");
    return { claim: each, mustHold: index > 0, atoms: leaves.map(intern) };
  });
  if (!atoms.every((atom) => isFree(atom, atoms))) return undefined;
  const [own, ...unrelated] = connectedGroups(conditions);
  const found = own && satisfy(own);
  return found && unrelated.every(satisfy) ? found : undefined;
}

/** Whether it may take any value. `F n` may not where `n` has one too, for `F` might then reduce. */
function isFree(atom: Type, atoms: readonly Type[]): boolean {
  const isTied = (part: Type): boolean =>
    asArithmetic(part) !== undefined || atoms.some((other) => other !== atom && sameType(other, part));
  return !hasUnknowns(atom) && !somePart(atom, isTied);
}

/** Conditions that share no atom are searched apart. The first condition is in the first group. */
function connectedGroups(conditions: readonly Condition[]): Condition[][] {
  const unplaced = new Set(conditions);
  const groups: Condition[][] = [];
  for (const first of unplaced) {
    const group = [first];
    unplaced.delete(first);
    for (const member of group) {
      for (const other of unplaced) {
        if (other.atoms.some((atom) => member.atoms.includes(atom)) && unplaced.delete(other)) group.push(other);
      }
    }
    groups.push(group);
  }
  return groups;
}

function satisfy(conditions: readonly Condition[]): readonly Assignment[] | undefined {
  const atoms = [...new Set(conditions.flatMap((condition) => condition.atoms))];
  const chosen: Assignment[] = [];
  const valuation: Valuation = (leaf) => chosen.find(({ atom }) => sameType(atom, leaf))?.value;
  const lastAtoms = conditions.map((condition) => Math.max(-1, ...condition.atoms.map((atom) => atoms.indexOf(atom))));
  const completedBy = (index: number): Condition[] => conditions.filter((_, at) => lastAtoms[at] === index);
  const literals = conditions
    .flatMap(({ claim }) => [claim.left, claim.right].flatMap(leavesOf))
    .flatMap((leaf) => evaluate(leaf) ?? []);
  let steps = 0;

  const extend = (): boolean => {
    const index = chosen.length;
    // A side without a value, such as `0 - 1`, neither satisfies nor falsifies.
    if (!completedBy(index - 1).every(({ claim, mustHold }) => evaluateClaim(claim, valuation) === mustHold)) {
      return false;
    }
    const atom = atoms[index];
    if (!atom) return true;
    const crossings = completedBy(index).flatMap(({ claim }) => crossing(claim, atom, valuation) ?? []);
    const boundaries = [...crossings, ...literals].flatMap((value) => [value - 1n, value, value + 1n]);
    for (const value of new Set([...SMALL_VALUES, ...boundaries])) {
      if (value < 0n || value > MAX_VALUE || ++steps > MAX_STEPS) continue;
      chosen.push({ atom, value });
      if (extend()) return true;
      chosen.pop();
    }
    return false;
  };
  return extend() ? chosen : undefined;
}

/** Where the two sides meet, if they are linear in the one atom that has no value yet. */
function crossing(claim: Claim, atom: Type, valuation: Valuation): bigint | undefined {
  const gapAt = (value: bigint): bigint | undefined => {
    const [left, right] = [claim.left, claim.right].map((side) =>
      evaluate(side, (leaf) => (sameType(leaf, atom) ? value : valuation(leaf))),
    );
    return left === undefined || right === undefined ? undefined : right - left;
  };
  // Far enough from 0 for the usual subtractions to be defined.
  const probe = 64n;
  const [here, next] = [gapAt(probe), gapAt(probe + 1n)];
  return here === undefined || next === undefined || here === next ? undefined : probe - here / (next - here);
}
