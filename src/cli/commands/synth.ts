import { type Command, Option } from "commander";
import type { Target } from "../../synth/synthesise.ts";
import { addSourceOptions, type Invocation, timeLimitOption } from "../options.ts";
import type { SynthFlags } from "./run-synth.ts";

const TARGET_NAMES: readonly Target[] = ["ice40", "ecp5", "xilinx", "generic"];

export function addSynth(program: Command, invocation: Invocation): void {
  const command = program
    .command("synth")
    .description("count the LUTs, flip-flops, RAMs and DSPs that a design needs, with Yosys")
    .argument("<file>", "the module that has the top entity")
    .addOption(new Option("--target <family>", "the FPGA family").choices(TARGET_NAMES).default("ice40"))
    .option("--schematic <file.svg>", "draw the circuit too")
    .addOption(timeLimitOption("each run of Yosys"))
    .action(async (file: string, flags: SynthFlags) => {
      const { runSynth } = await import("./run-synth.ts");
      invocation.status = await runSynth(file, flags, invocation.terminal);
    });
  addSourceOptions(command);
}
