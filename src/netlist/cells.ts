// The shape of each cell: how wide it is and which nets it reads.
import { nth } from "../support/invariant.ts";
import type { BlackBox, Cell, Clocking, Logic, MemoryWrite, Net, Register, Reset } from "./netlist.ts";

export type Substitution = (net: Net) => Net;

export function widthOf(cell: Cell): number {
  switch (cell.kind) {
    case "constant":
    case "slice":
    case "signExtend":
    case "wire":
      return cell.width;
    case "concat":
      return totalWidth(cell.parts);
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

/** A shorter concatenation is searched from its start. */
const MIN_INDEXED_PARTS = 16;

export function concatOf(parts: readonly Net[]): Logic {
  if (parts.length < MIN_INDEXED_PARTS) return { kind: "concat", parts, lows: undefined };
  let low = totalWidth(parts);
  const lows = parts.map(({ width }) => {
    low -= width;
    return low;
  });
  return { kind: "concat", parts, lows };
}

function totalWidth(nets: readonly Net[]): number {
  let total = 0;
  for (const { width } of nets) total += width;
  return total;
}

/** It needs no gates. */
export function isWiring({ kind }: Cell): boolean {
  return kind === "constant" || kind === "concat" || kind === "slice" || kind === "signExtend" || kind === "input";
}

export function mapLogic(cell: Logic, map: Substitution): Logic {
  const { kind } = cell;
  switch (kind) {
    case "constant":
      return cell;
    case "concat":
      return concatOf(cell.parts.map(map));
    case "slice":
      return { kind, source: map(cell.source), low: cell.low, width: cell.width };
    case "signExtend":
    case "not":
    case "reduce":
      return { ...cell, source: map(cell.source) };
    case "pick":
      return { kind, source: map(cell.source), index: map(cell.index) };
    case "bitwise":
    case "arithmetic":
    case "divide":
    case "equal":
    case "less":
      return { ...cell, left: map(cell.left), right: map(cell.right) };
    case "shift":
      return { ...cell, source: map(cell.source), distance: map(cell.distance) };
    case "mux":
      return { kind, select: map(cell.select), high: map(cell.high), low: map(cell.low) };
    case "case": {
      const subject = map(cell.subject);
      const arms = cell.arms.map(({ label, symbol, result }) => ({ label, symbol, result: map(result) }));
      return { kind, subject, arms, fallback: map(cell.fallback) };
    }
  }
}

export function mapClocking(clocking: Clocking, map: Substitution): Clocking {
  return { clock: map(clocking.clock), edge: clocking.edge, enable: clocking.enable && map(clocking.enable) };
}

export function mapWrite(write: MemoryWrite, map: Substitution): MemoryWrite {
  return { clocking: mapClocking(write.clocking, map), address: map(write.address), data: map(write.data) };
}

function mapReset({ signal, asynchronous, activeHigh, value }: Reset, map: Substitution): Reset {
  return { signal: map(signal), asynchronous, activeHigh, value: map(value) };
}

function mapRegister({ kind, clocking, reset, initial, next }: Register, map: Substitution): Register {
  return { kind, clocking: mapClocking(clocking, map), reset: reset && mapReset(reset, map), initial, next: map(next) };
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

function clockingOperands({ clock, enable }: Clocking): Net[] {
  return enable ? [clock, enable] : [clock];
}

export function writeOperands({ clocking, address, data }: MemoryWrite): Net[] {
  return [...clockingOperands(clocking), address, data];
}

const NO_OPERANDS: readonly Net[] = [];

/** As far as `mapCell` reaches. A choice reads its selector first, and a register its input last. */
export function operandsOf(cell: Cell): readonly Net[] {
  switch (cell.kind) {
    case "mux":
      return [cell.select, cell.high, cell.low];
    case "slice":
    case "signExtend":
    case "not":
    case "reduce":
    case "annotated":
      return [cell.source];
    case "bitwise":
    case "arithmetic":
    case "divide":
    case "equal":
    case "less":
      return [cell.left, cell.right];
    case "concat":
      return cell.parts;
    case "constant":
    case "input":
    case "clock":
    case "instanceOutput":
      return NO_OPERANDS;
    case "register": {
      const { reset } = cell;
      const clocking = clockingOperands(cell.clocking);
      return reset ? [reset.signal, reset.value, ...clocking, cell.next] : [...clocking, cell.next];
    }
    case "case":
      return [cell.subject, ...cell.arms.map((arm) => arm.result), cell.fallback];
    case "pick":
      return [cell.source, cell.index];
    case "shift":
      return [cell.source, cell.distance];
    case "read":
      return cell.clocking ? [cell.address, ...clockingOperands(cell.clocking)] : [cell.address];
    case "blackBox":
      return cell.args.flatMap(({ net }) => net ?? []);
    case "wire":
      return cell.source ? [cell.source] : NO_OPERANDS;
  }
}

/** The operands that reach a net's value without a clock edge. An asynchronous reset is no such path. */
export function combinationalOperands({ cell, operands }: Net): readonly Net[] {
  const { kind } = cell;
  if (kind === "register" || (kind === "read" && cell.clocking)) return NO_OPERANDS;
  if (kind === "blackBox" && Object.values(cell.templates).some((each) => each.kind !== "expression"))
    return NO_OPERANDS;
  return operands;
}
