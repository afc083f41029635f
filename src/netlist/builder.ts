import { type Bits, definedBits } from "../support/bits.ts";
import { bug, nth } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";
import { isWiring, operandsOf, widthOf } from "./cells.ts";
import { Gates } from "./gates.ts";
import { Graph } from "./graph.ts";
import type {
  Attribute,
  BlackBox,
  Cell,
  Clocking,
  Component,
  Connection,
  Domain,
  HdlOptions,
  Instance,
  Logic,
  Memory,
  MemoryWrite,
  Net,
  Port,
  Register,
} from "./netlist.ts";
import { simplify } from "./simplify/simplify.ts";
import { simplifyClocking, simplifyRead, simplifyRegister, simplifyWrite } from "./simplify/state.ts";

/** Addresses are unsigned and of any width. */
export interface MemoryPorts {
  read(address: Net, clocking: Clocking | undefined): Net;
  write(port: MemoryWrite): void;
}

/**
 * Makes one component. Cells are simplified and shared as they are added, so a result may be an existing net or a
 * constant. Whatever is 0 bits wide may be passed anywhere, and leaves no trace.
 *
 *     const next = builder.forward(8, span);
 *     const count = builder.register({ clocking, reset, initial, next }, span);
 *     const gates = builder.at(span);
 *     builder.connect(next, gates.arithmetic("add", count, gates.constant(8, 1n)));
 */
export class ComponentBuilder {
  private readonly graph: Graph;
  private readonly inputs: Connection[] = [];
  private readonly outputs: Connection[] = [];
  private readonly effects: Net[] = [];
  private readonly gates = new Map<Span, Gates>();
  /** The outputs of the instances without state, by their inputs. */
  private readonly pureCalls = new Map<Component, Map<string, Net[]>>();

  constructor(
    /** With `nets`, it is an earlier form of the component, whose nets may be taken over. */
    private readonly header: Pick<Component, "name" | "requested" | "span"> & Partial<Pick<Component, "nets">>,
    private readonly forceUndefined?: HdlOptions["forceUndefined"],
  ) {
    this.graph = new Graph(header.nets?.length);
  }

  /** Makes the combinational cells that come from one place in the source. */
  at(span: Span): Gates {
    return this.gates.get(span) ?? this.makeGates(span);
  }

  private makeGates(span: Span): Gates {
    const gates: Gates = new Gates((cell: Logic): Net => {
      if (cell.kind === "constant") {
        return this.graph.share(
          this.forceUndefined === undefined ? cell : { ...cell, bits: this.defined(cell.bits) },
          span,
        );
      }
      if (widthOf(cell) === 0) return gates.constant(0, 0n);
      const operands = operandsOf(cell);
      return simplify(cell, operands, gates) ?? this.graph.share(cell, span, operands);
    });
    this.gates.set(span, gates);
    return gates;
  }

  /** Takes over logic of the earlier form, or gives the net that an equal cell drives by now. */
  adopt(net: Net): Net {
    return this.graph.adopt(net);
  }

  get hasNewLogic(): boolean {
    return this.graph.hasNewLogic;
  }

  adoptInput(connection: Connection): void {
    this.inputs.push(connection);
  }

  input(port: Port): Net {
    const net = this.source({ kind: "input", port }, port.span);
    if (port.width > 0) this.inputs.push({ port, net });
    return net;
  }

  output(port: Port, net: Net): void {
    if (port.width !== net.width) bug(`port ${port.name} has ${port.width} bits, and its net ${net.width}`);
    if (port.width > 0) this.outputs.push({ port, net });
  }

  /** Keeps a net that no output may need. */
  keep(net: Net): void {
    if (net.cell.kind !== "constant") this.effects.push(net);
  }

  /** Stands for a net that `connect` gives later. */
  forward(width: number, span: Span): Net {
    return this.source({ kind: "wire", width, source: undefined }, span);
  }

  connect(forward: Net, source: Net): void {
    if (forward.width !== source.width) bug(`${source.width} bits connected to ${forward.width}`);
    if (forward.width > 0) this.graph.connect(forward, source);
  }

  /** The first name of a net stays, and with it the place where it was given. */
  name(net: Net, name: string, span: Span = net.span): void {
    this.graph.name(net, name, span);
  }

  /** Says what a net's numbers stand for. `optimise` then names the constants that it meets. */
  enumerate(net: Net, constructors: readonly string[]): void {
    this.graph.enumerate(net, constructors);
  }

