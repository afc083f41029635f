// What a user types at the prompt, as syntax.
import { plainClause } from "../rename/generated.ts";
import { type Diagnostic, recover } from "../support/diagnostic.ts";
import type { Level } from "../support/levels.ts";
import { isKnownExtension, resolveExtensions } from "../syntax/extensions.ts";
import { tokenize } from "../syntax/lexer.ts";
import type { ParsedModule } from "../syntax/module.ts";
import { parseModule, wholeExpression } from "../syntax/parse.ts";
import { plainText } from "../syntax/source.ts";
import type { Declaration, Expression } from "../syntax/tree.ts";

export type Input =
  | { readonly tag: "expression"; readonly expression: Expression }
  | { readonly tag: "declarations"; readonly module: ParsedModule }
  | { readonly tag: "invalid"; readonly diagnostics: readonly Diagnostic[] };

export interface Language {
  readonly extensions: ReadonlySet<string>;
  readonly level: Level;
}

export function parseExpression(text: string, file: string, { extensions }: Language): Input {
  const diagnostics: Diagnostic[] = [];
  const expression = recover(
    (diagnostic) => diagnostics.push(diagnostic),
    () => wholeExpression(tokenize({ file, text: plainText(text) }, extensions), extensions),
  );
  return expression ? { tag: "expression", expression } : { tag: "invalid", diagnostics };
}

/** An expression, or else imports and declarations, which may follow a `let`. */
export function parseInput(text: string, file: string, language: Language): Input {
  const asExpression = parseExpression(text, file, language);
  if (asExpression.tag !== "invalid") return asExpression;
  const diagnostics: Diagnostic[] = [];
  const body = text.replace(/^(\s*)let(?=\s)/, "$1   ");
  const { level, extensions } = language;
  // Some of the defaults cannot be asked for by name at every level.
  const defaults = resolveExtensions([], () => {}, level);
  const flags = [...extensions].filter((name) => !defaults.has(name) && isKnownExtension(name));
  const options = { file, level, extensions: flags };
  const module = parseModule(body, options, (diagnostic) => diagnostics.push(diagnostic));
  if (module) return { tag: "declarations", module };
  // The reading that came further is the one that was meant.
  return isBefore(asExpression.diagnostics[0], diagnostics[0]) ? { tag: "invalid", diagnostics } : asExpression;
}

function isBefore(first: Diagnostic | undefined, second: Diagnostic | undefined): boolean {
  if (!first || !second) return false;
  const [a, b] = [first.primary.span, second.primary.span];
  return (a.line - b.line || a.column - b.column) < 0;
}

/** `name = body` */
export function define(text: string, body: Expression): Declaration {
  const { span } = body;
  const binding = { tag: "function", name: { text, span }, clauses: [plainClause([], body, span)], span } as const;
  const groups = [{ bindings: [binding], free: [] }];
  return { tag: "values", bindings: { groups, signatures: [], fixities: [], opaque: [], implicit: [] }, span };
}
