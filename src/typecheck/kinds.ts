import { demote } from "../core/builtin-names.ts";
import type { GlobalName } from "../support/names.ts";
import type { Entities } from "./entities.ts";
import { declaredOrRefuse } from "./environment.ts";
import { CONSTRAINT, constructorType, NAT, resolve, SYMBOL, splitFunction, TYPE, type Type } from "./type.ts";
import { mapParts, sameType, substitute } from "./type-operations.ts";

function withoutContext(type: Type): Type {
  const resolved = resolve(type);
  if (resolved.tag === "qualified") return withoutContext(resolved.body);
  return resolved.tag === "forall" ? mapParts(resolved, withoutContext) : type;
}

/** The kind of a type constructor, family or promoted constructor. */
export function kindOfName(entities: Entities, name: GlobalName): Type | undefined {
  const promoted = demote(name);
  if (promoted === undefined) return entities.type(name)?.kind;
  const signature = entities.dataConstructor(promoted)?.signature;
  return signature && withoutContext(signature);
}

function applyKind(kind: Type, args: readonly Type[]): Type {
  const mapping = new Map<number, Type>();
  let current = kind;
  for (const arg of args) {
    let resolved = resolve(current);
    if (resolved.tag === "variable") resolved = resolve(mapping.get(resolved.id) ?? resolved);
    if (resolved.tag === "forall") mapping.set(resolved.binder.id, arg);
    // Where a family hides the arrow, the kind was checked when the type was written.
    current = resolved.tag === "forall" ? resolved.body : (splitFunction(resolved)?.[1] ?? TYPE);
  }
  return substitute(current, mapping);
}

export function kindOf(entities: Entities, type: Type): Type {
  const resolved = resolve(type);
  switch (resolved.tag) {
    case "variable":
    case "unknown":
      return resolved.kind;
    case "constructor":
    case "family":
      return applyKind(declaredOrRefuse(kindOfName(entities, resolved.name)), resolved.args);
    case "apply":
      return applyKind(kindOf(entities, resolved.fn), [resolved.arg]);
    case "forall":
    case "qualified":
      return kindOf(entities, resolved.body);
    case "natural":
      return NAT;
    case "symbol":
      return SYMBOL;
  }
}

export function isConstraintKind(kind: Type): boolean {
  return sameType(kind, CONSTRAINT);
}

/** Those of a constructor's arguments that the source writes. */
export function visibleArguments(entities: Entities, name: GlobalName, args: readonly Type[]): readonly Type[] {
  let kind = kindOfName(entities, name);
  return args.filter(() => {
    const resolved = kind && resolve(kind);
    if (resolved?.tag !== "forall") {
      kind = resolved && splitFunction(resolved)?.[1];
      return true;
    }
    kind = resolved.body;
    return resolved.visibility === "required";
  });
}

/** A type as a function and its last argument. */
export function splitApplication(type: Type): readonly [Type, Type] | undefined {
  const resolved = resolve(type);
  if (resolved.tag === "apply") return [resolved.fn, resolved.arg];
  const last = resolved.tag === "constructor" ? resolved.args.at(-1) : undefined;
  if (resolved.tag !== "constructor" || !last) return undefined;
  return [constructorType(resolved.name, resolved.args.slice(0, -1)), last];
}
