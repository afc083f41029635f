import { ConstructorName, tupleName } from "../../../core/builtin-names.ts";
import { type GlobalName, type IdSupply, ownName } from "../../../support/names.ts";
import type { Span } from "../../../support/span.ts";
import type { Clause, Expression, Name, Pattern } from "../../../syntax/tree.ts";

/** A local variable. It is both the pattern that binds it and the expression that uses it. */
export interface Local {
  readonly tag: "variable";
  readonly name: Name;
  readonly span: Span;
}

/** Builds syntax as the renamer would leave it, all at one span. */
export class SyntaxBuilder {
  readonly wildcard: Pattern;

  constructor(
    readonly span: Span,
    private readonly ids: IdSupply,
  ) {
    this.wildcard = { tag: "wildcard", span };
  }

  name(id: GlobalName): Name {
    return { text: ownName(id), id, span: this.span };
  }

  local(text: string): Local {
    const { span } = this;
    return { tag: "variable", name: { text, id: `${text}@${this.ids.next()}`, span }, span };
  }

  apply(head: Expression, ...args: readonly Expression[]): Expression {
    return args.reduce((fn, arg) => ({ tag: "apply", fn, arg, span: this.span }), head);
  }

  call(fn: GlobalName, ...args: readonly Expression[]): Expression {
    return this.apply({ tag: "variable", name: this.name(fn), span: this.span }, ...args);
  }

  construct(name: GlobalName, ...args: readonly Expression[]): Expression {
    return this.apply({ tag: "constructor", name: this.name(name), span: this.span }, ...args);
  }

  pattern(name: GlobalName, ...args: readonly Pattern[]): Pattern {
    return { tag: "constructor", name: this.name(name), args, span: this.span };
  }

  pair(first: Expression, second: Expression): Expression {
    return this.construct(tupleName(2), first, second);
  }

  pairPattern(first: Pattern, second: Pattern): Pattern {
    return this.pattern(tupleName(2), first, second);
  }

  list(elements: readonly Expression[]): Expression {
    return { tag: "list", elements, span: this.span };
  }

  boolean(value: boolean): Expression {
    return this.construct(value ? ConstructorName.true : ConstructorName.false);
  }

  integer(value: number): Expression & Pattern {
    return { tag: "literal", literal: { tag: "integer", value: BigInt(value) }, span: this.span };
  }

  string(value: string): Expression {
    return { tag: "literal", literal: { tag: "string", value }, span: this.span };
  }

  clause(patterns: readonly Pattern[], body: Expression): Clause {
    return { patterns, rhs: { bodies: [{ guards: [], body }], where: undefined }, span: this.span };
  }

  lambda(patterns: readonly Pattern[], body: Expression): Expression {
    return { tag: "lambda", arity: patterns.length, clauses: [this.clause(patterns, body)], span: this.span };
  }

  /** `\x -> body x`. */
  abstract(body: (argument: Expression) => Expression): Expression {
    const argument = this.local("x");
    return this.lambda([argument], body(argument));
  }

  match(subject: Expression, alternatives: readonly (readonly [Pattern, Expression])[]): Expression {
    const clauses = alternatives.map(([pattern, body]) => this.clause([pattern], body));
    return { tag: "case", subject, clauses, span: this.span };
  }

  /** Joins operands from the right. Nothing if there are none. */
  chain(operator: GlobalName, operands: readonly Expression[]): Expression | undefined {
    return operands.length === 0 ? undefined : operands.reduceRight((rest, each) => this.call(operator, each, rest));
  }

  /** The position of a value's constructor. Comparing these, and not matching each pair, keeps hardware small. */
  tagOf(value: Expression): Expression {
    return this.call("GHC.Prim.primTagOf", value);
  }
}
