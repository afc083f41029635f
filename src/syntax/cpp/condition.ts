// The integer expressions of `#if`.
import { refuse } from "../../support/diagnostic.ts";
import type { Span } from "../../support/span.ts";
import type { Macros } from "./macros.ts";

/** Delayed, since `0 && 1 / 0` is no mistake. */
type Value = () => bigint;
type Operation = (left: bigint, right: Value) => bigint | boolean;

/** From the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
  { "||": (a, b) => a !== 0n || b() !== 0n },
  { "&&": (a, b) => a !== 0n && b() !== 0n },
  { "|": (a, b) => a | b() },
  { "^": (a, b) => a ^ b() },
  { "&": (a, b) => a & b() },
  { "==": (a, b) => a === b(), "!=": (a, b) => a !== b() },
  { "<": (a, b) => a < b(), ">": (a, b) => a > b(), "<=": (a, b) => a <= b(), ">=": (a, b) => a >= b() },
  { "<<": (a, b) => a << b(), ">>": (a, b) => a >> b() },
  { "+": (a, b) => a + b(), "-": (a, b) => a - b() },
  { "*": (a, b) => a * b(), "/": (a, b) => a / b(), "%": (a, b) => a % b() },
];

const UNARY: ReadonlyMap<string, (value: bigint) => bigint> = new Map([
  ["!", (value: bigint) => BigInt(value === 0n)],
  ["-", (value: bigint) => -value],
  ["+", (value: bigint) => value],
  ["~", (value: bigint) => ~value],
]);

class ConditionParser {
  private readonly pending: string[];

  constructor(
    text: string,
    private readonly span: Span,
  ) {
    this.pending = (text.match(/\w+|\|\||&&|[=!<>]=|<<|>>|\S/g) ?? []).reverse();
  }

  whole(): Value {
    const value = this.choice();
    return this.pending.length === 0 ? value : this.unexpected(this.pending.pop());
  }

  private unexpected(token: string | undefined): never {
    return refuse(
      this.span,
      "cpp",
      token ? `unexpected \`${token}\` in this condition` : "this condition is incomplete",
    );
  }

  private accept(token: string): boolean {
    return this.pending.at(-1) === token && this.pending.pop() === token;
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.unexpected(this.pending.pop());
  }

  private choice(): Value {
    const condition = this.binary(0);
    if (!this.accept("?")) return condition;
    const whenTrue = this.choice();
    this.expect(":");
    const whenFalse = this.choice();
    return () => (condition() !== 0n ? whenTrue() : whenFalse());
  }

  private binary(level: number): Value {
    const operations = LEVELS[level];
    if (!operations) return this.unary();
    let value = this.binary(level + 1);
    for (;;) {
      const operation = Object.entries(operations).find(([symbol]) => this.accept(symbol))?.[1];
      if (!operation) return value;
      const [left, right] = [value, this.binary(level + 1)];
      value = () => BigInt.asIntN(64, BigInt(operation(left(), right)));
    }
  }

  private unary(): Value {
    const token = this.pending.pop() ?? this.unexpected(undefined);
    const operation = UNARY.get(token);
    if (operation) {
      const operand = this.unary();
      return () => operation(operand());
    }
    if (token === "(") {
      const value = this.choice();
      this.expect(")");
      return value;
    }
    const [, number] = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)[ul]*$/i.exec(token) ?? [];
    if (number) return () => BigInt(number.replace(/^0(?=\d)/, "0o"));
    if (!/^[A-Za-z_]/.test(token)) this.unexpected(token);
    if (this.pending.at(-1) === "(") refuse(this.span, "cpp", `the macro \`${token}\` is not defined`);
    return () => 0n;
  }
}

export function conditionHolds(text: string, macros: Macros, span: Span): boolean {
  const decided = text.replace(/\bdefined\b\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, inner?: string, bare?: string) =>
    macros.has(inner ?? bare ?? "") ? " 1 " : " 0 ",
  );
  try {
    return new ConditionParser(macros.expand(decided, { span }), span).whole()() !== 0n;
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    return refuse(span, "cpp", "this condition divides by zero or is too large to compute");
  }
}
