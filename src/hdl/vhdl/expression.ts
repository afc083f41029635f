import { definedValue, unsignedWidth } from "../../netlist/constants.ts";
import type { Cell, LogicOf, Net, PortType } from "../../netlist/netlist.ts";
import { bug } from "../../support/invariant.ts";
import type { Plan } from "../plan.ts";
import { fill } from "../text.ts";
import { isScalar, literal, plainType, signalType, TYPE_MARKS } from "./types.ts";

export interface Expression {
  readonly text: string;
  readonly type: PortType;
  /** It needs parentheses next to an operator. */
  readonly compound?: boolean;
}

const ARITHMETIC = { add: "+", subtract: "-", quot: "/", rem: "rem" } as const;
const MAX_INTEGER = 2n ** 31n - 1n;

/** A conditional is no expression in VHDL-93: it can only be a whole concurrent assignment, or its last branch. */
export function needsName(operand: Net, reader: Cell): boolean {
  if (reader.kind === "case" && operand === reader.subject) return true;
  if (operand.cell.kind !== "mux") return false;
  return reader.kind !== "mux" || reader.low !== operand || reader.select === operand;
}

function enclosed({ text, compound }: Expression): string {
  return compound ? `(${text})` : text;
}

export class Expressions {
  private toLogic: string | undefined;
  private parity: string | undefined;

  constructor(private readonly plan: Plan) {}

  /** The functions that the expressions so far call. */
  functions(): string[][] {
    const { toLogic, parity } = this;
    const conversion = [
      `function ${toLogic}(condition : boolean) return std_logic is`,
      "begin",
      "  if condition then return '1'; else return '0'; end if;",
      "end;",
    ];
    const reduction = [
      `function ${parity}(bits : unsigned) return std_logic is`,
      "  variable odd : std_logic := '0';",
      "begin",
      "  for i in bits'range loop odd := odd xor bits(i); end loop;",
      "  return odd;",
      "end;",
    ];
    return [toLogic ? conversion : [], parity ? reduction : []];
  }

  /** Reads a net where the context tells its type, as in an assignment. */
  read(net: Net, type = plainType(net.width)): string {
    const { cell, width } = net;
    const isBare = cell.kind === "constant" && (cell.symbol === undefined || type !== plainType(width));
    if (isBare && this.plan.signal(net) === undefined) return literal({ type, width }, cell.bits);
    return this.as(net, type).text;
  }

  /** Reads a net next to an operator. */
  operand(net: Net, type: PortType): string {
    return enclosed(this.as(net, type));
  }

  condition(net: Net, holds: boolean): string {
    if (holds) return this.read(net, "bool");
    const cell = this.inline(net);
    if (cell?.kind === "equal" || cell?.kind === "less") return this.comparison(cell, true).text;
    return !cell && signalType(net) === "bit" ? `${this.plan.nameOf(net)} = '0'` : `not ${this.operand(net, "bool")}`;
  }

  index(net: Net): string {
    const value = definedValue(net);
    return value === undefined ? `to_integer(${this.as(net, "unsigned").text})` : String(value);
  }

  /** The right-hand side of a concurrent assignment to a signal of this type. */
  waveform(net: Net, type: PortType): string {
    const { cell } = net;
    const otherwise = isScalar(type) ? literal({ type, width: 1 }, { value: 0n, mask: 1n }) : "(others => '-')";
    if (cell.kind === "mux") {
      const rest = this.inline(cell.low)?.kind === "mux" ? this.waveform(cell.low, type) : this.read(cell.low, type);
      const first = `${this.read(cell.high, type)} when ${this.read(cell.select, "bool")} else`;
      return `${first}${first.length + rest.length > 70 ? "\n    " : " "}${rest}`;
    }
    const text = this.convert(this.define(net), type).text;
    if (cell.kind === "divide" && definedValue(cell.right) === undefined) {
      return `${text} when ${this.operand(cell.right, "unsigned")} /= 0 else ${otherwise}`;
    }
    const guard = cell.kind === "read" && this.withinDepth(cell.address, cell.memory.depth);
    return guard ? `${text} when ${guard} else ${otherwise}` : text;
  }

  /** The condition that keeps an address from stopping the simulation, if one is needed. */
  withinDepth(address: Net, depth: number): string | undefined {
    const most = definedValue(address) ?? (1n << BigInt(unsignedWidth(address))) - 1n;
    return most < depth ? undefined : `${this.operand(address, "unsigned")} < ${depth}`;
  }

  convert(from: Expression, type: PortType): Expression {
    if (from.type === type) return from;
    if (from.type === "bool") {
      this.toLogic ??= this.plan.scope.fresh("to_logic");
      return this.convert({ text: `${this.toLogic}(${from.text})`, type: "bit" }, type);
    }
    if (from.type === "bit") {
      if (type === "bool") return { text: `${enclosed(from)} = '1'`, type, compound: true };
      return { text: `${TYPE_MARKS[type]}'(0 => ${from.text})`, type };
    }
    if (!isScalar(type)) return { text: `${TYPE_MARKS[type]}(${from.text})`, type };
    const whole = /^(\w+|\\.*\\)$/.test(from.text) ? from.text : `resize(${this.convert(from, "unsigned").text}, 1)`;
    return this.convert({ text: `${whole}(0)`, type: "bit" }, type);
  }

  private as(net: Net, type: PortType): Expression {
    const name = this.plan.signal(net);
    if (name !== undefined) return this.convert({ text: name, type: signalType(net) }, type);
    const { cell } = net;
    if (cell.kind === "constant" && cell.symbol === undefined) {
      const text = literal({ type, width: net.width }, cell.bits);
      return { text: type === "bool" ? text : `${TYPE_MARKS[type]}'(${text})`, type };
    }
    return this.convert(this.define(net, type), type);
  }