  /** One that `succeeds` a register of the earlier form takes its place in the order of the registers. */
  register({ clocking, reset, initial, next }: Omit<Register, "kind">, span: Span, succeeds?: Net): Net {
    const simple = simplifyRegister({ kind: "register", clocking, reset, initial, next }, this.at(span));
    if ("cell" in simple) return simple;
    const net = this.source(simple, span);
    return succeeds && net.width > 0 ? { ...net, id: succeeds.id } : net;
  }

  memory(shape: Omit<Memory, "writes">): MemoryPorts {
    const writes: MemoryWrite[] = [];
    const initial =
      this.forceUndefined === undefined ? shape.initial : shape.initial?.map((word) => this.defined(word));
    const memory: Memory = { ...shape, initial, writes };
    const gates = this.at(shape.span);
    return {
      read: (index, clocking) => {
        if (memory.depth === 0) return gates.undefined(memory.width);
        const address = gates.address(memory.depth, index);
        const simple = simplifyClocking(clocking);
        const read = simplifyRead({ kind: "read", memory, address, clocking: simple }, gates);
        return "cell" in read ? read : this.source(read, shape.span);
      },
      write: (port) => {
        const simple = simplifyWrite(port, memory, gates);
        if (simple) writes.push(simple);
      },
    };
  }

  /** Gives one net for each of `component.outputs`. Inputs of 0 bits are skipped, as the component has no such port. */
  instance(shape: Instance): Net[] {
    const { component, span } = shape;
    const inputs = shape.inputs.filter((net) => net.width > 0);
    const fits = (net: Net, index: number): boolean => net.width === nth(component.inputs, index).port.width;
    if (inputs.length !== component.inputs.length || !inputs.every(fits)) bug(`wrong inputs for ${component.name}`);
    const instance = { ...shape, inputs };
    const calls = this.pureCalls.get(component) ?? new Map<string, Net[]>();
    const key = inputs.map((net) => net.id).join();
    const outputs =
      calls.get(key) ??
      component.outputs.map((_, index) => this.source({ kind: "instanceOutput", instance, index }, span));
    if (component.pureSize !== undefined) this.pureCalls.set(component, calls.set(key, outputs));
    return outputs;
  }

  blackBox(cell: BlackBox, span: Span): Net {
    return this.graph.add(cell, span);
  }

  annotate(source: Net, attributes: readonly Attribute[], span: Span): Net {
    const inner = source.cell.kind === "annotated" ? source.cell : { source, attributes: [] };
    const all = new Map([...attributes, ...inner.attributes].map((attribute) => [attribute.name, attribute]));
    return this.source({ kind: "annotated", source: inner.source, attributes: [...all.values()] }, span);
  }

  clock(domain: Domain, span: Span): Net {
    return this.source({ kind: "clock", domain }, span);
  }

  /** Every forward reference that an output needs must be connected by now. */
  finish(): Component {
    const { name, requested, span } = this.header;
    const contents = this.graph.finish(this.inputs, this.outputs, this.effects);
    return { name, requested, span, ...contents, pureSize: pureSizeOf(contents) };
  }

  private defined(bits: Bits): Bits {
    if (this.forceUndefined === undefined) return bits;
    return definedBits(this.forceUndefined === 1 ? bits.value | bits.mask : bits.value);
  }

  private source(cell: Cell, span: Span): Net {
    return widthOf(cell) === 0 ? this.at(span).constant(0, 0n) : this.graph.add(cell, span);
  }
}

const IMPURE: ReadonlySet<Cell["kind"]> = new Set(["register", "blackBox", "clock", "annotated"]);

function pureSizeOf({
  nets,
  instances,
  memories,
}: Pick<Component, "nets" | "instances" | "memories">): number | undefined {
  const isImpure = ({ cell }: Net): boolean =>
    IMPURE.has(cell.kind) || (cell.kind === "read" && cell.clocking !== undefined);
  if (nets.some(isImpure) || memories.some(({ writes }) => writes.length > 0)) return undefined;
  if (instances.some(({ component }) => component.pureSize === undefined)) return undefined;
  const own = nets.reduce((sum, { cell, width }) => sum + (isWiring(cell) ? 0 : width), 0);
  return instances.reduce((sum, { component }) => sum + (component.pureSize ?? 0), own);
}
