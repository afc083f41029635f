// One round of optimisation. Only what has changed is made again: logic whose operands stay is taken over as it is, and
// state keeps its net and gets its new operands at the end. So a round that finds nothing allocates next to nothing.
import { wrapBits } from "../support/bits.ts";
import { bug } from "../support/invariant.ts";
import { ComponentBuilder } from "./builder.ts";
import { mapCell, mapClocking, mapLogic, mapWrite, type Substitution } from "./cells.ts";
import { commonExtension, constantOf, type Extension } from "./constants.ts";
import { demandedWidths, isNarrowable } from "./demand.ts";
import { type Enumerations, findEnumerations, withSymbols } from "./enumerations.ts";
import type { Gates } from "./gates.ts";
import { reconnectInstance, redrive, rewriteMemory } from "./graph.ts";
import type { Cell, Component, HdlOptions, Instance, Logic, MemoryRead, Net, Register } from "./netlist.ts";
import { simplifyClocking, simplifyRead, simplifyRegister, simplifyWrite } from "./simplify/state.ts";

/** Builds an old net in another way, if it has one for it. `get` gives the new net for an old one. */
export type Restructuring = (old: Net, get: Substitution, builder: ComponentBuilder) => Net | undefined;

export function rebuild(old: Component, options: HdlOptions, restructure?: Restructuring): Component {
  return new Rebuild(old, options, restructure).finish();
}

/** A register need not store bits that only ever extend the others. */
function storedBits({ next, reset, initial }: Register, gates: Gates): Extension {
  const own = commonExtension([next]);
  if (own.width === next.width) return own;
  return commonExtension([next, reset?.value ?? next, initial ? gates.bits(next.width, initial) : next]);
}

class Rebuild {
  private readonly builder: ComponentBuilder;
  private readonly demands: Int32Array;
  private readonly enumerations: Enumerations;
  /** By the id of the old net. */
  private readonly built: (Net | undefined)[];
  /** The old nets that stay although they may read later ones, each with its cell over old nets. */
  private readonly retained: { readonly net: Net; readonly cell: Cell }[] = [];
  /** For each instance, the first one that computes the same. */
  private readonly representatives: ReadonlyMap<Instance, Instance>;
  private readonly outputs = new Map<Instance, Net[]>();

  constructor(
    private readonly old: Component,
    options: HdlOptions,
    private readonly restructure: Restructuring | undefined,
  ) {
    this.builder = new ComponentBuilder(old, options.forceUndefined);
    this.demands = demandedWidths(old);
    this.enumerations = findEnumerations(old);
    this.built = new Array(old.nets.length).fill(undefined);
    this.representatives = representativesOf(old.instances);
  }

  finish(): Component {
    const { old, builder, built, get } = this;
    for (const input of old.inputs) {
      builder.adoptInput(input);
      built[input.net.id] = input.net;
    }
    old.nets.forEach((net) => {
      if (net.cell.kind === "constant") built[net.id] = builder.adopt(net);
    });
    old.nets.forEach((net) => {
      if (net.cell.kind !== "input" && net.cell.kind !== "constant") this.place(net);
    });
    if (this.isUnchanged()) return old;
    for (const { net, cell } of this.retained) {
      if (cell !== net.cell || !this.readsTheSame(net)) redrive(net, mapCell(cell, get));
    }
    for (const instance of old.instances) reconnectInstance(instance, get);
    for (const memory of old.memories) {
      const gates = builder.at(memory.span);
      rewriteMemory(
        memory,
        memory.writes.flatMap((write) => simplifyWrite(mapWrite(write, get), memory, gates) ?? []),
      );
    }
    for (const { port, net } of old.outputs) builder.output(port, get(net));
    for (const net of old.effects) builder.keep(get(net));
    return builder.finish();
  }

  /** The writes to memories are yet to be simplified. */
  private isUnchanged(): boolean {
    const { old, builder, retained } = this;
    if (builder.hasNewLogic || old.memories.length > 0) return false;
    return retained.every(({ net, cell }) => cell === net.cell) && old.nets.every(this.stays);
  }

  /** The new net for an old one, or a forward reference to it. A constant may be new already. */
  private readonly get = (old: Net): Net => {
    if (old.cell.kind === "constant") return this.built[old.id] ?? old;
    const net = this.built[old.id] ?? this.builder.forward(old.width, old.span);
    this.built[old.id] = net;
    return net;
  };

  private readonly stays = (old: Net): boolean => this.built[old.id] === old;

  private readsTheSame({ operands }: Net): boolean {
    return operands.every(this.stays);
  }

  private place(old: Net): void {
    const needed = this.demands[old.id] ?? 0;
    const net =
      needed === 0 && old.width > 0 ? this.builder.at(old.span).undefined(old.width) : this.build(old, needed);
    const forward = this.built[old.id];
    if (forward) this.builder.connect(forward, net);
    this.built[old.id] = net;
  }

