import { mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { onDisk, statusOf } from "../driver/files.ts";
import { replaceFile } from "../driver/output.ts";
import { printable } from "../support/render.ts";
import type { Terminal } from "./terminal.ts";

/** Writes a file whole or not at all, and says so. `-` is standard output. */
export function saveFile(path: string, text: string, terminal: Terminal): void {
  if (path === "-") {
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
