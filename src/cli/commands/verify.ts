import { type Command, Option } from "commander";
import { DEFAULT_TIME_LIMIT_SECONDS, ENGINES } from "../../sim/engine.ts";
import { addSourceOptions, type Invocation, timeLimitOption, wholeNumber } from "../options.ts";
import type { VerifyFlags } from "./run-verify.ts";

const MAX_CYCLES = 1_000_000;
const MAX_SEED = 2 ** 32 - 1;

export function addVerify(program: Command, invocation: Invocation): void {
  const against = new Option("--against <file.v...>", "prove the design equivalent to this Verilog instead");
  const command = program
    .command("verify")
    .description("check that the generated hardware does what the source says")
    .argument("<file>", "the module that has the top entity")
    .option("--cycles <n>", "how many to compare (default: 1000, or 10 with --against)", wholeNumber(1, MAX_CYCLES))
    .option("--seed <n>", "chooses the inputs (default: 1)", wholeNumber(0, MAX_SEED))
    .addOption(new Option("--vhdl", "run the VHDL in GHDL").conflicts("engine"))
    .addOption(new Option("--engine <name>", "the simulator (default: an installed one)").choices(ENGINES))
    .addOption(against.conflicts(["seed", "vhdl", "engine"]))
    .addOption(timeLimitOption("the simulator or the proof").default(DEFAULT_TIME_LIMIT_SECONDS))
    .action(async (file: string, flags: VerifyFlags) => {
      const { runVerify } = await import("./run-verify.ts");
      invocation.status = await runVerify(file, flags, invocation.terminal);
    });
  addSourceOptions(command);
}
