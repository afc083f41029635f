// The fixtures as Core.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { link } from "../../src/driver/pipeline.ts";
import { findTopEntities, normalize } from "../../src/normalize/normalize.ts";
import { renderAll } from "../support/compile.ts";

/** Small designs that use much of the language between them. */
const FOLDERS = ["fixtures/examples", "fixtures/mixed", "fixtures/styles"];

export const TRACED_DESIGNS = FOLDERS.flatMap((folder) => readdirSync(folder).map((file) => join(folder, file)))
  .filter((file) => /\.l?hs$/.test(file) && existsSync(file.replace(/\.l?hs$/, ".trace")))
  .sort();

export async function linkDesign(file: string) {
  const outcome = await link(file, { clashVersion: "1.6" });
  expect(outcome.succeeded, renderAll(outcome)).toBe(true);
  return outcome.linked;
}

export function normalForm({ program, modules, main }, options = {}, passes = undefined) {
  const tops = findTopEntities(program, modules, main.parsed.name, undefined);
  const top = tops.find((name) => name.startsWith(`${main.parsed.name}.`));
  const report = ({ severity, message }) => expect(severity, message).toBe("warning");
  return normalize(program, top, { evidenceShape: "warning", ...options }, report, passes);
}
