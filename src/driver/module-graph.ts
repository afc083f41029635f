// Finds and parses the modules that a design needs.

import { dirname, join, resolve, sep } from "node:path";
import { importsOf, shadowName } from "../rename/imports.ts";
import { type Diagnostic, errorAt } from "../support/diagnostic.ts";
import { spellingHint } from "../support/spelling.ts";
import type { Import } from "../syntax/module.ts";
import { firstFile } from "./files.ts";
import { LOOSE_FILE } from "./package/site.ts";
import {
  type ParseSetup,
  parseFile,
  placesOfModule,
  redirectImports,
  type SourceModule,
  sourceModule,
} from "./source-module.ts";

const COMPILER_API = /^Clash\.(Backend|Core|Driver|GHC|Main|Netlist|Normalize|Primitives|Rewrite|Util)(\.|$)/;

/** The library's modules of these names lie below the classes. A design gets one that adds the rest of GHC's names. */
const WHOLE_MODULES: ReadonlyMap<string, string> = new Map(
  ["GHC.Base", "GHC.Prim", "GHC.Types"].map((name) => [name, `${name}.Whole`]),
);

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

  /** `library` has the modules that need no source. */
  constructor(
    private readonly setup: ParseSetup,
    private readonly library: readonly string[],
  ) {}

  moduleNamed(name: string): SourceModule | undefined {
    return this.visited.get(name);
  }

  /** The module and all that it imports, each after its own imports, less those that an earlier call gave. */
  add(module: SourceModule): SourceModule[] {
    const { name } = module.parsed;
    if (this.visited.has(name)) return [];
    this.visited.set(name, module);
    const needed = importsOf(module.parsed).flatMap((entry) => {
      this.trail.push({ importer: name, entry });
      const modules = this.follow(entry, module);
      this.trail.pop();
      return modules;
    });
    const final = this.keptApart(module);
    this.visited.set(name, final);
    return [...needed, final];
  }

  /** The user's module hides the library's of the same name. The library goes on using its own, so the two must differ. */
  private keptApart(module: SourceModule): SourceModule {
    const { parsed, path, inputs } = module;
    const hides = (name: string): boolean => this.visited.has(name) && this.library.includes(name);
    const whole = (name: string): string | undefined =>
      this.library.includes(name) ? WHOLE_MODULES.get(name) : undefined;
    const targets = new Map<string, string>();
    for (const name of module.imports) {
      const other = hides(name) ? shadowName(name) : whole(name);
      if (other) targets.set(name, other);
    }
    if (!hides(parsed.name) && targets.size === 0) return module;
    const name = hides(parsed.name) ? shadowName(parsed.name) : parsed.name;
    return sourceModule({ ...redirectImports(parsed, targets), name }, path, inputs);
  }

  private follow(entry: Import, importer: SourceModule): SourceModule[] {
    const { module: name } = entry;
    const { journal, searchPaths } = this.setup;
    const start = this.trail.findIndex((step) => step.importer === name);
    if (start >= 0) this.reportCycle(start, entry);
    if (this.visited.has(name)) return [];
    const places = placesOfModule(name, searchPaths);
    const path = firstFile(places);
    if (path === undefined) return this.library.includes(name) ? [] : this.missing(entry, places, importer);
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

  /** A module that may be one of an absent package gets a stand-in, so that only what uses it fails. */
  private missing(entry: Import, places: readonly string[], importer: SourceModule): SourceModule[] {
    const { journal, settingsFor, generatedModule } = this.setup;
    const text = generatedModule?.(entry.module);
    const generated = text && parseFile(`${entry.module}.hs`, { ...this.setup, settingsFor: () => LOOSE_FILE }, text);
    if (generated) return this.add(generated);
    for (const place of places) journal.absent.add(place);
    const error = this.missingError(entry);
    if (settingsFor(importer.path).absentPackages.length === 0) {
      journal.report(error);
      return [];
    }
    const notes = [...(error.notes ?? []), "what needs it is left out, and is an error if the hardware uses it"];
    journal.report({ ...error, severity: "warning", notes });
    const empty = { extensions: new Set<string>(), exports: undefined, imports: [], declarations: [] };
    return this.add(sourceModule({ ...empty, name: entry.module, isMissing: true, span: entry.span }, "", []));
  }

  private missingError({ module, span }: Import): Diagnostic {
    const { searchPaths } = this.setup;
    if (COMPILER_API.test(module)) {
      const message = `\`${module}\` is part of Clash's compiler, whose API is not supported`;
      const notes = ["a black box written in Haskell runs inside Clash itself"];
      const hint =
        "write the black box as a template, in an `InlineYamlPrimitive` annotation or a .primitives.yaml file";
      return errorAt(span, "unsupported", message, { label: "imported here", notes, hint });
    }
    const near = spellingHint(module, [...this.visited.keys(), ...this.library]);
    return errorAt(span, "module-not-found", `cannot find the module \`${module}\``, {
      label: "imported here",
      notes: [
        `it is not in the library, and there is no ${module.replaceAll(".", "/")}.hs in ${searchPaths.join(" or ")}`,
      ],
      hint: near ?? "name the folder that holds it with `-i`; any package in pure Haskell works that way",
    });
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
