// Shares wires that do the same to the same operands, and components that came out alike.
import {
  closesLoops,
  type NormalComponent,
  type NormalDesign,
  type Wire,
  type WireId,
  withComponentsAt,
} from "../core/normal-form.ts";
import { nth } from "../support/invariant.ts";
import { operationKey } from "./keys.ts";
import { WireTable } from "./wire-table.ts";

/** What holds state stays as it is: two registers that the source asks for are two registers. */
function shareWires(component: NormalComponent, components: readonly number[]): NormalComponent {
  const known = new WireTable(component.wires.length);
  const renumbered: WireId[] = [];
  const wires: Wire[] = [];
  const renumber = (id: WireId): WireId => nth(renumbered, id);
  component.wires.forEach((old) => {
    const { shape, operation, name, span } = old;
    const isPure = !closesLoops(operation);
    const hasMoved = isPure && wires.length < renumbered.length;
    const wire = hasMoved ? { shape, operation, operands: old.operands.map(renumber), name, span } : old;
    const earlier = isPure ? known.lookUpOrAdd(wire, wires.length) : undefined;
    renumbered.push(earlier ?? wires.length);
    if (earlier === undefined) wires.push(wire);
    else if (name && !nth(wires, earlier).name) wires[earlier] = { ...nth(wires, earlier), name };
  });
  const finish = (wire: Wire): Wire => {
    const { operation } = wire;
    if (!closesLoops(operation)) return wire;
    return { ...wire, operation: withComponentsAt(operation, components), operands: wire.operands.map(renumber) };
  };
  return { ...component, wires: wires.map(finish), result: renumber(component.result) };
}

function wireKey(wire: Wire): string | undefined {
  const operation = operationKey(wire.operation);
  return operation && `${wire.shape.type.id} ${operation} ${wire.operands.join()}`;
}

function componentKey({ source, wires, result, inputs, output }: NormalComponent): string | undefined {
  const keys = wires.map(wireKey);
  const ports = [...inputs, output].map((port) => port.shape.type.id);
  return keys.includes(undefined) ? undefined : `${source} ${ports} ${result}\n${keys.join("\n")}`;
}

export function cse(design: NormalDesign): NormalDesign {
  const known = new Map<string, number>();
  const renumbered: number[] = [];
  const components: NormalComponent[] = [];
  const counts = new Map<string, number>();
  for (const { source } of design.components) counts.set(source, (counts.get(source) ?? 0) + 1);
  for (const original of design.components) {
    const component = shareWires(original, renumbered);
    const isAlone = original === design.components.at(-1) || counts.get(original.source) === 1;
    const key = isAlone ? undefined : componentKey(component);
    const index = (key === undefined ? undefined : known.get(key)) ?? components.push(component) - 1;
    if (key !== undefined) known.set(key, index);
    renumbered.push(index);
  }
  return { ...design, components };
}
