import type { NormalDesign } from "../../core/normal-form.ts";
import { type Report, recover } from "../../support/diagnostic.ts";
import { nth } from "../../support/invariant.ts";
import type { GlobalName } from "../../support/names.ts";
import { findLoops } from "../loops.ts";
import type { Component, Design, HdlOptions } from "../netlist.ts";
import { BlackBoxes, type ReadPrimitives } from "./black-box.ts";
import { type Lowered, lowerComponent } from "./component.ts";
import { innerBoundary, topBoundary } from "./ports.ts";

export interface LowerOptions extends HdlOptions {
  /** Every top entity of the build. An annotated one is instantiated by the others, and written only once. */
  readonly topEntities?: readonly GlobalName[];
  readonly readPrimitives?: ReadPrimitives;
  /** Reads a file that is named relative to the design, or gives nothing if it cannot. */
  readonly readFile?: (path: string) => string | undefined;
}

/** Gives nothing after it has reported a wrong port annotation, a wrong primitive or a combinational loop. */
export function lowerDesign(normal: NormalDesign, report: Report, options: LowerOptions = {}): Design | undefined {
  const { topEntities = [], readPrimitives = () => [], readFile = () => undefined, ...hdl } = options;
  const domains = normal.domains.flatMap(({ name, configuration }) =>
    configuration ? [{ name, ...configuration }] : [],
  );
  const below: Lowered[] = [];
  const elsewhere = new Map<Component, string>();
  const blackBoxes = new BlackBoxes({ domains, below, readPrimitives, readFile, report });
  const last = nth(normal.components, normal.components.length - 1);
  for (const component of normal.components) {
    const isVisible = component === last || component.annotation !== undefined;
    const lowered = recover(report, () =>
      lowerComponent(component, isVisible ? topBoundary(component) : innerBoundary(component), {
        below,
        blackBoxes,
        options: hdl,
      }),
    );
    if (!lowered) return undefined;
    below.push(lowered);
    if (isVisible && component !== last && topEntities.includes(component.source)) {
      elsewhere.set(lowered.component, component.source);
    }
  }
  const top = nth(below, below.length - 1).component;
  const loops = findLoops(top);
  for (const loop of loops) report(loop);
  return loops.length === 0 ? { folder: last.source, top, domains, elsewhere, options: hdl } : undefined;
}
