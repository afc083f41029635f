// Reads `.cabal` and `cabal.project` files, which share one syntax of fields and indented sections.
import { basename, dirname } from "node:path";
import type { Span } from "../../support/span.ts";
import { spellingHint } from "../../support/spelling.ts";
import {
  type Block,
  type Component,
  type Field,
  type Package,
  refusePackage,
  splitValues,
  valuesOf,
} from "./description.ts";

export interface Section {
  readonly tag: "section";
  readonly keyword: string;
  readonly argument: string;
  readonly entries: readonly Entry[];
  readonly span: Span;
}

export type Entry = Field | Section;

interface Line {
  readonly text: string;
  readonly indent: number;
  readonly span: Span;
}

export function readEntries(text: string, file: string): Entry[] {
  const lines = text.split("\n").flatMap((whole, index): Line[] => {
    const content = whole.trim();
    if (content === "" || content.startsWith("--")) return [];
    const margin = whole.slice(0, whole.length - whole.trimStart().length);
    const [line, column] = [index + 1, margin.length + 1];
    const span = { file, line, column, endLine: line, endColumn: column + [...content].length };
    return [{ text: content, indent: margin.replaceAll("\t", " ".repeat(8)).length, span }];
  });
  return entriesOf(lines);
}

function entriesOf(lines: readonly Line[]): Entry[] {
  const groups: { readonly head: Line; readonly body: Line[] }[] = [];
  for (const line of lines) {
    const open = groups.at(-1);
    if (open && line.indent > open.head.indent) open.body.push(line);
    else groups.push({ head: line, body: [] });
  }
  return groups.map(({ head: { text, span }, body }): Entry => {
    const [, word, colon, rest = ""] = /^([\w-]+)\s*(:)?(.*)/.exec(text) ?? [];
    if (word === undefined) refusePackage(span, "expected a field or the name of a section");
    const name = word.toLowerCase();
    if (colon) {
      const values = splitValues(name, [rest, ...body.map((line) => line.text)].join("\n"));
      return { tag: "field", name, values, span };
    }
    const argument = rest.replace(/(^|\s)--.*/, "").trim();
    if (argument.endsWith("{"))
      refusePackage(span, "sections in braces are not supported", "indent the section instead");
    return { tag: "section", keyword: name, argument, entries: entriesOf(body), span };
  });
}

export function fieldsOf(entries: readonly Entry[]): Field[] {
  return entries.filter((entry) => entry.tag === "field");
}

/** Joins each `if` with its `elif` and `else`, and puts common stanzas in the place of their imports. */
function blockOf(entries: readonly Entry[], commons: ReadonlyMap<string, Block>): Block {
  const alternatives = (index: number): Block => {
    const entry = entries[index];
    if (entry?.tag !== "section") return [];
    if (entry.keyword === "else") return blockOf(entry.entries, commons);
    return entry.keyword === "elif" ? conditional(entry, index) : [];
  };
  const conditional = ({ argument, entries: body, span }: Section, index: number): Block => [
    {
      tag: "conditional",
      condition: argument,
      whenTrue: blockOf(body, commons),
      whenFalse: alternatives(index + 1),
      span,
    },
  ];
  const imported = (name: string, span: Span): Block =>
    commons.get(name) ??
    refusePackage(span, `there is no common stanza \`${name}\` above this line`, spellingHint(name, commons.keys()));
  return entries.flatMap((entry, index) => {
    if (entry.tag === "section") return entry.keyword === "if" ? conditional(entry, index) : [];
    return entry.name === "import" ? entry.values.flatMap((name) => imported(name, entry.span)) : [entry];
  });
}

const PROGRAMS: readonly string[] = ["executable", "test-suite", "benchmark"];

export function readCabal(text: string, file: string): Package {
  const entries = readEntries(text, file);
  const [name = basename(file, ".cabal")] = valuesOf(fieldsOf(entries), "name");
  const [version = "0"] = valuesOf(fieldsOf(entries), "version");
  const commons = new Map<string, Block>();
  const flags = new Map<string, boolean>();
  const components: Component[] = [];
  for (const section of entries) {
    if (section.tag !== "section") continue;
    const { keyword, argument } = section;
    const block = blockOf(section.entries, commons);
    if (keyword === "common") commons.set(argument, block);
    else if (keyword === "flag")
      flags.set(argument.toLowerCase(), !/^false$/i.test(valuesOf(block, "default")[0] ?? ""));
    else if (keyword === "library") components.push({ name: argument || name, isLibrary: true, block });
    else if (PROGRAMS.includes(keyword)) components.push({ name: argument, isLibrary: false, block });
  }
  return { name, version, directory: dirname(file), flags, components, listsModules: true };
}
