// Traversals of types. All look through solved unknowns, and keep what they do not change shared.
import {
  applyType,
  constructorType,
  familyType,
  isInert,
  resolve,
  type Type,
  type TypeVariable,
  type Unknown,
} from "./type.ts";

/** From the ids of type variables. */
export type Substitution = ReadonlyMap<number, Type>;

const NO_MAPPING: Substitution = new Map();

export function substitution(variables: readonly TypeVariable[], types: readonly Type[]): Map<number, Type> {
  const result = new Map<number, Type>();
  variables.forEach((variable, index) => {
    const type = types[index];
    if (type) result.set(variable.id, type);
  });
  return result;
}

export function mapShared<T>(items: readonly T[], change: (item: T) => T): readonly T[] {
  let changed: T[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const before = items[index] as T;
    const after = change(before);
    if (after !== before) changed ??= items.slice();
    if (changed) changed[index] = after;
  }
  return changed ?? items;
}

/** Rebuilds a type from its changed parts. An inert type stays as it is. */
export function mapParts(type: Type, change: (part: Type) => Type): Type {
  switch (type.tag) {
    case "constructor": {
      const args = type.inert ? type.args : mapShared(type.args, change);
      return args === type.args ? type : constructorType(type.name, args);
    }
    case "family": {
      const args = mapShared(type.args, change);
      return args === type.args ? type : familyType(type.name, args);
    }
    case "alias": {
      const args = mapShared(type.args, change);
      const expansion = change(type.expansion);
      return args === type.args && expansion === type.expansion
        ? type
        : { tag: "alias", name: type.name, args, expansion };
    }
    case "apply": {
      const fn = change(type.fn);
      const arg = change(type.arg);
      return fn === type.fn && arg === type.arg ? type : applyType(fn, arg);
    }
    case "forall": {
      const kind = change(type.binder.kind);
      const body = change(type.body);
      if (kind === type.binder.kind && body === type.body) return type;
      return { tag: "forall", binder: { ...type.binder, kind }, visibility: type.visibility, body };
    }
    case "qualified": {
      const constraint = change(type.constraint);
      const body = change(type.body);
      return constraint === type.constraint && body === type.body ? type : { tag: "qualified", constraint, body };
    }
    case "variable": {
      const kind = change(type.kind);
      return kind === type.kind ? type : { ...type, kind };
    }
    case "unknown":
      return type.solution ? change(type.solution) : type;
    case "natural":
    case "symbol":
      return type;
  }
}

/** Replaces solved unknowns by their solutions, and variables as the mapping says. */
class Replacement {
  /** A synonym holds each argument twice and a variable holds its kind, so nested ones grow exponentially as trees. */
  private done: Map<Type, Type> | undefined;

  constructor(private readonly mapping: Substitution) {}

  readonly change = (part: Type): Type => {
    if (part.tag === "variable") return this.mapping.get(part.id) ?? (isInert(part.kind) ? part : this.once(part));
    if (part.tag === "alias") return this.once(part);
    if (part.tag !== "forall" || !this.mapping.has(part.binder.id)) return mapParts(part, this.change);
    const inner = new Map(this.mapping);
    inner.delete(part.binder.id);
    return new Replacement(inner).change(part);
  };

  private once(part: Type): Type {
    this.done ??= new Map();
    const changed = this.done.get(part) ?? mapParts(part, this.change);
    this.done.set(part, changed);
    return changed;
  }
}

/** Nothing is captured, because a binder is replaced by a fresh variable or an unknown whenever its scope is entered. */
export function substitute(type: Type, mapping: Substitution): Type {
  return mapping.size === 0 || isInert(type) ? type : new Replacement(mapping).change(type);
}

/** For a mapping whose types mention its own variables, as a unifier's do. It must have no cycle. */
export function substituteFully(type: Type, mapping: Substitution): Type {
  const next = substitute(type, mapping);
  return next === type ? type : substituteFully(next, mapping);
}

/** Replaces solved unknowns by their solutions. */
export function zonk(type: Type): Type {
  return new Replacement(NO_MAPPING).change(type);
}

function search(type: Type, test: (part: Type) => boolean, skipInert: boolean): boolean {
  const part = resolve(type);
  if (skipInert && isInert(part)) return false;
  if (test(part)) return true;
  switch (part.tag) {
    case "constructor":
    case "family":
      for (const arg of part.args) if (search(arg, test, skipInert)) return true;
      return false;
    case "apply":
      return search(part.fn, test, skipInert) || search(part.arg, test, skipInert);
    case "forall":
      return search(part.binder.kind, test, skipInert) || search(part.body, test, skipInert);
    case "qualified":
      return search(part.constraint, test, skipInert) || search(part.body, test, skipInert);
    case "variable":
    case "unknown":
    case "natural":
    case "symbol":
      return false;
  }
}

/** Whether `test` holds for the type or any part of it. The kinds of variables are not parts. */
export function somePart(type: Type, test: (part: Type) => boolean): boolean {
  return search(type, test, false);
}

/** The same, for a test that no constructor or literal passes. */
export function someOpenPart(type: Type, test: (part: Type) => boolean): boolean {
  return search(type, test, true);
}

export function hasUnknowns(type: Type): boolean {
  return someOpenPart(type, (part) => part.tag === "unknown");
}

/** The unsolved unknowns from left to right, each after those in its kind. */
export function unknownsOf(types: readonly Type[], found: Set<Unknown> = new Set()): Set<Unknown> {
  const visit = (part: Type): boolean => {
    if (part.tag === "variable") someOpenPart(part.kind, visit);
    if (part.tag === "unknown" && !found.has(part)) {
      someOpenPart(part.kind, visit);
      found.add(part);
    }
    return false;
  };
  for (const type of types) someOpenPart(type, visit);
  return found;
}

/** The free variables by id, from left to right, each after those in its kind. */
export function variablesOf(types: readonly Type[]): Map<number, TypeVariable> {
  const found = new Map<number, TypeVariable>();
  const bound = new Set<number>();
  const visit = (part: Type): boolean => {
    if (part.tag === "forall") bound.add(part.binder.id);
    if (part.tag === "variable" && !bound.has(part.id) && !found.has(part.id)) {
      someOpenPart(part.kind, visit);
      found.set(part.id, part);
    }
    return false;
  };
  for (const type of types) someOpenPart(type, visit);
  return found;
}

export function sameTypes(left: readonly Type[], right: readonly Type[]): boolean {
  return left.length === right.length && left.every((type, index) => sameType(type, right[index] as Type));
}

/** Equality as written, up to synonyms and the names of bound variables. */
export function sameType(left: Type, right: Type): boolean {
  if (left === right) return true;
  const a = resolve(left);
  const b = resolve(right);
  if (a === b) return true;
  switch (a.tag) {
    case "constructor":
    case "family":
      return b.tag === a.tag && a.name === b.name && sameTypes(a.args, b.args);
    case "variable":
      return b.tag === "variable" && a.id === b.id;
    case "apply":
      return b.tag === "apply" && sameType(a.fn, b.fn) && sameType(a.arg, b.arg);
    case "forall":
      return b.tag === "forall" && sameType(a.body, substitute(b.body, new Map([[b.binder.id, a.binder]])));
    case "qualified":
      return b.tag === "qualified" && sameType(a.constraint, b.constraint) && sameType(a.body, b.body);
    case "natural":
    case "symbol":
      return b.tag === a.tag && a.value === b.value;
    case "unknown":
      return false;
  }
}
