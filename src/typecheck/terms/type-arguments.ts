// Types that are written among values: after `@` in a pattern, and for a `forall a ->`.
import { refuse } from "../../support/diagnostic.ts";
import type { Expression, PatternOf, TypeSyntax } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import type { ConstructorInfo } from "../entities.ts";
import { kindOf } from "../kinds.ts";
import { match } from "../matching.ts";
import { splitParameters, splitScheme } from "../schemes.ts";
import { resolve, type Type } from "../type.ts";
import { substitute } from "../type-operations.ts";
import { checkType } from "../types/check-type.ts";
import { bindToUnknowns, unboundIn } from "../types/quantify.ts";
import { keyOf } from "../types/syntax-walk.ts";
import { equate } from "../unify.ts";

/** The type that an expression spells, where a function requires one. */
export function asType(expression: Expression): TypeSyntax {
  const { span } = expression;
  const refused = (): never =>
    refuse(span, "type-application", "a type is required here", { hint: "write `(type T)`" });
  switch (expression.tag) {
    case "type":
      return expression.type;
    case "variable":
      return { tag: "variable", name: { text: expression.name.text, span }, span };
    case "constructor":
      return { tag: "constructor", name: expression.name, promoted: true, span };
    case "apply":
      return { tag: "apply", fn: asType(expression.fn), arg: asType(expression.arg), span };
    case "literal": {
      const { literal } = expression;
      if (literal.tag === "integer") return { tag: "natural", value: literal.value, span };
      return literal.tag === "string" ? { tag: "symbol", value: literal.value, span } : refused();
    }
    case "list":
      return { tag: "list", elements: expression.elements.map(asType), promoted: true, span };
    case "tuple":
      return {
        tag: "tuple",
        elements: expression.elements.map((part) => (part ? asType(part) : refused())),
        promoted: true,
        span,
      };
    case "typed":
      return { tag: "kinded", type: asType(expression.expression), kind: expression.type, span };
    case "hole":
      return { tag: "wildcard", span };
    default:
      return refused();
  }
}

/** What the variables that `@` can give stand for in a match, given the types for its universals and existentials. */
function specifiedTypes(cx: Context, info: ConstructorInfo, mapping: ReadonlyMap<number, Type>): Type[] {
  const [, result] = splitParameters(splitScheme(info.signature).body, info.fields.length);
  const declared = match(cx.env, { parameters: info.universals, patterns: [info.result] }, [result]);
  const universalFor = (id: number): Type | undefined =>
    info.universals.find((universal) => {
      const arg = resolve(declared?.get(universal.id) ?? universal);
      return arg.tag === "variable" && arg.id === id;
    });
  const types: Type[] = [];
  for (let outer = resolve(info.signature); outer.tag === "forall"; outer = resolve(outer.body)) {
    const { binder, visibility } = outer;
    if (visibility === "specified")
      types.push(mapping.get(binder.id) ?? substitute(universalFor(binder.id) ?? binder, mapping));
  }
  return types;
}

export function bindTypeArguments(
  cx: Context,
  { typeArgs = [], name }: PatternOf<"constructor">,
  info: ConstructorInfo,
  mapping: ReadonlyMap<number, Type>,
): void {
  const types = typeArgs.length > 0 ? specifiedTypes(cx, info, mapping) : [];
  for (const [index, syntax] of typeArgs.entries()) {
    const { span } = syntax;
    const expected =
      types[index] ??
      refuse(span, "type-application", `\`${name.text}\` has no type variable left for this \`@\` argument`);
    matchType(cx, syntax, expected);
  }
}

/** Binds the variables of a type that stands among patterns. */
export function matchType(cx: Context, syntax: TypeSyntax, expected: Type): void {
  if (syntax.tag === "variable") cx.bindTypes([[keyOf(syntax.name), expected]]);
  else {
    bindToUnknowns(cx, unboundIn(cx, [syntax]));
    equate(cx, { sort: "pattern", actual: checkType(cx, syntax, kindOf(cx.env, expected)), expected }, syntax.span);
  }
}
