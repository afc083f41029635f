// A head applied to types and values. The result is unified before the arguments are checked, so they see more.

import { TypeName } from "../../core/builtin-names.ts";
import { LibraryValue } from "../../rename/library-names.ts";
import { idOf } from "../../rename/renamed.ts";
import { refuse } from "../../support/diagnostic.ts";
import type { Span } from "../../support/span.ts";
import type { Expression, ExpressionOf, Name, TypeSyntax } from "../../syntax/tree.ts";
import { abstract, call, global, local, type TermWithType } from "../build-typed.ts";
import type { Context } from "../context.ts";
import type { ConstructorInfo } from "../entities.ts";
import { declaredOrRefuse } from "../environment.ts";
import { builderName } from "../generated-names.ts";
import { splitScheme } from "../schemes.ts";
import { TypePrinter } from "../show-type.ts";
import { constructorType, functionType, resolve, splitFunction, symbolType, type Type } from "../type.ts";
import { substitute } from "../type-operations.ts";
import type { DeferredClaim, Placeholder, Typed } from "../typed.ts";
import { checkType } from "../types/check-type.ts";
import { checkSignature } from "../types/quantify.ts";
import { coerceTerm } from "../unify.ts";
import { infer } from "./clauses.ts";
import { isPartial, openPartialSignature } from "./partial-signatures.ts";
import { checkAgainst, checkPolymorphic, Instantiation, withSkolems } from "./polymorphism.ts";
import { adapt, hasPolymorphicResult, subsume } from "./subsumption.ts";
import { asType } from "./type-arguments.ts";

export type Argument =
  | { readonly tag: "type"; readonly syntax: TypeSyntax }
  | {
      readonly tag: "value";
      readonly span: Span;
      readonly check: (type: Type) => Typed;
      readonly written?: Expression;
    };

export interface Head extends TermWithType {
  readonly span: Span;
  /** Nothing for a head that has no name. */
  readonly name: string | undefined;
}

function asHead({ term, type }: TermWithType, span: Span, name?: string): Head {
  return { term, type, span, name };
}

export function valueArgument(cx: Context, expression: Expression): Argument {
  return {
    tag: "value",
    span: expression.span,
    check: (type) => checkPolymorphic(cx, expression, type),
    written: expression,
  };
}

/** Stands where an error has been reported. */
export function invalidTerm(cx: Context, type: Type, span: Span): Typed {
  cx.failed = true;
  return { tag: "failure", cause: "unsupported", message: "this expression has an error", type, span };
}

export function constructorTerm(info: ConstructorInfo, span: Span): TermWithType {
  const term: Typed =
    info.builder === "direct" ? { tag: "constructor", name: info.name } : global(builderName(info.name), span);
  return { term, type: info.signature };
}

function variableHead(cx: Context, name: Name): TermWithType {
  const id = idOf(name);
  const known = cx.locals.get(id);
  if (known) return known;
  const info = cx.env.value(id);
  if (!info) {
    const type = cx.unknown();
    return { term: invalidTerm(cx, type, name.span), type };
  }
  if (info.fieldOf.length > 0 && resolve(info.type).tag === "family") {
    refuse(name.span, "existential-field", `the field \`${name.text}\` has an existential type, so it is no function`, {
      hint: "take it out with a pattern",
    });
  }
  return { term: global(id, name.span), type: info.type };
}

export function constructorHead(cx: Context, name: Name): Head {
  const info = declaredOrRefuse(cx.env.dataConstructor(idOf(name)));
  if (info.builder === "none") {
    refuse(name.span, "unidirectional-synonym", `the pattern synonym \`${name.text}\` can only be matched, not built`);
  }
  return asHead(constructorTerm(info, name.span), name.span, name.text);
}

function annotatedHead(cx: Context, { expression, type: syntax, span }: ExpressionOf<"typed">): TermWithType {
  if (isPartial(cx, syntax)) {
    return cx.scoped(() => {
      const { type } = openPartialSignature(cx, syntax);
      return { term: checkPolymorphic(cx, expression, type), type };
    });
  }
  const { type, scope } = checkSignature(cx, syntax);
  const expectation = { type, scope, span, description: "this annotation" };
  return { term: checkAgainst(cx, expression, expectation), type };
}

