// Gathers cells into the statements that a person would write.
import { combinationalOperands } from "../netlist/cells.ts";
import type { BlackBox, CaseArm, Clocking, LogicOf, Memory, MemoryRead, Net, Register } from "../netlist/netlist.ts";
import type { Bits } from "../support/bits.ts";
import { groupBy } from "./text.ts";

/** Longer cases share a statement only if they have the same labels. */
const MAX_PADDED_ARMS = 16;
/** Some synthesis tools refuse a loop of more than 5,000 turns. */
const MAX_LOOP = 4096;
const MIN_LOOP = 4;

export type Driven<C> = Net & { readonly cell: C };
export type Label = Omit<CaseArm, "result">;

/** Several results chosen by one subject. */
export interface CaseBlock {
  readonly subject: Net;
  readonly targets: readonly Net[];
  /** Each has one result for each target. */
  readonly rows: readonly { readonly labels: readonly Label[]; readonly results: readonly Net[] }[];
  readonly fallbacks: readonly Net[];
}

export function isBlackBox(net: Net): net is Driven<BlackBox> {
  return net.cell.kind === "blackBox";
}

function isCase(net: Net): net is Driven<LogicOf<"case">> {
  return net.cell.kind === "case";
}

/**
 * Puts the nets in an order in which each comes after those that it reads, and the cases on one subject stand together.
 * Cases that lie behind equally many others cannot need each other, so they can share a statement.
 */
export function arrange(nets: readonly Net[]): (Net | CaseBlock)[] {
  const depths = new Map<Net, number>();
  const layers: Net[][] = [];
  for (const net of nets) {
    const below = combinationalOperands(net.cell).reduce((most, each) => Math.max(most, depths.get(each) ?? 0), 0);
    const depth = below + (isCase(net) ? 1 : 0);
    depths.set(net, depth);
    const layer = layers[depth] ?? [];
    layers[depth] = layer;
    layer.push(net);
  }
  return layers.flatMap((layer) => {
    const groups = groupBy(layer.filter(isCase), ({ cell }) => {
      return `${cell.subject.id} ${cell.arms.length > MAX_PADDED_ARMS ? cell.arms.map((arm) => arm.label).join() : ""}`;
    });
    return [...groups.map(caseBlock), ...layer.filter((net) => !isCase(net))];
  });
}

function caseBlock(targets: readonly [Driven<LogicOf<"case">>, ...Driven<LogicOf<"case">>[]]): CaseBlock {
  const fallbacks = targets.map(({ cell }) => cell.fallback);
  const byLabel = new Map<bigint, { label: Label; results: Net[] }>();
  targets.forEach(({ cell }, column) => {
    for (const arm of cell.arms) {
      const row = byLabel.get(arm.label) ?? { label: arm, results: [...fallbacks] };
      row.results[column] = arm.result;
      byLabel.set(arm.label, row);
    }
  });
  const sorted = [...byLabel.values()].sort((a, b) => (a.label.label < b.label.label ? -1 : 1));
  const rows = groupBy(sorted, ({ results }) => results.map((net) => net.id).join()).map((same) => ({
    labels: same.map(({ label }) => label),
    results: same[0].results,
  }));
  return { subject: targets[0].cell.subject, targets, rows, fallbacks };
}

export function clockKey({ clock, edge }: Clocking): string {
  return `${clock.id} ${edge}`;
}

export type RegisterBlock = readonly [Driven<Register>, ...Driven<Register>[]];

/** The registers that have their clock, reset and enable in common. */
export function registerBlocks(nets: readonly Net[]): RegisterBlock[] {
  const registers = nets.filter((net): net is Driven<Register> => net.cell.kind === "register");
  return groupBy(registers, ({ cell: { clocking, reset } }) =>
    [clockKey(clocking), clocking.enable?.id, reset?.signal.id, reset?.asynchronous, reset?.activeHigh].join(),
  );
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
