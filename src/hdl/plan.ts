// Decides which nets of a component become signals, and what they are called. The others are written where they are read.
import { readOutsideCells } from "../netlist/choices.ts";
import { bidirectionalNets } from "../netlist/hierarchy.ts";
import { NetSet } from "../netlist/net-set.ts";
import type { Attribute, Cell, Component, Instance, Memory, Net, Port } from "../netlist/netlist.ts";
import { bug, nth } from "../support/invariant.ts";
import { arrange, type LogicBlock, type RegisterBlock, registerBlocks } from "./blocks.ts";
import { plainWord, Scope } from "./identifiers.ts";
import { type Interfaces, namePorts, portsOf } from "./interfaces.ts";
import { Decisions, forEachRead } from "./statements.ts";
import { suggestNames } from "./suggestions.ts";

/** An expression of more cells than this is cut in two. */
const MAX_EXPRESSION = 8;

/** Whether the language needs a name for this operand of this cell. */
export type NeedsName = (operand: Net, reader: Cell) => boolean;

export interface NamedConstant {
  readonly name: string;
  readonly width: number;
  readonly value: bigint;
}

/** Its value comes from a statement of its own that may stand anywhere, so its signal is declared ahead of the logic. */
export function isDeclaredFirst({ cell }: Net): boolean {
  const { kind } = cell;
  if (kind === "read") return cell.clocking !== undefined;
  return kind === "register" || kind === "instanceOutput" || kind === "blackBox" || kind === "clock";
}

function needsStatement(net: Net): boolean {
  const { kind } = net.cell;
  return isDeclaredFirst(net) || kind === "read" || kind === "annotated" || kind === "wire" || kind === "divide";
}

/** So short that writing it at each use is clearer than naming it. */
function isTrivial({ cell }: Net): boolean {
  return cell.kind === "constant" || cell.kind === "slice";
}

/** The operands that both languages can only take by name. */
function namedOperands({ cell, operands }: Net): readonly (Net | undefined)[] | undefined {
  switch (cell.kind) {
    case "slice":
    case "pick":
      return [cell.source];
    case "register":
      return [cell.clocking.clock, cell.reset?.asynchronous ? cell.reset.signal : undefined];
    case "read":
      return [cell.clocking?.clock, isTrivial(cell.address) ? undefined : cell.address];
    case "blackBox":
      return operands.filter((net) => net.cell.kind !== "constant");
    default:
      return undefined;
  }
}

export class Plan {
  readonly scope: Scope;
  /** The logic that is written as statements, each after what it reads. */
  readonly logic: readonly (Net | LogicBlock)[];
  readonly registers: readonly RegisterBlock[];
  /** The outputs that a statement assigns to directly. */
  readonly assignedPorts = new Map<Net, Port>();
  private readonly ports: ReadonlyMap<Port, string>;
  /** By the id of the net. */
  private readonly signals: (string | undefined)[];
  private readonly names = new Map<Memory | Instance, string>();
  private readonly outputs = new Map<Instance, Net[]>();
  private readonly constants = new Map<string, NamedConstant>();
  /** Registers that are declared with the name and attributes of the annotated signal that they drive. */
  private readonly annotations = new Map<Net, Net>();

  constructor(
    readonly component: Component,
    readonly interfaces: Interfaces,
    needsName: NeedsName,
  ) {
    this.scope = new Scope(interfaces.language, interfaces.design.options);
    this.ports = namePorts(component, this.scope);
    this.scope.reserve(interfaces.of(component).name);
    if (interfaces.language === "vhdl") {
      const attributes = [
        ...portsOf(component).flatMap((port) => port.attributes ?? []),
        ...component.nets.flatMap((net) => this.attributesOf(net)),
      ];
      for (const { name } of attributes) this.scope.reserve(name);
    }
    this.signals = new Array(component.nets.length).fill(undefined);
    for (const { port, net } of component.inputs) this.signals[net.id] = this.portName(port);
    for (const instance of component.instances) this.outputs.set(instance, []);
    component.nets.forEach((net) => {
      if (net.cell.kind === "instanceOutput") (this.outputs.get(net.cell.instance) ?? [])[net.cell.index] = net;
      const source = net.cell.kind === "annotated" ? net.cell.source : undefined;
      if (source?.cell.kind === "register" && !this.annotations.has(source)) this.annotations.set(source, net);
    });
    const decisions = new Decisions(component);
    const arranged = arrange(component.nets, decisions);
    this.registers = registerBlocks(component.nets, decisions);
    const reads = countReads(component, arranged, this.registers);
    const signals = chooseSignals(component, decisions, reads, needsName);
    for (const { port, net } of component.outputs) {
      if (!decisions.roots.has(net) || reads[net.id] !== 1 || (net.name ?? port.name) !== port.name) continue;
      this.assignedPorts.set(net, port);
      this.signals[net.id] = this.portName(port);
    }
    const merged = new Set(this.annotations.values());
    this.nameAll(
      component.nets.filter((net) => signals.has(net) && !merged.has(net) && this.signal(net) === undefined),
    );
    this.logic = arranged.filter(
      (item) =>
        "body" in item ||
        (signals.has(item) && !isDeclaredFirst(item) && item.cell.kind !== "input" && !merged.has(item)),
    );
  }

  portName(port: Port): string {
    return this.ports.get(port) ?? bug(`no port ${port.name}`);
  }

