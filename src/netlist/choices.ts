// Trees of multiplexers and cases.
import { collect, mapWrite, operandsOf } from "./cells.ts";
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
    ...memories.flatMap(({ writes }) => writes.flatMap((write) => collect((map) => mapWrite(write, map)))),
  ];
}

/** For each net that is only a result of one choice, or only the input of one register: that reader. */
export function soleReaders(component: Component): Map<Net, Net> {
  const readers = new Map<Net, Net>();
  const excluded = new Set(readOutsideCells(component));
  for (const net of component.nets) {
    const operands = operandsOf(net.cell);
    // A choice reads its selector first, and a register its input last.
    const results = isChoice(net) ? operands.splice(1) : net.cell.kind === "register" ? operands.splice(-1) : [];
    for (const operand of operands) excluded.add(operand);
    for (const result of new Set(results)) {
      if (readers.has(result)) excluded.add(result);
      readers.set(result, net);
    }
  }
  for (const net of excluded) readers.delete(net);
  return readers;
}
