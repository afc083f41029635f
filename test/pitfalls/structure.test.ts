// What values alone do not show: ports, names, sharing, the size of the logic, and faults that must be reported.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { runSession } from "../../src/driver/simulation.ts";
import { buildSource, design } from "../support/compile.ts";
import { outputsFor } from "../support/replay.ts";
import { withFiles } from "../support/scratch.ts";
import { hardwareOf } from "../support/simulators.ts";

const LANGUAGES = ["verilog", "vhdl"] as const;
const CLOCKED = "Clock System -> Reset System -> Enable System";

async function built(body: string, language: (typeof LANGUAGES)[number] = "verilog") {
  const outcome = await buildSource(design(body), { languages: [language] });
  expect(outcome.succeeded, outcome.messages).toBe(true);
  const files = outcome.files.filter(({ path }) => /\.(v|vhdl)$/.test(path));
  const text = files.map((file) => file.text).join("\n");
  return { ...outcome, text, ports: hardwareOf(outcome.files, language).ports };
}

async function toolOutput(body: string, program: string, args: string[]) {
  const { text } = await built(body);
  return withFiles({ "topEntity.v": text }, (cwd) => promisify(execFile)(program, [...args, "topEntity.v"], { cwd }));
}

/** How many cells of each kind Yosys reads, with no merging of equal ones. */
async function cells(body: string, passes = ""): Promise<Record<string, number>> {
  const { stdout } = await toolOutput(body, "yosys", ["-p", `hierarchy -top topEntity; proc; flatten; ${passes} stat`]);
  const counts = [
    ...stdout
      .split("Number of cells")
      .at(-1)
      .matchAll(/^\s+\$?(\w+)\s+(\d+)$/gm),
  ];
  return Object.fromEntries(counts.map(([, kind, count]) => [kind, Number(count)]));
}

async function refused(body: string) {
  const outcome = await buildSource(design(body));
  expect(outcome.succeeded).toBe(false);
  expect(outcome.messages).toMatch(/Test\.hs:\d+:\d+/);
  return outcome.messages;
}

function named(inputs: string[], output: string): string {
  const names = inputs.map((name) => `PortName "${name}"`).join(", ");
  return `{-# ANN topEntity (Synthesize "topEntity" [${names}] (PortName "${output}")) #-}`;
}

describe("ports", () => {
  test("a port without bits is dropped and shifts no name", async () => {
    const { ports } = await built(`
${named(["unit", "a", "index", "empty", "b"], "sum")}
topEntity :: () -> Unsigned 2 -> Index 1 -> Vec 0 Bit -> Unsigned 2 -> Unsigned 2
topEntity _ a _ _ b = a + b`);
    expect(ports.map(({ name }) => name)).toEqual(["a", "b", "sum"]);
  });

  test("inferred hidden ports come in Clash's order, whatever the order of their uses", async () => {
    const { ports } = await built("topEntity a = mux (unsafeToHighPolarity @System hasReset) a (delay True a)");
    expect(ports.map(({ name }) => name)).toEqual(["clk", "en", "rst", "a", "result"]);
  });

  test("a reset within a named product is numbered like its other parts", async () => {
    const { ports } = await built(`
{-# ANN topEntity (Synthesize "topEntity" [PortProduct "pair" []] (PortName "out")) #-}
topEntity :: (Signal System Bool, Reset System) -> Signal System Bool
topEntity (a, reset) = a .&&. unsafeToHighPolarity reset`);
    expect(ports.map(({ name }) => name)).toEqual(["pair_0", "pair_1", "out"]);
  });

  test("a product without a name, beside a reset, doubles the underscore as it does in Clash", async () => {
    const { ports } = await built(`
{-# ANN topEntity (Synthesize "topEntity" [PortProduct "in" [PortName "r", PortProduct "" [PortName "a", PortName "b"]]] (PortName "o")) #-}
topEntity :: (Reset System, Signal System (Bool, Bool)) -> Signal System Bool
topEntity = fmap fst . snd`);
    expect(ports.map(({ name }) => name)).toEqual(["in_r", "in__a", "in__b", "o"]);
  });

  test("a vector of one bit is no bit", async () => {
    const { text } = await built(`${named(["a"], "b")}\ntopEntity :: Bit -> BitVector 1\ntopEntity = pack`, "vhdl");
    expect(text).toMatch(/a\s*: in\s+std_logic;/);
    expect(text).toMatch(/b\s*: out\s+std_logic_vector\(0 downto 0\)/);
  });

  test.each(LANGUAGES)("requested names come before the source's own in %s", async (language) => {
    const source = `
${named(["result", "total"], "a")}
topEntity :: Unsigned 4 -> Unsigned 4 -> Unsigned 4
topEntity a b = let { total = a + b; result = total * total } in result - a`;
    expect((await built(source, language)).ports.map(({ name }) => name)).toEqual(["result", "total", "a"]);
    expect(await outputsFor(design(source), [[1, 2]], language)).toEqual([[8]]);
  });

  test("a name requested twice is an error", async () => {
    const source = `${named(["twin", "twin"], "c")}\ntopEntity :: Bit -> Bit -> Bit\ntopEntity = xor`;
    expect(await refused(source)).toContain("twin");
  });
});

