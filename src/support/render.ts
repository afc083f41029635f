// Diagnostics as text: a headline, the source lines with their marks, then notes and help.
import type { Diagnostic, Label } from "./diagnostic.ts";
import { type Span, showSpan } from "./span.ts";

export interface RenderOptions {
  /** Whether to use a terminal's colours. */
  readonly colour?: boolean;
}

const STYLES = { error: "1;31", warning: "1;33", frame: "1;34", strong: "1" } as const;
type Style = keyof typeof STYLES;
type Paint = (style: Style, text: string) => string;

/** The part of a label that lies on one line, in columns of the source. */
interface Mark {
  readonly line: number;
  readonly start: number;
  readonly end: number;
  readonly label: string;
  readonly style: Style;
}

/** Labels this few lines apart share an excerpt. */
const NEARBY_LINES = 3;
/** A span of more lines shows only its first. */
const MAX_SPAN_LINES = 4;
const MAX_LINE_LENGTH = 140;
const TAB = "    ";

/** `sources` has the text of files by their names in spans. A place in any other file is named but not shown. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  sources: ReadonlyMap<string, string>,
  { colour = false }: RenderOptions = {},
): string {
  const { severity, code, message, primary, related = [], notes = [], hint } = diagnostic;
  const paint: Paint = (style, text) => (colour && text ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text);
  const labels = [primary, ...related];
  const margin = " ".repeat(labels.reduce((most, { span }) => Math.max(most, String(span.endLine).length), 1));
  const bar = paint("frame", `${margin} |`);
  const lines = [`${paint(severity, `${severity}[${code}]`)}${paint("strong", `: ${printable(message)}`)}`];
  for (const [first, ...others] of groupNearby(labels)) {
    if (first !== primary) lines.push(bar);
    lines.push(`${margin}${paint("frame", first === primary ? "-->" : ":::")} ${printable(showSpan(first.span))}`);
    const source = sources
      .get(first.span.file)
      ?.replace(/^\uFEFF/, "")
      .split(/\r?\n/);
    const members = [first, ...others];
    if (source && members.every(({ span }) => span.line >= 1 && span.line <= source.length)) {
      const marks = members.flatMap((label) => marksOf(label, source, label === primary ? severity : "frame"));
      lines.push(bar, ...excerpt(marks, source, margin.length, paint));
    } else {
      lines.push(...members.filter(({ label }) => label).map(({ label }) => `${bar} ${printable(label)}`));
    }
  }
  const remarks = [...notes.map((note) => ["note", note] as const), ...(hint ? [["help", hint] as const] : [])];
  if (remarks.length > 0) lines.push(bar);
  for (const [kind, text] of remarks) {
    const indented = printable(text).replaceAll("\n", `\n${margin}${" ".repeat(kind.length + 5)}`);
    lines.push(`${margin} ${paint("frame", "=")} ${paint("strong", kind)}: ${indented}`);
  }
  return `${lines.join("\n")}\n`;
}

/** Keeps the labels' order, which may tell a story: a loop's path, a chain of instantiations. */
function groupNearby(labels: readonly Label[]): [Label, ...Label[]][] {
  const groups: [Label, ...Label[]][] = [];
  const areNear = (a: Span, b: Span): boolean => a.file === b.file && Math.abs(a.line - b.line) <= NEARBY_LINES;
  for (const label of labels) {
    const group = groups.at(-1);
    if (group?.some(({ span }) => areNear(span, label.span))) group.push(label);
    else groups.push([label]);
  }
  return groups;
}

function marksOf({ span, label }: Label, source: readonly string[], style: Style): Mark[] {
  const last = span.endLine - span.line < MAX_SPAN_LINES ? Math.min(span.endLine, source.length) : span.line;
  const marks: Mark[] = [];
  for (let line = span.line; line <= Math.max(last, span.line); line++) {
    const text = (source[line - 1] ?? "").trimEnd();
    const start = line === span.line ? span.column - 1 : text.search(/\S|$/);
    const end = line === span.endLine ? span.endColumn - 1 : [...text].length;
    if (line === span.line || start < end) marks.push({ line, start, end, label: "", style });
  }
  return marks.map((mark, index) => (index === marks.length - 1 ? { ...mark, label } : mark));
}

function excerpt(marks: readonly Mark[], source: readonly string[], marginWidth: number, paint: Paint): string[] {
  const gutter = (text: string): string => paint("frame", `${text.padStart(marginWidth)} |`);
  const numbers = marks.map(({ line }) => line);
  const lines: string[] = [];
  for (let line = Math.min(...numbers); line <= Math.max(...numbers); line++) {
    const here = marks.filter((mark) => mark.line === line);
    const characters = [...(source[line - 1] ?? "")];
    const from = characters.length > MAX_LINE_LENGTH ? Math.max(0, (here[0]?.start ?? 0) - MAX_LINE_LENGTH / 2) : 0;
    const to = from + MAX_LINE_LENGTH;
    const upTo = (end: number): string =>
      `${from > 0 ? "..." : ""}${printable(characters.slice(from, Math.max(from, Math.min(end, to))).join(""))}`;
    lines.push(`${gutter(String(line))} ${upTo(to)}${characters.length > to ? "..." : ""}`.trimEnd());
    for (const { start, end, label, style } of here) {
      const indent = displayWidth(upTo(start));
      const underline = (style === "frame" ? "-" : "^").repeat(Math.max(1, displayWidth(upTo(end)) - indent));
      const [first, ...rest] = printable(label).split("\n");
      const texts = [
        `${underline} ${first}`.trimEnd(),
        ...rest.map((text) => `${" ".repeat(underline.length)} ${text}`),
      ];
      lines.push(...texts.map((text) => `${gutter("")} ${" ".repeat(indent)}${paint(style, text)}`));
    }
  }
  return lines;
}

/** Source text must not be able to command the terminal, or to reorder the line around it. */
export function printable(text: string): string {
  // All but control and direction characters, as ranges: a Unicode property would load tables in every run.
  return text.replaceAll("\t", TAB).replace(/[^\n -~\xa0-\u2029\u202f-\u2065\u206a-\uffff]/g, "\uFFFD");
}

function displayWidth(text: string): number {
  const wide = /[\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60\p{Emoji_Presentation}]/gu;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, "").replace(wide, "  ")].length;
}
