// The expected ports are those that Clash 1.6.4 gives.
import { describe, expect, test } from "vitest";
import { buildSource, design } from "../../support/compile.ts";
import { hardwareOf } from "../../support/simulators.ts";

const TYPES = `
import GHC.Stack (HasCallStack)
data R = R { ra :: Bit, rb :: (Bool, Unsigned 3), rc :: () }
data W = W (Bit, Bit)
data V = V (Vec 2 Bit)
newtype N = N (Bit, Bit)
`;

function build(signature: string, definition: string, inputs?: string, output = 'PortName "o"') {
  const annotation = inputs === undefined ? "" : `{-# ANN topEntity (Synthesize "t" [${inputs}] (${output})) #-}`;
  return buildSource(design(`${TYPES}\ntopEntity :: ${signature}\ntopEntity ${definition}\n${annotation}`));
}

async function portsOf(...args: Parameters<typeof build>) {
  const { files, messages } = await build(...args);
  expect(messages).toBe("");
  return hardwareOf(files, "verilog")
    .ports.map(({ name, width }) => `${name}:${width}`)
    .join(" ");
}

describe("without an annotation", () => {
  test("products are split all the way down, and empty fields keep their numbers", async () => {
    expect(await portsOf("R -> ((), Maybe Bit) -> Vec 2 Bit", "r m = repeat 0")).toBe(
      "r_0:1 r_1_0:1 r_1_1:3 m_1:2 result_0:1 result_1:1",
    );
  });

  test("a constructor with one field is split only for a vector", async () => {
    expect(await portsOf("W -> V -> N -> RTree 1 Bit -> Bit", "w v n t = 0")).toBe(
      "w:2 v_0_0:1 v_0_1:1 n_0:1 n_1:1 t_0:1 t_1:1 result:1",
    );
  });
});

describe("with an annotation", () => {
  test("prefixes nest, and what is left open is split", async () => {
    const inputs = 'PortProduct "p" [PortName "x", PortProduct "" [PortName "y"]], PortName ""';
    expect(await portsOf("(Bit, R) -> (Bit, Bit) -> (Bit, Bit)", "_ b = b", inputs)).toBe(
      "p_x:1 p_y:1 p_1_0:1 p_1_1:3 b:2 o:2",
    );
  });

  test("an empty argument takes its name with it", async () => {
    expect(await portsOf("() -> Bit -> Bit", "_ b = b", 'PortName "u", PortName "result"')).toBe("result:1 o:1");
  });

  test("a Maybe splits into tag and content", async () => {
    const inputs = 'PortProduct "m" [PortName "valid", PortName "dat"]';
    expect(await portsOf("Maybe (Bit, Bit) -> Bit", "_ = 0", inputs)).toBe("m_valid:1 m_dat:2 o:1");
  });

  test("hidden signals are one argument", async () => {
    const inputs = 'PortProduct "" [PortName "c", PortName "r", PortName "e"], PortName "i"';
    const signature = "HiddenClockResetEnable System => Signal System Bit -> Signal System Bit";
    expect(await portsOf(signature, "= register 0", inputs)).toBe("c:1 r:1 e:1 i:1 o:1");
  });

  test("an equality or a call stack takes no name", async () => {
    expect(await portsOf("(n ~ 2, HasCallStack) => Unsigned n -> Unsigned n", "x = x", 'PortName "i"')).toBe("i:2 o:2");
  });

  test.each([
    ["a surplus input", "Bit -> Bit", 'PortName "a", PortName "b"', /names 2 inputs, but `topEntity` has only 1/],
    ["a surplus part", "(Bit, Bit) -> Bit", 'PortProduct "" [PortName "a", PortName "b", PortName "c"]', /has 3 parts/],
    ["a product for a number", "Unsigned 2 -> Bit", 'PortProduct "a" []', /cannot be split/],
    ["one name twice", "Bit -> Bit", 'PortName "o"', /both called "o"/],
    ["one name for a clock and a reset", "(Clock System, Reset System) -> Bit", 'PortName "c"', /several inputs/],
  ])("%s is an error at the annotation", async (_, signature, inputs, message) => {
    const { codes, messages } = await build(signature, "_ = 0", inputs);
    expect(codes).toEqual(["port-annotation"]);
    expect(messages).toMatch(message);
    expect(messages).toMatch(/\| \{-# ANN topEntity/);
  });
});
