// The syntax that `.cabal` and `cabal.project` files share: fields, and sections that are indented or in braces.
import type { Span } from "../../support/span.ts";
import { type Field, refusePackage, splitValues } from "./description.ts";

export interface Section {
  readonly tag: "section";
  readonly keyword: string;
  readonly argument: string;
  readonly entries: readonly Entry[];
  readonly span: Span;
}

export type Entry = Field | Section;

interface Line {
  readonly text: string;
  readonly indent: number;
  readonly span: Span;
}

const TAB_WIDTH = 8;
const MAX_NESTING = 100;

/** The position of the first `}` that closes no `{` of the text, or else its length. */
function endOfBraces(text: string): number {
  let depth = 0;
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    depth += brace === "{" ? 1 : -1;
    if (depth < 0) return index;
  }
  return text.length;
}

class EntryReader {
  private depth = 0;
  private openBraces = 0;

  /** The next line is the last of `pending`. */
  constructor(private readonly pending: Line[]) {}

  whole(): Entry[] {
    const entries = this.entries(-1);
    const stray = this.pending.at(-1);
    return stray ? refusePackage(stray.span, "this `}` closes nothing") : entries;
  }

  private entries(margin: number): Entry[] {
    const entries: Entry[] = [];
    for (let line = this.nextBeyond(margin); line; line = this.nextBeyond(margin)) entries.push(this.entry(line));
    return entries;
  }

  private nextBeyond(margin: number): Line | undefined {
    const line = this.pending.at(-1);
    return line && line.indent > margin && !line.text.startsWith("}") ? this.pending.pop() : undefined;
  }

  /** What follows a brace is read as a line of its own. */
  private putBack(line: Line, rest: string): void {
    const text = rest.trim();
    if (text !== "" && !text.startsWith("--")) this.pending.push({ ...line, text });
  }

  private entry(line: Line): Entry {
    const { text, span } = line;
    const [, word, colon, rest = ""] = /^([\w-]+)\s*(:)?(.*)/.exec(text) ?? [];
    if (word === undefined) refusePackage(span, "expected a field or the name of a section");
    const name = word.toLowerCase();
    if (colon) return { tag: "field", name, values: splitValues(name, this.value(line, rest.trim())), span };
    if (++this.depth > MAX_NESTING) refusePackage(span, "these sections nest too deeply");
    // The braces of `impl(ghc == { 9.0, 9.2 })` open no section.
    const [argument = ""] = /^(?:==\s*\{[^}]*\}|\^>=\s*\{[^}]*\}|(?!\s--)[^{])*/.exec(rest) ?? [];
    this.putBack(line, rest.slice(argument.length));
    const entries = this.inBraces(line, () => this.entries(-1)) ?? this.entries(line.indent);
    this.depth--;
    return { tag: "section", keyword: name, argument: argument.trim(), entries, span };
  }

  private inBraces<T>(head: Line, read: () => T): T | undefined {
    const opening = this.pending.at(-1);
    if (!opening?.text.startsWith("{")) return undefined;
    this.pending.pop();
    this.putBack(opening, opening.text.slice(1));
    this.openBraces++;
    const result = read();
    this.openBraces--;
    const closing = this.pending.pop() ?? refusePackage(opening.span, "this `{` is never closed");
    this.putBack({ ...closing, indent: head.indent }, closing.text.slice(1));
    return result;
  }

  private value(head: Line, first: string): string {
    if (!first.startsWith("{")) return this.lines(head, first, head.indent);
    this.putBack(head, first);
    return this.inBraces(head, () => this.lines(head, "", -1)) ?? "";
  }

  /** The text of a field, up to the next line at the margin or to the brace that ends its section. */
  private lines(head: Line, first: string, margin: number): string {
    let [text, last] = [first, head];
    for (;;) {
      const end = this.openBraces > 0 ? endOfBraces(text) : text.length;
      this.putBack(last, text.slice(end));
      const next = this.pending.at(-1);
      if (end < text.length || !next || next.indent <= margin) return text.slice(0, end);
      this.pending.pop();
      [text, last] = [`${text}\n${next.text}`, next];
    }
  }
}

export function readEntries(text: string, file: string): Entry[] {
  const lines = text.split("\n").flatMap((whole, index): Line[] => {
    const content = whole.trim();
    if (content === "" || content.startsWith("--")) return [];
    const margin = whole.slice(0, whole.length - whole.trimStart().length);
    const [line, column] = [index + 1, margin.length + 1];
    const span = { file, line, column, endLine: line, endColumn: column + [...content].length };
    return [{ text: content, indent: margin.replaceAll("\t", " ".repeat(TAB_WIDTH)).length, span }];
  });
  return new EntryReader(lines.reverse()).whole();
}

export function fieldsOf(entries: readonly Entry[]): Field[] {
  return entries.filter((entry) => entry.tag === "field");
}
