import { readdirSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import type { Template } from "../../src/netlist/netlist.ts";
import { MissingProgram, SimulationFailed, simulate } from "../../src/sim/simulate.ts";
import { definedBits } from "../../src/support/bits.ts";
import { designOf, newBuilder, port, SPAN } from "../netlist/circuits.ts";
import { withFiles } from "../support/scratch.ts";

afterEach(() => vi.unstubAllEnvs());

/** Counts on the falling edge, with a reset that is asserted low. */
function counter() {
  const builder = newBuilder();
  const gates = builder.at(SPAN);
  const [clock, signal, enable] = (["clock", "reset", "enable"] as const).map((role) =>
    builder.input(port(role, 1, { role, domain: "D" })),
  );
  const next = builder.forward(3, SPAN);
  const reset = { signal, asynchronous: false, activeHigh: false, value: gates.constant(3, 2n) };
  const count = builder.register(
    { clocking: { clock, edge: "falling", enable }, reset, initial: definedBits(0n), next },
    SPAN,
  );
  builder.connect(next, gates.arithmetic("add", count, gates.constant(3, 1n)));
  builder.output(port("count", 3, { type: "signed" }), count);
  const domain = {
    name: "D",
    period: 10n,
    edge: "falling",
    asynchronousReset: false,
    resetActiveHigh: false,
    definedAtPowerUp: true,
  } as const;
  return designOf(builder.finish(), [domain]);
}

function blackBox(text: string) {
  const builder = newBuilder();
  const template: Template = {
    kind: "declaration",
    text,
    drivesVariable: true,
    libraries: [],
    imports: [],
    includes: [],
    span: SPAN,
  };
  const result = { type: "bit", width: 1 } as const;
  builder.output(
    port("out", 1),
    builder.blackBox({ kind: "blackBox", name: "T.box", templates: { verilog: template }, args: [], result }, SPAN),
  );
  return designOf(builder.finish());
}

test("drives clock, reset and enable as the domain asks", async () => {
  expect((await simulate(counter(), { cycles: 4, seed: 1 })).split("\n")).toEqual([
    "cycle | reset  enable | count",
    "----- | -----  ------ | -----",
    "    0 |     0       1 |     0",
    "    1 |     1       1 |     2",
    "    2 |     1       1 |     3",
    "    3 |     1       1 |    -4",
    "",
  ]);
});

test("the seed decides the inputs, which are values of their types", async () => {
  const builder = newBuilder();
  const colour = port("colour", 2, { type: "vector", valueCount: 3n, constructors: ["Red", "Green", "Blue"] });
  builder.output({ ...colour, name: "same" }, builder.input(colour));
  const design = designOf(builder.finish());
  const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => simulate(design, { cycles: 30, seed })));
  expect(again).toBe(first);
  expect(other).not.toBe(first);
  expect(first.match(/\| +(Red|Green|Blue) \| +\1$/gm)).toHaveLength(30);
});

test("says how to install Icarus if it is missing", async () => {
  vi.stubEnv("PATH", "");
  await expect(simulate(counter(), { cycles: 1, seed: 1 })).rejects.toThrow(MissingProgram);
});

test("stops a simulation that never ends, and leaves no files", () =>
  withFiles({}, async (folder) => {
    vi.stubEnv("TMPDIR", folder);
    const endless = blackBox("initial forever ~RESULT = 0;");
    await expect(simulate(endless, { cycles: 1, seed: 1, timeLimitSeconds: 1 })).rejects.toThrow(/stopped after 1 s/);
    expect(readdirSync(folder)).toEqual([]);
  }));

test("passes on why Icarus refuses a design", async () => {
  const failure = simulate(blackBox("vendor_cell unit (~RESULT);"), { cycles: 1, seed: 1 });
  await expect(failure).rejects.toThrow(SimulationFailed);
  await expect(failure).rejects.toThrow(/vendor_cell/);
});
