// What the source says that a design's ports should show.
import type { NormalComponent, NormalDesign } from "../core/normal-form.ts";
import type { Evaluator } from "../eval/evaluator.ts";
import type { Design } from "../netlist/netlist.ts";
import { makesOwnClock } from "../sim/builtin/generators.ts";
import { controlLevel, cyclePeriod, stepsOf, type TimedStep } from "../sim/schedule.ts";
import { typeOfPort } from "../sim/values/fields.ts";
import { type Bits, showBits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";
import { Circuit, type Wave } from "./circuit.ts";
import { type BitText, regionsOf } from "./layout.ts";
import { countValues, seededInputs, valuesAt } from "./stimulus.ts";

export interface PredictOptions {
  readonly cycles: number;
  readonly seed: number;
  /** A design without state is tried on every input if it has no more than this many. */
  readonly maxExhaustive: number;
}

export interface Expectation {
  readonly tag: "expectation";
  readonly design: Design;
  readonly isExhaustive: boolean;
  /** For a design without a clock, the number of rows of inputs. */
  readonly cycles: number;
  readonly steps: readonly TimedStep[];
  /** For each sampled step, all outputs in a row. A bit is `x` if it is undefined, or its domain has no edge then. */
  readonly outputs: readonly BitText[];
}

/** Plain data. */
export type Prediction = Expectation | { readonly tag: "obstacle"; readonly design: Design; readonly reason: string };

function totalWidth(parts: readonly { readonly width: number }[]): number {
  return parts.reduce((sum, part) => sum + part.width, 0);
}

function clockOf({ top }: Design, domain: string | undefined): number {
  return top.inputs.findIndex(({ port }) => port.role === "clock" && port.domain === domain);
}

function obstacleTo(normal: NormalDesign, top: NormalComponent, design: Design): string | undefined {
  const hasGenerator = normal.components.some(({ wires }) => wires.some(({ operation }) => operation.tag === "clock"));
  if (hasGenerator || makesOwnClock(design)) {
    return "it makes its own clock, as a test bench does";
  }
  if (design.top.outputs.length === 0) return "it has no outputs";
  const isBidirectional = design.top.inputs.some(({ port }) => port.bidirectional);
  if (isBidirectional || totalWidth(design.top.outputs.map(({ port }) => port)) !== top.output.shape.width) {
    return "it has a bidirectional port";
  }
  if (!design.top.inputs.some(({ port }) => port.role === "clock")) return undefined;
  const loose = design.domains.find(({ name, period }) => clockOf(design, name) < 0 && period !== cyclePeriod(design));
  return loose && `no input is a clock of the domain ${JSON.stringify(loose.name)}`;
}

/** For each input port, whether it lies outside every signal. */
function outsideSignals(top: NormalComponent, design: Design): boolean[] {
  const marks = top.inputs
    .flatMap((port) => regionsOf(port.shape))
    .reduce((text, { tag, width }) => text + (tag === "signal" ? "s" : "-").repeat(width), "");
  let end = 0;
  return design.top.inputs.map(({ port }) => {
    end += port.width;
    return marks[end - 1] !== "s";
  });
}

/** The steps that come just before the active edges of a domain. One without a clock goes by the design's cycles. */
function stepsBeforeEdges(design: Design, steps: readonly TimedStep[], domain: string | undefined): number[] {
  const clock = clockOf(design, domain);
  const active = clock < 0 ? undefined : controlLevel(nth(design.top.inputs, clock).port, design, true).value;
  const isActive = (index: number): boolean => steps[index]?.inputs[clock]?.value === active;
  const precedesEdge = (index: number): boolean =>
    clock < 0 ? nth(steps, index).isSampled : !isActive(index) && isActive(index + 1);
  return [...steps.keys()].slice(0, -1).filter(precedesEdge);
}

function rowOf({ top }: Design, { inputs }: TimedStep): BitText {
  return top.inputs.map(({ port }, index) => showBits(nth(inputs, index), port.width, "x")).join("");
}

/** The outputs by the index of their step. Each row of inputs is a run of its own. */
function withoutState(circuit: Circuit, design: Design, steps: readonly TimedStep[]): Map<number, BitText> {
  const outputs = new Map<number, BitText>();
  for (const [index, step] of steps.entries()) {
    if (!step.isSampled) continue;
    const row = rowOf(design, step);
    const parts = circuit.start(() => row).map(({ next }) => next());
    outputs.set(index, parts.join(""));
  }
  return outputs;
}

/** The outputs by the index of their step. A stream has one sample for each active edge of its domain. */
function withState(circuit: Circuit, design: Design, steps: readonly TimedStep[]): Map<number, BitText> {
  const rows = steps.map((step) => rowOf(design, step));
  const known = new Map<string | undefined, number[]>();
  const edgesOf = (domain: string | undefined): number[] => {
    const edges = known.get(domain) ?? stepsBeforeEdges(design, steps, domain);
    known.set(domain, edges);
    return edges;
  };
  const wave: Wave = (domain, edge) => nth(rows, edgesOf(domain)[edge] ?? rows.length - 1);
  const probes = circuit.start(wave).map((probe) => ({ ...probe, edges: new Set(edgesOf(probe.domain)) }));
  const outputs = new Map<number, BitText>();
  for (const index of steps.keys()) {
    if (!probes.some(({ edges }) => edges.has(index))) continue;
    const parts = probes.map(({ edges, next, width }) => (edges.has(index) ? next() : "x".repeat(width)));
    outputs.set(index, parts.join(""));
  }
  return outputs;
}

/** Throws a `Refusal` if the evaluation does not end. */
export function predict(
  evaluator: Evaluator,
  normal: NormalDesign,
  design: Design,
  options: PredictOptions,
): Prediction {
  const top = nth(normal.components, normal.components.length - 1);
  const reason = obstacleTo(normal, top, design);
  if (reason) return { tag: "obstacle", design, reason };
  const types = design.top.inputs.map(({ port }) => typeOfPort(port));
  const isClocked = design.top.inputs.some(({ port }) => port.role === "clock");
  const count = isClocked ? 0n : countValues(types);
  const isExhaustive = count > 0n && count <= options.maxExhaustive;
  const cycles = isExhaustive ? Number(count) : options.cycles;
  // State may depend on an argument that is no signal, which therefore must not change.
  const fixed = isClocked ? outsideSignals(top, design) : [];
  const inputsOf = isExhaustive
    ? (cycle: number): Bits[] => valuesAt(types, BigInt(cycle))
    : seededInputs(design, options.seed, fixed);
  // One more cycle gives the last one its edge.
  const all = [...stepsOf(design, isClocked ? cycles + 1 : cycles, inputsOf)];
  const outputs = (isClocked ? withState : withoutState)(new Circuit(evaluator, top), design, all);
  const steps = all.map((step, index) => ({ ...step, isSampled: outputs.has(index) }));
  return { tag: "expectation", design, isExhaustive, cycles, steps, outputs: [...outputs.values()] };
}
