// The ports by cycle, for a terminal and for a spreadsheet.
import { nth } from "../support/invariant.ts";
import { CYCLE_HEADING } from "./inputs.ts";
import type { Signal } from "./signals.ts";

export interface Table {
  readonly cycles: number;
  /** Inputs first. A cell is the value just before the cycle's active edge. */
  readonly columns: readonly { readonly signal: Signal; readonly cells: readonly string[] }[];
}

/** Each a heading and then its cells: the cycle numbers, the inputs, the outputs. */
function columnGroups({ cycles, columns }: Table): string[][][] {
  const numbers = [CYCLE_HEADING, ...Array.from({ length: cycles }, (_, cycle) => String(cycle))];
  const ports = [true, false].map((isInput) =>
    columns.filter(({ signal }) => signal.isInput === isInput).map(({ signal, cells }) => [signal.name, ...cells]),
  );
  return [[numbers], ...ports].filter((group) => group.length > 0);
}

export function formatTable(table: Table): string {
  const groups = columnGroups(table).map((group) => group.map(aligned));
  const lines = Array.from({ length: table.cycles + 2 }, (_, row) =>
    groups.map((group) => group.map((column) => nth(column, row)).join("  ")).join(" | "),
  );
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}

/** With a rule under the heading. Numbers go to the right, and all else to the left. */
function aligned([heading = "", ...cells]: readonly string[]): string[] {
  const width = cells.reduce((most, cell) => Math.max(most, cell.length), heading.length);
  const isNumeric = cells.every((cell) => /^(-?\d\S*|x)$/.test(cell));
  return [heading, "-".repeat(width), ...cells].map((text) => (isNumeric ? text.padStart(width) : text.padEnd(width)));
}

export function formatCsv(table: Table): string {
  const columns = [true, false].flatMap((isInput) => table.columns.filter(({ signal }) => signal.isInput === isInput));
  const lines = [[CYCLE_HEADING, ...columns.map(({ signal }) => csvCell(signal.name, true))].join(",")];
  for (let cycle = 0; cycle < table.cycles; cycle++) {
    let line = `${cycle}`;
    for (const { cells } of columns) line += `,${csvCell(nth(cells, cycle), false)}`;
    lines.push(line);
  }
  return `${lines.join("\n")}\n`;
}

/** A port can have any name, and a spreadsheet would run one that looks like a formula. */
function csvCell(text: string, isHeading: boolean): string {
  const inert = isHeading && /^[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
