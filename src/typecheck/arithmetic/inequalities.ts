// Linear reasoning, by Fourier-Motzkin elimination. Each monomial counts as a natural of its own.
import { FamilyName } from "../../core/builtin-families.ts";
import { applyFamily } from "./evaluate.ts";
import {
  add,
  isPlainlyNatural,
  keyOf,
  type Monomial,
  multiply,
  offset,
  type Polynomial,
  scale,
  term,
} from "./polynomial.ts";

/** Says that the polynomial is at least 0. */
export type Inequality = Polynomial;

// Past these limits a claim stays open, which costs only a check at each instantiation.
const MAX_ROWS = 400;
const MAX_PRODUCTS = 40;
const MAX_CHOICES = 4;

export function isZero(polynomial: Polynomial): Inequality[] {
  return [polynomial, scale(polynomial, -1n)];
}

export function isNegative(polynomial: Polynomial): Inequality {
  return offset(scale(polynomial, -1n), -1n);
}

/** What is known of the atoms. */
export class Facts {
  private readonly certain: Inequality[] = [];
  private readonly choices: (readonly [readonly Inequality[], readonly Inequality[]])[] = [];

  assume(...inequalities: readonly Inequality[]): void {
    this.certain.push(...inequalities);
  }

  assumeEither(first: readonly Inequality[], second: readonly Inequality[]): void {
    this.choices.push([first, second]);
  }

  implies(inequality: Inequality): boolean {
    return isPlainlyNatural(inequality) || this.excludes([isNegative(inequality)]);
  }

  /** Whether the inequalities are sure not to hold together with the facts. */
  excludes(inequalities: readonly Inequality[]): boolean {
    const choices = this.choices.slice(-MAX_CHOICES);
    const search = (rows: readonly Inequality[], depth: number): boolean =>
      isInfeasible(withProducts(rows)) ||
      (choices[depth]?.every((branch) => search([...rows, ...branch], depth + 1)) ?? false);
    return search([...this.certain, ...inequalities], 0);
  }
}

/** Links products to their factors: where `a * k` occurs, `a <= b` also gives `a * k <= b * k`. */
function withProducts(rows: readonly Inequality[]): readonly Inequality[] {
  const products = new Set(rows.flatMap((row) => [...row.keys()].filter((monomial) => monomial.length > 1)));
  const derived: Inequality[] = [];
  for (const product of products) {
    for (const atom of new Set(product)) {
      const others = product.replace(atom, "");
      if (others.length > 1) products.add(others);
      for (const row of rows) {
        if (derived.length < MAX_PRODUCTS && row.has(atom)) derived.push(multiply(row, term(others)));
      }
    }
    if (derived.length >= MAX_PRODUCTS) break;
  }
  return [...rows, ...derived];
}

/** Divides by the common factor and rounds, as only integers count: `2 * n >= 7` becomes `n >= 4`. */
function tighten(row: Inequality): Inequality {
  let divisor = 0n;
  for (const [monomial, coefficient] of row) {
    if (monomial) divisor = applyFamily(FamilyName.gcd, divisor, coefficient < 0n ? -coefficient : coefficient) ?? 1n;
  }
  if (divisor <= 1n) return row;
  const tight = new Map<Monomial, bigint>();
  for (const [monomial, coefficient] of row) {
    const quotient = coefficient / divisor - (coefficient % divisor < 0n ? 1n : 0n);
    if (quotient !== 0n) tight.set(monomial, quotient);
  }
  return tight;
}

/** The monomial whose elimination makes the fewest new rows. */
function cheapestMonomial(rows: readonly Inequality[]): Monomial | undefined {
  const counts = new Map<Monomial, { lower: number; upper: number }>();
  for (const row of rows) {
    for (const [monomial, coefficient] of row) {
      const count = counts.get(monomial) ?? { lower: 1, upper: 0 };
      count[coefficient > 0n ? "lower" : "upper"]++;
      if (monomial) counts.set(monomial, count);
    }
  }
  let cheapest: Monomial | undefined;
  let least = MAX_ROWS;
  for (const [monomial, { lower, upper }] of counts) {
    if (lower * upper < least) [cheapest, least] = [monomial, lower * upper];
  }
  return cheapest;
}

function isInfeasible(inequalities: readonly Inequality[]): boolean {
  let rows: Inequality[] = [];
  let fresh = inequalities;
  const seen = new Set<string>();
  for (;;) {
    for (const row of fresh.map(tighten)) {
      if (isPlainlyNatural(row)) continue;
      if (row.has("") && isPlainlyNatural(scale(row, -1n))) return true;
      const key = keyOf(row);
      if (!seen.has(key)) rows.push(row);
      seen.add(key);
    }
    const monomial = rows.length > MAX_ROWS ? undefined : cheapestMonomial(rows);
    if (monomial === undefined) return false;
    const weight = (row: Inequality): bigint => row.get(monomial) ?? 0n;
    const lowerBounds = [term(monomial), ...rows.filter((row) => weight(row) > 0n)];
    fresh = rows
      .filter((row) => weight(row) < 0n)
      .flatMap((upper) => lowerBounds.map((lower) => add(scale(upper, weight(lower)), lower, -weight(upper))));
    rows = rows.filter((row) => !row.has(monomial));
  }
}
