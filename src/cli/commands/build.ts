import { join } from "node:path";
import { type Command, Option } from "commander";
import { CORE_STAGES, type CoreStage, type Language, type Outcome, UsageError } from "../../driver/api.ts";
import { build, rebuilder } from "../../driver/driver.ts";
import { printable } from "../../support/render.ts";
import {
  addReportOptions,
  addSourceOptions,
  type Invocation,
  type SourceFlags,
  sourceOptions,
  wholeNumber,
} from "../options.ts";
import { type ReportOptions, reportOutcome } from "../report.ts";
import { ExitStatus, type Terminal } from "../terminal.ts";

export const LANGUAGES: readonly Language[] = ["verilog", "vhdl", "systemverilog"];
export const DUMP_CORE_FLAG = "--dump-core";

interface BuildFlags extends SourceFlags, ReportOptions, Partial<Record<Language, boolean>> {
  readonly output: string;
  readonly depfile?: string;
  readonly watch?: boolean;
  readonly dumpCore?: CoreStage;
  readonly componentPrefix?: string;
  readonly forceUndefined?: 0 | 1;
  readonly escapedIdentifiers: boolean;
  readonly lowerCaseIdentifiers?: boolean;
}

export function addBuild(program: Command, invocation: Invocation): void {
  const dumpCore = new Option(`${DUMP_CORE_FLAG} [=pass]`, "print the Core after a pass, by default the last");
  const command = program
    .command("build")
    .description("compile a design to HDL")
    .argument("[file]", "a file, or a module's name; by default, every top entity of the package")
    .option("--verilog", "write Verilog-2001 (the default)")
    .option("--vhdl", "write VHDL-93")
    .option("--systemverilog", "write SystemVerilog")
    .option("-o, --output <dir>", "gets a folder <Module>.<binder> for each top entity", "hdl")
    .option("--depfile <file>", "write the inputs of the build, for Make or Ninja")
    .option("--watch", "stay, and build again when an input changes")
    .option("--component-prefix <text>", "put this ahead of the name of every component")
    .option("--force-undefined <bit>", "write 0 or 1 for every undefined bit", wholeNumber(0, 1))
    .option("--no-escaped-identifiers", "change a name that would need escaping")
    .option("--lower-case-identifiers", "write names in lower case")
    .addOption(dumpCore.choices(CORE_STAGES))
    .action(async (file: string | undefined, flags: BuildFlags) => {
      if (flags.watch) return watchBuild(file, flags, invocation.terminal);
      const { succeeded } = await runBuild(build, file, flags, invocation.terminal);
      invocation.status = succeeded ? ExitStatus.fine : ExitStatus.faultyDesign;
    });
  addReportOptions(addSourceOptions(command));
}

/** Ends only with the process. */
async function watchBuild(file: string | undefined, flags: BuildFlags, terminal: Terminal): Promise<void> {
  const { watch } = await import("../../driver/watch.ts");
  const warmBuild = rebuilder();
  let watched: readonly string[] = [];
  const rebuild = async (): Promise<readonly string[]> => {
    const start = Date.now();
    try {
      const { succeeded, inputs, absent } = await runBuild(warmBuild, file, flags, terminal);
      // A failed build may stop before it has read all that it needs.
      watched = [...new Set([...inputs, ...absent, ...(succeeded ? [] : watched)])];
      terminal.err(`${succeeded ? "built" : "failed"} in ${Date.now() - start} ms; waiting for changes\n`);
    } catch (thrown) {
      // An editor may remove a file for a moment as it saves it.
      if (!(thrown instanceof UsageError) || watched.length === 0) throw thrown;
      terminal.err(`error: ${printable(thrown.message)}\n`);
    }
    return watched;
  };
  await watch(rebuild, new AbortController().signal);
}

async function runBuild(
  compile: typeof build,
  file: string | undefined,
  flags: BuildFlags,
  terminal: Terminal,
): Promise<Outcome> {
  const { output, dumpCore, format, componentPrefix, forceUndefined, escapedIdentifiers, lowerCaseIdentifiers } = flags;
  const hdl = { componentPrefix, forceUndefined, escapedIdentifiers, lowerCaseIdentifiers };
  if (dumpCore && format === "json") throw new UsageError("--dump-core and --format json both need standard output");
  const chosen = LANGUAGES.filter((language) => flags[language]);
  const languages = chosen.length > 0 ? chosen : undefined;
  terminal.progress(`compiling ${file ?? "the package"}`);
  const outcome = await compile(file, {
    ...sourceOptions(flags),
    ...hdl,
    languages,
    outputDirectory: output,
    depfile: flags.depfile,
    dumpCore,
  });
  if (outcome.core !== undefined) terminal.out(outcome.core);
  reportOutcome(outcome, flags, terminal);
  if (outcome.succeeded && !dumpCore && format !== "json") {
    terminal.out(outcome.files.map(({ path }) => `wrote ${printable(join(output, path))}\n`).join(""));
  }
  return outcome;
}
