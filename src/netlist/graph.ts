import { bug } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";
import { collect, keyOf, mapCell, mapWrite, operandsOf, widthOf } from "./cells.ts";
import type { Cell, Component, Connection, Instance, Logic, Memory, Net } from "./netlist.ts";

/** A finished component is read-only. Until then its graph may change what it made. */
type Open<T> = { -readonly [Key in keyof T]: T[Key] };

function open<T>(made: T): Open<T> {
  return made;
}

type Contents = Pick<Component, "inputs" | "outputs" | "effects" | "nets" | "memories" | "instances">;

/** Owns the nets of a component under construction. */
export class Graph {
  private count = 0;
  private readonly shared = new Map<string, Net>();

  add(cell: Cell, span: Span): Net {
    return { id: this.count++, width: widthOf(cell), cell, span, name: undefined, constructors: undefined };
  }

  /** Gives the net that an equal cell drives, if there is one. */
  share(cell: Logic, span: Span): Net {
    const key = keyOf(cell);
    let net = this.shared.get(key);
    if (!net) {
      net = this.add(cell, span);
      this.shared.set(key, net);
    }
    return net;
  }

  connect(forward: Net, source: Net): void {
    if (forward.cell.kind !== "wire" || forward.cell.source) bug("only a forward reference is connected, and once");
    open(forward).cell = { ...forward.cell, source };
    if (forward.name !== undefined) this.name(source, forward.name, forward.span);
  }

  name(net: Net, name: string, span: Span): void {
    if (net.name !== undefined || net.cell.kind === "constant" || net.cell.kind === "input") return;
    open(net).name = name;
    open(net).span = span;
    if (net.cell.kind === "wire" && net.cell.source) this.name(net.cell.source, name, span);
  }

  enumerate(net: Net, constructors: readonly string[]): void {
    if (net.cell.kind !== "constant") open(net).constructors ??= constructors;
  }

  /** Removes the forward references and all that nothing needs. */
  finish(inputs: readonly Connection[], pending: readonly Connection[], kept: readonly Net[]): Contents {
    const outputs = pending.map(({ port, net }) => ({ port, net: resolve(net) }));
    const effects = kept.map(resolve);
    const reached = new Reach();
    reached.from([...inputs, ...outputs].map(({ net }) => net).concat(effects));
    const { memories, instances } = reached;
    // Registers read nothing within a cycle, so they can keep the order in which they were made.
    const isRegister = ({ cell }: Net): boolean => cell.kind === "register";
    const registers = reached.nets.filter(isRegister).sort((a, b) => a.id - b.id);
    const nets = registers.concat(reached.nets.filter((net) => !isRegister(net)));
    return { inputs, outputs, effects, nets, memories: [...memories], instances: [...instances] };
  }
}

/** Of forward references in a ring, one stays. */
function resolve(net: Net): Net {
  if (net.cell.kind !== "wire") return net;
  const seen = new Set<Net>();
  let current = net;
  while (current.cell.kind === "wire" && !seen.has(current)) {
    seen.add(current);
    current = current.cell.source ?? bug("a forward reference was never connected");
  }
  return current;
}

/** A depth-first walk with its own stack. The inputs of state wait until the logic that reads the state is placed. */
class Reach {
  readonly nets: Net[] = [];
  readonly memories = new Set<Memory>();
  readonly instances = new Set<Instance>();
  private readonly seen = new Set<Net>();

  from(starts: readonly Net[]): void {
    const roots = [...starts];
    const stack: { readonly net: Net; readonly operands: Net[] }[] = [];
    const enter = (net: Net): void => {
      if (this.seen.has(net)) return;
      this.seen.add(net);
      const cell = mapCell(net.cell, resolve);
      open(net).cell = cell;
      const operands = operandsOf(cell);
      const waits = cell.kind === "register" || cell.kind === "blackBox" || (cell.kind === "read" && !!cell.clocking);
      for (const later of this.sharedOperands(cell).concat(waits ? operands : [])) roots.push(later);
      stack.push({ net, operands: waits ? [] : operands.reverse() });
    };
    for (const root of roots) {
      enter(root);
      for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const operand = top.operands.pop();
        if (operand) {
          enter(operand);
        } else {
          this.nets.push(top.net);
          stack.pop();
        }
      }
    }
  }

  private sharedOperands(cell: Cell): readonly Net[] {
    if (cell.kind === "instanceOutput" && !this.instances.has(cell.instance)) {
      this.instances.add(cell.instance);
      open(cell.instance).inputs = cell.instance.inputs.map(resolve);
      return cell.instance.inputs;
    }
    if (cell.kind === "read" && !this.memories.has(cell.memory)) {
      this.memories.add(cell.memory);
      open(cell.memory).writes = cell.memory.writes.map((write) => mapWrite(write, resolve));
      return cell.memory.writes.flatMap((write) => collect((map) => mapWrite(write, map)));
    }
    return [];
  }
}
