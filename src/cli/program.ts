// The grammar of the command line, and its help.
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { version } from "../../package.json";
import { CLASH_VERSIONS, CORE_STAGES } from "../driver/api.ts";
import { type BuildFlags, type LintFlags, runBuild, runLint, runSim, type SimFlags } from "./commands.ts";
import { explain } from "./explain.ts";
import { FORMATS } from "./report.ts";
import { ExitStatus, type Terminal } from "./terminal.ts";

export const STACK_TRACE_FLAG = "--stack-trace";
const DUMP_CORE_FLAG = "--dump-core";
const MAX_CYCLES = 1_000_000;
const MAX_LIMIT_FACTOR = 1_000_000;
const MAX_SEED = 2 ** 32 - 1;

const EPILOGUE = `
Examples:
  tsclash build Blinker.hs --verilog --vhdl -o hdl
  tsclash lint src --deny-warnings
  tsclash sim Blinker.hs --cycles 40

Exit status: 0 fine, 1 a fault in the design, 2 wrong usage or a missing
program, 3 a bug in tsclash.`;

/** Gives the exit status of the command that the arguments name. */
export async function runProgram(args: readonly string[], terminal: Terminal): Promise<number> {
  let status: number = ExitStatus.fine;
  const program = new Command("tsclash")
    .description("Compiles Clash designs to Verilog, VHDL and SystemVerilog, without GHC.")
    .version(`tsclash ${version}`, "-V, --version", "print the version")
    .option("--explain <code>", "print the manual's entry for a diagnostic code")
    .option(STACK_TRACE_FLAG, "show where in tsclash a crash happened")
    .addHelpText("after", EPILOGUE)
    .configureOutput({ writeOut: (text) => terminal.out(text), writeErr: (text) => terminal.err(text) })
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError("Run `tsclash --help` for the commands and options.")
    .exitOverride()
    .on("option:explain", (code: string) => {
      terminal.out(explain(code));
      throw new CommanderError(ExitStatus.fine, "tsclash.explained", code);
    });

  const build = program
    .command("build")
    .description("compile a design to HDL")
    .argument("<file>", "the module that has the top entity")
    .option("--verilog", "write Verilog-2001 (the default)")
    .option("--vhdl", "write VHDL-93")
    .option("--systemverilog", "write SystemVerilog")
    .option("-o, --output <dir>", "gets a folder <Module>.<binder> for each top entity", "hdl")
    .addOption(
      new Option(`${DUMP_CORE_FLAG} [=pass]`, "print the Core after a pass, by default the last").choices(CORE_STAGES),
    )
    .action(async (file: string, flags: BuildFlags) => {
      status = await runBuild(file, flags, terminal);
    });

  const lint = program
    .command("lint")
    .description("run every check, and write no files")
    .argument("<paths...>", ".hs, .lhs and .core files, or folders of them")
    .option("--deny-warnings", "fail on warnings too")
    .action(async (paths: string[], flags: LintFlags) => {
      status = await runLint(paths, flags, terminal);
    });

  const sim = program
    .command("sim")
    .description("run the generated Verilog in Icarus under seeded inputs, and print the ports by cycle")
    .argument("<file>", "the module that has the top entity")
    .option("--cycles <n>", "how many cycles to run", wholeNumber(1, MAX_CYCLES), 20)
    .option("--seed <n>", "chooses the inputs", wholeNumber(0, MAX_SEED), 1)
    .action(async (file: string, flags: SimFlags) => {
      status = await runSim(file, flags, terminal);
    });

  for (const command of [build, lint, sim]) addSourceOptions(command);
  for (const command of [build, lint]) addReportOptions(command);
  // A pass is given only after `=`, so that the flag never takes the file's name for one.
  const explicit = args.map((arg) => (arg === DUMP_CORE_FLAG ? `${arg}=${CORE_STAGES.at(-1)}` : arg));
  try {
    await program.parseAsync(explicit, { from: "user" });
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) throw thrown;
    return thrown.exitCode === 0 ? ExitStatus.fine : ExitStatus.usage;
  }
  return status;
}

function addSourceOptions(command: Command): void {
  const append = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
  command
    .option("--top <name>", "compile this binder in place of topEntity")
    .option("-i, --include <dir>", "search here too for imports and included files", append)
    .option("-X, --extension <name>", "turn a language extension on, or off with No", append)
    .option("--limit-factor <n>", "multiply the limits on recursion and size", wholeNumber(1, MAX_LIMIT_FACTOR))
    .option("--clash-version <level>", `the Clash release whose library to use: ${CLASH_VERSIONS.join(", ")}`);
}

function addReportOptions(command: Command): void {
  command
    .addOption(new Option("--format <format>", "how to print diagnostics").choices(FORMATS).default("text"))
    .option("--stats", "print the time of each pass and the count of each rule");
}

function wholeNumber(least: number, greatest: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && least <= Number(text) && Number(text) <= greatest) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${greatest}.`);
  };
}
