// Data constructors, in plain and in GADT syntax.
import { idOf } from "../../rename/renamed.ts";
import { refuse } from "../../support/diagnostic.ts";
import { type GlobalName, ownName } from "../../support/names.ts";
import type { ConstructorDeclaration, DataBody, Fixity } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import type { ConstructorInfo, FieldInfo } from "../entities.ts";
import { match } from "../matching.ts";
import { overParameters, splitScheme } from "../schemes.ts";
import { TypePrinter } from "../show-type.ts";
import { equalityType, functionTypes, qualifiedType, resolve, TYPE, type Type, type TypeVariable } from "../type.ts";
import { sameType, sameTypes, substitute, zonk } from "../type-operations.ts";
import { checkContext, checkType } from "../types/check-type.ts";
import { closeOver, type Quantified, quantified, refuseWildcards } from "../types/quantify.ts";

/** A data type or a data instance, as its constructors see it. */
export interface DataShape {
  readonly name: GlobalName;
  readonly kind: Type;
  readonly parameters: readonly TypeVariable[];
  /** The type of its values, in terms of the parameters. */
  readonly result: Type;
  readonly isInstance: boolean;
}

interface Written {
  readonly context: readonly Type[];
  readonly fields: readonly Type[];
  readonly result: Type | undefined;
}

/** Checks the kinds of what a constructor's declaration says. */
export function checkWritten(cx: Context, declaration: ConstructorDeclaration): Quantified<Written> {
  const { binders, context, fields, result } = declaration;
  const mentions = [...context, ...fields.map((field) => field.type), ...(result ? [result] : [])];
  refuseWildcards(mentions);
  return cx.scoped(() => {
    if (result) cx.typeScope = new Map();
    return quantified(
      cx,
      { binders: result ? binders : (binders ?? []), mentions },
      (): Written => ({
        context: checkContext(cx, context),
        fields: fields.map((field) => checkType(cx, field.type, TYPE)),
        result: result && checkType(cx, result, TYPE),
      }),
      (written) => [...written.context, ...written.fields, ...(written.result ? [written.result] : [])],
    );
  });
}

/** What a constructor's result says about each parameter of its type. */
export function resultArguments(
  cx: Context,
  shape: Pick<DataShape, "parameters" | "result">,
  result: Type,
): Type[] | undefined {
  const mapping = match(cx.env, { parameters: shape.parameters, patterns: [shape.result] }, [result]);
  return mapping && shape.parameters.map((parameter) => mapping.get(parameter.id) ?? parameter);
}

interface Refinement {
  /** From the constructor's variables to the parameters that they stand for. */
  readonly mapping: ReadonlyMap<number, Type>;
  readonly equalities: readonly Type[];
}

/** A parameter that the result gives a variable of its own is that variable. Any other gets an equality. */
function refine(shape: DataShape, args: readonly Type[]): Refinement {
  const mapping = new Map<number, Type>();
  const refined = shape.parameters.flatMap((parameter, index) => {
    const arg = resolve(args[index] as Type);
    if (arg.tag !== "variable" || mapping.has(arg.id) || !sameType(substitute(arg.kind, mapping), parameter.kind)) {
      return [{ parameter, arg }];
    }
    mapping.set(arg.id, parameter);
    return [];
  });
  const equalities = refined.map(({ parameter, arg }) =>
    equalityType(parameter.kind, parameter, zonk(substitute(arg, mapping))),
  );
  return { mapping, equalities };
}

export function checkConstructor(
  cx: Context,
  shape: DataShape,
  body: DataBody,
  index: number,
  fixities: ReadonlyMap<GlobalName, Fixity>,
): ConstructorInfo {
  const declaration = body.constructors[index] as ConstructorDeclaration;
  const { span, notation } = declaration;
  const name = idOf(declaration.name);
  const written = checkWritten(cx, declaration);
  const { context, fields: types, result } = written.result;
  const args = result && resultArguments(cx, shape, result);
  if (result && !args) {
    const expected = new TypePrinter(cx.env).quote(shape.result);
    refuse(
      declaration.result?.span ?? span,
      "constructor-result",
      `\`${ownName(name)}\` must give a value of type ${expected}`,
    );
  }
  const { mapping, equalities } = args ? refine(shape, args) : { mapping: new Map<number, Type>(), equalities: [] };
  const inTermsOfParameters = (type: Type): Type => zonk(substitute(type, mapping));
  const existentials = written.variables
    .filter(({ id }) => !mapping.has(id))
    .map((type) => inTermsOfParameters(type) as TypeVariable);
  const provided = [...equalities, ...context.map(inTermsOfParameters)];
  const fields = declaration.fields.map(
    ({ name: label, strict }, at): FieldInfo => ({
      label: label && { name: idOf(label), text: label.text },
      type: inTermsOfParameters(types[at] as Type),
      strict: strict && !body.isNewtype,
    }),
  );
  if (
    body.isNewtype &&
    (body.constructors.length !== 1 || fields.length !== 1 || existentials.length + provided.length > 0)
  ) {
    refuse(
      span,
      "malformed-newtype",
      "a newtype has one constructor with one field, and neither context nor hidden types",
    );
  }
  const own = closeOver(written, qualifiedType(context, functionTypes(types, result ?? shape.result)));
  const signature = result ? own : overParameters(shape, own);
  const order = splitScheme(signature).variables.map(inTermsOfParameters);
  const plain =
    !body.isNewtype && !shape.isInstance && equalities.length === 0 && !fields.some((field) => field.strict);
  return {
    name,
    sort: body.isNewtype ? "newtype" : "data",
    typeName: shape.name,
    index,
    universals: shape.parameters,
    existentials,
    required: [],
    provided,
    fields,
    result: shape.result,
    signature,
    builder: plain && sameTypes(order, [...shape.parameters, ...existentials]) ? "direct" : "wrapped",
    notation,
    fixity: fixities.get(name),
    span,
  };
}
