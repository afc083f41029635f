// What each command does with its parsed arguments. Each gives its exit status.
import { delimiter, join } from "node:path";
import { type CoreStage, type Language, type SourceOptions, UsageError } from "../driver/api.ts";
import { build, elaborate, lint } from "../driver/driver.ts";
import { Refusal } from "../support/diagnostic.ts";
import { printable } from "../support/render.ts";
import { type ReportOptions, reportOutcome } from "./report.ts";
import { ExitStatus, type Terminal } from "./terminal.ts";

export const LANGUAGES: readonly Language[] = ["verilog", "vhdl", "systemverilog"];

interface SourceFlags {
  readonly include?: readonly string[];
  readonly extension?: readonly string[];
  readonly clashVersion?: string;
  readonly top?: string;
  readonly limitFactor?: number;
}

export interface BuildFlags extends SourceFlags, ReportOptions, Partial<Record<Language, boolean>> {
  readonly output: string;
  readonly dumpCore?: CoreStage;
}

export interface LintFlags extends SourceFlags, ReportOptions {
  readonly denyWarnings?: boolean;
}

export interface SimFlags extends SourceFlags {
  readonly cycles: number;
  readonly seed: number;
}

function sourceOptions({ include = [], extension, clashVersion, top, limitFactor }: SourceFlags): SourceOptions {
  const searchPaths = include.flatMap((paths) => paths.split(delimiter));
  return { searchPaths, extensions: extension, clashVersion, top, limitFactor };
}

export async function runBuild(file: string, flags: BuildFlags, terminal: Terminal): Promise<number> {
  const { output, dumpCore, format } = flags;
  if (dumpCore && format === "json") throw new UsageError("--dump-core and --format json both need standard output");
  const chosen = LANGUAGES.filter((language) => flags[language]);
  const languages = chosen.length > 0 ? chosen : undefined;
  const outcome = await build(file, { ...sourceOptions(flags), languages, outputDirectory: output, dumpCore });
  if (outcome.core !== undefined) terminal.out(outcome.core);
  reportOutcome(outcome, flags, terminal);
  if (!outcome.succeeded) return ExitStatus.faultyDesign;
  if (!dumpCore && format !== "json") {
    terminal.out(outcome.files.map(({ path }) => `wrote ${printable(join(output, path))}\n`).join(""));
  }
  return ExitStatus.fine;
}

export async function runLint(paths: readonly string[], flags: LintFlags, terminal: Terminal): Promise<number> {
  const outcome = await lint(paths, sourceOptions(flags));
  reportOutcome(outcome, flags, terminal);
  const isDenied = flags.denyWarnings && outcome.diagnostics.length > 0;
  return outcome.succeeded && !isDenied ? ExitStatus.fine : ExitStatus.faultyDesign;
}

export async function runSim(file: string, flags: SimFlags, terminal: Terminal): Promise<number> {
  const outcome = await elaborate(file, sourceOptions(flags));
  reportOutcome(outcome, {}, terminal);
  if (!outcome.succeeded) return ExitStatus.faultyDesign;
  const { MissingProgram, SimulationFailed, simulate } = await import("../sim/simulate.ts");
  try {
    for (const design of outcome.designs) {
      if (outcome.designs.length > 1) terminal.out(`${printable(design.folder)}\n`);
      terminal.out(await simulate(design, { cycles: flags.cycles, seed: flags.seed }));
    }
    return ExitStatus.fine;
  } catch (thrown) {
    if (thrown instanceof Refusal && thrown.diagnostic) {
      reportOutcome({ ...outcome, diagnostics: [thrown.diagnostic] }, {}, terminal);
      return ExitStatus.faultyDesign;
    }
    if (!(thrown instanceof MissingProgram || thrown instanceof SimulationFailed)) throw thrown;
    terminal.err(`error: ${printable(thrown.message)}\n`);
    return thrown instanceof MissingProgram ? ExitStatus.usage : ExitStatus.faultyDesign;
  }
}
