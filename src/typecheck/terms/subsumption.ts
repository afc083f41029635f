// Using a term at a type that is no more general than its own.
import type { Span } from "../../support/span.ts";
import { abstract, call, local, type TermWithType } from "../build-typed.ts";
import type { Context } from "../context.ts";
import { isPolymorphic } from "../schemes.ts";
import { functionType, resolve, splitFunction, type Type } from "../type.ts";
import { sameType } from "../type-operations.ts";
import type { Typed } from "../typed.ts";
import { coerceTerm } from "../unify.ts";
import { type Expectation, instantiate, withSkolems } from "./polymorphism.ts";

export function subsume(cx: Context, subject: TermWithType, expectation: Expectation, cause: string): Typed {
  if (sameType(subject.type, expectation.type)) return subject.term;
  const { span } = expectation;
  return withSkolems(cx, expectation, (expected) => adapt(cx, instantiate(cx, subject, span, cause), expected, span));
}

function quantifiers(type: Type): string {
  const outer = resolve(type);
  if (outer.tag === "forall") return `forall ${quantifiers(outer.body)}`;
  return outer.tag === "qualified" ? `given ${quantifiers(outer.body)}` : "";
}

export function hasPolymorphicResult(type: Type): boolean {
  const result = splitFunction(type)?.[1];
  return result !== undefined && (isPolymorphic(result) || hasPolymorphicResult(result));
}

/** Whether two function types have their quantifiers in different places, so that only a new lambda can join them. */
function needsExpansion(cx: Context, actual: Type, expected: Type): boolean {
  const [ours, theirs] = [splitFunction(actual), splitFunction(expected)];
  if (!ours || !theirs) {
    const open = resolve(ours ? expected : actual);
    return open.tag === "unknown" && !cx.holes.has(open) && hasPolymorphicResult(ours ? actual : expected);
  }
  const isHole = (type: Type): boolean => {
    const outer = resolve(type);
    return outer.tag === "unknown" && cx.holes.has(outer);
  };
  const differ = (a: Type, b: Type): boolean => !isHole(a) && !isHole(b) && quantifiers(a) !== quantifiers(b);
  return differ(ours[0], theirs[0]) || differ(ours[1], theirs[1]) || needsExpansion(cx, ours[1], theirs[1]);
}

/**
 * Both types are free of outer quantifiers. Quantifiers under an arrow may differ, as with `DeepSubsumption`, which
 * changes the meaning of no program that is accepted without it.
 */
export function adapt(cx: Context, { term, type }: TermWithType, expected: Type, span: Span): Typed {
  if (!needsExpansion(cx, type, expected)) return coerceTerm(cx, term, type, expected, span);
  const asFunction = (whole: Type): readonly [Type, Type] => splitFunction(whole) ?? [cx.unknown(), cx.unknown()];
  const [ours, theirs] = [asFunction(type), asFunction(expected)];
  const fn = splitFunction(type) ? term : coerceTerm(cx, term, type, functionType(...ours), span);
  const parameter = cx.variable("", theirs[0], span);
  const at = (subject: TermWithType, wanted: Type): Typed =>
    subsume(cx, subject, { type: wanted, span, description: "the type that is expected here" }, "this expression");
  const applied = call(fn, [], [at({ term: local(parameter), type: theirs[0] }, ours[0])]);
  const lambda = abstract([], [parameter], at({ term: applied, type: ours[1] }, theirs[1]));
  return splitFunction(expected) ? lambda : coerceTerm(cx, lambda, functionType(...theirs), expected, span);
}
