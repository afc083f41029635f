// Writes a build's files, all or none.
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { type OutputFile, UsageError } from "./api.ts";
import { isSystemError, namesIn, onDisk, statusOf } from "./files.ts";

export const MANIFEST = "clash-manifest.json";

const DRAFT_PREFIX = ".tsclash-draft-";
const LOCK = ".tsclash-lock";
/** The lock is held only while finished files are renamed. One this old was left by a build that was killed. */
const STALE_LOCK_MILLISECONDS = 10_000;
const STALE_DRAFT_MILLISECONDS = 3_600_000;
const LOCK_RETRY_MILLISECONDS = 10;

/** A reader sees the old content or the new, never a part. */
export function replaceFile(path: string, content: Buffer | string): void {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, content);
    renameSync(draft, path);
  } catch (thrown) {
    rmSync(draft, { force: true });
    throw thrown;
  }
}

export function writeWhole(path: string, text: string): void {
  onDisk(`write ${path}`, () => {
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, text);
  });
}

/**
 * Nothing is replaced until every file has been written in full beside its place. Files of the user's own stay.
 * A manifest goes first and comes back last, so a folder that has one holds the files of one build.
 */
export function writeOutput(directory: string, files: readonly OutputFile[]): void {
  onDisk(`write to ${directory}`, () => {
    const isManifest = ({ path }: OutputFile): boolean => basename(path) === MANIFEST;
    const ordered = files.toSorted((a, b) => Number(isManifest(a)) - Number(isManifest(b)));
    const targets = ordered.map((file) => join(directory, file.path));
    const blocked = targets.find((target) => statusOf(target)?.isDirectory());
    if (blocked) throw new UsageError(`cannot write ${blocked}: it is a folder`);
    mkdirSync(directory, { recursive: true });
    for (const name of namesIn(directory)) {
      if (name.startsWith(DRAFT_PREFIX)) removeIfStale(join(directory, name), STALE_DRAFT_MILLISECONDS);
    }
    const drafts = mkdtempSync(join(directory, DRAFT_PREFIX));
    try {
      for (const [index, file] of ordered.entries()) writeFileSync(join(drafts, `${index}`), file.text);
      for (const folder of new Set(targets.map(dirname))) mkdirSync(folder, { recursive: true });
      whileLocked(join(directory, LOCK), () => {
        const manifests = targets.filter((target) => basename(target) === MANIFEST && statusOf(target));
        for (const path of [...manifests, ...outdatedFiles(manifests, targets)]) unlinkSync(path);
        for (const [index, target] of targets.entries()) renameSync(join(drafts, `${index}`), target);
      });
    } catch (thrown) {
      rmSync(drafts, { recursive: true, force: true });
      throw thrown;
    }
    rmdirSync(drafts);
  });
}

function removeIfStale(folder: string, milliseconds: number): void {
  const status = statusOf(folder);
  if (status && Math.abs(Date.now() - status.mtimeMs) > milliseconds) rmSync(folder, { recursive: true, force: true });
}

/** The lock is a folder, since only one process can succeed in making it. */
function whileLocked(lock: string, work: () => void): void {
  for (;;) {
    try {
      mkdirSync(lock);
      break;
    } catch (thrown) {
      if (!isSystemError(thrown) || thrown.code !== "EEXIST") throw thrown;
      removeIfStale(lock, STALE_LOCK_MILLISECONDS);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LOCK_RETRY_MILLISECONDS);
    }
  }
  try {
    work();
  } finally {
    rmdirSync(lock);
  }
}

/** What an earlier build wrote in the same language, and this one does not: a simulator would pick it up with `*.v`. */
function outdatedFiles(manifests: readonly string[], targets: readonly string[]): Set<string> {
  const suffixes = new Set(targets.map((target) => extname(target)));
  const paths = manifests
    .flatMap((manifest) => listedFiles(manifest).map((name) => join(dirname(manifest), basename(name))))
    .filter((path) => suffixes.has(extname(path)) && !targets.includes(path) && statusOf(path)?.isFile());
  return new Set(paths);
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
