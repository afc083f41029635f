// Finds and parses the modules that a design needs.
import { dirname, join, relative, resolve, sep } from "node:path";
import { importsOf } from "../rename/imports.ts";
import { errorAt } from "../support/diagnostic.ts";
import { spellingHint } from "../support/spelling.ts";
import type { Import, ParsedModule } from "../syntax/module.ts";
import { parseModule } from "../syntax/parse.ts";
import { firstFile, readSource, SOURCE_SUFFIXES } from "./files.ts";
import type { Journal } from "./journal.ts";

export interface SourceModule {
  readonly parsed: ParsedModule;
  readonly path: string;
  readonly imports: readonly string[];
  /** The names and texts of the file and of all that it includes. */
  readonly inputs: readonly string[];
}

export interface GraphSetup {
  readonly journal: Journal;
  readonly extensions: readonly string[];
  readonly searchPaths: readonly string[];
  /** The modules that need no source. */
  readonly library: readonly string[];
  /** The `file` that spans give for a path. */
  readonly nameOf?: (path: string) => string;
}

export function parseFile(
  path: string,
  { journal, extensions, searchPaths, nameOf }: GraphSetup,
): SourceModule | undefined {
  const inputs: string[] = [];
  const paths = new Map<string, string>();
  const read = (found: string): { file: string; text: string } => {
    const file = nameOf?.(found) ?? found;
    const text = readSource(found, journal, file);
    inputs.push(file, text);
    paths.set(file, found);
    return { file, text };
  };
  const readInclude = (name: string, including: string): { file: string; text: string } | undefined => {
    const folders = [dirname(paths.get(including) ?? path), dirname(path), ...searchPaths];
    const found = firstFile(folders.map((folder) => relative(".", resolve(folder, name))));
    return found === undefined ? undefined : read(found);
  };
  const { file, text } = read(path);
  const parsed = journal.measure("parse", () => parseModule(text, { file, extensions, readInclude }, journal.report));
  return parsed && { parsed, path, inputs, imports: [...new Set(importsOf(parsed).map((entry) => entry.module))] };
}

/** The folder under which a module's name leads to its file: `src` for `A.B` in `src/A/B.hs`. */
export function rootOf({ path, parsed }: SourceModule): string {
  const folder = dirname(path);
  const parents = parsed.name.split(".").slice(0, -1);
  const nested = resolve(folder).endsWith(parents.map((parent) => sep + parent).join(""));
  return nested ? join(folder, ...parents.map(() => "..")) : folder;
}

export class ModuleGraph {
  /** Nothing for a module that could not be found or parsed. */
  private readonly visited = new Map<string, SourceModule | undefined>();
  /** The imports that led to the module being visited. */
  private readonly trail: { readonly importer: string; readonly entry: Import }[] = [];

  constructor(private readonly setup: GraphSetup) {}

  moduleNamed(name: string): SourceModule | undefined {
    return this.visited.get(name);
  }

  hasSourceFor(name: string): boolean {
    return this.visited.has(name);
  }

  /** The module and all that it imports, each after its own imports, less those that an earlier call gave. */
  add(module: SourceModule): SourceModule[] {
    const { name, span } = module.parsed;
    if (this.visited.has(name)) return [];
    if (this.setup.library.includes(name)) {
      this.visited.set(name, undefined);
      const hint = "give your module another name, or delete it to use the library's";
      this.setup.journal.report(errorAt(span, "module-name", `the library already has a module \`${name}\``, { hint }));
      return [];
    }
    this.visited.set(name, module);
    const needed = importsOf(module.parsed).flatMap((entry) => {
      this.trail.push({ importer: name, entry });
      const modules = this.follow(entry);
      this.trail.pop();
      return modules;
    });
    return [...needed, module];
  }

  private follow(entry: Import): SourceModule[] {
    const { module: name } = entry;
    const { journal, searchPaths, library } = this.setup;
    const start = this.trail.findIndex((step) => step.importer === name);
    if (start >= 0) this.reportCycle(start, entry);
    if (this.visited.has(name)) return [];
    const stem = join(...name.split("."));
    const path = firstFile(
      searchPaths.flatMap((folder) => SOURCE_SUFFIXES.map((suffix) => join(folder, stem + suffix))),
    );
    if (path === undefined) {
      if (!library.includes(name)) this.reportMissing(entry, stem);
      return [];
    }
    const module = parseFile(path, this.setup);
    if (module?.parsed.name === name) return this.add(module);
    this.visited.set(name, undefined);
    if (module) {
      const message = `this file should hold the module \`${name}\`, but holds \`${module.parsed.name}\``;
      const related = [{ span: entry.span, label: "imported here" }];
      const hint = `start the file with \`module ${name} where\``;
      journal.report(errorAt(module.parsed.span, "module-name", message, { related, hint }));
    }
    return [];
  }

  private reportMissing({ module, span }: Import, stem: string): void {
    const { journal, searchPaths, library } = this.setup;
    const near = spellingHint(module, [...this.visited.keys(), ...library]);
    journal.report(
      errorAt(span, "module-not-found", `cannot find the module \`${module}\``, {
        label: "imported here",
        notes: [`it is not in the library, and there is no ${stem}.hs in ${searchPaths.join(" or ")}`],
        hint: near ?? "name the folder that holds it with `-i`; any package in pure Haskell works that way",
      }),
    );
  }

  private reportCycle(start: number, closing: Import): void {
    const steps = this.trail.slice(start);
    const chain = [...steps.map((step) => step.importer), closing.module].map((name) => `\`${name}\``);
    const labels = steps.map(({ importer, entry }) => ({
      span: entry.span,
      label: `\`${importer}\` imports \`${entry.module}\``,
    }));
    this.setup.journal.report(
      errorAt(closing.span, "import-cycle", `the imports form a cycle: ${chain.join(" -> ")}`, {
        label: labels.at(-1)?.label,
        related: labels.slice(0, -1),
        hint: "move what they share into a module of its own",
      }),
    );
  }
}
