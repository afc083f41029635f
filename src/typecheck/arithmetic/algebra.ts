// The built-in families on polynomials. What does not simplify becomes an atom, with the facts that hold of it.
// Outside its domain (`0 - 1`, `Div 1 0`) a family stands for some natural of which nothing is known.
import { FamilyName } from "../../core/builtin-families.ts";
import type { GlobalName } from "../../support/names.ts";
import { familyType } from "../type.ts";
import { Atoms } from "./atoms.ts";
import { applyFamily } from "./evaluate.ts";
import { Facts, isNegative, isZero } from "./inequalities.ts";
import {
  add,
  constant,
  constantValue,
  divideExactly,
  filterTerms,
  isPlainlyNatural,
  keyOf,
  multiply,
  offset,
  type Polynomial,
  scale,
  subtract,
  term,
} from "./polynomial.ts";

/** `guarded` cancels `a - b + b` only where `b <= a` is proved. `free` always does, so it may suggest but not prove. */
export type Subtraction = "guarded" | "free";

// Larger products and powers stay atoms, since multiplying out is exponential.
const MAX_TERMS = 256;
const MAX_DEGREE = 16n;

export class Algebra {
  readonly atoms = new Atoms();
  readonly facts = new Facts();

  constructor(private readonly subtraction: Subtraction) {}

  apply(name: GlobalName, a: Polynomial, b: Polynomial): Polynomial {
    const [first, second] = [constantValue(a), constantValue(b)];
    if (first !== undefined && second !== undefined && first >= 0n && second >= 0n) {
      const value = applyFamily(name, first, second);
      if (value !== undefined) return constant(value);
    }
    switch (name) {
      case FamilyName.add:
        return add(a, b);
      case FamilyName.subtract:
        return this.difference(a, b);
      case FamilyName.multiply:
        return this.product(a, b);
      case FamilyName.power:
        return this.power(a, b);
      case FamilyName.div:
      case FamilyName.mod:
        return this.division(name, a, b);
      case FamilyName.max:
      case FamilyName.min:
        return this.extreme(name, a, b);
      case FamilyName.log2:
        return this.logarithm(FamilyName.floorLog, constant(2n), a);
      case FamilyName.ceilingLog:
      case FamilyName.floorLog:
      case FamilyName.exactLog:
        return this.logarithm(name, a, b);
      default:
        return this.divisorOrMultiple(name, a, b);
    }
  }

  /** The exponent that gives `value` from `base`, where `value` is plainly a power of it. */
  exponentOf(base: Polynomial, value: Polynomial): Polynomial | undefined {
    const [only] = value;
    if (!only || value.size > 1) return undefined;
    const [monomial, coefficient] = only;
    const literal = coefficient === 1n ? 0n : applyFamily(FamilyName.exactLog, constantValue(base) ?? 0n, coefficient);
    if (literal === undefined) return undefined;
    let exponent = constant(literal);
    for (const atom of monomial) {
      const { call } = this.atoms.info(atom);
      const [atomBase, atomExponent] = call?.name === FamilyName.power ? call.args : [term(atom), constant(1n)];
      if (!atomBase || !atomExponent || keyOf(atomBase) !== keyOf(base)) return undefined;
      exponent = add(exponent, atomExponent);
    }
    return exponent;
  }

  private isAtLeast(value: Polynomial, bound: bigint): boolean {
    return this.facts.implies(offset(value, -bound));
  }

  /** `describe` states the facts of an atom when it is first met. */
  private call(name: GlobalName, args: readonly Polynomial[], describe?: (self: Polynomial) => void): Polynomial {
    const key = `${name}(${args.map(keyOf).join()})`;
    const known = this.atoms.find(key);
    if (known) return term(known);
    const type = familyType(
      name,
      args.map((arg) => this.atoms.toType(arg)),
    );
    const self = term(this.atoms.create(key, { type, call: { name, args } }));
    describe?.(self);
    return self;
  }

  private commutativeCall(
    name: GlobalName,
    a: Polynomial,
    b: Polynomial,
    describe?: (self: Polynomial) => void,
  ): Polynomial {
    return this.call(name, keyOf(a) < keyOf(b) ? [a, b] : [b, a], describe);
  }

  /** Orders `self` among the other applications of a family that grows with its second argument from `least` on. */
  private assumeMonotone(self: Polynomial, name: GlobalName, base: Polynomial, value: Polynomial, least: bigint): void {
    for (const [atom, { call }] of this.atoms.all()) {
      const [otherBase, other] = call?.name === name && !self.has(atom) ? call.args : [];
      if (!otherBase || !other || keyOf(otherBase) !== keyOf(base) || !this.isAtLeast(other, least)) continue;
      if (this.facts.implies(subtract(value, other))) this.facts.assume(subtract(self, term(atom)));
      if (this.facts.implies(subtract(other, value))) this.facts.assume(subtract(term(atom), self));
    }
  }

