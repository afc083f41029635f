// Brings types to normal form under a set of given equalities.
import { FamilyName, reduceBuiltinFamily } from "../../core/builtin-families.ts";
import { ConstructorName, promote } from "../../core/builtin-names.ts";
import { Arithmetic, isArithmetic } from "../arithmetic/solver.ts";
import type { Claim } from "../arithmetic-claim.ts";
import type { Entities, EquationInfo } from "../entities.ts";
import { type Environment, headsAgree, headsOf } from "../environment.ts";
import { kindOf, splitApplication } from "../kinds.ts";
import { match, unifier } from "../matching.ts";
import type { Pair } from "../type.ts";
import {
  familyType,
  NAT,
  naturalType,
  PROMOTED_FALSE,
  PROMOTED_TRUE,
  resolve,
  type Type,
  type TypeOf,
} from "../type.ts";
import { mapParts, mapShared, sameType, somePart, substitute, substituteFully } from "../type-operations.ts";

/** Nested reductions beyond this leave the family unreduced, and the constraint that holds it unsolved. */
const MAX_REDUCTION_DEPTH = 1200;

/** What an equation between a comparison and its result says about naturals. */
export function comparisonClaim(left: Type, right: Type): Claim | undefined {
  const [family, result] = [resolve(left), resolve(right)];
  if (family.tag !== "family") return result.tag === "family" ? comparisonClaim(right, left) : undefined;
  const [a, b] = family.args;
  if (result.tag !== "constructor" || !a || !b) return undefined;
  if (family.name !== FamilyName.atMost && family.name !== FamilyName.compareNat) return undefined;
  const below = (small: Type, large: Type): Claim => ({
    relation: "atMost",
    left: familyType(FamilyName.add, [small, naturalType(1n)]),
    right: large,
  });
  if (result.name === promote(ConstructorName.true)) return { relation: "atMost", left: a, right: b };
  if (result.name === promote(ConstructorName.equal)) return { relation: "equal", left: a, right: b };
  return result.name === promote(ConstructorName.less) ? below(a, b) : below(b, a);
}

function isLiteral(type: Type): type is TypeOf<"natural" | "symbol"> {
  return type.tag === "natural" || type.tag === "symbol";
}

export function subtracts(type: Type): boolean {
  return somePart(type, (part) => part.tag === "family" && part.name === FamilyName.subtract);
}

/** Whether two equations give the same result wherever both apply. */
export function areCompatible(entities: Entities, first: EquationInfo, second: EquationInfo): boolean {
  const mapping = unifier(entities, first.patterns, second.patterns);
  if (!mapping) return true;
  return sameType(substituteFully(first.result, mapping), substituteFully(second.result, mapping));
}

export class Rewriter {
  private readonly variables = new Map<number, Type>();
  private rules: Pair[] = [];
  private claims: Claim[] = [];
  arithmetic: Arithmetic = new Arithmetic([]);
  /** The `Head xs` of a given `xs ~ (Head xs : ys)`, in which `xs` must not be rewritten again. By identity. */
  private frozen: Set<Type> | undefined;
  private depth = 0;
  private exhausted = false;

  constructor(
    private readonly entities: Environment,
    private readonly equalities: readonly Pair[],
  ) {
    for (const [left, right] of equalities) this.assume(left, right);
  }

  /** The given equations whose left side is a family. */
  get familyRules(): readonly Pair[] {
    return this.rules;
  }

  normalise(type: Type): Type {
    const resolved = resolve(type);
    if (resolved.tag === "variable" || resolved.tag === "unknown") {
      const replacement = this.variables.get(resolved.id);
      return replacement ? this.normalise(replacement) : resolved;
    }
    if (resolved.tag !== "family") return mapParts(resolved, (part) => this.normalise(part));
    if (this.frozen?.has(resolved)) return resolved;
    if (this.depth === 0) this.exhausted = false;
    if (this.depth > MAX_REDUCTION_DEPTH) this.exhausted = true;
    if (this.exhausted) return resolved;
    this.depth++;
    const normal = this.reduce(resolved);
    this.depth--;
    return this.exhausted ? resolved : normal;
  }

