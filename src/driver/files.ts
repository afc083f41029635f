// Reading the user's files. This is the one place where bytes become text.
import { closeSync, type Dirent, openSync, readdirSync, readFileSync, readSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { refuse, warningAt } from "../support/diagnostic.ts";
import { UsageError } from "./api.ts";
import type { Journal } from "./journal.ts";

export const SOURCE_SUFFIXES: readonly string[] = [".hs", ".lhs"];

const MAX_MEGABYTES = 8;
const MEGABYTE = 2 ** 20;

export interface Sized {
  readonly limitFactor?: number | undefined;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is a file",
  EEXIST: "a file is in the way",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
};

/** Does `work`, and words what the operating system refuses: "cannot `action`: ...". */
export function onDisk<T>(action: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown;
    throw new UsageError(`cannot ${action}: ${REASONS[thrown.code ?? ""] ?? thrown.message}`);
  }
}

export function isSystemError(thrown: unknown): thrown is NodeJS.ErrnoException {
  return (
    thrown instanceof Error && "code" in thrown && ("syscall" in thrown || thrown.code === "ERR_INVALID_ARG_VALUE")
  );
}

export function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (thrown) {
    if (isSystemError(thrown)) return undefined;
    throw thrown;
  }
}

export function firstFile(paths: readonly string[]): string | undefined {
  return paths.find((path) => statusOf(path)?.isFile());
}

/** Points at the line where the limit is passed, and reads no further than that. */
function refuseLargeFile(file: string, megabytes: number): never {
  const start = Buffer.alloc(Math.floor(megabytes * MEGABYTE));
  onDisk(`read ${file}`, () => {
    const handle = openSync(file, "r");
    try {
      readSync(handle, start);
    } finally {
      closeSync(handle);
    }
  });
  let line = 1;
  for (let at = start.indexOf("\n"); at >= 0; at = start.indexOf("\n", at + 1)) line++;
  const span = { file, line, column: 1, endLine: line, endColumn: 1 };
  return refuse(span, "design-too-large", `this file is larger than the limit of ${megabytes} MB`, {
    hint: "`--limit-factor N` multiplies the limits by N",
  });
}

/** UTF-8 unless a byte-order mark says UTF-16, with every kind of line end made a line feed. A file past `limits` is refused. */
export function readText(file: string, limits?: Sized): string {
  const limitFactor = limits ? (limits.limitFactor ?? 1) : Infinity;
  const status = statusOf(file);
  if (status && !status.isFile() && !status.isDirectory())
    throw new UsageError(`cannot read ${file}: it is not a plain file`);
  if (status && status.size > MAX_MEGABYTES * limitFactor * MEGABYTE)
    refuseLargeFile(file, MAX_MEGABYTES * limitFactor);
  const bytes = onDisk(`read ${file}`, () => readFileSync(file));
  const mark = bytes.length >= 2 && bytes.length % 2 === 0 ? bytes.readUInt16BE() : 0;
  if (mark === 0xfeff) bytes.swap16();
  const text = bytes.toString(mark === 0xfeff || mark === 0xfffe ? "utf16le" : "utf8");
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

/** Reads a file that diagnostics may point into, under the name that they will use. */
export function readSource(path: string, journal: Journal, limits?: Sized, file = path): string {
  const text = readText(path, limits);
  journal.inputs.add(path);
  journal.sources.set(file, text);
  const damage = text.indexOf("\uFFFD");
  if (damage >= 0) {
    const lines = text.slice(0, damage).split("\n");
    const [line, column] = [lines.length, [...(lines.at(-1) ?? "")].length + 1];
    const span = { file, line, column, endLine: line, endColumn: column + 1 };
    const details = { label: "this character could not be read", hint: "save the file as UTF-8" };
    journal.report(warningAt(span, "encoding", "the file is not valid UTF-8", details));
  }
  return text;
}

/** None for a folder that is not there, or may not be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (thrown) {
    if (isSystemError(thrown)) return [];
    throw thrown;
  }
}

/** In a fixed order, without hidden ones. */
export function entriesOf(folder: string): Dirent[] {
  const entries = onDisk(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }));
  return entries.filter(({ name }) => !name.startsWith(".")).sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Every Haskell file under a folder. Links to folders are not followed. */
export function sourcesUnder(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return sourcesUnder(path);
    return SOURCE_SUFFIXES.some((suffix) => entry.name.endsWith(suffix)) ? [path] : [];
  });
}
