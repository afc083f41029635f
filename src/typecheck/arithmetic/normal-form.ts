// Types as polynomials, under the givens. One instance serves one question, since unknowns change between questions.
import { FamilyName } from "../../core/builtin-families.ts";
import { nth } from "../../support/invariant.ts";
import type { Claim } from "../arithmetic-claim.ts";
import { resolve, type Type, type TypeOf } from "../type.ts";
import { sameType, somePart } from "../type-operations.ts";
import { Algebra, type Subtraction } from "./algebra.ts";
import { asArithmetic } from "./evaluate.ts";
import { isZero } from "./inequalities.ts";
import { type Atom, add, constant, isPlainlyNatural, keyOf, type Polynomial, subtract, term } from "./polynomial.ts";

/** Simple givens go first, since what is known of `n` decides what is learnt of `n - 1` or `CLog 2 n`. */
function complexity(claim: Claim): number {
  const hasFamily = (test: (family: TypeOf<"family">) => boolean): boolean =>
    [claim.left, claim.right].some((side) => somePart(side, (part) => part.tag === "family" && test(part)));
  const isPolynomial = ({ name }: TypeOf<"family">): boolean => name === FamilyName.add || name === FamilyName.multiply;
  if (!hasFamily((family) => !isPolynomial(family))) return claim.relation === "equal" ? 0 : 1;
  if (!hasFamily((family) => !isPolynomial(family) && asArithmetic(family) !== undefined)) return 2;
  return claim.relation === "equal" ? 4 : 3;
}

export class NormalForm extends Algebra {
  /** Given equations that are solved for an atom. They reach into products and arguments, as facts do not. */
  private readonly definitions = new Map<Atom, Type>();
  private readonly polytypes: Type[] = [];

  constructor(givens: readonly Claim[], subtraction: Subtraction) {
    super(subtraction);
    const ranked = givens.map((given) => ({ given, rank: complexity(given) })).sort((a, b) => a.rank - b.rank);
    for (const { given } of ranked) this.assume(given);
  }

  of(type: Type): Polynomial {
    const resolved = resolve(type);
    if (resolved.tag === "natural") return constant(resolved.value);
    const application = asArithmetic(resolved);
    if (application) {
      const args = application.args.map((arg) => this.of(arg));
      return this.apply(application.name, nth(args, 0), args[1] ?? constant(0n));
    }
    const key = this.structureOf(resolved);
    const atom = this.atoms.find(key) ?? this.atoms.create(key, { type: resolved, call: undefined });
    const definition = this.definitions.get(atom);
    if (!definition) return term(atom);
    // Later givens can make a definition circular, so it is set aside while it is expanded.
    this.definitions.delete(atom);
    const expansion = this.of(definition);
    this.definitions.set(atom, definition);
    return expansion;
  }

  /** `right - left`. */
  gap(left: Type, right: Type): Polynomial {
    const subtrahend = this.of(left);
    return subtract(this.of(right), subtrahend);
  }

  /** Equal for atoms that differ only in how their arguments' arithmetic is written. */
  private structureOf(type: Type): string {
    const resolved = resolve(type);
    const parts = (types: readonly Type[]): string => types.map((part) => keyOf(this.of(part))).join();
    switch (resolved.tag) {
      case "variable":
      case "unknown":
        return `${resolved.tag} ${resolved.id}`;
      case "constructor":
      case "family":
        return `${resolved.name}(${parts(resolved.args)})`;
      case "apply":
        return `apply ${parts([resolved.fn, resolved.arg])}`;
      case "natural":
      case "symbol":
        return `${resolved.tag} ${resolved.value}`;
      case "forall":
      case "qualified": {
        const index = this.polytypes.findIndex((other) => sameType(other, resolved));
        return `polytype ${index < 0 ? this.polytypes.push(resolved) - 1 : index}`;
      }
    }
  }

  private assume(given: Claim): void {
    const gap = this.gap(given.left, given.right);
    if (given.relation === "atMost") {
      this.facts.assume(gap);
      return;
    }
    this.facts.assume(...isZero(gap));
    for (const [atom, coefficient] of gap) {
      if (atom.length !== 1 || (coefficient !== 1n && coefficient !== -1n)) continue;
      const { type, call } = this.atoms.info(atom);
      const value = add(term(atom), gap, -coefficient);
      if (call || !isPlainlyNatural(value)) continue;
      const definition = this.atoms.toType(value);
      if (somePart(definition, (part) => sameType(part, type))) continue;
      this.definitions.set(atom, definition);
      return;
    }
  }
}
