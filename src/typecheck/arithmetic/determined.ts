// Whether the value of a type-level natural follows from those of others.
import type { Claim } from "../arithmetic-claim.ts";
import type { Type } from "../type.ts";
import { asArithmetic } from "./evaluate.ts";
import { NormalForm } from "./normal-form.ts";
import { type Atom, add, filterTerms, type Polynomial, scale, term } from "./polynomial.ts";

export function isDetermined(givens: readonly Claim[], target: Type, known: readonly Type[]): boolean {
  const equations = givens.filter((given) => given.relation === "equal");
  const form = new NormalForm(equations, "free");
  const values = [...known.map((type) => form.of(type)), ...equations.map(({ left, right }) => form.gap(left, right))];
  // Brings the target's atoms into the table.
  form.of(target);

  const determined = new Set<Atom>();
  const undeterminedPart = (polynomial: Polynomial): Polynomial =>
    filterTerms(polynomial, (monomial) => [...monomial].some((atom) => !determined.has(atom)));
  let basis: readonly Polynomial[] = [];
  const follows = (polynomial: Polynomial): boolean => remainder(undeterminedPart(polynomial), basis).size === 0;
  for (let before = -1; before < determined.size; ) {
    before = determined.size;
    basis = values.reduce<Polynomial[]>((rows, value) => rows.concat(remainder(undeterminedPart(value), rows)), []);
    for (const [atom, { call }] of form.atoms.all()) {
      if (follows(term(atom)) || call?.args.every(follows)) determined.add(atom);
    }
  }
  const isComputable = (type: Type): boolean =>
    follows(form.of(type)) || (asArithmetic(type)?.args.every(isComputable) ?? false);
  return isComputable(target);
}

/** Gaussian elimination. No row of the basis has the first monomial of an earlier row. */
function remainder(polynomial: Polynomial, basis: readonly Polynomial[]): Polynomial {
  return basis.reduce((rest, row) => {
    const [pivot] = row;
    const weight = pivot && rest.get(pivot[0]);
    return pivot && weight ? add(scale(rest, pivot[1]), row, -weight) : rest;
  }, polynomial);
}
