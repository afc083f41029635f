// From a path to a parsed module.
import { dirname, join, relative, resolve } from "node:path";
import { importsOf } from "../rename/imports.ts";
import { recover } from "../support/diagnostic.ts";
import type { Level } from "../support/levels.ts";
import type { ParsedModule } from "../syntax/module.ts";
import { parseModule } from "../syntax/parse.ts";
import { firstFile, readSource, SOURCE_SUFFIXES } from "./files.ts";
import type { Journal } from "./journal.ts";
import type { FileSettings } from "./package/site.ts";

export interface SourceModule {
  readonly parsed: ParsedModule;
  readonly path: string;
  readonly imports: readonly string[];
  /** All that decides how it parses: its settings, and the names and texts of the file and of what it includes. */
  readonly inputs: readonly string[];
}

export interface ParseSetup {
  readonly journal: Journal;
  readonly level: Level;
  readonly searchPaths: readonly string[];
  readonly limitFactor?: number | undefined;
  /** Splices may read under these, and beside their own module. */
  readonly projectFolders?: readonly string[];
  readonly dumpSplices?: boolean | undefined;
  /** May throw a `Refusal`. */
  readonly settingsFor: (path: string) => FileSettings;
  readonly generatedModule?: (name: string) => string | undefined;
  /** The `file` that spans give for a path. */
  readonly nameOf?: (path: string) => string;
}

const VERSION_MACRO = /VERSION_|__GLASGOW_HASKELL/;

export function sourceModule(parsed: ParsedModule, path: string, inputs: readonly string[]): SourceModule {
  return { parsed, path, inputs, imports: [...new Set(importsOf(parsed).map((entry) => entry.module))] };
}

/** `given` stands in for the file's content. */
export function parseFile(path: string, setup: ParseSetup, given?: string): SourceModule | undefined {
  const { journal, level, nameOf } = setup;
  const settings = recover(journal.report, () => setup.settingsFor(path));
  if (!settings) return undefined;
  const { extensions, macros, clashDefaults, includePaths, renamedModules } = settings;
  const inputs = [JSON.stringify([extensions, clashDefaults, [...macros], ...renamedModules])];
  const paths = new Map<string, string>();
  const read = (found: string, known?: string): { file: string; text: string } => {
    const file = nameOf?.(found) ?? found;
    const text = known ?? readSource(found, journal, setup, file);
    journal.sources.set(file, text);
    inputs.push(file, text, VERSION_MACRO.test(text) ? level.name : "");
    paths.set(file, found);
    return { file, text };
  };
  const readInclude = (name: string, including: string): { file: string; text: string } | undefined => {
    const folders = [dirname(paths.get(including) ?? path), dirname(path), ...includePaths, ...setup.searchPaths];
    const found = firstFile(folders.map((folder) => relative(".", resolve(folder, name))));
    return found === undefined ? undefined : read(found);
  };
  const own = recover(journal.report, () => read(path, given));
  if (!own) return undefined;
  const { file, text } = own;
  const options = { file, extensions, macros, level, clashDefaults, readInclude, limitFactor: setup.limitFactor };
  const parsed = journal.measure("parse", () => parseModule(text, options, journal.report));
  return (
    parsed && sourceModule(renamedModules.size > 0 ? redirectImports(parsed, renamedModules) : parsed, path, inputs)
  );
}

/** The module with some of its imports, the implicit one too, leading elsewhere under the names that they have. */
export function redirectImports(parsed: ParsedModule, targets: ReadonlyMap<string, string>): ParsedModule {
  const imports = importsOf(parsed).map((entry) => {
    const module = targets.get(entry.module);
    return module === undefined ? entry : { ...entry, module, alias: entry.alias ?? entry.module };
  });
  const extensions = new Set([...parsed.extensions].filter((extension) => extension !== "ImplicitPrelude"));
  return { ...parsed, imports, extensions };
}

/** Where a module's file could be, in the order in which to look. */
export function placesOfModule(name: string, searchPaths: readonly string[]): string[] {
  const stem = join(...name.split("."));
  return searchPaths.flatMap((folder) => SOURCE_SUFFIXES.map((suffix) => join(folder, stem + suffix)));
}
