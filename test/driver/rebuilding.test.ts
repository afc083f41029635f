import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, test } from "vitest";
import { depfileText } from "../../src/driver/depfile.ts";
import { ROOT, tsclash } from "../support/command.ts";
import { design } from "../support/compile.ts";
import { withFiles, writeFiles } from "../support/scratch.ts";

const TOP = design("import Parts.Step\ntopEntity :: Unsigned 8 -> Unsigned 8\ntopEntity x = x + step");
const step = (value) => `module Parts.Step where\nimport Clash.Prelude\nstep :: Unsigned 8\nstep = ${value}\n`;
const verilogIn = (folder) => readFileSync(join(folder, "hdl/Test.topEntity/topEntity.v"), "utf8");

test("a depfile names the modules, included files and memory files", () => {
  const rom = 'topEntity :: Unsigned 1 -> BitVector 2\ntopEntity = asyncRomFile d2 "my table.bin"';
  const source = design(`{-# LANGUAGE CPP #-}\nimport Parts.Step ()\n#include "empty.h"\n${rom}`);
  const files = { "Test.hs": source, "empty.h": "", "Parts/Step.hs": step(1), "my table.bin": "01\n10\n" };
  return withFiles(files, async (folder) => {
    expect(await tsclash(folder, ["build", "Test.hs", "--depfile", "deps/top.d"])).toMatchObject({ status: 0 });
    expect(readFileSync(join(folder, "deps/top.d"), "utf8")).toMatchInlineSnapshot(`
      "hdl/Test.topEntity/clash-manifest.json: \\
        Test.hs \\
        empty.h \\
        Parts/Step.hs \\
        my\\ table.bin
      Test.hs:
      empty.h:
      Parts/Step.hs:
      my\\ table.bin:
      "
    `);
  });
});

test("a depfile keeps odd paths as text", () => {
  expect(depfileText(["o"], ["$(x) #1:y"])).toContain("\n$$(x)\\ \\#1\\:y:\n");
  expect(() => depfileText(["o"], ["a\nrule:"])).toThrow("cannot name");
});

test("--watch follows a module as it appears, breaks and is mended", () =>
  withFiles({ "Test.hs": TOP }, async (folder) => {
    const child = spawn(process.execPath, [join(ROOT, "bin/tsclash.cjs"), "build", "Test.hs", "--watch"], {
      cwd: folder,
    });
    const lines = createInterface({ input: child.stderr })[Symbol.asyncIterator]();
    const until = async (verdict) => {
      for (let line = await lines.next(); !line.done; line = await lines.next())
        if (line.value.startsWith(verdict)) return;
      throw new Error("the watcher ended");
    };
    try {
      await until("failed");
      for (const [value, verdict] of [
        [41, "built"],
        ["True", "failed"],
        [42, "built"],
      ]) {
        writeFiles(folder, [["Parts/Step.hs", step(value)]]);
        await until(verdict);
        expect(verilogIn(folder)).toContain(value === 42 ? "42" : "41");
      }
    } finally {
      child.kill();
    }
  }));

test("builds at once into one folder leave the output of one", () =>
  withFiles({ "Test.hs": TOP, "Parts/Step.hs": `{-# LANGUAGE CPP #-}\n${step("STEP")}` }, async (folder) => {
    const run = (value) => tsclash(folder, ["build", "Test.hs", `-DSTEP=${value}`, "--verilog", "--vhdl"]);
    expect((await Promise.all([101, 102, 103].map(run))).map(({ status }) => status)).toEqual([0, 0, 0]);
    const [winner] = /10[123]/.exec(verilogIn(folder));
    const top = join(folder, "hdl/Test.topEntity");
    const texts = () => readdirSync(top).map((name) => readFileSync(join(top, name), "utf8"));
    const raced = texts();
    await run(winner);
    expect(texts()).toEqual(raced);
  }));

// A limit on the size of files fails a write as a full disk does.
test.skipIf(process.platform !== "linux")("a write that fails halfway leaves the last output whole", () =>
  withFiles({ "Test.hs": TOP, "Parts/Step.hs": step(1) }, async (folder) => {
    await tsclash(folder, ["build", "Test.hs"]);
    const before = verilogIn(folder);
    writeFileSync(join(folder, "Parts/Step.hs"), step(77));
    const command = ["--fsize=100", process.execPath, `${ROOT}bin/tsclash.cjs`, "build", "Test.hs"];
    const failed = spawnSync("prlimit", command, { cwd: folder, encoding: "utf8" });
    expect(failed).toMatchObject({ status: 2, stderr: expect.stringContaining("cannot write") });
    expect(verilogIn(folder)).toBe(before);
    expect(readdirSync(join(folder, "hdl")).sort()).toEqual([".tsclash-cache", "Test.topEntity"]);
    await tsclash(folder, ["build", "Test.hs"]);
    expect(verilogIn(folder)).toContain("77");
  }),
);

test("what a killed build left behind is cleared away", () =>
  withFiles({ "Test.hs": TOP, "Parts/Step.hs": step(1) }, async (folder) => {
    for (const name of [".tsclash-lock", ".tsclash-draft-x"]) {
      mkdirSync(join(folder, "hdl", name), { recursive: true });
      utimesSync(join(folder, "hdl", name), 0, 0);
    }
    await tsclash(folder, ["build", "Test.hs"]);
    expect(readdirSync(join(folder, "hdl")).sort()).toEqual([".tsclash-cache", "Test.topEntity"]);
  }));

test("a file past the size limit is refused, with the flag that raises it", () =>
  withFiles({}, async (folder) => {
    writeFileSync(join(folder, "Test.hs"), `module Test where\n--${" ".repeat(9 * 2 ** 20)}`);
    expect(await tsclash(folder, ["lint", "Test.hs"])).toMatchObject({
      status: 1,
      err: expect.stringMatching(/8 MB.*Test.hs:2:1.*--limit-factor/s),
    });
    expect(await tsclash(folder, ["lint", "Test.hs", "--limit-factor", "2"])).toMatchObject({ status: 0 });
  }));
