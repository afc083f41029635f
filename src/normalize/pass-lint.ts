// The structural lint, on what each pass gives.
import type { GroundTypes } from "../core/ground-types.ts";
import { linkModules } from "../core/link.ts";
import { asCore } from "../core/normal-core.ts";
import {
  closesLoops,
  type Literal,
  type NormalDesign,
  type Operation,
  type Shape,
  type Wire,
  type WireId,
} from "../core/normal-form.ts";
import { lintDefinitions } from "../lint/structural.ts";
import { definedBits } from "../support/bits.ts";
import { bug, nth } from "../support/invariant.ts";
import { formatRange } from "./ranges.ts";
import type { Range } from "./value.ts";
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
    const unchecked = new Map<Wire, Wire>();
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
        if (this.isNew(wire, shapes)) unchecked.set(wire, abridged(wire, wires));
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
  return operation.tag === "constant" && isPlainNumber(operation.value, rangeOf(shape)) ? ANY_NUMBER : operation;
}

function isPlainNumber(literal: Literal, range: Range | undefined): boolean {
  if (literal.tag !== "number" || !range) return false;
  const { value, mask } = literal.bits;
  return mask === 0n && range.low <= value && value <= range.high;
}

function rangeOf(shape: Shape): Range | undefined {
  return shape.tag === "number" ? formatRange(shape.format) : undefined;
}

/** A vector with one element of each kind. */
function abridged(wire: Wire, wires: readonly Wire[]): Wire {
  const { operation, operands, shape } = wire;
  if (operation.tag === "vector") {
    return { ...wire, operands: [...new Map(operands.map((id) => [nth(wires, id).shape, id])).values()] };
  }
  if (operation.tag !== "constant" || operation.value.tag !== "vector" || shape.tag !== "vector") return wire;
  const range = rangeOf(shape.element);
  const elements = operation.value.elements.filter((element, at) => at === 0 || !isPlainNumber(element, range));
  return { ...wire, operation: { tag: "constant", value: { tag: "vector", elements } } };
}
