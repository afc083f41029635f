// One use of the compiler: its options, its library, and the modules that it has compiled.
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { linkModules } from "../core/link.ts";
import { levelOfCore, readCore } from "../core/text/read.ts";
import { lintCoercions } from "../lint/ground-shapes.ts";
import { lintModule } from "../lint/structural.ts";
import { type Diagnostic, recover, warningAt } from "../support/diagnostic.ts";
import { DEFAULT_LEVEL, LEVELS, type Level } from "../support/levels.ts";
import { isKnownExtension } from "../syntax/extensions.ts";
import { type BuildOptions, CLASH_VERSIONS, type Outcome, type SourceOptions, UsageError } from "./api.ts";
import { inMemory } from "./archive/paged-file.ts";
import { type Elaborated, elaborateDesign } from "./back-end.ts";
import { firstFile, readSource, statusOf } from "./files.ts";
import { Journal } from "./journal.ts";
import { imageFile, installedLibrary } from "./library.ts";
import { Memory } from "./memory.ts";
import { rootOf } from "./module-graph.ts";
import { findPackages, type PackageSet } from "./package/discovery.ts";
import { type FileSettings, looseSite, type Site, siteOf } from "./package/site.ts";
import { type LinkedDesign, Project } from "./project.ts";
import { type ParseSetup, parseFile, placesOfModule, type SourceModule } from "./source-module.ts";
import { holdsHome } from "./splice-host.ts";
import { programOf } from "./views.ts";

const CACHE_FOLDER = ".tsclash-cache";
export const CORE_SUFFIX = ".core";

function isModuleName(text: string): boolean {
  return /^\p{Lu}[\p{L}\p{N}_']*(\.\p{Lu}[\p{L}\p{N}_']*)*$/u.test(text);
}

export class Request {
  readonly journal = new Journal();
  private requestedLevel: Level | undefined;
  private readonly packages = new Map<string, PackageSet | undefined>();
  private projects: (readonly [Level, Project])[] = [];

  constructor(
    readonly options: BuildOptions,
    private readonly memory: Memory,
  ) {
    checkOptions(options);
    this.requestedLevel = LEVELS.find((level) => level.name === options.clashVersion);
  }

  async elaborate(file: string, purpose: "build" | "lint" | "search"): Promise<Elaborated | undefined> {
    const linked = await this.link(file);
    return linked && elaborateDesign(linked, purpose, this.options, this.journal);
  }

  /** Where nothing settles the level, a design that does not compile at the likeliest is tried at the others. */
  async link(file: string): Promise<LinkedDesign | undefined> {
    const { journal } = this;
    const rewind = journal.checkpoint();
    const told = journal.diagnostics.length;
    const main = this.parse(file);
    const linked = main && (await this.linkSource(main));
    const fault = journal.diagnostics
      .slice(told)
      .find(({ severity, code }) => severity === "error" && code !== "syntax");
    if (linked || !main || !fault) return linked;
    const { level: likeliest, otherLevels } = this.siteFor(main.path);
    if (otherLevels.length === 0) return undefined;
    const faults = rewind();
    for (const level of otherLevels) {
      const second = await this.linkAt(main.path, level);
      // A project tells of its errors only once, so one whose errors are withdrawn must go.
      this.projects = this.projects.filter(([at]) => at !== (second ? likeliest : level));
      if (second) {
        journal.report(otherLevelUsed(fault, likeliest, level));
        return second;
      }
      rewind();
    }
    for (const diagnostic of faults) journal.report(diagnostic);
    return undefined;
  }

  private async linkAt(path: string, level: Level): Promise<LinkedDesign | undefined> {
    this.requestedLevel = level;
    try {
      const main = this.parse(path);
      return main && (await this.linkSource(main));
    } catch (thrown) {
      // The library may have been built without this level.
      if (thrown instanceof UsageError) return undefined;
      throw thrown;
    } finally {
      this.requestedLevel = undefined;
    }
  }

  /** Takes a path, or the name of a module. */
  parse(target: string): SourceModule | undefined {
    if (target.endsWith(CORE_SUFFIX)) throw new UsageError(`${target} is Core, which can be linted but not built`);
    return recover(this.journal.report, () => {
      const file = !firstFile([target]) && isModuleName(target) ? this.findModule(target) : target;
      return parseFile(file, this.setupFor(file));
    });
  }

  /** As if the file at `path` held this text. */
  parseText(text: string, path: string): SourceModule | undefined {
    return recover(this.journal.report, () => parseFile(path, this.setupFor(path), text));
  }

