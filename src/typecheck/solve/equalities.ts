import { isArithmetic } from "../arithmetic/solver.ts";
import type { Claim } from "../arithmetic-claim.ts";
import type { WantedEquality } from "../constraints.ts";
import { match } from "../matching.ts";
import type { Pair } from "../type.ts";
import { resolve, type Type } from "../type.ts";
import { hasUnknowns, substitute } from "../type-operations.ts";
import { Unifier } from "../unify.ts";
import { improveBy, type Place, touchableFrom } from "./goal.ts";
import { comparisonClaim, type Rewriter } from "./rewriter.ts";

/** The statement about naturals that an equation makes, if it makes one. */
export function claimOf(rewriter: Rewriter, left: Type, right: Type): Claim | undefined {
  return (
    comparisonClaim(left, right) ?? (rewriter.isNumeric(left, right) ? { relation: "equal", left, right } : undefined)
  );
}

/** Gives the parts of the equation that are still open, in normal form. */
export function solveEquality(place: Place, wanted: WantedEquality): Pair[] {
  const { rewriter } = place.givens;
  const unify = (left: Type, right: Type): Pair[] =>
    new Unifier(place.cx, touchableFrom(place)).unify(left, right).stuck;
  // As written first: the normal form may mention variables that an unknown from further out cannot.
  return unify(wanted.left, wanted.right)
    .flatMap(([left, right]) => (provesComparison(rewriter, left, right) ? [] : [[left, right] as const]))
    .flatMap(([left, right]) => unify(rewriter.normalise(left), rewriter.normalise(right)))
    .filter(([left, right]) => !settle(place, left, right));
}

function provesComparison(rewriter: Rewriter, left: Type, right: Type): boolean {
  const claim = comparisonClaim(left, right);
  if (!claim) return false;
  const normal = { ...claim, left: rewriter.normalise(claim.left), right: rewriter.normalise(claim.right) };
  return rewriter.arithmetic.decide(normal) === "proved";
}

function settle(place: Place, left: Type, right: Type): boolean {
  const { rewriter } = place.givens;
  const claim = claimOf(rewriter, left, right);
  if (claim ? rewriter.arithmetic.decide(claim) === "proved" : rewriter.equal(left, right)) return true;
  if (!hasUnknowns(left) && !hasUnknowns(right)) return rewriter.arithmetic.isContradictory();
  if (claim?.relation === "equal") improveBy(place, claim.left, claim.right);
  improveByInjectivity(place, left, right);
  improveByInjectivity(place, right, left);
  return false;
}

function improveByInjectivity(place: Place, application: Type, result: Type): void {
  const { cx, givens } = place;
  const family = resolve(application);
  if (family.tag !== "family" || isArithmetic(family)) return;
  const info = cx.env.typeOfSort("family", family.name);
  if (!info || info.injective.length === 0) return;
  const agreeWith = (args: readonly Type[]): void => {
    for (const index of info.injective) improveBy(place, family.args[index] as Type, args[index] as Type);
  };
  const others = givens.rewriter.familyRules.filter(([, right]) => givens.rewriter.equal(right, result));
  for (const other of [resolve(result), ...others.map(([left]) => left)]) {
    if (other.tag === "family" && other.name === family.name) agreeWith(other.args);
  }
  const equations = info.equations ?? cx.env.equations(family.name).map((candidate) => candidate.load());
  for (const { parameters, patterns, result: produced } of equations) {
    const mapping =
      resolve(produced).tag === "family" ? undefined : match(cx.env, { parameters, patterns: [produced] }, [result]);
    if (!mapping) continue;
    // Fresh unknowns count as progress only where they give an unknown its shape.
    const open = parameters.filter(({ id }) => !mapping.has(id));
    if (open.length > 0 && !info.injective.some((index) => resolve(family.args[index] as Type).tag === "unknown"))
      return;
    for (const { id, kind, name } of open)
      mapping.set(id, cx.unknown(substitute(kind, mapping), name, place.frame.level));
    agreeWith(patterns.map((pattern) => substitute(pattern, mapping)));
    return;
  }
}
