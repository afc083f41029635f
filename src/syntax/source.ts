import type { Span } from "../support/span.ts";

export interface LineOrigin {
  readonly file: string;
  readonly line: number;
}

/** Text with `\n` line ends that remembers where its lines were written. */
export interface Source {
  readonly file: string;
  readonly text: string;
  /** One for each line, where they do not simply count the lines of `file`. */
  readonly origins?: readonly LineOrigin[];
}

/** Drops a byte-order mark and carriage returns, and empties a `#!` line. */
export function plainText(text: string): string {
  return text
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^#!.*/, "");
}

export function lineSpan({ file, line }: LineOrigin, text: string): Span {
  return { file, line, column: 1, endLine: line, endColumn: [...text].length + 1 };
}

const TAB_STOP = 8;

/** Turns offsets, which must never decrease, into spans. */
export class Locator {
  private offset = 0;
  private row = 0;
  private column = 1;
  private visualColumn = 1;
  /** The column at which the last span starts, with tabs expanded as the layout rule wants them. */
  indent = 1;

  constructor(private readonly source: Source) {}

  span(start: number, end: number): Span {
    this.advance(start);
    this.indent = this.visualColumn;
    const file = this.source.origins?.[this.row]?.file ?? this.source.file;
    const line = this.line();
    const column = this.column;
    this.advance(end);
    return { file, line, column, endLine: this.line(), endColumn: this.column };
  }

  private line(): number {
    return this.source.origins?.[this.row]?.line ?? this.row + 1;
  }

  private advance(target: number): void {
    const { text } = this.source;
    for (; this.offset < target; this.offset++) {
      const code = text.charCodeAt(this.offset);
      if (code === 10) {
        this.row++;
        this.column = 1;
        this.visualColumn = 1;
      } else if (code < 0xdc00 || code > 0xdfff) {
        this.column++;
        this.visualColumn += code === 9 ? TAB_STOP - ((this.visualColumn - 1) % TAB_STOP) : 1;
      }
    }
  }
}
