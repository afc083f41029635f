// A pattern synonym becomes a matcher, a data type for the matcher's result, and perhaps a builder.

import { idOf } from "../../rename/renamed.ts";
import { errorAt, refuse } from "../../support/diagnostic.ts";
import { stronglyConnected } from "../../support/graph.ts";
import type { GlobalName } from "../../support/names.ts";
import type { Fixity, Pattern, Signature, TypeSyntax, ValueBinding } from "../../syntax/tree.ts";
import { abstract, call, local, matchOn, plainClause, WILDCARD } from "../build-typed.ts";
import type { Frame } from "../constraints.ts";
import type { Context, Local } from "../context.ts";
import type { ConstructorInfo } from "../entities.ts";
import { declaredOrRefuse } from "../environment.ts";
import { builderName, matchedName, matcherName, matchTypeName, unmatchedName } from "../generated-names.ts";
import { splitParameters } from "../schemes.ts";
import { subpatterns } from "../terms/build-syntax.ts";
import { checkFunction } from "../terms/clauses.ts";
import { generalise } from "../terms/generalise.ts";
import { PatternChecker } from "../terms/patterns.ts";
import { subsume } from "../terms/subsumption.ts";
import {
  constructorType,
  forallType,
  functionType,
  functionTypes,
  qualifiedType,
  TYPE,
  type Type,
  type TypeVariable,
} from "../type.ts";
import { substitute, variablesOf, zonk } from "../type-operations.ts";
import type { DeferredClaim } from "../typed.ts";
import { bindVariables, checkContext, checkType } from "../types/check-type.ts";
import { closeOver, enterScope, quantified } from "../types/quantify.ts";
import { defineSelectors } from "./builders.ts";
import { kindOver } from "./headers.ts";

export type SynonymBinding = Extract<ValueBinding, { readonly tag: "patternSynonym" }>;

/** `forall universals. required => forall existentials. provided => fields -> result`. */
interface SynonymType {
  readonly universals: readonly TypeVariable[];
  readonly inferred: ReadonlySet<number>;
  readonly required: readonly Type[];
  readonly existentials: readonly TypeVariable[];
  readonly provided: readonly Type[];
  readonly fields: readonly Type[];
  readonly result: Type;
  readonly scope: ReadonlyMap<string, Type>;
}

function peel(syntax: TypeSyntax): {
  binders: Extract<TypeSyntax, { tag: "forall" }>["binders"] | undefined;
  context: readonly TypeSyntax[];
  rest: TypeSyntax;
} {
  const inner = syntax.tag === "forall" ? syntax.body : syntax;
  const binders = syntax.tag === "forall" ? syntax.binders : undefined;
  return inner.tag === "qualified"
    ? { binders, context: inner.context, rest: inner.body }
    : { binders, context: [], rest: inner };
}

function checkSynonymSignature(cx: Context, { type: syntax, span }: Signature, binding: SynonymBinding): SynonymType {
  const outer = peel(syntax);
  const inner = peel(outer.rest);
  const checked = quantified(
    cx,
    { binders: outer.binders, mentions: [syntax] },
    () => ({
      required: checkContext(cx, outer.context),
      hidden: bindVariables(cx, inner.binders ?? []),
      provided: checkContext(cx, inner.context),
      body: checkType(cx, inner.rest, TYPE),
    }),
    ({ required, hidden, provided, body }) => [...required, ...hidden, ...provided, body],
  );
  const { required, hidden, provided, body } = checked.result;
  const [fields, result] = splitParameters(zonk(body), binding.parameters.length);
  if (fields.length < binding.parameters.length) {
    refuse(
      span,
      "pattern-arity",
      `\`${binding.name.text}\` has ${binding.parameters.length} parameters, but its signature has ${fields.length}`,
    );
  }
  const visible = variablesOf([result, ...required]);
  const isUniversal = ({ id }: TypeVariable): boolean => outer.binders !== undefined || visible.has(id);
  const existentials = [
    ...checked.variables.filter((variable) => !isUniversal(variable)),
    ...hidden.map((type) => zonk(type) as TypeVariable),
  ];
  const scope = outer.binders ? checked.scope : new Map();
  const universals = checked.variables.filter(isUniversal);
  return {
    universals,
    inferred: checked.inferred,
    required: required.map(zonk),
    existentials,
    provided: provided.map(zonk),
    fields,
    result,
    scope,
  };
}

/** Tries the pattern once for its type. The matcher is then checked as if that had been written. */
function inferSynonymType(cx: Context, { pattern, parameters, span }: SynonymBinding): SynonymType {
  const { frame, result, opened } = cx.scoped(() => {
    const frame = cx.enter("inference", "this pattern synonym", span);
    const result = cx.unknown();
    new PatternChecker(cx).check(pattern, result);
    const opened: Frame[] = [];
    for (let inner: Frame | undefined = cx.frame; inner && inner !== frame; inner = inner.parent) opened.unshift(inner);
    return { frame, result, opened };
  });
  const fields = parameters.map((name) => declaredOrRefuse(cx.locals.get(idOf(name))).type);
  const provided = opened.flatMap(({ givens }) => givens.map((given) => given.constraint));
  const { variables, evidence } = generalise(cx, frame, [result, ...fields, ...provided], false, span);
  cx.frame.children = cx.frame.children.filter((child) => child !== frame);
  return {
    universals: variables,
    inferred: new Set(variables.map(({ id }) => id)),
    required: evidence.map(({ type }) => type),
    existentials: opened.flatMap((inner) => inner.variables.map((variable) => zonk(variable) as TypeVariable)),
    provided: provided.map(zonk),
    fields: fields.map(zonk),
    result: zonk(result),
    scope: new Map(),
  };
}

