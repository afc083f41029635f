import type { GlobalName } from "../support/names.ts";
import { TypeName } from "./builtin-names.ts";

export interface TypeBinder {
  readonly id: number;
  readonly name: string;
  readonly kind: Type;
}

/**
 * Kinds are types, and every kind argument is written out: `Proxy 3` is `Proxy Nat 3`. There are no synonyms.
 * `Constraint` and `Type` are one kind here, since evidence is data. A type is plain data, and may share its parts.
 */
export type Type =
  /** A data type, newtype, class, data family or `->`, or a promoted constructor (see `promote`). May lack arguments. */
  | { readonly tag: "constructor"; readonly name: GlobalName; readonly args: readonly Type[] }
  /** A type family with exactly as many arguments as its equations match on. */
  | { readonly tag: "family"; readonly name: GlobalName; readonly args: readonly Type[] }
  | { readonly tag: "variable"; readonly id: number; readonly name: string }
  /** `fn` is never a constructor, which takes its arguments itself. */
  | { readonly tag: "apply"; readonly fn: Type; readonly arg: Type }
  | { readonly tag: "forall"; readonly binder: TypeBinder; readonly body: Type }
  | { readonly tag: "natural"; readonly value: bigint }
  | { readonly tag: "symbol"; readonly value: string };

export function constructorType(name: GlobalName, ...args: readonly Type[]): Type {
  return { tag: "constructor", name, args };
}

export function functionType(parameter: Type, result: Type): Type {
  return { tag: "constructor", name: TypeName.function, args: [parameter, result] };
}

export function variableType(binder: TypeBinder): Type {
  return { tag: "variable", id: binder.id, name: binder.name };
}

export function applyType(fn: Type, arg: Type): Type {
  return fn.tag === "constructor"
    ? { tag: "constructor", name: fn.name, args: [...fn.args, arg] }
    : { tag: "apply", fn, arg };
}
