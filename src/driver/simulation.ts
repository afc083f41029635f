// A design's file to its simulation. The simulators are loaded only here.
import type { Design } from "../netlist/netlist.ts";
import type { EngineName } from "../sim/engine.ts";
import { chooseEngine, type EngineOptions, runBench } from "../sim/engines.ts";
import { BadInput, MissingProgram } from "../sim/faults.ts";
import { type GivenInputs, type InputRecord, inputsFromCsv, inputsFromRecords } from "../sim/inputs.ts";
import { type Signal, signalsOf } from "../sim/signals.ts";
import { isBench, type Simulation, simulate as simulateCycles } from "../sim/simulate.ts";
import { Refusal } from "../support/diagnostic.ts";
import { ownName } from "../support/names.ts";
import { type Outcome, type SourceOptions, UsageError } from "./api.ts";
import { elaborate } from "./driver.ts";
import { readText } from "./files.ts";

export interface SimulateOptions extends SourceOptions {
  /** A record for each cycle, from the names of ports to values such as `3`, `true` or `"Just (Add 1)"`. */
  readonly inputs?: readonly InputRecord[];
  /** As many as `inputs` has, or else 20. */
  readonly cycles?: number;
  /** Chooses the inputs where none are given. */
  readonly seed?: number;
  /** The built-in one, unless given. */
  readonly engine?: EngineName;
  readonly timeLimitSeconds?: number;
}

export interface SimulationOutcome extends Outcome {
  /** For each cycle, the values of the data ports by name, as `tsclash sim` shows them. Empty unless all went well. */
  readonly cycles: readonly Readonly<Record<string, string>>[];
}

export interface SessionOptions extends SimulateOptions {
  readonly inputFile?: string;
  /** Without an engine, the simulator of this language is used if it is installed. */
  readonly language: "verilog" | "vhdl";
  /** Whether to run the design's test benches, if it has any. */
  readonly prefersBenches: boolean;
  readonly wantsWaveform?: boolean;
  readonly onStart?: (engine: EngineName) => void;
}

export interface Session extends Outcome {
  readonly benches?: readonly {
    readonly name: string;
    readonly passed: boolean;
    readonly printed: readonly string[];
  }[];
  readonly simulation?: Simulation;
  readonly remarks?: readonly string[];
}

const DEFAULT_CYCLES = 20;
const DEFAULT_SEED = 1;

/** Runs a file's top entity. Throws a `UsageError` for inputs that do not fit it, and an `Error` if a simulator fails. */
export async function simulate(file: string, options: SimulateOptions = {}): Promise<SimulationOutcome> {
  const settings = {
    ...options,
    engine: options.engine ?? "builtin",
    language: "verilog",
    prefersBenches: false,
  } as const;
  const { simulation, benches, remarks, ...outcome } = await runSession(file, settings);
  const { cycles = 0, columns = [] } = simulation?.table ?? {};
  const recordOf = (cycle: number): Record<string, string> =>
    Object.fromEntries(columns.map(({ signal, cells }) => [signal.name, cells[cycle] ?? ""]));
  return { ...outcome, cycles: Array.from({ length: cycles }, (_, cycle) => recordOf(cycle)) };
}

export async function runSession(file: string, options: SessionOptions): Promise<Session> {
  const { onStart, ...plain } = options;
  const { designs, ...outcome } = await elaborate(file, plain);
  if (!outcome.succeeded) return outcome;
  const engine = options.engine ?? chooseEngine(options.language);
  const settings: EngineOptions = { engine, timeLimitSeconds: options.timeLimitSeconds };
  const [benches, others] = [designs.filter(isBench), designs.filter((design) => !isBench(design))];
  try {
    if (benches.length > 0 && (options.prefersBenches || others.length === 0)) {
      if (options.wantsWaveform) throw new UsageError("a test bench gives a verdict, and no waveform");
      onStart?.(engine);
      const verdicts = [];
      for (const bench of benches) verdicts.push({ name: bench.folder, ...(await runBench(bench, settings)) });
      return { ...outcome, benches: verdicts };
    }
    const design = soleDesign(others);
    const signals = signalsOf(design);
    const given = givenInputs(options, signals);
    const { cycles = given?.cycles ?? DEFAULT_CYCLES, seed = DEFAULT_SEED, wantsWaveform } = options;
    if (!Number.isInteger(cycles) || cycles < 1)
      throw new UsageError("the number of cycles must be a whole number above 0");
    if (!Number.isInteger(seed)) throw new UsageError("the seed must be a whole number");
    onStart?.(engine);
    const simulation = await simulateCycles(design, signals, { ...settings, cycles, seed, given, wantsWaveform });
    return { ...outcome, simulation, remarks: given?.remarks };
  } catch (thrown) {
    if (thrown instanceof BadInput || thrown instanceof MissingProgram) throw new UsageError(thrown.message);
    if (!(thrown instanceof Refusal && thrown.diagnostic)) throw thrown;
    return { ...outcome, succeeded: false, diagnostics: [...outcome.diagnostics, thrown.diagnostic] };
  }
}

/** `topEntity`, or else the only one. */
export function soleDesign(designs: readonly Design[]): Design {
  const sole = designs.length === 1 ? designs[0] : designs.find(({ folder }) => ownName(folder) === "topEntity");
  const names = designs.map(({ folder }) => ownName(folder)).join(", ");
  if (!sole) throw new UsageError(`the design has several top entities. Choose one with --top: ${names}`);
  return sole;
}

function givenInputs({ inputs, inputFile }: SessionOptions, signals: readonly Signal[]): GivenInputs | undefined {
  if (inputFile !== undefined) return inputsFromCsv(readText(inputFile), inputFile, signals);
  return inputs && inputsFromRecords(inputs, signals);
}
