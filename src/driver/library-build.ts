// Compiles the prelude into the library image. `scripts/build.mjs` runs this when the package is built.
import { join, relative, sep } from "node:path";
import { BUILTIN_MODULE } from "../core/builtin-names.ts";
import { LibraryClass, LibraryValue } from "../rename/library-names.ts";
import { IdSupply, moduleOf } from "../support/names.ts";
import { renderDiagnostic } from "../support/render.ts";
import { LIBRARY_ROOT } from "../support/span.ts";
import { writeArchive } from "./archive/write.ts";
import { Database } from "./database.ts";
import { firstFile, sourcesUnder } from "./files.ts";
import { isError } from "./front-end.ts";
import { Journal } from "./journal.ts";
import { ModuleCache } from "./module-cache.ts";
import { ModuleGraph, parseFile, type SourceModule } from "./module-graph.ts";
import { replaceFile } from "./output.ts";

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
}

/** Tells whether every module compiled. */
export function buildLibrary(request: LibraryRequest, print: (text: string) => void): boolean {
  const journal = new Journal();
  const database = new Database();
  const ids = new IdSupply();
  const cache = new ModuleCache(request.cacheDirectory, request.frontEndFingerprint);
  let printed = 0;
  const flush = (): void => {
    for (const error of journal.diagnostics.slice(printed).filter(isError))
      print(renderDiagnostic(error, journal.sources));
    printed = journal.diagnostics.length;
  };
  const sources = loadPrelude(request, journal);
  flush();
  const failed: string[] = [];
  const modules: string[] = [];
  for (const source of sources) {
    if (!request.keepGoing && (journal.errorCount > 0 || failed.length > 0)) return false;
    const { name } = source.parsed;
    const absent = source.imports.find((module) => !database.has(module));
    if (absent) {
      failed.push(`${name} (needs ${absent})`);
      continue;
    }
    try {
      // Syntax stands for names that need no import, so a module depends on all that come before it.
      const { diagnostics } = cache.compile(source, { database, ids, journal }, modules.slice(-1));
      if (diagnostics.some(isError)) failed.push(name);
    } catch (thrown) {
      if (!request.keepGoing) throw thrown;
      print(`The compiler crashed in ${name}: ${thrown instanceof Error ? thrown.stack : thrown}\n`);
      failed.push(`${name} (crashed)`);
    }
    modules.push(name);
    flush();
  }
  const succeeded = journal.errorCount === 0 && failed.length === 0;
  if (failed.length > 0) print(`${failed.length} of ${sources.length} modules failed: ${failed.join(", ")}\n`);
  if (!succeeded && !request.keepGoing) return false;
  for (const [file, text] of journal.sources) database.set("source", file, text);
  database.set("library", "", { modules, lastId: ids.last, fingerprint: request.fingerprint });
  replaceFile(request.image, writeArchive(database.records));
  return succeeded;
}

function loadPrelude({ prelude, only }: LibraryRequest, journal: Journal): SourceModule[] {
  const nameOf = (path: string): string => LIBRARY_ROOT + relative(prelude, path).replaceAll(sep, "/");
  const setup = { journal, extensions: [], searchPaths: [prelude], library: [], nameOf };
  const graph = new ModuleGraph(setup);
  const pathOf = (module: string): string => `${join(prelude, ...module.split("."))}.hs`;
  const behindSyntax = [...Object.values(LibraryValue), ...Object.values(LibraryClass)].map(moduleOf);
  const first = [BUILTIN_MODULE, moduleOf(LibraryValue.coerce), ...behindSyntax]
    .map(pathOf)
    .filter((path) => firstFile([path]));
  const wanted = only.length > 0 ? only.map(pathOf) : sourcesUnder(prelude);
  return [...new Set([...first, ...wanted])].flatMap((path) => {
    const source = journal.sources.has(nameOf(path)) ? undefined : parseFile(path, setup);
    return source ? graph.add(source) : [];
  });
}
