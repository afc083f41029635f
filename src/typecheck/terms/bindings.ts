// Value bindings, local and top-level alike. A `BindingSink` says where they go.
import { TypeName } from "../../core/builtin-names.ts";
import { idOf, isLocalId } from "../../rename/renamed.ts";
import type { Span } from "../../support/span.ts";
import type { BindingGroup, Bindings, Name, Signature, ValueBinding } from "../../syntax/tree.ts";
import { abstract, dictionary, letIn, local } from "../build-typed.ts";
import type { Context } from "../context.ts";
import { isPolymorphic } from "../schemes.ts";
import { constructorType, forallType, qualifiedType, symbolType, type Type } from "../type.ts";
import { hasUnknowns, variablesOf } from "../type-operations.ts";
import type { Placeholder, Typed, TypedBinding, Variable } from "../typed.ts";
import { checkSignature, type TypeSignature } from "../types/quantify.ts";
import { boundNames } from "./build-syntax.ts";
import { checkFunction, checkRightHandSide, infer } from "./clauses.ts";
import { type Generalisation, generalise } from "./generalise.ts";
import {
  checkStillGeneral,
  isPartial,
  openPartialSignature,
  type PartialSignature,
  restoreEquated,
} from "./partial-signatures.ts";
import { matchLazily } from "./patterns.ts";
import type { Expectation } from "./polymorphism.ts";
import { subsume } from "./subsumption.ts";

/** A name that has its type, and waits for its definition. */
export interface Target {
  readonly use: Typed;
  define(term: Typed): void;
}

export interface BindingSink {
  readonly isTopLevel: boolean;
  /** Brings the name into scope. Without a name, it is a value that only the compiler refers to. */
  declare(name: Name | undefined, type: Type, span: Span): Target;
}

interface Declared extends TypeSignature {
  readonly target: Target;
  readonly span: Span;
}

/** A name of a group while the group's types are inferred. */
interface Member {
  readonly name: Name | undefined;
  readonly variable: Variable;
  readonly use: Placeholder;
  term?: Typed;
  partial?: PartialSignature;
  scope?: ReadonlyMap<string, Type>;
}

export type FunctionBinding = Extract<ValueBinding, { readonly tag: "function" }>;

export function namesOf(binding: ValueBinding): Name[] {
  return binding.tag === "pattern" ? boundNames(binding.pattern) : [binding.name];
}

/** Checks a function's equations against a type that may be polymorphic. */
export function checkEquations(cx: Context, { name, clauses, span }: FunctionBinding, type: Type | Expectation): Typed {
  const arity = clauses[0]?.patterns.length ?? 0;
  const description = `${arity > 0 ? "the function" : "the definition of"} \`${name.text}\``;
  return checkFunction(cx, { clauses, description, span }, arity, type);
}

export class BindingChecker {
  private readonly declared = new Map<string, Declared>();
  private readonly partial = new Map<string, Signature>();

  constructor(
    private readonly cx: Context,
    private readonly sink: BindingSink,
  ) {}

  declareSignature(signature: Signature): void {
    const { name, type: syntax, span } = signature;
    if (isPartial(this.cx, syntax)) this.partial.set(idOf(name), signature);
    else {
      const checked = checkSignature(this.cx, syntax);
      this.declared.set(idOf(name), { ...checked, span, target: this.sink.declare(name, checked.type, span) });
    }
  }

  checkGroup({ bindings, free }: BindingGroup): void {
    const { cx } = this;
    const unsigned = bindings.filter((binding) => binding.tag !== "function" || !this.declared.has(idOf(binding.name)));
    const closed = free.every((id) => cx.locals.get(id)?.closed ?? true);
    if (unsigned.length > 0) this.inferGroup(unsigned, closed);
    for (const binding of bindings) {
      const declared = binding.tag === "function" ? this.declared.get(idOf(binding.name)) : undefined;
      if (!declared || binding.tag !== "function") continue;
      const expectation = { ...declared, description: `the signature of \`${binding.name.text}\`` };
      cx.scoped(() => {
        // Its own frame keeps its errors apart from those of other declarations.
        if (this.sink.isTopLevel) cx.enter("inference", expectation.description, declared.span);
        declared.target.define(checkEquations(cx, binding, expectation));
      });
    }
  }

  private inferGroup(bindings: readonly ValueBinding[], closed: boolean): void {
    const { cx } = this;
    const { span } = bindings[0] as ValueBinding;
    const names = bindings.flatMap(namesOf);
    const hasPartial = names.some((name) => this.partial.has(idOf(name)));
    const wantsPolymorphism = (name: Name): boolean => {
      const declared = this.declared.get(idOf(name));
      return declared !== undefined && isPolymorphic(declared.type);
    };
    const signed = hasPartial || names.some(wantsPolymorphism);
    const general = this.sink.isTopLevel || closed || signed || !cx.has("MonoLocalBinds");
    const isSimple = (binding: ValueBinding): boolean =>
      binding.tag !== "function" || binding.clauses[0]?.patterns.length === 0;
    const restricted = cx.has("MonomorphismRestriction") && !signed && bindings.some(isSimple);
    const { members, frame } = cx.scoped(() => {
      const frame = general ? cx.enter("inference", "this definition", span) : undefined;
      const members = names.map((name) => this.introduce(name));
      for (const binding of bindings) this.inferBinding(binding, members);
      return { members, frame };
    });
    const types = members.flatMap(({ variable, partial }) => [
      ...(partial?.named.map(({ unknown }) => unknown) ?? []),
      variable.type,
    ]);
    let found = frame ? generalise(cx, frame, types, restricted, span) : { variables: [], evidence: [] };
    for (const { partial } of members) {
      if (partial) checkStillGeneral(cx, partial);
      if (partial && frame) found = restoreEquated(cx, frame, partial, found);
    }
    if (found.variables.length + found.evidence.length > 0) this.emitGeneralised(members, found);
    else this.emitPlain(members);
    for (const name of names) {
      const entry = cx.locals.get(idOf(name));
      if (entry && !closed && !this.declared.has(idOf(name))) cx.locals.set(idOf(name), { ...entry, closed: false });
    }
  }

