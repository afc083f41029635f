// When a net matters: conditions that hold in every cycle in which its value can reach an output or any state.
import { nth } from "../support/invariant.ts";
import { isChoice, readOutsideCells } from "./choices.ts";
import { constantOf, definedValue } from "./constants.ts";
import { NetSet } from "./net-set.ts";
import type { Component, LogicOf, Net } from "./netlist.ts";

/** For some narrow nets, the values that each may have, as a bit for each value. */
export type Condition = ReadonlyMap<Net, bigint>;

/** Nothing for a condition that never holds. */
type Possible = Condition | undefined;

const ALWAYS: Condition = new Map();
const MAX_SUBJECT_WIDTH = 8;
/** Leaving a part of a condition out is always safe. These keep the work linear. */
const MAX_SUBJECTS = 8;
const MAX_GATE_DEPTH = 3;
const MAX_ARMS = 32;

function both(first: Possible, second: Possible): Possible {
  if (!first || !second) return undefined;
  const all = new Map(first);
  for (const [subject, values] of second) {
    const common = (all.get(subject) ?? values) & values;
    if (common === 0n) return undefined;
    if (all.has(subject) || all.size < MAX_SUBJECTS) all.set(subject, common);
  }
  return all;
}

function either(first: Possible, second: Possible): Possible {
  if (!first || !second || first === second) return first ?? second;
  const common = new Map<Net, bigint>();
  for (const [subject, values] of first) {
    const others = second.get(subject);
    if (others !== undefined) common.set(subject, values | others);
  }
  return common;
}

function among(subject: Net, labels: readonly bigint[], isInside: boolean): Condition {
  if (subject.width > MAX_SUBJECT_WIDTH) return ALWAYS;
  const every = (1n << (1n << BigInt(subject.width))) - 1n;
  const listed = labels.reduce((values, label) => values | (1n << label), 0n) & every;
  return new Map([[subject, isInside ? listed : every ^ listed]]);
}

/** Each result of a choice, with what holds beside `given` where it is chosen. */
function alternatives(cell: LogicOf<"mux" | "case">, given: Possible, depth: number): (readonly [Net, Possible])[] {
  if (cell.kind === "mux") {
    return [
      [cell.high, whenBit(cell.select, 1n, given, depth)],
      [cell.low, whenBit(cell.select, 0n, given, depth)],
    ];
  }
  const { subject, arms, fallback } = cell;
  const labels = arms.map(({ label }) => label);
  const listed = arms.map(({ label, result }) => [result, both(given, among(subject, [label], true))] as const);
  return [...listed, [fallback, both(given, among(subject, labels, false))]];
}

/** What holds beside `given` where a net of one bit has this value. */
function whenBit(net: Net, value: bigint, given: Possible, depth: number): Possible {
  if (constantOf(net)) return (definedValue(net) ?? value) === value ? given : undefined;
  return both(given && depth > 0 ? causesOf(net, value, given, depth - 1) : given, among(net, [value], true));
}

function causesOf({ cell }: Net, value: bigint, given: Condition, depth: number): Possible {
  if (cell.kind === "not") return whenBit(cell.source, 1n - value, given, depth);
  if (cell.kind === "equal") {
    const label = definedValue(cell.right);
    return label === undefined ? given : both(given, among(cell.left, [label], value === 1n));
  }
  if (cell.kind === "bitwise" && cell.operator !== "xor") {
    const left = whenBit(cell.left, value, given, depth);
    const needsBoth = (cell.operator === "and") === (value === 1n);
    return needsBoth ? whenBit(cell.right, value, left, depth) : either(left, whenBit(cell.right, value, given, depth));
  }
  if ((cell.kind !== "mux" && cell.kind !== "case") || (cell.kind === "case" && cell.arms.length > MAX_ARMS))
    return given;
  const ways = alternatives(cell, given, depth).map(([result, chosen]) => whenBit(result, value, chosen, depth));
  return ways.reduce(either);
}

/** Looks again at why each bit has its value, now that later parts of the condition rule some causes out. */
export function refined(condition: Condition): Possible {
  let known: Possible = condition;
  for (const [subject, values] of condition) {
    if (subject.width === 1 && values !== 3n) known = whenBit(subject, values >> 1n, known, MAX_GATE_DEPTH);
  }
  return known;
}

/** The nets that a net reads within a cycle, as far as that can be seen in its own component. */
export function visibleOperands({ cell, operands }: Net): readonly Net[] {
  if (cell.kind === "instanceOutput") return cell.instance.component.pureSize === undefined ? [] : cell.instance.inputs;
  return cell.kind === "register" || cell.kind === "blackBox" || (cell.kind === "read" && cell.clocking)
    ? []
    : operands;
}

/** The nets that state, an output or a tool sees directly. */
function exposedNets(component: Component): Net[] {
  const instances = component.instances.filter((instance) => instance.component.pureSize === undefined);
  const exposed = readOutsideCells({ ...component, instances });
  for (const net of component.nets) {
    if (net.cell.kind === "annotated") exposed.push(net);
    else if (visibleOperands(net).length === 0) for (const operand of net.operands) exposed.push(operand);
  }
  return exposed;
}

/** Nets that matter in every cycle, since no choice stands in their way. Far cheaper to find than `observations`. */
export function plainlyObserved(component: Component): NetSet {
  const plain = new NetSet(component);
  for (const net of exposedNets(component)) plain.add(net);
  for (const net of component.nets.toReversed()) {
    if (plain.has(net) && !isChoice(net)) for (const operand of net.operands) plain.add(operand);
  }
  return plain;
}

/** By the id of each net. `order` has each after its visible operands. */
export function observations(component: Component, order: readonly Net[]): readonly Possible[] {
  const conditions = new Array<Possible>(order.length).fill(undefined);
  const observe = (net: Net, condition: Possible): void => {
    conditions[net.id] = either(conditions[net.id], condition);
  };
  for (const net of exposedNets(component)) observe(net, ALWAYS);
  for (let at = order.length - 1; at >= 0; at--) {
    const net = nth(order, at);
    const { cell } = net;
    const own = conditions[net.id];
    if (cell.kind === "mux" || cell.kind === "case") {
      observe(nth(net.operands, 0), own);
      for (const [result, chosen] of alternatives(cell, own, MAX_GATE_DEPTH)) observe(result, chosen);
    } else for (const operand of visibleOperands(net)) observe(operand, own);
  }
  return conditions;
}
