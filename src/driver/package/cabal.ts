// Reads `.cabal` files.
import { basename, dirname, join } from "node:path";
import type { Span } from "../../support/span.ts";
import { spellingHint } from "../../support/spelling.ts";
import { type Entry, fieldsOf, readEntries, type Section } from "./cabal-syntax.ts";
import { type Block, type Component, type Package, refusePackage, valuesOf } from "./description.ts";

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
    else if (keyword === "library")
      components.push({ name: argument || name, isLibrary: true, listsModules: true, block });
    else if (PROGRAMS.includes(keyword))
      components.push({ name: argument, isLibrary: false, listsModules: true, block });
  }
  const directory = dirname(file);
  const dataFolder = join(directory, ...valuesOf(fieldsOf(entries), "data-dir"));
  return { name, version, directory, dataFolder, flags, components };
}
