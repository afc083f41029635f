import { operandsOf } from "./cells.ts";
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

function controlOperands(cell: Cell): readonly (Net | undefined)[] {
  switch (cell.kind) {
    case "not":
    case "bitwise":
    case "arithmetic":
      return [];
    case "shift":
      return cell.operator === "left" ? [cell.distance] : operandsOf(cell);
    case "mux":
      return [cell.select];
    case "case":
      return [cell.subject];
    case "register":
      return [cell.clocking.clock, cell.clocking.enable, cell.reset?.signal];
    default:
      return operandsOf(cell);
  }
}

/** For each net, how many of its low bits something needs. */
export function demandedWidths(component: Component): ReadonlyMap<Net, number> {
  const demands = new Map<Net, number>();
  const pending: Net[] = [];
  const need = (net: Net, width = net.width): void => {
    if (width <= (demands.get(net) ?? 0)) return;
    demands.set(net, width);
    pending.push(net);
  };
  for (const net of readOutsideCells(component)) need(net);
  for (const effect of component.effects) for (const net of operandsOf(effect.cell)) need(net);
  for (let net = pending.pop(); net; net = pending.pop()) {
    const { cell } = net;
    let width = demands.get(net) ?? 0;
    if (cell.kind === "slice") need(cell.source, cell.low + width);
    else if (cell.kind === "signExtend") need(cell.source, Math.min(width, cell.source.width));
    else if (cell.kind === "concat") {
      for (const part of cell.parts.toReversed()) {
        need(part, Math.min(width, part.width));
        width -= part.width;
      }
    } else {
      for (const operand of narrowableOperands(cell)) need(operand, width);
      for (const operand of controlOperands(cell)) if (operand) need(operand);
    }
  }
  return demands;
}
