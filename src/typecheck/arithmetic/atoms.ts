// The atoms of one problem, and the way back from polynomials to types.
import { FamilyName } from "../../core/builtin-families.ts";
import { bug } from "../../support/invariant.ts";
import type { GlobalName } from "../../support/names.ts";
import { familyType, naturalType, type Type } from "../type.ts";
import { type Atom, filterTerms, type Monomial, nthAtom, type Polynomial, scale } from "./polynomial.ts";

export interface AtomInfo {
  readonly type: Type;
  /** For arithmetic that no polynomial expresses, such as `Max a b`. Nothing for a variable or a user's family. */
  readonly call: { readonly name: GlobalName; readonly args: readonly Polynomial[] } | undefined;
}

export class Atoms {
  private readonly byKey = new Map<string, Atom>();
  private readonly infos = new Map<Atom, AtomInfo>();

  find(key: string): Atom | undefined {
    return this.byKey.get(key);
  }

  create(key: string, info: AtomInfo): Atom {
    const atom = nthAtom(this.infos.size);
    this.byKey.set(key, atom);
    this.infos.set(atom, info);
    return atom;
  }

  info(atom: Atom): AtomInfo {
    return this.infos.get(atom) ?? bug("an atom of another problem");
  }

  all(): [Atom, AtomInfo][] {
    return [...this.infos];
  }

  /** As a person would write it: the constant last, and at most one subtraction. */
  toType(polynomial: Polynomial): Type {
    const added = this.sumType(filterTerms(polynomial, (_, coefficient) => coefficient > 0n));
    const taken = filterTerms(polynomial, (_, coefficient) => coefficient < 0n);
    return taken.size === 0 ? added : familyType(FamilyName.subtract, [added, this.sumType(scale(taken, -1n))]);
  }

  private sumType(polynomial: Polynomial): Type {
    if (polynomial.size === 0) return naturalType(0n);
    return [...polynomial]
      .sort(([a], [b]) => b.length - a.length)
      .map(([monomial, coefficient]) => this.productType(monomial, coefficient))
      .reduce((sum, product) => familyType(FamilyName.add, [sum, product]));
  }

  private productType(monomial: Monomial, coefficient: bigint): Type {
    const factors = [...monomial].map((atom) => this.info(atom).type);
    if (coefficient !== 1n || factors.length === 0) factors.unshift(naturalType(coefficient));
    return factors.reduce((product, factor) => familyType(FamilyName.multiply, [product, factor]));
  }
}
