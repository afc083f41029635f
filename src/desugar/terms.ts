// From typed syntax to Core terms.

import { TypeName } from "../core/builtin-names.ts";
import type { Binding, CastReason, Term } from "../core/term.ts";
import type * as core from "../core/type.ts";
import { constructorType } from "../core/type.ts";
import { LibraryValue } from "../rename/library-names.ts";
import type { Diagnostic } from "../support/diagnostic.ts";
import { bug, nth } from "../support/invariant.ts";
import type { IdSupply } from "../support/names.ts";
import { type Span, showSpan } from "../support/span.ts";
import type { Placeholder, Typed, TypedBinding, Variable } from "../typecheck/typed.ts";
import { withAttributes } from "./attributes.ts";
import { apply, cast, lambda, typeLambda } from "./build.ts";
import type { Context, Declarations } from "./context.ts";
import { checkCoverage } from "./coverage/coverage.ts";
import { compileMatch } from "./match.ts";
import { asNumberType, isMistake, literalOutOfRange, literalValue } from "./numbers.ts";
import { Local, Scope } from "./scope.ts";
import type { TypeLowering } from "./types.ts";

type TypedOf<Tag extends Typed["tag"]> = Extract<Typed, { readonly tag: Tag }>;

/** Builds a term around the part of it that is translated last. */
type Frame = (inner: Term) => Term;

export class TermLowering implements Context {
  readonly scope = new Scope();
  /** By code and place, since the checker may use one piece of syntax twice. */
  readonly warnings = new Map<string, Diagnostic>();
  private readonly shared = new Map<Placeholder, Term>();

  constructor(
    readonly declarations: Declarations,
    readonly ids: IdSupply,
    readonly types: TypeLowering,
  ) {}

  warn(diagnostic: Diagnostic): void {
    this.warnings.set(`${diagnostic.code} ${showSpan(diagnostic.primary.span)}`, diagnostic);
  }

  /** Loops over bodies and last arguments, which is where lists and chains of `let` grow deep. */
  term(typed: Typed): Term {
    const { depth } = this.scope;
    const frames: Frame[] = [];
    let current = typed;
    for (let next = this.enter(current, frames); next; next = this.enter(current, frames)) current = next;
    const term = frames.reduceRight((inner, frame) => frame(inner), this.leaf(current));
    this.scope.leave(depth);
    return term;
  }

  within(bindings: readonly TypedBinding[], body: () => Term): Term {
    const { depth } = this.scope;
    const term = this.enterLet(bindings)(body());
    this.scope.leave(depth);
    return term;
  }

  /** Adds the frame for a term, and gives the part that goes inside it. Nothing for a leaf. */
  private enter(typed: Typed, frames: Frame[]): Typed | undefined {
    switch (typed.tag) {
      case "apply":
        frames.push(this.enterApplication(typed.fn));
        return typed.arg;
      case "lambda": {
        const parameter = this.bind(typed.parameter);
        frames.push((body) => lambda(parameter.binder(), body));
        return typed.body;
      }
      case "typeLambda": {
        const parameter = this.types.binder(typed.parameter);
        frames.push((body) => typeLambda(parameter, body));
        return typed.body;
      }
      case "let":
        frames.push(this.enterLet(typed.bindings));
        return typed.body;
      case "cast": {
        const [from, to] = [this.types.lower(typed.from), this.types.lower(typed.to)];
        frames.push((term) => cast(term, from, to, typed.justification.reason, typed.span));
        return typed.term;
      }
      case "obligations":
        for (const claim of typed.claims) {
          const [left, right] = [this.types.lower(claim.left), this.types.lower(claim.right)];
          frames.push((body) => ({ tag: "obligation", left, right, body, span: claim.span }));
        }
        return typed.body;
      case "placeholder": {
        if (this.shared.has(typed)) return undefined;
        const { aliasUses } = this.scope;
        frames.push((term) => {
          if (this.scope.aliasUses === aliasUses) this.shared.set(typed, term);
          return term;
        });
        return filling(typed);
      }
      case "local":
      case "global":
      case "constructor":
      case "primitive":
      case "literal":
      case "number":
      case "typeApply":
      case "match":
      case "failure":
        return undefined;
    }
  }

