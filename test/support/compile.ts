// Source text in, outcome out, in this process.
import { join, sep } from "node:path";
import type { BuildOptions, Outcome } from "../../src/driver/api.ts";
import { build, lint } from "../../src/driver/driver.ts";
import { renderDiagnostic } from "../../src/support/render.ts";
import { withFiles } from "./scratch.ts";

const MAIN = "Test.hs";

/** Tests are written for the Clash that recorded their results. One that wants the default passes `undefined`. */
export const RECORDED_LEVEL = { clashVersion: "1.6" } as const;

/** The module `Test`, or several files by their paths with `Test.hs` among them. */
export type Sources = string | Record<string, string>;

/** Declarations as the module `Test`. Leading pragmas and imports stay in front. The prelude's import is added. */
export function design(body: string): string {
  const lines = body.replace(/^\n/, "").split("\n");
  const pragmas = lines.filter((line) => /^{-# (LANGUAGE|OPTIONS_GHC)/.test(line));
  const rest = lines.filter((line) => !pragmas.includes(line));
  return [...pragmas, "module Test where", "import Clash.Prelude", ...rest].join("\n");
}

export function compileFiles<T extends Outcome>(sources: Sources, run: (folder: string) => Promise<T>) {
  return withFiles(typeof sources === "string" ? { [MAIN]: sources } : sources, async (folder) => {
    const outcome = await run(folder);
    return {
      ...outcome,
      codes: outcome.diagnostics.map(({ code }) => code),
      /** As a user in the sources' folder would read them. */
      messages: renderAll(outcome)
        .replaceAll(folder + sep, "")
        .replaceAll(folder, "."),
    };
  });
}

export function renderAll({ diagnostics, sources }: Outcome): string {
  return diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, sources)).join("\n");
}

export function lintSource(sources: Sources, options: BuildOptions = {}) {
  return compileFiles(sources, (folder) => lint([join(folder, MAIN)], { ...RECORDED_LEVEL, ...options }));
}

/** Writes nothing: the HDL is in `files`. */
export function buildSource(sources: Sources, options: BuildOptions = {}) {
  return compileFiles(sources, (folder) => build(join(folder, MAIN), { ...RECORDED_LEVEL, ...options }));
}
