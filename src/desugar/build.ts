// Core terms in their compact forms.
import type { Binder, CastReason, Term } from "../core/term.ts";
import type { Type, TypeBinder } from "../core/type.ts";
import { equalTypes } from "../core/type-operations.ts";
import type { Span } from "../support/span.ts";

export function cast(term: Term, from: Type, to: Type, reason: CastReason, span: Span): Term {
  return equalTypes(from, to) ? term : { tag: "cast", term, from, to, reason, span };
}

export function lambda(parameter: Binder, body: Term): Term {
  if (body.tag === "lambda") return { ...body, parameters: [parameter, ...body.parameters] };
  return { tag: "lambda", parameters: [parameter], body };
}

export function typeLambda(parameter: TypeBinder, body: Term): Term {
  if (body.tag === "typeLambda") return { ...body, parameters: [parameter, ...body.parameters] };
  return { tag: "typeLambda", parameters: [parameter], body };
}

export function apply(fn: Term, arg: Term): Term {
  return fn.tag === "apply" ? { tag: "apply", fn: fn.fn, args: [...fn.args, arg] } : { tag: "apply", fn, args: [arg] };
}

/** Puts `value` for the variable, if that is what the term evaluates first. */
export function replaceFirstUse(term: Term, id: number, value: Term): Term | undefined {
  if (term.tag === "local") return term.id === id ? value : undefined;
  if (term.tag === "cast") {
    const inner = replaceFirstUse(term.term, id, value);
    return inner && { ...term, term: inner };
  }
  const subject = term.tag === "case" ? replaceFirstUse(term.subject, id, value) : undefined;
  return subject && term.tag === "case" ? { ...term, subject } : undefined;
}
