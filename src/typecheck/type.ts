// Types during inference. Beside Core's forms they have unknowns, synonyms as the user wrote them, and contexts.
import { ConstructorName, promote, TypeName, tupleName } from "../core/builtin-names.ts";
import type { GlobalName } from "../support/names.ts";

/** A bound or rigid variable. Compare by id: one that comes from the library image has no identity. */
export interface TypeVariable {
  readonly tag: "variable";
  readonly id: number;
  readonly name: string;
  readonly kind: Type;
  /** The depth of the scope that binds it. An unknown from further out must not come to mention it. */
  readonly level: number;
}

/** A unification variable. */
export interface Unknown {
  readonly tag: "unknown";
  readonly id: number;
  readonly name: string;
  readonly kind: Type;
  level: number;
  solution: Type | undefined;
}

/** A `specified` variable can be given with `@`, an `inferred` one cannot, and a `required` one is a plain argument. */
export type Visibility = "specified" | "inferred" | "required";

/** As in Core, kinds are types and kind arguments are written out. */
export type Type =
  | TypeVariable
  | Unknown
  /** `inert` promises that it is made of constructors and literals alone, so that traversals can pass it by. */
  | { readonly tag: "constructor"; readonly name: GlobalName; readonly args: readonly Type[]; readonly inert?: boolean }
  | { readonly tag: "family"; readonly name: GlobalName; readonly args: readonly Type[] }
  /** Means `expansion`. The rest is for messages. */
  | { readonly tag: "alias"; readonly name: GlobalName; readonly args: readonly Type[]; readonly expansion: Type }
  | { readonly tag: "apply"; readonly fn: Type; readonly arg: Type }
  | { readonly tag: "forall"; readonly binder: TypeVariable; readonly visibility: Visibility; readonly body: Type }
  /** `constraint => body`. In Core, a function of the evidence. */
  | { readonly tag: "qualified"; readonly constraint: Type; readonly body: Type }
  | { readonly tag: "natural"; readonly value: bigint }
  | { readonly tag: "symbol"; readonly value: string };

export type TypeOf<Tag extends Type["tag"]> = Extract<Type, { readonly tag: Tag }>;

export type Pair = readonly [Type, Type];

/** What `resolve` gives. */
export type Resolved = Exclude<Type, { readonly tag: "alias" }>;

export function constructorType(name: GlobalName, args: readonly Type[] = []): TypeOf<"constructor"> {
  let inert = true;
  for (let index = 0; inert && index < args.length; index++) inert = isInert(args[index] as Type);
  return { tag: "constructor", name, args, inert };
}

export function isInert(type: Type): boolean {
  return type.tag === "constructor" ? type.inert === true : type.tag === "natural" || type.tag === "symbol";
}

export function familyType(name: GlobalName, args: readonly Type[]): TypeOf<"family"> {
  return { tag: "family", name, args };
}

export function naturalType(value: bigint): Type {
  return { tag: "natural", value };
}

export function symbolType(value: string): Type {
  return { tag: "symbol", value };
}

export const TYPE: Type = constructorType(TypeName.type);
export const CONSTRAINT: Type = constructorType(TypeName.constraint);
export const NAT: Type = constructorType(TypeName.nat);
export const SYMBOL: Type = constructorType(TypeName.symbol);
export const BOOL: Type = constructorType(TypeName.bool);
export const CHAR: Type = constructorType(TypeName.char);
export const INTEGER: Type = constructorType(TypeName.integer);
export const STRING: Type = listType(CHAR);
export const PROMOTED_TRUE: Type = constructorType(promote(ConstructorName.true));
export const PROMOTED_FALSE: Type = constructorType(promote(ConstructorName.false));

export function functionType(parameter: Type, result: Type): Type {
  return constructorType(TypeName.function, [parameter, result]);
}

export function functionTypes(parameters: readonly Type[], result: Type): Type {
  return parameters.reduceRight((rest, parameter) => functionType(parameter, rest), result);
}

export function listType(element: Type): Type {
  return constructorType(TypeName.list, [element]);
}

export function tupleType(elements: readonly Type[]): Type {
  return constructorType(tupleName(elements.length), elements);
}

export function equalityType(kind: Type, left: Type, right: Type): Type {
  return constructorType(TypeName.equality, [kind, left, right]);
}

export function forallType(binders: readonly TypeVariable[], visibility: Visibility, body: Type): Type {
  return binders.reduceRight<Type>((inner, binder) => ({ tag: "forall", binder, visibility, body: inner }), body);
}

export function qualifiedType(context: readonly Type[], body: Type): Type {
  return context.reduceRight((inner, constraint) => ({ tag: "qualified", constraint, body: inner }), body);
}

export function applyType(fn: Type, arg: Type): Type {
  const head = resolve(fn);
  return head.tag === "constructor" ? constructorType(head.name, [...head.args, arg]) : { tag: "apply", fn, arg };
}

/** Looks through solved unknowns and synonyms at the top of a type. An `apply` that it gives has no constructor head. */
export function resolve(type: Type): Resolved {
  let current = type;
  for (;;) {
    if (current.tag === "alias") current = current.expansion;
    else if (current.tag === "unknown" && current.solution) current = current.solution;
    else if (current.tag !== "apply") return current;
    else {
      const head = resolve(current.fn);
      return head.tag === "constructor" ? constructorType(head.name, [...head.args, current.arg]) : current;
    }
  }
}

/** The parameter and result of a function type. */
export function splitFunction(type: Type): readonly [Type, Type] | undefined {
  const resolved = resolve(type);
  if (resolved.tag !== "constructor" || resolved.name !== TypeName.function) return undefined;
  return resolved.args.length === 2 ? (resolved.args as readonly [Type, Type]) : undefined;
}

export function isFamily(type: Type): boolean {
  return resolve(type).tag === "family";
}
