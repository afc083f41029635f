// From a `deriving` clause or declaration to the head of the instance that it asks for.
import { refuse } from "../../support/diagnostic.ts";
import { ownName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import type { DataBody, DeclarationOf, DerivingStrategy, Overlap, TypeSyntax } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import type { DeclaredData } from "../declarations/families.ts";
import { classOfHead } from "../declarations/instance-heads.ts";
import { kindOf } from "../kinds.ts";
import { splitParameters, splitScheme } from "../schemes.ts";
import { TypePrinter } from "../show-type.ts";
import { settled } from "../solve/conclude.ts";
import {
  applyType,
  CONSTRAINT,
  constructorType,
  functionType,
  resolve,
  TYPE,
  type Type,
  type TypeOf,
  type TypeVariable,
} from "../type.ts";
import { type Substitution, somePart, substitute, variablesOf, zonk } from "../type-operations.ts";
import { checkType, equateKinds, unknownKind } from "../types/check-type.ts";
import { bindToUnknowns, enterScope, generaliseKinds, quantified, unboundIn } from "../types/quantify.ts";
import { hasWildcard } from "../types/syntax-walk.ts";

export interface DerivingRequest {
  readonly variables: readonly TypeVariable[];
  /** Nothing where it is to be inferred. */
  readonly context: readonly Type[] | undefined;
  readonly head: TypeOf<"constructor">;
  readonly strategy: DerivingStrategy["tag"];
  readonly via: Type | undefined;
  readonly overlap: Overlap;
  readonly span: Span;
}

function viaOf(strategy: DerivingStrategy): TypeSyntax[] {
  return strategy.tag === "via" ? [strategy.type] : [];
}

/** To map over `f (g a)`, both `f` and `g` must take a `Type`, whatever their declaration allows. */
function fixFunctorKinds(cx: Context, info: DeclaredData["info"], mapping: Substitution, span: Span): void {
  const last = info.parameters.at(-1);
  const visit = (part: Type): boolean => {
    const isNested = part.tag === "apply" && resolve(part.arg).tag === "apply";
    if (isNested && last && variablesOf([part.arg]).has(last.id)) {
      equateKinds(cx, substitute(kindOf(cx.env, part.arg), mapping), TYPE, span);
    }
    return false;
  };
  for (const { type } of info.constructors.flatMap(({ fields }) => fields)) somePart(type, visit);
}

export function fromClause(
  cx: Context,
  { info, scope }: DeclaredData,
  { strategy, type: syntax }: DataBody["deriving"][number],
): DerivingRequest {
  const { span } = syntax;
  const checked = settled(cx, () => {
    // The parameters are unknowns, since the class may fix a kind that the declaration leaves open.
    const mapping = new Map<number, Type>();
    const args = cx.unknownsFor(info.parameters, mapping);
    enterScope(cx, scope, (type) => substitute(type, mapping));
    bindToUnknowns(cx, unboundIn(cx, [...viaOf(strategy), syntax]));
    const kind = unknownKind(cx);
    const partial = checkType(cx, syntax, functionType(kind, CONSTRAINT));
    const whole = resolve(info.instanceOf ? substitute(info.instanceOf, mapping) : constructorType(info.name, args));
    const dropped = splitParameters(kind)[0].length;
    if (whole.tag !== "constructor" || dropped > whole.args.length - info.hiddenCount) {
      const shown = new TypePrinter(cx.env).quote(partial);
      refuse(span, "cannot-derive", `\`${ownName(info.name)}\` has too few parameters for an instance of ${shown}`);
    }
    const target = constructorType(whole.name, whole.args.slice(0, whole.args.length - dropped));
    equateKinds(cx, kindOf(cx.env, target), kind, span);
    if (dropped === 1) fixFunctorKinds(cx, info, mapping, span);
    return { head: applyType(partial, target), via: viaOf(strategy).map((via) => checkType(cx, via, kind)) };
  });
  generaliseKinds(cx, [checked.head, ...checked.via], true);
  const [head, via] = [classOfHead(cx, zonk(checked.head), span), checked.via.map(zonk)];
  const variables = [...variablesOf([head, ...via]).values()];
  return { variables, context: undefined, head, strategy: strategy.tag, via: via[0], overlap: "none", span };
}

export function fromStandalone(
  cx: Context,
  { strategy, overlap, type: whole, span }: DeclarationOf<"deriving">,
): DerivingRequest {
  const inner = whole.tag === "forall" ? whole.body : whole;
  const inferContext = inner.tag === "qualified" && inner.context.some(hasWildcard);
  const syntax = inner.tag === "qualified" && inferContext ? inner.body : inner;
  const binders = whole.tag === "forall" && strategy.tag !== "via" ? whole.binders : undefined;
  const { variables, result } = quantified(
    cx,
    { binders, mentions: [...viaOf(strategy), syntax] },
    () => {
      const type = checkType(cx, syntax, CONSTRAINT);
      const target = classOfHead(cx, splitScheme(type).body, span).args.at(-1);
      if (!target) refuse(span, "cannot-derive", "a class without parameters cannot be derived");
      return { type, via: viaOf(strategy).map((via) => checkType(cx, via, kindOf(cx.env, target))) };
    },
    ({ type, via }) => [type, ...via],
  );
  const { context, body } = splitScheme(zonk(result.type));
  const [via] = result.via.map(zonk);
  return {
    variables,
    context: inferContext ? undefined : context,
    head: classOfHead(cx, body, span),
    strategy: strategy.tag,
    via,
    overlap,
    span,
  };
}
