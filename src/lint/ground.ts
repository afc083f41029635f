// The ground half of the lint: what a cast means once its types are known, and whether it may be carried out.
import { NATURAL_FAMILIES } from "../core/builtin-families.ts";
import { constraintTupleName, TypeName } from "../core/builtin-names.ts";
import { compare, type GroundType, type GroundTypes } from "../core/ground-types.ts";
import type { DataConstructor } from "../core/program.ts";
import { nth } from "../support/invariant.ts";

/** The class of the evidence for no constraint at all. */
export const NO_EVIDENCE = constraintTupleName(0);

/** Why a part of a value cannot be coerced from one type to the other. */
export type Fault = { readonly from: GroundType; readonly to: GroundType } & (
  | { readonly reason: "representation" | "methods" }
  | { readonly reason: "constructor"; readonly variant: DataConstructor }
  | { readonly reason: "fields"; readonly variant: DataConstructor; readonly target: DataConstructor }
);

/** How the outermost layer of a value gets from one type to another. */
export type Verdict =
  | { readonly tag: "same" }
  /** Between `Integer` and `Natural`, as the number in a `KnownNat` is either. */
  | { readonly tag: "number" }
  /** To `Any`, and back from it. */
  | { readonly tag: "disguise" | "reveal" }
  /** The parts are judged in turn, when they are used. */
  | { readonly tag: "signal" | "vector" | "function" | "forall" | "data" }
  /** The target is a class without methods, so it is built anew and the source is not looked at. */
  | { readonly tag: "evidence" }
  | { readonly tag: "intoDictionary" | "outOfDictionary"; readonly method: GroundType }
  | { readonly tag: "unsound"; readonly fault: Fault };

function dictionaryOf(types: GroundTypes, type: GroundType): DataConstructor | undefined {
  const declaration = types.declaration(type);
  return declaration?.tag === "class" ? declaration.constructors[0] : undefined;
}

function constructorsOf(types: GroundTypes, type: GroundType): readonly DataConstructor[] {
  const declaration = types.declaration(type);
  return declaration?.tag === "data" || declaration?.tag === "class" ? declaration.constructors : [];
}

export function isEvidence(types: GroundTypes, type: GroundType): boolean {
  return dictionaryOf(types, type) !== undefined;
}

function hasMethods(dictionary: DataConstructor): boolean {
  return dictionary.fields.length > dictionary.evidenceCount;
}

function soleMethod(types: GroundTypes, type: GroundType): GroundType | undefined {
  const dictionary = dictionaryOf(types, type);
  const isSole = dictionary?.fields.length === 1 && dictionary.evidenceCount === 0;
  return isSole ? types.fieldTypes(type, dictionary)[0] : undefined;
}

function superclassesOf(types: GroundTypes, type: GroundType): GroundType[] {
  const dictionary = dictionaryOf(types, type);
  return dictionary ? types.fieldTypes(type, dictionary).slice(0, dictionary.evidenceCount) : [];
}

/** Whether evidence of this type holds nothing but claims, so that it can be rebuilt from nothing. */
function isProof(types: GroundTypes, type: GroundType, seen = new Set<GroundType>()): boolean {
  const dictionary = dictionaryOf(types, type);
  if (!dictionary || hasMethods(dictionary)) return false;
  if (seen.has(type)) return true;
  seen.add(type);
  return superclassesOf(types, type).every((part) => isProof(types, part, seen));
}

const isAny = (type: GroundType): boolean => type.tag === "family" && type.name === TypeName.any;
const isExact = (types: GroundTypes, type: GroundType): boolean => types.format(type)?.tag === "integer";

/** Neither type may be a newtype. */
export function judge(types: GroundTypes, from: GroundType, to: GroundType): Verdict {
  const both = (name: string): boolean => from.is(name) && to.is(name);
  if (from === to || both(TypeName.clock)) return { tag: "same" };
  if (isAny(to)) return { tag: "disguise" };
  if (isAny(from)) return { tag: "reveal" };
  if (from.tag === "forall" && to.tag === "forall") return { tag: "forall" };
  if (both(TypeName.function)) return { tag: "function" };
  if (both(TypeName.signal)) return { tag: "signal" };
  if (isExact(types, from) && isExact(types, to)) return { tag: "number" };
  if (both(TypeName.vec) && from.args[0] === to.args[0]) return { tag: "vector" };
  return (
    judgeEvidence(types, from, to) ??
    (isPlainData(types, from) && isPlainData(types, to) ? { tag: "data" } : unsound("representation", from, to))
  );
}

function unsound(reason: "representation" | "methods", from: GroundType, to: GroundType): Verdict {
  return { tag: "unsound", fault: { reason, from, to } };
}

function isPlainData(types: GroundTypes, type: GroundType): boolean {
  return constructorsOf(types, type).length > 0 && !type.is(TypeName.vec) && !type.is(TypeName.signal);
}