export function refuseRecursiveSynonyms(cx: Context, bindings: readonly SynonymBinding[]): void {
  const byName = new Map(bindings.map((binding) => [binding.name.id, binding]));
  const used = (pattern: Pattern): SynonymBinding[] => {
    const own = pattern.tag === "constructor" || pattern.tag === "record" ? byName.get(pattern.name.id) : undefined;
    return [...(own ? [own] : []), ...subpatterns(pattern).flatMap(used)];
  };
  for (const [first, second] of stronglyConnected(bindings, (binding) => used(binding.pattern))) {
    if (!first || !(second || used(first.pattern).includes(first))) continue;
    cx.report(
      errorAt(first.span, "synonym-cycle", `the pattern synonym \`${first.name.text}\` is defined in terms of itself`),
    );
  }
}

export class PatternSynonym {
  private readonly type: SynonymType;
  private readonly info: ConstructorInfo;

  constructor(
    private readonly cx: Context,
    private readonly binding: SynonymBinding,
    signature: Signature | undefined,
    fixities: ReadonlyMap<GlobalName, Fixity>,
  ) {
    this.type = signature ? checkSynonymSignature(cx, signature, binding) : inferSynonymType(cx, binding);
    const { universals, existentials, required, provided, fields, result, inferred } = this.type;
    const { span, fields: labels } = binding;
    const name = idOf(binding.name);
    const body = qualifiedType([...required, ...provided], functionTypes(fields, result));
    this.info = {
      name,
      sort: "patternSynonym",
      typeName: matchTypeName(name),
      index: 0,
      universals,
      existentials,
      required,
      provided,
      fields: fields.map((type, index) => {
        const label = labels?.[index];
        return { label: label && { name: idOf(label), text: label.text }, type, strict: false };
      }),
      result,
      signature: closeOver({ variables: [...universals, ...existentials], inferred }, body),
      builder: binding.builder === "none" ? "none" : "wrapped",
      notation: labels ? "record" : "prefix",
      fixity: fixities.get(name),
      span,
    };
    cx.env.addConstructor(this.info);
    this.declareMatchType();
    defineSelectors(cx, [this.info]);
  }

  defineMatcher(): void {
    const { cx, info, binding } = this;
    const { span, name } = info;
    cx.scoped(() => {
      cx.enter("signature", `the signature of \`${binding.name.text}\``, span);
      const mapping = new Map<number, Type>();
      const rigids = cx.rigidsFor(info.universals, mapping);
      const evidence = info.required.map((constraint) => cx.assume(substitute(constraint, mapping), span));
      const universal = [...this.type.scope].filter(([, type]) => type.tag === "variable" && mapping.has(type.id));
      enterScope(cx, new Map(universal), (type) => substitute(type, mapping));
      const subject = cx.variable("", substitute(info.result, mapping), span);
      const pattern = new PatternChecker(cx).check(binding.pattern, subject.type);
      const existentials = cx.unknownsFor(info.existentials, mapping);
      const claims: DeferredClaim[] = [];
      const description = `the pattern synonym \`${binding.name.text}\``;
      const fields = binding.parameters.map((parameter, index) => {
        const bound: Local = declaredOrRefuse(cx.locals.get(idOf(parameter)));
        const type = substitute(info.fields[index]?.type as Type, mapping);
        return subsume(cx, bound, { type, span: parameter.span, description }, description);
      });
      const provided = info.provided.map((constraint) =>
        cx.want(substitute(constraint, mapping), { span, cause: description, claims }),
      );
      const matched = call(
        { tag: "constructor", name: matchedName(name) },
        [...rigids, ...existentials],
        [...provided, ...fields],
      );
      const clauses = [
        plainClause([pattern], { tag: "obligations", claims, body: matched }, span),
        plainClause([WILDCARD], call({ tag: "constructor", name: unmatchedName(name) }, rigids), span),
      ];
      const outcome = constructorType(info.typeName, rigids);
      const body = matchOn({ term: local(subject), type: subject.type }, clauses, outcome, span);
      const context = evidence.map((variable) => variable.type);
      const type = forallType(rigids, "specified", qualifiedType(context, functionType(subject.type, outcome)));
      cx.define(matcherName(name), type, abstract(rigids, [...evidence, subject], body), span);
    });
  }

  defineBuilder(): void {
    const { cx, info, binding } = this;
    const { builder: clauses, span, name } = binding;
    if (typeof clauses === "string") return;
    const description = `the builder of \`${name.text}\``;
    const arity = clauses[0]?.patterns.length ?? 0;
    const expectation = { type: info.signature, scope: this.type.scope, span, description };
    const term = checkFunction(cx, { clauses, description, span }, arity, expectation);
    cx.define(builderName(info.name), info.signature, term, span);
  }

  private declareMatchType(): void {
    const { cx, info } = this;
    const { universals: parameters, typeName: name, span } = info;
    const result = constructorType(name, parameters);
    const plain = {
      ...info,
      sort: "data",
      required: [],
      result,
      builder: "none",
      notation: "prefix",
      fixity: undefined,
    } as const;
    const fields = info.fields.map((field) => ({ ...field, label: undefined }));
    const constructors: ConstructorInfo[] = [
      { ...plain, name: matchedName(info.name), fields },
      { ...plain, name: unmatchedName(info.name), index: 1, existentials: [], provided: [], fields: [] },
    ];
    const roles = parameters.map(() => "nominal" as const);
    const kind = kindOver(parameters, TYPE);
    cx.env.addType({
      tag: "data",
      name,
      kind,
      parameters,
      hiddenCount: 0,
      span,
      isNewtype: false,
      constructors,
      roles,
      instanceOf: undefined,
    });
    for (const member of constructors) cx.env.addConstructor(member);
  }
}
