// Reads the terms of `.core` text. Their spans lie in that text.
import type { IdSupply } from "../../support/names.ts";
import type { Alternative, Binder, Binding, LiteralValue, Term } from "../term.ts";
import type { Type } from "../type.ts";
import { type TypeReader, VariableReader } from "./read-type.ts";
import { looksLikeConstructor } from "./spelling.ts";
import type { Tokens } from "./tokens.ts";

const FLOAT = /^(-?(\d+(\.\d+)?(e[-+]?\d+)?|Infinity)|NaN)$/;

export class TermReader {
  readonly locals: VariableReader;

  constructor(
    private readonly tokens: Tokens,
    private readonly types: TypeReader,
    ids: IdSupply,
  ) {
    this.locals = new VariableReader(tokens, ids);
  }

  term(): Term {
    const { tokens, types } = this;
    const span = tokens.span;
    if (tokens.accept("\\")) return this.lambda();
    if (tokens.accept("let")) {
      const bindings = tokens.braces(() => this.binding());
      return { tag: "let", bindings, body: this.termAfter("in") };
    }
    if (tokens.accept("case")) {
      const subject = this.atom();
      tokens.expect("of");
      return { tag: "case", subject, type: types.atom(), span: tokens.since(span), ...this.alternatives() };
    }
    if (tokens.accept("cast")) {
      const reason = tokens.oneOf(["newtype", "equality", "arithmetic", "unsafe"] as const);
      return { tag: "cast", reason, term: this.atom(), from: this.typeAfter("from"), to: this.typeAfter("to"), span };
    }
    if (tokens.accept("assuming")) {
      return { tag: "obligation", left: types.type(), right: this.typeAfter("="), body: this.termAfter("in"), span };
    }
    if (tokens.accept("fail")) {
      const cause = tokens.oneOf(["match", "unsupported"] as const);
      return { tag: "failure", cause, message: tokens.string(), type: types.annotation(), span };
    }
    return this.application();
  }

  termAfter(token: string): Term {
    this.tokens.expect(token);
    return this.term();
  }

  private typeAfter(token: string): Type {
    this.tokens.expect(token);
    return this.types.type();
  }

  private lambda(): Term {
    if (this.tokens.at("@")) {
      return { tag: "typeLambda", parameters: this.types.markedBinders(), body: this.termAfter("->") };
    }
    if (!this.tokens.at("(")) this.tokens.fail("a parameter");
    return { tag: "lambda", parameters: this.parameters(), body: this.termAfter("->") };
  }

  private binder(): Binder {
    const span = this.tokens.span;
    return { ...this.locals.read("binder"), type: this.types.annotation(), span };
  }

  private binding(): Binding {
    return { binder: this.binder(), term: this.termAfter("=") };
  }

  private parameters(): Binder[] {
    const binders: Binder[] = [];
    while (this.tokens.accept("(")) {
      binders.push(this.binder());
      this.tokens.expect(")");
    }
    return binders;
  }

  private alternatives(): { readonly alternatives: Alternative[]; readonly fallback: Term | undefined } {
    const { tokens } = this;
    const alternatives: Alternative[] = [];
    let fallback: Term | undefined;
    tokens.braces(() => {
      if (fallback) tokens.fail("nothing after the `_` alternative");
      if (tokens.accept("_")) fallback = this.termAfter("->");
      else alternatives.push(this.alternative());
    });
    return { alternatives, fallback };
  }

  private alternative(): Alternative {
    const { tokens } = this;
    if (tokens.atInteger()) return { tag: "literal", value: BigInt(tokens.advance()), body: this.termAfter("->") };
    const name = tokens.name();
    const existentials = this.types.markedBinders();
    return { tag: "constructor", name, existentials, fields: this.parameters(), body: this.termAfter("->") };
  }

  private application(): Term {
    let fn = this.atom();
    for (;;) {
      const types: Type[] = [];
      while (this.tokens.accept("@")) types.push(this.types.atom());
      if (types.length > 0) fn = { tag: "typeApply", fn, types };
      const args: Term[] = [];
      for (let arg = this.optionalAtom(); arg; arg = this.optionalAtom()) args.push(arg);
      if (args.length === 0) return fn;
      fn = { tag: "apply", fn, args };
    }
  }

  private atom(): Term {
    return this.optionalAtom() ?? this.tokens.fail("a term");
  }

  private optionalAtom(): Term | undefined {
    const { tokens } = this;
    const span = tokens.span;
    if (tokens.atName()) return this.named(undefined);
    if (tokens.text.startsWith("%")) return { tag: "primitive", name: tokens.advance().slice(1), span };
    if (this.locals.atVariable()) return { tag: "local", id: this.locals.read("use").id };
    if (!tokens.accept("(")) return undefined;
    const term = this.parenthesised();
    tokens.expect(")");
    return term;
  }

  private parenthesised(): Term {
    if (this.tokens.accept("global")) return this.named(false);
    if (this.tokens.accept("constructor")) return this.named(true);
    const value = this.literal();
    return value === undefined ? this.term() : { tag: "literal", value, type: this.types.annotation() };
  }

  private named(isConstructor: boolean | undefined): Term {
    const span = this.tokens.span;
    const name = this.tokens.name();
    return (isConstructor ?? looksLikeConstructor(name)) ? { tag: "constructor", name } : { tag: "global", name, span };
  }

  private literal(): LiteralValue | undefined {
    const { tokens } = this;
    if (tokens.atString()) return tokens.string();
    if (tokens.atInteger()) return BigInt(tokens.advance());
    return FLOAT.test(tokens.text) ? Number(tokens.advance()) : undefined;
  }
}
