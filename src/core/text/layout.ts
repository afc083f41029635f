// Breaks text into lines. A group stays on one line if it fits, and otherwise has a line for each part.

export type Layout = string | Group;

interface Group {
  readonly open: string;
  readonly parts: readonly Layout[];
  readonly close: string;
  /** How far the parts after the first are indented when the group is broken. */
  readonly indent: number;
  /** On one line. */
  readonly length: number;
}

const LINE_WIDTH = 120;
/** Deeper nesting is not indented further, which keeps the size of the text linear. */
const MAX_INDENT = 60;

function group(parts: readonly Layout[], indent: number): Group {
  const length = parts.reduce((sum: number, part) => sum + part.length + 1, -1);
  return { open: "", parts, close: "", indent, length };
}

/** Broken, the later parts are indented below the first. */
export function hang(first: Layout, rest: readonly Layout[]): Layout {
  return rest.length === 0 ? first : group([first, ...rest], 2);
}

/** Broken, all parts start in the same column. */
export function stack(parts: readonly Layout[]): Layout {
  return group(parts, 0);
}

export function enclose(open: string, inner: Layout, close: string): Layout {
  if (typeof inner === "string") return open + inner + close;
  const length = inner.length + open.length + close.length;
  return { ...inner, open: open + inner.open, close: inner.close + close, length };
}

export function render(layout: Layout, width = LINE_WIDTH): string {
  const pieces: string[] = [];
  const write = (item: Layout, indent: number, isFlat: boolean): void => {
    if (typeof item === "string") {
      pieces.push(item);
      return;
    }
    const fits = isFlat || indent + item.length <= width;
    const inner = Math.min(indent + item.indent, MAX_INDENT);
    pieces.push(item.open);
    item.parts.forEach((part, index) => {
      if (index > 0) pieces.push(fits ? " " : `\n${" ".repeat(inner)}`);
      write(part, index === 0 ? indent : inner, fits);
    });
    pieces.push(item.close);
  };
  write(layout, 0, false);
  return pieces.join("");
}
