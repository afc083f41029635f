import { type Bits, wrapBits } from "../support/bits.ts";
import { bug, nth } from "../support/invariant.ts";
import { ComponentBuilder, type MemoryPorts } from "./builder.ts";
import { isWiring, mapBlackBox, mapClocking, mapLogic, mapWrite } from "./cells.ts";
import { commonExtension, constantOf, type Extension } from "./constants.ts";
import { demandedWidths, narrowableOperands } from "./demand.ts";
import { type Enumerations, findEnumerations, withSymbols } from "./enumerations.ts";
import type { Gates } from "./gates.ts";
import { bidirectionalNets } from "./hierarchy.ts";
import type { Component, HdlOptions, Instance, Logic, Memory, Net, Register } from "./netlist.ts";
import { scale, scalingOf } from "./scaling.ts";
import { buildShared, findSharing, type Sharing } from "./sharing.ts";

/** Each round sees through one more register. Synthesis finds whatever lies deeper. */
const MAX_ROUNDS = 6;

/**
 * Builds the component anew until it stops shrinking, so that the builder's rules see what was once a forward
 * reference, and each cell is only as wide as its readers need. No port is added or removed.
 */
export function optimise(component: Component, options: HdlOptions = {}): Component {
  const small = shrink(component, options);
  const sharing = findSharing(small);
  if (sharing.size === 0 && !small.nets.some(scalingOf)) return small;
  return shrink(new Rebuild(small, options, sharing).finish(), options);
}

function shrink(component: Component, options: HdlOptions): Component {
  let best = component;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = new Rebuild(best, options).finish();
    if (sizeOf(next) >= sizeOf(best)) return next;
    best = next;
  }
  return best;
}

/** Wiring counts for little, so a narrower register is a gain although it needs an extension behind it. */
function sizeOf(component: Component): number {
  return component.nets.reduce((sum, { cell, width }) => sum + 1 + (isWiring(cell) ? 0 : 4 * width), 0);
}

/** A register need not store bits that only ever extend the others. */
function storedBits({ next, reset, initial }: Register, gates: Gates): Extension {
  return commonExtension([next, reset?.value ?? next, initial ? gates.bits(next.width, initial) : next]);
}

class Rebuild {
  private readonly builder: ComponentBuilder;
  private readonly demands: ReadonlyMap<Net, number>;
  private readonly enumerations: Enumerations;
  private readonly built = new Map<Net, Net>();
  private readonly memories = new Map<Memory, MemoryPorts>();
  private readonly instances = new Map<Instance, readonly Net[]>();

  constructor(
    private readonly old: Component,
    options: HdlOptions,
    /** Given in the one round that restructures arithmetic, when all widths are known. */
    private readonly sharing?: ReadonlyMap<Net, Sharing>,
  ) {
    this.builder = new ComponentBuilder(old, options.forceUndefined);
    this.demands = demandedWidths(old);
    this.enumerations = findEnumerations(old);
  }

  finish(): Component {
    const { old, builder } = this;
    const driven = bidirectionalNets(old);
    for (const { port, net } of old.inputs) {
      this.built.set(net, builder.input(driven.has(net) ? { ...port, bidirectional: true, type: "vector" } : port));
      if (net.constructors) builder.enumerate(this.get(net), net.constructors);
    }
    for (const memory of old.memories) this.memories.set(memory, builder.memory(memory));
    for (const net of old.nets) if (net.cell.kind !== "input") this.place(net);
    for (const [memory, ports] of this.memories) {
      for (const write of memory.writes) ports.write(mapWrite(write, this.get));
    }
    for (const { port, net } of old.outputs) builder.output(port, this.get(net));
    for (const net of old.effects) builder.keep(this.get(net));
    return builder.finish();
  }

  private readonly get = (old: Net): Net => {
    let net = this.built.get(old);
    if (!net) {
      const { cell, width, span } = old;
      net = cell.kind === "constant" ? this.builder.at(span).add(cell) : this.builder.forward(width, span);
      this.built.set(old, net);
    }
    return net;
  };

