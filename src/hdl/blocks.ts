// Gathers cells into the statements that a person would write.
import { combinationalOperands } from "../netlist/cells.ts";
import type { BlackBox, Clocking, Memory, MemoryRead, Net, Register } from "../netlist/netlist.ts";
import type { Bits } from "../support/bits.ts";
import { type Decisions, type Statement, selectorKey } from "./statements.ts";
import { groupBy } from "./text.ts";

/** Some synthesis tools refuse a loop of more than 5,000 turns. */
const MAX_LOOP = 4096;
const MIN_LOOP = 4;

export type Driven<C> = Net & { readonly cell: C };

/** Signals that one statement decides within a cycle. */
export interface LogicBlock {
  readonly targets: readonly [Net, ...Net[]];
  readonly body: readonly Statement[];
}

/** Registers that have their clock, reset and enable in common, and what they do at an edge that counts. */
export interface RegisterBlock {
  readonly registers: readonly [Driven<Register>, ...Driven<Register>[]];
  readonly body: readonly Statement[];
}

export function isBlackBox(net: Net): net is Driven<BlackBox> {
  return net.cell.kind === "blackBox";
}

/**
 * Puts the nets in an order in which each comes after those that it reads, and choices on one subject stand together.
 * Statements that lie behind equally many others cannot need each other, so they can be merged.
 */
export function arrange(nets: readonly Net[], decisions: Decisions): (Net | LogicBlock)[] {
  const { roots, nested } = decisions;
  const depths = new Int32Array(nets.length);
  const layers: Net[][] = [];
  const deeper = (depth: number, { id }: Net): number => Math.max(depth, depths[id] ?? 0);
  nets.forEach((net) => {
    const depth = combinationalOperands(net).reduce(deeper, 0) + (roots.has(net) ? 1 : 0);
    depths[net.id] = depth;
    const layer = layers[depth] ?? [];
    layers[depth] = layer;
    if (!nested.has(net)) layer.push(net);
  });
  return layers.flatMap((layer) => {
    const blocks = groupBy(
      layer.filter((net) => roots.has(net)),
      selectorKey,
    ).map((targets) => ({
      targets,
      body: decisions.statements(targets.map((target) => ({ target, value: target }))),
    }));
    return [...blocks, ...layer.filter((net) => !roots.has(net))];
  });
}

function clockKey({ clock, edge }: Clocking): string {
  return `${clock.id} ${edge}`;
}

export function registerBlocks(nets: readonly Net[], decisions: Decisions): RegisterBlock[] {
  const all = nets.filter((net): net is Driven<Register> => net.cell.kind === "register");
  const groups = groupBy(
    all,
    ({ cell: { clocking, reset } }) =>
      `${clockKey(clocking)} ${clocking.enable?.id} ${reset?.signal.id} ${reset?.asynchronous} ${reset?.activeHigh}`,
  );
  return groups.map((registers) => ({
    registers,
    body: decisions.statements(registers.map((target) => ({ target, value: target.cell.next }))),
  }));
}

/** An assignment at a clock edge, to or from a word of a memory. */
export interface MemoryAccess {
  readonly direction: "read" | "write";
  readonly clocking: Clocking;
  readonly address: Net;
  readonly data: Net;
}

/** The clocked accesses to a memory, by clock. */
export function memoryBlocks(memory: Memory, nets: readonly Net[]): [MemoryAccess, ...MemoryAccess[]][] {
  const writes = memory.writes.map((write): MemoryAccess => ({ ...write, direction: "write" }));
  const reads = nets
    .filter((net): net is Driven<MemoryRead> => net.cell.kind === "read" && net.cell.memory === memory)
    .flatMap((data): MemoryAccess[] => {
      const { clocking, address } = data.cell;
      return clocking ? [{ direction: "read", clocking, address, data }] : [];
    });
  return groupBy([...writes, ...reads], ({ clocking }) => clockKey(clocking));
}

export interface Run {
  readonly first: number;
  readonly last: number;
  readonly word: Bits;
}

/** The contents at power-up as stretches of equal words, of which the short ones are taken apart. */
export function initialRuns({ initial = [] }: Memory): Run[] {
  const runs: Run[] = [];
  let first = 0;
  initial.forEach((word, last) => {
    const next = initial[last + 1];
    if (next?.value === word.value && next.mask === word.mask && last + 1 - first < MAX_LOOP) return;
    if (last + 1 - first >= MIN_LOOP) runs.push({ first, last, word });
    else for (let at = first; at <= last; at++) runs.push({ first: at, last: at, word });
    first = last + 1;
  });
  return runs;
}
