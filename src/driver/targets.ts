// Which files a request means.
import { recover } from "../support/diagnostic.ts";
import { UsageError } from "./api.ts";
import { readText, sourcesUnder, statusOf } from "./files.ts";
import { modulesOf } from "./package/site.ts";
import type { Request } from "./request.ts";

/** A module without any of these words has no top entity, and is compiled only if another imports it. */
const TOP_ENTITY_WORDS: readonly string[] = ["topEntity", "TopEntity", "Synthesize", "defSyn"];

/** The modules of the package or project around the current folder. */
export function packageModules(request: Request): string[] {
  const filesIn = (folder: string): string[] => (statusOf(folder)?.isDirectory() ? sourcesUnder(folder) : []);
  const files = recover(request.journal.report, () => {
    const packages = request.packagesAt(".");
    if (!packages) throw new UsageError("name a file: there is no .cabal file or package.yaml here or above");
    return modulesOf(packages, request.siteFor(undefined).level, filesIn);
  });
  return files ?? [];
}

export function mayHaveTopEntity(file: string, { options, journal }: Request): boolean {
  const text = recover(journal.report, () => readText(file, options)) ?? "";
  const words = options.top === undefined ? TOP_ENTITY_WORDS : options.top.split(".").slice(-1);
  return words.some((word) => text.includes(word));
}

/** A file or a module's name means one file, and a folder all the Haskell files under it. */
export function filesAt(target: string): string[] {
  if (!statusOf(target)?.isDirectory()) return [target];
  const files = sourcesUnder(target);
  if (files.length === 0) throw new UsageError(`there is no Haskell file in ${target}`);
  return files;
}
