// The templates in primitives/, run in the real simulators.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { LANGUAGES, type Language } from "../../src/netlist/netlist.ts";
import { buildSource, design } from "../support/compile.ts";
import { outputsFor } from "../support/replay.ts";
import { withFiles } from "../support/scratch.ts";
import { hardwareOf, runHardware } from "../support/simulators.ts";

/** What the simulator prints for the design's `testBench`. */
async function runBench(source: string, language: Language): Promise<string> {
  const { files, messages } = await buildSource(source, { languages: [language] });
  expect(messages).toBe("");
  const sources = files.map(({ path }) => path).filter((path) => /\.(s?v|vhdl)$/.test(path));
  return withFiles(Object.fromEntries(files.map(({ path, text }) => [path, text])), async (cwd) => {
    const run = (program: string, ...args: string[]) => promisify(execFile)(program, args, { cwd, timeout: 60_000 });
    if (language !== "vhdl") {
      await run("iverilog", language === "verilog" ? "-g2001" : "-g2012", "-s", "testBench", "-o", "run", ...sources);
      return (await run("vvp", "-n", "run")).stdout;
    }
    await run("ghdl", "-i", "--std=93c", ...sources);
    await run("ghdl", "-m", "--std=93c", "testBench");
    // A failed assertion is the one thing that may end the run with an error.
    const { stdout, stderr } = await run("ghdl", "-r", "--std=93c", "testBench", "--ieee-asserts=disable").catch(
      (failure) => (/assertion failure/.test(failure.stdout + failure.stderr) ? failure : Promise.reject(failure)),
    );
    return stdout + stderr;
  });
}

function bench(expected: string, output: string, declarations = "", verifier = "outputVerifier'"): string {
  return design(`
import Clash.Explicit.Testbench
import qualified Clash.Explicit.Prelude as E
import Clash.Signal.BiSignal
testBench :: Signal System Bool
testBench = done
  where
    done = ${verifier} clk rst (${expected}) (${output})
    clk = tbSystemClockGen (not <$> done)
    rst = systemResetGen
    given :: KnownNat n => Vec n a -> Signal System a
    given = stimuliGenerator clk rst
${declarations}`);
}

const ACCUMULATOR = `
topEntity :: Clock System -> Reset System -> Signal System (Unsigned 4) -> Signal System (Unsigned 4)
topEntity clk rst x = let total = E.register clk rst enableGen 0 (total + x) in total
{-# NOINLINE topEntity #-}
{-# ANN topEntity (defSyn "accumulator") #-}`;

const BUS = `
drive :: BiSignalIn 'Floating System 4 -> Signal System (Maybe (Unsigned 4)) -> BiSignalOut 'Floating System 4
drive = writeToBiSignal
{-# NOINLINE drive #-}`;

test("a forwarded clock follows its source while it is enabled", async () => {
  const source = design(`import qualified Clash.Explicit.DDR as DDR
createDomain vSystem {vName = "Twice", vPeriod = 5000}
topEntity :: Clock System -> Reset System -> Enable System -> Clock System
topEntity clock reset enable = DDR.ddrForwardClock @Twice clock reset enable Nothing Nothing (\\c r e -> DDR.ddrOut c r e 0)`);
  const { files } = await buildSource(source, { clashVersion: "1.10" });
  const steps = ["001", "101", "001", "101", "000", "100"].map((levels) => [...levels]);
  expect((await runHardware(hardwareOf(files, "verilog"), steps)).join("")).toBe("010100");
});

describe.each(LANGUAGES)("%s", { timeout: 120_000 }, (language) => {
  const sums = "topEntity clk rst (given (1 :> 2 :> 3 :> 4 :> Nil))";

  test("a right test bench ends in silence", async () => {
    expect(await runBench(bench("0 :> 1 :> 3 :> 6 :> Nil", sums, ACCUMULATOR), language)).not.toMatch(/expected/);
  });

  test.each([
    ["first", "9 :> 1 :> 3 :> 6 :> Nil", /expected: 1001, actual: 0000/],
    ["last", "0 :> 1 :> 3 :> 7 :> Nil", /expected: 0111, actual: 0110/],
  ])("a wrong %s value is reported", async (_, expected, message) => {
    expect(await runBench(bench(expected, sums, ACCUMULATOR), language)).toMatch(message);
  });

  test("an undefined expected bit matches anything, and the others still count", async () => {
    const loose = '(1 :: BitVector 1) ++# (errorX "any" :: BitVector 1)';
    const run = (values: string) =>
      runBench(bench(`repeat @2 (${loose})`, `given (${values})`, "", "outputVerifierBitVector'"), language);
    expect(await run("2 :> 3 :> Nil")).not.toMatch(/expected/);
    expect(await run("2 :> 1 :> Nil")).toMatch(/expected/);
  });

  test("a bus within the design carries what is written to it", async () => {
    const writers = "drive bus (given (Just 3 :> Nothing :> Nil)) <> drive bus (given (Nothing :> Just 5 :> Nil))";
    const read = `let bus = veryUnsafeToBiSignalIn (${writers}) in readFromBiSignal bus`;
    expect(await runBench(bench("(3 :: Unsigned 4) :> 6 :> Nil", read, BUS), language)).toMatch(
      /expected: 0110, actual: 0101/,
    );
  });

  test("a bus that a top entity writes to is one bidirectional port", async () => {
    const top = "topEntity bus value = (drive bus value, readFromBiSignal @(Unsigned 4) bus)";
    const { files } = await buildSource(design(`import Clash.Signal.BiSignal\n${BUS}\n${top}`), {
      languages: [language],
    });
    const { ports_flat } = JSON.parse(files.find(({ path }) => path.endsWith(".json"))?.text ?? "").top_component;
    expect(ports_flat).toMatchObject([
      { direction: "inout", width: 4 },
      { direction: "in" },
      { direction: "out", width: 4 },
    ]);
  });

  test("each port of a dual-port RAM reads what the other wrote", async () => {
    const source = design(`
import qualified Clash.Explicit.BlockRam as E
topEntity :: Clock System -> Signal System (Bool, Index 3, Unsigned 4) -> Signal System (Bool, Index 3, Unsigned 4)
  -> (Signal System (Unsigned 4), Signal System (Unsigned 4))
topEntity clk a b = E.trueDualPortBlockRam clk clk (operation <$> a) (operation <$> b)
  where operation (writes, at, word) = if writes then RamWrite at word else RamRead at`);
    const cycles = [
      [1, 0, 7, 1, 2, 9],
      [0, 2, 0, 0, 0, 0],
    ];
    const rows = await outputsFor(
      source,
      cycles.flatMap((inputs) => [
        [0, ...inputs],
        [1, ...inputs],
      ]),
      language,
    );
    expect([rows[1], rows[3]]).toEqual([
      [7, 9],
      [9, 7],
    ]);
  });
});
