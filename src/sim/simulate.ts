// Runs a design for some cycles, under given or seeded inputs. Clocks, resets and enables are driven for the user.
import type { Design } from "../netlist/netlist.ts";
import type { Bits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";
import { makesOwnClock } from "./builtin/generators.ts";
import type { Step } from "./engine.ts";
import { type EngineOptions, runSteps } from "./engines.ts";
import { SimulationFailed } from "./faults.ts";
import type { GivenInputs } from "./inputs.ts";
import { controlLevel, cyclePeriod, stepsOf, type TimedStep } from "./schedule.ts";
import type { Moment, Signal, Waveform } from "./signals.ts";
import type { Table } from "./table.ts";
import { Random } from "./values/random.ts";
import { showValue } from "./values/show.ts";

export interface CycleOptions extends EngineOptions {
  readonly cycles: number;
  readonly seed: number;
  /** Their last cycle lasts to the end. */
  readonly given?: GivenInputs | undefined;
  readonly wantsWaveform?: boolean | undefined;
}

export interface Simulation {
  readonly table: Table;
  readonly waveform: Waveform | undefined;
  /** What the design printed itself. */
  readonly printed: readonly string[];
}

const MAX_REMEMBERED_VALUES = 4096;

/** A test bench has nothing to drive. */
export function isBench(design: Design): boolean {
  return design.top.inputs.length === 0 && makesOwnClock(design);
}

/** As in Clash's `simulate`, a reset that is not given is asserted before cycle 0, under the inputs of cycle 0. */
export async function simulate(design: Design, signals: readonly Signal[], options: CycleOptions): Promise<Simulation> {
  if (makesOwnClock(design)) {
    throw new SimulationFailed("this design makes a clock of its own, so only a test bench can drive its inputs");
  }
  const { cycles, given, wantsWaveform = false } = options;
  const isDriven = (signal: Signal): boolean =>
    signal.isInput && signal.role !== undefined && !given?.values.has(signal);
  const leadIn = signals.some((signal) => signal.role === "reset" && isDriven(signal)) ? 1 : 0;
  const kept: TimedStep[] = [];
  const isShown = (signal: Signal): boolean => !isDriven(signal);
  const columns = signals.map((signal) => new Column(signal));
  const inputCount = design.top.inputs.length;
  const shownInputs = [...columns.entries()].filter(([, { signal }]) => signal.isInput && isShown(signal));
  const isRow = ({ isSampled, cycle }: TimedStep): boolean => isSampled && cycle >= leadIn;
  function* steps(): Generator<Step> {
    for (const step of stepsOf(design, leadIn + cycles, inputsByCycle(design, signals, leadIn, options))) {
      if (isRow(step)) for (const [position, column] of shownInputs) column.add(nth(step.inputs, position));
      if (wantsWaveform) kept.push(step);
      yield { inputs: step.inputs, isSampled: wantsWaveform || isRow(step) };
    }
  }
  const { samples, printed } = await runSteps(design, steps(), options);
  const seen = kept.slice(0, samples.length);
  const rows = wantsWaveform ? samples.filter((_, index) => isRow(nth(seen, index))) : samples;
  for (const [index, column] of columns.slice(inputCount).entries())
    for (const row of rows) column.add(nth(row, index));
  const table = {
    cycles: rows.length,
    columns: columns
      .filter(({ signal }) => isShown(signal))
      .map(({ signal, cells }) => ({ signal, cells: cells.slice(0, rows.length) })),
  };
  if (!wantsWaveform) return { table, waveform: undefined, printed };
  const moments = seen.flatMap(({ time, inputs }, index): Moment[] =>
    seen[index + 1]?.time === time ? [] : [{ time, values: [...inputs, ...nth(samples, index)] }],
  );
  const period = cyclePeriod(design);
  const end = BigInt(leadIn + rows.length) * period;
  return { table, waveform: { name: design.top.name, signals, moments, period, leadIn, end }, printed };
}

class Column {
  readonly cells: string[] = [];
  /** Most ports take few values, each of them often. Looking for one is given up at a port that does not. */
  private readonly texts = new Map<bigint, string>();

  constructor(readonly signal: Signal) {}

  add(bits: Bits): void {
    const isRemembered = bits.mask === 0n && this.texts.size < MAX_REMEMBERED_VALUES;
    const known = isRemembered ? this.texts.get(bits.value) : undefined;
    const text = known ?? showValue(this.signal.type, bits);
    if (isRemembered && known === undefined) this.texts.set(bits.value, text);
    this.cells.push(text);
  }
}

/** The result must be asked for the cycles in order. */
function inputsByCycle(
  design: Design,
  signals: readonly Signal[],
  leadIn: number,
  { seed, given }: CycleOptions,
): (cycle: number) => readonly Bits[] {
  const random = new Random(seed);
  const sources = design.top.inputs.map(({ port }, position): ((cycle: number) => Bits) => {
    const signal = nth(signals, position);
    const values = given?.values.get(signal);
    if (values) return (cycle) => nth(values, Math.max(0, Math.min(cycle, values.length - 1)));
    const [idle, active] = [controlLevel(port, design, false), controlLevel(port, design, true)];
    if (port.role) return (cycle) => (port.role === "reset" && cycle >= 0 ? idle : active);
    const first = random.value(signal.type);
    return (cycle) => (cycle > 0 ? random.value(signal.type) : first);
  });
  return (cycle) => sources.map((source) => source(cycle - leadIn));
}
