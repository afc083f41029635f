// Every operand is exactly as wide as its operator needs, so Verilog's sizing by context never changes a value.
import type { Cell, LogicOf, Net, Port } from "../../netlist/netlist.ts";
import { type Bits, showBits } from "../../support/bits.ts";
import { bug } from "../../support/invariant.ts";
import type { Plan } from "../plan.ts";
import { fill } from "../text.ts";

const OPERATORS = {
  and: "&",
  or: "|",
  xor: "^",
  add: "+",
  subtract: "-",
  multiply: "*",
  quot: "/",
  rem: "%",
  left: "<<",
  right: ">>",
} as const;

/** Some tools cannot read a longer literal. */
const MAX_LITERAL = 1024;
const MAX_CONDITIONAL = 70;

export function needsName(operand: Net, reader: Cell): boolean {
  return (reader.kind === "signExtend" || reader.kind === "pick") && operand.cell.kind !== "slice";
}

export function literal(width: number, bits: Bits): string {
  const { value, mask } = bits;
  if (mask === (1n << BigInt(width)) - 1n) return width === 1 ? "1'bx" : `{${width}{1'bx}}`;
  if (width > MAX_LITERAL && (value !== 0n || mask !== 0n)) {
    const parts: string[] = [];
    for (let low = 0; low < width; low += MAX_LITERAL) {
      const size = Math.min(MAX_LITERAL, width - low);
      const part = (all: bigint): bigint => BigInt.asUintN(size, all >> BigInt(low));
      parts.unshift(literal(size, { value: part(value), mask: part(mask) }));
    }
    return `{${fill(parts, ", ")}}`;
  }
  if (mask !== 0n || width === 1) return `${width}'b${showBits(bits, width, "x")}`;
  return value < 65536n ? `${width}'d${value}` : `${width}'h${value.toString(16)}`;
}

export function stringLiteral(text: string): string {
  const escaped = Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    if (character === '"' || character === "\\") return `\\${character}`;
    return byte >= 32 && byte < 127 && character !== "`" ? character : `\\${byte.toString(8).padStart(3, "0")}`;
  });
  return `"${escaped.join("")}"`;
}

/** What stands between `wire` and a name. Not empty, it ends in a space. */
export function typeOf({ type, width }: Pick<Port, "type" | "width">): string {
  return type === "bit" || type === "bool" ? "" : `${type === "signed" ? "signed " : ""}[${width - 1}:0] `;
}

/** Whether its signal is declared `signed`. */
export function isSigned({ cell }: Net): boolean {
  return (
    (cell.kind === "input" && cell.port.type === "signed") ||
    (cell.kind === "blackBox" && cell.result.type === "signed")
  );
}

export class Expressions {
  constructor(private readonly plan: Plan) {}

  /** Reads a net where no operator is next to it. */
  read(net: Net): string {
    return this.plan.signal(net) ?? this.define(net);
  }

  /** Reads a net next to an operator. */
  operand(net: Net): string {
    const text = this.read(net);
    return this.plan.signal(net) === undefined && this.hasOperator(net) ? `(${text})` : text;
  }

  /** Reads a net where a sign would change the meaning. */
  unsigned(net: Net): string {
    return this.maybeSigned(net) ? `$unsigned(${this.read(net)})` : this.operand(net);
  }

  condition(net: Net, holds: boolean): string {
    return holds ? this.read(net) : this.negation(net, "!");
  }

  label(width: number, value: bigint, symbol: string | undefined): string {
    return symbol === undefined ? literal(width, { value, mask: 0n }) : this.plan.constantName(symbol, width, value);
  }

