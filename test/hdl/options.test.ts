import { expect, test } from "vitest";
import { buildSource, design } from "../support/compile.ts";
import { hardwareOf, runHardware } from "../support/simulators.ts";

const SOURCE = design(`
topEntity :: Bool -> Unsigned 2 -> Maybe (Unsigned 2)
topEntity valid x = if valid then Just x else Nothing
{-# ANN topEntity (Synthesize "Gate" [PortName "input", PortName "X.1"] (PortName "Out")) #-}`);

async function namesWith(options: Parameters<typeof buildSource>[1]) {
  const { top, ports } = hardwareOf((await buildSource(SOURCE, options)).files, "verilog");
  return [top, ...ports.map(({ name }) => name)];
}

test("names can be prefixed, kept from escaping, and put in lower case", async () => {
  expect(await namesWith({ componentPrefix: "lib" })).toEqual(["lib_Gate", "\\input ", "\\X.1 ", "Out"]);
  expect(await namesWith({ escapedIdentifiers: false, lowerCaseIdentifiers: true })).toEqual([
    "gate",
    "input_1",
    "x_1",
    "out",
  ]);
});

test.each([
  [0, "000"],
  [1, "011"],
] as const)("undefined bits can be forced to %i", async (forceUndefined, nothing) => {
  const { files } = await buildSource(SOURCE, { forceUndefined });
  expect(
    await runHardware(hardwareOf(files, "verilog"), [
      ["0", "10"],
      ["1", "10"],
    ]),
  ).toEqual([nothing, "110"]);
});