function implicitHead(cx: Context, name: Name): TermWithType {
  const args = [symbolType(name.text), cx.unknown()] as const;
  const claims: DeferredClaim[] = [];
  const origin = { span: name.span, cause: `this use of \`?${name.text}\``, claims };
  const evidence = cx.want(constructorType(TypeName.implicitParameter, args), origin);
  return {
    term: { tag: "obligations", claims, body: call(global("GHC.Types.ip", name.span), args, [evidence]) },
    type: args[1],
  };
}

function inferHead(cx: Context, head: Expression): Head {
  const { span } = head;
  switch (head.tag) {
    case "variable":
      return asHead(variableHead(cx, head.name), span, head.name.text);
    case "constructor":
      return constructorHead(cx, head.name);
    case "implicitParameter":
      return asHead(implicitHead(cx, head.name), span, `?${head.name.text}`);
    case "typed":
      return asHead(annotatedHead(cx, head), span);
    default:
      return asHead(infer(cx, head), span);
  }
}

function isDollar(expression: Expression): expression is ExpressionOf<"apply"> {
  return (
    expression.tag === "apply" && expression.fn.tag === "variable" && expression.fn.name.id === LibraryValue.dollar
  );
}

export function checkApplication(cx: Context, expression: Expression, expected: Type): Typed {
  const args: Argument[] = [];
  let head = expression;
  while (head.tag === "apply" || head.tag === "typeApply") {
    args.push(head.tag === "apply" ? valueArgument(cx, head.arg) : { tag: "type", syntax: head.type });
    // `f $ x` is `f x`, so that `x` may be polymorphic.
    head = head.tag === "apply" && isDollar(head.fn) ? head.fn.arg : head.fn;
  }
  return applyHead(cx, inferHead(cx, head), args.reverse(), expected, expression.span);
}

export function applyHead(cx: Context, head: Head, args: readonly Argument[], expected: Type, span: Span): Typed {
  const [first, rest] = splitFunction(expected) ?? [];
  if (first && rest && hasPolymorphicResult(expected) && !hasPolymorphicResult(splitScheme(head.type).body)) {
    // The quantifiers under the expected arrow must be rigid before the head's own are instantiated.
    const parameter = cx.variable("", first, span);
    const description = "the type that is expected here";
    const check = (type: Type): Typed =>
      subsume(cx, { term: local(parameter), type: first }, { type, span, description }, "this expression");
    const extended: Argument[] = [...args, { tag: "value", span, check }];
    return abstract(
      [],
      [parameter],
      withSkolems(cx, { type: rest, span, description }, (type) => applyHead(cx, head, extended, type, span)),
    );
  }
  const subject = head.name ? `\`${head.name}\`` : "this expression";
  const state = new Instantiation(cx, head, head.span, head.name ? `this use of ${subject}` : subject);
  const pending: (() => void)[] = [];
  for (const arg of args) {
    const type = resolve(state.instantiate(arg.tag === "type").type);
    const required = type.tag === "forall" && type.visibility === "required";
    const syntax = arg.tag === "type" ? arg.syntax : required && arg.written ? asType(arg.written) : undefined;
    if (syntax) {
      if (type.tag !== "forall" || required === (arg.tag === "type")) {
        declaredOrRefuse(head.term.tag === "failure" ? undefined : head);
        refuse(syntax.span, "type-application", `${subject} has no type variable left for this \`@\` argument`, {
          notes: [`its type is ${new TypePrinter(cx.env).quote(head.type)}`],
        });
      }
      const given = checkType(cx, syntax, type.binder.kind);
      state.become(call(state.term, [given]), substitute(type.body, new Map([[type.binder.id, given]])));
    }
    if (syntax || arg.tag === "type") continue;
    const known = splitFunction(type);
    const [parameter, result] = known ?? [cx.unknown(), cx.unknown()];
    const fn = known ? state.term : coerceTerm(cx, state.term, type, functionType(parameter, result), span);
    const slot: Placeholder = { tag: "placeholder", filled: undefined };
    pending.push(() => {
      slot.filled = arg.check(parameter);
    });
    state.become(call(fn, [], [slot]), result);
  }
  const { type } = state.instantiate();
  const term = adapt(cx, { term: state.term, type }, expected, span);
  for (const check of pending) check();
  return state.guard(term);
}
