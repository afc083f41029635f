// The methods `from` and `to`, as typed terms. Their sums, products and tags follow from the representation type, so
// only the fields and the user's constructors go through inference.
import { bug, nth } from "../../../support/invariant.ts";
import type { Span } from "../../../support/span.ts";
import type { Expression, Pattern } from "../../../syntax/tree.ts";
import { abstract, bindPattern, call, cast, local, matchOn, plainClause } from "../../build-typed.ts";
import type { Context } from "../../context.ts";
import { PatternChecker } from "../../terms/patterns.ts";
import { checkPolymorphic } from "../../terms/polymorphism.ts";
import { applyType, resolve, splitFunction, type Type, type TypeOf } from "../../type.ts";
import type { Typed, TypedPattern } from "../../typed.ts";
import { coerceTerm } from "../../unify.ts";
import { generics } from "./generic-types.ts";

/** How `from` takes a constructor apart, and wraps each field. */
export interface Opening {
  readonly pattern: Pattern;
  readonly fields: readonly Expression[];
}

/** How `to` unwraps each field, and puts a constructor together. */
export interface Closing {
  readonly fields: readonly Pattern[];
  readonly value: Expression;
}

/** A part of a representation type. */
interface Part {
  readonly rep: TypeOf<"constructor">;
  /** Of its values: `rep` with its last argument. */
  readonly type: Type;
  /** The arguments of that type, which its constructors take too. */
  readonly args: readonly Type[];
  /** The content of an `M1`, or both sides of a sum or a product. */
  readonly parts: readonly Part[];
}

const [M1, SUM, PRODUCT, UNIT, VOID] = ["M1", ":+:", ":*:", "U1", "V1"].map(generics);
const SIDES = ["L1", "R1"].map(generics);

function partOf(representation: Type, parameter: Type): Part {
  const rep = resolve(representation);
  if (rep.tag !== "constructor") return bug("a generic representation has a part that is no type constructor");
  const inner =
    rep.name === M1 ? rep.args.slice(-1) : rep.name === SUM || rep.name === PRODUCT ? rep.args.slice(-2) : [];
  const parts = inner.map((each) => partOf(each, parameter));
  return { rep, type: applyType(rep, parameter), args: [...rep.args, parameter], parts };
}

/** The two sides of `a -> Rep a x` or of its reverse. */
function sidesOf(method: Type): readonly [Type, Type] {
  return splitFunction(method) ?? bug("a method of `Generic` is no function");
}

function lastArgument(applied: Type): Type {
  const type = resolve(applied);
  return type.tag === "apply" ? type.arg : bug("a method of `Generic` does not apply its representation");
}

function tagged(part: Part, content: Typed, span: Span): Typed {
  return cast(content, nth(part.parts, 0).type, part.type, "newtype", span);
}

function untagged(part: Part, pattern: TypedPattern, span: Span): TypedPattern {
  const justification = { reason: "newtype" } as const;
  return { tag: "cast", from: part.type, to: nth(part.parts, 0).type, justification, pattern, span };
}

/** `field` is asked for the fields in order. */
function product(part: Part, field: (type: Type) => Typed, span: Span): Typed {
  const { name } = part.rep;
  if (name !== M1 && name !== PRODUCT && name !== UNIT) return field(part.type);
  const terms = part.parts.map((each) => product(each, field, span));
  return name === M1 ? tagged(part, nth(terms, 0), span) : call({ tag: "constructor", name }, part.args, terms);
}

function productPattern(part: Part, field: (type: Type) => TypedPattern, span: Span): TypedPattern {
  const { name } = part.rep;
  if (name !== M1 && name !== PRODUCT && name !== UNIT) return field(part.type);
  const fields = part.parts.map((each) => ({ type: each.type, pattern: productPattern(each, field, span) }));
  if (name === M1) return untagged(part, nth(fields, 0).pattern, span);
  return { tag: "constructor", name, existentials: [], fields, span };
}

/** The alternatives of a sum in order, each with the way from its values to the sum's. */
function alternativesOf(sum: Part, inject: (term: Typed) => Typed): (readonly [Part, typeof inject])[] {
  if (sum.rep.name !== SUM) return sum.rep.name === VOID ? [] : [[sum, inject]];
  return sum.parts.flatMap((side, index) => {
    const injection = call({ tag: "constructor", name: nth(SIDES, index) }, sum.args);
    return alternativesOf(side, (term) => inject(call(injection, [], [term])));
  });
}

export function fromTerm(cx: Context, method: Type, rep: Type, openings: readonly Opening[], span: Span): Typed {
  const [source, target] = sidesOf(method);
  const whole = partOf(rep, lastArgument(target));
  const sum = nth(whole.parts, 0);
  const clauses = alternativesOf(sum, (term) => term).map(([alternative, inject], index) =>
    cx.scoped(() => {
      const { pattern, fields } = nth(openings, index);
      const checked = new PatternChecker(cx).check(pattern, source);
      let next = 0;
      const body = product(alternative, (type) => checkPolymorphic(cx, nth(fields, next++), type), span);
      return plainClause([checked], inject(body), span);
    }),
  );
  const value = cx.variable("x", source, span);
  const body = tagged(whole, matchOn({ term: local(value), type: source }, clauses, sum.type, span), span);
  return abstract([], [value], coerceTerm(cx, body, whole.type, target, span));
}

export function toTerm(cx: Context, method: Type, rep: Type, closings: readonly Closing[], span: Span): Typed {
  const [source, target] = sidesOf(method);
  const whole = partOf(rep, lastArgument(source));
  let closed = 0;

  function close(alternative: Part): readonly [TypedPattern, Typed] {
    const { fields, value } = nth(closings, closed++);
    const checker = new PatternChecker(cx);
    let next = 0;
    const pattern = productPattern(alternative, (type) => checker.check(nth(fields, next++), type), span);
    return [pattern, checkPolymorphic(cx, value, target)];
  }

  // A `case` for each sum names it once, where a pattern for each constructor would repeat all the sums around it.
  function choose(sum: Part): readonly [TypedPattern, Typed] {
    if (sum.rep.name === M1) return cx.scoped(() => close(sum));
    const clauses = sum.parts.map((side, index) => {
      const [pattern, body] = choose(side);
      const fields = [{ type: side.type, pattern }];
      return plainClause([{ tag: "constructor", name: nth(SIDES, index), existentials: [], fields, span }], body, span);
    });
    const value = cx.variable("x", sum.type, span);
    return [bindPattern(value), matchOn({ term: local(value), type: sum.type }, clauses, target, span)];
  }

  const [pattern, body] = choose(nth(whole.parts, 0));
  const value = cx.variable("", source, span);
  const subject = { term: coerceTerm(cx, local(value), source, whole.type, span), type: whole.type };
  return abstract(
    [],
    [value],
    matchOn(subject, [plainClause([untagged(whole, pattern, span)], body, span)], target, span),
  );
}
