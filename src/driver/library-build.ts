// Compiles the prelude into the library image. `scripts/build.mjs` runs this when the package is built.
import { join, relative, sep } from "node:path";
import { BUILTIN_MODULE } from "../core/builtin-names.ts";
import { LibraryClass, LibraryValue } from "../rename/library-names.ts";
import { bug } from "../support/invariant.ts";
import { LEVELS, type Level } from "../support/levels.ts";
import { IdSupply, moduleOf } from "../support/names.ts";
import { renderDiagnostic } from "../support/render.ts";
import { LIBRARY_ROOT } from "../support/span.ts";
import { writeArchive } from "./archive/write.ts";
import { Database } from "./database.ts";
import { firstFile, sourcesUnder } from "./files.ts";
import { isError } from "./front-end.ts";
import { Journal } from "./journal.ts";
import { levelPrefix, SOURCE_PREFIX } from "./library.ts";
import { ModuleCache } from "./module-cache.ts";
import { ModuleGraph } from "./module-graph.ts";
import { replaceFile } from "./output.ts";
import { LOOSE_FILE } from "./package/site.ts";
import { type ParseSetup, parseFile, type SourceModule } from "./source-module.ts";

export interface LibraryRequest {
  readonly prelude: string;
  readonly image: string;
  readonly cacheDirectory: string;
  readonly frontEndFingerprint: string;
  /** Of the front end and the prelude together. */
  readonly fingerprint: string;
  /** Go on after a module that fails, and write an image of what there is. */
  readonly keepGoing: boolean;
  /** Only these modules and their imports, unless it is empty. */
  readonly only: readonly string[];
  /** Only these levels, unless it is empty. */
  readonly levels: readonly string[];
}

/** Each file numbers its variables in a range of its own, so a module that the levels share is compiled once. */
const IDS_PER_MODULE = 2 ** 18;

/** The prelude is in one language at every level. */
const SETTINGS = { ...LOOSE_FILE, extensions: ["Haskell2010"] };

/** The modules whose names ordinary syntax stands for. They come first, since they are used without an import. */
const FOUNDATIONS = [BUILTIN_MODULE, moduleOf(LibraryValue.coerce)].concat(
  [...Object.values(LibraryValue), ...Object.values(LibraryClass)].map(moduleOf),
);

class LibraryBuilder {
  readonly journal = new Journal();
  private readonly files: readonly string[];
  private readonly cache: ModuleCache;
  private printed = 0;

  constructor(
    private readonly request: LibraryRequest,
    private readonly print: (text: string) => void,
  ) {
    this.files = sourcesUnder(request.prelude);
    this.cache = new ModuleCache(request.cacheDirectory, request.frontEndFingerprint);
  }

  /** Also names the modules that failed. */
  compile(level: Level): { database: Database; failed: readonly string[] } {
    const { keepGoing, fingerprint } = this.request;
    const database = new Database();
    const failed: string[] = [];
    const modules: string[] = [];
    const sources = this.load(level);
    this.flush();
    for (const source of sources) {
      if (!keepGoing && this.journal.errorCount > 0) break;
      const { name } = source.parsed;
      const absent = source.imports.find((module) => !database.has(module));
      if (absent) {
        failed.push(`${name} (needs ${absent})`);
        continue;
      }
      try {
        if (!this.compileModule(source, database, level)) failed.push(name);
      } catch (thrown) {
        if (!keepGoing) throw thrown;
        this.print(`The compiler crashed in ${name}: ${thrown instanceof Error ? thrown.stack : thrown}\n`);
        failed.push(`${name} (crashed)`);
      }
      modules.push(name);
      this.flush();
    }
    database.set("library", "", {
      modules: modules.join(" "),
      lastId: this.files.length * IDS_PER_MODULE,
      fingerprint,
    });
    return { database, failed };
  }

  private compileModule(source: SourceModule, database: Database, level: Level): boolean {
    const firstId = this.files.indexOf(source.path) * IDS_PER_MODULE;
    const ids = new IdSupply(firstId);
    // Template Haskell differs between the levels, and a module that only derives `Lift` imports it.
    const implied = FOUNDATIONS.filter((module) => module !== moduleOf(LibraryClass.lift) && database.has(module));
    const workspace = { database, ids, journal: this.journal };
    const { module, diagnostics } = this.cache.compile(source, workspace, level, [...source.imports, ...implied]);
    if (ids.last > firstId + IDS_PER_MODULE) bug(`${source.parsed.name} has too many variables`);
    return module.core !== undefined && !diagnostics.some(isError);
  }

  private load(level: Level): SourceModule[] {
    const { prelude, only } = this.request;
    const nameOf = (path: string): string => LIBRARY_ROOT + relative(prelude, path).replaceAll(sep, "/");
    const setup: ParseSetup = {
      journal: this.journal,
      level,
      searchPaths: [prelude],
      settingsFor: () => SETTINGS,
      nameOf,
    };
    const graph = new ModuleGraph(setup, []);
    const pathOf = (module: string): string => `${join(prelude, ...module.split("."))}.hs`;
    const moduleAt = (path: string): string => relative(prelude, path).replace(/\.hs$/, "").replaceAll(sep, ".");
    const first = FOUNDATIONS.map(pathOf).filter((path) => firstFile([path]));
    return [...first, ...(only.length > 0 ? only.map(pathOf) : this.files)].flatMap((path) => {
      const source = graph.moduleNamed(moduleAt(path)) ? undefined : parseFile(path, setup);
      // A module that a level lacks has all its text, header included, under a conditional.
      return source && source.parsed.name !== "Main" ? graph.add(source) : [];
    });
  }

  private flush(): void {
    const { diagnostics, sources } = this.journal;
    for (const error of diagnostics.slice(this.printed).filter(isError)) this.print(renderDiagnostic(error, sources));
    this.printed = diagnostics.length;
  }
}

/** Tells whether every module compiled. */
export function buildLibrary(request: LibraryRequest, print: (text: string) => void): boolean {
  const builder = new LibraryBuilder(request, print);
  const records = new Map<string, unknown>();
  let succeeded = true;
  for (const level of LEVELS.filter(({ name }) => request.levels.length === 0 || request.levels.includes(name))) {
    const { database, failed } = builder.compile(level);
    if (failed.length > 0) print(`At level ${level.name}, ${failed.length} modules failed: ${failed.join(", ")}\n`);
    succeeded &&= failed.length === 0 && builder.journal.errorCount === 0;
    if (!succeeded && !request.keepGoing) return false;
    for (const [key, value] of database.records) records.set(levelPrefix(level) + key, value);
  }
  for (const [file, text] of builder.journal.sources) records.set(SOURCE_PREFIX + file, text);
  replaceFile(request.image, writeArchive(records));
  return succeeded;
}
