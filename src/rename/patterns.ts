import { bug } from "../support/invariant.ts";
import { joinSpans } from "../support/span.ts";
import type { Name, Pattern } from "../syntax/tree.ts";
import { type Operator, resolveChain } from "./fixity.ts";
import { variablePattern } from "./generated.ts";
import { resolveGlobal } from "./lookup.ts";
import { listPattern, literalPattern } from "./overloading.ts";
import { constructorFields } from "./records.ts";
import type { Scope } from "./scope.ts";
import { renameType } from "./types.ts";

/** Unless `bind` says otherwise, the variables join `scope` from left to right, where a later view can see them. */
export function renamePattern(pattern: Pattern, scope: Scope, bind = (name: Name): Name => scope.bind(name)): Pattern {
  const inner = (part: Pattern): Pattern => renamePattern(part, scope, bind);
  switch (pattern.tag) {
    case "wildcard":
      return pattern;
    case "literal":
      return literalPattern(pattern, scope);
    case "variable":
      return { ...pattern, name: bind(pattern.name) };
    case "constructor":
      return {
        ...pattern,
        name: resolveGlobal(pattern.name, "value", scope).name,
        typeArgs: pattern.typeArgs?.map((type) => renameType(type, scope)),
        args: pattern.args.map(inner),
      };
    case "record": {
      const { name, entity } = resolveGlobal(pattern.name, "value", scope);
      const spelled = constructorFields(entity, pattern, scope, variablePattern);
      const fields = spelled.map((field) => ({ name: field.name, value: inner(field.value) }));
      return { ...pattern, name, fields, wildcard: undefined };
    }
    case "tuple":
      return { ...pattern, elements: pattern.elements.map(inner) };
    case "list":
      return listPattern({ ...pattern, elements: pattern.elements.map(inner) }, scope);
    case "as":
      return { ...pattern, name: bind(pattern.name), pattern: inner(pattern.pattern) };
    case "lazy":
    case "strict":
      return { ...pattern, pattern: inner(pattern.pattern) };
    case "view":
      return { ...pattern, view: scope.expression(pattern.view), pattern: inner(pattern.pattern) };
    case "typed":
      return { ...pattern, type: renameType(pattern.type, scope), pattern: inner(pattern.pattern) };
    case "chain": {
      const operator = (written: Name): Operator<Pattern> => constructorOperator(written, scope);
      const negate = (): never => bug("a minus in a pattern is part of its literal");
      return resolveChain(pattern.items, { operand: inner, operator, negate }, scope.renamer).tree;
    }
    case "splice":
    case "quasiQuote": {
      const generated = scope.renamer.setup.templates.pattern(pattern, scope);
      if (!generated) scope.renamer.mayLackNames = true;
      return generated ? inner(generated) : { tag: "wildcard", span: pattern.span };
    }
  }
}

function constructorOperator(written: Name, scope: Scope): Operator<Pattern> {
  const { name, fixity } = resolveGlobal(written, "value", scope);
  return {
    text: name.text,
    span: name.span,
    fixity,
    combine: (left, right) => ({
      tag: "constructor",
      name,
      args: [left, right],
      span: joinSpans(left.span, right.span),
    }),
  };
}

/** The variables that a parsed pattern binds, from left to right. */
export function patternBinders(pattern: Pattern, scope: Scope): Name[] {
  const inner = (part: Pattern): Name[] => patternBinders(part, scope);
  switch (pattern.tag) {
    case "wildcard":
    case "literal":
      return [];
    case "splice":
    case "quasiQuote": {
      const generated = scope.renamer.setup.templates.pattern(pattern, scope);
      return generated ? inner(generated) : [];
    }
    case "variable":
      return [pattern.name];
    case "constructor":
      return pattern.args.flatMap(inner);
    case "record": {
      const fields = scope.renamer.silently(() => {
        const { entity } = resolveGlobal(pattern.name, "value", scope);
        return constructorFields(entity, pattern, scope, variablePattern);
      });
      return fields.flatMap((field) => inner(field.value));
    }
    case "tuple":
    case "list":
      return pattern.elements.flatMap(inner);
    case "as":
      return [pattern.name, ...inner(pattern.pattern)];
    case "lazy":
    case "strict":
    case "view":
    case "typed":
      return inner(pattern.pattern);
    case "chain":
      return pattern.items.flatMap((item) => (item.tag === "operand" ? inner(item.operand) : []));
  }
}
