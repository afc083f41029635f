import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { predict } from "../../src/driver/driver.ts";
import { compare } from "../../src/verify/compare.ts";
import { describeMismatch } from "../../src/verify/report.ts";
import { tsclash } from "../support/command.ts";
import { design, renderAll } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";

const ALU = `
data Op = Add (Signed 3) | Keep | Scale (Index 3)
topEntity :: Op -> Signed 3 -> Maybe (Signed 3)
topEntity (Add n) x = Just (x + n)
topEntity Keep _ = Nothing
topEntity (Scale k) x = Just (x * fromIntegral k)`;

const TOTAL = `
topEntity :: SystemClockResetEnable => Signal System (Unsigned 8) -> Signal System (Unsigned 8)
topEntity x = total where total = register 1 (total + x)`;

const CROSSING = `
import qualified Clash.Explicit.Prelude as E
instance KnownDomain "Slow" where
  type KnownConf "Slow" = 'DomainConfiguration "Slow" 27000 'Falling 'Synchronous 'Defined 'ActiveLow
  knownDomain = SDomainConfiguration SSymbol SNat SFalling SSynchronous SDefined SActiveLow
topEntity :: Clock System -> Clock "Slow" -> Signal System (Unsigned 8) -> (Signal "Slow" (Unsigned 8), Signal System (Unsigned 8))
topEntity fast slow x = (there, E.delay fast enableGen 0 (E.unsafeSynchronizer slow fast there))
 where there = E.delay slow enableGen 0 (E.unsafeSynchronizer fast slow x)`;

const inFolder = (body, work) => withFiles({ "Test.hs": design(body) }, work);

async function predicted(body, inputs = {}) {
  const options = { cycles: 100, seed: 1, maxExhaustive: 4096, ...inputs };
  const outcome = await inFolder(body, (folder) => predict(join(folder, "Test.hs"), { clashVersion: "1.6" }, options));
  expect(outcome.succeeded, renderAll(outcome)).toBe(true);
  return outcome.predictions[0];
}

const replacing = (from, to) => (file) => ({ ...file, text: file.text.replace(from, to) });

describe.each(["builtin", "icarus", "ghdl"])("in %s the hardware agrees with the source", (engine) => {
  test.each([
    ["without state", ALU],
    ["with state", TOTAL],
    ["across two clocks", CROSSING],
  ])("%s", async (_, body) => {
    const { mismatch, definedBits } = await compare(await predicted(body), { engine });
    expect(mismatch).toBeUndefined();
    expect(definedBits).toBeGreaterThan(300);
  });
});

test("a design with a clock that can stop is not said to agree", async () => {
  const source = `
import Clash.Explicit.Testbench (tbSystemClockGen)
topEntity = done where done = withClock (tbSystemClockGen (not <$> done)) (withEnable enableGen (delay False (pure True)))`;
  expect(await predicted(source)).toMatchObject({ tag: "obstacle", reason: expect.stringContaining("its own clock") });
});

test("a small design is tried on each of its valid inputs once", async () => {
  const { isExhaustive, steps } = await predicted(ALU);
  const rows = steps.filter((step) => step.isSampled).map((step) => step.inputs.map(({ value }) => value).join());
  expect({ isExhaustive, rows: rows.length, distinct: new Set(rows).size }).toEqual({
    isExhaustive: true,
    rows: (8 + 1 + 3) * 8,
    distinct: (8 + 1 + 3) * 8,
  });
});

test("one changed operator in the Verilog is found, and told in the design's types", async () => {
  const expectation = await predicted(ALU);
  const { mismatch } = await compare(expectation, { engine: "icarus", editHdl: replacing(" + ", " - ") });
  expect(describeMismatch(expectation, mismatch).join("\n")).toMatch(
    /differs from its source for these inputs\n {2}input \w+ = Add 1\n.* = 0\n.*the source gives Just 1, but the hardware gives Just \(-1\)/,
  );
});

test("a run that is cut short at a mismatch replays it", async () => {
  const options = { engine: "icarus", editHdl: replacing(" + ", " ^ ") };
  const { mismatch } = await compare(await predicted(TOTAL, { seed: 9 }), options);
  const again = await compare(await predicted(TOTAL, { seed: 9, cycles: mismatch.cycle + 1 }), options);
  expect(again.mismatch).toMatchObject({ cycle: mismatch.cycle, inputs: mismatch.inputs });
  const before = await compare(await predicted(TOTAL, { seed: 9, cycles: mismatch.cycle }), options);
  expect(before.mismatch).toBeUndefined();
});

describe("the command", () => {
  test("says how much it compared", async () => {
    expect(
      await inFolder(TOTAL, (folder) =>
        tsclash(folder, ["verify", "Test.hs", "--clash-version", "1.6", "--cycles", "50"]),
      ),
    ).toEqual({
      status: 0,
      out: "Test.topEntity agrees with its source in 50 cycles (400 defined output bits)\n",
      err: "",
    });
  });

  test.each([
    [
      "hardware that differs",
      "import GHC.Prim\ntopEntity :: SystemClockResetEnable => Signal System Bool\ntopEntity = register False (pure primIsSimulation)",
      /in cycle 5\n.*the source gives True, but the hardware gives False\n.*--seed 1 --cycles 6/s,
    ],
    ["a source that defines nothing", 'topEntity :: Bool -> Bool\ntopEntity _ = errorX "no"', /nothing was compared/],
    [
      "a design that makes its own clock",
      "topEntity :: Signal System Bool\ntopEntity = withClockResetEnable clockGen resetGen enableGen (register False (pure True))",
      /cannot be verified: it makes its own clock/,
    ],
  ])("fails on %s", async (_, body, message) => {
    const ran = await inFolder(body, (folder) => tsclash(folder, ["verify", "Test.hs", "--clash-version", "1.6"]));
    expect(ran).toMatchObject({ status: 1, out: "", err: expect.stringMatching(message) });
  });

  test("proves or refutes equivalence with other Verilog", async () => {
    const module = (body) => `module other(input [3:0] a, output [3:0] y); assign y = ${body}; endmodule\n`;
    const source = design("topEntity :: Unsigned 4 -> Unsigned 4\ntopEntity a = a * 3");
    await withFiles(
      { "Test.hs": source, "same.v": module("(a << 2) - a"), "other.v": module("a << 2") },
      async (folder) => {
        expect(
          (await tsclash(folder, ["verify", "Test.hs", "--clash-version", "1.6", "--against", "same.v"])).status,
        ).toBe(0);
        expect(
          (await tsclash(folder, ["verify", "Test.hs", "--clash-version", "1.6", "--against", "other.v"])).status,
        ).toBe(1);
      },
    );
  });
});
