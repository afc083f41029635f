// Names for the signals that the source does not name.
import { definedValue } from "../netlist/constants.ts";
import type { Component, Net } from "../netlist/netlist.ts";
import { nth } from "../support/invariant.ts";
import { ownName } from "../support/names.ts";

const ROLES: Readonly<Partial<Record<string, string>>> = {
  add: "sum",
  subtract: "diff",
  multiply: "product",
  concat: "bits",
  slice: "part",
  signExtend: "wide",
  mux: "sel",
  case: "sel",
  equal: "eq",
  less: "lt",
  register: "reg",
  read: "word",
  left: "shifted",
  right: "shifted",
  rightSigned: "shifted",
  constant: "value",
  annotated: "kept",
};

function roleOf({ cell }: Net): string {
  if (cell.kind === "blackBox") return ownName(cell.name);
  const operation = "operator" in cell ? cell.operator : cell.kind;
  return ROLES[operation] ?? operation;
}

function sourceName({ name, cell }: Net): string | undefined {
  return cell.kind === "input" ? cell.port.name : name;
}

const MAX_DELAY = 64;

/** `x_d2` is `x` two registers later. */
function delayedName(input: Net): string | undefined {
  for (let net = input, delay = 1; delay <= MAX_DELAY; delay++) {
    const name = sourceName(net);
    if (name !== undefined) return `${name}_d${delay}`;
    if (net.cell.kind !== "register") break;
    net = net.cell.next;
  }
  return undefined;
}

/** A name that says what the net is, where its cell allows one. */
function description({ cell }: Net): string | undefined {
  if (cell.kind === "register") return delayedName(cell.next);
  if (cell.kind === "instanceOutput") {
    const { component } = cell.instance;
    return `${component.name}_${nth(component.outputs, cell.index).port.name}`;
  }
  if (cell.kind !== "equal" && cell.kind !== "less") return undefined;
  const [left, right] = [cell.left, cell.right].map((net) => {
    const value = definedValue(net);
    const symbol = net.cell.kind === "constant" ? net.cell.symbol : undefined;
    return symbol ?? (value !== undefined && value < 1024n ? String(value) : sourceName(net));
  });
  if (left === undefined || right === undefined) return undefined;
  if (cell.kind === "equal") return `${left}_is_${right}`;
  return cell.left.cell.kind === "constant" ? `${right}_above_${left}` : `${left}_below_${right}`;
}

/** Calls each net after the nearest named thing that it leads to, and after what its cell does. */
export function suggestNames(component: Component): (net: Net) => string {
  const suggestions = new Map<Net, string>();
  const owners = new Array<string | undefined>(component.nets.length).fill(undefined);
  const led: Net[] = [];
  const lead = (net: Net, owner: string, suggestion?: string): void => {
    if (owners[net.id] !== undefined) return;
    owners[net.id] = owner;
    led.push(net);
    if (suggestion !== undefined) suggestions.set(net, suggestion);
  };
  const named = component.nets.filter((net) => net.name !== undefined);
  for (const net of named) lead(net, net.name ?? "");
  for (const { cell, name = "" } of named) if (cell.kind === "register") lead(cell.next, name, `${name}_next`);
  for (const { port, net } of component.outputs) lead(net, port.name);
  for (const { name = "ram", writes } of component.memories) {
    for (const { address, data } of writes) {
      lead(address, name, `${name}_address`);
      lead(data, name, `${name}_data`);
    }
  }
  for (const { component: inner, inputs } of component.instances) {
    for (const [at, net] of inputs.entries()) lead(net, inner.name, `${inner.name}_${nth(inner.inputs, at).port.name}`);
  }
  // The list grows while it is read, which makes the search breadth first.
  for (let next = 0; next < led.length; next++) {
    const { id, operands } = nth(led, next);
    for (let at = 0; at < operands.length; at++) lead(nth(operands, at), owners[id] ?? "");
  }
  return (net) => {
    const owner = owners[net.id];
    return description(net) ?? suggestions.get(net) ?? (owner === undefined ? roleOf(net) : `${owner}_${roleOf(net)}`);
  };
}
