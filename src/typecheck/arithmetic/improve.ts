// Simpler equations that follow from one. They only guide unification: the equation itself is still to be decided.
import { FamilyName } from "../../core/builtin-families.ts";
import type { Claim } from "../arithmetic-claim.ts";
import { familyType, naturalType, type Type, type Unknown } from "../type.ts";
import { sameType, somePart } from "../type-operations.ts";
import { isZero } from "./inequalities.ts";
import { NormalForm } from "./normal-form.ts";
import {
  type Atom,
  atomsOf,
  constantValue,
  divideExactly,
  isPlainlyNatural,
  linearIn,
  type Polynomial,
  scale,
  subtract,
  term,
} from "./polynomial.ts";

export type Equation = readonly [Type, Type];

export function improve(
  givens: readonly Claim[],
  [left, right]: Equation,
  canSolve: (unknown: Unknown) => boolean,
): readonly Equation[] {
  const isNew = ([a, b]: Equation): boolean =>
    !(sameType(a, left) && sameType(b, right)) && !(sameType(a, right) && sameType(b, left));
  const under = (assumed: readonly Claim[]): ZeroEquation => {
    const form = new NormalForm(assumed, "free");
    return new ZeroEquation(form, form.gap(left, right), canSolve);
  };
  const plain = under([]);
  // The givens come second, because they may bring in variables that are out of the unknown's scope.
  const found = plain.solve() ?? (givens.length > 0 ? under(givens).solve() : undefined) ?? plain.lastResort();
  return found.filter(isNew);
}

/** `gap = 0`. */
class ZeroEquation {
  private readonly unknowns: readonly Atom[];

  constructor(
    private readonly form: NormalForm,
    private readonly gap: Polynomial,
    private readonly canSolve: (unknown: Unknown) => boolean,
  ) {
    this.unknowns = [...atomsOf(gap)].filter((atom) => this.isSolvable(this.typeOf(atom)));
  }

  solve(): readonly Equation[] | undefined {
    return this.zeros() ?? this.linear() ?? this.root() ?? this.exponents()?.solve();
  }

  lastResort(): readonly Equation[] {
    return this.quotient() ?? this.equalAtoms() ?? this.exponents()?.lastResort() ?? [];
  }

  private typeOf(atom: Atom): Type {
    return this.form.atoms.info(atom).type;
  }

  private isSolvable(type: Type): boolean {
    return type.tag === "unknown" && this.canSolve(type);
  }

  private isSettled(type: Type): boolean {
    return !somePart(type, (part) => this.isSolvable(part));
  }

  /** `u + v = 0`. */
  private zeros(): readonly Equation[] | undefined {
    if (this.gap.has("") || !isZero(this.gap).some(isPlainlyNatural)) return undefined;
    const zeros = this.unknowns.filter((atom) => this.gap.has(atom));
    return zeros.length === 0 ? undefined : zeros.map((atom) => [this.typeOf(atom), naturalType(0n)]);
  }

  /** `k * u + r = 0`, where `k` divides `r`. As in Clash, `u * k = n * k` gives `u = n` although `k` may be 0. */
  private linear(): readonly Equation[] | undefined {
    for (const atom of this.unknowns) {
      const parts = linearIn(this.gap, atom);
      const value = parts && divideExactly(scale(parts.rest, -1n), parts.factor);
      if (!value || !this.isSettled(this.form.atoms.toType(parts.factor))) continue;
      const unknown = this.typeOf(atom);
      const solution = this.form.atoms.toType(value);
      if (somePart(solution, (part) => part === unknown)) continue;
      // `u + v = 5` waits for more, as `u = 5 - v` would only hide that `v` is at most 5.
      const isUsable = isPlainlyNatural(value) || (this.isSettled(solution) && !isPlainlyNatural(scale(value, -1n)));
      if (isUsable) return [[unknown, solution]];
    }
    return undefined;
  }

  /** `u * u + u = 12`: a polynomial that grows with its one unknown. */
  private root(): readonly Equation[] | undefined {
    const [atom] = this.unknowns;
    const target = this.gap.get("");
    if (!atom || !target || atomsOf(this.gap).size > 1) return undefined;
    const sign = target < 0n ? 1n : -1n;
    const terms = [...scale(this.gap, sign)];
    if (terms.some(([monomial, coefficient]) => monomial && coefficient < 0n)) return undefined;
    const at = (x: bigint): bigint =>
      terms.reduce((sum, [monomial, coefficient]) => sum + coefficient * x ** BigInt(monomial.length), 0n);
    let [low, high] = [0n, -sign * target];
    while (low < high) {
      const middle = (low + high) / 2n;
      if (at(middle) < 0n) low = middle + 1n;
      else high = middle;
    }
    return at(low) === 0n ? [[this.typeOf(atom), naturalType(low)]] : undefined;
  }

  /** The two sides of `a * x = b * y`, with the smaller coefficient divided out. */
  private twoProducts(): readonly [Polynomial, Polynomial] | undefined {
    const [first, second] = [...this.gap].sort(([, a], [, b]) => (a * a < b * b ? -1 : 1));
    if (!first || !second || this.gap.size > 2) return undefined;
    const ratio = -second[1] / first[1];
    return ratio > 0n && second[1] % first[1] === 0n ? [term(first[0]), term(second[0], ratio)] : undefined;
  }

  /** `2 ^ u = 8 * 2 ^ n` as `u = 3 + n`. */
  private exponents(): ZeroEquation | undefined {
    const sides = this.twoProducts();
    const [base] =
      [...atomsOf(this.gap)]
        .map((atom) => this.form.atoms.info(atom).call)
        .find((call) => call?.name === FamilyName.power)?.args ?? [];
    if (!sides || !base) return undefined;
    const [left, right] = sides.map((side) => this.form.exponentOf(base, side));
    return left && right && new ZeroEquation(this.form, subtract(right, left), this.canSolve);
  }

  /** `2 * u = n`, which has no other solution than `Div n 2`. */
  private quotient(): readonly Equation[] | undefined {
    const [atom] = this.unknowns;
    const parts = atom && linearIn(this.gap, atom);
    const factor = parts && constantValue(parts.factor);
    if (!atom || !parts || !factor || constantValue(parts.rest) !== undefined) return undefined;
    const [divisor, dividend] = factor > 0n ? [factor, scale(parts.rest, -1n)] : [-factor, parts.rest];
    const type = this.form.atoms.toType(dividend);
    if (divisor === 1n || !this.isSettled(type) || isPlainlyNatural(scale(dividend, -1n))) return undefined;
    return [[this.typeOf(atom), familyType(FamilyName.div, [type, naturalType(divisor)])]];
  }

  /** `BitSize u + 1 = BitSize a + 1`. */
  private equalAtoms(): readonly Equation[] | undefined {
    const [left, right] = (this.twoProducts() ?? []).map((side) => [...atomsOf(side)].find((a) => side.get(a) === 1n));
    if (!left || !right || this.form.atoms.info(left).call || this.form.atoms.info(right).call) return undefined;
    return [[this.typeOf(left), this.typeOf(right)]];
  }
}
