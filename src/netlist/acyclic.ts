// The quick proof that a design has no combinational loop. Only a design that fails it is searched bit by bit.
import { nth } from "../support/invariant.ts";
import { combinationalOperands } from "./cells.ts";
import type { Component, Net } from "./netlist.ts";

/** For each output of a component, the positions of the inputs that it needs within a cycle. */
type Paths = readonly (readonly number[])[];

/** Whether no net needs itself within a cycle. Each component comes after those that it instantiates. */
export function isAcyclic(components: readonly Component[]): boolean {
  const paths = new Map<Component, Paths>();
  const needs = (net: Net): readonly Net[] => {
    if (net.cell.kind !== "instanceOutput") return combinationalOperands(net);
    const { instance, index } = net.cell;
    return nth(paths.get(instance.component) ?? [], index).map((at) => nth(instance.inputs, at));
  };
  for (const component of components) {
    const order = inOrder(component.nets, needs);
    if (!order) return false;
    if (component !== components.at(-1)) paths.set(component, pathsOf(component, order, needs));
  }
  return true;
}

const ENTERED = 1;
const PLACED = 2;

/** Each net after those that it needs, if there is such an order. */
export function inOrder(nets: readonly Net[], needs: (net: Net) => readonly Net[]): Net[] | undefined {
  const states = new Uint8Array(nets.length);
  const order: Net[] = [];
  const waiting = nets.toReversed();
  for (let net = waiting.pop(); net; net = waiting.pop()) {
    const state = states[net.id];
    if (state === PLACED) continue;
    if (state === ENTERED) {
      states[net.id] = PLACED;
      order.push(net);
      continue;
    }
    states[net.id] = ENTERED;
    waiting.push(net);
    for (const needed of needs(net)) {
      if (states[needed.id] === ENTERED) return undefined;
      if (states[needed.id] !== PLACED) waiting.push(needed);
    }
  }
  return order;
}

function pathsOf({ inputs, outputs }: Component, order: readonly Net[], needs: (net: Net) => readonly Net[]): Paths {
  /** By id, with a bit for each input. */
  const reached = new Array<bigint>(order.length).fill(0n);
  for (const [at, { net }] of inputs.entries()) reached[net.id] = 1n << BigInt(at);
  for (const net of order) {
    let all = nth(reached, net.id);
    for (const needed of needs(net)) all |= nth(reached, needed.id);
    reached[net.id] = all;
  }
  return outputs.map(({ net }) => {
    const digits = nth(reached, net.id).toString(2);
    return Array.from(digits.matchAll(/1/g), ({ index }) => digits.length - 1 - index);
  });
}
