// What `verify` does. It is loaded only then, so that other commands start without the simulators.
import { type ElaborationOutcome, UsageError } from "../../driver/api.ts";
import { elaborate, predict } from "../../driver/driver.ts";
import { readText } from "../../driver/files.ts";
import { soleDesign } from "../../driver/simulation.ts";
import type { EngineName } from "../../sim/engine.ts";
import { chooseEngine } from "../../sim/engines.ts";
import { MissingProgram, SimulationFailed } from "../../sim/faults.ts";
import { Refusal } from "../../support/diagnostic.ts";
import { printable } from "../../support/render.ts";
import { proveEquivalent } from "../../synth/equivalence.ts";
import { YosysFailed } from "../../synth/yosys.ts";
import { compare } from "../../verify/compare.ts";
import type { Expectation, Prediction } from "../../verify/predict.ts";
import { describeAgreement, describeMismatch } from "../../verify/report.ts";
import { type SourceFlags, sourceOptions } from "../options.ts";
import { reportOutcome } from "../report.ts";
import { ExitStatus, type Terminal } from "../terminal.ts";

export interface VerifyFlags extends SourceFlags {
  readonly cycles?: number;
  readonly seed?: number;
  readonly vhdl?: boolean;
  readonly engine?: EngineName;
  readonly against?: readonly string[];
  readonly timeLimit: number;
}

const DEFAULT_CYCLES = 1000;
const DEFAULT_PROVED_CYCLES = 10;
const DEFAULT_SEED = 1;
const MAX_EXHAUSTIVE = 4096;

export async function runVerify(file: string, flags: VerifyFlags, terminal: Terminal): Promise<number> {
  const { cycles = DEFAULT_CYCLES, seed = DEFAULT_SEED, against } = flags;
  terminal.progress(`compiling ${file}`);
  const inputs = { cycles, seed, maxExhaustive: Math.max(cycles, MAX_EXHAUSTIVE) };
  const outcome = await (against ? elaborate(file, sourceOptions(flags)) : predict(file, sourceOptions(flags), inputs));
  reportOutcome(outcome, {}, terminal);
  try {
    const agrees =
      outcome.succeeded &&
      ("predictions" in outcome
        ? await checkAll(outcome.predictions, flags, terminal)
        : await prove(outcome, flags, terminal));
    return agrees ? ExitStatus.fine : ExitStatus.faultyDesign;
  } catch (thrown) {
    if (thrown instanceof MissingProgram) throw new UsageError(thrown.message);
    const isFailure = thrown instanceof SimulationFailed || thrown instanceof YosysFailed;
    const diagnostic = thrown instanceof Refusal ? thrown.diagnostic : undefined;
    if (isFailure) terminal.err(`error: ${printable(thrown.message)}\n`);
    else if (diagnostic) reportOutcome({ ...outcome, diagnostics: [diagnostic] }, {}, terminal);
    else throw thrown;
    return ExitStatus.faultyDesign;
  }
}

async function checkAll(predictions: readonly Prediction[], flags: VerifyFlags, terminal: Terminal): Promise<boolean> {
  const verdicts: boolean[] = [];
  for (const prediction of predictions) {
    if (prediction.tag === "expectation") verdicts.push(await check(prediction, flags, terminal));
    else terminal.err(printable(`note: ${prediction.design.folder} cannot be verified: ${prediction.reason}\n`));
  }
  if (verdicts.length === 0) terminal.err("error: there is no top entity that can be verified\n");
  return verdicts.length > 0 && verdicts.every(Boolean);
}

async function check(expectation: Expectation, flags: VerifyFlags, terminal: Terminal): Promise<boolean> {
  const { design, isExhaustive } = expectation;
  const engine = flags.engine ?? chooseEngine(flags.vhdl ? "vhdl" : "verilog");
  if (engine === "builtin" && !flags.engine) {
    terminal.err("note: no simulator is installed, so this checks the netlist and not the HDL that is printed of it\n");
  }
  terminal.progress(`simulating ${design.folder}`);
  const comparison = await compare(expectation, { engine, timeLimitSeconds: flags.timeLimit });
  const { mismatch, definedBits } = comparison;
  if (mismatch) {
    const replay = `--seed ${flags.seed ?? DEFAULT_SEED} --cycles ${mismatch.cycle + 1} --engine ${engine}`;
    const lines = describeMismatch(expectation, mismatch);
    if (!isExhaustive) lines.push(`  to replay it, run \`tsclash verify\` with ${replay}`);
    terminal.err(printable(`error: ${lines.join("\n")}\n`));
  } else if (definedBits === 0) {
    terminal.err(printable(`error: the source of ${design.folder} defines no output bit, so nothing was compared\n`));
  } else terminal.out(`${printable(describeAgreement(expectation, comparison))}\n`);
  return !mismatch && definedBits > 0;
}

async function prove({ designs }: ElaborationOutcome, flags: VerifyFlags, terminal: Terminal): Promise<boolean> {
  const others = (flags.against ?? []).map((name) => ({ name, text: readText(name) }));
  terminal.progress("proving with Yosys");
  const settings = { cycles: flags.cycles ?? DEFAULT_PROVED_CYCLES, timeLimitSeconds: flags.timeLimit };
  const { equivalent, report } = await proveEquivalent(soleDesign(designs), others, settings);
  terminal.out(printable(`${report.trimEnd()}\n`));
  return equivalent;
}
