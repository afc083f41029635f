// Shares wires that do the same to the same operands, and components that came out alike.
import { closesLoops, type NormalComponent, type NormalDesign, type Wire, type WireId } from "../core/normal-form.ts";
import { nth } from "../support/invariant.ts";
import { operationKey } from "./keys.ts";

function wireKey(wire: Wire, operands: readonly WireId[]): string | undefined {
  const operation = operationKey(wire.operation);
  return operation && `${wire.shape.type.id} ${operation} ${operands.join()}`;
}

/** What holds state stays as it is: two registers that the source asks for are two registers. */
function shareWires(component: NormalComponent, components: readonly number[]): NormalComponent {
  const known = new Map<string, WireId>();
  const renumbered: WireId[] = [];
  const wires: Wire[] = [];
  const renumber = (id: WireId): WireId => nth(renumbered, id);
  for (const wire of component.wires) {
    const isPure = !closesLoops(wire.operation);
    const operands = isPure ? wire.operands.map(renumber) : wire.operands;
    const key = isPure ? wireKey(wire, operands) : undefined;
    const earlier = key === undefined ? undefined : known.get(key);
    renumbered.push(earlier ?? wires.length);
    if (earlier === undefined) {
      if (key !== undefined) known.set(key, wires.length);
      wires.push({ ...wire, operands });
    } else if (wire.name && !nth(wires, earlier).name) wires[earlier] = { ...nth(wires, earlier), name: wire.name };
  }
  const finish = (wire: Wire): Wire => {
    const { operation } = wire;
    if (!closesLoops(operation)) return wire;
    const shared =
      operation.tag === "instance" ? { ...operation, component: nth(components, operation.component) } : operation;
    return { ...wire, operation: shared, operands: wire.operands.map(renumber) };
  };
  return { ...component, wires: wires.map(finish), result: renumber(component.result) };
}

function componentKey({ source, wires, result, inputs, output }: NormalComponent): string | undefined {
  const keys = wires.map((wire) => wireKey(wire, wire.operands));
  const ports = [...inputs, output].map((port) => port.shape.type.id);
  return keys.includes(undefined) ? undefined : `${source} ${ports} ${result}\n${keys.join("\n")}`;
}

export function cse(design: NormalDesign): NormalDesign {
  const known = new Map<string, number>();
  const renumbered: number[] = [];
  const components: NormalComponent[] = [];
  for (const original of design.components) {
    const component = shareWires(original, renumbered);
    const key = original === design.components.at(-1) ? undefined : componentKey(component);
    const index = (key === undefined ? undefined : known.get(key)) ?? components.push(component) - 1;
    if (key !== undefined) known.set(key, index);
    renumbered.push(index);
  }
  return { ...design, components };
}
