import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, tsclash } from "../support/command.ts";
import { design } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";

const LEVEL = ["--clash-version", "1.6"];
const FILES = { "Test.hs": design("topEntity :: Unsigned 4 -> Unsigned 4\ntopEntity = (* 3)") };

function repl(folder, args, lines) {
  const options = { cwd: folder, input: `${lines.join("\n")}\n`, encoding: "utf8" };
  return spawnSync(process.execPath, [`${ROOT}bin/tsclash.cjs`, "repl", ...LEVEL, ...args], options);
}

test("eval prints a value, and points into an expression that is wrong", () =>
  withFiles(FILES, async (folder) => {
    expect(await tsclash(folder, ["eval", ...LEVEL, "Test.hs", "topEntity 6"])).toEqual({
      status: 0,
      out: "2\n",
      err: "",
    });
    const wrong = await tsclash(folder, ["eval", ...LEVEL, "Test.hs", "topEntity True"]);
    expect(wrong).toMatchObject({ status: 1, out: "", err: expect.stringContaining("1 | topEntity True") });
  }));

test("properties and runs of a signal print their outcome", () => {
  const source = design(`import Test.QuickCheck
count :: SystemClockResetEnable => Signal System (Unsigned 4)
count = register 0 (count + 1)`);
  const lines = [9, 12].map((cycles) => `quickCheck (testFor @System ${cycles} ((< 9) <$> count))`);
  return withFiles({ "Test.hs": source }, async (folder) => {
    const { stdout } = repl(folder, ["Test.hs"], [...lines, "runUntil @System (== 3) count"]);
    expect(stdout).toMatch(/OK, passed.*Falsified.*sampled for 4 cycles until value 3/s);
  });
});

test("eval ends a recursion without a base case", () =>
  withFiles(FILES, async (folder) => {
    const endless = await tsclash(folder, ["eval", ...LEVEL, "Test.hs", "let f n = not (f n) in f ()"]);
    expect(endless).toMatchObject({ status: 1, err: expect.stringContaining("error[evaluation-limit]") });
  }));

test("repl takes commands and blocks from a pipe", () =>
  withFiles(FILES, async (folder) => {
    const lines = [":t topEntity", ":{", "f 0 = 1", "f n = 2", ":}", "f 0", ":verilog", ":quit", "f 1"];
    const { status, stdout, stderr } = repl(folder, ["Test.hs"], lines);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout).toMatch(/^topEntity :: Unsigned 4 -> Unsigned 4\n1\n(wrote .*\n)+$/);
    expect(existsSync(join(folder, "hdl/Test.topEntity/topEntity.v"))).toBe(true);
  }));

test("repl goes on after an error, and a load forgets what was entered", () =>
  withFiles(FILES, async (folder) => {
    const lines = [":reload", ":frob", ":load Gone.hs", "x = 1", "x", ":load Test.hs", "topEntity 1", "x"];
    const { status, stdout, stderr } = repl(folder, [], lines);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "1\n3\n" });
    expect(stderr).toMatch(/no module is loaded.*no command :frob.*Gone\.hs.*cannot find the variable `x`/s);
  }));

test("eval ends an endless text when its reader leaves", () =>
  withFiles(FILES, async (folder) => {
    const child = spawn(process.execPath, [`${ROOT}bin/tsclash.cjs`, "eval", ...LEVEL, "Test.hs", "[1 ..]"], {
      cwd: folder,
    });
    const [start] = await once(child.stdout, "data");
    child.stdout.destroy();
    expect(String(start)).toMatch(/^\[1,2,3,/);
    expect(await once(child, "exit")).toEqual([0, null]);
  }));
