// Taking polymorphic types apart, and putting them together.
import type { TypeInfo } from "./entities.ts";
import { resolve, splitFunction, type Type, type TypeVariable } from "./type.ts";

export interface Scheme {
  readonly variables: readonly TypeVariable[];
  readonly context: readonly Type[];
  readonly body: Type;
}

/** `forall variables. context => body`. Either list may be empty. */
export function splitScheme(type: Type): Scheme {
  const variables: TypeVariable[] = [];
  const context: Type[] = [];
  let body = type;
  for (let outer = resolve(body); outer.tag === "forall" && outer.visibility !== "required"; outer = resolve(body)) {
    variables.push(outer.binder);
    body = outer.body;
  }
  for (let outer = resolve(body); outer.tag === "qualified"; outer = resolve(body)) {
    context.push(outer.constraint);
    body = outer.body;
  }
  return { variables, context, body };
}

/** A `forall a ->` does not count, since its argument is always written. */
export function isPolymorphic(type: Type): boolean {
  const outer = resolve(type);
  return outer.tag === "qualified" || (outer.tag === "forall" && outer.visibility !== "required");
}

/** At most `limit` parameters of a function type, and what is left. */
export function splitParameters(type: Type, limit: number = Number.POSITIVE_INFINITY): [Type[], Type] {
  const parameters: Type[] = [];
  let result = type;
  for (let parts = splitFunction(result); parts && parameters.length < limit; parts = splitFunction(result)) {
    parameters.push(parts[0]);
    result = parts[1];
  }
  return [parameters, result];
}

/** Quantifies over a declaration's parameters. A kind variable that the user did not write takes no `@`. */
export function overParameters(info: Pick<TypeInfo, "kind" | "parameters">, body: Type): Type {
  const inferred = new Set<number>();
  for (let kind = resolve(info.kind); kind.tag === "forall"; kind = resolve(kind.body)) {
    if (kind.visibility === "inferred") inferred.add(kind.binder.id);
  }
  return info.parameters.reduceRight<Type>(
    (inner, binder) => ({
      tag: "forall",
      binder,
      visibility: inferred.has(binder.id) ? "inferred" : "specified",
      body: inner,
    }),
    body,
  );
}
