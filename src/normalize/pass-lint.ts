// The structural lint, on what each pass gives.
import type { GroundTypes } from "../core/ground-types.ts";
import { linkModules } from "../core/link.ts";
import { asCore } from "../core/normal-core.ts";
import { closesLoops, type NormalDesign, type Wire } from "../core/normal-form.ts";
import { lintDefinitions } from "../lint/structural.ts";
import { bug, nth } from "../support/invariant.ts";
import { operationKey } from "./keys.ts";

export class PassLint {
  /**
   * Whether a wire is well-typed follows from its operation and the shapes on it, so one of each kind is enough to
   * spell out.
   */
  private readonly checked = new Set<string>();

  constructor(private readonly types: GroundTypes) {}

  /** Ill-typed Core is a bug of ours, and names the pass that made it. */
  check(design: NormalDesign, pass: string): void {
    const unchecked = new Set<Wire>();
    for (const { wires, source } of design.components) {
      wires.forEach((wire, id) => {
        const limit = closesLoops(wire.operation) ? wires.length : id;
        let shapes = "";
        for (const operand of wire.operands) {
          if (operand >= limit)
            bug(`after the pass \`${pass}\`, wire ${id} of \`${source}\` reads one that is not in scope`);
          shapes += ` ${nth(wires, operand).shape.type.id}`;
        }
        if (this.isNew(wire, shapes)) unchecked.add(wire);
      });
    }
    const definitions = asCore(design, this.types, unchecked);
    const module = { name: "", types: [], equations: [], annotations: [], definitions };
    const [finding] = lintDefinitions(linkModules([module], this.types.program), definitions, pass);
    if (finding) bug([finding.message, ...(finding.notes ?? [])].join("\n"));
  }

  private isNew({ operation, shape }: Wire, operands: string): boolean {
    // The types of these depend on ports too.
    if (operation.tag === "input" || operation.tag === "instance") return true;
    const kind = operation.tag === "element" ? operation.tag : operationKey(operation);
    const known = this.checked.size;
    return this.checked.add(`${shape.type.id}${operands} ${kind}`).size > known;
  }
}
