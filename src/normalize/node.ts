// Wires while they are being made. A node belongs to no component: each takes what its result reaches.
import { closesLoops, type Literal, type Operation, type Shape, type Wire, type WireId } from "../core/normal-form.ts";
import { bug, nth } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";

export class Node {
  name: string | undefined = undefined;
  /** Works out the operands of a wire that gives its output at once, as a register does. */
  pending: (() => readonly Node[]) | undefined = undefined;

  constructor(
    readonly shape: Shape,
    readonly operation: Operation,
    public operands: readonly Node[],
    readonly span: Span,
  ) {}
}

/** A value as hardware has it. */
export type Lowered = Node | Literal;

export const UNDEFINED_LITERAL: Literal = { tag: "undefined" };

export function isLiteral(lowered: Lowered): lowered is Literal {
  return !(lowered instanceof Node);
}

/** The inputs and all that `result` reaches, or nothing if that includes an input of another component. */
export function extractWires(inputs: readonly Node[], result: Node): { wires: Wire[]; result: WireId } | undefined {
  const ids = new Map<Node, WireId>(inputs.map((input, id) => [input, id]));
  const roots = [result];
  for (let next = 0; next < roots.length; next++) {
    const path = [nth(roots, next)];
    for (let node = path.at(-1); node; node = path.at(-1)) {
      if (ids.has(node)) {
        path.pop();
        continue;
      }
      if (node.operation.tag === "input") return undefined;
      const depth = path.length;
      if (closesLoops(node.operation)) for (const operand of operandsOf(node)) roots.push(operand);
      else {
        for (let at = node.operands.length - 1; at >= 0; at--) {
          const operand = nth(node.operands, at);
          if (!ids.has(operand)) path.push(operand);
        }
      }
      if (path.length === depth) ids.set(node, ids.size);
    }
  }
  const idOf = (node: Node): WireId => ids.get(node) ?? bug("a wire was left behind");
  const wires = Array.from(ids.keys(), (node): Wire => {
    const { shape, operation, span } = node;
    node.name ??= nameOfPart(node);
    return { shape, operation, operands: node.operands.map(idOf), name: node.name, span };
  });
  return { wires, result: idOf(result) };
}

function operandsOf(node: Node): readonly Node[] {
  if (node.pending) {
    node.operands = node.pending();
    node.pending = undefined;
  }
  return node.operands;
}

/** A field of a record is named after its label. */
function nameOfPart({ operation, operands }: Node): string | undefined {
  const whole = operands[0];
  if (operation.tag !== "field" || whole?.shape.tag !== "data") return undefined;
  const label = whole.shape.constructors[operation.position]?.fields[operation.index]?.label;
  return label && whole.name ? `${whole.name}_${label}` : label;
}
