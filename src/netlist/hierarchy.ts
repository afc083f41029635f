import { stronglyConnected } from "../support/graph.ts";
import type { Component, Net } from "./netlist.ts";

function givenToTemplates({ nets }: Component): Component[] {
  return nets
    .filter(({ cell }) => cell.kind === "blackBox")
    .flatMap(({ cell }) => (cell.kind === "blackBox" ? cell.args : []))
    .flatMap(({ component }) => component ?? []);
}

/** `top` and every component below it, each after those that it instantiates. It does not look inside `closed` ones. */
export function componentsBelow(top: Component, closed: (component: Component) => boolean = () => false): Component[] {
  const below = (component: Component): Component[] =>
    closed(component)
      ? []
      : [...component.instances.map((instance) => instance.component), ...givenToTemplates(component)];
  return stronglyConnected([top], below).flat();
}

/** The nets that a black box or an instance drives besides reading them. */
export function bidirectionalNets({ nets, instances }: Component): Set<Net> {
  const boxes = nets.filter(({ cell }) => cell.kind === "blackBox");
  return new Set([
    ...boxes.flatMap(({ cell }) => (cell.kind === "blackBox" && cell.drivesArgument && cell.args[0]?.net) || []),
    ...instances.flatMap(({ component, inputs }) => inputs.filter((_, at) => component.inputs[at]?.port.bidirectional)),
  ]);
}
