import { ConstructorName } from "../../core/builtin-names.ts";
import { type Operator, resolveChain } from "../../rename/fixity.ts";
import type { Scope } from "../../rename/scope.ts";
import { bug } from "../../support/invariant.ts";
import type { Span } from "../../support/span.ts";
import type { Expression, Literal, Name, Pattern, RecordFields } from "../../syntax/tree.ts";
import { globalNameDatum, node, tuple } from "../datum.ts";
import type { Quotation, Quoted } from "./quotation.ts";
import { TypeQuoter } from "./types.ts";

export function quoteLiteral(literal: Literal, span: Span): Quoted {
  switch (literal.tag) {
    case "integer":
      return node("IntegerL", literal.value);
    case "rational":
      return node("RationalL", node(":%", literal.numerator, literal.denominator));
    case "character":
      return node<Expression>("CharL", { embedded: { tag: "literal", literal, span } });
    case "string":
      return node("StringL", literal.value);
  }
}

export interface RecordSyntax<Value> {
  /** What a pun stands for. */
  readonly variable: (name: Name) => Value;
  readonly quote: (value: Value) => Quoted;
  /** Whether `..` stands for this field. */
  readonly wanted: (text: string) => boolean;
}

/** A constructor's name and its fields, with puns and `..` spelled out. */
export function quoteRecord<Value>(
  quotation: Quotation,
  record: RecordFields<Value> & { readonly name: Name },
  scope: Scope,
  { variable, quote, wanted }: RecordSyntax<Value>,
): [Quoted, Quoted] {
  const owner = quotation.resolve(record.name, "value", scope);
  const labels = (owner.local && quotation.stages.fields.get(owner.local)) ?? owner.entity?.fields?.map((f) => f.text);
  const span = record.wildcard;
  const omitted = labels?.filter((text) => wanted(text) && record.fields.every(({ name }) => name.text !== text));
  const implied = span && omitted ? omitted.map((text) => ({ name: { text, span }, value: undefined })) : [];
  const fields = [...record.fields, ...implied].map(({ name, value }) => {
    const id = owner.entity?.fields?.find((field) => field.text === name.text)?.id;
    const label = id === undefined ? quotation.binder(name, "value", quotation.root) : globalNameDatum("value", id);
    return tuple(label, quote(value ?? variable({ text: name.text, span: name.span })));
  });
  return [owner.name, fields];
}

export class PatternQuoter {
  constructor(
    private readonly quotation: Quotation,
    private readonly scope: Scope,
    private readonly bind: (name: Name) => Quoted,
    private readonly view: (expression: Expression) => Quoted,
  ) {}

  patterns(patterns: readonly Pattern[]): Quoted[] {
    return patterns.map((pattern) => this.pattern(pattern));
  }

  pattern(pattern: Pattern): Quoted {
    const { quotation, scope } = this;
    switch (pattern.tag) {
      case "variable":
        return node("VarP", this.bind(pattern.name));
      case "wildcard":
        return node("WildP");
      case "literal":
        return node("LitP", quoteLiteral(pattern.literal, pattern.span));
      case "constructor":
        return quotation.stages.dialect.constructorPattern(
          quotation.resolve(pattern.name, "value", scope).name,
          new TypeQuoter(quotation, scope).types(pattern.typeArgs ?? []),
          this.patterns(pattern.args),
        );
      case "record": {
        const variable = (name: Name): Pattern => ({ tag: "variable", name, span: name.span });
        const syntax = { variable, quote: (value: Pattern) => this.pattern(value), wanted: () => true };
        return node("RecP", ...quoteRecord(quotation, pattern, scope, syntax));
      }
      case "list":
        if (pattern.elements.length > 0) return node("ListP", this.patterns(pattern.elements));
        return quotation.stages.dialect.constructorPattern(globalNameDatum("value", ConstructorName.listNil), [], []);
      case "tuple":
        return node("TupP", this.patterns(pattern.elements));
      case "as":
        return node("AsP", this.bind(pattern.name), this.pattern(pattern.pattern));
      case "lazy":
      case "strict":
        return node(pattern.tag === "lazy" ? "TildeP" : "BangP", this.pattern(pattern.pattern));
      case "view":
        return node("ViewP", this.view(pattern.view), this.pattern(pattern.pattern));
      case "typed":
        return node("SigP", this.pattern(pattern.pattern), new TypeQuoter(quotation, scope).type(pattern.type));
      case "chain": {
        const operand = (part: Pattern): Quoted => this.pattern(part);
        const operator = (written: Name): Operator<Quoted> => {
          const { name, fixity } = quotation.resolve(written, "value", scope);
          return { ...written, fixity, combine: (left, right) => node("InfixP", left, name, right) };
        };
        const negate = (): never => bug("a negative pattern is a literal");
        return resolveChain(pattern.items, { operand, operator, negate }, scope.renamer).tree;
      }
      case "splice":
      case "quasiQuote":
        return quotation.splice(pattern, "pattern", scope);
    }
  }
}
