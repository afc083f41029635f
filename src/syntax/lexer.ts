import {
  classAt,
  continuesName,
  endOfComment,
  endOfLine,
  endOfName,
  endOfSymbol,
  matchAt,
  startsLineComment,
} from "./characters.ts";
import { negated, type Scanned, scanCharacter, scanNumber, scanString } from "./literals.ts";
import { Locator, type Source } from "./source.ts";
import { KEYWORDS, RESERVED_SYMBOLS, type Token, type TokenKind } from "./token.ts";
import type { Literal } from "./tree.ts";

const PUNCTUATION: ReadonlyMap<string, TokenKind> = new Map(
  (["(", ")", "[", "]", "{", "}", ",", ";", "`"] as const).map((kind) => [kind, kind]),
);

const UNICODE_SYMBOLS: readonly (readonly [string, TokenKind])[] = [
  ["∷", "::"],
  ["⇒", "=>"],
  ["→", "->"],
  ["←", "<-"],
];

const PRAGMAS: ReadonlySet<string> = new Set([
  ...["ANN", "NOINLINE", "NOTINLINE", "OPAQUE"],
  ...["OVERLAPPING", "OVERLAPPABLE", "OVERLAPS", "INCOHERENT"],
]);

function reservedWords(extensions: ReadonlySet<string>): ReadonlyMap<string, TokenKind> {
  const kinds: TokenKind[] = [...KEYWORDS, ...RESERVED_SYMBOLS];
  if (extensions.has("RecursiveDo")) kinds.push("mdo", "rec");
  if (extensions.has("Arrows")) kinds.push("proc", "rec", "-<", "-<<");
  const linear = extensions.has("LinearTypes") ? [["⊸", "->"] as const] : [];
  const unicode = extensions.has("UnicodeSyntax") ? UNICODE_SYMBOLS : [];
  return new Map([...kinds.map((kind) => [kind, kind] as const), ...unicode, ...linear]);
}

class Lexer {
  private readonly tokens: Token[] = [];
  private readonly text: string;
  private readonly locator: Locator;
  private readonly reserved: ReadonlyMap<string, TokenKind>;
  private readonly magicHash: boolean;
  private readonly quotes: boolean;
  /** Where the token being read starts. */
  private offset = 0;
  private startsLine = true;
  private inPragma = false;
  /** How many `(#` are not yet closed. */
  private unboxedDepth = 0;

  constructor(
    source: Source,
    private readonly extensions: ReadonlySet<string>,
  ) {
    this.text = source.text;
    this.locator = new Locator(source);
    this.reserved = reservedWords(extensions);
    this.magicHash = extensions.has("MagicHash");
    this.quotes = extensions.has("TemplateHaskellQuotes");
  }

  run(): readonly Token[] {
    while (this.offset < this.text.length) this.step();
    this.emit("end", this.offset);
    return this.tokens;
  }

  private emit(kind: TokenKind, end: number, text?: string, qualifier?: string, literal?: Literal): void {
    const span = this.locator.span(this.offset, end);
    this.tokens.push({
      kind,
      text: text ?? this.text.slice(this.offset, end),
      qualifier,
      literal,
      span,
      indent: this.locator.indent,
      startsLine: this.startsLine,
      prefix: (kind === "operator" || kind === "@") && this.isPrefix(end),
    });
    this.startsLine = false;
    this.offset = end;
  }

  private step(): void {
    const { text, offset } = this;
    const character = text.charAt(offset);
    switch (classAt(text, offset)) {
      case "space":
        if (character === "\n") this.startsLine = true;
        this.offset++;
        break;
      case "small":
      case "large":
        this.name();
        break;
      case "digit":
        this.literal(scanNumber(text, offset, this.extensions));
        break;
      case "symbol":
        if (startsLineComment(text, offset)) this.offset = endOfLine(text, offset);
        else this.symbol();
        break;
      default:
        this.special(character);
    }
  }

  private special(character: string): void {
    const { text, offset } = this;
    const punctuation = PUNCTUATION.get(character);
    if (character === "{" && text[offset + 1] === "-") {
      this.comment();
    } else if (character === "(" && this.opensUnboxed()) {
      this.unboxedDepth++;
      this.emit("(", offset + 2, character);
    } else if (punctuation) {
      if (character !== "[" || !this.quote()) this.emit(punctuation, offset + 1, character);
    } else if (character === '"') {
      this.literal(scanString(text, offset));
    } else if (character === "'") {
      const scanned = scanCharacter(text, offset);
      if (scanned) this.literal(scanned);
      else if (text[offset + 1] === "'") this.emit("''", offset + 2);
      else this.emit("'", offset + 1);
    } else {
      const code = text.codePointAt(offset) ?? 0;
      const shown = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
      this.emit("invalid", offset + (code > 0xffff ? 2 : 1), `the character ${shown} cannot stand here`);
    }
  }

  /** Hardware has no boxes, so `(#` and `#)` are ordinary parentheses. `(#)` and `(#.)` name operators. */
  private opensUnboxed(): boolean {
    const { text, offset } = this;
    if (text[offset + 1] !== "#" || !this.extensions.has("UnboxedTuples")) return false;
    return text[offset + 2] !== ")" && classAt(text, offset + 2) !== "symbol";
  }

