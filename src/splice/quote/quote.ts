// A quote is ordinary code that builds a syntax tree. This writes that code, already renamed.
import type { Scope } from "../../rename/scope.ts";
import type { Expression, ExpressionOf } from "../../syntax/tree.ts";
import { DeclarationQuoter } from "./declarations.ts";
import { Quotation } from "./quotation.ts";
import type { Stages } from "./stages.ts";
import { TermQuoter } from "./terms.ts";

export function expandQuote(quote: ExpressionOf<"quote" | "nameQuote">, scope: Scope, stages: Stages): Expression {
  const { span } = quote;
  if (quote.tag === "nameQuote") {
    const quotation = new Quotation(stages, scope, span, false);
    return quotation.emit(quotation.resolve(quote.name, quote.space, scope).name);
  }
  const { quoted } = quote;
  // In a splice that is about to run, the types around it are not known yet. What it gives is checked in their place.
  const checksBody = quoted.tag === "expression" && quoted.typed && stages.boundary === undefined;
  const quotation = new Quotation(stages, scope, span, checksBody);
  const terms = new TermQuoter(quotation, quotation.root);
  switch (quoted.tag) {
    case "expression": {
      const tree = terms.expression(quoted.expression);
      return quoted.typed ? quotation.typed(tree, quoted.expression) : quotation.untyped(tree);
    }
    case "pattern":
      return quotation.untyped(terms.patterns((name) => quotation.dynamic(name)).pattern(quoted.pattern));
    case "type":
      return quotation.untyped(terms.types.type(quoted.type));
    case "declarations":
      return quotation.untyped(new DeclarationQuoter(quotation).declarations(quoted.declarations));
  }
}
