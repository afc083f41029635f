// The shape of each cell: how wide it is and which nets it reads.
import { nth } from "../support/invariant.ts";
import type { BlackBox, Cell, Clocking, Logic, MemoryWrite, Net, Register } from "./netlist.ts";

export type Substitution = (net: Net) => Net;

export function widthOf(cell: Cell): number {
  switch (cell.kind) {
    case "constant":
    case "slice":
    case "signExtend":
    case "wire":
      return cell.width;
    case "concat":
      return cell.parts.reduce((sum, part) => sum + part.width, 0);
    case "not":
    case "shift":
    case "annotated":
      return cell.source.width;
    case "bitwise":
    case "arithmetic":
    case "divide":
      return cell.left.width;
    case "pick":
    case "reduce":
    case "equal":
    case "less":
    case "clock":
      return 1;
    case "mux":
      return cell.high.width;
    case "case":
      return cell.fallback.width;
    case "register":
      return cell.next.width;
    case "read":
      return cell.memory.width;
    case "input":
      return cell.port.width;
    case "instanceOutput":
      return nth(cell.instance.component.outputs, cell.index).port.width;
    case "blackBox":
      return cell.result.width;
  }
}

/** It needs no gates. */
export function isWiring({ kind }: Cell): boolean {
  return kind === "constant" || kind === "concat" || kind === "slice" || kind === "signExtend" || kind === "input";
}

export function mapLogic(cell: Logic, map: Substitution): Logic {
  switch (cell.kind) {
    case "constant":
      return cell;
    case "concat":
      return { ...cell, parts: cell.parts.map(map) };
    case "slice":
    case "signExtend":
    case "not":
    case "reduce":
      return { ...cell, source: map(cell.source) };
    case "pick":
      return { ...cell, source: map(cell.source), index: map(cell.index) };
    case "bitwise":
    case "arithmetic":
    case "divide":
    case "equal":
    case "less":
      return { ...cell, left: map(cell.left), right: map(cell.right) };
    case "shift":
      return { ...cell, source: map(cell.source), distance: map(cell.distance) };
    case "mux":
      return { ...cell, select: map(cell.select), high: map(cell.high), low: map(cell.low) };
    case "case": {
      const subject = map(cell.subject);
      const arms = cell.arms.map((arm) => ({ ...arm, result: map(arm.result) }));
      return { ...cell, subject, arms, fallback: map(cell.fallback) };
    }
  }
}

export function mapClocking(clocking: Clocking, map: Substitution): Clocking {
  return { ...clocking, clock: map(clocking.clock), enable: clocking.enable && map(clocking.enable) };
}

export function mapWrite(write: MemoryWrite, map: Substitution): MemoryWrite {
  return { clocking: mapClocking(write.clocking, map), address: map(write.address), data: map(write.data) };
}

function mapRegister(cell: Register, map: Substitution): Register {
  const reset = cell.reset && { ...cell.reset, signal: map(cell.reset.signal), value: map(cell.reset.value) };
  return { ...cell, clocking: mapClocking(cell.clocking, map), reset, next: map(cell.next) };
}

export function mapBlackBox(cell: BlackBox, map: Substitution): BlackBox {
  return { ...cell, args: cell.args.map((arg) => ({ ...arg, net: arg.net && map(arg.net) })) };
}

/** Leaves out the inputs of an instance and the writes to a memory, which several cells share. */
export function mapCell(cell: Cell, map: Substitution): Cell {
  switch (cell.kind) {
    case "input":
    case "clock":
    case "instanceOutput":
      return cell;
    case "register":
      return mapRegister(cell, map);
    case "read":
      return { ...cell, address: map(cell.address), clocking: cell.clocking && mapClocking(cell.clocking, map) };
    case "blackBox":
      return mapBlackBox(cell, map);
    case "annotated":
      return { ...cell, source: map(cell.source) };
    case "wire":
      return { ...cell, source: cell.source && map(cell.source) };
    default:
      return mapLogic(cell, map);
  }
}

/** The nets that `traverse` hands to its substitution, in order. */
export function collect(traverse: (map: Substitution) => unknown): Net[] {
  const nets: Net[] = [];
  traverse((net) => {
    nets.push(net);
    return net;
  });
  return nets;
}

/** As far as `mapCell` reaches. */
export function operandsOf(cell: Cell): Net[] {
  return collect((map) => mapCell(cell, map));
}

/** The operands that reach the cell's value without a clock edge. An asynchronous reset is no such path. */
export function combinationalOperands(cell: Cell): Net[] {
  if (cell.kind === "register" || (cell.kind === "read" && cell.clocking)) return [];
  if (cell.kind === "blackBox" && Object.values(cell.templates).some(({ kind }) => kind !== "expression")) return [];
  return operandsOf(cell);
}

/** Equal for two cells just when they compute the same from the same nets. */
export function keyOf(cell: Logic): string {
  switch (cell.kind) {
    case "constant":
      return `${cell.width}'${cell.bits.value.toString(32)}'${cell.bits.mask.toString(32)}'${cell.symbol ?? ""}`;
    case "concat":
      return `concat ${cell.parts.map((part) => part.id).join()}`;
    case "slice":
      return `slice ${cell.source.id} ${cell.low} ${cell.width}`;
    case "pick":
      return `pick ${cell.source.id} ${cell.index.id}`;
    case "signExtend":
      return `extend ${cell.source.id} ${cell.width}`;
    case "not":
      return `not ${cell.source.id}`;
    case "reduce":
      return `reduce ${cell.operator} ${cell.source.id}`;
    case "bitwise":
    case "arithmetic":
    case "equal": {
      const operator = cell.kind === "equal" ? cell.kind : cell.operator;
      const { left, right } = cell;
      const swapped = operator !== "subtract" && left.id > right.id;
      return swapped ? `${operator} ${right.id} ${left.id}` : `${operator} ${left.id} ${right.id}`;
    }
    case "divide":
      return `${cell.operator} ${cell.signed} ${cell.left.id} ${cell.right.id}`;
    case "less":
      return `less ${cell.signed} ${cell.left.id} ${cell.right.id}`;
    case "shift":
      return `${cell.operator} ${cell.source.id} ${cell.distance.id}`;
    case "mux":
      return `mux ${cell.select.id} ${cell.high.id} ${cell.low.id}`;
    case "case":
      return `case ${cell.subject.id} ${cell.fallback.id} ${cell.arms.map((arm) => `${arm.label}:${arm.result.id}`).join()}`;
  }
}
