// The simulator that needs no other program: it compiles the netlist to JavaScript.
import type { Design } from "../../netlist/netlist.ts";
import { type Bits, definedBits } from "../../support/bits.ts";
import { nth } from "../../support/invariant.ts";
import type { Engine, EngineSettings } from "../engine.ts";
import { outOfTime } from "../faults.ts";
import { type Change, changesOf, TICKS_PER_PICOSECOND } from "./generators.ts";
import { Machine } from "./machine.ts";

const STEPS_BETWEEN_CHECKS = 256;

export const BUILTIN: Engine = {
  async runSteps(design, steps, settings) {
    const checkTime = watchdog(settings);
    const machine = new Machine(design.top);
    const { inputs, outputs } = machine.circuit;
    const samples: Bits[][] = [];
    let previous: readonly Bits[] = [];
    for (const step of steps) {
      for (let index = 0; index < inputs.length; index++) {
        if (step.inputs[index] !== previous[index]) machine.drive(nth(inputs, index), nth(step.inputs, index));
      }
      previous = step.inputs;
      machine.propagate();
      if (machine.failures.length > 0) break;
      if (step.isSampled) samples.push(outputs.map((net) => machine.observe(net)));
      checkTime();
    }
    return { samples, printed: machine.failures };
  },

  async runBench(design, settings) {
    const checkTime = watchdog(settings);
    const machine = new Machine(design.top);
    const sources = machine.circuit.nets.flatMap((net) => {
      const changes = changesOf(net, firstEdge(design), machine);
      return changes ? [{ net, changes, upcoming: changes.next().value as Change | undefined }] : [];
    });
    for (;;) {
      const times = sources.flatMap(({ upcoming }) => upcoming?.time ?? []);
      const now = times.reduce((least, time) => (time < least ? time : least), times[0] ?? 0n);
      const due = sources.filter(({ upcoming }) => upcoming?.time === now);
      const levels = due.flatMap(({ upcoming }) => upcoming?.level() ?? []);
      if (due.length === 0 || levels.length < due.length) return { passed: true, printed: [] };
      for (const [index, source] of due.entries()) {
        machine.drive(source.net, definedBits(nth(levels, index)));
        source.upcoming = source.changes.next().value;
      }
      machine.propagate();
      const printed = machine.failures.map((failure) => `@${now}: ${failure}`);
      if (printed.length > 0) return { passed: false, printed };
      checkTime();
    }
  },
};

function firstEdge({ domains }: Design): bigint {
  return TICKS_PER_PICOSECOND * domains.reduce((most, { period }) => (period > most ? period : most), 1n);
}

function watchdog({ timeLimitSeconds }: EngineSettings): () => void {
  const deadline = Date.now() + 1000 * timeLimitSeconds;
  let steps = 0;
  return () => {
    if (++steps % STEPS_BETWEEN_CHECKS === 0 && Date.now() > deadline)
      throw outOfTime("the simulation", timeLimitSeconds);
  };
}