  /** Gives a net of which the `needed` low bits are those of `old`. */
  private build(old: Net, needed: number): Net {
    const { builder } = this;
    const narrow = this.restructure?.(old, this.get, builder) ?? this.narrowed(old, needed);
    if (narrow === old) return old;
    if (old.name !== undefined && old.cell.kind !== "register") builder.name(narrow, old.name, old.span);
    if (old.constructors && narrow.width === old.width) builder.enumerate(narrow, old.constructors);
    return narrow.width < old.width ? builder.at(old.span).slice(narrow, 0, old.width) : narrow;
  }

  /** Gives at least the `needed` low bits. */
  private narrowed(old: Net, needed: number): Net {
    const { builder, get } = this;
    const cell = this.enumerations.size > 0 ? withSymbols(old, this.enumerations, builder) : old.cell;
    switch (cell.kind) {
      case "input":
        return bug("an input is made with its port");
      case "wire":
        return get(cell.source ?? bug("a finished component has no open reference"));
      case "clock":
      case "blackBox":
        return this.retain(old, cell);
      case "annotated":
        return this.isSettled(old) ? old : builder.annotate(get(cell.source), cell.attributes, old.span);
      case "register":
        return this.register(old, cell, needed);
      case "read":
        return this.read(old, cell);
      case "instanceOutput":
        return this.instanceOutput(old, cell.instance, cell.index);
      default: {
        const narrows = needed < old.width && isNarrowable(cell);
        if (!narrows && this.isSettled(old)) {
          if (cell !== old.cell) redrive(old, cell);
          return builder.adopt(old);
        }
        const gates = builder.at(old.span);
        const mapped = mapLogic(cell, get);
        return gates.add(narrows ? narrowLogic(mapped, needed, gates) : mapped);
      }
    }
  }

  /** The rules have seen its cell with these very operands. */
  private isSettled(old: Net): boolean {
    return this.readsTheSame(old) && !this.old.unsettled.has(old);
  }

  private retain(net: Net, cell: Cell): Net {
    this.retained.push({ net, cell });
    return net;
  }

  /** An operand of state, or the constant that it has turned out to be. */
  private known(old: Net): Net {
    const net = this.built[old.id];
    return net && constantOf(net) ? net : old;
  }

  private register(old: Net, cell: Register, needed: number): Net {
    const gates = this.builder.at(old.span);
    const stored = storedBits(cell, gates);
    const width = Math.min(needed, stored.width);
    if (width === old.width && this.known(cell.next) === cell.next) {
      const simple = simplifyRegister(cell, gates);
      return "cell" in simple ? simple : this.retain(old, simple);
    }
    const low = (net: Net): Net => gates.slice(this.get(net), 0, width);
    const { clocking, reset, initial, next } = cell;
    const narrow = {
      clocking: mapClocking(clocking, this.get),
      reset: reset && { ...reset, signal: this.get(reset.signal), value: low(reset.value) },
      initial: initial && wrapBits(initial, width),
      next: low(next),
    };
    const net = this.builder.register(narrow, old.span, old);
    if (old.name !== undefined) this.builder.name(net, old.name);
    return gates.resize(net, needed, stored.signed);
  }

  private read(old: Net, cell: MemoryRead): Net {
    const { memory, clocking } = cell;
    const gates = this.builder.at(old.span);
    const address = constantOf(this.known(cell.address));
    const word =
      address && !clocking && memory.writes.length === 0 ? memory.initial?.[Number(address.value)] : undefined;
    if (word) return gates.bits(memory.width, word);
    const simple = simplifyRead({ ...cell, clocking: simplifyClocking(clocking) }, gates);
    return "cell" in simple ? simple : this.retain(old, simple);
  }

  private instanceOutput(old: Net, own: Instance, index: number): Net {
    const instance = this.representatives.get(own) ?? own;
    const outputs = this.outputs.get(instance) ?? [];
    this.outputs.set(instance, outputs);
    const net =
      outputs[index] ?? this.retain(old, instance === own ? old.cell : { kind: "instanceOutput", instance, index });
    outputs[index] = net;
    return net;
  }
}

/** Instances without state that read the same nets are one. */
function representativesOf(instances: readonly Instance[]): Map<Instance, Instance> {
  const firsts = new Map<Component, Map<string, Instance>>();
  const representatives = new Map<Instance, Instance>();
  for (const instance of instances) {
    const { component, inputs } = instance;
    if (component.pureSize === undefined) continue;
    const calls = firsts.get(component) ?? new Map<string, Instance>();
    const key = inputs.map(({ id }) => id).join();
    const first = calls.get(key) ?? instance;
    firsts.set(component, calls.set(key, first));
    representatives.set(instance, first);
  }
  return representatives;
}

function narrowLogic(cell: Logic, width: number, gates: Gates): Logic {
  const low = (net: Net): Net => gates.slice(net, 0, width);
  if (cell.kind === "shift") return { ...cell, source: low(cell.source) };
  if (cell.kind === "mux") return { ...cell, high: low(cell.high), low: low(cell.low) };
  if (cell.kind !== "case") return mapLogic(cell, low);
  const arms = cell.arms.map((arm) => ({ ...arm, result: low(arm.result) }));
  return { ...cell, arms, fallback: low(cell.fallback) };
}
