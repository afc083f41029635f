// The user's modules under one root, compiled against the library.
import { resolve } from "node:path";
import type { CoreModule, Program } from "../core/program.ts";
import type { Database } from "./database.ts";
import { compileModule, isError, type Workspace } from "./front-end.ts";
import type { Library } from "./library.ts";
import type { ModuleCache } from "./module-cache.ts";
import { type GraphSetup, ModuleGraph, rootOf, type SourceModule } from "./module-graph.ts";
import { programOf } from "./views.ts";

export interface LinkedDesign {
  readonly main: SourceModule;
  /** The user's modules that `main` reaches, each after its imports. */
  readonly modules: readonly CoreModule[];
  readonly program: Program;
  readonly database: Database;
  readonly searchPaths: readonly string[];
}

export class Project {
  private readonly searchPaths: readonly string[];
  private readonly graph: ModuleGraph;
  private readonly workspace: Workspace;
  /** Those that compiled without an error. */
  private readonly compiled = new Map<string, CoreModule>();
  private cache: ModuleCache | undefined;

  constructor(
    private readonly root: string,
    private readonly library: Library,
    private readonly setup: GraphSetup,
    private readonly cacheDirectory?: string,
  ) {
    const folders = [root, ...setup.searchPaths, "."];
    this.searchPaths = folders.filter((folder, index) => folders.findIndex((other) => same(other, folder)) === index);
    this.graph = new ModuleGraph({ ...setup, searchPaths: this.searchPaths });
    this.workspace = library.workspace(setup.journal);
  }

  /** Whether the module belongs here, and its name is not another file's. */
  admits(module: SourceModule): boolean {
    const namesake = this.graph.moduleNamed(module.parsed.name);
    return same(rootOf(module), this.root) && (!namesake || same(namesake.path, module.path));
  }

  /** Compiles the module and what it imports. Gives nothing if any of them has an error. */
  async link(main: SourceModule): Promise<LinkedDesign | undefined> {
    const { database } = this.workspace;
    const isReady = (name: string): boolean =>
      this.compiled.has(name) || (this.library.facts.modules.includes(name) && !this.graph.hasSourceFor(name));
    for (const source of this.graph.add(main)) {
      if (!source.imports.every(isReady)) continue;
      // The file that is named is the one being edited, so it is not worth storing.
      const cache = source === main ? undefined : await this.openCache();
      const { module, diagnostics } = cache?.compile(source, this.workspace) ?? compileModule(source, this.workspace);
      if (module.core && !diagnostics.some(isError)) this.compiled.set(module.name, module.core);
    }
    if (!this.compiled.has(main.parsed.name)) return undefined;
    const reach = database.reachOf([main.parsed.name]);
    const modules = [...this.compiled.values()].filter((module) => reach.has(module.name));
    return { main, modules, program: programOf(database), database, searchPaths: this.searchPaths };
  }

  private async openCache(): Promise<ModuleCache | undefined> {
    if (this.cacheDirectory === undefined) return undefined;
    // Loaded late, since a design of one file has no use for it and should not wait for its hash function.
    const { ModuleCache } = await import("./module-cache.ts");
    const salt = JSON.stringify([this.library.facts.fingerprint, this.setup.extensions]);
    this.cache ??= new ModuleCache(this.cacheDirectory, salt);
    return this.cache;
  }
}

function same(path: string, other: string): boolean {
  return resolve(path) === resolve(other);
}
