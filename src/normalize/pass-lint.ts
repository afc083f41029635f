// The structural lint, on what each pass gives.
import type { GroundTypes } from "../core/ground-types.ts";
import { linkModules } from "../core/link.ts";
import { asCore } from "../core/normal-core.ts";
import {
  closesLoops,
  type NormalDesign,
  type Operation,
  type Shape,
  type Wire,
  type WireId,
} from "../core/normal-form.ts";
import { lintDefinitions } from "../lint/structural.ts";
import { definedBits } from "../support/bits.ts";
import { bug, nth } from "../support/invariant.ts";
import { contains, formatRange } from "./ranges.ts";
import { WireTable } from "./wire-table.ts";

const ANY_ELEMENT: Operation = { tag: "element", index: 0 };
const ANY_NUMBER: Operation = { tag: "constant", value: { tag: "number", bits: definedBits(0n) } };

export class PassLint {
  /**
   * Whether a wire is well-typed follows from its operation and the shapes on it, so one of each kind is enough to
   * spell out.
   */
  private readonly checked = new WireTable();

  constructor(private readonly types: GroundTypes) {}

  /** Ill-typed Core is a bug of ours, and names the pass that made it. */
  check(design: NormalDesign, pass: string): void {
    const unchecked = new Set<Wire>();
    for (const { wires, source } of design.components) {
      wires.forEach((wire, id) => {
        const limit = closesLoops(wire.operation) ? wires.length : id;
        const shapes = new Array<number>(wire.operands.length);
        for (let at = 0; at < shapes.length; at++) {
          const operand = wire.operands[at] as WireId;
          if (operand >= limit)
            bug(`after the pass \`${pass}\`, wire ${id} of \`${source}\` reads one that is not in scope`);
          shapes[at] = nth(wires, operand).shape.type.id;
        }
        if (this.isNew(wire, shapes)) unchecked.add(wire);
      });
    }
    const definitions = asCore(design, this.types, unchecked);
    const module = { name: "", types: [], equations: [], annotations: [], definitions };
    const [finding] = lintDefinitions(linkModules([module], this.types.program), definitions, pass);
    if (finding) bug([finding.message, ...(finding.notes ?? [])].join("\n"));
  }

  private isNew({ operation, shape }: Wire, operands: readonly number[]): boolean {
    // The types of these depend on ports too.
    if (operation.tag === "input" || operation.tag === "instance") return true;
    return this.checked.lookUpOrAdd({ shape, operation: kindOf(operation, shape), operands }, 0) === undefined;
  }
}

/** One operation for all those that the lint cannot tell apart. */
function kindOf(operation: Operation, shape: Shape): Operation {
  if (operation.tag === "element") return ANY_ELEMENT;
  if (operation.tag !== "constant" || operation.value.tag !== "number" || shape.tag !== "number") return operation;
  const { value, mask } = operation.value.bits;
  return mask === 0n && contains(formatRange(shape.format), { low: value, high: value }) ? ANY_NUMBER : operation;
}
