import { join } from "node:path";
import { type Command, Option } from "commander";
import { CORE_STAGES, type CoreStage, type Language, UsageError } from "../../driver/api.ts";
import { build } from "../../driver/driver.ts";
import { printable } from "../../support/render.ts";
import { addReportOptions, addSourceOptions, type Invocation, type SourceFlags, sourceOptions } from "../options.ts";
import { type ReportOptions, reportOutcome } from "../report.ts";
import { ExitStatus, type Terminal } from "../terminal.ts";

export const LANGUAGES: readonly Language[] = ["verilog", "vhdl", "systemverilog"];
export const DUMP_CORE_FLAG = "--dump-core";

interface BuildFlags extends SourceFlags, ReportOptions, Partial<Record<Language, boolean>> {
  readonly output: string;
  readonly dumpCore?: CoreStage;
}

export function addBuild(program: Command, invocation: Invocation): void {
  const dumpCore = new Option(`${DUMP_CORE_FLAG} [=pass]`, "print the Core after a pass, by default the last");
  const command = program
    .command("build")
    .description("compile a design to HDL")
    .argument("<file>", "the module that has the top entity")
    .option("--verilog", "write Verilog-2001 (the default)")
    .option("--vhdl", "write VHDL-93")
    .option("--systemverilog", "write SystemVerilog")
    .option("-o, --output <dir>", "gets a folder <Module>.<binder> for each top entity", "hdl")
    .addOption(dumpCore.choices(CORE_STAGES))
    .action(async (file: string, flags: BuildFlags) => {
      invocation.status = await runBuild(file, flags, invocation.terminal);
    });
  addReportOptions(addSourceOptions(command));
}

async function runBuild(file: string, flags: BuildFlags, terminal: Terminal): Promise<number> {
  const { output, dumpCore, format } = flags;
  if (dumpCore && format === "json") throw new UsageError("--dump-core and --format json both need standard output");
  const chosen = LANGUAGES.filter((language) => flags[language]);
  const languages = chosen.length > 0 ? chosen : undefined;
  terminal.progress(`compiling ${file}`);
  const outcome = await build(file, { ...sourceOptions(flags), languages, outputDirectory: output, dumpCore });
  if (outcome.core !== undefined) terminal.out(outcome.core);
  reportOutcome(outcome, flags, terminal);
  if (!outcome.succeeded) return ExitStatus.faultyDesign;
  if (!dumpCore && format !== "json") {
    terminal.out(outcome.files.map(({ path }) => `wrote ${printable(join(output, path))}\n`).join(""));
  }
  return ExitStatus.fine;
}
