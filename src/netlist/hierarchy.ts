import { stronglyConnected } from "../support/graph.ts";
import type { Component } from "./netlist.ts";

/** `top` and every component below it, each after those that it instantiates. */
export function componentsBelow(top: Component): Component[] {
  return stronglyConnected([top], ({ instances }) => instances.map(({ component }) => component)).flat();
}
