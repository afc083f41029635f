// Holds generated hardware to what it should do.
import { expect } from "vitest";
import type { Language } from "../../src/driver/api.ts";
import { elaborate } from "../../src/driver/driver.ts";
import type { Design } from "../../src/netlist/netlist.ts";
import { runSteps } from "../../src/sim/engines.ts";
import { definedBits, showBits } from "../../src/support/bits.ts";
import { buildSource, renderAll, type Sources } from "./compile.ts";
import { writeHdl } from "./hdl.ts";
import { type Hardware, hardwareOf, runHardware } from "./simulators.ts";
import { type Step, stepsFor, type Trace } from "./trace.ts";

export const LANGUAGES: readonly Language[] = ["verilog", "vhdl", "systemverilog"];

/** The netlist of a design's `topEntity`. */
export async function elaborateTop(file: string): Promise<Design> {
  const outcome = await elaborate(file, { clashVersion: "1.6" });
  expect(outcome.succeeded, renderAll(outcome)).toBe(true);
  return outcome.designs.find(({ folder }) => folder.endsWith(".topEntity"));
}

/** Expects the ports of the trace and every bit that it defines, of the design's HDL. */
export function expectTrace(design: Design, trace: Trace, language: Language): Promise<void> {
  const written = writeHdl({ ...design, elsewhere: new Map() }, language);
  const files = written.map(({ name, text }) => ({ path: `${design.folder}/${name}`, text }));
  return replay(hardwareOf(files, language), trace);
}

async function replay(hardware: Hardware, trace: Trace): Promise<void> {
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
  expectRows(trace, steps, rows);
}

/** The same of the netlist, in the built-in simulator. */
export async function expectTraceInBuiltin(design: Design, trace: Trace): Promise<void> {
  const steps = stepsFor(trace);
  const script = steps.map(({ inputs }) => ({
    inputs: inputs.map((bits) => definedBits(BigInt(`0b${bits}`))),
    isSampled: true,
  }));
  const { samples } = await runSteps(design, script, { engine: "builtin" });
  const rowOf = (sample) => design.top.outputs.map(({ port }, at) => showBits(sample[at], port.width, "x")).join(" ");
  expectRows(trace, steps, samples.map(rowOf));
}

function expectRows(trace: Trace, steps: readonly Step[], rows: readonly string[]): void {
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
