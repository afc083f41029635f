// The parser's place among the tokens. The layout rule lives here: it hides a token that starts the next item of a
// block, or ends the block, until `block` asks for it. A block also ends where its item cannot go on, which is the
// Haskell report's parse-error rule.
import { type Details, refuse } from "../support/diagnostic.ts";
import { nth } from "../support/invariant.ts";
import { joinSpans, type Span } from "../support/span.ts";
import { nesting, type Token, type TokenKind } from "./token.ts";

/** A token's kind, or what the layout rule puts before it. */
export type Kind = TokenKind | "nextItem" | "blockEnd";

export function kinds(...members: readonly Kind[]): ReadonlySet<Kind> {
  return new Set(members);
}

/** The indentation inside explicit braces, where every token lies further right. */
const NO_LAYOUT = 0;

const STARTS_NO_ITEM = kinds(
  ...(["where", "then", "else", "of", "in", ")", "]", "}", ",", "|", "=", "->", "::", "`"] as const),
  ...(["constructorOperator", "closeQuote", "blockEnd", "end"] as const),
);

const NEEDS_EXTENSION: ReadonlyMap<string, string> = new Map([
  ["mdo", "RecursiveDo"],
  ["rec", "RecursiveDo"],
  ["proc", "Arrows"],
  ["pattern", "PatternSynonyms"],
  ["?", "ImplicitParams"],
  ...["∷", "⇒", "→", "←", "∀"].map((symbol) => [symbol, "UnicodeSyntax"] as const),
]);

export interface BlockOptions {
  /** A `do` block may line up with the block around it. */
  readonly mayAlign?: boolean;
  /** Among constructors, `deriving` starts no item but goes on with their data type. */
  readonly endsAt?: TokenKind;
  /** Any token starts an item, so that a stray one is reported and skipped. */
  readonly topLevel?: boolean;
  /** Runs an item. If it gives `false` the item failed, and the rest of it is skipped. */
  readonly attempt?: (item: () => void) => boolean;
}

export class Cursor {
  index = 0;
  token: Token;
  kind: Kind;
  private indent = NO_LAYOUT;
  /** The index of the token that starts the current item, and so is not hidden. */
  private itemStart = 0;

  constructor(
    private readonly tokens: readonly Token[],
    readonly extensions: ReadonlySet<string>,
  ) {
    this.token = nth(tokens, 0);
    this.kind = this.token.kind;
  }

  tokenAt(index: number): Token {
    return this.tokens[index] ?? nth(this.tokens, this.tokens.length - 1);
  }

  kindAt(index: number): Kind {
    const token = this.tokenAt(index);
    if (!token.startsLine || token.indent > this.indent || index === this.itemStart) return token.kind;
    if (token.kind === "end") return "end";
    return token.indent === this.indent ? "nextItem" : "blockEnd";
  }

  peek(distance = 1): Kind {
    return this.kindAt(this.index + distance);
  }

  private moveTo(index: number): void {
    this.index = index;
    this.token = this.tokenAt(index);
    this.kind = this.kindAt(index);
  }

  next(): Token {
    const { token } = this;
    this.moveTo(this.index + 1);
    return token;
  }

  at(kind: Kind): boolean {
    return this.kind === kind;
  }

  accept(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: TokenKind, wanted = `\`${kind}\``): Token {
    return this.kind === kind ? this.next() : this.unexpected(wanted);
  }

  /** Whether this is a name or symbol that is special only in some places, like `forall` or `.`. */
  atWord(text: string): boolean {
    return (this.kind === "variable" || this.kind === "operator") && this.token.text === text && !this.token.qualifier;
  }

  acceptWord(text: string): boolean {
    return this.atWord(text) && this.accept(this.kind);
  }

  atPrefix(symbol: string): boolean {
    return this.token.prefix && this.atWord(symbol);
  }

  /** From `start` to the end of the last token that was read. */
  spanFrom(start: Span): Span {
    return joinSpans(start, this.tokenAt(this.index - 1).span);
  }

  separated<T>(separator: Kind, item: () => T): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /**
   * Looks ahead, outside any brackets, for a token that passes `test`, and gives its index. The search ends with the
   * current item or at a closing bracket.
   */
  find(test: (kind: Kind, index: number) => boolean): number | undefined {
    let depth = 0;
    let braces = 0;
    for (let index = this.index; ; index++) {
      const kind = braces > 0 ? this.tokenAt(index).kind : this.kindAt(index);
      if (kind === "end" || kind === "nextItem" || kind === "blockEnd") return undefined;
      if (depth === 0 && kind === ";") return undefined;
      if (depth === 0 && test(kind, index)) return index;
      depth += nesting(kind);
      if (depth < 0) return undefined;
      if (kind === "{" || kind === "}") braces += nesting(kind);
    }
  }

  /** Which of `wanted` comes first, as `find` sees them. */
  firstOf(wanted: ReadonlySet<Kind>): Kind | undefined {
    const index = this.find((kind) => wanted.has(kind));
    return index === undefined ? undefined : this.kindAt(index);
  }

