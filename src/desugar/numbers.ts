// Overloaded literals at the primitive number types, which need no `fromInteger`.
import { TypeName } from "../core/builtin-names.ts";
import { floatFromRatio } from "../core/floats.ts";
import { type NumberFormat, numberFormat } from "../core/number-format.ts";
import type { LiteralValue } from "../core/term.ts";
import { type Diagnostic, warningAt } from "../support/diagnostic.ts";
import { nth } from "../support/invariant.ts";
import { ownName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import { evaluate } from "../typecheck/arithmetic/evaluate.ts";
import { constructorType, naturalType, resolve, type Type } from "../typecheck/type.ts";

export interface NumberType {
  readonly format: NumberFormat;
  /** With its size worked out. */
  readonly plain: Type;
  readonly text: string;
}

export interface Range {
  readonly least: bigint;
  readonly greatest: bigint;
}

/** Bounds of wider words are not worth computing, and their literals keep `fromInteger`. */
const MAX_WIDTH = 1 << 20;

export function asNumberType(type: Type): NumberType | undefined {
  const resolved = resolve(type);
  if (resolved.tag !== "constructor" || resolved.args.length > 1) return undefined;
  const { name, args } = resolved;
  const size = args[0] && evaluate(args[0]);
  const format = numberFormat(name, size);
  if (!format || (format.tag === "word" && format.width > MAX_WIDTH)) return undefined;
  if (size === undefined) return { format, plain: resolved, text: ownName(name) };
  const plain = resolve(nth(args, 0)).tag === "natural" ? resolved : constructorType(name, [naturalType(size)]);
  return { format, plain, text: `${ownName(name)} ${size}` };
}

/** Nothing for a type without bounds. */
export function rangeOf(format: NumberFormat): Range | undefined {
  if (format.tag === "index") return { least: 0n, greatest: format.bound - 1n };
  if (format.tag !== "word") return undefined;
  const count = 1n << BigInt(format.width);
  const least = format.signed ? -(count / 2n) : 0n;
  return { least, greatest: least + count - 1n };
}

export function fits(value: bigint, format: NumberFormat): boolean {
  const range = rangeOf(format);
  if (range) return range.least <= value && value <= range.greatest;
  return format.tag !== "integer" || format.signed || value >= 0n;
}

/** Nothing where the library must decide what the literal means. */
export function literalValue(value: bigint, format: NumberFormat): LiteralValue | undefined {
  if (format.tag !== "float") return fits(value, format) ? value : undefined;
  // A zero may have been written `-0`, which is another float.
  return value === 0n ? undefined : floatFromRatio(value, 1n, format.width);
}

/** A `BitVector` has no sign, so a negative literal that fits as a signed number is a way to write its bits. */
export function isMistake(value: bigint, { format, plain }: NumberType): boolean {
  const isPattern = format.tag === "word" && plain.tag === "constructor" && plain.name === TypeName.bitVector;
  return !fits(value, format) && !(isPattern && fits(value, { ...format, signed: true }));
}

export function literalOutOfRange(value: bigint, { format, text }: NumberType, span: Span): Diagnostic {
  const range = rangeOf(format);
  const holds = range ? describeRange(range) : "no negative numbers";
  const outcome = format.tag === "word" ? "the number wraps around" : "the value is undefined";
  return warningAt(span, "literal-out-of-range", `the literal ${value} does not fit in \`${text}\``, {
    label: `\`${text}\` holds ${holds}`,
    notes: [outcome],
    hint:
      value === -1n && format.tag === "word" ? "write `maxBound` for all ones" : "widen the type, or change the number",
  });
}

function describeRange({ least, greatest }: Range): string {
  return greatest < least ? "no values" : `${least} to ${greatest}`;
}
