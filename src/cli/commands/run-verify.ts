// What `verify` does. It is loaded only then, so that other commands start without the simulators.
import { UsageError } from "../../driver/api.ts";
import { elaborate, predict } from "../../driver/driver.ts";
import { readText } from "../../driver/files.ts";
import type { EngineName } from "../../sim/engine.ts";
import { chooseEngine } from "../../sim/engines.ts";
import { MissingProgram, SimulationFailed } from "../../sim/faults.ts";
import { Refusal } from "../../support/diagnostic.ts";
import { printable } from "../../support/render.ts";
import { compare } from "../../verify/compare.ts";
import type { Expectation } from "../../verify/predict.ts";
import { describeAgreement, describeMismatch } from "../../verify/report.ts";
import { type SourceFlags, sourceOptions } from "../options.ts";
import { reportOutcome } from "../report.ts";
import { ExitStatus, type Terminal } from "../terminal.ts";

export interface VerifyFlags extends SourceFlags {
  readonly cycles?: number;
  readonly seed?: number;
  readonly vhdl?: boolean;
  readonly engine?: EngineName;
  readonly against?: string;
  readonly timeLimit: number;
}

const DEFAULT_CYCLES = 1000;
const DEFAULT_PROVED_CYCLES = 10;
const DEFAULT_SEED = 1;
const MAX_EXHAUSTIVE = 4096;

export async function runVerify(file: string, flags: VerifyFlags, terminal: Terminal): Promise<number> {
  if (flags.against !== undefined) return prove(file, flags.against, flags, terminal);
  const { cycles = DEFAULT_CYCLES, seed = DEFAULT_SEED } = flags;
  terminal.progress(`compiling and evaluating ${file}`);
  const maxExhaustive = Math.max(cycles, MAX_EXHAUSTIVE);
  const outcome = await predict(file, sourceOptions(flags), { cycles, seed, maxExhaustive });
  reportOutcome(outcome, {}, terminal);
  if (!outcome.succeeded) return ExitStatus.faultyDesign;
  const verdicts: boolean[] = [];
  try {
    for (const prediction of outcome.predictions) {
      if (prediction.tag === "expectation") verdicts.push(await check(prediction, flags, terminal));
      else terminal.err(printable(`note: ${prediction.design.folder} cannot be verified: ${prediction.reason}\n`));
    }
  } catch (thrown) {
    if (thrown instanceof MissingProgram) throw new UsageError(thrown.message);
    if (thrown instanceof SimulationFailed) terminal.err(`error: ${printable(thrown.message)}\n`);
    else if (thrown instanceof Refusal && thrown.diagnostic) {
      reportOutcome({ ...outcome, diagnostics: [thrown.diagnostic] }, {}, terminal);
    } else throw thrown;
    return ExitStatus.faultyDesign;
  }
  if (verdicts.length === 0) terminal.err("error: there is no top entity that can be verified\n");
  return verdicts.length > 0 && verdicts.every(Boolean) ? ExitStatus.fine : ExitStatus.faultyDesign;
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

async function prove(file: string, other: string, flags: VerifyFlags, terminal: Terminal): Promise<number> {
  const text = readText(other);
  terminal.progress(`compiling ${file}`);
  const outcome = await elaborate(file, sourceOptions(flags));
  reportOutcome(outcome, {}, terminal);
  if (!outcome.succeeded) return ExitStatus.faultyDesign;
  const [design, rival] = outcome.designs.filter(({ top }) => top.inputs.length > 0 || outcome.designs.length === 1);
  if (!design || rival) throw new UsageError(`${file} has several top entities: choose one with --top`);
  const { proveEquivalent } = await import("../../synth/equivalence.ts");
  terminal.progress("proving with Yosys");
  const settings = { cycles: flags.cycles ?? DEFAULT_PROVED_CYCLES, timeLimitSeconds: flags.timeLimit };
  const { equivalent, report } = await proveEquivalent(design, { name: other, text }, settings);
  terminal.out(printable(`${report.trimEnd()}\n`));
  return equivalent ? ExitStatus.fine : ExitStatus.faultyDesign;
}
