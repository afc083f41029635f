// Lets costly cells anywhere in a component be one, if no two of them matter in the same cycle. So a processor's register
// file has two read ports, and not one for each kind of instruction.
import { nth } from "../support/invariant.ts";
import { inOrder } from "./acyclic.ts";
import type { ComponentBuilder } from "./builder.ts";
import { mapLogic, type Substitution } from "./cells.ts";
import type { CaseArm, Component, Logic, Net } from "./netlist.ts";
import { type Condition, observations, plainlyObserved, refined, visibleOperands } from "./observation.ts";
import type { Restructuring } from "./rebuild.ts";
import { sharingKey } from "./sharing.ts";

/** A smaller table costs little more than choosing its index would. */
const MIN_TABLE_ARMS = 7;
const MIN_TABLE_WIDTH = 4;

/** Each member matters only at its own values of `subject`. */
interface Group {
  readonly subject: Net;
  readonly members: { readonly net: Net; readonly values: bigint }[];
  taken: bigint;
}

/** Equal for cells that differ only in their operands or, for a table, in its index. */
function keyOf(net: Net): string | undefined {
  const { cell, width } = net;
  if (cell.kind === "case" && cell.arms.length >= MIN_TABLE_ARMS && width >= MIN_TABLE_WIDTH) {
    return `${cell.subject.width} ${cell.arms.map(({ label, result }) => `${label}:${result.id}`)} ${cell.fallback.id}`;
  }
  const isCostly = cell.kind === "divide" || (cell.kind === "arithmetic" && cell.operator === "multiply");
  const key = isCostly ? sharingKey(net) : undefined;
  return typeof key === "string" ? `${width} ${key}` : undefined;
}

/** What keeps a merge from closing a combinational loop. */
class Dependence {
  /** By id: the most candidates on a path to the net, itself included. Equal ranks do not read each other. */
  readonly ranks: Int32Array;
  /** By id, with a bit for each net whose own causes lie outside. A merge must bring no output a new one. */
  readonly sources: bigint[];

  constructor(order: readonly Net[], candidates: ReadonlyMap<Net, string>) {
    this.ranks = new Int32Array(order.length);
    this.sources = new Array<bigint>(order.length).fill(0n);
    let next = 1n;
    for (const net of order) {
      let [rank, sources] = [0, 0n];
      const operands = visibleOperands(net);
      for (const { id } of operands) {
        rank = Math.max(rank, this.ranks[id] ?? 0);
        sources |= nth(this.sources, id);
      }
      const { kind } = net.cell;
      if (operands.length === 0 && (kind === "input" || kind === "instanceOutput" || kind === "blackBox")) {
        sources = next;
        next <<= 1n;
      }
      this.ranks[net.id] = rank + Number(candidates.has(net));
      this.sources[net.id] = sources;
    }
  }

  mayMerge(first: Net, second: Net, subject: Net): boolean {
    const given = nth(this.sources, subject.id);
    const rank = this.ranks[first.id] ?? 0;
    if (rank !== this.ranks[second.id] || (this.ranks[subject.id] ?? 0) >= rank) return false;
    return (nth(this.sources, first.id) | given) === (nth(this.sources, second.id) | given);
  }
}

/** Gives the groups of more than one. */
function groupBy(subject: Net, nets: ReadonlyMap<Net, Condition>, dependence: Dependence): Group[] {
  const groups: Group[] = [];
  for (const [net, condition] of nets) {
    const values = condition.get(subject);
    if (values === undefined) continue;
    const fits = ({ members, taken }: Group): boolean =>
      (taken & values) === 0n && dependence.mayMerge(nth(members, 0).net, net, subject);
    const group = groups.find(fits) ?? nth(groups, groups.push({ subject, members: [], taken: 0n }) - 1);
    group.members.push({ net, values });
    group.taken |= values;
  }
  return groups.filter(({ members }) => members.length > 1);
}

/** Takes the subjects that tell most of the cells apart first. */
function groupsAmong(nets: Map<Net, Condition>, dependence: Dependence): Group[] {
  const variety = new Map<Net, Set<bigint>>();
  for (const condition of nets.values()) {
    for (const [subject, values] of condition) variety.set(subject, (variety.get(subject) ?? new Set()).add(values));
  }
  const subjects = [...variety].filter(([, { size }]) => size > 1).sort(([, a], [, b]) => b.size - a.size);
  return subjects.flatMap(([subject]) => {
    const groups = groupBy(subject, nets, dependence);
    for (const { net } of groups.flatMap(({ members }) => members)) nets.delete(net);
    return groups;
  });
}

function findGroups(component: Component): Group[] {
  const keys = new Map<Net, string>();
  for (const net of component.nets) {
    const key = keyOf(net);
    if (key !== undefined) keys.set(net, key);
  }
  const plain = keys.size > 1 ? plainlyObserved(component) : undefined;
  for (const net of keys.keys()) if (plain?.has(net)) keys.delete(net);
  const order = new Set(keys.values()).size < keys.size && inOrder(component.nets, visibleOperands);
  if (!order) return [];
  const conditions = observations(component, order);
  const alike = new Map<string, Map<Net, Condition>>();
  for (const [net, key] of keys) {
    const observed = conditions[net.id];
    const condition = observed && refined(observed);
    if (condition?.size) alike.set(key, (alike.get(key) ?? new Map()).set(net, condition));
  }
  if (alike.size === 0) return [];
  const dependence = new Dependence(order, keys);
  return [...alike.values()].flatMap((nets) => groupsAmong(nets, dependence));
}

function merge({ subject, members }: Group, get: Substitution, builder: ComponentBuilder): Net {
  const { cell, span } = nth(members, 0).net;
  const gates = builder.at(span);
  const operand = (position: number): Net => {
    const arms: CaseArm[] = [];
    for (let label = 0n; label >> BigInt(subject.width) === 0n; label++) {
      const member = members.find(({ values }) => (values >> label) & 1n);
      if (member) arms.push({ label, result: get(nth(member.net.operands, position)) });
    }
    return gates.case(get(subject), arms);
  };
  if (cell.kind === "divide") return gates.divide(cell.operator, cell.signed, operand(0), operand(1));
  if (cell.kind !== "case") return gates.arithmetic("multiply", operand(0), operand(1));
  return gates.add({ ...mapLogic(cell, get), subject: operand(0) } as Logic);
}

/** Nothing, if no cells can be merged. */
export function mergingExclusive(component: Component): Restructuring | undefined {
  const groupOf = new Map(
    findGroups(component).flatMap((group) => group.members.map(({ net }) => [net, group] as const)),
  );
  if (groupOf.size === 0) return undefined;
  const merged = new Map<Group, Net>();
  return (old, get, builder) => {
    const group = groupOf.get(old);
    if (group && !merged.has(group)) merged.set(group, merge(group, get, builder));
    return group && merged.get(group);
  };
}
