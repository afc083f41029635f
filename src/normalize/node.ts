// Wires while they are being made. A node belongs to no component: each takes what its result reaches.
import { closesLoops, type Literal, type Operation, type Shape, type Wire, type WireId } from "../core/normal-form.ts";
import { bug, nth } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";

export class Node {
  name: string | undefined = undefined;
  /** Works out the operands of a wire that gives its output at once, as a register does. */
  pending: (() => readonly Node[]) | undefined = undefined;
  /** Its id in the component that took it last. */
  place = -1;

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

/** Numbers nodes, each of which remembers its own number, so that an operand costs no search. */
class Numbering {
  readonly nodes: Node[] = [];
  private readonly formerPlaces: number[] = [];

  has(node: Node): boolean {
    return node.place >= 0 && node.place < this.nodes.length && this.nodes[node.place] === node;
  }

  add(node: Node): void {
    this.formerPlaces.push(node.place);
    node.place = this.nodes.push(node) - 1;
  }

  /** One component may be extracted in the midst of another, with which it shares nodes. */
  release(): void {
    this.nodes.forEach((node, id) => {
      node.place = nth(this.formerPlaces, id);
    });
  }
}

/** The inputs and all that `result` reaches, or nothing if that includes an input of another component. */
export function extractWires(inputs: readonly Node[], result: Node): { wires: Wire[]; result: WireId } | undefined {
  const numbering = new Numbering();
  try {
    for (const input of inputs) numbering.add(input);
    if (!numberFrom(result, numbering)) return undefined;
    const idOf = (node: Node): WireId => (numbering.has(node) ? node.place : bug("a wire was left behind"));
    const wires = numbering.nodes.map((node): Wire => {
      const { shape, operation, span } = node;
      node.name ??= nameOfPart(node);
      return { shape, operation, operands: node.operands.map(idOf), name: node.name, span };
    });
    return { wires, result: idOf(result) };
  } finally {
    numbering.release();
  }
}

/** Operands come first, but for those of state. False if it meets an input that has no number. */
function numberFrom(result: Node, numbering: Numbering): boolean {
  const roots = [result];
  for (let next = 0; next < roots.length; next++) {
    const path = [nth(roots, next)];
    while (path.length > 0) {
      const depth = path.length;
      const node = nth(path, depth - 1);
      if (!numbering.has(node)) {
        if (node.operation.tag === "input") return false;
        if (closesLoops(node.operation)) for (const operand of operandsOf(node)) roots.push(operand);
        else pushUnnumbered(node.operands, numbering, path);
        if (path.length > depth) continue;
        numbering.add(node);
      }
      path.pop();
    }
  }
  return true;
}

function pushUnnumbered(operands: readonly Node[], numbering: Numbering, path: Node[]): void {
  for (let at = operands.length - 1; at >= 0; at--) {
    const operand = nth(operands, at);
    if (!numbering.has(operand)) path.push(operand);
  }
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
