// The evaluator gives what Clash's hardware gave, so it can judge ours.
import { expect, test } from "vitest";
import { readDataFile } from "../../src/driver/design-files.ts";
import { evaluatorFor } from "../../src/driver/evaluation.ts";
import { Circuit } from "../../src/verify/circuit.ts";
import { readTrace, stepsFor } from "../support/trace.ts";
import { linkDesign, normalForm, TRACED_DESIGNS } from "./designs.ts";

/** A trace lets each clock rest in some cycles, which streams that tick together cannot mirror. */
const hasOneClock = (file) => readTrace(file).ports.filter(({ role }) => role === "clock").length <= 1;

test.each(TRACED_DESIGNS.filter(hasOneClock))("%s", async (file) => {
  const trace = readTrace(file);
  const linked = await linkDesign(file);
  const samples = stepsFor(trace).filter((step) => step.isSampled);
  // A stream holds the value from before the clock's edge, which is each cycle's first sample.
  const firsts = samples.flatMap(({ cycle }, index) => (samples[index - 1]?.cycle === cycle ? [] : [index]));
  const inputs = firsts.map((index) => samples[index].inputs.join(""));
  const wanted = firsts.map((index) => trace.rows[index].replaceAll(" ", ""));
  const top = normalForm(linked, { readFile: (name) => readDataFile(linked, name) }).components.at(-1);
  const circuit = new Circuit(evaluatorFor(linked, {}), top);
  const sample = (probes) => probes.map(({ next }) => next()).join("");
  const streams =
    trace.ports.some(({ role }) => role === "clock") && circuit.start((_, edge) => inputs[edge] ?? inputs[0]);
  const found = inputs.map((row) => sample(streams || circuit.start(() => row)));

  // Hardware may give anything where the source is undefined, but that must be the exception.
  const agreed = found.map((row, cycle) => row.replace(/./g, (bit, at) => (wanted[cycle][at] === "x" ? "x" : bit)));
  const filled = agreed.map((row, cycle) => row.replace(/x/g, (_, at) => wanted[cycle][at]));
  expect(filled).toEqual(wanted);
  const definedBits = (rows) => rows.join("").replaceAll("x", "").length;
  expect(definedBits(agreed) / definedBits(wanted)).toBeGreaterThan(0.9);
});
