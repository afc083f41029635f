import { mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { UsageError } from "../driver/api.ts";
import { onDisk, statusOf } from "../driver/files.ts";
import { replaceFile } from "../driver/output.ts";
import { printable } from "../support/render.ts";
import type { Terminal } from "./terminal.ts";

export const STANDARD_OUTPUT = "-";

/** An output must not take the place of an input, or of another output. */
export function requireDistinct(paths: readonly (string | undefined)[]): void {
  const given = paths.filter((path) => path !== undefined);
  const twice = given.find((path, index) => given.slice(0, index).some((other) => resolve(other) === resolve(path)));
  if (twice !== undefined) throw new UsageError(`${twice} is named twice, and would be overwritten`);
}

/** Writes a file whole or not at all, and says so. */
export function saveFile(path: string, text: string, terminal: Terminal): void {
  if (path === STANDARD_OUTPUT) {
    terminal.out(text);
    return;
  }
  onDisk(`write ${path}`, () => {
    const status = statusOf(path);
    mkdirSync(dirname(path), { recursive: true });
    // A device or a pipe must be written to, and not replaced.
    if (status && !status.isFile()) writeFileSync(path, text);
    else replaceFile(status ? realpathSync(path) : path, Buffer.from(text));
  });
  terminal.err(`wrote ${printable(path)}\n`);
}
