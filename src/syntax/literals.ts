// The spelling of numbers, characters and strings.
import { classAt, endOfLine, matchAt } from "./characters.ts";
import type { Literal } from "./tree.ts";

export type Scanned = { readonly end: number } & ({ readonly literal: Literal } | { readonly problem: string });

/** Beyond this, an exponent would take the compiler's memory and describe no hardware. */
const LARGEST_EXPONENT = 100_000;

function scaled(mantissa: bigint, base: bigint, exponent: number, end: number): Scanned {
  if (Math.abs(exponent) > LARGEST_EXPONENT) return { end, problem: "the exponent of this number is too large" };
  const scale = base ** BigInt(Math.abs(exponent));
  const [numerator, denominator] = exponent < 0 ? [mantissa, scale] : [mantissa * scale, 1n];
  let [divisor, rest] = [numerator, denominator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return { end, literal: { tag: "rational", numerator: numerator / divisor, denominator: denominator / divisor } };
}

function digits(written: string | undefined): string {
  return written?.replaceAll("_", "") ?? "";
}

export function scanNumber(text: string, start: number, extensions: ReadonlySet<string>): Scanned {
  if (extensions.has("HexFloatLiterals")) {
    const hex = matchAt(/0x((?:_*[\da-f])+)(?:\.([\da-f](?:_*[\da-f])*))?(?:_*p([-+]?\d+))?/iy, text, start);
    if (hex && (hex[2] || hex[3])) {
      const fraction = digits(hex[2]);
      const exponent = Number(hex[3] ?? 0) - 4 * fraction.length;
      return scaled(BigInt(`0x${digits(hex[1])}${fraction}`), 2n, exponent, start + hex[0].length);
    }
  }
  const based = matchAt(/0(?:x(?:_*[\da-f])+|o(?:_*[0-7])+|b(?:_*[01])+)/iy, text, start);
  if (based) {
    const end = start + based[0].length;
    if (classAt(text, end) === "digit") return { end: end + 1, problem: `this number has no digit \`${text[end]}\`` };
    return { end, literal: { tag: "integer", value: BigInt(digits(based[0])) } };
  }
  const [written = "", whole, fraction, exponent] =
    matchAt(/(\d(?:_*\d)*)(?:\.(\d(?:_*\d)*))?(?:_*e([-+]?\d(?:_*\d)*))?/iy, text, start) ?? [];
  const end = start + written.length;
  const mantissa = BigInt(digits(whole) + digits(fraction));
  if (!fraction && !exponent) return { end, literal: { tag: "integer", value: mantissa } };
  const number = scaled(mantissa, 10n, Number(digits(exponent)) - digits(fraction).length, end);
  if (!extensions.has("NumDecimals") || !("literal" in number)) return number;
  const { literal } = number;
  const isWhole = literal.tag === "rational" && literal.denominator === 1n;
  return isWhole ? { end, literal: { tag: "integer", value: literal.numerator } } : number;
}

export function negated(literal: Literal): Literal | undefined {
  if (literal.tag === "integer") return { ...literal, value: -literal.value };
  return literal.tag === "rational" ? { ...literal, numerator: -literal.numerator } : undefined;
}

const SINGLE_ESCAPES = "abfnrtv\\\"'";
const SINGLE_ESCAPE_VALUES = "\x07\b\f\n\r\t\v\\\"'";
/** By code. `SOH` comes before `SO`, so the first that matches is the longest. */
const CONTROL_NAMES: readonly string[] =
  "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP".split(
    " ",
  );

interface Character {
  readonly code: number;
  readonly end: number;
}

/** `start` is just after the backslash. */
function scanEscape(text: string, start: number): Character | undefined {
  const single = SINGLE_ESCAPES.indexOf(text[start] ?? " ");
  if (single >= 0) return { code: SINGLE_ESCAPE_VALUES.charCodeAt(single), end: start + 1 };
  const [number] = matchAt(/\d+|[xX][\da-fA-F]+|[oO][0-7]+/y, text, start) ?? [];
  if (number) {
    const code = Number(`0${number}`);
    return code <= 0x10ffff ? { code, end: start + number.length } : undefined;
  }
  if (matchAt(/\^[@-_]/y, text, start)) return { code: text.charCodeAt(start + 1) - 64, end: start + 2 };
  if (text.startsWith("DEL", start)) return { code: 127, end: start + 3 };
  const name = CONTROL_NAMES.find((candidate) => text.startsWith(candidate, start));
  return name ? { code: CONTROL_NAMES.indexOf(name), end: start + name.length } : undefined;
}

function scanPlain(text: string, start: number): Character | undefined {
  const code = text.codePointAt(start);
  return code === undefined || code === 10 ? undefined : { code, end: start + (code > 0xffff ? 2 : 1) };
}

/** Nothing where the quote is a tick, as in `'Just` and `''Bool`. */
export function scanCharacter(text: string, start: number): Scanned | undefined {
  const first = text[start + 1];
  if (first === "'") return undefined;
  const found = first === "\\" ? scanEscape(text, start + 2) : scanPlain(text, start + 1);
  if (found && text[found.end] === "'") return { end: found.end + 1, literal: { tag: "character", value: found.code } };
  return first === "\\" ? { end: found?.end ?? start + 2, problem: "this is no valid character" } : undefined;
}

export function scanString(text: string, start: number): Scanned {
  let value = "";
  let offset = start + 1;
  while (text[offset] !== '"') {
    const escaped = text[offset] === "\\";
    const gap = escaped && matchAt(/\\(?:&|\s+\\)/y, text, offset);
    if (gap) {
      offset += gap[0].length;
      continue;
    }
    const found = escaped ? scanEscape(text, offset + 1) : scanPlain(text, offset);
    if (!found) {
      const problem = escaped
        ? `this string has an invalid escape at \`${text.slice(offset, offset + 2).trim()}\``
        : 'this string has no closing `"` on its line';
      return { end: endOfLine(text, offset), problem };
    }
    value += String.fromCodePoint(found.code);
    offset = found.end;
  }
  return { end: offset + 1, literal: { tag: "string", value } };
}
