// Syntax that the checker makes and then checks, for the forms that are defined in terms of others.
import { libraryName } from "../../rename/generated.ts";
import type { GlobalName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import type { Expression, Name, Pattern } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";

/** A local that no source can mention, and that no wire is named after. */
export function freshName(cx: Context, span: Span): Name {
  return { text: "", id: `@${cx.options.ids.next()}`, span };
}

export function constructorExpression(name: GlobalName, span: Span): Expression {
  return { tag: "constructor", name: libraryName(name, span), span };
}

export function constructorPattern(name: GlobalName, args: readonly Pattern[], span: Span): Pattern {
  return { tag: "constructor", name: libraryName(name, span), args, span };
}

export function subpatterns(pattern: Pattern): readonly Pattern[] {
  switch (pattern.tag) {
    case "constructor":
      return pattern.args;
    case "record":
      return pattern.fields.flatMap((field) => field.value ?? []);
    case "tuple":
    case "list":
      return pattern.elements;
    case "as":
    case "lazy":
    case "strict":
    case "view":
    case "typed":
      return [pattern.pattern];
    default:
      return [];
  }
}

export function boundNames(pattern: Pattern): Name[] {
  const own = pattern.tag === "variable" || pattern.tag === "as" ? [pattern.name] : [];
  return [...own, ...subpatterns(pattern).flatMap(boundNames)];
}
