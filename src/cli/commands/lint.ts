import type { Command } from "commander";
import { lint } from "../../driver/driver.ts";
import { addReportOptions, addSourceOptions, type Invocation, type SourceFlags, sourceOptions } from "../options.ts";
import { type ReportOptions, reportOutcome } from "../report.ts";
import { ExitStatus } from "../terminal.ts";

interface LintFlags extends SourceFlags, ReportOptions {
  readonly denyWarnings?: boolean;
}

export function addLint(program: Command, invocation: Invocation): void {
  const command = program
    .command("lint")
    .description("run every check, and write no files")
    .argument("[paths...]", ".hs, .lhs and .core files, or folders of them; by default, the package")
    .option("--deny-warnings", "fail on warnings too")
    .action(async (paths: string[], flags: LintFlags) => {
      invocation.terminal.progress(`checking ${paths.join(" ") || "the package"}`);
      const outcome = await lint(paths, sourceOptions(flags));
      reportOutcome(outcome, flags, invocation.terminal);
      const isDenied = flags.denyWarnings && outcome.diagnostics.length > 0;
      invocation.status = outcome.succeeded && !isDenied ? ExitStatus.fine : ExitStatus.faultyDesign;
    });
  addReportOptions(addSourceOptions(command));
}
