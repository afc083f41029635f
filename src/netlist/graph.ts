import { bug, nth } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";
import { CellTable } from "./cell-table.ts";
import { mapCell, mapWrite, operandsOf, type Substitution, widthOf, writeOperands } from "./cells.ts";
import type { Cell, Component, Connection, Instance, Logic, Memory, MemoryWrite, Net } from "./netlist.ts";

/** A finished component is read-only. Until then its graph may change what it made. */
type Open<T> = { -readonly [Key in keyof T]: T[Key] };

function open<T>(made: T): Open<T> {
  return made;
}

type Contents = Pick<Component, "inputs" | "outputs" | "effects" | "nets" | "memories" | "instances" | "unsettled">;

/** Gives a net another cell of the same width. */
export function redrive(net: Net, cell: Cell): void {
  open(net).cell = cell;
  open(net).operands = operandsOf(cell);
}

/** Makes an instance read other nets. */
export function reconnectInstance(instance: Instance, map: Substitution): void {
  open(instance).inputs = instance.inputs.map(map);
}

export function rewriteMemory(memory: Memory, writes: readonly MemoryWrite[]): void {
  open(memory).writes = writes;
}

/** Owns the nets of a component under construction. */
export class Graph {
  /** Made when the first new logic is. What is adopted before that is distinct, and a last round makes nothing. */
  private shared: CellTable | undefined = undefined;
  private readonly adopted: Net[] = [];

  /** `count` is that of the nets which may be taken over from an earlier form of the component. */
  constructor(private count = 0) {}

  get hasNewLogic(): boolean {
    return this.shared !== undefined;
  }

  add(cell: Cell, span: Span, operands = operandsOf(cell)): Net {
    return { id: this.count++, width: widthOf(cell), cell, operands, span, name: undefined, constructors: undefined };
  }

  /** Gives the net that an equal cell drives, if there is one. */
  share(cell: Logic, span: Span, operands?: readonly Net[]): Net {
    const net = this.add(cell, span, operands);
    this.shared ??= new CellTable(this.adopted, this.count);
    const first = this.shared.intern(net);
    if (first !== net) this.count--;
    return first;
  }

  /** As `share`, for logic that an earlier form of the component had. */
  adopt(net: Net): Net {
    if (this.shared) return this.shared.intern(net);
    this.adopted.push(net);
    return net;
  }

  connect(forward: Net, source: Net): void {
    if (forward.cell.kind !== "wire" || forward.cell.source) bug("only a forward reference is connected, and once");
    redrive(forward, { kind: "wire", width: forward.width, source });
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

  /** Removes the forward references and all that nothing needs, and numbers what is left. */
  finish(inputs: readonly Connection[], pending: readonly Connection[], kept: readonly Net[]): Contents {
    const outputs = pending.map(({ port, net }) => ({ port, net: resolve(net) }));
    const effects = kept.map(resolve);
    const reached = new Reach(this.count);
    reached.from([...inputs, ...outputs].map(({ net }) => net).concat(effects));
    const { memories, instances, unsettled } = reached;
    // Registers read nothing within a cycle, so they can keep the order in which they were made.
    const nets = reached.registers.sort((a, b) => a.id - b.id).concat(reached.others);
    for (let id = 0; id < nets.length; id++) open(nth(nets, id)).id = id;
    return { inputs, outputs, effects, nets, memories: [...memories], instances: [...instances], unsettled };
  }
}

function isForward(net: Net): boolean {
  return net.cell.kind === "wire";
}

/** Of forward references in a ring, one stays. */
function resolve(net: Net): Net {
  if (!isForward(net)) return net;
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
  readonly registers: Net[] = [];
  readonly others: Net[] = [];
  readonly memories = new Set<Memory>();
  readonly instances = new Set<Instance>();
  readonly unsettled = new Set<Net>();
  private readonly isSeen: Uint8Array;
  private readonly path: Net[] = [];
  /** For each net of the path, how many of its operands have been entered. */
  private readonly progress: number[] = [];
  private roots: Net[] = [];

  constructor(count: number) {
    this.isSeen = new Uint8Array(count);
  }

  from(starts: Net[]): void {
    const { path, progress } = this;
    this.roots = starts;
    for (const root of starts) {
      this.enter(root);
      while (path.length > 0) {
        const top = path.length - 1;
        const net = nth(path, top);
        const next = nth(progress, top);
        if (next < net.operands.length) {
          progress[top] = next + 1;
          this.enter(nth(net.operands, next));
        } else {
          this.others.push(net);
          path.pop();
          progress.pop();
        }
      }
    }
  }

  private enter(net: Net): void {
    if (this.isSeen[net.id]) return;
    this.isSeen[net.id] = 1;
    if (net.operands.some(isForward)) {
      redrive(net, mapCell(net.cell, resolve));
      this.unsettled.add(net);
    }
    const { cell } = net;
    const { kind } = cell;
    if (kind === "instanceOutput") this.reachInstance(cell.instance);
    else if (kind === "read") this.reachMemory(cell.memory);
    if (kind === "register" || kind === "blackBox" || (kind === "read" && cell.clocking)) {
      this.later(net.operands);
      (kind === "register" ? this.registers : this.others).push(net);
    } else {
      this.path.push(net);
      this.progress.push(0);
    }
  }

  private later(nets: readonly Net[]): void {
    for (const net of nets) this.roots.push(net);
  }

  private reachInstance(instance: Instance): void {
    if (this.instances.has(instance)) return;
    this.instances.add(instance);
    reconnectInstance(instance, resolve);
    this.later(instance.inputs);
  }

  private reachMemory(memory: Memory): void {
    if (this.memories.has(memory)) return;
    this.memories.add(memory);
    rewriteMemory(
      memory,
      memory.writes.map((write) => mapWrite(write, resolve)),
    );
    for (const write of memory.writes) this.later(writeOperands(write));
  }
}
