// The functions that stand behind constructors and record fields.
import { libraryName, plainClause, variableExpression, variablePattern } from "../../rename/generated.ts";
import { errorAt } from "../../support/diagnostic.ts";
import { bug } from "../../support/invariant.ts";
import type { GlobalName } from "../../support/names.ts";
import type { Pattern } from "../../syntax/tree.ts";
import { abstract, call, cast, dictionary, local } from "../build-typed.ts";
import type { Context } from "../context.ts";
import type { ConstructorInfo } from "../entities.ts";
import { builderName } from "../generated-names.ts";
import { match } from "../matching.ts";
import { splitParameters, splitScheme } from "../schemes.ts";
import { constructorPattern, freshName } from "../terms/build-syntax.ts";
import { checkFunction } from "../terms/clauses.ts";
import { constructorType, functionType, qualifiedType, resolve, TYPE, type Type, type TypeOf } from "../type.ts";
import { substitute, substitution, variablesOf } from "../type-operations.ts";
import type { Typed } from "../typed.ts";
import { anyType } from "../types/quantify.ts";
import { resultArguments } from "./constructors.ts";

/** A constructor's signature, with the quantifiers and contexts of a plain declaration gathered at the front. */
function partsOfSignature(info: ConstructorInfo): ReturnType<typeof splitScheme> & { fields: Type[]; result: Type } {
  const scheme = splitScheme(info.signature);
  const [fields, result] = splitParameters(scheme.body, info.fields.length);
  return { ...scheme, fields, result };
}

/** Supplies a GADT's equalities, forces strict fields, and casts to a newtype or data family. */
export function defineBuilder(cx: Context, info: ConstructorInfo): void {
  if (info.builder !== "wrapped") return;
  const { span, universals } = info;
  const { variables, context, fields, result } = partsOfSignature(info);
  const evidence = context.map((constraint) => cx.variable("", constraint, span));
  const parameters = fields.map((type) => cx.variable("", type, span));
  const args =
    resultArguments(cx, { parameters: universals, result: info.result }, result) ?? bug("a checked result matches");
  const mapping = substitution(universals, args);
  const own = (id: number): Type =>
    variables.find((variable) => variable.id === id) ?? bug("an existential is quantified");
  const existentials = info.existentials.map(({ id }) => own(id));
  const equalities = info.provided
    .slice(0, info.provided.length - context.length)
    .map((equality) => dictionary(substitute(equality, mapping) as TypeOf<"constructor">, []));
  const built = call(
    { tag: "constructor", name: info.name },
    [...args, ...existentials],
    [...equalities, ...[...evidence, ...parameters].map(local)],
  );
  const [content] = parameters;
  let body: Typed =
    info.sort === "newtype" && content
      ? cast(local(content), content.type, result, "newtype", span)
      : cast(built, constructorType(info.typeName, args), result, "newtype", span);
  for (const [index, parameter] of parameters.entries()) {
    if (info.fields[index]?.strict)
      body = call({ tag: "primitive", name: "seq", span }, [parameter.type, result], [local(parameter), body]);
  }
  cx.define(builderName(info.name), info.signature, abstract(variables, [...evidence, ...parameters], body), span);
}

function keepQuantifiers(type: Type, keep: ReadonlyMap<number, Type>, body: Type): Type {
  const outer = resolve(type);
  if (outer.tag !== "forall") return body;
  const inner = keepQuantifiers(outer.body, keep, body);
  return keep.has(outer.binder.id) ? { ...outer, body: inner } : inner;
}

/** Nothing for a field whose type would escape. */
function selectorType(info: ConstructorInfo, position: number): Type | undefined {
  const isSynonym = info.sort === "patternSynonym";
  const { fields, result } = isSynonym
    ? { fields: info.fields.map(({ type }) => type), result: info.result }
    : partsOfSignature(info);
  const field = fields[position] as Type;
  const known = variablesOf([result, ...info.required]);
  if ([...variablesOf([field]).keys()].some((id) => !known.has(id))) return undefined;
  return keepQuantifiers(info.signature, known, qualifiedType(info.required, functionType(result, field)));
}

export function defineSelectors(cx: Context, constructors: readonly ConstructorInfo[]): void {
  const owners = new Map<GlobalName, { readonly info: ConstructorInfo; readonly position: number }[]>();
  for (const info of constructors) {
    for (const [position, { label }] of info.fields.entries()) {
      if (label) owners.set(label.name, [...(owners.get(label.name) ?? []), { info, position }]);
    }
  }
  for (const [name, places] of owners) {
    const [{ info: first, position }] = places as [(typeof places)[number]];
    const { span } = first;
    const type = selectorType(first, position);
    const text = first.fields[position]?.label?.text ?? libraryName(name, span).text;
    cx.env.addValue({ name, type: type ?? anyType(TYPE), fieldOf: places.map(({ info }) => info.name), span });
    const fieldType = (place: (typeof places)[number]): Type => place.info.fields[place.position]?.type as Type;
    const template = { parameters: first.existentials, patterns: [fieldType({ info: first, position })] };
    const odd = places.find((place) => !match(cx.env, template, [fieldType(place)]));
    if (odd)
      cx.report(
        errorAt(odd.info.span, "field-type-conflict", `the constructors give the field \`${text}\` different types`),
      );
    if (!type || odd) continue;
    const clauses = places.map(({ info, position: at }) => {
      const value = freshName(cx, span);
      const args = info.fields.map(
        (_, index): Pattern => (index === at ? variablePattern(value) : { tag: "wildcard", span }),
      );
      return plainClause([constructorPattern(info.name, args, span)], variableExpression(value), span);
    });
    cx.define(
      name,
      type,
      checkFunction(cx, { clauses, description: `the field \`${text}\``, span, generated: true }, 1, type),
      span,
    );
  }
}