  async linkSource(main: SourceModule): Promise<LinkedDesign | undefined> {
    const own = recover(this.journal.report, () => this.setupFor(main.path));
    if (!own) return undefined;
    const folders = [rootOf(main), ...own.searchPaths, "."];
    const places = folders.map((folder) => resolve(folder));
    const implied = [rootOf(main), ".", ...(this.packagesAt(dirname(main.path))?.folders ?? [])];
    const projectFolders = [...(this.options.searchPaths ?? []), ...implied.filter((folder) => !holdsHome(folder))];
    const setup = {
      ...own,
      projectFolders,
      searchPaths: folders.filter((folder, index) => places.indexOf(resolve(folder)) === index),
    };
    let project = this.projects.find(([, candidate]) => candidate.admits(main, setup))?.[1];
    if (!project) {
      const { outputDirectory } = this.options;
      project = new Project(this.memory, setup, outputDirectory && join(outputDirectory, CACHE_FOLDER));
      this.projects.push([setup.level, project]);
    }
    return project.link(main);
  }

  lintCore(file: string): void {
    const { report, measure } = this.journal;
    const text = recover(report, () => readSource(file, this.journal, this.options));
    if (text === undefined) return;
    const level = levelOfCore(text) ?? this.requestedLevel ?? DEFAULT_LEVEL;
    const { database, ids } = this.memory.library.workspace(level, this.journal);
    const modules = measure("parse", () => readCore(text, file, ids, report)) ?? [];
    const program = linkModules(modules, programOf(database));
    measure("lint", () => {
      const faults = modules.flatMap((module) => lintModule(program, module, undefined));
      const definitions = modules.flatMap((module) => module.definitions);
      for (const finding of faults.length > 0 ? faults : lintCoercions(program, definitions, "error")) report(finding);
    });
  }

  outcome(): Outcome {
    return this.journal.outcome((file) => this.memory.library.source(file));
  }

  /** The packages around a folder. Throws a `Refusal` for a package file that cannot be read. */
  packagesAt(folder: string): PackageSet | undefined {
    if (this.options.ignorePackages) return undefined;
    if (!this.packages.has(folder)) this.packages.set(folder, findPackages(folder, this.journal));
    return this.packages.get(folder);
  }

  /** Without a file, the site of the current folder. Throws a `Refusal` as `packagesAt` does. */
  siteFor(file: string | undefined): Site {
    const packages = this.packagesAt(file === undefined ? "." : dirname(file));
    if (packages) return siteOf(file, packages, this.requestedLevel, this.journal.report);
    return looseSite(this.requestedLevel);
  }

  private findModule(name: string): string {
    const folders = [...new Set([...(this.options.searchPaths ?? []), ...this.siteFor(undefined).searchPaths, "."])];
    const file = firstFile(placesOfModule(name, folders));
    if (file) return file;
    throw new UsageError(`there is no file ${name}, and no such module in ${folders.join(" or ")}`);
  }

  private setupFor(file: string): ParseSetup {
    const { searchPaths = [], limitFactor, dumpSplices } = this.options;
    const site = this.siteFor(file);
    return {
      journal: this.journal,
      level: site.level,
      limitFactor,
      dumpSplices,
      generatedModule: site.generatedModule,
      searchPaths: [...searchPaths, ...site.searchPaths],
      settingsFor: (path) => withFlags(site.settingsFor(path), this.options),
    };
  }
}

function otherLevelUsed({ primary, message }: Diagnostic, likeliest: Level, used: Level): Diagnostic {
  return warningAt(
    primary.span,
    "level-fallback",
    `this does not compile with Clash ${likeliest.name}, so ${used.name} is used`,
    {
      notes: [`with ${likeliest.name}: ${message}`],
      hint: `settle it with \`--clash-version ${used.name}\`, or with a bound on \`clash-prelude\` in the package file`,
    },
  );
}

function withFlags(settings: FileSettings, { extensions = [], macros = [] }: SourceOptions): FileSettings {
  const defined = macros.map((macro) => {
    const [name = "", ...value] = macro.split("=");
    return [name, value.length > 0 ? value.join("=") : "1"] as const;
  });
  return {
    ...settings,
    extensions: [...settings.extensions, ...extensions],
    macros: new Map([...settings.macros, ...defined]),
  };
}

function checkOptions({ clashVersion, extensions = [], searchPaths = [], limitFactor }: SourceOptions): void {
  if (clashVersion !== undefined && !CLASH_VERSIONS.includes(clashVersion)) {
    throw new UsageError(`there is no library for Clash ${clashVersion}, only for ${CLASH_VERSIONS.join(", ")}`);
  }
  const unknown = extensions.find((extension) => !isKnownExtension(extension));
  if (unknown !== undefined) throw new UsageError(`there is no language extension \`${unknown}\``);
  const absent = searchPaths.find((folder) => !statusOf(folder)?.isDirectory());
  if (absent !== undefined) throw new UsageError(`cannot search ${absent}: there is no such folder`);
  if (limitFactor !== undefined && !(limitFactor > 0)) throw new UsageError("the limit factor must be above 0");
}

/** For a request that outlives its call, and so cannot read from an open file. */
export function openRequest(options: BuildOptions): Request {
  return new Request(options, new Memory(installedLibrary(inMemory(readFileSync(imageFile())))));
}
