// The builder that `pattern P x = p` implies.
import { negated } from "../syntax/literals.ts";
import type { ChainItem, Clause, Expression, Name, Pattern, ValueBinding } from "../syntax/tree.ts";
import { applyAll, plainClause, variableExpression, variablePattern } from "./generated.ts";
import type { Scope } from "./scope.ts";

export type PatternSynonym = Extract<ValueBinding, { readonly tag: "patternSynonym" }>;

/** The parsed clause that builds what the synonym's parsed pattern matches. */
export function implicitBuilder(synonym: PatternSynonym, scope: Scope): Clause {
  const refuse = ({ span }: Pattern, what: string): Expression => {
    scope.renamer.error(span, "one-way-pattern", `\`${synonym.name.text}\` cannot be used to build a value`, {
      label: `${what} cannot be read as an expression`,
      hint: "write `<-` in place of `=`, and give the builder in a `where` clause if you need one",
    });
    return { tag: "invalid", span };
  };
  const construct = (name: Name): Expression => ({ tag: "constructor", name, span: name.span });
  const invert = (pattern: Pattern): Expression => {
    const { span } = pattern;
    switch (pattern.tag) {
      case "variable":
        return synonym.parameters.some((parameter) => parameter.text === pattern.name.text)
          ? variableExpression(pattern.name)
          : refuse(pattern, "a variable that is not a parameter");
      case "literal":
        return literalExpression(pattern);
      case "constructor":
        return applyAll(construct(pattern.name), pattern.args.map(invert), span);
      case "record":
        return {
          ...pattern,
          fields: pattern.fields.map(({ name, value }) => ({ name, value: value && invert(value) })),
        };
      case "tuple":
      case "list":
        return { tag: pattern.tag, elements: pattern.elements.map(invert), span };
      case "strict":
        return invert(pattern.pattern);
      case "typed":
        return { tag: "typed", expression: invert(pattern.pattern), type: pattern.type, span };
      case "chain": {
        const items = pattern.items.map((item): ChainItem<Expression, Expression> => {
          if (item.tag === "operand") return { tag: "operand", operand: invert(item.operand) };
          return item.tag === "operator" ? { tag: "operator", operator: construct(item.operator) } : item;
        });
        return { tag: "chain", items, span };
      }
      case "wildcard":
        return refuse(pattern, "a wildcard");
      case "as":
      case "lazy":
      case "view":
        return refuse(pattern, "this kind of pattern");
      case "splice":
      case "quasiQuote":
        return { tag: "invalid", span };
    }
  };
  return plainClause(synonym.parameters.map(variablePattern), invert(synonym.pattern), synonym.span);
}

function literalExpression({ literal, span }: Extract<Pattern, { readonly tag: "literal" }>): Expression {
  const negative =
    literal.tag === "integer" ? literal.value < 0n : literal.tag === "rational" && literal.numerator < 0n;
  const positive = negative ? negated(literal) : undefined;
  if (!positive) return { tag: "literal", literal, span };
  return { tag: "negate", operand: { tag: "literal", literal: positive, span }, span };
}
