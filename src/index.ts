// The public API.
export type { BuildOptions, BuildOutcome, Language, Outcome, OutputFile, SourceOptions } from "./driver/api.ts";
export { UsageError } from "./driver/api.ts";
export { build, lint } from "./driver/driver.ts";
export type { Diagnostic } from "./support/diagnostic.ts";
export { renderDiagnostic } from "./support/render.ts";