  signal(net: Net): string | undefined {
    return this.signals[net.id];
  }

  nameOf(item: Net | Memory | Instance): string {
    return (
      ("cell" in item ? this.signals[item.id] : this.names.get(item)) ?? bug("something that needs a name has none")
    );
  }

  /** Nothing, if the output is not read. */
  outputOf(instance: Instance, index: number): Net | undefined {
    return this.outputs.get(instance)?.[index];
  }

  attributesOf(net: Net): readonly Attribute[] {
    const { cell } = this.annotations.get(net) ?? net;
    return cell.kind === "annotated" ? cell.attributes : [];
  }

  /** The name of the constant for a constructor, which `namedConstants` then lists. */
  constantName(symbol: string, width: number, value: bigint): string {
    const key = `${symbol} ${width} ${value}`;
    const constant = this.constants.get(key) ?? { name: this.scope.fresh(symbol, "Tag"), width, value };
    this.constants.set(key, constant);
    return constant.name;
  }

  namedConstants(): NamedConstant[] {
    return [...this.constants.values()].sort((a, b) => a.width - b.width || Number(a.value - b.value));
  }

  /** The signals that an expression mentions. */
  signalsIn(net: Net): Net[] {
    return this.signal(net) !== undefined ? [net] : net.operands.flatMap((operand) => this.signalsIn(operand));
  }

  /** The source's names are given first. Any other signal is called after the one that it leads to. */
  private nameAll(nets: readonly Net[]): void {
    const { component, scope, names, signals } = this;
    const loaded = new Map<Net, string | undefined>();
    for (const block of this.registers) for (const { cell, name } of block.registers) loaded.set(cell.next, name);
    nets.forEach((net) => {
      const name = this.annotations.get(net)?.name ?? net.name;
      if (name === undefined) return;
      signals[net.id] = scope.fresh(loaded.get(net) === name && net.cell.kind !== "register" ? `${name}_next` : name);
    });
    for (const memory of component.memories) {
      const kind = memory.writes.length > 0 ? "ram" : "rom";
      names.set(memory, scope.fresh(memory.name === undefined ? kind : `${memory.name}_${kind}`));
    }
    for (const instance of component.instances) {
      names.set(instance, scope.fresh(instance.name ?? `${plainWord(instance.component.name, "operator")}_inst`));
    }
    const suggest = suggestNames(component);
    nets.forEach((net) => {
      signals[net.id] ??= scope.fresh(suggest(net));
    });
    for (const [register, annotated] of this.annotations) signals[annotated.id] = this.nameOf(register);
  }
}

/** How often each net is mentioned in the text, by its id. */
function countReads(component: Component, logic: Plan["logic"], registers: Plan["registers"]): Int32Array {
  const reads = new Int32Array(component.nets.length);
  const read = (net: Net | undefined): void => {
    if (net) reads[net.id] = (reads[net.id] ?? 0) + 1;
  };
  readOutsideCells(component).forEach(read);
  logic.forEach((item) => {
    if ("body" in item) forEachRead(item.body, read);
    else if (item.cell.kind === "register") read(item.cell.reset?.value);
    else item.operands.forEach(read);
  });
  for (const block of registers) {
    const { clocking, reset } = block.registers[0].cell;
    [clocking.clock, clocking.enable, reset?.signal].forEach(read);
    forEachRead(block.body, read);
  }
  return reads;
}

function chooseSignals(
  component: Component,
  { roots, nested }: Decisions,
  reads: Int32Array,
  needsName: NeedsName,
): NetSet {
  const signals = new NetSet(component);
  const add = (net: Net | undefined): void => net && signals.add(net);
  for (const net of bidirectionalNets(component)) signals.add(net);
  for (const { clocking, address, data } of component.memories.flatMap(({ writes }) => writes)) {
    signals.add(clocking.clock);
    if (!isTrivial(address)) signals.add(address);
    for (const net of [clocking.enable, data]) if (net?.cell.kind === "mux") signals.add(net);
  }
  component.nets.forEach((net) => {
    const { cell, operands } = net;
    namedOperands(net)?.forEach(add);
    if (roots.has(net)) signals.add(net);
    const isStatement = roots.has(net) || nested.has(net);
    for (let at = 0; at < operands.length; at++) {
      const operand = nth(operands, at);
      if (nested.has(operand)) continue;
      // Within a statement, VHDL has no conditional expression.
      if ((isStatement && operand.cell.kind === "mux") || needsName(operand, cell)) signals.add(operand);
    }
  });
  const portNames = new Map(component.outputs.map(({ port, net }) => [net, port.name]));
  const sizes = new Int32Array(component.nets.length);
  const addSize = (size: number, { id }: Net): number => size + (sizes[id] ?? 0);
  component.nets.forEach((net) => {
    if (nested.has(net) || signals.has(net)) return;
    const { cell } = net;
    const size = net.operands.reduce(addSize, isTrivial(net) ? 0 : 1);
    const isShared = (reads[net.id] ?? 0) > 1 && !isTrivial(net);
    const isNamed = net.name !== undefined && net.name !== portNames.get(net);
    const isLong = size > MAX_EXPRESSION || (cell.kind === "concat" && cell.parts.length > MAX_EXPRESSION);
    if (isShared || isNamed || needsStatement(net) || (isLong && !portNames.has(net))) signals.add(net);
    else sizes[net.id] = size;
  });
  return signals;
}
