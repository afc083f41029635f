// Finds combinational loops, also those that pass through instances.
import { type Diagnostic, errorAt } from "../support/diagnostic.ts";
import { stronglyConnected } from "../support/graph.ts";
import { bug, nth } from "../support/invariant.ts";
import { isLibrarySpan, type Span } from "../support/span.ts";
import { isAcyclic } from "./acyclic.ts";
import { combinationalOperands } from "./cells.ts";
import { narrowableOperands } from "./demand.ts";
import { componentsBelow } from "./hierarchy.ts";
import type { Component, Net } from "./netlist.ts";

/** One bit of a net, or all of them. */
interface Point {
  readonly net: Net;
  readonly bit: number | undefined;
}

/** Which points each point needs within a cycle, either net by net or bit by bit. */
class Dependencies {
  private readonly points = new Map<Net, Map<number | undefined, Point>>();
  private readonly inputsReached = new Map<Point, readonly Point[]>();

  constructor(private readonly byBit: boolean) {}

  pointsOf(net: Net): Point[] {
    return this.byBit ? Array.from({ length: net.width }, (_, bit) => this.at(net, bit)) : [this.at(net, undefined)];
  }

  readonly needs = ({ net, bit }: Point): Point[] => {
    const { cell } = net;
    if (cell.kind === "instanceOutput") {
      const { component, inputs } = cell.instance;
      return this.inputsOf(this.at(nth(component.outputs, cell.index).net, bit)).map((input) => {
        const position = component.inputs.findIndex((connection) => connection.net === input.net);
        return this.at(nth(inputs, position), input.bit);
      });
    }
    const operands = combinationalOperands(net);
    if (bit === undefined || operands.length === 0) return operands.flatMap((operand) => this.pointsOf(operand));
    if (cell.kind === "slice") return [this.at(cell.source, cell.low + bit)];
    if (cell.kind === "signExtend") return [this.at(cell.source, Math.min(bit, cell.source.width - 1))];
    if (cell.kind === "concat") return [this.withinParts(cell.parts, net.width - 1 - bit)];
    if (cell.kind === "annotated" || cell.kind === "wire") return operands.map((operand) => this.at(operand, bit));
    if (cell.kind === "arithmetic" || cell.kind === "shift" || narrowableOperands(cell).length === 0) {
      return operands.flatMap((operand) => this.pointsOf(operand));
    }
    const control = cell.kind === "mux" || cell.kind === "case" ? this.pointsOf(nth(operands, 0)) : [];
    return control.concat(narrowableOperands(cell).map((operand) => this.at(operand, bit)));
  };

  private withinParts(parts: readonly Net[], fromTop: number): Point {
    let rest = fromTop;
    for (const part of parts) {
      if (rest < part.width) return this.at(part, part.width - 1 - rest);
      rest -= part.width;
    }
    return bug("a bit beyond its concatenation");
  }

  /** The inputs of its own component that a point needs. */
  private inputsOf(point: Point): readonly Point[] {
    let inputs = this.inputsReached.get(point);
    if (!inputs) {
      const reached = new Set([point]);
      for (const each of reached) for (const needed of this.needs(each)) reached.add(needed);
      inputs = [...reached].filter(({ net }) => net.cell.kind === "input");
      this.inputsReached.set(point, inputs);
    }
    return inputs;
  }

  private at(net: Net, bit: number | undefined): Point {
    const bits = this.points.get(net) ?? new Map<number | undefined, Point>();
    const point = bits.get(bit) ?? { net, bit };
    this.points.set(net, bits.set(bit, point));
    return point;
  }

  /** The sets of points that need each other, among those of `nets`. */
  tangles(nets: readonly Net[]): Point[][] {
    const within = new Set(nets);
    const starts = nets.flatMap((net) => this.pointsOf(net));
    return stronglyConnected(starts, (point) => this.needs(point).filter(({ net }) => within.has(net))).filter(
      (members) => members.length > 1 || members.some((member) => this.needs(member).includes(member)),
    );
  }

  /** A shortest way round, in the direction in which values flow. */
  cycleIn(tangle: readonly Point[]): Net[] {
    const start = tangle.find(({ net }) => net.name !== undefined) ?? nth(tangle, 0);
    const neededBy = new Map<Point, Point>();
    const queue = [start];
    for (const point of queue) {
      for (const needed of this.needs(point)) {
        if (!neededBy.has(needed)) queue.push(needed);
        if (!neededBy.has(needed)) neededBy.set(needed, point);
      }
      if (neededBy.has(start)) break;
    }
    const cycle = [start.net];
    for (let point = neededBy.get(start); point && point !== start; point = neededBy.get(point)) cycle.push(point.net);
    return cycle;
  }
}

/** Nets that need each other are a loop only if their bits do: a carry chain may pass through one vector port. */
export function findLoops(top: Component): Diagnostic[] {
  const [byNet, byBit] = [new Dependencies(false), new Dependencies(true)];
  const components = componentsBelow(top);
  if (isAcyclic(components)) return [];
  return components.flatMap((component) =>
    byNet.tangles(component.nets).flatMap((suspects) => {
      const [tangle] = byBit.tangles(suspects.map(({ net }) => net));
      return tangle ? [describeLoop(byBit.cycleIn(tangle), component)] : [];
    }),
  );
}

function describeLoop(cycle: readonly Net[], component: Component): Diagnostic {
  const steps = cycle.flatMap(({ name, cell, span }): { name: string; span: Span }[] => [
    ...(cell.kind === "instanceOutput" ? [{ name: cell.instance.component.name, span: cell.instance.span }] : []),
    ...(name === undefined ? [] : [{ name, span }]),
  ]);
  const named = cycle.find((net) => net.name !== undefined);
  const span = [named, ...cycle].find((net) => net && !isLibrarySpan(net.span))?.span ?? component.span;
  const subject = named ? `\`${named.name}\`` : `a value in \`${component.name}\``;
  const path = [...steps, ...steps.slice(0, 1)].map((step) => step.name).join(" -> ");
  return errorAt(span, "combinational-loop", `${subject} depends on itself within one clock cycle`, {
    label: "this is part of a combinational loop",
    related: steps
      .filter((step) => step.span !== span && !isLibrarySpan(step.span))
      .map((step) => ({ span: step.span, label: `the loop passes through \`${step.name}\`` })),
    notes: steps.length > 0 ? [`the loop is ${path}`] : [],
    hint: "put a `register` on the feedback path to use the previous cycle's value",
  });
}
