// Trees of multiplexers and cases.
import { nth } from "../support/invariant.ts";
import { writeOperands } from "./cells.ts";
import type { Component, Net } from "./netlist.ts";

export function isChoice({ cell }: Net): boolean {
  return cell.kind === "mux" || cell.kind === "case";
}

/** The nets that something other than a cell reads, as often as it does. */
export function readOutsideCells({ outputs, effects, instances, memories }: Component): Net[] {
  return [
    ...outputs.map(({ net }) => net),
    ...effects,
    ...instances.flatMap(({ inputs }) => inputs),
    ...memories.flatMap(({ writes }) => writes.flatMap(writeOperands)),
  ];
}

/** By the id of each net that is only a result of one choice, or only the input of one register: that reader. */
export function soleReaders(component: Component): (Net | undefined)[] {
  const { nets } = component;
  const readers = new Array<Net | undefined>(nets.length).fill(undefined);
  const isExcluded = new Uint8Array(nets.length);
  const exclude = ({ id }: Net): void => {
    isExcluded[id] = 1;
    readers[id] = undefined;
  };
  readOutsideCells(component).forEach(exclude);
  nets.forEach((net) => {
    const { operands } = net;
    const firstResult = isChoice(net) ? 1 : operands.length - (net.cell.kind === "register" ? 1 : 0);
    for (let at = 0; at < operands.length; at++) {
      const operand = nth(operands, at);
      if (at < firstResult || (readers[operand.id] ?? net) !== net) exclude(operand);
      else if (!isExcluded[operand.id]) readers[operand.id] = net;
    }
  });
  return readers;
}
