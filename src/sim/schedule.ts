// From cycles to steps. Each clock ticks at its domain's period, and a cycle is one period of the fastest.
// As in Clash, all clocks have their first active edge together, at the end of the first cycle.
import type { Design, Port } from "../netlist/netlist.ts";
import { type Bits, definedBits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";
import type { Step } from "./engine.ts";

export interface TimedStep extends Step {
  /** In picoseconds. */
  readonly time: bigint;
  /** A sampled step is the last of its cycle. */
  readonly cycle: number;
}

interface Oscillator {
  readonly domain: string | undefined;
  readonly period: bigint;
  /** The positions of its clocks among the inputs. */
  readonly clocks: readonly number[];
  /** The time from its idle edge to its active one, and back. */
  readonly halves: readonly bigint[];
  roseAt: bigint | undefined;
  /** When it next changes, and whether that is its active edge. */
  next: bigint;
  isRising: boolean;
}

/** Stands in for a clock in a design without one. */
const NOMINAL_PERIOD = 10_000n;
const LEVELS: readonly Bits[] = [definedBits(0n), definedBits(1n)];

/** The level of a clock after its active edge or before it, or of a reset or enable that is asserted or is not. */
export function controlLevel({ role, domain }: Port, { domains }: Design, isActive: boolean): Bits {
  const settings = domains.find(({ name }) => name === domain);
  const isLow =
    role === "clock" ? settings?.edge === "falling" : role === "reset" && settings?.resetActiveHigh === false;
  return nth(LEVELS, Number(isActive !== isLow));
}

function oscillatorsOf({ top, domains }: Design): Oscillator[] {
  const clocked = domains.flatMap(({ name, period }) => {
    const clocks = top.inputs.flatMap(({ port }, index) =>
      port.role === "clock" && port.domain === name ? [index] : [],
    );
    return clocks.length > 0 ? [{ domain: name, period: period < 2n ? 2n : period, clocks }] : [];
  });
  const all: Pick<Oscillator, "domain" | "period" | "clocks">[] =
    clocked.length > 0 ? clocked : [{ domain: undefined, period: NOMINAL_PERIOD, clocks: [] }];
  all.sort((a, b) => Number(a.period - b.period));
  return all.map((each) => ({
    ...each,
    halves: [each.period - each.period / 2n, each.period / 2n],
    roseAt: undefined,
    next: nth(all, 0).period,
    isRising: true,
  }));
}

/** The length of a cycle, in picoseconds. */
export function cyclePeriod(design: Design): bigint {
  return nth(oscillatorsOf(design), 0).period;
}

/**
 * `inputsOf` gives a value for each input, of which those for clocks are ignored. An input takes the current cycle's
 * value just after each active edge of its own domain, so one in a slower domain passes over some cycles' values.
 */
export function* stepsOf(
  design: Design,
  cycles: number,
  inputsOf: (cycle: number) => readonly Bits[],
): Generator<TimedStep> {
  const ports = design.top.inputs.map(({ port }) => port);
  const oscillators = oscillatorsOf(design);
  const fastest = nth(oscillators, 0);
  const pacers = ports.map(({ role, domain }) =>
    role === "clock" ? undefined : (oscillators.find((each) => each.domain === domain) ?? fastest),
  );
  const levels = ports.map((port) => [controlLevel(port, design, false), controlLevel(port, design, true)]);
  let [cycle, time, wanted] = [0, 0n, inputsOf(0)];
  let inputs = ports.map(({ role }, index) => (role === "clock" ? nth(nth(levels, index), 0) : nth(wanted, index)));
  for (;;) {
    let upcoming = fastest.next;
    for (const { next } of oscillators) if (next < upcoming) upcoming = next;
    const endsCycle = fastest.isRising && fastest.next === upcoming;
    yield { inputs, isSampled: endsCycle, time, cycle };
    if (endsCycle && ++cycle === cycles) return;
    if (endsCycle) wanted = inputsOf(cycle);
    time = upcoming;
    inputs = inputs.slice();
    let hasRisen = false;
    for (const oscillator of oscillators) {
      const { clocks, halves, next, isRising } = oscillator;
      if (next !== time) continue;
      for (const index of clocks) inputs[index] = nth(nth(levels, index), Number(isRising));
      hasRisen ||= isRising;
      if (isRising) oscillator.roseAt = time;
      oscillator.next += nth(halves, Number(isRising));
      oscillator.isRising = !isRising;
    }
    if (!hasRisen) continue;
    yield { inputs, isSampled: false, time, cycle };
    inputs = inputs.slice();
    for (let index = 0; index < inputs.length; index++) {
      if (pacers[index]?.roseAt === time) inputs[index] = nth(wanted, index);
    }
  }
}
