// What a command says about a compilation: its diagnostics, for people or for programs, and its statistics.
import type { Outcome, Statistics } from "../driver/api.ts";
import type { Diagnostic } from "../support/diagnostic.ts";
import { printable, renderDiagnostic } from "../support/render.ts";
import type { Terminal } from "./terminal.ts";

export const FORMATS = ["text", "json"] as const;

export interface ReportOptions {
  readonly format?: (typeof FORMATS)[number];
  readonly stats?: boolean;
}

/** Rises when a field changes its meaning or goes away. */
const JSON_VERSION = 1;

export function reportOutcome(outcome: Outcome, options: ReportOptions, terminal: Terminal): void {
  const { diagnostics, sources, printed } = outcome;
  if (printed !== "") terminal.err(printable(printed));
  if (options.format === "json") {
    const described = diagnostics.map((each) => ({ ...each, rendered: renderDiagnostic(each, sources) }));
    terminal.out(`${JSON.stringify({ version: JSON_VERSION, diagnostics: described }, undefined, 2)}\n`);
  } else if (diagnostics.length > 0) {
    const colour = terminal.hasColours();
    const rendered = diagnostics.map((each) => renderDiagnostic(each, sources, { colour }));
    terminal.err([...rendered, summary(diagnostics)].join("\n"));
  }
  if (options.stats) terminal.err(renderStatistics(outcome.statistics));
}

function summary(diagnostics: readonly Diagnostic[]): string {
  const counts = (["error", "warning"] as const).flatMap((severity) => {
    const count = diagnostics.filter((each) => each.severity === severity).length;
    return count === 0 ? [] : [`${count} ${severity}${count === 1 ? "" : "s"}`];
  });
  const first = diagnostics.find((each) => each.severity === "error") ?? diagnostics[0];
  return `${counts.join(", ")}. For an explanation, run \`tsclash --explain ${first?.code}\`.\n`;
}

function renderStatistics({ passes, rules }: Statistics): string {
  const total = passes.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
  const times = [...passes, { name: "total", milliseconds: total }].map(({ name, milliseconds }) => [
    name,
    milliseconds.toFixed(1),
    `${Math.round((100 * milliseconds) / (total || 1))}%`,
  ]);
  const counts = Object.entries(rules).map(([name, count]) => [name, String(count)]);
  const tables = [[["pass", "ms", "share"], ...times], ...(counts.length > 0 ? [[["rule", "count"], ...counts]] : [])];
  return tables.map(renderTable).join("\n");
}

/** Names to the left, figures to the right. */
function renderTable(rows: readonly (readonly string[])[]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number): string => cell[column === 0 ? "padEnd" : "padStart"](width(column));
  return rows.map((row) => `${row.map(pad).join("  ")}\n`).join("");
}
