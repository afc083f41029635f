// Substitution and equality on Core's types, open ones included. No family is reduced here.
import { nth } from "../support/invariant.ts";
import { TypeName } from "./builtin-names.ts";
import type { DataConstructor, TypeDeclaration } from "./program.ts";
import { applyType, constructorType, functionType, type Type, type TypeBinder, variableType } from "./type.ts";

/** From the ids of variables to what replaces them. */
export type Substitution = ReadonlyMap<number, Type>;

export function substitutionOf(binders: readonly TypeBinder[], types: readonly Type[]): Map<number, Type> {
  const substitution = new Map<number, Type>();
  for (let index = 0; index < binders.length; index++) substitution.set(nth(binders, index).id, nth(types, index));
  return substitution;
}

/** Adds the ids of the type's free variables to `found`. */
export function freeVariables(type: Type, found = new Set<number>()): Set<number> {
  switch (type.tag) {
    case "variable":
      return found.add(type.id);
    case "constructor":
    case "family":
      for (const arg of type.args) freeVariables(arg, found);
      return found;
    case "apply":
      return freeVariables(type.arg, freeVariables(type.fn, found));
    case "forall":
      for (const id of freeVariables(type.body)) if (id !== type.binder.id) found.add(id);
      return freeVariables(type.binder.kind, found);
    case "natural":
    case "symbol":
      return found;
  }
}

/** Replaces all at once, and renames a binder that would capture. A part that does not change stays the same object. */
export function substitute(type: Type, substitution: Substitution): Type {
  switch (type.tag) {
    case "variable":
      return substitution.get(type.id) ?? type;
    case "constructor":
    case "family": {
      const args = substituteAll(type.args, substitution);
      return args === type.args ? type : { tag: type.tag, name: type.name, args };
    }
    case "apply": {
      const fn = substitute(type.fn, substitution);
      const arg = substitute(type.arg, substitution);
      return fn === type.fn && arg === type.arg ? type : applyType(fn, arg);
    }
    case "forall":
      return substituteBelow(type, substitution);
    case "natural":
    case "symbol":
      return type;
  }
}

function substituteAll(types: readonly Type[], substitution: Substitution): readonly Type[] {
  let changed: Type[] | undefined;
  for (let index = 0; index < types.length; index++) {
    const before = types[index] as Type;
    const after = substitute(before, substitution);
    if (after === before) continue;
    changed ??= types.slice();
    changed[index] = after;
  }
  return changed ?? types;
}

function substituteBelow(type: Extract<Type, { readonly tag: "forall" }>, substitution: Substitution): Type {
  const inner = new Map<number, Type>();
  const taken = new Set<number>();
  for (const id of freeVariables(type.body)) {
    const replacement = id === type.binder.id ? undefined : substitution.get(id);
    if (replacement) {
      inner.set(id, replacement);
      freeVariables(replacement, taken);
    } else if (id !== type.binder.id) taken.add(id);
  }
  const kind = substitute(type.binder.kind, substitution);
  if (inner.size === 0 && kind === type.binder.kind) return type;
  const captures = taken.has(type.binder.id);
  const binder = { id: captures ? Math.min(0, ...taken) - 1 : type.binder.id, name: type.binder.name, kind };
  if (captures) inner.set(type.binder.id, variableType(binder));
  return { tag: "forall", binder, body: substitute(type.body, inner) };
}

/** The binders that two types have opened side by side, the innermost first. */
interface Pairing {
  readonly left: number;
  readonly right: number;
  readonly outer: Pairing | undefined;
}

/** Two parts that stand at the same place in two types. */
export type Difference = readonly [left: Type, right: Type];

/** The first place where the types differ, up to the names of bound variables, that `excuse` does not let pass. */
export function findDifference(
  left: Type,
  right: Type,
  excuse?: (left: Type, right: Type) => boolean,
  pairing?: Pairing,
): Difference | undefined {
  if (left === right && !pairing) return undefined;
  if (left.tag === "constructor" || left.tag === "family") {
    if (right.tag === left.tag && right.name === left.name && right.args.length === left.args.length) {
      for (let index = 0; index < left.args.length; index++) {
        const difference = findDifference(left.args[index] as Type, right.args[index] as Type, excuse, pairing);
        if (difference) return left.tag === "family" && excuse?.(left, right) ? undefined : difference;
      }
      return undefined;
    }
  } else if (left.tag === "variable" && right.tag === "variable") {
    if (isSameVariable(left.id, right.id, pairing)) return undefined;
  } else if (left.tag === "apply" && right.tag === "apply") {
    return findDifference(left.fn, right.fn, excuse, pairing) ?? findDifference(left.arg, right.arg, excuse, pairing);
  } else if (left.tag === "forall" && right.tag === "forall") {
    const inner = { left: left.binder.id, right: right.binder.id, outer: pairing };
    return (
      findDifference(left.binder.kind, right.binder.kind, excuse, pairing) ??
      findDifference(left.body, right.body, excuse, pairing || inner.left !== inner.right ? inner : undefined)
    );
  } else if ("value" in left && "value" in right && left.value === right.value) return undefined;
  return excuse?.(left, right) ? undefined : [left, right];
}

function isSameVariable(left: number, right: number, pairing: Pairing | undefined): boolean {
  for (let pair = pairing; pair; pair = pair.outer) {
    if (pair.left === left || pair.right === right) return pair.left === left && pair.right === right;
  }
  return left === right;
}

/** Equality up to the names of bound variables. */
export function equalTypes(left: Type, right: Type): boolean {
  return findDifference(left, right) === undefined;
}

/** The parameter and the result of a function type. */
export function splitFunction(type: Type): readonly [Type, Type] | undefined {
  const isFunction = type.tag === "constructor" && type.name === TypeName.function && type.args.length === 2;
  return isFunction ? (type.args as readonly [Type, Type]) : undefined;
}

export function functionTypes(parameters: readonly Type[], result: Type): Type {
  return parameters.reduceRight((rest, parameter) => functionType(parameter, rest), result);
}

export function forallTypes(binders: readonly TypeBinder[], body: Type): Type {
  return binders.reduceRight((inner: Type, binder): Type => ({ tag: "forall", binder, body: inner }), body);
}

/** The type of a data constructor as a term. */
export function typeOfConstructor(variant: DataConstructor, declaration: TypeDeclaration): Type {
  const result = constructorType(declaration.name, ...declaration.parameters.map(variableType));
  const fields = variant.fields.map((field) => field.type);
  return forallTypes([...declaration.parameters, ...variant.existentials], functionTypes(fields, result));
}
