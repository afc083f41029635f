// Compiled modules on disk, one file each. An entry that is stale, damaged or cannot be written is only a miss.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Level } from "../support/levels.ts";
import { VERSION } from "./archive/format.ts";
import { inMemory } from "./archive/paged-file.ts";
import { Archive } from "./archive/read.ts";
import { writeArchive } from "./archive/write.ts";
import { sha256 } from "./digest.ts";
import { isSystemError } from "./files.ts";
import { compileModule, type FrontEndResult, isError, type Workspace } from "./front-end.ts";
import { replaceFile } from "./output.ts";
import type { SourceModule } from "./source-module.ts";

/** A module's variables are numbered from a multiple of this, so a small edit does not renumber the modules after it. */
const ID_BLOCK = 2 ** 16;
const SEAL_BYTES = 32;

interface Entry extends FrontEndResult {
  readonly lastId: number;
}

/** The latest entry of each module, by its name. */
export type KeptModules = Map<string, { readonly key: string; readonly entry: Entry }>;

export class ModuleCache {
  private readonly keys = new Map<string, string>();

  /** `salt` stands for all else that decides a module's meaning: the compiler and the library. */
  constructor(
    private readonly directory: string,
    private readonly salt: string,
    private readonly kept: KeptModules = new Map(),
  ) {}

  /** As `compileModule`. `needs` names the modules on which the result depends. */
  compile(source: SourceModule, workspace: Workspace, level: Level, needs = source.imports): FrontEndResult {
    const { database, ids, journal } = workspace;
    const { name } = source.parsed;
    // Nothing vouches for an import that was compiled without the cache.
    if (needs.some((module) => database.added.has(module) && !this.keys.has(module)))
      return compileModule(source, workspace);
    ids.last = Math.ceil(ids.last / ID_BLOCK) * ID_BLOCK;
    const ingredients = [VERSION, this.salt, ids.last, source.inputs, needs.map((module) => this.keys.get(module))];
    const key = sha256(JSON.stringify(ingredients));
    this.keys.set(name, key);
    const file = join(this.directory, `${name}-${level.name}.module`);
    const kept = this.kept.get(name);
    const entry =
      kept?.key === key ? kept.entry : journal.measure("cache", () => unlessRefused(() => readEntry(file, key)));
    if (entry) {
      this.kept.set(name, { key, entry });
      database.add(entry.module);
      ids.last = entry.lastId;
      for (const warning of entry.diagnostics) journal.report(warning);
      return entry;
    }
    const result = compileModule(source, workspace);
    // Its key does not cover the files that its splices read, so it cannot vouch for the modules that import it.
    if (result.hadEffects) this.keys.delete(name);
    if (result.module.core && !result.diagnostics.some(isError) && !result.hadEffects) {
      const fresh = { ...result, lastId: ids.last };
      this.kept.set(name, { key, entry: fresh });
      journal.measure("cache", () => unlessRefused(() => this.store(file, key, fresh)));
    }
    return result;
  }

  private store(file: string, key: string, entry: Entry): void {
    const body = writeArchive(new Map([["entry", entry]]));
    mkdirSync(this.directory, { recursive: true });
    replaceFile(file, Buffer.concat([seal(key, body), body]));
  }
}

/** Shows both that the body is whole and that it belongs to the key. */
function seal(key: string, body: Buffer): Buffer {
  return createHash("sha256").update(key).update(body).digest();
}

function readEntry(file: string, key: string): Entry | undefined {
  const bytes = readFileSync(file);
  const body = bytes.subarray(SEAL_BYTES);
  return seal(key, body).equals(bytes.subarray(0, SEAL_BYTES))
    ? (new Archive(inMemory(body)).get("entry") as Entry)
    : undefined;
}

function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (isSystemError(thrown)) return undefined;
    throw thrown;
  }
}
