// The inputs that a user gives, as a CSV file or as records.
import { CsvError, parse } from "csv-parse/sync";
import type { Bits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";
import { closestSpelling } from "../support/spelling.ts";
import { BadInput } from "./faults.ts";
import type { Signal } from "./signals.ts";
import { readValue } from "./values/read.ts";

/** For each input that was given, its value in each cycle. */
export interface GivenInputs {
  readonly cycles: number;
  readonly values: ReadonlyMap<Signal, readonly Bits[]>;
  readonly remarks: readonly string[];
}

export type InputRecord = Readonly<Record<string, string | number | bigint | boolean>>;

interface Row {
  /** For messages. */
  readonly place: string;
  readonly cells: readonly string[];
}

const DELIMITERS = [",", ";", "\t"];
export const CYCLE_HEADING = "cycle";

export function inputsFromRecords(records: readonly InputRecord[], signals: readonly Signal[]): GivenInputs {
  const headings = [...new Set(records.flatMap(Object.keys))];
  const rows = records.map((record, cycle) => ({
    place: `cycle ${cycle}`,
    cells: headings.map((heading) => String(record[heading] ?? "")),
  }));
  const given = readRows(headings, rows, signals, "the inputs");
  const stray = headings.find((heading) => !findSignal(heading, signals));
  if (stray !== undefined) throw new BadInput(`the inputs: the design has no port \`${stray}\``);
  return given;
}

/** The header is the row that names the most ports, so a title may stand above it. */
export function inputsFromCsv(text: string, file: string, signals: readonly Signal[]): GivenInputs {
  const readings = DELIMITERS.flatMap((delimiter) => {
    const rows = parseCsv(text, delimiter);
    if (rows instanceof CsvError) return [];
    const scores = rows.map(({ cells }) => cells.filter((cell) => isHeading(cell, signals)).length);
    const score = scores.reduce((most, each) => Math.max(most, each), 0);
    const [header, ...body] = rows.slice(scores.indexOf(score));
    const headings = header?.cells ?? [];
    return [{ score, headings, body, ragged: body.find(({ cells }) => cells.slice(headings.length).some(Boolean)) }];
  });
  const [best] = readings.sort((a, b) => b.score - a.score || Number(!!a.ragged) - Number(!!b.ragged));
  const failure = best?.score ? undefined : parseCsv(text, ",");
  if (!best || failure instanceof CsvError)
    throw new BadInput(`${file} is not valid CSV: ${(failure as Error).message}`);
  if (best.ragged && best.score > 0) {
    throw new BadInput(
      `${file}, ${best.ragged.place}: more cells than headings. Put quotes around a value with commas`,
    );
  }
  return readRows(best.headings, best.body, signals, file);
}

function parseCsv(text: string, delimiter: string): Row[] | CsvError {
  try {
    const records = parse(text, { delimiter, relax_column_count: true, relax_quotes: true, trim: true });
    return records.flatMap((cells, index) => (cells.some(Boolean) ? [{ place: `row ${index + 1}`, cells }] : []));
  } catch (thrown) {
    if (thrown instanceof CsvError) return thrown;
    throw thrown;
  }
}

function isHeading(cell: string, signals: readonly Signal[]): boolean {
  return cell.toLowerCase() === CYCLE_HEADING || findSignal(cell, signals) !== undefined;
}

/** An apostrophe in front only keeps a spreadsheet from taking the name for a formula. */
function findSignal(heading: string, signals: readonly Signal[]): Signal | undefined {
  const wanted = heading.replace(/^'/, "");
  return (
    signals.find(({ name }) => name === heading || name === wanted) ??
    signals.find(({ name }) => name.toLowerCase() === wanted.toLowerCase())
  );
}

function readRows(
  headings: readonly string[],
  rows: readonly Row[],
  signals: readonly Signal[],
  source: string,
): GivenInputs {
  const columns = headings.map((heading) => findSignal(heading, signals));
  const strays = headings.filter((heading) => heading !== "" && !isHeading(heading, signals));
  const needed = signals.filter(({ isInput, role }) => isInput && !role);
  const absent = needed.find((signal) => !columns.includes(signal));
  if (absent) {
    const similar = closestSpelling(absent.name, strays);
    const advice = similar
      ? `Is \`${similar}\` meant?`
      : `The inputs are: ${needed.map(({ name }) => name).join(", ")}`;
    throw new BadInput(`${source}: there is no column for the input \`${absent.name}\`. ${advice}`);
  }
  if (rows.length === 0) throw new BadInput(`${source}: there is no row of values`);
  const values = new Map<Signal, Bits[]>();
  for (const [column, signal] of columns.entries()) {
    if (!signal?.isInput || signal.role === "clock") continue;
    if (values.has(signal)) throw new BadInput(`${source}: there are two columns for the input \`${signal.name}\``);
    const readCell = ({ place, cells }: Row): Bits => {
      try {
        return readValue(signal.type, cells[column] ?? "");
      } catch (thrown) {
        if (!(thrown instanceof BadInput)) throw thrown;
        throw new BadInput(`${source}, ${place}, column \`${nth(headings, column)}\`: ${thrown.message}`);
      }
    };
    values.set(signal, rows.map(readCell));
  }
  const remarks = strays.map((heading) => `the column \`${heading}\` of ${source} is no port, and is ignored`);
  return { cycles: rows.length, values, remarks };
}
