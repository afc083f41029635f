import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { UsageError } from "../../src/driver/api.ts";
import { runSession, simulate } from "../../src/driver/simulation.ts";
import { ENGINES } from "../../src/sim/engine.ts";
import { SimulationFailed } from "../../src/sim/faults.ts";
import { design, RECORDED_LEVEL } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";

afterEach(() => vi.unstubAllEnvs());

const inFile = (body, work) => withFiles({ "Test.hs": design(body) }, (folder) => work(join(folder, "Test.hs")));

async function column(body, name, options) {
  const { cycles, diagnostics } = await inFile(body, (file) => simulate(file, { ...RECORDED_LEVEL, ...options }));
  expect(diagnostics).toEqual([]);
  return cycles.map((cycle) => cycle[name]).join(" ");
}

const benches = (body, options) =>
  inFile(
    body,
    async (file) => (await runSession(file, { ...RECORDED_LEVEL, prefersBenches: true, ...options })).benches,
  );

const domain = (name, settings) => `
instance KnownDomain "${name}" where
  type KnownConf "${name}" = 'DomainConfiguration "${name}" ${settings.replace(/[A-Z]\w+/g, "'$&")}
  knownDomain = SDomainConfiguration SSymbol SNat ${settings.replace(/^\d+ /, "").replace(/\w+/g, "S$&")}
`;

const COUNTER = `${domain("Odd", "10 Falling Synchronous Defined ActiveLow")}
topEntity :: Clock "Odd" -> Reset "Odd" -> Enable "Odd" -> Signal "Odd" (Signed 3)
topEntity clk rst en = withClockResetEnable clk rst en (let count = register 2 (count + 1) in count)`;

const bench = (expected, running = "not <$> done") => `
import Clash.Explicit.Testbench
topEntity :: Signal System (Unsigned 4) -> Signal System (Unsigned 4)
topEntity = fmap (* 2)
testBench :: Signal System Bool
testBench = done
  where
    done = outputVerifier' clk rst (${expected} :> Nil) (topEntity (stimuliGenerator clk rst (1 :> 2 :> 3 :> Nil)))
    clk = tbSystemClockGen (${running})
    rst = systemResetGen`;

const VENDOR_CELL = `
import Clash.Annotations.Primitive
{-# ANN cell (InlineYamlPrimitive [Verilog] "BlackBox: {name: Test.cell, kind: Declaration, template: 'vendor_cell unit (~RESULT);'}") #-}
{-# NOINLINE cell #-}
cell :: Bit -> Bit
cell x = x
topEntity :: Bit -> Bit
topEntity x = cell x`;

describe.each(ENGINES)("in %s", (engine) => {
  test("clock, reset and enable are driven as the domain asks", async () => {
    expect(await column(COUNTER, "result", { engine, cycles: 4 })).toBe("2 3 -4 -3");
  });

  test("a reset and an enable that are given are the levels of their wires", async () => {
    const inputs = ["11", "10", "11", "01", "11"].map(([rst, en]) => ({ rst, en }));
    expect(await column(COUNTER, "result", { engine, inputs })).toBe("2 3 3 -4 2");
  });

  test("each domain runs at its own period", async () => {
    const body = `${domain("Slow", "30000 Rising Asynchronous Defined ActiveHigh")}
count :: KnownDomain dom => Clock dom -> Reset dom -> Signal dom (Unsigned 8)
count clk rst = withClockResetEnable clk rst enableGen (let n = register 0 (n + 1) in n)
topEntity :: Clock System -> Reset System -> Clock "Slow" -> Reset "Slow" -> (Signal System (Unsigned 8), Signal "Slow" (Unsigned 8))
topEntity fast fastReset slow slowReset = (count fast fastReset, count slow slowReset)`;
    expect(await column(body, "result_0", { engine, cycles: 7 })).toBe("0 1 2 3 4 5 6");
    expect(await column(body, "result_1", { engine, cycles: 7 })).toBe("0 0 0 1 1 1 2");
  });

  test("a memory's first word is undefined, and the last inputs last", async () => {
    const body = `
topEntity :: Clock System -> Signal System (Maybe (Index 2, Unsigned 40)) -> Signal System (Unsigned 40)
topEntity clk write = withClock clk (withEnable enableGen (blockRam (1 :> 2 :> Nil) (pure 1) write))`;
    const inputs = [{ write: "Just (1, 1099511627775)" }, { write: "Nothing" }];
    expect(await column(body, "result", { engine, inputs, cycles: 4 })).toBe("x 2 1099511627775 1099511627775");
  });

  test("a test bench passes, and fails when an expected value is altered", async () => {
    expect(await benches(bench("2 :> 4 :> 6"), { engine })).toMatchObject([{ name: "Test.testBench", passed: true }]);
    const [altered] = await benches(bench("2 :> 4 :> 7"), { engine });
    expect(altered.passed).toBe(false);
    expect(altered.printed.join()).toMatch(/expected: 0111, actual: 0110/);
  });

  test("a simulation that never ends is stopped, and leaves no files", () =>
    inFile(bench("2 :> 4 :> 6", "pure True"), (file) =>
      withFiles({}, async (folder) => {
        vi.stubEnv("TMPDIR", folder);
        const session = runSession(file, { ...RECORDED_LEVEL, engine, prefersBenches: true, timeLimitSeconds: 2 });
        await expect(session).rejects.toThrow(/stopped after 2 s/);
        expect(readdirSync(folder)).toEqual([]);
      }),
    ));
});

test("the seed decides the inputs, which are values of their types", async () => {
  const body = "data Colour = Red | Green | Grey (Index 3)\ntopEntity :: Colour -> Colour\ntopEntity colour = colour";
  const [first, again, other] = await Promise.all(
    [1, 1, 2].map((seed) => column(body, "result", { cycles: 60, seed })),
  );
  expect(again).toBe(first);
  expect(other).not.toBe(first);
  expect(new Set(first.split(/ (?!\d)/))).toEqual(new Set(["Red", "Green", "Grey 0", "Grey 1", "Grey 2"]));
});

test("a simulator that is asked for must be installed", async () => {
  vi.stubEnv("PATH", "");
  const failure = column(COUNTER, "result", { engine: "icarus" });
  await expect(failure).rejects.toThrow(UsageError);
  await expect(failure).rejects.toThrow(/install iverilog/);
});

test.each([
  ["icarus", /vendor_cell/],
  ["builtin", /Test\.cell.*Icarus/],
])("%s says why it cannot run a vendor's cell", async (engine, reason) => {
  const failure = column(VENDOR_CELL, "result", { engine });
  await expect(failure).rejects.toThrow(SimulationFailed);
  await expect(failure).rejects.toThrow(reason);
});
