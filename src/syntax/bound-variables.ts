// The variables that syntax binds, as far as its text alone shows.
import { refuse } from "../support/diagnostic.ts";
import type { Span } from "../support/span.ts";
import type { Bindings, Pattern } from "./tree.ts";

function hidden(span: Span): never {
  return refuse(span, "unsupported", "a pattern in arrow notation must spell out the variables that it binds");
}

export function patternVariables(pattern: Pattern): readonly string[] {
  switch (pattern.tag) {
    case "variable":
      return [pattern.name.text];
    case "wildcard":
    case "literal":
      return [];
    case "constructor":
      return pattern.args.flatMap(patternVariables);
    case "record":
      if (pattern.wildcard) hidden(pattern.wildcard);
      return pattern.fields.flatMap(({ name, value }) => (value ? patternVariables(value) : name.text));
    case "tuple":
    case "list":
      return pattern.elements.flatMap(patternVariables);
    case "as":
      return [pattern.name.text, ...patternVariables(pattern.pattern)];
    case "lazy":
    case "strict":
    case "view":
    case "typed":
      return patternVariables(pattern.pattern);
    case "chain":
      return pattern.items.flatMap((item) => (item.tag === "operand" ? patternVariables(item.operand) : []));
    case "splice":
    case "quasiQuote":
      return hidden(pattern.span);
  }
}

export function bindingVariables({ groups }: Bindings): readonly string[] {
  return groups
    .flatMap((group) => group.bindings)
    .flatMap((binding) => (binding.tag === "pattern" ? patternVariables(binding.pattern) : binding.name.text));
}