describe.each(LANGUAGES)("names in %s", (language) => {
  test("reserved words, primes, operators and twins by case all become legal", async () => {
    const source = design(`
data Mode = Begin | BEGIN | Signal' deriving (Generic, BitPack)
(<+>), entity, eNtity :: Unsigned 8 -> Unsigned 8 -> Unsigned 8
a <+> b = a + b
entity wire wIre = wire * wIre
eNtity = (-)
{-# NOINLINE (<+>) #-}
{-# NOINLINE entity #-}
{-# NOINLINE eNtity #-}
topEntity :: Mode -> Unsigned 8 -> Unsigned 8
topEntity begin reg = case begin of { Begin -> rotate_right; BEGIN -> unsigned'; Signal' -> __a__ }
 where
  rotate_right = reg <+> 1
  unsigned' = entity rotate_right rotate_right
  __a__ = eNtity unsigned' reg`);
    const rows = [0, 1, 2].map((mode) => [mode, 3]);
    expect(await outputsFor(source, rows, language)).toEqual([[4], [16], [13]]);
  });

  test("nested maps and folds capture no variable", async () => {
    const source = design(`
topEntity :: Unsigned 8 -> Unsigned 8
topEntity x = fold (+) (map (\\x' -> let f = \\x -> x * x' in foldl (\\x' x -> x' + f x) x xs) xs)
 where xs = x :> 2 :> Nil`);
    expect(await outputsFor(source, [[3]], language)).toEqual([[31]]);
  });

  test("an attribute appears once", async () => {
    const source = `
import Clash.Annotations.SynthesisAttributes
topEntity :: (Bit \`Annotate\` 'StringAttr "pin" "B17") -> Bit
topEntity a = complement a`;
    expect((await built(source, language)).text.match(/B17/g)).toHaveLength(1);
  });

  test("a function with `Synthesize` stays a component when it is an argument", async () => {
    const source = `
{-# ANN twice (defSyn "doubler") #-}
twice :: Unsigned 4 -> Unsigned 4
twice a = a + a
topEntity :: Vec 2 (Unsigned 4) -> Vec 2 (Unsigned 4)
topEntity = map twice`;
    const { files } = await built(source, language);
    expect(files.find(({ path }) => /\/topEntity\.(v|vhdl)$/.test(path)).text).toContain("doubler");
  });
});

describe("sharing", () => {
  test.each(["", "{-# NOINLINE product' #-}"])("a value bound once is built once: %s", async (pragma) => {
    const found = await cells(`
product' :: Unsigned 8 -> Unsigned 8
product' a = a * a
${pragma}
topEntity :: ${CLOCKED} -> Signal System (Unsigned 8) -> Signal System (Unsigned 8)
topEntity = exposeClockResetEnable $ \\a ->
  let held = register 0 (product' <$> a) in (\\h -> rotateL h 3 + abs h \`xor\` h) <$> (held + register 1 held)`);
    expect([found.mul, found.adff]).toEqual([1, 2]);
  });

  test("a local binding takes the hidden reset where it is defined", async () => {
    const source = design(`
inner :: HiddenClockResetEnable System => Reset System -> Signal System (Unsigned 4)
inner other = withReset other held where held = register 5 0
topEntity :: Clock System -> Reset System -> Reset System -> Signal System (Unsigned 4)
topEntity clock own other = withClockResetEnable clock own enableGen (inner other)`);
    const steps = ["000", "100", "101", "110"].map((levels) => [...levels].map(Number));
    expect(await outputsFor(source, steps)).toEqual([[5], [0], [0], [5]]);
  });
});

