// A class: its superclasses and methods, their selectors, and its defaults.
import { idOf } from "../../rename/renamed.ts";
import { refuse } from "../../support/diagnostic.ts";
import { nth } from "../../support/invariant.ts";
import { type GlobalName, ownName } from "../../support/names.ts";
import type { DeclarationOf, Name, Signature } from "../../syntax/tree.ts";
import { abstract, local, project } from "../build-typed.ts";
import type { Context } from "../context.ts";
import type { MethodInfo, TypeInfoOf } from "../entities.ts";
import { defaultMethodName, dictionaryConstructorName, superclassName } from "../generated-names.ts";
import { overParameters } from "../schemes.ts";
import { settled } from "../solve/conclude.ts";
import { checkEquations } from "../terms/bindings.ts";
import { constructorType, familyType, qualifiedType, resolve, type Type, type TypeOf } from "../type.ts";
import { substitute, variablesOf, zonk } from "../type-operations.ts";
import { checkContext } from "../types/check-type.ts";
import { checkSignature, defaultKinds, enterScope, type TypeSignature } from "../types/quantify.ts";
import { keyOf } from "../types/syntax-walk.ts";
import { checkEquation } from "./families.ts";
import { commonInfo, type Header } from "./headers.ts";

type ClassInfo = TypeInfoOf<"class">;
type ClassDeclaration = DeclarationOf<"class">;

export interface DeclaredClass {
  readonly info: ClassInfo;
  readonly declaration: ClassDeclaration;
  readonly scope: ReadonlyMap<string, Type>;
  /** For each method, the signature that its default is checked against. */
  readonly defaults: ReadonlyMap<GlobalName, TypeSignature>;
}

export function classConstraint(info: Pick<ClassInfo, "name" | "parameters">): TypeOf<"constructor"> {
  return constructorType(info.name, info.parameters);
}

/** The type of a method, or of its default, outside the class. */
export function overClass(info: ClassInfo, type: Type): Type {
  return overParameters(info, qualifiedType([classConstraint(info)], type));
}

export function positionOf(header: Header, name: Name): number {
  const variable = resolve(header.scope.get(keyOf(name)) ?? constructorType(header.name));
  const position = header.parameters.findIndex(({ id }) => variable.tag === "variable" && variable.id === id);
  return position >= 0
    ? position
    : refuse(name.span, "unbound-type-variable", `\`${name.text}\` is no parameter of \`${ownName(header.name)}\``);
}

/** The positions of the named parameters, and of those that their kinds mention. */
function withKinds(header: Header, names: readonly Name[]): number[] {
  const mentioned = variablesOf(names.map((name) => nth(header.parameters, positionOf(header, name))));
  return header.parameters.flatMap(({ id }, position) => (mentioned.has(id) ? position : []));
}

/** The header's type variables must be in scope. */
export function checkClass(cx: Context, header: Header, declaration: ClassDeclaration): DeclaredClass {
  const superclasses = settled(cx, () => checkContext(cx, declaration.context));
  defaultKinds(cx, superclasses);
  const { signatures, groups } = declaration.methods;
  const defined = new Set(
    groups.flatMap(({ bindings }) =>
      bindings.flatMap((binding) => (binding.tag === "function" ? idOf(binding.name) : [])),
    ),
  );
  const ofSort = (sort: Signature["sort"]): [GlobalName, TypeSignature][] =>
    signatures
      .filter((signature) => signature.sort === sort)
      .map(({ name, type }) => [idOf(name), checkSignature(cx, type)]);
  const own = ofSort("value");
  const defaults = new Map([...own, ...ofSort("default")].filter(([name]) => defined.has(name)));
  const methods = own.map(([name, { type }]): MethodInfo => ({ name, type, defaultType: defaults.get(name)?.type }));
  const dependencies = declaration.dependencies.map(({ from, to }) => ({
    from: withKinds(header, from),
    to: withKinds(header, to),
  }));
  const fallbacks = declaration.familyDefaults.map((equation) =>
    cx.scoped(() => {
      cx.typeScope = new Map();
      return checkEquation(cx, equation);
    }),
  );
  const families = declaration.families.map(({ name }) => {
    const family = cx.env.type(idOf(name));
    const head = (family?.tag === "family" ? familyType : constructorType)(idOf(name), family?.parameters ?? []);
    return { head, fallback: fallbacks.find((equation) => equation.family === head.name) };
  });
  const info: ClassInfo = {
    ...commonInfo(header),
    tag: "class",
    superclasses: superclasses.map(zonk),
    methods,
    dependencies,
    families,
  };
  return { info, declaration, scope: header.scope, defaults };
}

export function defineClassSelectors(cx: Context, { info, declaration }: DeclaredClass): void {
  const { span } = info;
  const shape = {
    name: dictionaryConstructorName(info.name),
    fields: [...info.superclasses, ...info.methods.map(({ type }) => type)],
  };
  const names = [
    ...info.superclasses.map((_, index) => superclassName(info.name, index)),
    ...info.methods.map(({ name }) => name),
  ];
  for (const [index, name] of names.entries()) {
    const fieldType = shape.fields[index] as Type;
    const place = declaration.methods.signatures.find((signature) => signature.name.id === name)?.span ?? span;
    const subject = cx.variable("", classConstraint(info), place);
    const field = project(
      { term: local(subject), type: subject.type },
      shape,
      index,
      cx.variable("", fieldType, place),
    );
    const type = overClass(info, fieldType);
    cx.define(name, type, abstract(info.parameters, [subject], field), place);
    if (index >= info.superclasses.length) cx.env.addValue({ name, type, fieldOf: [], span: place });
  }
}

export function checkDefaultMethods(cx: Context, { info, declaration, scope, defaults }: DeclaredClass): void {
  for (const binding of declaration.methods.groups.flatMap((group) => group.bindings)) {
    if (binding.tag !== "function") continue;
    const { name, span } = binding;
    const signature = defaults.get(idOf(name));
    if (!signature) continue;
    cx.attempt(() => {
      cx.enter("signature", `the class \`${ownName(info.name)}\``, info.span);
      const mapping = new Map<number, Type>();
      const rigids = cx.rigidsFor(info.parameters, mapping);
      const self = cx.assume(constructorType(info.name, rigids), span);
      enterScope(cx, scope, (type) => substitute(type, mapping));
      const expectation = {
        type: substitute(signature.type, mapping),
        scope: signature.scope,
        span,
        description: `the signature of \`${name.text}\``,
      };
      const body = checkEquations(cx, binding, expectation);
      cx.define(defaultMethodName(idOf(name)), overClass(info, signature.type), abstract(rigids, [self], body), span);
    });
  }
}
