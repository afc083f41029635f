import { isWiring } from "./cells.ts";
import { mergingExclusive } from "./exclusion.ts";
import { redrive } from "./graph.ts";
import { bidirectionalNets } from "./hierarchy.ts";
import type { Component, Connection, HdlOptions } from "./netlist.ts";
import { type Restructuring, rebuild } from "./rebuild.ts";
import { scale, scalingOf } from "./scaling.ts";
import { buildShared, findSharing } from "./sharing.ts";

/** Each round sees through one more register. Synthesis finds whatever lies deeper. */
const MAX_ROUNDS = 6;

/**
 * Builds the component anew until it stops shrinking, so that the builder's rules see what was once a forward
 * reference, and each cell is only as wide as its readers need. No port is added or removed. The result takes over
 * the nets that stay, so the component that is given is of no use afterwards.
 */
export function optimise(component: Component, options: HdlOptions = {}): Component {
  let best = shrink(component, options);
  // These need to know all widths.
  for (const plan of [restructuringArithmetic, mergingExclusive]) {
    const restructure = plan(best);
    if (restructure) best = shrink(rebuild(best, options, restructure), options);
  }
  return withBidirectionalPorts(best);
}

function restructuringArithmetic(component: Component): Restructuring | undefined {
  const trees = findSharing(component);
  if (trees.size === 0 && !component.nets.some(scalingOf)) return undefined;
  return (old, get, builder) => {
    const sharing = trees.get(old);
    if (sharing) return buildShared(old, sharing, get, builder);
    const scaling = scalingOf(old);
    if (!scaling) return undefined;
    const product = scale(get(scaling.source), scaling.terms, builder.at(old.span));
    builder.name(product, old.name ?? scaling.name);
    return product;
  };
}

function shrink(component: Component, options: HdlOptions): Component {
  let best = component;
  let size = sizeOf(best);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const before = size;
    const next = rebuild(best, options);
    if (next === best) break;
    best = next;
    size = sizeOf(best);
    if (size >= before) break;
  }
  return best;
}

/** Wiring counts for little, so a narrower register is a gain although it needs an extension behind it. */
function sizeOf(component: Component): number {
  return component.nets.reduce((sum, { cell, width }) => sum + 1 + (isWiring(cell) ? 0 : 4 * width), 0);
}

function withBidirectionalPorts(component: Component): Component {
  const driven = bidirectionalNets(component);
  const inputs = component.inputs.map(({ port: plain, net }): Connection => {
    if (!driven.has(net)) return { port: plain, net };
    const port = { ...plain, bidirectional: true, type: "vector" } as const;
    redrive(net, { kind: "input", port });
    return { port, net };
  });
  return { ...component, inputs };
}