  private leaf(typed: Typed): Term {
    switch (typed.tag) {
      case "local":
        return this.scope.find(typed.variable).use();
      case "global":
        return { tag: "global", name: typed.name, span: typed.span };
      case "constructor":
        return { tag: "constructor", name: typed.name };
      case "primitive":
        return { tag: "primitive", name: typed.name, span: typed.span };
      case "literal":
        return { tag: "literal", value: typed.value, type: this.types.lower(typed.type) };
      case "number":
        return this.number(typed);
      case "typeApply":
        return this.typeApplication(typed);
      case "match":
        checkCoverage(this, typed);
        return compileMatch(this, typed);
      case "failure": {
        const { cause, message, span } = typed;
        return { tag: "failure", cause, message, type: this.types.lower(typed.type), span };
      }
      case "placeholder":
        return this.shared.get(typed) ?? bug("a placeholder is entered the first time");
      case "apply":
      case "lambda":
      case "typeLambda":
      case "let":
      case "cast":
      case "obligations":
        return bug(`${typed.tag} is no leaf`);
    }
  }

  private bind(variable: Variable): Local {
    const local = new Local(variable.id, variable.name, this.types.lower(variable.type), variable.span);
    this.scope.bind(variable, local);
    return local;
  }

  private enterLet(bindings: readonly TypedBinding[]): Frame {
    const locals = bindings.map(({ variable }) => this.bind(variable));
    const terms = bindings.map(({ variable, term }) => withAttributes(this.term(term), variable, this.types));
    return (body) => {
      const lowered = locals.map((local, index): Binding => ({ binder: local.binder(), term: nth(terms, index) }));
      return lowered.length === 0 ? body : { tag: "let", bindings: lowered, body };
    };
  }

  private enterApplication(typed: Typed): Frame {
    const coercion = this.asCoercion(typed);
    if (coercion) return coercion.frame;
    const fn = this.term(typed);
    return (arg) => apply(fn, arg);
  }

  private typeApplication(typed: TypedOf<"typeApply">): Term {
    const coercion = this.asCoercion(typed, false);
    if (coercion) {
      const { from, to, span } = coercion;
      const value = new Local(this.ids.next(), "", from, span);
      const converter = lambda(value.binder(), coercion.frame(value.use()));
      if (coercion.reason === "unsafe") return converter;
      const evidence = constructorType(TypeName.coercible, constructorType(TypeName.type), from, to);
      return lambda(new Local(this.ids.next(), "", evidence, span).binder(), converter);
    }
    const fn = this.term(typed.fn);
    const type = this.types.lower(typed.type);
    return fn.tag === "typeApply"
      ? { tag: "typeApply", fn: fn.fn, types: [...fn.types, type] }
      : { tag: "typeApply", fn, types: [type] };
  }

  /** Recognises `unsafeCoerce @from @to`, and `coerce @from @to` with its evidence or, if so asked, without. */
  private asCoercion(typed: Typed, withEvidence = true): Coercion | undefined {
    const whole = filled(typed);
    const hasEvidence = whole.tag === "apply";
    const outer = hasEvidence ? filled(whole.fn) : whole;
    const inner = outer.tag === "typeApply" ? filled(outer.fn) : undefined;
    const head = inner?.tag === "typeApply" ? filled(inner.fn) : undefined;
    if (outer.tag !== "typeApply" || inner?.tag !== "typeApply" || head?.tag !== "global") return undefined;
    const isUnsafe = head.name === LibraryValue.unsafeCoerce && !hasEvidence;
    if (!isUnsafe && (head.name !== LibraryValue.coerce || hasEvidence !== withEvidence)) return undefined;
    const [from, to] = [this.types.lower(inner.type), this.types.lower(outer.type)];
    const reason = isUnsafe ? "unsafe" : "newtype";
    return { from, to, reason, span: head.span, frame: (term) => cast(term, from, to, reason, head.span) };
  }

  private number({ value, type, general, span }: TypedOf<"number">): Term {
    const number = asNumberType(type);
    if (number && isMistake(value, number)) this.warn(literalOutOfRange(value, number, span));
    const literal = number && literalValue(value, number.format);
    if (!number || literal === undefined) return this.term(general);
    const plain = this.types.lower(number.plain);
    return cast({ tag: "literal", value: literal, type: plain }, plain, this.types.lower(type), "equality", span);
  }
}

interface Coercion {
  readonly from: core.Type;
  readonly to: core.Type;
  readonly reason: CastReason;
  readonly span: Span;
  readonly frame: Frame;
}

function filling(placeholder: Placeholder): Typed {
  return placeholder.filled ?? bug("a placeholder was left empty in a module without errors");
}

function filled(typed: Typed): Typed {
  return typed.tag === "placeholder" ? filled(filling(typed)) : typed;
}
