// What an instance declares: its head, and its associated types. Methods come later, once all values have types.
import { TypeName } from "../../core/builtin-names.ts";
import { refuse } from "../../support/diagnostic.ts";
import { type GlobalName, ownName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import type { Overlap, TypeSyntax } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import type { InstanceInfo, TypeInfoOf } from "../entities.ts";
import { declaredOrRefuse } from "../environment.ts";
import { visibleArguments } from "../kinds.ts";
import { match } from "../matching.ts";
import { type Scheme, splitScheme } from "../schemes.ts";
import { TypePrinter } from "../show-type.ts";
import { candidatesFor, matchInstance } from "../solve/instances.ts";
import { CONSTRAINT, constructorType, resolve, type Type, type TypeOf, type TypeVariable } from "../type.ts";
import { substitute, substitution, variablesOf } from "../type-operations.ts";
import { checkSignature } from "../types/quantify.ts";
import { addEquation, refuseFamilyPatterns } from "./families.ts";

const COMPILER_CLASSES: readonly GlobalName[] = [
  TypeName.equality,
  TypeName.coercible,
  TypeName.implicitParameter,
  TypeName.knownNat,
  TypeName.knownSymbol,
  TypeName.typeable,
];

export interface InstanceHead extends Scheme {
  readonly body: TypeOf<"constructor">;
  readonly scope: ReadonlyMap<string, Type>;
}

export function classOfHead(cx: Context, type: Type, span: Span): TypeOf<"constructor"> {
  const head = resolve(type);
  if (head.tag === "constructor" && cx.env.typeOfSort("class", head.name)) return head;
  return refuse(span, "instance-head", `${new TypePrinter(cx.env).quote(type)} is not a class, so it has no instances`);
}

export function checkInstanceHead(cx: Context, syntax: TypeSyntax): InstanceHead {
  const { type, scope } = checkSignature(cx, syntax, CONSTRAINT, true);
  const scheme = splitScheme(type);
  return { ...scheme, body: classOfHead(cx, scheme.body, syntax.span), scope };
}

export function classInfoOf(cx: Context, instance: InstanceInfo): TypeInfoOf<"class"> {
  return declaredOrRefuse(cx.env.typeOfSort("class", instance.className));
}

function refuseConflicts(cx: Context, instance: InstanceInfo): void {
  const { className, args, span } = instance;
  const shown = (): string => new TypePrinter(cx.env).quote(constructorType(className, args));
  for (const rival of candidatesFor(cx.env, className, args)) {
    if (matchInstance(cx.env, rival, args) && matchInstance(cx.env, instance, rival.args)) {
      const [first, second] =
        rival.span.file === span.file && rival.span.line > span.line ? [span, rival.span] : [rival.span, span];
      const related = [{ span: first, label: "the first one" }];
      refuse(second, "duplicate-instance", `there is already an instance ${shown()}`, { related });
    }
  }
}

export function declareInstance(
  cx: Context,
  head: {
    readonly variables: readonly TypeVariable[];
    readonly context: readonly Type[];
    readonly body: TypeOf<"constructor">;
  },
  overlap: Overlap,
  span: Span,
): InstanceInfo {
  const { name: className, args } = head.body;
  if (COMPILER_CLASSES.includes(className)) {
    refuse(span, "instance-head", `only the compiler makes instances of \`${ownName(className)}\``);
  }
  refuseFamilyPatterns(args, span);
  const subjects = visibleArguments(cx.env, className, args).map(resolve);
  const words = subjects.map((type) => (type.tag === "constructor" ? ownName(type.name) : "_"));
  const name = cx.generatedName(["instance", ownName(className), ...words].join(":"));
  const instance = { name, className, parameters: head.variables, context: head.context, args, overlap, span };
  refuseConflicts(cx, instance);
  cx.env.addInstance(instance);
  return instance;
}

export interface AssociatedFamily {
  readonly family: GlobalName;
  /** Its arguments in this instance. Those that the class does not give stay variables. */
  readonly patterns: readonly Type[];
  readonly isData: boolean;
}

export function associatedFamilies(
  cx: Context,
  instance: InstanceInfo,
  args: readonly Type[] = instance.args,
): AssociatedFamily[] {
  const info = classInfoOf(cx, instance);
  return info.families.flatMap(({ head }) => {
    const applied = substitute(head, substitution(info.parameters, args));
    if (applied.tag !== "family" && applied.tag !== "constructor") return [];
    return { family: applied.name, patterns: applied.args, isData: applied.tag === "constructor" };
  });
}

export function addAssociatedEquation(
  cx: Context,
  { family, patterns }: AssociatedFamily,
  result: Type,
  span: Span,
): void {
  addEquation(cx, { family, parameters: [...variablesOf(patterns).values()], patterns, result, span });
}

/** Gives the class's default to each associated type that the instance leaves out. */
export function addDefaultEquations(cx: Context, instance: InstanceInfo, given: ReadonlySet<GlobalName>): void {
  const { families } = classInfoOf(cx, instance);
  for (const [index, associated] of associatedFamilies(cx, instance).entries()) {
    const fallback = families[index]?.fallback;
    const mapping =
      fallback && !given.has(associated.family) ? match(cx.env, fallback, associated.patterns) : undefined;
    if (fallback && mapping) addAssociatedEquation(cx, associated, substitute(fallback.result, mapping), instance.span);
  }
}
