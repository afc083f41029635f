import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { ROOT, tsclash } from "../support/command.ts";
import { design } from "../support/compile.ts";
import { withFiles, writeFiles } from "../support/scratch.ts";

const adder = (first = "amount") =>
  design(`
{-# ANN topEntity (Synthesize "adder" [PortName "clk", PortName "rst", PortName "${first}", PortName "hold"] (PortName "total")) #-}
topEntity :: Clock System -> Reset System -> Signal System (Maybe (Signed 8, Bit)) -> Signal System Bool -> Signal System (Signed 8)
topEntity clk rst amount hold = total
  where total = withClockResetEnable clk rst enableGen (regEn 0 (not <$> hold) (total + (maybe 0 fst <$> amount)))`);

const CLEAN = 'amount,hold\n"Just (-3, 0)",False\nNothing,False\n"Just (9, 1)",True\n';
const TABLE = `cycle | amount        hold  | total
----- | ------------  ----- | -----
    0 | Just (-3, 0)  False |     0
    1 | Nothing       False |    -3
    2 | Just (9, 1)   True  |    -3
`;

const inProject = (csv, work, source = adder()) => withFiles({ "Test.hs": source, "in.csv": csv }, work);
const sim = (folder, ...args) => tsclash(folder, ["sim", "Test.hs", "--engine", "builtin", ...args]);
const withInput = (csv) => inProject(csv, (folder) => sim(folder, "--input", "in.csv"));

describe("--input", () => {
  const sheet = "My test;;\r\n;;\r\n HOLD ;Amount;\r\nFALSE;Just (-3, 0);\r\n;;\r\nFALSE;Nothing;\r\nTRUE;Just (9, 1);";
  test.each([
    ["a clean file", CLEAN],
    ["a spreadsheet's, with a title, semicolons and empty rows", `\uFEFF${sheet}`],
    ["UTF-16 with tabs", Buffer.from(`\uFEFF${sheet.replaceAll(";", "\t")}`, "utf16le")],
  ])("takes %s", async (_, csv) => {
    expect(await withInput(csv)).toEqual({ status: 0, out: TABLE, err: "" });
  });

  test.each([
    ["amount,hold\n\nNothing,False\nNothing,Maybe\n", "in.csv, row 4, column `hold`: expected `False` or `True`"],
    ["amount,hold\nNothing\n", "row 2, column `hold`"],
    ["amount,hold\nJust (1, 0),False\n", "row 2: more cells than headings"],
    ["amount,hodl\nNothing,False\n", "`hodl` meant?"],
    ["amount,hold,hold\nNothing,0,1\n", "two columns"],
    ["amount,hold\n", "no row of values"],
    ['amount,hold\n"Nothing,False\n', "not valid CSV"],
    ["", "no column for the input `amount`"],
  ])("refuses %j", async (csv, words) => {
    expect(await withInput(csv)).toEqual({ status: 2, out: "", err: expect.stringContaining(words) });
  });

  test("reads back what --csv wrote, and is not overwritten by it", () =>
    inProject(CLEAN, async (folder) => {
      await sim(folder, "--seed", "5", "--csv", "out.csv");
      expect(await sim(folder, "--input", "out.csv")).toEqual(await sim(folder, "--seed", "5"));
      expect((await sim(folder, "--input", "in.csv", "--csv", "./in.csv")).status).toBe(2);
      expect(readFileSync(join(folder, "in.csv"), "utf8")).toBe(CLEAN);
    }));
});

test("--vcd and --svg show every port", () =>
  inProject(CLEAN, async (folder) => {
    await sim(folder, "--input", "in.csv", "--vcd", "wave.vcd", "--svg", "wave.svg");
    for (const name of ["wave.vcd", "wave.svg"]) {
      await expect(readFileSync(join(folder, name), "utf8")).toMatchFileSnapshot(`snapshots/${name}.txt`);
    }
  }));

test("a port's name stays text in every format", () => {
  const check = async (folder) => {
    const written = async (flag) => (await sim(folder, "--cycles", "1", flag, "-")).out;
    expect(await written("--csv")).toMatch(/^cycle,"'=<b>,\$end",hold/);
    expect(await written("--svg")).not.toContain("<b>");
    expect(await written("--vcd")).toContain(" p2 __b__$end [9:0] $end");
  };
  return inProject("", check, adder("=<b>,$end"));
});

test("without a simulator on the PATH, the built-in one runs and says so", () =>
  inProject(CLEAN, async (folder) => {
    const ran = await tsclash(folder, ["sim", "Test.hs", "--input", "in.csv"], { PATH: folder });
    expect(ran).toEqual({ status: 0, out: TABLE, err: expect.stringContaining("built-in simulator") });
  }));

describe("a project from init", () => {
  const SOURCE = "src/Counter.hs";
  const inNewProject = (work) =>
    withFiles({}, async (parent) => {
      expect((await tsclash(parent, ["init", "my chip"])).status).toBe(0);
      const folder = join(parent, "my chip");
      const edit = (from, to) =>
        writeFiles(folder, [[SOURCE, readFileSync(join(folder, SOURCE), "utf8").replace(from, to)]]);
      await work(folder, edit);
    });

  test("builds, simulates, and gives its test bench's verdict as the status", () =>
    inNewProject(async (folder, edit) => {
      expect(await tsclash(folder, ["build", SOURCE])).toMatchObject({ status: 0, err: "" });
      expect((await tsclash(folder, ["sim", SOURCE, "--input", "inputs.csv"])).out).toMatch(/Hold +\| +199/);
      expect(await tsclash(folder, ["sim", SOURCE])).toEqual({ status: 0, out: "Counter.testBench passed\n", err: "" });
      edit("count - 1", "count - 2");
      expect(await tsclash(folder, ["sim", SOURCE])).toMatchObject({
        status: 1,
        out: expect.stringContaining("failed"),
      });
    }));

  test("is not overwritten by another", () =>
    inNewProject(async (folder, edit) => {
      edit("Hold", "Mine");
      expect((await tsclash(folder, ["init", "."])).status).toBe(2);
      expect(readFileSync(join(folder, SOURCE), "utf8")).toContain("Mine");
    }));

  test("an interrupt leaves no temporary file", () =>
    inNewProject((folder, edit) =>
      withFiles({}, async (temporary) => {
        edit("not <$> done", "pure True");
        const options = { cwd: folder, env: { ...process.env, TMPDIR: temporary } };
        const child = spawn(process.execPath, [join(ROOT, "bin/tsclash.cjs"), "sim", SOURCE], options);
        const compiled = () => expect(readdirSync(temporary, { recursive: true }).join()).toContain("simulation");
        await vi.waitFor(compiled, { timeout: 60_000 });
        child.kill("SIGINT");
        expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
        expect(readdirSync(temporary)).toEqual([]);
      }),
    ));
});
