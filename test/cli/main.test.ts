import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { main } from "../../src/cli/main.ts";
import { ROOT, tsclash } from "../support/command.ts";
import { design } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";

const SOUND = design("topEntity :: Unsigned 4 -> Unsigned 4\ntopEntity x = x + 1");
const FAULTY = design("topEntity :: Unsigned 4 -> Unsigned 4\ntopEntity x = y");
const DOUBTFUL = design("topEntity :: Unsigned 4 -> Unsigned 4\ntopEntity x = x + 16");

const withDesign = (source, work) => withFiles({ "Test.hs": source }, work);
const run = (source, ...args) => withDesign(source, (folder) => tsclash(folder, args));

describe("without a design", () => {
  test("--version and --help", async () => {
    expect(await tsclash(ROOT, ["--version"])).toEqual({ status: 0, out: `tsclash ${version}\n`, err: "" });
    const help = await tsclash(ROOT, ["--help"]);
    expect(help).toMatchObject({ status: 0, out: expect.stringMatching(/build.*lint.*sim.*Exit status/s) });
  });

  test.each([[["--explain", "non-exhaustive-match"]], [["lint", "--explain", "non-exhaustive-match"]]])(
    "%j prints the manual's entry",
    async (args) => {
      expect(await tsclash(ROOT, args)).toMatchObject({ status: 0, out: expect.stringContaining("otherwise") });
    },
  );

  test("a crash is owned up to, with a stack trace only on request", async () => {
    const crash = async (...args) => {
      let said = "";
      const out = () => expect.unreachable("the terminal broke");
      const status = await main(["--explain", "non-exhaustive-match", ...args], {
        out,
        progress() {},
        err: (text) => (said += text),
      });
      return { status, isOwned: said.includes("a bug in tsclash"), hasStack: /^\s+at /m.test(said) };
    };
    expect(await crash()).toEqual({ status: 3, isOwned: true, hasStack: false });
    expect(await crash("--stack-trace")).toEqual({ status: 3, isOwned: true, hasStack: true });
  });
});

test.each([
  [[], "Usage"],
  [["biuld", "Test.hs"], "build?"],
  [["sim"], "missing required argument"],
  [["build", "Absent.hs"], "Absent.hs"],
  [["build", "Test.hs", "--verilg"], "--verilog?"],
  [["build", "Test.hs", "--clash-version", "0.9"], "0.9"],
  [["build", "Test.hs", "-XNoSuchThing"], "NoSuchThing"],
  [["build", "Test.hs", "-o", "Test.hs"], "Test.hs"],
  [["build", "Test.hs", "--dump-core=typo"], "desugar"],
  [["build", "Test.hs", "--dump-core", "--format", "json"], "standard output"],
  [["sim", "Test.hs", "--cycles", "1e3"], "whole number"],
  [["--explain", "exhaustive"], "non-exhaustive-match"],
])("%j is wrong usage", async (args, words) => {
  expect(await run(SOUND, ...args)).toEqual({ status: 2, out: "", err: expect.stringContaining(words) });
});

describe("build", () => {
  test("writes each language that is asked for, and says so", () =>
    withDesign(SOUND, async (folder) => {
      const { status, out, err } = await tsclash(folder, ["build", "Test.hs", "--vhdl", "--verilog", "-o", "a b"]);
      expect({ status, err }).toEqual({ status: 0, err: "" });
      const written = out
        .trimEnd()
        .split("\n")
        .map((line) => line.replace("wrote ", ""));
      expect(written.filter((path) => !existsSync(join(folder, path)))).toEqual([]);
      expect(written.flatMap((path) => /\.(v|vhdl|sv)$/.exec(path)?.[1] ?? []).sort()).toEqual(["v", "vhdl"]);
    }));

  test("a faulty design leaves the last good output alone", () =>
    withDesign(SOUND, async (folder) => {
      await tsclash(folder, ["build", "Test.hs"]);
      const read = () => readFileSync(join(folder, "hdl/Test.topEntity/topEntity.v"), "utf8");
      const before = read();
      writeFileSync(join(folder, "Test.hs"), FAULTY);
      const ran = await tsclash(folder, ["build", "Test.hs"]);
      expect(ran).toEqual({ status: 1, out: "", err: expect.stringMatching(/^error\[.*Test\.hs:4:15/s) });
      expect(read()).toBe(before);
    }));

  test("takes search paths, extensions and a top entity as GHC spells them", () => {
    const files = {
      "Test.hs": design("import Part\nchip :: Bit -> Bit\nchip (flipped -> x) = x"),
      "lib/Part.hs": "module Part where\nimport Clash.Prelude\nflipped :: Bit -> Bit\nflipped = complement\n",
    };
    return withFiles(files, async (folder) => {
      const ran = await tsclash(folder, ["build", "Test.hs", "-ilib", "-XViewPatterns", "--top", "chip"]);
      expect(ran).toEqual({ status: 0, out: expect.stringContaining("Test.chip"), err: "" });
    });
  });

  test.each(["--dump-core", "--dump-core=desugar"])("%s prints Core that lint reads back", (flag) =>
    withDesign(SOUND, async (folder) => {
      const { out } = await tsclash(folder, ["build", flag, "Test.hs"]);
      expect(out).toContain("topEntity");
      writeFileSync(join(folder, "Test.core"), out);
      expect(await tsclash(folder, ["lint", "Test.core"])).toEqual({ status: 0, out: "", err: "" });
    }),
  );

  test("--stats names the passes and the rules", async () => {
    expect((await run(SOUND, "build", "Test.hs", "--stats")).err).toMatch(/^specialise +\d.*^beta +\d/ms);
  });
});

describe("lint", () => {
  test("checks a folder, and writes nothing", () =>
    withFiles({ "a/Test.hs": FAULTY, "a/Other.hs": DOUBTFUL.replace("Test", "Other") }, async (folder) => {
      const ran = await tsclash(folder, ["lint", "a"]);
      expect(ran).toMatchObject({ status: 1, err: expect.stringContaining("1 error, 1 warning") });
      expect(readdirSync(folder, { recursive: true })).toHaveLength(3);
    }));

  test("a warning fails only under --deny-warnings", async () => {
    expect((await run(DOUBTFUL, "lint", "Test.hs")).status).toBe(0);
    expect((await run(DOUBTFUL, "lint", "Test.hs", "--deny-warnings")).status).toBe(1);
    expect((await run(SOUND, "lint", "Test.hs", "--deny-warnings")).status).toBe(0);
  });

  test("--format json puts the findings alone on standard output", async () => {
    const { out, err } = await run(DOUBTFUL, "lint", "Test.hs", "--format", "json");
    const span = { file: "Test.hs", line: 4, column: 19, endLine: 4, endColumn: 21 };
    const finding = { severity: "warning", code: "literal-out-of-range", primary: { span } };
    expect(JSON.parse(out)).toMatchObject({ version: 1, diagnostics: [finding] });
    expect(err).toBe("");
  });
});