describe("the size of the logic", () => {
  test.each([
    ["Unsigned 5 -> Unsigned 5", "(`rotateL` 7)"],
    ["Int -> Int", "(`rotate` (-3))"],
    ["Signed 70 -> Signed 128", "fromIntegral"],
    ["Word -> Bool", "odd"],
    ["Word -> Int", "fromEnum"],
    ["Index (2 ^ 61) -> BitVector 61", "pack"],
  ])("%s by %s is only wiring", async (type, body) => {
    expect(await cells(`topEntity :: ${type}\ntopEntity = ${body}`)).toEqual({});
  });

  test("a large memory of records is inferred as RAM", async () => {
    const source = `
topEntity :: Clock System -> Signal System (Unsigned 10) -> Signal System (Maybe (Unsigned 10, (Bool, Signed 7)))
  -> Signal System (Bool, Signed 7)
topEntity clock = withClock clock (withEnable enableGen (blockRamPow2 (repeat (True, 3))))`;
    expect((await cells(source, "synth_ice40 -run :map_ffram;")).SB_RAM40_4K).toBe(2);
  });

  test("indices are as wide as their targets need", async () => {
    const source = `
topEntity :: Vec 5 (Unsigned 4) -> BitVector 9 -> Int -> (Unsigned 4, Bit, Vec 5 (Unsigned 4))
topEntity words' bits at = (words' !! at, bits ! at, replace at 0 words')`;
    expect((await toolOutput(source, "verilator", ["--lint-only"])).stderr).toBe("");
  });

  test("a long chain overflows no stack", async () => {
    const source = design(`
topEntity :: Unsigned 16 -> Unsigned 16
topEntity a = foldl (\\total step -> total \`xor\` a + step) 0 (iterate (SNat @5000) (+ 1) 0)`);
    let expected = 0;
    for (let step = 0; step < 5000; step++) expected = ((expected ^ 77) + step) % 65536;
    expect(await outputsFor(source, [[77]])).toEqual([[expected]]);
  });

  test.each(LANGUAGES)(
    "the text grows in step with a vector's length and a case's alternatives in %s",
    async (language) => {
      const lengthAt = async (size) => {
        const alternatives = Array.from({ length: size }, (_, at) => `${at} -> a + ${at}`).join("; ");
        const source = `
topEntity :: Unsigned 16 -> Vec ${size} (Unsigned 16) -> Unsigned 16
topEntity a = foldl (\\total x -> total * total + x) (case a of { ${alternatives}; _ -> 0 })`;
        return (await built(source, language)).text.length;
      };
      expect((await lengthAt(400)) / (await lengthAt(40))).toBeLessThan(12);
    },
  );

  test("recursion that a constant bounds unrolls", async () => {
    const source = design(`
power :: Int -> Unsigned 8 -> Unsigned 8
power n a = if n == 0 then 1 else a * power (n - 1) a
topEntity = power 4`);
    expect(await outputsFor(source, [[3]])).toEqual([[81]]);
  });
});

// Clash 1.6.4's simulation gave the expected values.
describe.each(["icarus", "ghdl"] as const)("several clocks in %s", (engine) => {
  test("first edges line up, and a memory is right across two clocks whose edges coincide", async () => {
    const outcome = await runSession(join(import.meta.dirname, "TwoClocks.hs"), {
      clashVersion: "1.6",
      prefersBenches: true,
      engine,
    });
    expect(outcome.benches).toMatchObject([{ passed: true }]);
  });
});

describe("faults", () => {
  test.each(["div 1 0", "shiftL 1 (-1)", "fromInteger (2 P.^ (-1))"])("%s folds to undefined", async (expression) => {
    const source = design(`import qualified Prelude as P
topEntity :: Unsigned 4 -> (Unsigned 4, Unsigned 4)
topEntity a = (a, ${expression})`);
    expect(await outputsFor(source, [[9]])).toEqual([[9, undefined]]);
  });

  test("a literal that does not fit wraps around, with a warning", async () => {
    const source = "topEntity :: Unsigned 4 -> Unsigned 4\ntopEntity a = a + 300";
    expect((await built(source)).messages).toMatch(/^warning.*300/);
    expect(await outputsFor(design(source), [[1]])).toEqual([[13]]);
  });

  test("recursion that a wire bounds is an error", async () => {
    const source = "topEntity :: Unsigned 8 -> Unsigned 8\ntopEntity a = if a < 2 then a else topEntity (a - 2)";
    expect(await refused(source)).toMatch(/recurs/);
  });

  test("a combinational loop is reported with its path", async () => {
    const source = `
topEntity :: Signal System (Unsigned 4) -> Signal System (Unsigned 4)
topEntity a = let { ping = pong + a; pong = ping * a } in ping`;
    expect(await refused(source)).toMatch(/combinational-loop(?=.*ping)(?=.*pong)/s);
  });

  test.each([
    ["(n - 1) + 1 ~ n", "forall n. KnownNat n => Vec n Bit -> Bit", "head (f :: Vec ((n - 1) + 1) Bit)", "Vec 0 Bit"],
    [
      "8 <= 3",
      "forall n. KnownNat n => Vec n Bit -> Bit",
      "case axiom @n of Dict -> leToPlus @8 @n head f",
      "Vec 3 Bit",
    ],
  ])("the false claim %s is an error", async (_, type, body, argument) => {
    await refused(`
{-# LANGUAGE AllowAmbiguousTypes, GADTs #-}
import Data.Constraint
import Unsafe.Coerce
axiom :: forall n. Dict (8 <= n)
axiom = unsafeCoerce (Dict :: Dict (0 <= 0))
pick :: ${type}
pick f = ${body}
topEntity :: ${argument} -> Bit
topEntity = pick`);
  });
});
