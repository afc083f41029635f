// Holds generated hardware to what it should do.
import { expect } from "vitest";
import type { Language } from "../../src/driver/api.ts";
import { build } from "../../src/driver/driver.ts";
import { buildSource, renderAll, type Sources } from "./compile.ts";
import { type Hardware, hardwareOf, runHardware } from "./simulators.ts";
import { readTrace, stepsFor, type Trace } from "./trace.ts";

export const LANGUAGES: readonly Language[] = ["verilog", "vhdl", "systemverilog"];

/** Builds a design, and expects the ports and every defined bit of the trace beside it. */
export async function expectTrace(file: string, language: Language): Promise<void> {
  const outcome = await build(file, { languages: [language], clashVersion: "1.6" });
  expect(outcome.succeeded, renderAll(outcome)).toBe(true);
  await replay(hardwareOf(outcome.files, language), readTrace(file));
}

export async function replay(hardware: Hardware, trace: Trace): Promise<void> {
  const outline = ({ top, ports }: Hardware | Trace) => ({
    top,
    ports: ports.map(({ name, direction, width }) => `${direction} [${width}] ${trace.named ? name : ""}`),
  });
  expect(outline(hardware)).toEqual(outline(trace));
  const steps = stepsFor(trace);
  const rows = await runHardware(
    hardware,
    steps.map(({ inputs }) => inputs),
  );
  expect(rows.length, "steps simulated").toBe(steps.length);
  const samples = steps.flatMap((step, position) => (step.isSampled ? [{ ...step, row: rows[position] }] : []));
  expect(samples.length, "samples").toBe(trace.rows.length);
  samples.forEach(({ cycle, inputs, row }, position) => {
    const wanted = trace.rows[position];
    const found = row.replace(/./g, (bit, column) => (wanted[column] === "x" ? "x" : bit));
    if (found !== wanted) expect(found, `cycle ${cycle}, inputs ${inputs.join(" ")}`).toBe(wanted);
  });
}

/** The outputs of a design for each row of inputs, as unsigned numbers. One with an undefined bit is `undefined`. */
export async function outputsFor(
  sources: Sources,
  rows: readonly (readonly number[])[],
  language: Language = "verilog",
) {
  const outcome = await buildSource(sources, { languages: [language] });
  expect(outcome.succeeded, outcome.messages).toBe(true);
  const hardware = hardwareOf(outcome.files, language);
  const widths = hardware.ports.filter(({ direction }) => direction === "in").map(({ width }) => width);
  const bitsOf = (value: number, width: number) =>
    BigInt.asUintN(width, BigInt(value)).toString(2).padStart(width, "0");
  const results = await runHardware(
    hardware,
    rows.map((row) => row.map((value, port) => bitsOf(value, widths[port]))),
  );
  return results.map((row) =>
    row.split(" ").map((bits) => (bits.includes("x") ? undefined : Number.parseInt(bits, 2))),
  );
}
