// Comparing the heads of instances and equations with types, without solving any unknown.
import type { Entities } from "./entities.ts";
import { kindOf, splitApplication } from "./kinds.ts";
import { resolve, type Type, type TypeVariable } from "./type.ts";
import { sameType, somePart } from "./type-operations.ts";

export interface Template {
  readonly parameters: readonly TypeVariable[];
  readonly patterns: readonly Type[];
}

/** The types for the template's parameters that make its patterns the targets. A family in a pattern matches anything. */
export function match(
  entities: Entities,
  { parameters, patterns }: Template,
  targets: readonly Type[],
  equal: (left: Type, right: Type) => boolean = sameType,
): Map<number, Type> | undefined {
  const mapping = new Map<number, Type>();
  const all = (left: readonly Type[], right: readonly Type[]): boolean =>
    left.length === right.length && left.every((part, index) => one(part, right[index] as Type));
  const one = (patternType: Type, targetType: Type): boolean => {
    const pattern = resolve(patternType);
    if (pattern.tag === "variable" && parameters.some(({ id }) => id === pattern.id)) {
      const earlier = mapping.get(pattern.id);
      if (!earlier) mapping.set(pattern.id, targetType);
      return !earlier || equal(earlier, targetType);
    }
    if (pattern.tag === "family") return true;
    const target = resolve(targetType);
    if (pattern.tag === "constructor") {
      return target.tag === "constructor" && target.name === pattern.name && all(pattern.args, target.args);
    }
    if (pattern.tag !== "apply") return equal(pattern, target);
    const parts = splitApplication(target);
    if (!parts || !all([pattern.fn, pattern.arg], parts)) return false;
    return one(kindOf(entities, pattern.arg), kindOf(entities, parts[1]));
  };
  return all(patterns, targets) ? mapping : undefined;
}

/**
 * The most general way to make the lists equal, or nothing if they are surely apart. Unknowns and the variables that
 * `isFlexible` accepts may be anything, and so may a family, unless `differ` rules a pair out.
 */
export function unifier(
  entities: Entities,
  left: readonly Type[],
  right: readonly Type[],
  isFlexible: (variable: TypeVariable) => boolean = () => true,
  differ: (left: Type, right: Type) => boolean = () => false,
): Map<number, Type> | undefined {
  const mapping = new Map<number, Type>();
  const idOf = (type: Type): number | undefined =>
    type.tag === "unknown" || (type.tag === "variable" && isFlexible(type)) ? type.id : undefined;
  const follow = (type: Type): Type => {
    const resolved = resolve(type);
    const next = mapping.get(idOf(resolved) ?? -1);
    return next ? follow(next) : resolved;
  };
  const occurs = (id: number, type: Type): boolean =>
    somePart(type, (part) => {
      const next = mapping.get(idOf(part) ?? -1);
      return next ? occurs(id, next) : idOf(part) === id;
    });
  const all = (as: readonly Type[], bs: readonly Type[]): boolean =>
    as.length === bs.length && as.every((a, index) => one(a, bs[index] as Type));
  const one = (first: Type, second: Type): boolean => {
    const [a, b] = [follow(first), follow(second)];
    if (differ(a, b)) return false;
    const id = idOf(a) ?? idOf(b);
    if (id !== undefined) {
      const other = idOf(a) === id ? b : a;
      // A family could give an infinite type, so a cycle is no proof that they are apart.
      if (!occurs(id, other)) mapping.set(id, other);
      return true;
    }
    if (a.tag === "family" || b.tag === "family") return true;
    if (a.tag === "constructor" && b.tag === "constructor") return a.name === b.name && all(a.args, b.args);
    if (a.tag !== "apply" && b.tag !== "apply") return sameType(a, b);
    const [as, bs] = [splitApplication(a), splitApplication(b)];
    return !!as && !!bs && one(kindOf(entities, as[1]), kindOf(entities, bs[1])) && all(as, bs);
  };
  return all(left, right) ? mapping : undefined;
}
