// Renames modules given as text, without the library, and shows the result in one line a binding.
import { EntitySet } from "../../src/rename/entity.ts";
import { renameModule } from "../../src/rename/module.ts";
import { LEVELS } from "../../src/support/levels.ts";
import { ownName } from "../../src/support/names.ts";
import { renderDiagnostic } from "../../src/support/render.ts";
import { parseModule } from "../../src/syntax/parse.ts";

/** Each module may import those before it. The result is the last one's. */
export function rename(...texts: string[]) {
  const tables = new Map();
  const sources = new Map();
  const diagnostics = [];
  const report = (diagnostic) => diagnostics.push(diagnostic);
  const modules = {
    exportsOf: (name) => tables.get(name),
    exportersOf: (space, text) => [...tables.keys()].filter((name) => tables.get(name).named(space, text).length > 0),
  };
  const results = texts.map((text) => {
    const file = `${/module (\w+)/.exec(text)?.[1] ?? "Main"}.hs`;
    sources.set(file, text);
    const parsed = parseModule(text, { file, level: LEVELS[0] }, report);
    if (!parsed) throw new Error(renderDiagnostic(diagnostics.at(-1), sources));
    const groups = [];
    const templates = { takeAdded: () => [] };
    const renamed = { groups, ...renameModule(parsed, modules, report, templates, (group) => groups.push(group)) };
    tables.set(parsed.name, new EntitySet(renamed.exports));
    return renamed;
  });
  const { groups, exports } = results.at(-1);
  const [group] = groups;
  const bindings = group.values.groups.flatMap((one) => one.bindings);
  return {
    group,
    codes: diagnostics.map(({ code }) => code),
    hints: diagnostics.map(({ hint }) => hint),
    messages: diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, sources)).join("\n"),
    exported: exports.map(({ id }) => id).sort(),
    binding: (name) => bindings.find((binding) => binding.name?.text === name),
    shown: (name) => showClause(bindings.find((binding) => binding.name?.text === name).clauses[0]),
  };
}

/** Names of `Main` and of the library lose their module. */
const showName = ({ id, text }) => (/^(Main|GHC|Control)\./.test(id) ? ownName(id) : (id ?? text));
const all = (nodes, separator = " ") => nodes.map(show).join(separator);
const showFields = ({ fields }) =>
  `{${fields.map(({ name, value }) => `${showName(name)} = ${show(value)}`).join(", ")}}`;
const showBindings = ({ groups }) =>
  groups
    .flatMap(({ bindings }) => bindings.map((one) => `${showName(one.name)} = ${showClause(one.clauses[0])}`))
    .join("; ");

export function showClause({ patterns, rhs }) {
  return `${patterns.length > 0 ? `\\${all(patterns)} -> ` : ""}${show(rhs.bodies[0].body)}`;
}

const SHOW = {
  variable: ({ name }) => showName(name),
  constructor: ({ name, args, promoted }) =>
    args?.length > 0 ? `(${showName(name)} ${all(args)})` : `${promoted ? "'" : ""}${showName(name)}`,
  literal: ({ literal }) => `${literal.value}`,
  natural: ({ value }) => `${value}`,
  apply: ({ fn, arg }) => `(${fn.tag === "apply" ? show(fn).slice(1, -1) : show(fn)} ${show(arg)})`,
  negate: ({ operand }) => `(- ${show(operand)})`,
  rightSection: ({ operator, operand }) => `(_ ${show(operator)} ${show(operand)})`,
  lambda: ({ clauses }) => `(${showClause(clauses[0])})`,
  let: ({ bindings, body }) => `let ${showBindings(bindings)}${body ? ` in ${show(body)}` : ""}`,
  do: ({ statements }) => `do {${all(statements, "; ")}}`,
  bind: ({ pattern, expression }) => `${show(pattern)} <- ${show(expression)}`,
  expression: ({ expression }) => show(expression),
  typed: ({ expression }) => show(expression),
  comprehension: ({ element, statements }) => `[${show(element)} | ${all(statements, ", ")}]`,
  tuple: ({ elements }) => `(${all(elements, ", ")})`,
  record: (node) => `${showName(node.name)}${showFields(node)}`,
  update: (node) => `${show(node.record)}${showFields(node)}`,
  lazy: ({ pattern }) => `~${show(pattern)}`,
  view: ({ view, pattern }) => `(${show(view)} -> ${show(pattern)})`,
  wildcard: () => "_",
  hole: () => "<hole>",
  invalid: () => "<invalid>",
};

export const show = (node) => SHOW[node.tag](node);

/** For a rewrite, where the structure matters and the numbers of locals do not. */
export const withoutNumbers = (text) => text.replace(/@\d+/g, "");
