// Data types, newtypes, classes and families, as Core declares them.
import type { DataConstructor, Equation, Field, TypeDeclaration } from "../core/program.ts";
import { nth } from "../support/invariant.ts";
import { ownName } from "../support/names.ts";
import type { ConstructorInfo, EquationInfo, TypeInfo, TypeInfoOf } from "../typecheck/entities.ts";
import { dictionaryConstructorName } from "../typecheck/generated-names.ts";
import type { Type } from "../typecheck/type.ts";
import type { TypeLowering } from "./types.ts";

/** Nothing for a synonym, which Core does without. */
export function lowerDeclaration(info: TypeInfo, types: TypeLowering): TypeDeclaration | undefined {
  if (info.tag === "synonym") return undefined;
  const { name, hiddenCount, span } = info;
  const head = { name, kind: types.lower(info.kind), parameters: types.binders(info.parameters), hiddenCount, span };
  switch (info.tag) {
    case "data":
      if (info.isNewtype) {
        return { ...head, tag: "newtype", content: types.lower(nth(nth(info.constructors, 0).fields, 0).type) };
      }
      return { ...head, tag: "data", constructors: info.constructors.map((each) => lowerConstructor(each, types)) };
    case "class":
      return { ...head, tag: "class", constructors: [dictionaryConstructor(info, types)] };
    case "family":
      if (!info.equations) return { ...head, tag: "openFamily" };
      return { ...head, tag: "closedFamily", equations: info.equations.map((each) => lowerEquation(each, types)) };
    case "dataFamily":
      return { ...head, tag: "dataFamily" };
  }
}

export function lowerEquation(equation: EquationInfo, types: TypeLowering): Equation {
  return {
    family: equation.family,
    parameters: types.binders(equation.parameters),
    patterns: types.lowerAll(equation.patterns),
    result: types.lower(equation.result),
  };
}

function evidenceFields(constraints: readonly Type[], types: TypeLowering): Field[] {
  return constraints.map((constraint) => ({ label: undefined, type: types.lower(constraint) }));
}

function lowerConstructor(info: ConstructorInfo, types: TypeLowering): DataConstructor {
  const declared = info.fields.map(({ label, type }) => ({ label: label?.text, type: types.lower(type) }));
  return {
    name: info.name,
    typeName: info.typeName,
    index: info.index,
    existentials: types.binders(info.existentials),
    fields: [...evidenceFields(info.provided, types), ...declared],
    evidenceCount: info.provided.length,
  };
}

function dictionaryConstructor(info: TypeInfoOf<"class">, types: TypeLowering): DataConstructor {
  const methods = info.methods.map(({ name, type }) => ({ label: ownName(name), type: types.lower(type) }));
  return {
    name: dictionaryConstructorName(info.name),
    typeName: info.name,
    index: 0,
    existentials: [],
    fields: [...evidenceFields(info.superclasses, types), ...methods],
    evidenceCount: info.superclasses.length,
  };
}
