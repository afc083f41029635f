/** A stretch of source text. Lines and columns count code points from 1, and the end is exclusive. */
export interface Span {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Starts the `file` of every span in the built-in library, which has no path that would mean anything to a user. */
export const LIBRARY_ROOT = "<prelude>/";

export function isLibrarySpan(span: Span): boolean {
  return span.file.startsWith(LIBRARY_ROOT);
}

/** From the start of `first` to the end of `last`. */
export function joinSpans(first: Span, last: Span): Span {
  return { file: first.file, line: first.line, column: first.column, endLine: last.endLine, endColumn: last.endColumn };
}

export function showSpan(span: Span): string {
  return `${span.file}:${span.line}:${span.column}`;
}
