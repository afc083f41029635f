// The public API.
import type { BuildOptions, BuildOutcome, Outcome, SourceOptions } from "./driver/api.ts";
import * as driver from "./driver/driver.ts";

export type { BuildOptions, BuildOutcome, Language, Outcome, OutputFile, SourceOptions } from "./driver/api.ts";
export { UsageError } from "./driver/api.ts";
export { type SimulateOptions, type SimulationOutcome, simulate } from "./driver/simulation.ts";
export type { Diagnostic } from "./support/diagnostic.ts";
export { renderDiagnostic } from "./support/render.ts";

/** Compiles to HDL the top entities of a file, of a module by its name, or else of the package around the current folder. */
export function compile(target?: string, options?: BuildOptions): Promise<BuildOutcome> {
  return driver.build(target, options);
}

/** Runs every check on files, folders or modules, or on the package if there are none. Writes nothing. */
export function lint(targets: readonly string[], options?: SourceOptions): Promise<Outcome> {
  return driver.lint(targets, options);
}