function judgeEvidence(types: GroundTypes, from: GroundType, to: GroundType): Verdict | undefined {
  const [source, target] = [dictionaryOf(types, from), dictionaryOf(types, to)];
  if (!target) {
    const method = soleMethod(types, from);
    return method && { tag: "outOfDictionary", method };
  }
  const isAlike = source?.fields.length === target.fields.length && source.evidenceCount === target.evidenceCount;
  if (isProof(types, to)) return { tag: "evidence" };
  if (isAlike) return { tag: "data" };
  if (!hasMethods(target)) return { tag: "evidence" };
  const method = source ? undefined : soleMethod(types, to);
  return method ? { tag: "intoDictionary", method } : unsound("methods", from, to);
}

export interface PairedField {
  /** The index of the field that it is made from. Evidence may have none. */
  readonly source: number | undefined;
  readonly from: GroundType;
  readonly to: GroundType;
}

/** The constructor of `to` at the position of `variant`, and where each of its fields comes from. */
export function pairFields(
  types: GroundTypes,
  from: GroundType,
  to: GroundType,
  variant: DataConstructor,
  existentials: readonly GroundType[],
): { readonly target: DataConstructor; readonly fields: readonly PairedField[] } | Fault {
  const target = constructorsOf(types, to)[variant.index];
  if (!target) return { reason: "constructor", from, to, variant };
  const shift = variant.evidenceCount - target.evidenceCount;
  if (variant.fields.length - shift !== target.fields.length) return { reason: "fields", from, to, variant, target };
  if (variant.existentials.length !== target.existentials.length) return { reason: "representation", from, to };
  const sources = types.fieldTypes(from, variant, existentials);
  const fields = types.fieldTypes(to, target, existentials).map((type, index): PairedField => {
    if (shift !== 0 && index < target.evidenceCount)
      return { source: undefined, from: types.named(NO_EVIDENCE), to: type };
    return { source: index + shift, from: nth(sources, index + shift), to: type };
  });
  return { target, fields };
}

/** Whether arithmetic in it has left its domain, as `0 - 1` and `CLog 2 0` do. */
function isMeaningless(type: GroundType): boolean {
  if (type.tag !== "family" || !NATURAL_FAMILIES.has(type.name)) return type.args.some(isMeaningless);
  return type.args.every((arg) => arg.tag === "natural") || type.args.some(isMeaningless);
}

/** Whether a claim that two types are one is false. */
export function differs(a: GroundType, b: GroundType): boolean {
  const match = compare(a, b);
  return match === "apart" || (match === "undecided" && (isMeaningless(a) || isMeaningless(b)));
}

/** The first equality or coercibility that evidence of this type would vouch for, though it does not hold. */
export function falseClaimIn(
  types: GroundTypes,
  type: GroundType,
  seen = new Set<GroundType>(),
): GroundType | undefined {
  if (type.is(TypeName.equality) || type.is(TypeName.coercible)) {
    const [a, b] = [nth(type.args, type.args.length - 2), nth(type.args, type.args.length - 1)];
    if (!differs(a, b)) return undefined;
    return type.is(TypeName.coercible) && shareRepresentation(types, a, b) ? undefined : type;
  }
  if (seen.has(type)) return undefined;
  seen.add(type);
  for (const part of superclassesOf(types, type)) {
    const claim = falseClaimIn(types, part, seen);
    if (claim) return claim;
  }
  return undefined;
}

/** Whether a value of one type serves as the other without being rebuilt, which is what `Coercible` promises. */
function shareRepresentation(types: GroundTypes, from: GroundType, to: GroundType, seen = new Set<string>()): boolean {
  const [a, b] = [types.unwrap(from), types.unwrap(to)];
  const pair = `${a.id} ${b.id}`;
  if (!differs(a, b) || seen.has(pair)) return true;
  seen.add(pair);
  const alike = (left: readonly GroundType[], right: readonly GroundType[]): boolean =>
    left.every((part, index) => shareRepresentation(types, part, nth(right, index), seen));
  if (a.name !== b.name || a.args.length !== b.args.length || a.args.length === 0) return false;
  if (!isPlainData(types, a)) return alike(a.args, b.args);
  return constructorsOf(types, a).every((variant) => {
    const hidden = variant.existentials.map((binder) => types.opaque(binder.name));
    return alike(types.fieldTypes(a, variant, hidden), types.fieldTypes(b, variant, hidden));
  });
}

/** Whether `to` is, or holds, a proof that `from` has no proof of the same form for. */
export function isMisshapen(types: GroundTypes, from: GroundType, to: GroundType): boolean {
  const target = dictionaryOf(types, to);
  if (!target || from === to || from.tag !== "constructor" || to.is(NO_EVIDENCE) || hasMethods(target)) return false;
  const isClaim = (type: GroundType): boolean => type.is(TypeName.equality) || type.is(TypeName.coercible);
  if (isClaim(to)) return from.name !== to.name;
  const [sources, targets] = [superclassesOf(types, from), superclassesOf(types, to)];
  if (sources.length !== targets.length) return targets.some((part) => isProof(types, part));
  return targets.some((part, index) => isMisshapen(types, nth(sources, index), part));
}
