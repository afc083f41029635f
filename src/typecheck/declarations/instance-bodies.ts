// An instance's dictionary, and one definition for each method that it gives.
import { idOf } from "../../rename/renamed.ts";
import { warningAt } from "../../support/diagnostic.ts";
import { type GlobalName, ownName } from "../../support/names.ts";
import { isLibrarySpan, type Span } from "../../support/span.ts";
import type { Signature, ValueBinding } from "../../syntax/tree.ts";
import { abstract, call, dictionary, global, letIn, local } from "../build-typed.ts";
import type { Context } from "../context.ts";
import type { InstanceInfo, MethodInfo } from "../entities.ts";
import { defaultMethodName } from "../generated-names.ts";
import { TypePrinter } from "../show-type.ts";
import { superclassesOf } from "../solve/givens.ts";
import { checkEquations, type FunctionBinding } from "../terms/bindings.ts";
import { subsume } from "../terms/subsumption.ts";
import { constructorType, forallType, qualifiedType, type Type, type TypeOf, type TypeVariable } from "../type.ts";
import { substitute, substitution } from "../type-operations.ts";
import type { DeferredClaim, Typed, Variable } from "../typed.ts";
import { checkSignature, enterScope } from "../types/quantify.ts";
import { classInfoOf } from "./instance-heads.ts";

/** The inside of an instance: its variables rigid, and its context given. */
export interface InstanceScope {
  readonly rigids: readonly TypeVariable[];
  readonly evidence: readonly Variable[];
  readonly head: TypeOf<"constructor">;
  /** From the instance's variables to the rigid ones. */
  own(type: Type): Type;
  /** From the class's parameters to the head's arguments. */
  atHead(type: Type): Type;
}

export interface MethodSource {
  readonly span: Span;
  readonly opaque?: boolean;
  check(inside: InstanceScope, type: Type): Typed;
}

export interface InstanceBody {
  readonly instance: InstanceInfo;
  readonly scope: ReadonlyMap<string, Type>;
  readonly methods: ReadonlyMap<GlobalName, MethodSource>;
  /** Whether to warn of a method that has neither a definition nor a default. */
  readonly expectsAll: boolean;
}

/** Enters a frame, so the caller must be `scoped`. */
export function enterInstance(
  cx: Context,
  { instance, scope }: Pick<InstanceBody, "instance" | "scope">,
): InstanceScope {
  cx.enter("signature", "the instance", instance.span);
  const mapping = new Map<number, Type>();
  const rigids = cx.rigidsFor(instance.parameters, mapping);
  const own = (type: Type): Type => substitute(type, mapping);
  const evidence = instance.context.map((constraint) => cx.assume(own(constraint), instance.span));
  enterScope(cx, scope, own);
  const head = constructorType(instance.className, instance.args.map(own));
  const classMapping = substitution(classInfoOf(cx, instance).parameters, head.args);
  return { rigids, evidence, head, own, atHead: (type) => substitute(type, classMapping) };
}

function writtenMethod(cx: Context, binding: FunctionBinding, signature: Signature | undefined): MethodSource["check"] {
  const { name, span } = binding;
  return (_, type) => {
    const expectation = { type, span, description: `the type of \`${name.text}\` in its class` };
    if (!signature) return checkEquations(cx, binding, expectation);
    const written = {
      ...checkSignature(cx, signature.type),
      span: signature.span,
      description: `the signature of \`${name.text}\``,
    };
    const term = checkEquations(cx, binding, written);
    return subsume(cx, { term, type: written.type }, { ...expectation, span: signature.span }, written.description);
  };
}

export function writtenMethods(
  cx: Context,
  bindings: readonly ValueBinding[],
  signatures: readonly Signature[] = [],
): Map<GlobalName, MethodSource> {
  const methods = new Map<GlobalName, MethodSource>();
  for (const binding of bindings) {
    if (binding.tag === "function") {
      const signature = signatures.find(({ name }) => name.id === binding.name.id);
      methods.set(idOf(binding.name), { span: binding.span, check: writtenMethod(cx, binding, signature) });
    }
  }
  return methods;
}

/** The class's default for a method, at the type that the instance needs. */
export function defaultMethod(
  cx: Context,
  inside: InstanceScope,
  method: MethodInfo,
  self: Typed,
  span: Span,
): Typed | undefined {
  if (!method.defaultType) return undefined;
  const term = call(global(defaultMethodName(method.name), span), inside.head.args, [self]);
  const description = `the default for \`${ownName(method.name)}\``;
  return subsume(
    cx,
    { term, type: inside.atHead(method.defaultType) },
    { type: inside.atHead(method.type), span, description },
    description,
  );
}

export function wantSuperclasses(cx: Context, inside: InstanceScope, span: Span, claims: DeferredClaim[]): Typed[] {
  const origin = { span, cause: `a superclass of \`${ownName(inside.head.name)}\``, claims };
  return superclassesOf(cx, inside.head).map((superclass) => cx.want(superclass, origin));
}

function close(inside: InstanceScope, type: Type): Type {
  const context = inside.evidence.map((variable) => variable.type);
  return forallType(inside.rigids, "specified", qualifiedType(context, type));
}

function methodName(instance: InstanceInfo, method: MethodInfo): GlobalName {
  return `${instance.name}:${ownName(method.name)}`;
}

export function defineInstance(cx: Context, body: InstanceBody): void {
  const { instance, methods } = body;
  const { span } = instance;
  const info = classInfoOf(cx, instance);
  for (const method of info.methods) {
    const source = methods.get(method.name);
    if (!source) continue;
    cx.attempt(() => {
      const inside = enterInstance(cx, body);
      const type = inside.atHead(method.type);
      const term = abstract(inside.rigids, inside.evidence, source.check(inside, type));
      cx.define(
        methodName(instance, method),
        close(inside, type),
        term,
        source.span,
        source.opaque ? "component" : "ordinary",
      );
    });
  }
  cx.attempt(() => {
    const inside = enterInstance(cx, body);
    const self = cx.variable("", inside.head, span);
    const claims: DeferredClaim[] = [];
    const superclasses = wantSuperclasses(cx, inside, span, claims);
    const fields = info.methods.map((method): Typed => {
      if (methods.has(method.name))
        return call(global(methodName(instance, method), span), inside.rigids, inside.evidence.map(local));
      const fallback = defaultMethod(cx, inside, method, local(self), span);
      if (fallback) return fallback;
      const message = `the instance ${new TypePrinter(cx.env).quote(inside.head)} does not define \`${ownName(method.name)}\``;
      if (body.expectsAll && !isLibrarySpan(span) && !ownName(method.name).startsWith("_"))
        cx.report(warningAt(span, "missing-method", message));
      return { tag: "failure", cause: "unsupported", message, type: inside.atHead(method.type), span };
    });
    const built = letIn([{ variable: self, term: dictionary(inside.head, [...superclasses, ...fields]) }], local(self));
    const term = abstract(inside.rigids, inside.evidence, { tag: "obligations", claims, body: built });
    cx.define(instance.name, close(inside, inside.head), term, span, "instance");
  });
}
