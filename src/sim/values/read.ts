// Text as a value of one of the design's types.
import { floatToBits } from "../../core/floats.ts";
import type { ValueConstructor, ValueType, ValueTypeOf } from "../../netlist/value-type.ts";
import { type Bits, concatAllBits, definedBits } from "../../support/bits.ts";
import { closestSpelling } from "../../support/spelling.ts";
import { BadInput } from "../faults.ts";
import { construct, isTuple, undefinedValue } from "./fields.ts";

const TOKEN = /'(?:\\\d+|[^\\])'|\(\)|\([:][^\s()]*\)|-?\d[\w.]*(?:(?<=e)[+-]\d+)?|-?[\p{L}_][\p{L}\p{N}_'#]*|:>|\S/giu;
const RAW_BITS = /^0(?:b[01x._]+|x[\da-f_]+|o[0-7_]+)$/i;
const UNDEFINED_WORDS = ["x", "undefined"];
const CHARACTER_COUNT = 0x110000n;
const MAX_NAMES_SHOWN = 8;

/** Throws a `BadInput` that says what was expected. Any type also takes its bits, as `0b10x1` or `0xFF`. */
export function readValue(type: ValueType, text: string): Bits {
  const reader = new Reader(text.replaceAll("\u2212", "-").match(TOKEN) ?? []);
  const bits = reader.value(type);
  reader.expect(undefined);
  return bits;
}

class Reader {
  private position = 0;

  constructor(private readonly tokens: readonly string[]) {}

  value(type: ValueType): Bits {
    // Only a failure tells the parentheses around a value from those of a tuple, or from the start of `(a) :> Nil`.
    if (this.tokens[this.position] !== "(") return this.bare(type);
    const start = this.position;
    try {
      return this.bare(type);
    } catch (thrown) {
      const isTupleType = type.tag === "data" && type.constructors.some(isTuple);
      if (!(thrown instanceof BadInput) || isTupleType) throw thrown;
      this.position = start + 1;
    }
    const bits = this.value(type);
    this.expect(")");
    return bits;
  }

  expect(token: string | undefined): void {
    if (!this.accept(token)) this.fail(token === undefined ? "nothing more" : `\`${token}\``);
  }

  private bare(type: ValueType): Bits {
    const token = this.tokens[this.position] ?? "";
    const isConstructor = type.tag === "data" && type.constructors.some(({ name }) => name === token);
    const isWhole = type.tag !== "vector" || this.tokens[this.position + 1] !== ":>";
    if (isWhole && !isConstructor && UNDEFINED_WORDS.includes(token.toLowerCase())) {
      return this.take(undefinedValue(type.width));
    }
    if (isWhole && RAW_BITS.test(token)) return this.take(rawBits(token, type));
    if (type.tag === "number") return this.take(definedBits(this.number(type, token)));
    return type.tag === "vector" ? this.vector(type) : this.data(type, token);
  }

  private number(type: ValueTypeOf<"number">, token: string): bigint {
    const { style, width } = type;
    if (style === "float") {
      if (token === "" || (Number.isNaN(Number(token)) && token !== "NaN")) this.fail("a number");
      return floatToBits(Number(token), width === 32 ? 32 : 64);
    }
    const count = type.bound ?? (style === "char" ? CHARACTER_COUNT : 1n << BigInt(width));
    const least = style === "signed" ? -(count / 2n) : 0n;
    const value = (style === "char" ? codePoint(token) : undefined) ?? integer(token, style === "bit");
    if (value !== undefined && least <= value && value < least + count) return BigInt.asUintN(width, value);
    return this.fail(style === "char" ? "a character such as 'a'" : `a number from ${least} to ${least + count - 1n}`);
  }

  private vector({ length, element }: ValueTypeOf<"vector">): Bits {
    const closer = this.accept("[") ? "]" : this.accept("<") ? ">" : undefined;
    const elements = Array.from({ length }, (_, index) => {
      if (closer && index > 0 && !this.accept(",")) this.fail(`${length} elements`);
      const bits = this.value(element);
      if (!closer && !this.accept(":>")) this.fail(`${length} elements, as in [a, b] or a :> b :> Nil`);
      return bits;
    });
    if (!this.accept(closer ?? "Nil")) this.fail(`\`${closer ?? "Nil"}\` after ${length} elements`);
    return concatAllBits(elements, element.width);
  }

  private data({ constructors }: ValueTypeOf<"data">, token: string): Bits {
    const tuple = constructors.find((each) => isTuple(each) && each.fields.length > 0);
    const variant = tuple ?? findConstructor(constructors, token) ?? this.failAmong(constructors, token);
    if (tuple) this.expect("(");
    else this.position++;
    if (!tuple && this.accept("{")) return this.record(variant);
    const parts = variant.fields.map(({ type }, index) => {
      if (tuple && index > 0) this.expect(",");
      return this.value(type);
    });
    if (tuple) this.expect(")");
    return construct(variant, parts);
  }

  private record(variant: ValueConstructor): Bits {
    const parts: Bits[] = [];
    const open = new Map(variant.fields.map((field, index) => [field.label, { field, index }]));
    while (open.size > 0) {
      const wanted = `the field ${[...open.keys()].map((label) => `\`${label}\``).join(" or ")}`;
      if (open.size < variant.fields.length && !this.accept(",")) this.fail(wanted);
      const { field, index } = open.get(this.tokens[this.position] ?? "") ?? this.fail(wanted);
      this.take(open.delete(field.label));
      this.expect("=");
      parts[index] = this.value(field.type);
    }
    this.expect("}");
    return construct(variant, parts);
  }

  private failAmong(constructors: readonly ValueConstructor[], token: string): never {
    const names = constructors.map(({ name }) => name);
    const closest = closestSpelling(token, names);
    const shown = closest ? [closest] : names.slice(0, MAX_NAMES_SHOWN);
    const more = !closest && names.length > shown.length ? " or another constructor" : "";
    return this.fail(shown.map((name) => `\`${name}\``).join(" or ") + more);
  }

  private accept(token: string | undefined): boolean {
    return this.tokens[this.position] === token && this.take(true);
  }

  private take<T>(result: T): T {
    this.position++;
    return result;
  }

  private fail(wanted: string): never {
    const token = this.tokens[this.position];
    throw new BadInput(`expected ${wanted}, but found ${token === undefined ? "nothing" : `\`${token}\``}`);
  }
}

/** Spreadsheets change the letter case of `True`, and people write a `Bool` as 0 or 1. */
function findConstructor(constructors: readonly ValueConstructor[], token: string): ValueConstructor | undefined {
  const exact = constructors.find(({ name }) => name === token || `(${name})` === token);
  const word = token === "0" ? "false" : token === "1" ? "true" : token.toLowerCase();
  const [similar, rival] = constructors.filter(({ name }) => name.toLowerCase() === word);
  return exact ?? (rival ? undefined : similar);
}

function integer(token: string, isBit: boolean): bigint | undefined {
  if (isBit && /^(true|false)$/i.test(token)) return BigInt(token.toLowerCase() === "true");
  const [, sign, digits] = /^(-?)(\d+(?=(?:\.0*)?$)|0x[\da-f]+$|0b[01]+$)/i.exec(token.replaceAll("_", "")) ?? [];
  if (digits === undefined) return undefined;
  return sign ? -BigInt(digits) : BigInt(digits);
}

function codePoint(token: string): bigint | undefined {
  const [, escaped, plain] = /^'(?:\\(\d+)|(.))'$/su.exec(token) ?? [];
  const code = escaped ?? plain?.codePointAt(0);
  return code === undefined ? undefined : BigInt(code);
}

function rawBits(token: string, type: ValueType): Bits {
  const [prefix, digits] = [token.slice(0, 2).toLowerCase(), `0${token.slice(2).replaceAll("_", "")}`];
  const value = BigInt(prefix + digits.replace(/[x.]/gi, "0"));
  const mask = prefix === "0b" ? BigInt(prefix + digits.replace(/./g, (digit) => (/\d/.test(digit) ? "0" : "1"))) : 0n;
  if ((value | mask) >> BigInt(type.width) !== 0n)
    throw new BadInput(`\`${token}\` does not fit in ${type.width} bits`);
  if (type.tag === "number" && type.bound !== undefined && value >= type.bound) {
    throw new BadInput(`expected a number from 0 to ${type.bound - 1n}, but found \`${token}\``);
  }
  return { value, mask };
}