  /** Reads the bracket that closes `opener`. */
  close(opener: Token, closer: TokenKind, text: string = closer): void {
    if (this.accept(closer)) return;
    if (!this.atBoundary()) {
      this.unexpected(`\`${text}\``, { related: [{ span: opener.span, label: "to close this" }] });
    }
    const span = this.tokenAt(this.index - 1).span;
    refuse(opener.span, "syntax", `this \`${opener.kind === "pragma" ? "{-#" : opener.text}\` is never closed`, {
      label: `it has no matching \`${text}\``,
      related: span === opener.span ? [] : [{ span, label: `expected \`${text}\` after this` }],
    });
  }

  private atBoundary(): boolean {
    return this.kind === "nextItem" || this.kind === "blockEnd" || this.kind === "end";
  }

  /** Runs `work` with tokens hidden that start a line at or left of `indent`. */
  within<T>(indent: number, work: () => T): T {
    const outer = this.indent;
    this.indent = indent;
    this.moveTo(this.index);
    const result = work();
    this.indent = outer;
    this.moveTo(this.index);
    return result;
  }

  /** Reads `{`, what `work` reads, and `}`. Indentation means nothing between them. */
  braces<T>(work: () => T): T {
    const opener = this.expect("{");
    return this.within(NO_LAYOUT, () => {
      const result = work();
      this.close(opener, "}");
      return result;
    });
  }

  private startItem(): void {
    this.itemStart = this.index;
    this.kind = this.token.kind;
  }

  /** Reads a keyword that may stand at the start of its own item, as `then` may in a `do` block. */
  expectContinuing(keyword: TokenKind): void {
    if (this.kind === ";" && this.peek() === keyword) this.next();
    else if (this.kind === "nextItem" && this.token.kind === keyword) this.startItem();
    this.expect(keyword);
  }

  /** Reads the items of a block, whether braces or indentation delimit it. */
  block(item: () => void, options: BlockOptions = {}): void {
    if (this.token.kind === "{") {
      this.startItem();
      this.braces(() => this.items(item, options));
      return;
    }
    const { indent } = this.token;
    const aligns = options.mayAlign && indent === this.indent && this.extensions.has("NondecreasingIndentation");
    if (indent <= this.indent && !aligns) return;
    this.within(indent, () => this.items(item, options));
  }

  private items(item: () => void, { attempt, topLevel, endsAt }: BlockOptions): void {
    const { indent } = this;
    for (;;) {
      while (this.kind === ";") this.next();
      if (this.kind === "blockEnd") return;
      const start = this.index;
      const ends = topLevel ? this.token.kind === "end" || this.token.kind === "}" : this.startsNoItem();
      if (ends || this.token.kind === endsAt) return;
      this.startItem();
      if (this.at(";")) continue;
      if (!attempt) item();
      else if (!attempt(item)) this.skipItem(start, indent);
      if (!this.at(";") && !this.at("nextItem")) return;
    }
  }

  private startsNoItem(): boolean {
    const { kind, prefix, text } = this.token;
    return STARTS_NO_ITEM.has(kind) || (kind === "operator" && !prefix && text !== "-");
  }

  private skipItem(start: number, indent: number): void {
    this.indent = indent;
    this.itemStart = start;
    this.moveTo(start + 1);
    while (!this.at("nextItem") && !this.at("end")) this.next();
  }

  /** Refuses anything but the end of an item. */
  endItem(wanted: string): void {
    if (!this.at("nextItem") && !this.at("end") && !this.at(";") && !this.at("}")) this.unexpected(wanted);
  }

  unexpected(wanted: string, details: Details = {}): never {
    const { token } = this;
    if (token.kind === "invalid") refuse(token.span, "syntax", token.text);
    const hint = this.explain();
    const explained = hint ? { hint, ...details } : details;
    if (this.atBoundary() && this.index > 0) {
      const last = this.tokenAt(this.index - 1);
      const ending = token.kind === "end" ? "the file ends" : "the next line is not indented enough to continue this";
      refuse(last.span, "syntax", `expected ${wanted} after \`${spelling(last)}\``, { label: ending, ...explained });
    }
    refuse(token.span, "syntax", `unexpected \`${spelling(token)}\``, { label: `expected ${wanted}`, ...explained });
  }

  /** Guesses at the mistake behind an unexpected token. */
  private explain(): string | undefined {
    for (let index = this.index; index >= 0; index--) {
      const { text, kind, indent, startsLine } = this.tokenAt(index);
      const extension = kind === "variable" || kind === "operator" ? NEEDS_EXTENSION.get(text) : undefined;
      if (extension && !this.extensions.has(extension)) {
        return `if \`${text}\` is meant as syntax, put \`{-# LANGUAGE ${extension} #-}\` at the top of the file`;
      }
      if (startsLine && indent === 1 && index < this.index) break;
    }
    if (this.atBoundary()) return undefined;
    let first = this.index;
    while (first > 0 && !this.tokenAt(first).startsLine) first--;
    const startsItem = this.kind === "=" || this.kind === "<-" || this.kind === "->" || first === this.index;
    if (!startsItem || first === this.itemStart || this.tokenAt(first).indent === 1) return undefined;
    return "check this line's indentation: the items of a block must line up, and a line further right continues the one above";
  }
}

function spelling({ kind, text, qualifier }: Token): string {
  if (kind === "pragma") return `{-# ${text}`;
  return qualifier ? `${qualifier}.${text}` : (text.split("\n")[0] ?? text);
}
