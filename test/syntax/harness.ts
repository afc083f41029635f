import { expect } from "vitest";
import type { Diagnostic } from "../../src/support/diagnostic.ts";
import { bug } from "../../src/support/invariant.ts";
import { LEVELS } from "../../src/support/levels.ts";
import { showSpan } from "../../src/support/span.ts";
import { type ParseOptions, parseModule } from "../../src/syntax/parse.ts";

export function attempt(text: string, options: Partial<ParseOptions> = {}) {
  const diagnostics: Diagnostic[] = [];
  const module = parseModule(text, { file: "T.hs", level: LEVELS[0], ...options }, (diagnostic) =>
    diagnostics.push(diagnostic),
  );
  return { module, diagnostics, errors: diagnostics.map((d) => `${showSpan(d.primary.span)} ${d.message}`) };
}

export function parsed(text: string, options: Partial<ParseOptions> = {}) {
  const { module, errors } = attempt(text, options);
  expect(errors).toEqual([]);
  return module ?? bug("no module, and no error");
}

const VALUE_ONLY = new Set(["operand", "operator", "literal", "integer"]);

/** A tree on one line: `(tag field …)`, without spans and without fields that are empty or false. */
export function outline(node: unknown): string {
  if (Array.isArray(node)) return `[${node.map(outline).join(" ")}]`;
  if (typeof node !== "object" || node === null) return String(node);
  const { tag, span, id, ...fields } = node as Record<string, unknown>;
  if (!tag && "text" in fields) return [fields.qualifier, fields.text].filter(Boolean).join(".");
  const parts = Object.entries(fields)
    .filter(([, value]) => value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0))
    .map(([key, value]) => (value === true || key === "wildcard" ? key : outline(value)));
  const plain = !tag || tag === "variable" || tag === "constructor" || VALUE_ONLY.has(tag as string);
  if (plain && parts.length === 1) return parts[0];
  return `(${(plain ? parts : [tag, ...parts]).join(" ")})`;
}

export function declarations(text: string, options: Partial<ParseOptions> = {}) {
  return parsed(text, options).declarations.map(outline).join(" ");
}

export function values(text: string, options: Partial<ParseOptions> = {}) {
  return parsed(text, options).declarations.find((each) => each.tag === "values")?.bindings ?? bug("no values");
}

export function firstClause(text: string, options: Partial<ParseOptions> = {}) {
  const [binding] = values(text, options).groups[0].bindings;
  if (binding.tag !== "function") throw new Error(`${binding.tag} binding`);
  return binding.clauses[0];
}

export function expression(text: string, ...extensions: string[]) {
  return outline(firstClause(`x = ${text}`, { extensions }).rhs.bodies[0].body);
}
