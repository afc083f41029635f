// The grammar of the command line, and its help.
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { CORE_STAGES } from "../driver/api.ts";
import { fromClash, isClashCommandLine } from "./clash-flags.ts";
import { addBuild, DUMP_CORE_FLAG } from "./commands/build.ts";
import { addEval, addRepl } from "./commands/eval.ts";
import { addInit } from "./commands/init.ts";
import { addLint } from "./commands/lint.ts";
import { addSim } from "./commands/sim.ts";
import { addSynth } from "./commands/synth.ts";
import { addVerify } from "./commands/verify.ts";
import { explain } from "./explain.ts";
import type { Invocation } from "./options.ts";
import { ExitStatus, type Terminal } from "./terminal.ts";

export const STACK_TRACE_FLAG = "--stack-trace";

const COMMANDS: ReadonlyMap<string, (program: Command, invocation: Invocation) => void> = new Map([
  ["build", addBuild],
  ["lint", addLint],
  ["sim", addSim],
  ["verify", addVerify],
  ["synth", addSynth],
  ["eval", addEval],
  ["repl", addRepl],
  ["init", addInit],
]);

const EPILOGUE = `
Examples:
  tsclash build Blinker.hs --verilog --vhdl -o hdl
  tsclash lint src --deny-warnings
  tsclash sim Blinker.hs --cycles 40 --vcd blinker.vcd
  tsclash --verilog Blinker.hs -isrc -fclash-hdldir out   (as Clash takes it)

Exit status: 0 fine, 1 a fault in the design, 2 wrong usage or a missing
program, 3 a bug in tsclash.`;

/** Gives the exit status of the command that the arguments name. */
export async function runProgram(args: readonly string[], terminal: Terminal): Promise<number> {
  const invocation: Invocation = { terminal, status: ExitStatus.fine };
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

  // To describe the other commands would cost a small build 3 ms.
  const named = COMMANDS.get(args[0] ?? "");
  for (const add of named ? [named] : COMMANDS.values()) add(program, invocation);
  const ours = isClashCommandLine(args, [...COMMANDS.keys()]) ? fromClash(args) : [args];
  try {
    for (const line of ours) {
      // A pass is given only after `=`, so that the flag never takes the file's name for one.
      const explicit = line.map((arg) => (arg === DUMP_CORE_FLAG ? `${arg}=${CORE_STAGES.at(-1)}` : arg));
      if (invocation.status === ExitStatus.fine) await program.parseAsync(explicit, { from: "user" });
    }
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) throw thrown;
    return thrown.exitCode === 0 ? ExitStatus.fine : ExitStatus.usage;
  }
  return invocation.status;
}
