// Finds the nets that hold constructors, so that the constants around them can be written by name.
import type { ComponentBuilder } from "./builder.ts";
import { constantOf, definedValue } from "./constants.ts";
import { narrowableOperands } from "./demand.ts";
import type { Cell, Component, Net } from "./netlist.ts";

export type Enumerations = ReadonlyMap<Net, readonly string[]>;

function passesValuesOn({ kind }: Cell): boolean {
  return kind === "mux" || kind === "case" || kind === "register";
}

/** What is chosen from, or loaded into, a net of an enumeration is of that enumeration too. */
export function findEnumerations({ nets }: Component): Enumerations {
  const found = new Map<Net, readonly string[]>();
  nets.forEach((net) => {
    if (net.constructors) found.set(net, net.constructors);
  });
  for (const [{ cell }, constructors] of found) {
    if (!passesValuesOn(cell)) continue;
    for (const operand of narrowableOperands(cell)) {
      if (!found.has(operand) && !constantOf(operand)) found.set(operand, constructors);
    }
  }
  return found;
}

/** The cell of `net`, with every constant that stands for a constructor called after it. */
export function withSymbols(net: Net, enumerations: Enumerations, builder: ComponentBuilder): Cell {
  const { cell } = net;
  const tested = cell.kind === "equal" ? cell.left : cell.kind === "case" ? cell.subject : net;
  if (!enumerations.has(net) && !enumerations.has(tested)) return cell;
  const gates = builder.at(net.span);
  const as = (holder: Net, operand: Net): Net => {
    const value = definedValue(operand);
    const symbol = value === undefined ? undefined : enumerations.get(holder)?.[Number(value)];
    return value === undefined || symbol === undefined
      ? operand
      : gates.bits(operand.width, { value, mask: 0n }, symbol);
  };
  switch (cell.kind) {
    case "equal":
      return { ...cell, right: as(cell.left, cell.right) };
    case "mux":
      return { ...cell, high: as(net, cell.high), low: as(net, cell.low) };
    case "case": {
      const symbols = enumerations.get(cell.subject);
      const arms = cell.arms.map(({ label, result }) => ({
        label,
        symbol: symbols?.[Number(label)],
        result: as(net, result),
      }));
      return { ...cell, arms, fallback: as(net, cell.fallback) };
    }
    case "register":
      return {
        ...cell,
        next: as(net, cell.next),
        reset: cell.reset && { ...cell.reset, value: as(net, cell.reset.value) },
      };
    default:
      return cell;
  }
}
