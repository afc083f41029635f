// The tokens of `.core` text.
import { refuse } from "../../support/diagnostic.ts";
import type { GlobalName } from "../../support/names.ts";
import { joinSpans, type Span } from "../../support/span.ts";
import { nameOfWord, WORD } from "./spelling.ts";

/** An `@` or a `\` that starts a word is a token of its own. A comment runs from `--` to the end of its line. */
const TOKEN = new RegExp(`"(?:[^"\\\\]|\\\\.)*"|\`[^\`]*\`|--.*|[@\\\\]|${WORD.source}|\\S`, "gu");

const ASTRAL = /[\u{10000}-\u{10ffff}]/u;

export const SYNTAX_ERROR = "core-syntax";

/** A cursor with one token of look-ahead. No token spans lines. */
export class Tokens {
  /** The next token as it is written, or "" at the end. */
  text = "";
  span: Span;
  private previous: Span;
  private readonly rest: Iterator<readonly [string, Span]>;

  constructor(source: string, file: string) {
    this.span = { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
    this.previous = this.span;
    this.rest = scan(source, file);
    this.advance();
  }

  advance(): string {
    const taken = this.text;
    const next = this.rest.next();
    this.previous = this.span;
    if (next.done) this.text = "";
    else [this.text, this.span] = next.value;
    return taken;
  }

  /** From `start` to the last token taken. */
  since(start: Span): Span {
    return joinSpans(start, this.previous);
  }

  at(text: string): boolean {
    return this.text === text;
  }

  accept(text: string): boolean {
    if (this.text !== text) return false;
    this.advance();
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`\`${text}\``);
  }

  oneOf<Word extends string>(words: readonly Word[]): Word {
    return words.find((word) => this.accept(word)) ?? this.fail(words.map((word) => `\`${word}\``).join(" or "));
  }

  fail(expected: string): never {
    const found = this.text === "" ? "the end of the file" : `\`${this.text.slice(0, 60)}\``;
    return refuse(this.span, SYNTAX_ERROR, `expected ${expected}, but found ${found}`);
  }

  atName(): boolean {
    return this.text.startsWith("`") || nameOfWord(this.text) !== undefined;
  }

  name(): GlobalName {
    if (this.text.startsWith("`")) return this.unquote(`"${this.text.slice(1, -1)}"`);
    const name = nameOfWord(this.text) ?? this.fail("the name of a type, a constructor or a definition");
    this.advance();
    return name;
  }

  atString(): boolean {
    return this.text.startsWith('"');
  }

  string(): string {
    return this.atString() ? this.unquote(this.text) : this.fail("a string");
  }

  atInteger(): boolean {
    return /^-?\d+$/.test(this.text);
  }

  /** Items between braces, with semicolons between them. */
  braces<T>(item: (index: number) => T): T[] {
    const items: T[] = [];
    this.expect("{");
    if (this.accept("}")) return items;
    do items.push(item(items.length));
    while (this.oneOf([";", "}"]) === ";");
    return items;
  }

  private unquote(json: string): string {
    if (this.text.length < 2) refuse(this.span, SYNTAX_ERROR, "this quotation does not end on its line");
    let value: string;
    try {
      value = JSON.parse(json);
    } catch {
      return refuse(this.span, SYNTAX_ERROR, "this quotation holds a character or an escape that JSON does not allow");
    }
    this.advance();
    return value;
  }
}

function* scan(source: string, file: string): Generator<readonly [string, Span]> {
  for (const [index, text] of source.split("\n").entries()) {
    const isAstral = ASTRAL.test(text);
    const columnAt = (offset: number): number => 1 + (isAstral ? [...text.slice(0, offset)].length : offset);
    for (const { 0: token, index: offset } of text.matchAll(TOKEN)) {
      if (token.startsWith("--")) continue;
      const [line, column, endColumn] = [index + 1, columnAt(offset), columnAt(offset + token.length)];
      yield [token, { file, line, column, endLine: line, endColumn }];
    }
  }
}
