// Shorthands for typed terms.
import { ConstructorName, MAX_TUPLE, tupleName } from "../core/builtin-names.ts";
import type { CastReason } from "../core/term.ts";
import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import { dictionaryConstructorName } from "./generated-names.ts";
import { type Type, type TypeOf, type TypeVariable, tupleType } from "./type.ts";
import type { Typed, TypedBinding, TypedClause, TypedPattern, Variable } from "./typed.ts";

export const WILDCARD: TypedPattern = { tag: "wildcard" };

export function local(variable: Variable): Typed {
  return { tag: "local", variable };
}

export function global(name: GlobalName, span: Span): Typed {
  return { tag: "global", name, span };
}

export function call(fn: Typed, types: readonly Type[], args: readonly Typed[] = []): Typed {
  let term = fn;
  for (const type of types) term = { tag: "typeApply", fn: term, type };
  for (const arg of args) term = { tag: "apply", fn: term, arg };
  return term;
}

export function abstract(types: readonly TypeVariable[], parameters: readonly Variable[], body: Typed): Typed {
  const inner = parameters.reduceRight<Typed>((rest, parameter) => ({ tag: "lambda", parameter, body: rest }), body);
  return types.reduceRight<Typed>((rest, parameter) => ({ tag: "typeLambda", parameter, body: rest }), inner);
}

export function letIn(bindings: readonly TypedBinding[], body: Typed): Typed {
  return bindings.length === 0 ? body : { tag: "let", bindings, body };
}

export function cast(term: Typed, from: Type, to: Type, reason: CastReason, span: Span): Typed {
  return from === to ? term : { tag: "cast", term, from, to, justification: { reason }, span };
}

export function dictionary(constraint: TypeOf<"constructor">, fields: readonly Typed[]): Typed {
  return call({ tag: "constructor", name: dictionaryConstructorName(constraint.name) }, constraint.args, fields);
}

export function bindPattern(variable: Variable): TypedPattern {
  return { tag: "bind", variable, pattern: WILDCARD };
}

export function truePattern(span: Span): TypedPattern {
  return { tag: "constructor", name: ConstructorName.true, existentials: [], fields: [], span };
}

export function plainClause(patterns: readonly TypedPattern[], body: Typed, span: Span): TypedClause {
  return { patterns, where: [], bodies: [{ guards: [], body }], span };
}

export interface TermWithType {
  readonly term: Typed;
  readonly type: Type;
}

/** A match that the compiler made, so that a missing case is no news to the user. */
export function matchOn(subject: TermWithType, clauses: readonly TypedClause[], type: Type, span: Span): Typed {
  return { tag: "match", subjects: [subject], clauses, type, description: "this pattern", expectTotal: false, span };
}

/** One field of a value whose type has one constructor, without existentials. */
export function project(
  subject: TermWithType,
  shape: { readonly name: GlobalName; readonly fields: readonly Type[] },
  index: number,
  field: Variable,
): Typed {
  const { span } = field;
  const fields = shape.fields.map((type, at) => ({ type, pattern: at === index ? bindPattern(field) : WILDCARD }));
  const pattern: TypedPattern = { tag: "constructor", name: shape.name, existentials: [], fields, span };
  return matchOn(subject, [plainClause([pattern], local(field), span)], field.type, span);
}

/** Any number of values as one, and the way back to each. */
export interface Packed extends TermWithType {
  select(packed: Typed, index: number, fresh: (type: Type) => Variable): Typed;
}

export function pack(items: readonly TermWithType[]): Packed {
  const [only] = items;
  if (only && items.length === 1) return { ...only, select: (packed) => packed };
  const direct = items.length <= MAX_TUPLE ? items : items.slice(0, MAX_TUPLE - 1);
  const rest = direct.length < items.length ? pack(items.slice(direct.length)) : undefined;
  const parts = rest ? [...direct, rest] : direct;
  const shape = { name: tupleName(parts.length), fields: parts.map((part) => part.type) };
  const type = tupleType(shape.fields);
  const terms = parts.map((part) => part.term);
  return {
    term: call({ tag: "constructor", name: shape.name }, shape.fields, terms),
    type,
    select(packed, index, fresh) {
      const at = Math.min(index, parts.length - 1);
      const part = project({ term: packed, type }, shape, at, fresh(shape.fields[at] as Type));
      return rest && index >= direct.length ? rest.select(part, index - direct.length, fresh) : part;
    },
  };
}