  private member(name: Name | undefined, type: Type, span: Span): Member {
    return {
      name,
      variable: this.cx.variable(name?.text ?? "", type, span),
      use: { tag: "placeholder", filled: undefined },
    };
  }

  private introduce(name: Name): Member {
    const { cx } = this;
    const declared = this.declared.get(idOf(name));
    if (declared) return this.member(name, isPolymorphic(declared.type) ? cx.hole() : declared.type, name.span);
    const signature = this.partial.get(idOf(name));
    const opened =
      signature && cx.scoped(() => ({ partial: openPartialSignature(cx, signature.type), scope: cx.typeScope }));
    const member = { ...this.member(name, opened?.partial.type ?? cx.hole(), name.span), ...opened };
    cx.locals.set(idOf(name), { term: member.use, type: member.variable.type, closed: false });
    return member;
  }

  private inferBinding(binding: ValueBinding, members: Member[]): void {
    const { cx } = this;
    const own = namesOf(binding).map((name) => members.find((member) => member.name?.id === name.id) as Member);
    const [first] = own;
    if (binding.tag === "function" && first) {
      first.term = cx.scoped(() => {
        cx.typeScope = first.scope ?? cx.typeScope;
        return checkEquations(cx, binding, first.variable.type);
      });
    } else if (binding.tag === "pattern") {
      const { pattern, rhs, span } = binding;
      const slot: Placeholder = { tag: "placeholder", filled: undefined };
      const type = cx.hole();
      const packed = matchLazily(
        cx,
        pattern,
        { term: slot, type },
        own.map(({ variable }) => variable.type),
      );
      slot.filled = checkRightHandSide(cx, rhs, type, "this binding", span);
      const whole = { ...this.member(undefined, packed.type, span), term: packed.term };
      members.push(whole);
      for (const [index, member] of own.entries()) member.term = packed.select(whole.use, index);
    }
  }

  private emitPlain(members: readonly Member[]): void {
    for (const member of members) {
      const { type, span } = member.variable;
      const declared = member.name && this.declared.get(idOf(member.name));
      const target = declared?.target ?? this.sink.declare(member.name, type, span);
      member.use.filled = target.use;
      target.define(
        declared ? this.atDeclaredType(member, declared, member.term as Typed, type) : (member.term as Typed),
      );
    }
  }

  /** Each name gets its own copy of the group, so that a recursive value stays one value at each use. */
  private emitGeneralised(members: readonly Member[], { variables, evidence }: Generalisation): void {
    const bindings = members.map(({ variable, term }) => ({ variable, term: term as Typed }));
    const context = evidence.map((variable) => variable.type);
    for (const member of members) {
      const { name, variable } = member;
      member.use.filled = local(variable);
      if (!name) continue;
      const type = forallType(
        variables,
        member.partial ? "specified" : "inferred",
        qualifiedType(context, variable.type),
      );
      const term = abstract(variables, evidence, letIn(bindings, local(variable)));
      const declared = this.declared.get(idOf(name));
      if (declared) declared.target.define(this.atDeclaredType(member, declared, term, type));
      else this.sink.declare(name, type, variable.span).define(term);
    }
  }

  private atDeclaredType({ variable }: Member, declared: Declared, term: Typed, type: Type): Typed {
    const description = `the signature of \`${variable.name}\``;
    return subsume(this.cx, { term, type }, { ...declared, description }, description);
  }
}

function bindImplicit(cx: Context, { implicit }: Bindings): TypedBinding[] {
  const values = implicit.map(({ name, expression }) => ({ name, ...infer(cx, expression) }));
  cx.enter("inference", "this binding", implicit[0]?.name.span);
  return values.map(({ name, term, type }) => {
    const constraint = constructorType(TypeName.implicitParameter, [symbolType(name.text), type]);
    return { variable: cx.assume(constraint, name.span), term: dictionary(constraint, [term]) };
  });
}

export function checkLocalBindings(cx: Context, bindings: Bindings): TypedBinding[] {
  if (bindings.implicit.length > 0) return bindImplicit(cx, bindings);
  const emitted: TypedBinding[] = [];
  const checker = new BindingChecker(cx, {
    isTopLevel: false,
    declare(name, type, span) {
      const variable = cx.variable(name?.text ?? "", type, name?.span ?? span);
      const closed = !hasUnknowns(type) && variablesOf([type]).size === 0;
      if (name && isLocalId(idOf(name))) cx.locals.set(idOf(name), { term: local(variable), type, closed });
      return { use: local(variable), define: (term) => emitted.push({ variable, term }) };
    },
  });
  for (const signature of bindings.signatures) checker.declareSignature(signature);
  for (const group of bindings.groups) checker.checkGroup(group);
  return emitted;
}
