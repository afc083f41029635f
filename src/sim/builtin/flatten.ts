// A hierarchy as one graph of nets, without instances, wires or black boxes but those that a test bench is made of.
import { mapCell, mapWrite, operandsOf, widthOf } from "../../netlist/cells.ts";
import type { BlackBox, Cell, Component, Instance, Memory, MemoryWrite, Net } from "../../netlist/netlist.ts";
import { UNDEFINED_BITS, wrapBits } from "../../support/bits.ts";
import { nth } from "../../support/invariant.ts";
import { modelOf } from "./black-boxes.ts";
import { narrowed } from "./narrowing.ts";

export interface Circuit {
  /** A net's id is its position here. */
  readonly nets: readonly Net[];
  readonly inputs: readonly Net[];
  readonly outputs: readonly Net[];
  readonly memories: readonly Memory[];
}

type OpenNet = { -readonly [Key in keyof Net]: Net[Key] };

/** One use of a component. */
class Place {
  readonly nets = new Map<Net, Net>();
  readonly memories = new Map<Memory, Memory>();
  readonly children: ReadonlyMap<Instance, Place>;

  constructor(
    readonly component: Component,
    readonly parent?: { readonly place: Place; readonly instance: Instance },
  ) {
    const below = (instance: Instance): Place => new Place(instance.component, { place: this, instance });
    this.children = new Map(component.instances.map((instance) => [instance, below(instance)]));
  }

  /** The net that this one only passes on, if any. */
  sourceOf({ cell }: Net): readonly [Place, Net] | undefined {
    if (cell.kind === "wire" || cell.kind === "annotated") return cell.source && [this, cell.source];
    if (cell.kind === "instanceOutput") {
      const child = this.children.get(cell.instance);
      return child && [child, nth(child.component.outputs, cell.index).net];
    }
    if (cell.kind !== "input" || !this.parent) return undefined;
    const position = this.component.inputs.findIndex(({ port }) => port === cell.port);
    return [this.parent.place, nth(this.parent.instance.inputs, position)];
  }
}

export function flatten(top: Component): Circuit {
  return new Flattener().flatten(new Place(top));
}

class Flattener {
  private readonly nets: OpenNet[] = [];
  private readonly memories: Memory[] = [];
  /** A queue in place of recursion, since paths are long and may be circular. */
  private readonly pending: (() => void)[] = [];

  flatten(root: Place): Circuit {
    const [inputs = [], outputs = []] = [root.component.inputs, root.component.outputs].map((connections) =>
      connections.map(({ net }) => this.copy(root, net)),
    );
    const places = [root];
    for (const place of places) {
      for (const child of place.children.values()) places.push(child);
      for (const net of place.component.nets) if (net.cell.kind === "blackBox") this.copy(place, net);
    }
    for (const work of this.pending) work();
    for (const net of this.nets) {
      net.cell = narrowed(net.cell, (cell) => this.addCell(cell, net)) ?? net.cell;
      net.operands = operandsOf(net.cell);
    }
    return { nets: this.nets, inputs, outputs, memories: this.memories };
  }

  private copy(from: Place, wanted: Net): Net {
    let [place, net] = [from, wanted];
    for (let source = place.sourceOf(net); source; source = place.sourceOf(net)) [place, net] = source;
    const known = place.nets.get(net);
    if (known) return known;
    const copy = this.add(net);
    place.nets.set(net, copy);
    this.pending.push(() => {
      copy.cell = this.cellOf(place, net);
      copy.operands = operandsOf(copy.cell);
    });
    return copy;
  }

  private add(net: Net): OpenNet {
    const copy = { ...net, id: this.nets.length };
    this.nets.push(copy);
    return copy;
  }

  private addCell(cell: Cell, origin: Net): Net {
    return this.add({ ...origin, cell, operands: operandsOf(cell), width: widthOf(cell) });
  }

  private cellOf(place: Place, net: Net): Cell {
    const cell = mapCell(net.cell, (operand) => this.copy(place, operand));
    if (cell.kind === "wire") return { kind: "constant", width: net.width, bits: wrapBits(UNDEFINED_BITS, net.width) };
    if (cell.kind === "blackBox") return this.modelled(cell, net);
    return cell.kind === "read" ? { ...cell, memory: this.memoryOf(place, cell.memory) } : cell;
  }

  private modelled(box: BlackBox, net: Net): Cell {
    return modelOf(box, {
      span: net.span,
      net: (cell) => this.addCell(cell, net),
      memory: (memory) => this.memories.push(memory),
    });
  }

  private memoryOf(place: Place, memory: Memory): Memory {
    const known = place.memories.get(memory);
    if (known) return known;
    const writes = memory.writes.map((write): MemoryWrite => mapWrite(write, (net) => this.copy(place, net)));
    const copy = { ...memory, writes };
    place.memories.set(memory, copy);
    this.memories.push(copy);
    return copy;
  }
}