  /** Equality of normal forms, up to arithmetic. */
  equal = (left: Type, right: Type): boolean => {
    const [a, b] = [resolve(left), resolve(right)];
    if (sameType(a, b)) return true;
    if (this.isNumeric(a, b)) return this.arithmetic.decide({ relation: "equal", left: a, right: b }) === "proved";
    if ((a.tag === "constructor" || a.tag === "family") && b.tag === a.tag) {
      const sameHead = a.name === b.name && a.args.length === b.args.length;
      return sameHead && a.args.every((arg, index) => this.equal(arg, b.args[index] as Type));
    }
    return a.tag === "apply" && b.tag === "apply" && this.equal(a.fn, b.fn) && this.equal(a.arg, b.arg);
  };

  /** Whether an equation between the two is a matter for arithmetic. */
  isNumeric(left: Type, right: Type): boolean {
    if (isArithmetic(left) || isArithmetic(right)) return true;
    return this.claims.length > 0 && sameType(kindOf(this.entities, left), NAT);
  }

  private reduce(family: TypeOf<"family">): Type {
    const info = this.entities.type(family.name);
    const closed = info?.tag === "family" ? info.equations : undefined;
    // Trying before all arguments are reduced lets a recursive family stop behind an `If`.
    const [condition, ...branches] = family.args.slice(info?.hiddenCount ?? 0);
    if (closed && condition && branches.some((branch) => resolve(branch).tag === "family")) {
      const args = family.args.map((arg) => (arg === condition ? this.normalise(arg) : arg));
      const early = this.byClosedEquations(closed, args);
      if (early) return this.normalise(early);
    }
    const args = mapShared(family.args, (arg) => this.normalise(arg));
    const known = this.entities.reductions.find(family.name, args);
    if (known) return known;
    const stuck = args === family.args ? family : familyType(family.name, args);
    const reduced =
      this.byBuiltin(stuck) ??
      (closed ? this.byClosedEquations(closed, args) : this.byInstances(stuck)) ??
      this.rules.find(([left]) => this.sameApplication(left, stuck))?.[1];
    if (!reduced) return stuck;
    const normal = this.normalise(reduced);
    // What a given equality contributed holds only here.
    if (this.equalities.length === 0) this.entities.reductions.remember(family.name, args, normal);
    return normal;
  }

  private sameApplication(left: Type, right: TypeOf<"family">): boolean {
    if (left.tag !== "family" || left.name !== right.name) return false;
    return left.args.every((arg, index) => this.equal(arg, right.args[index] as Type));
  }

  private byBuiltin({ name, args }: TypeOf<"family">): Type | undefined {
    if (args.every(isLiteral))
      return reduceBuiltinFamily(
        name,
        args.map(({ value }) => value),
      );
    const [left, right] = args;
    if (!left || !right) return undefined;
    if (name === FamilyName.compareNat || name === FamilyName.compareSymbol) {
      return sameType(left, right) ? reduceBuiltinFamily(FamilyName.compareNat, [0n, 0n]) : undefined;
    }
    if (name !== FamilyName.atMost) return undefined;
    const verdict = this.arithmetic.decide({ relation: "atMost", left, right });
    if (verdict === "open" || (this.claims.length > 0 && this.arithmetic.isContradictory())) return undefined;
    return verdict === "proved" ? PROMOTED_TRUE : PROMOTED_FALSE;
  }

  private byInstances({ name, args }: TypeOf<"family">): Type | undefined {
    const heads = headsOf(args);
    for (const candidate of this.entities.equations(name, heads.at(-1))) {
      if (!candidate.heads.every((head, index) => head === "" || head === heads[index])) continue;
      const equation = candidate.load();
      const mapping = match(this.entities, equation, args, this.equal);
      if (mapping) return substitute(equation.result, mapping);
    }
    return undefined;
  }

  private byClosedEquations(equations: readonly EquationInfo[], args: readonly Type[]): Type | undefined {
    const heads = headsOf(args);
    const undecided: EquationInfo[] = [];
    for (const equation of equations) {
      if (!headsAgree(headsOf(equation.patterns), heads)) continue;
      const mapping = match(this.entities, equation, args, this.equal);
      if (mapping && undecided.every((earlier) => areCompatible(this.entities, earlier, equation))) {
        return substitute(equation.result, mapping);
      }
      if (mapping || unifier(this.entities, equation.patterns, args, undefined, this.surelyDiffer))
        undecided.push(equation);
    }
    return undefined;
  }