  private difference(a: Polynomial, b: Polynomial): Polynomial {
    const difference = subtract(a, b);
    if (this.subtraction === "free" || this.facts.implies(difference)) return difference;
    return this.call(FamilyName.subtract, [a, b], (self) =>
      this.facts.assumeEither([isNegative(difference)], isZero(subtract(self, difference))),
    );
  }

  private product(a: Polynomial, b: Polynomial): Polynomial {
    return a.size * b.size > MAX_TERMS ? this.commutativeCall(FamilyName.multiply, a, b) : multiply(a, b);
  }

  private power(base: Polynomial, exponent: Polynomial): Polynomial {
    const literal = constantValue(base);
    if (literal === 1n) return base;
    const bits = literal !== undefined && literal > 2n ? applyFamily(FamilyName.exactLog, 2n, literal) : undefined;
    if (bits !== undefined) return this.power(constant(2n), scale(exponent, bits));
    if (!isPlainlyNatural(exponent)) return this.powerAtom(base, exponent);
    let result = constant(1n);
    for (const [monomial, count] of exponent) {
      const factor = monomial ? this.powerAtom(base, term(monomial)) : base;
      result = this.product(result, this.repeatedProduct(factor, count));
    }
    return result;
  }

  private repeatedProduct(factor: Polynomial, count: bigint): Polynomial {
    const literal = constantValue(factor);
    const value = literal !== undefined && literal >= 0n ? applyFamily(FamilyName.power, literal, count) : undefined;
    if (value !== undefined) return constant(value);
    if (count > MAX_DEGREE) return this.call(FamilyName.power, [factor, constant(count)]);
    let result = factor;
    for (let done = 1n; done < count; done++) result = this.product(result, factor);
    return result;
  }

  private powerAtom(base: Polynomial, exponent: Polynomial): Polynomial {
    return this.call(FamilyName.power, [base, exponent], (self) => {
      if (!isPlainlyNatural(exponent)) {
        // 2 ^ (n - 1) * 2 ^ 1 = 2 ^ n
        const added = filterTerms(exponent, (_, coefficient) => coefficient > 0n);
        const taken = this.power(base, subtract(added, exponent));
        this.facts.assume(...isZero(subtract(this.product(self, taken), this.power(base, added))));
      }
      if (!this.isAtLeast(base, 1n)) return;
      this.facts.assume(offset(this.isAtLeast(base, 2n) ? subtract(self, exponent) : self, -1n));
      this.assumeMonotone(self, FamilyName.power, base, exponent, 0n);
    });
  }

  private division(name: GlobalName, dividend: Polynomial, divisor: Polynomial): Polynomial {
    if (!this.isAtLeast(divisor, 1n)) return this.call(name, [dividend, divisor]);
    const exact = divideExactly(dividend, divisor);
    if (exact) return name === FamilyName.div ? exact : constant(0n);
    const remainder = this.call(FamilyName.mod, [dividend, divisor]);
    const quotient = this.call(FamilyName.div, [dividend, divisor], (self) =>
      this.facts.assume(
        ...isZero(subtract(dividend, add(this.product(self, divisor), remainder))),
        isNegative(subtract(remainder, divisor)),
      ),
    );
    return name === FamilyName.div ? quotient : remainder;
  }

  private extreme(name: GlobalName, a: Polynomial, b: Polynomial): Polynomial {
    const beyond = (x: Polynomial, y: Polynomial): Polynomial =>
      name === FamilyName.max ? subtract(x, y) : subtract(y, x);
    if (this.facts.implies(beyond(a, b))) return a;
    if (this.facts.implies(beyond(b, a))) return b;
    return this.commutativeCall(name, a, b, (self) => {
      this.facts.assume(beyond(self, a), beyond(self, b));
      this.facts.assumeEither([beyond(a, self)], [beyond(b, self)]);
    });
  }

  private logarithm(name: GlobalName, base: Polynomial, value: Polynomial): Polynomial {
    if (!this.isAtLeast(base, 2n)) return this.call(name, [base, value]);
    const exact = this.exponentOf(base, value);
    if (exact) return exact;
    if (name === FamilyName.exactLog || !this.isAtLeast(value, 1n)) return this.call(name, [base, value]);
    return this.call(name, [base, value], (self) => {
      const power = this.power(base, self);
      const isCeiling = name === FamilyName.ceilingLog;
      if (isCeiling) this.facts.assume(subtract(power, value), isNegative(subtract(power, this.product(base, value))));
      else this.facts.assume(subtract(value, power), isNegative(subtract(value, this.product(base, power))));
      this.facts.assume(isNegative(subtract(self, value)));
      this.facts.assumeEither([offset(self, -1n)], [isNegative(subtract(value, isCeiling ? constant(2n) : base))]);
      this.assumeMonotone(self, name, base, value, 1n);
    });
  }

  private divisorOrMultiple(name: GlobalName, a: Polynomial, b: Polynomial): Polynomial {
    const [divisor, multiple] = divideExactly(b, a) ? [a, b] : divideExactly(a, b) ? [b, a] : [];
    return (name === FamilyName.gcd ? divisor : multiple) ?? this.commutativeCall(name, a, b);
  }
}
