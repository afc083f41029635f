import { nth } from "../support/invariant.ts";
import { readOutsideCells } from "./choices.ts";
import type { Cell, Component, Net } from "./netlist.ts";

/**
 * The operands whose low bits alone decide the same low bits of the cell, so that the cell can be built narrower.
 * Other cells have none.
 */
export function narrowableOperands(cell: Cell): readonly Net[] {
  switch (cell.kind) {
    case "not":
      return [cell.source];
    case "shift":
      return cell.operator === "left" ? [cell.source] : [];
    case "bitwise":
    case "arithmetic":
      return [cell.left, cell.right];
    case "mux":
      return [cell.high, cell.low];
    case "case":
      return [...cell.arms.map((arm) => arm.result), cell.fallback];
    case "register":
      return cell.reset ? [cell.next, cell.reset.value] : [cell.next];
    default:
      return [];
  }
}

export function isNarrowable(cell: Cell): boolean {
  return narrowableOperands(cell).length > 0;
}

/** For each net by its id, how many of its low bits something needs. */
export function demandedWidths(component: Component): Int32Array {
  const demands = new Int32Array(component.nets.length);
  const pending: Net[] = [];
  const need = (net: Net, width: number): void => {
    if (width <= (demands[net.id] ?? 0)) return;
    demands[net.id] = width;
    if (net.operands.length > 0) pending.push(net);
  };
  const needAll = (net: Net): void => need(net, net.width);
  readOutsideCells(component).forEach(needAll);
  for (const effect of component.effects) effect.operands.forEach(needAll);
  for (let net = pending.pop(); net; net = pending.pop()) {
    const { cell, operands } = net;
    let width = demands[net.id] ?? 0;
    if (cell.kind === "slice") need(cell.source, cell.low + width);
    else if (width === net.width) operands.forEach(needAll);
    else if (cell.kind === "signExtend") need(cell.source, Math.min(width, cell.source.width));
    else if (cell.kind === "concat") {
      for (let at = operands.length - 1; width > 0; at--) {
        const part = nth(operands, at);
        need(part, Math.min(width, part.width));
        width -= part.width;
      }
    } else if (isNarrowable(cell)) {
      for (const operand of narrowableOperands(cell)) need(operand, width);
      for (const operand of controlOperands(cell)) if (operand) needAll(operand);
    } else operands.forEach(needAll);
  }
  return demands;
}

/** The other operands of a narrowable cell. */
function controlOperands(cell: Cell): readonly (Net | undefined)[] {
  switch (cell.kind) {
    case "shift":
      return [cell.distance];
    case "mux":
      return [cell.select];
    case "case":
      return [cell.subject];
    case "register":
      return [cell.clocking.clock, cell.clocking.enable, cell.reset?.signal];
    default:
      return [];
  }
}
