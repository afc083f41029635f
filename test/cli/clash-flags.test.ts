import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fromClash } from "../../src/cli/clash-flags.ts";
import { tsclash } from "../support/command.ts";
import { design } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";

const translate = (line) => fromClash(line.split(" ")).map((command) => command.join(" "));

test.each([
  ["--vhdl A.hs B", ["build --output=vhdl --vhdl A.hs", "build --output=vhdl --vhdl B"]],
  ["A.hs --verilog -outputdir obj -Iinc -cpp", ["build --output=obj --verilog -iinc -XCPP A.hs"]],
  ["--verilog -fclash-hdldir out -outputdir obj A.hs", ["build --output=obj --verilog --output=out A.hs"]],
  ["--verilog -fclash-force-undefined1 A.hs", ["build --output=verilog --verilog --force-undefined=1 A.hs"]],
  ["--verilog -fclash-force-undefined A.hs", ["build --output=verilog --verilog --force-undefined=0 A.hs"]],
  [
    "--verilog -Wall -O2 -j4 -fclash-spec-limit=80 -fclash-inline-limit 9 -fclash-debug DebugSilent -fclash-clear " +
      "-fconstraint-solver-iterations=0 -package-db db -fplugin GHC.TypeLits.Normalise +RTS -A8m -RTS A.hs",
    ["build --output=verilog --verilog A.hs"],
  ],
])("%s", (line, commands) => {
  expect(translate(line)).toEqual(commands);
});

test.each([
  ["--verilog A.hs -fclash-hdldr out", "Did you mean -fclash-hdldir?"],
  ["--verilog A.hs -fplugin=Protocols.Plugin", "Protocols.Plugin"],
  ["--verilog A.hs -fclash-intwidth=32", "64 bits"],
  ["--verilog A.hs -main-is", "needs a value"],
  ["--verilog", "name a file"],
])("%s is refused", (line, words) => {
  expect(() => translate(line)).toThrow(words);
});

test("a Makefile's line builds what it asks for", () => {
  const files = {
    "Test.hs": design("import Size\ntop :: Unsigned Size -> (Unsigned Size, Bit)\ntop (id -> x) = (x, undefined)"),
    "src/Size.hs": "{-# LANGUAGE CPP #-}\nmodule Size where\ntype Size = WIDTH\n",
  };
  const flags =
    "-isrc -fclash-hdldir out -main-is top -XViewPatterns -DWIDTH=5 -fclash-component-prefix my -fclash-force-undefined=1";
  return withFiles(files, async (folder) => {
    expect(await tsclash(folder, ["--verilog", "Test.hs", ...flags.split(" ")])).toMatchObject({ status: 0, err: "" });
    const verilog = readFileSync(join(folder, "out/Test.top/my_top.v"), "utf8");
    expect(verilog).toMatch(/module my_top.*\[4:0\].*1'b1/s);
  });
});