  private place(old: Net): void {
    if (old.cell.kind === "constant") return;
    const gates = this.builder.at(old.span);
    const needed = this.demands.get(old) ?? 0;
    const narrow = needed === 0 && old.width > 0 ? gates.constant(0, 0n) : this.build(old, needed, gates);
    if (old.name !== undefined && old.cell.kind !== "register") this.builder.name(narrow, old.name, old.span);
    if (old.constructors && narrow.width === old.width) this.builder.enumerate(narrow, old.constructors);
    const net = narrow.width < old.width ? gates.slice(narrow, 0, old.width) : narrow;
    const forward = this.built.get(old);
    if (forward) this.builder.connect(forward, net);
    this.built.set(old, net);
  }

  /** Gives at least the `needed` low bits. */
  private build(old: Net, needed: number, gates: Gates): Net {
    const { builder, get } = this;
    const { span } = old;
    const sharing = this.sharing?.get(old);
    if (sharing) return buildShared(old, sharing, get, builder);
    const scaling = this.sharing && scalingOf(old);
    if (scaling) {
      const product = scale(get(scaling.source), scaling.terms, gates);
      builder.name(product, old.name ?? scaling.name);
      return product;
    }
    const cell = withSymbols(old, this.enumerations, gates);
    switch (cell.kind) {
      case "input":
        return bug("an input is made with its port");
      case "wire":
        return get(cell.source ?? bug("a finished component has no open reference"));
      case "clock":
        return builder.clock(cell.domain, span);
      case "annotated":
        return builder.annotate(get(cell.source), cell.attributes, span);
      case "blackBox":
        return builder.blackBox(mapBlackBox(cell, get), span);
      case "register": {
        const stored = storedBits(cell, gates);
        const net = builder.register(this.narrowRegister(cell, Math.min(needed, stored.width), gates), span);
        if (old.name !== undefined) builder.name(net, old.name);
        return gates.resize(net, needed, stored.signed);
      }
      case "read": {
        const ports = this.memories.get(cell.memory) ?? bug("a read of a memory that the component lacks");
        const word = this.constantWord(cell.memory, get(cell.address));
        if (word && !cell.clocking) return gates.bits(cell.memory.width, word);
        return ports.read(get(cell.address), cell.clocking && mapClocking(cell.clocking, get));
      }
      case "instanceOutput":
        return nth(this.outputsOf(cell.instance), cell.index);
      default:
        return gates.add(this.narrowLogic(cell, needed, gates));
    }
  }

  private constantWord({ writes, initial }: Memory, address: Net): Bits | undefined {
    const fixed = constantOf(address);
    return fixed && writes.length === 0 ? initial?.[Number(fixed.value)] : undefined;
  }

  private narrowLogic(old: Logic, width: number, gates: Gates): Logic {
    const cell = mapLogic(old, this.get);
    if (narrowableOperands(cell).length === 0) return cell;
    const low = (net: Net): Net => gates.slice(net, 0, width);
    if (cell.kind === "shift") return { ...cell, source: low(cell.source) };
    if (cell.kind === "mux") return { ...cell, high: low(cell.high), low: low(cell.low) };
    if (cell.kind !== "case") return mapLogic(cell, low);
    const arms = cell.arms.map((arm) => ({ ...arm, result: low(arm.result) }));
    return { ...cell, arms, fallback: low(cell.fallback) };
  }

  private narrowRegister({ clocking, reset, initial, next }: Register, width: number, gates: Gates): Register {
    const low = (net: Net): Net => gates.slice(this.get(net), 0, width);
    return {
      kind: "register",
      clocking: mapClocking(clocking, this.get),
      reset: reset && { ...reset, signal: this.get(reset.signal), value: low(reset.value) },
      initial: initial && wrapBits(initial, width),
      next: low(next),
    };
  }

  private outputsOf(instance: Instance): readonly Net[] {
    let outputs = this.instances.get(instance);
    if (!outputs) {
      outputs = this.builder.instance({ ...instance, inputs: instance.inputs.map(this.get) });
      this.instances.set(instance, outputs);
    }
    return outputs;
  }
}