  /** The expression for a net's own cell. */
  define({ cell, width }: Net): string {
    switch (cell.kind) {
      case "constant":
        return cell.symbol === undefined ? literal(width, cell.bits) : this.label(width, cell.bits.value, cell.symbol);
      case "concat":
        return `{${fill(
          cell.parts.map((part) => this.read(part)),
          ", ",
        )}}`;
      case "slice":
        return `${this.read(cell.source)}[${width === 1 ? "" : `${cell.low + width - 1}:`}${cell.low}]`;
      case "pick":
        return `${this.read(cell.source)}[${this.unsigned(cell.index)}]`;
      case "signExtend": {
        const source = this.read(cell.source);
        if (cell.source.width === 1) return `{${width}{${source}}}`;
        const part = this.inline(cell.source);
        const [whole, low] = part?.kind === "slice" ? [this.read(part.source), part.low] : [source, 0];
        const sign = `${whole}[${low + cell.source.width - 1}]`;
        return `{${width - cell.source.width === 1 ? sign : `{${width - cell.source.width}{${sign}}}`}, ${source}}`;
      }
      case "not":
        return this.negation(cell.source, "~");
      case "reduce":
        return `${OPERATORS[cell.operator]}${this.afterPrefix(cell.source)}`;
      case "bitwise":
      case "arithmetic":
        return this.binary(cell);
      case "divide":
        return this.numeric(cell, OPERATORS[cell.operator]);
      case "equal":
        return `${this.operand(cell.left)} == ${this.operand(cell.right)}`;
      case "less":
        return this.ordering(cell, false);
      case "shift": {
        const distance = this.operand(cell.distance);
        if (cell.operator === "rightSigned") return `$unsigned($signed(${this.read(cell.source)}) >>> ${distance})`;
        return `${this.operand(cell.source)} ${OPERATORS[cell.operator]} ${distance}`;
      }
      case "mux":
        return this.conditional(cell);
      case "read":
        return `${this.plan.nameOf(cell.memory)}[${this.unsigned(cell.address)}]`;
      case "annotated":
      case "wire":
        return this.read(cell.source ?? bug("an open reference"));
      default:
        return bug(`a cell of the kind ${cell.kind} is no expression`);
    }
  }

  /** The cell of a net that is written where it is read. */
  private inline(net: Net): Cell | undefined {
    return this.plan.signal(net) === undefined ? net.cell : undefined;
  }

  private hasOperator({ cell }: Net): boolean {
    if (cell.kind === "not") return ["equal", "less"].includes(this.inline(cell.source)?.kind ?? "");
    return !["constant", "concat", "slice", "pick", "signExtend"].includes(cell.kind);
  }

  private maybeSigned(net: Net): boolean {
    const cell = this.inline(net);
    if (!cell) return isSigned(net);
    return (this.hasOperator(net) || cell.kind === "not") && this.plan.signalsIn(net).some(isSigned);
  }

  private afterPrefix(net: Net): string {
    return this.inline(net)?.kind === "not" ? `(${this.read(net)})` : this.operand(net);
  }

  private negation(source: Net, operator: string): string {
    const cell = this.inline(source);
    if (cell?.kind === "equal") return `${this.operand(cell.left)} != ${this.operand(cell.right)}`;
    return cell?.kind === "less" ? this.ordering(cell, true) : operator + this.afterPrefix(source);
  }

  /** A constant reads best on the right. */
  private ordering(cell: LogicOf<"less">, negated: boolean): string {
    if (cell.left.cell.kind !== "constant") return this.numeric(cell, negated ? ">=" : "<");
    return this.numeric({ ...cell, left: cell.right, right: cell.left }, negated ? "<=" : ">");
  }

  private numeric({ signed, left, right }: LogicOf<"less" | "divide">, operator: string): string {
    const side = (net: Net): string => {
      if (!signed) return this.unsigned(net);
      return isSigned(net) ? this.read(net) : `$signed(${this.read(net)})`;
    };
    return `${side(left)} ${operator} ${side(right)}`;
  }

  private binary({ operator, left, right }: LogicOf<"bitwise" | "arithmetic">): string {
    // Synthesis sees that a product of sign extensions is narrow only if it is signed.
    if (operator === "multiply" && [left, right].some((net) => net.cell.kind === "signExtend")) {
      return `$unsigned($signed(${this.read(left)}) * $signed(${this.read(right)}))`;
    }
    const first = this.inline(left);
    const continues = (first?.kind === "bitwise" || first?.kind === "arithmetic") && first.operator === operator;
    return `${continues ? this.read(left) : this.operand(left)} ${OPERATORS[operator]} ${this.operand(right)}`;
  }

  private conditional(first: LogicOf<"mux">): string {
    let line = "";
    let lines = "";
    let last = first.low;
    for (let cell: Cell | undefined = first; cell?.kind === "mux"; cell = this.inline(last)) {
      const branch = `${this.operand(cell.select)} ? ${this.operand(cell.high)}`;
      line += `${branch} : `;
      lines += `${branch}\n    : `;
      last = cell.low;
    }
    const otherwise = this.operand(last);
    return (line.length + otherwise.length <= MAX_CONDITIONAL ? line : lines) + otherwise;
  }
}