  private surelyDiffer = (left: Type, right: Type): boolean =>
    left.tag === "natural" &&
    right.tag !== "natural" &&
    this.arithmetic.decide({ relation: "equal", left, right }) === "refuted";

  private assume(first: Type, second: Type): void {
    const [left, right] = [resolve(this.normalise(first)), resolve(this.normalise(second))];
    if (sameType(left, right)) return;
    const comparison = comparisonClaim(left, right);
    if (comparison?.relation === "equal") this.assume(comparison.left, comparison.right);
    else if (comparison) this.claim(comparison);
    const oriented = this.orient(left, right) ?? this.unfolding(left, right) ?? this.unfolding(right, left);
    if (oriented) this.rewrite(oriented[0], oriented[1]);
    else if (isArithmetic(left) || isArithmetic(right)) this.assumeNumeric(left, right);
    else {
      const [as, bs] = [splitApplication(left), splitApplication(right)];
      const clash = left.tag === "constructor" && right.tag === "constructor" && left.name !== right.name;
      if (left.tag === "natural" && right.tag === "natural") this.claim({ relation: "equal", left, right });
      if (!as || !bs || clash) return;
      this.assume(as[0], bs[0]);
      this.assume(as[1], bs[1]);
    }
  }

  private assumeNumeric(left: Type, right: Type): void {
    const exact = !subtracts(left) && !subtracts(right);
    const simpler = exact ? this.arithmetic.improve(left, right, () => false) : [];
    this.claim({ relation: "equal", left, right });
    for (const [a, b] of simpler) if (!isArithmetic(a) && !isArithmetic(b)) this.assume(a, b);
  }

  /** Families go first, then the variable that is bound further in, so that what is left can leave the scope. */
  private orient(left: Type, right: Type): Pair | undefined {
    const rank = (type: Type, other: Type): number => {
      if (somePart(other, (part) => sameType(part, type))) return -1;
      if (type.tag === "family") return isArithmetic(type) ? -1 : Number.MAX_SAFE_INTEGER;
      return type.tag === "variable" || type.tag === "unknown" ? type.level : -1;
    };
    const [leftRank, rightRank] = [rank(left, right), rank(right, left)];
    if (leftRank < 0 && rightRank < 0) return undefined;
    return leftRank >= rightRank ? [left, right] : [right, left];
  }

  /** For a type that is said to be a constructor around families of itself. */
  private unfolding(type: Type, shape: Type): Pair | undefined {
    if (shape.tag !== "constructor" || (type.tag !== "variable" && type.tag !== "family")) return undefined;
    const families: Type[] = [];
    const isInfinite = (written: Type): boolean => {
      const part = resolve(written);
      if (sameType(part, type)) return true;
      if (part.tag === "constructor") return part.args.some(isInfinite);
      if (!somePart(part, (inner) => sameType(inner, type))) return false;
      families.push(part);
      return part.tag !== "family";
    };
    if (isArithmetic(type) || isInfinite(shape)) return undefined;
    this.frozen = new Set([...(this.frozen ?? []), ...families]);
    return [type, shape];
  }

  private claim(claim: Claim): void {
    this.claims = [...this.claims, claim];
    this.arithmetic = new Arithmetic(this.claims);
  }

  /** Adds a rule, and takes up again the earlier rules and claims that it changes. */
  private rewrite(from: Type, to: Type): void {
    const mentions = (type: Type): boolean => somePart(type, (part) => sameType(part, from));
    const staleRules = this.rules.filter(([left]) => mentions(left));
    const staleClaims = this.claims.filter(({ left, right }) => mentions(left) || mentions(right));
    this.rules = this.rules.filter((rule) => !staleRules.includes(rule));
    this.claims = this.claims.filter((claim) => !staleClaims.includes(claim));
    this.arithmetic = new Arithmetic(this.claims);
    if (from.tag === "variable" || from.tag === "unknown") this.variables.set(from.id, to);
    else this.rules.push([from, to]);
    for (const { relation, left, right } of staleClaims) {
      if (relation === "equal") this.assume(left, right);
      else this.claim({ relation, left: this.normalise(left), right: this.normalise(right) });
    }
    for (const [left, right] of staleRules) this.assume(left, right);
  }
}
