// The equations of type families, and the instances of data families.

import { errorAt, refuse } from "../../support/diagnostic.ts";
import { type GlobalName, ownName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import type { FamilyEquation, FamilyInstance, Fixity, TypeSyntax, TypeVariableBinder } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import type { EquationInfo, TypeInfoOf } from "../entities.ts";
import { headsAgree, headsOf } from "../environment.ts";
import { settled } from "../solve/conclude.ts";
import { areCompatible } from "../solve/rewriter.ts";
import { constructorType, resolve, TYPE, type Type, type TypeOf, type TypeVariable } from "../type.ts";
import { somePart, variablesOf, zonk } from "../type-operations.ts";
import { bindVariables, checkType, equateKinds, unknownKind } from "../types/check-type.ts";
import { bindImplicit, defaultKinds, generaliseKinds, refuseWildcards } from "../types/quantify.ts";
import { kindsOf, outermostKind } from "../types/syntax-walk.ts";
import { defineBuilder, defineSelectors } from "./builders.ts";
import { checkConstructor, checkWritten } from "./constructors.ts";
import { kindOver, saturate } from "./headers.ts";
import { checkInjectivity } from "./validity.ts";

/** A data type that its `deriving` clauses can refer to. */
export interface DeclaredData {
  readonly info: TypeInfoOf<"data">;
  readonly scope: ReadonlyMap<string, Type>;
}

function bindPatternVariables(
  cx: Context,
  binders: readonly TypeVariableBinder[] | undefined,
  mentions: readonly TypeSyntax[],
): void {
  bindImplicit(cx, binders ? kindsOf(binders) : mentions, binders);
  bindVariables(cx, binders ?? []);
}

function parametersOf(types: readonly Type[]): TypeVariable[] {
  return [...variablesOf(types).values()].map((variable) => zonk(variable) as TypeVariable);
}

export function refuseFamilyPatterns(patterns: readonly Type[], span: Span): void {
  const isBad = (part: Type): boolean => part.tag === "family" || part.tag === "forall";
  if (patterns.some((pattern) => somePart(pattern, isBad))) {
    refuse(span, "family-pattern", "a type family or a `forall` cannot be matched against");
  }
}

export function checkEquation(
  cx: Context,
  { binders, left, right, span }: FamilyEquation,
  owner?: GlobalName,
): EquationInfo {
  refuseWildcards([right]);
  const sides = settled(cx, () => {
    bindPatternVariables(cx, binders, [left, ...outermostKind(right)]);
    const kind = unknownKind(cx);
    return { left: resolve(checkType(cx, left, kind)), right: checkType(cx, right, kind) };
  });
  if (sides.left.tag !== "family" || (owner ?? sides.left.name) !== sides.left.name) {
    const family = owner ? `\`${ownName(owner)}\`` : "a type family";
    refuse(
      left.span,
      "family-equation",
      `the left of this equation must be ${family}, with just as many arguments as it declares`,
    );
  }
  generaliseKinds(cx, sides.left.args);
  defaultKinds(cx, [sides.right]);
  const [patterns, result] = [sides.left.args.map(zonk), zonk(sides.right)];
  refuseFamilyPatterns(patterns, left.span);
  const parameters = parametersOf(patterns);
  const loose = parametersOf([result]).find(({ id }) => !parameters.some((parameter) => parameter.id === id));
  if (loose) refuse(right.span, "unbound-type-variable", `the left of this equation does not bind \`${loose.name}\``);
  return { family: sides.left.name, parameters, patterns, result, span };
}

/** Adds an equation to an open family, unless it disagrees with one that is there. */
export function addEquation(cx: Context, equation: EquationInfo): void {
  const { family, span, patterns } = equation;
  const heads = headsOf(patterns);
  const rival = cx.env
    .equations(family)
    .filter((candidate) => headsAgree(candidate.heads, heads))
    .map((candidate) => candidate.load())
    .find((other) => !areCompatible(cx.env, other, equation));
  const injective = cx.env.typeOfSort("family", family)?.injective ?? [];
  if (injective.length > 0)
    checkInjectivity(
      cx,
      injective,
      equation,
      cx.env.equations(family).map((candidate) => candidate.load()),
    );
  if (!rival) cx.env.addEquation(equation);
  else {
    const related = [{ span: rival.span, label: "the other instance" }];
    cx.report(
      errorAt(span, "conflicting-equations", `two instances of \`${ownName(family)}\` overlap and disagree`, {
        related,
      }),
    );
  }
}

export function checkTypeInstance(cx: Context, instance: FamilyEquation): EquationInfo {
  const equation = checkEquation(cx, instance);
  if (cx.env.typeOfSort("family", equation.family)?.equations) {
    refuse(
      instance.span,
      "family-equation",
      `\`${ownName(equation.family)}\` is closed, so it takes no further instances`,
    );
  }
  addEquation(cx, equation);
  return equation;
}

type DataInstance = Extract<FamilyInstance, { readonly tag: "dataInstance" }>;

function checkDataHead(
  cx: Context,
  instance: DataInstance,
): { head: TypeOf<"constructor">; scope: ReadonlyMap<string, Type> } {
  const { binders, left, resultKind, constructors } = instance;
  const checked = settled(cx, () => {
    bindPatternVariables(cx, binders, [left, ...(resultKind ? [resultKind] : [])]);
    const kind = resultKind ? checkType(cx, resultKind, TYPE) : unknownKind(cx);
    const head = resolve(checkType(cx, left, kind));
    if (resolve(kind).tag === "unknown") equateKinds(cx, kind, TYPE, left.span);
    for (const declaration of constructors) if (!declaration.result) checkWritten(cx, declaration);
    return { head, kind, scope: cx.typeScope };
  });
  const { head, kind, scope } = checked;
  if (head.tag !== "constructor" || cx.env.type(head.name)?.tag !== "dataFamily") {
    refuse(left.span, "family-equation", "a data instance must be one of a data family");
  }
  generaliseKinds(cx, [head, kind]);
  refuseFamilyPatterns(head.args, left.span);
  return { head: constructorType(head.name, [...head.args, ...saturate(cx, kind).extra].map(zonk)), scope };
}

/** Declares a type that represents the instance, and an equation from the family to it. */
export function checkDataInstance(
  cx: Context,
  instance: DataInstance,
  fixities: ReadonlyMap<GlobalName, Fixity>,
): DeclaredData {
  const { span, isNewtype } = instance;
  const { head, scope } = checkDataHead(cx, instance);
  const parameters = parametersOf(head.args);
  const name = cx.generatedName(`data:${ownName(head.name)}`);
  const kind = kindOver(parameters, TYPE);
  const shape = { name, kind, parameters, result: head, isInstance: true };
  const constructors = cx.scoped(() => {
    cx.typeScope = scope;
    return instance.constructors.map((_, index) => checkConstructor(cx, shape, instance, index, fixities));
  });
  const roles = parameters.map(() => "nominal" as const);
  const info = {
    tag: "data",
    name,
    kind,
    parameters,
    hiddenCount: 0,
    span,
    isNewtype,
    constructors,
    roles,
    instanceOf: head,
  } as const;
  cx.env.addType(info);
  for (const member of constructors) cx.env.addConstructor(member);
  addEquation(cx, {
    family: head.name,
    parameters,
    patterns: head.args,
    result: constructorType(name, parameters),
    span,
  });
  for (const member of constructors) defineBuilder(cx, member);
  defineSelectors(cx, constructors);
  return { info, scope };
}
