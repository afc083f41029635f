// Drops what the top entity's result does not need: wires, components, and the inputs that a component ignores.
import {
  closesLoops,
  componentsUsedBy,
  type NormalComponent,
  type NormalDesign,
  type Wire,
  type WireId,
  withComponentsAt,
} from "../core/normal-form.ts";
import { nth } from "../support/invariant.ts";

/** A component, and for each of the inputs that it had whether it still has it. */
interface Pruned {
  readonly component: NormalComponent;
  readonly keepsInput: readonly boolean[];
}

/** For each position, how many before it are kept. */
function renumbering(isKept: readonly boolean[]): number[] {
  let count = 0;
  return isKept.map((kept) => (kept ? count++ : count));
}

function keptInputs(operands: readonly WireId[], { keepsInput }: Pruned): WireId[] {
  return operands.filter((_, at) => keepsInput[at]);
}

function prune(component: NormalComponent, earlier: readonly Pruned[], hasFixedPorts: boolean): Pruned {
  const operandsOf = ({ operation, operands }: Wire): readonly WireId[] =>
    operation.tag === "instance" ? keptInputs(operands, nth(earlier, operation.component)) : operands;
  const isLive = component.wires.map((wire) => hasFixedPorts && wire.operation.tag === "input");
  const waiting: WireId[] = [];
  const need = (id: WireId): void => {
    if (!isLive[id]) waiting.push(id);
    isLive[id] = true;
  };
  need(component.result);
  while (waiting.length > 0) operandsOf(nth(component.wires, waiting.pop() as WireId)).forEach(need);
  const live = component.wires.filter((_, id) => isLive[id]);
  const keepsInput = component.inputs.map(() => hasFixedPorts);
  live.forEach(({ operation }) => {
    if (operation.tag === "input") keepsInput[operation.port] = true;
  });
  const hasAllPorts = ({ operation }: Wire): boolean =>
    operation.tag !== "instance" || !nth(earlier, operation.component).keepsInput.includes(false);
  if (live.length === component.wires.length && !keepsInput.includes(false) && live.every(hasAllPorts)) {
    return { component, keepsInput };
  }
  const [ids, ports] = [renumbering(isLive), renumbering(keepsInput)];
  const wires = live.map((wire): Wire => {
    const { operation } = wire;
    if (operation.tag === "input") return { ...wire, operation: { tag: "input", port: nth(ports, operation.port) } };
    return { ...wire, operands: operandsOf(wire).map((id) => nth(ids, id)) };
  });
  const inputs = component.inputs.filter((_, port) => keepsInput[port]);
  return { component: { ...component, inputs, wires, result: nth(ids, component.result) }, keepsInput };
}

export function deadCode(design: NormalDesign): NormalDesign {
  const top = design.components.length - 1;
  const pruned: Pruned[] = [];
  for (const [index, component] of design.components.entries()) {
    pruned.push(prune(component, pruned, index === top || component.annotation !== undefined));
  }
  const isUsed = pruned.map((_, index) => index === top);
  for (let index = top; index >= 0; index--) {
    if (!isUsed[index]) continue;
    for (const { operation } of nth(pruned, index).component.wires) {
      if (closesLoops(operation)) for (const component of componentsUsedBy(operation)) isUsed[component] = true;
    }
  }
  const isWhole = ({ component }: Pruned, index: number): boolean =>
    isUsed[index] === true && component.wires.length === nth(design.components, index).wires.length;
  if (pruned.every(isWhole)) return design;
  const indices = renumbering(isUsed);
  const renumber = (wire: Wire): Wire =>
    closesLoops(wire.operation) ? { ...wire, operation: withComponentsAt(wire.operation, indices) } : wire;
  const used = pruned.filter((_, index) => isUsed[index]);
  return {
    ...design,
    components: used.map(({ component }) => ({ ...component, wires: component.wires.map(renumber) })),
  };
}
