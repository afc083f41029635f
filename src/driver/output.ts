// Writes a build's files, all or none.
import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { type OutputFile, UsageError } from "./api.ts";
import { onDisk, statusOf } from "./files.ts";

const MANIFEST = "clash-manifest.json";

/** A reader sees the old content or the new, never a part. */
export function replaceFile(path: string, content: Buffer): void {
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, content);
  renameSync(draft, path);
}

/** Nothing is replaced until every file has been written in full beside its place. Files of the user's own stay. */
export function writeOutput(directory: string, files: readonly OutputFile[]): void {
  onDisk(`write to ${directory}`, () => {
    const targets = files.map((file) => join(directory, file.path));
    const blocked = targets.find((target) => statusOf(target)?.isDirectory());
    if (blocked) throw new UsageError(`cannot write ${blocked}: it is a folder`);
    const outdated = outdatedFiles(targets);
    mkdirSync(directory, { recursive: true });
    const drafts = mkdtempSync(join(directory, ".draft-"));
    try {
      for (const [index, file] of files.entries()) writeFileSync(join(drafts, `${index}`), file.text);
      for (const folder of new Set(targets.map(dirname))) mkdirSync(folder, { recursive: true });
      for (const [index, target] of targets.entries()) renameSync(join(drafts, `${index}`), target);
    } catch (thrown) {
      rmSync(drafts, { recursive: true, force: true });
      throw thrown;
    }
    rmdirSync(drafts);
    for (const path of outdated) rmSync(path, { force: true });
  });
}

/** What an earlier build wrote in the same language, and this one does not: a simulator would pick it up with `*.v`. */
function outdatedFiles(targets: readonly string[]): string[] {
  const suffixes = new Set(targets.map((target) => extname(target)));
  return targets
    .filter((target) => basename(target) === MANIFEST && statusOf(target))
    .flatMap((manifest) => listedFiles(manifest).map((name) => join(dirname(manifest), basename(name))))
    .filter((path) => suffixes.has(extname(path)) && !targets.includes(path) && statusOf(path)?.isFile());
}

function listedFiles(manifest: string): string[] {
  try {
    const { files } = JSON.parse(readFileSync(manifest, "utf8")) as { files: readonly { name: unknown }[] };
    return files.flatMap(({ name }) => (typeof name === "string" ? [name] : []));
  } catch {
    // A manifest that cannot be read vouches for no file.
    return [];
  }
}
