// Lets alternatives that exclude each other use one operator: `c ? a * b : d * e` is `(c ? a : d) * (c ? b : e)`.
import { nth } from "../support/invariant.ts";
import type { ComponentBuilder } from "./builder.ts";
import type { Substitution } from "./cells.ts";
import { isChoice, soleReaders } from "./choices.ts";
import { commonExtension, constantOf } from "./constants.ts";
import type { Gates } from "./gates.ts";
import type { Component, Net } from "./netlist.ts";

/** A narrower adder costs no more than the multiplexer ahead of it would. */
const MIN_WIDTH = 4;
/** A component is shared if it has this many bits of logic for each bit that must be chosen for it. */
const MIN_GAIN = 3;
const MAX_TREE_DEPTH = 64;

/** A tree of choices, and sets of its results that can each be one operator. */
export interface Sharing {
  readonly choices: ReadonlySet<Net>;
  readonly groups: readonly (readonly Net[])[];
}

/** Equal for operators that are worth merging. Sums are so only with their first operand in common. */
export function sharingKey({ cell, width }: Net): string | Component | undefined {
  if (cell.kind === "instanceOutput") {
    const { component } = cell.instance;
    const inputBits = component.inputs.reduce((sum, { port }) => sum + port.width, 0);
    return component.outputs.length === 1 && (component.pureSize ?? 0) > MIN_GAIN * inputBits ? component : undefined;
  }
  if (width < MIN_WIDTH) return undefined;
  if (cell.kind === "shift") return constantOf(cell.source) ? undefined : `${cell.operator} ${cell.distance.width}`;
  if (cell.kind !== "arithmetic" && cell.kind !== "divide") return undefined;
  if (cell.operator === "add" || cell.operator === "subtract") return `sum ${cell.left.id}`;
  // Synthesis makes far less of a product with a constant or short factor than of a general one.
  if ([cell.left, cell.right].some(constantOf)) return undefined;
  const shapes = [cell.left, cell.right].map((operand) => Object.values(commonExtension([operand])));
  return `${cell.operator} ${cell.kind === "divide" && cell.signed} ${shapes.join()}`;
}

/** By the outermost choice of each tree. */
export function findSharing(component: Component): ReadonlyMap<Net, Sharing> {
  const { nets } = component;
  const readers = soleReaders(component);
  /** By the id of each choice: the outermost one of its tree, and how far below that it lies. */
  const roots = new Array<Net | undefined>(nets.length).fill(undefined);
  const depths = new Uint8Array(nets.length);
  const operators = new Map<Net, Map<string | Component, Net[]>>();
  for (let id = nets.length - 1; id >= 0; id--) {
    const net = nth(nets, id);
    const reader = readers[id];
    const root = reader && roots[reader.id];
    if (isChoice(net)) {
      const depth = root ? (depths[reader.id] ?? 0) + 1 : 0;
      const isInner = root !== undefined && depth <= MAX_TREE_DEPTH;
      roots[id] = isInner ? root : net;
      depths[id] = isInner ? depth : 0;
    }
    const key = root && sharingKey(net);
    if (!root || key === undefined) continue;
    const groups = operators.get(root) ?? new Map<string | Component, Net[]>();
    const group = groups.get(key) ?? [];
    group.push(net);
    operators.set(root, groups.set(key, group));
  }
  const found = new Map<Net, Sharing & { readonly choices: Set<Net> }>();
  for (const [root, groups] of operators) {
    const worthwhile = [...groups.values()].filter((group) => group.length > 1);
    if (worthwhile.length > 0) found.set(root, { choices: new Set(), groups: worthwhile });
  }
  for (const net of found.size > 0 ? nets : []) {
    const root = roots[net.id];
    if (root) found.get(root)?.choices.add(net);
  }
  return found;
}

/** Builds the tree at `root` anew. `get` gives the new net for an old one. */
export function buildShared(
  root: Net,
  { choices, groups }: Sharing,
  get: Substitution,
  builder: ComponentBuilder,
): Net {
  const gates = builder.at(root.span);
  const choose = (result: Substitution): Net => {
    const built = new Map<Net, Net>();
    const visit = (net: Net): Net => {
      const made = built.get(net) ?? (choices.has(net) ? rebuild(net) : result(net));
      built.set(net, made);
      return made;
    };
    const rebuild = (net: Net): Net => {
      const { cell } = net;
      if (cell.kind === "mux") return gates.mux(get(cell.select), visit(cell.high), visit(cell.low));
      if (cell.kind !== "case") return result(net);
      const arms = cell.arms.map((arm) => ({ ...arm, result: visit(arm.result) }));
      return gates.case(get(cell.subject), arms, visit(cell.fallback));
    };
    return visit(root);
  };
  const shared = new Map<Net, Net>();
  for (const group of groups) {
    // Where another alternative is chosen, any operand will do.
    const among = (width: number, part: Substitution): Net =>
      choose((net) => (group.includes(net) ? part(net) : gates.undefined(width)));
    const { cell } = nth(group, 0);
    const input = (at: number, { width }: Net): Net =>
      among(width, (net) => (net.cell.kind === "instanceOutput" ? get(nth(net.cell.instance.inputs, at)) : net));
    const merged =
      cell.kind === "instanceOutput"
        ? nth(builder.instance({ ...cell.instance, inputs: cell.instance.inputs.map((net, at) => input(at, net)) }), 0)
        : merge(group, among, get, gates);
    for (const member of group) shared.set(member, merged);
  }
  return choose((net) => shared.get(net) ?? get(net));
}

function merge(
  group: readonly Net[],
  among: (width: number, part: Substitution) => Net,
  get: Substitution,
  gates: Gates,
): Net {
  const { cell, width } = nth(group, 0);
  const operandOf = (net: Net, position: number): Net => get(nth(net.operands, position));
  const operand = (position: number): Net =>
    among(operandOf(nth(group, 0), position).width, (net) => operandOf(net, position));
  const subtracts = (net: Net): boolean => net.cell.kind === "arithmetic" && net.cell.operator === "subtract";
  if (cell.kind === "shift") return gates.shift(cell.operator, operand(0), operand(1));
  if (cell.kind === "divide") return gates.divide(cell.operator, cell.signed, operand(0), operand(1));
  if (cell.kind === "arithmetic" && cell.operator === "multiply")
    return gates.arithmetic("multiply", operand(0), operand(1));
  if (group.every(subtracts)) return gates.arithmetic("subtract", operand(0), operand(1));
  // `a - b` is `a + ~b + 1`, and the 1 comes in through an extra bit below the sum.
  const needsCarry = (net: Net): boolean => subtracts(net) && !constantOf(operandOf(net, 1));
  const addend = among(width, (net) => {
    const right = operandOf(net, 1);
    if (needsCarry(net)) return gates.not(right);
    return subtracts(net) ? gates.arithmetic("subtract", gates.constant(width, 0n), right) : right;
  });
  if (!group.some(needsCarry)) return gates.arithmetic("add", operand(0), addend);
  const carry = among(1, (net) => gates.constant(1, BigInt(needsCarry(net))));
  const sum = gates.arithmetic("add", gates.concat([operand(0), gates.constant(1, 1n)]), gates.concat([addend, carry]));
  return gates.slice(sum, 1, width);
}