  private comment(): void {
    const { text, offset } = this;
    const [opening = "", written = ""] = matchAt(/\{-#\s*(\w+)/y, text, offset) ?? [];
    const pragma = written.toUpperCase();
    if (PRAGMAS.has(pragma)) {
      this.inPragma = true;
      this.emit("pragma", offset + opening.length, pragma);
      return;
    }
    const end = endOfComment(text, offset);
    if (end === undefined) this.emit("invalid", offset + 2, "this comment is never closed by `-}`");
    this.offset = end ?? text.length;
  }

  /** Reads what starts with `[` and is no plain bracket. */
  private quote(): boolean {
    const { text, offset } = this;
    const opening = this.quotes && matchAt(/\[(?:e?\|\|?|[dtp]\|)/y, text, offset);
    if (opening) {
      this.emit("openQuote", offset + opening[0].length);
      return true;
    }
    if (!this.extensions.has("QuasiQuotes")) return false;
    const nameStart = this.endOfQualifier(offset + 1);
    const nameEnd = endOfName(text, nameStart);
    if (classAt(text, nameStart) !== "small" || text[nameEnd] !== "|") return false;
    const close = text.indexOf("|]", nameEnd + 1);
    if (close < 0) {
      const problem =
        "this starts a quasi-quote that no `|]` closes; a list comprehension needs a space before its `|`";
      this.emit("invalid", nameEnd + 1, problem);
    } else {
      const qualifier = text.slice(offset + 1, nameStart - 1) || undefined;
      const body: Literal = { tag: "string", value: text.slice(nameEnd + 1, close) };
      this.emit("quasiQuote", close + 2, text.slice(nameStart, nameEnd), qualifier, body);
    }
    return true;
  }

  /** Skips the `A.B.` of a qualified name. */
  private endOfQualifier(start: number): number {
    const { text } = this;
    let offset = start;
    while (classAt(text, offset) === "large") {
      const dot = endOfName(text, offset);
      const next = text[dot] === "." && classAt(text, dot + 1);
      if (next !== "large" && next !== "small" && next !== "symbol") break;
      offset = dot + 1;
    }
    return offset;
  }

  private endOfHashes(start: number): number {
    let end = start;
    while (this.magicHash && this.text[end] === "#" && !this.closesPragma(end)) end++;
    return end;
  }

  private closesPragma(offset: number): boolean {
    return this.inPragma && this.text.startsWith("#-}", offset);
  }

  private name(): void {
    const { text, offset } = this;
    const start = this.endOfQualifier(offset);
    const qualifier = start > offset ? text.slice(offset, start - 1) : undefined;
    const initial = classAt(text, start);
    const end = initial === "symbol" ? endOfSymbol(text, start) : this.endOfHashes(endOfName(text, start));
    const own = text.slice(start, end);
    if (initial === "symbol") this.emit(own[0] === ":" ? "constructorOperator" : "operator", end, own, qualifier);
    else if (initial === "large") this.emit("constructor", end, own, qualifier);
    else if (!qualifier) this.emit(this.reserved.get(own) ?? "variable", end, own);
    else if (own === "do" || own === "mdo") this.emit(this.reserved.get(own) ?? "variable", end, own, qualifier);
    else this.emit("variable", end, own, qualifier);
  }

  private literal(scanned: Scanned): void {
    if ("literal" in scanned)
      this.emit("literal", this.endOfHashes(scanned.end), undefined, undefined, scanned.literal);
    else this.emit("invalid", scanned.end, scanned.problem);
  }

  private isPrefix(end: number): boolean {
    const { text, offset } = this;
    const before = text[offset - 1] ?? " ";
    const afterComment = before === "}" && text[offset - 2] === "-";
    if (continuesName(text, offset - 1) || (')]}"'.includes(before) && !afterComment)) return false;
    return continuesName(text, end) || ('([{"'.includes(text[end] ?? " ") && !text.startsWith("{-", end));
  }

  private symbol(): void {
    const { text, offset, extensions } = this;
    const end = endOfSymbol(text, offset);
    const symbol = text.slice(offset, end);
    const marksName = classAt(text, end) === "small";
    if (this.closesPragma(offset)) {
      this.inPragma = false;
      this.startsLine = false;
      this.emit("#-}", offset + 3);
    } else if (this.unboxedDepth > 0 && symbol === "#" && text[end] === ")") {
      this.unboxedDepth--;
      this.emit(")", end + 1, ")");
    } else if (this.quotes && text[end] === "]" && (symbol === "|" || symbol === "||")) {
      this.emit("closeQuote", end + 1);
    } else if (this.quotes && (symbol === "$" || symbol === "$$") && this.isPrefix(end)) {
      this.emit("splice", end);
    } else if (marksName && symbol === "?" && extensions.has("ImplicitParams")) {
      this.markedName("implicitParameter");
    } else if (marksName && symbol === "#" && extensions.has("OverloadedLabels")) {
      this.markedName("label");
    } else if (symbol === "∀" && extensions.has("UnicodeSyntax")) {
      this.emit("variable", end, "forall");
    } else if (symbol !== "-" || !this.negativeNumber()) {
      this.emit(this.reserved.get(symbol) ?? (symbol[0] === ":" ? "constructorOperator" : "operator"), end, symbol);
    }
  }

  private markedName(kind: TokenKind): void {
    const end = endOfName(this.text, this.offset + 1);
    this.emit(kind, end, this.text.slice(this.offset + 1, end));
  }

  private negativeNumber(): boolean {
    const { text, offset, extensions } = this;
    if (classAt(text, offset + 1) !== "digit" || !this.isPrefix(offset + 1)) return false;
    const scanned = scanNumber(text, offset + 1, extensions);
    const isUnboxed = this.magicHash && text[scanned.end] === "#";
    if (!isUnboxed && !extensions.has("NegativeLiterals") && !extensions.has("LexicalNegation")) return false;
    const literal = "literal" in scanned && negated(scanned.literal);
    this.literal(literal ? { end: scanned.end, literal } : scanned);
    return true;
  }
}

/** The last token is "end". What cannot be read is an "invalid" token, which the parser reports when it gets there. */
export function tokenize(source: Source, extensions: ReadonlySet<string>): readonly Token[] {
  return new Lexer(source, extensions).run();
}
