import { type Command, Option } from "commander";
import { DEFAULT_TIME_LIMIT_SECONDS, ENGINES } from "../../sim/engine.ts";
import { addSourceOptions, type Invocation, timeLimitOption, wholeNumber } from "../options.ts";
import type { SimFlags } from "./run-sim.ts";

const MAX_CYCLES = 1_000_000;
const MAX_SEED = 2 ** 32 - 1;

export function addSim(program: Command, invocation: Invocation): void {
  const command = program
    .command("sim")
    .description("run a design's test bench, or else print its ports by cycle")
    .argument("<file>", "the module that has the top entity")
    .option("--input <file.csv>", "the inputs: a column for each port, a row for each cycle")
    .option("--cycles <n>", "how many cycles to run (default: 20, or the rows of --input)", wholeNumber(1, MAX_CYCLES))
    .addOption(new Option("--seed <n>", "chooses random inputs").argParser(wholeNumber(0, MAX_SEED)).conflicts("input"))
    .addOption(new Option("--vhdl", "run the VHDL in GHDL").conflicts("engine"))
    .addOption(new Option("--engine <name>", "the simulator (default: an installed one)").choices(ENGINES))
    .addOption(timeLimitOption("the simulator").default(DEFAULT_TIME_LIMIT_SECONDS))
    .option("--csv <file>", "write the table for a spreadsheet")
    .option("--vcd <file>", "write a waveform for GTKWave or Surfer")
    .option("--svg <file>", "write a timing diagram")
    .action(async (file: string, flags: SimFlags) => {
      const { runSim } = await import("./run-sim.ts");
      invocation.status = await runSim(file, flags, invocation.terminal);
    });
  addSourceOptions(command);
}
