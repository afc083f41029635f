import { stronglyConnected } from "../support/graph.ts";
import type { Component } from "./netlist.ts";

/** `top` and every component below it, each after those that it instantiates. It does not look inside `closed` ones. */
export function componentsBelow(top: Component, closed: (component: Component) => boolean = () => false): Component[] {
  const below = (component: Component): Component[] =>
    closed(component) ? [] : component.instances.map((instance) => instance.component);
  return stronglyConnected([top], below).flat();
}
