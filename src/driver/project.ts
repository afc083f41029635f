// The user's modules that share search paths and a level, compiled against the library.
import { resolve } from "node:path";
import type { CoreModule, Program } from "../core/program.ts";
import type { Level } from "../support/levels.ts";
import type { Database, LibraryFacts } from "./database.ts";
import { readText } from "./files.ts";
import { compileModule, isError, type Workspace } from "./front-end.ts";
import type { Memory } from "./memory.ts";
import type { ModuleCache } from "./module-cache.ts";
import { ModuleGraph } from "./module-graph.ts";
import type { ParseSetup, SourceModule } from "./source-module.ts";
import { spliceHostFor } from "./splice-host.ts";
import { programOf } from "./views.ts";

export interface LinkedDesign {
  readonly main: SourceModule;
  /** The user's modules that `main` reaches, each after its imports. */
  readonly modules: readonly CoreModule[];
  readonly program: Program;
  readonly database: Database;
  readonly level: Level;
  readonly searchPaths: readonly string[];
  /** Reads a file, which the outcome then depends on. */
  readonly readInput: (path: string) => string;
}

export class Project {
  private readonly facts: LibraryFacts;
  private readonly graph: ModuleGraph;
  private readonly workspace: Workspace;
  /** Those that compiled without an error. */
  private readonly compiled = new Map<string, CoreModule>();
  private cache: ModuleCache | undefined;

  constructor(
    private readonly memory: Memory,
    private readonly setup: ParseSetup,
    private readonly cacheDirectory: string | undefined,
  ) {
    const { library } = memory;
    this.facts = library.facts(setup.level);
    this.workspace = {
      ...library.workspace(setup.level, setup.journal),
      spliceHost: (path) => spliceHostFor(path, setup),
    };
    this.graph = new ModuleGraph(setup, this.workspace.database.libraryModules());
  }

  /** Whether the module finds its imports as the modules here do, and its name is not another file's. */
  admits(module: SourceModule, { level, searchPaths }: ParseSetup): boolean {
    const namesake = this.graph.moduleNamed(module.parsed.name);
    const places = (folders: readonly string[]): string => folders.map((folder) => resolve(folder)).join("\0");
    if (level !== this.setup.level || places(searchPaths) !== places(this.setup.searchPaths)) return false;
    return !namesake || resolve(namesake.path) === resolve(module.path);
  }

  /** Compiles the module and what it imports. Gives nothing if any of them has an error. */
  async link(given: SourceModule): Promise<LinkedDesign | undefined> {
    const { workspace, setup } = this;
    const { database, journal } = workspace;
    const sources = this.graph.add(given);
    const main = this.graph.moduleNamed(given.parsed.name);
    const isReady = (name: string): boolean => this.compiled.has(name) || database.libraryModules().includes(name);
    for (const source of sources) {
      if (!source.imports.every(isReady)) continue;
      // The file that is named is the one being edited, so it is not worth storing.
      const cache = source === main ? undefined : await this.openCache();
      const { module, diagnostics } =
        cache?.compile(source, workspace, setup.level) ?? compileModule(source, workspace);
      if (module.core && !diagnostics.some(isError)) this.compiled.set(module.name, module.core);
    }
    if (!main || !this.compiled.has(main.parsed.name)) return undefined;
    const reach = database.reachOf([main.parsed.name]);
    const modules = [...this.compiled.values()].filter((module) => reach.has(module.name));
    const readInput = (path: string): string => {
      journal.inputs.add(path);
      return readText(path, setup);
    };
    return {
      main,
      modules,
      program: programOf(database, journal),
      database,
      level: setup.level,
      searchPaths: setup.searchPaths,
      readInput,
    };
  }

  private async openCache(): Promise<ModuleCache | undefined> {
    // A stored module does not run its splices again.
    if (this.cacheDirectory === undefined || this.setup.dumpSplices) return undefined;
    // Loaded late, since a design of one file has no use for it.
    const { ModuleCache } = await import("./module-cache.ts");
    this.cache ??= new ModuleCache(
      this.cacheDirectory,
      `${this.facts.fingerprint} ${this.setup.level.name}`,
      this.memory.modules,
    );
    return this.cache;
  }
}
