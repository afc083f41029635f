import { describe, expect, test } from "vitest";
import { fuzzBatch } from "./hardware.ts";
import { designsUnder, mutantsOf } from "./mutants.ts";

const RULES = "beta caseCon caseLit caseWire fold cast";
const PRIMITIVES = `convert reinterpret add subtract multiply quot rem div mod equal less lessOrEqual and or xor not
  shiftLeft shiftRight reduceAnd reduceOr reduceXor concat slice setSlice concatAll index`;
const OPERATIONS = "construct field vector element tagOf fromTag select register blockRam asyncRam instance";

describe("all simulators agree with the evaluator", () => {
  const trial = { engines: ["builtin", "icarus", "ghdl"], reached: new Set(), totals: { bits: 0 } };

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 900, 901, 902, 903, 904])("on the circuits of seed %i", async (seed) => {
    expect(await fuzzBatch(seed, trial)).toBeUndefined();
  });

  test("which between them reach every primitive and rule", () => {
    const wanted = [RULES, PRIMITIVES, OPERATIONS].join(" ").split(/\s+/);
    expect(wanted.filter((name) => !trial.reached.has(name))).toEqual([]);
    expect(trial.totals.bits).toBeGreaterThan(100_000);
  });
});

describe("a planted bug is found, and shrunk to a small design", () => {
  const onWires = (edit) => ({
    engines: ["builtin"],
    editWire: (wire) => ({ ...wire, operation: { ...wire.operation, ...edit(wire.operation) } }),
  });
  test.each([
    ["`div` rounds towards zero", onWires(({ name }) => name === "div" && { name: "quot" })],
    ["`<=` is `<`", onWires(({ name }) => name === "lessOrEqual" && { name: "less" })],
    ["every reset is synchronous", onWires(({ tag }) => tag === "register" && { asynchronous: false })],
    ["element 1 is element 0", onWires(({ tag, index }) => tag === "element" && index === 1 && { index: 0 })],
    [
      "Verilog shifts a signed number without its sign",
      { engines: ["icarus"], editHdl: (file) => ({ ...file, text: file.text.replaceAll(">>>", ">>") }) },
    ],
  ])("%s", async (_, trial) => {
    // A fault that needs rare inputs may not show again in half of its batch, and is then left as it is.
    const firstFinding = async (seed) => {
      const finding = await fuzzBatch(seed, trial);
      return seed === 20 || finding?.source.includes("c1 s0") === false ? finding : firstFinding(seed + 1);
    };
    const { source, fault } = await firstFinding(1);
    expect(fault).toMatch(/^mismatch/);
    expect(source.slice(source.indexOf("c0 s0 =")).length, source).toBeLessThan(900);
  });
});

test.each(["source", "core"])("mutants of %s compile or get a located error", async (form) => {
  const verdicts = new Set();
  for (const file of designsUnder("fixtures/styles")) {
    for await (const { verdict, fault, source } of mutantsOf(file, form, 1, 25)) {
      expect(fault, source).toBeUndefined();
      verdicts.add(verdict);
    }
  }
  expect(verdicts.size).toBeGreaterThan(2);
  expect(verdicts).toContain("compiled");
});