  private inline(net: Net): Cell | undefined {
    return this.plan.signal(net) === undefined ? net.cell : undefined;
  }

  /** The expression for a net's own cell, in the `wanted` type where that costs nothing. */
  private define({ cell, width }: Net, wanted?: PortType): Expression {
    const type = plainType(width);
    const logical = wanted === "bool" ? wanted : type;
    switch (cell.kind) {
      case "constant": {
        const { symbol, bits } = cell;
        if (symbol !== undefined) return { text: this.plan.constantName(symbol, width, bits.value), type };
        return { text: `${TYPE_MARKS[type]}'(${literal({ type, width }, bits)})`, type };
      }
      case "concat":
        return this.concat(cell.parts, width);
      case "slice": {
        const range = width === 1 ? cell.low : `${cell.low + width - 1} downto ${cell.low}`;
        return {
          text: `${this.plan.nameOf(cell.source)}(${range})`,
          type: width === 1 ? "bit" : signalType(cell.source),
        };
      }
      case "pick": {
        const source = this.as(cell.source, "unsigned").text;
        return { text: `resize(shift_right(${source}, ${this.index(cell.index)}), 1)(0)`, type };
      }
      case "signExtend":
        return { text: `resize(${this.as(cell.source, "signed").text}, ${width})`, type: "signed" };
      case "not": {
        const source = this.inline(cell.source);
        if (source?.kind === "equal" || source?.kind === "less") return this.comparison(source, true);
        return { text: `not ${this.operand(cell.source, logical)}`, type: logical, compound: true };
      }
      case "bitwise": {
        const text = `${this.operand(cell.left, logical)} ${cell.operator} ${this.operand(cell.right, logical)}`;
        return { text, type: logical, compound: true };
      }
      case "reduce":
        return this.reduction(cell);
      case "arithmetic":
      case "divide":
        return this.arithmetic(cell);
      case "equal":
      case "less":
        return this.comparison(cell, false);
      case "shift": {
        const as = cell.operator === "rightSigned" ? "signed" : "unsigned";
        const call = cell.operator === "left" ? "shift_left" : "shift_right";
        return { text: `${call}(${this.as(cell.source, as).text}, ${this.index(cell.distance)})`, type: as };
      }
      case "read":
        return { text: `${this.plan.nameOf(cell.memory)}(${this.index(cell.address)})`, type };
      case "annotated":
      case "wire":
        return this.as(cell.source ?? bug("an open reference"), type);
      default:
        return bug(`a cell of the kind ${cell.kind} is no expression`);
    }
  }

  private concat(parts: readonly Net[], width: number): Expression {
    const [first, second] = parts;
    if (parts.length === 2 && first && second && definedValue(first) === 0n) {
      return { text: `resize(${this.as(second, "unsigned").text}, ${width})`, type: "unsigned" };
    }
    const texts = parts.map((part) =>
      part.cell.kind === "constant" ? this.read(part) : this.operand(part, plainType(part.width)),
    );
    return { text: `unsigned'(${fill(texts, " & ")})`, type: "unsigned" };
  }

  private reduction({ operator, source }: LogicOf<"reduce">): Expression {
    if (operator === "xor") {
      this.parity ??= this.plan.scope.fresh("parity");
      return { text: `${this.parity}(${this.as(source, "unsigned").text})`, type: "bit" };
    }
    const bits = this.operand(source, "unsigned");
    return { text: operator === "or" ? `${bits} /= 0` : `(not ${bits}) = 0`, type: "bool", compound: true };
  }

  /** A small constant is written as a number, which takes the width of the other operand. */
  private number(net: Net, type: PortType): string {
    const { cell, width } = net;
    const bits = cell.kind === "constant" && cell.symbol === undefined ? definedValue(net) : undefined;
    const value = bits !== undefined && type === "signed" ? BigInt.asIntN(width, bits) : bits;
    if (value === undefined || value > MAX_INTEGER || value < -MAX_INTEGER) return this.operand(net, type);
    return value < 0n ? `(${value})` : String(value);
  }

  private arithmetic(cell: LogicOf<"arithmetic" | "divide">): Expression {
    const { operator, left, right } = cell;
    const isSigned = cell.kind === "divide" && cell.signed;
    const type = isSigned ? "signed" : "unsigned";
    if (operator !== "multiply") {
      const [a, b] = [
        this.operand(left, type),
        cell.kind === "divide" ? this.operand(right, type) : this.number(right, type),
      ];
      return { text: `${a} ${ARITHMETIC[operator]} ${b}`, type, compound: true };
    }
    // Synthesis sees that a product of sign extensions is narrow only if it is signed.
    const as = [left, right].some((net) => net.cell.kind === "signExtend") ? "signed" : "unsigned";
    const product = this.convert(
      { text: `${this.operand(left, as)} * ${this.operand(right, as)}`, type: as },
      "unsigned",
    );
    return { text: `resize(${product.text}, ${left.width})`, type: "unsigned" };
  }

  private comparison(cell: LogicOf<"equal" | "less">, negated: boolean): Expression {
    const swapped = cell.left.cell.kind === "constant";
    const [left, right] = swapped ? [cell.right, cell.left] : [cell.left, cell.right];
    const type = cell.kind === "equal" ? plainType(left.width) : cell.signed ? "signed" : "unsigned";
    const [holds, fails] = cell.kind === "equal" ? ["=", "/="] : swapped ? [">", "<="] : ["<", ">="];
    const other = type === "bit" ? this.operand(right, type) : this.number(right, type);
    return { text: `${this.operand(left, type)} ${negated ? fails : holds} ${other}`, type: "bool", compound: true };
  }
}
