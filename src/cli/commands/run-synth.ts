// What `synth` does. It is loaded only then.
import { UsageError } from "../../driver/api.ts";
import { elaborate } from "../../driver/driver.ts";
import { soleDesign } from "../../driver/simulation.ts";
import { isBench } from "../../sim/simulate.ts";
import { Refusal } from "../../support/diagnostic.ts";
import { printable } from "../../support/render.ts";
import { drawSchematic } from "../../synth/schematic.ts";
import { synthesise, type Target } from "../../synth/synthesise.ts";
import { formatUsage } from "../../synth/usage.ts";
import { YosysFailed } from "../../synth/yosys.ts";
import { type SourceFlags, sourceOptions } from "../options.ts";
import { reportOutcome } from "../report.ts";
import { requireDistinct, STANDARD_OUTPUT, saveFile } from "../save.ts";
import { ExitStatus, type Terminal } from "../terminal.ts";

export interface SynthFlags extends SourceFlags {
  readonly target: Target;
  readonly schematic?: string;
  readonly timeLimit?: number;
}

export async function runSynth(file: string, flags: SynthFlags, terminal: Terminal): Promise<number> {
  const { target, schematic, timeLimit: timeLimitSeconds } = flags;
  requireDistinct([file, schematic]);
  terminal.progress(`compiling ${file}`);
  const outcome = await elaborate(file, sourceOptions(flags));
  reportOutcome(outcome, {}, terminal);
  if (!outcome.succeeded) return ExitStatus.faultyDesign;
  const circuits = outcome.designs.filter((design) => !isBench(design));
  if (circuits.length === 0) throw new UsageError("a test bench cannot be synthesised. Name a circuit with --top");
  const design = soleDesign(circuits);
  try {
    terminal.progress(`synthesising for ${target}`);
    const usage = printable(formatUsage(await synthesise(design, { target, timeLimitSeconds })));
    terminal[schematic === STANDARD_OUTPUT ? "err" : "out"](usage);
    if (schematic !== undefined) {
      terminal.progress("drawing the schematic");
      saveFile(schematic, await drawSchematic(design, { timeLimitSeconds }), terminal);
    }
    return ExitStatus.fine;
  } catch (thrown) {
    const diagnostic = thrown instanceof Refusal ? thrown.diagnostic : undefined;
    if (diagnostic) reportOutcome({ ...outcome, diagnostics: [diagnostic] }, {}, terminal);
    else if (thrown instanceof YosysFailed) terminal.err(`error: ${printable(thrown.message)}\n`);
    else throw thrown;
    return ExitStatus.faultyDesign;
  }
}
