import { expect, test } from "vitest";
import { buildSource, design } from "../support/compile.ts";

const CLOCKED = "topEntity :: Clock System -> Reset System -> Enable System";
/** Small enough that a design without an end meets the limits at once. */
const LIMITS = { limitFactor: 0.002 };

const ERRORS = {
  "combinational-loop": `
topEntity :: Signal System (Unsigned 8) -> Signal System (Unsigned 8)
topEntity x = total
  where
    total = doubled + x
    doubled = total * 2`,
  "combinational-loop: through slices of a vector": `
topEntity :: Bit -> Vec 2 Bit
topEntity x = rest
  where rest = tail (lazyV (x :> rest))`,
  "unbounded-recursion: on wires": `
halvings :: Unsigned 8 -> Unsigned 8
halvings n = if n == 0 then 0 else 1 + halvings (shiftR n 1)
topEntity :: Unsigned 8 -> Unsigned 8
topEntity = halvings`,
  "unbounded-recursion: of a local function on constants": `
topEntity :: Unsigned 8
topEntity = go 7
  where
    go :: Integer -> Unsigned 8
    go 0 = 1
    go n = go (n - 2)`,
  "unbounded-recursion: of registers": `
topEntity :: SystemClockResetEnable => Signal System Bit -> Signal System Bit
topEntity x = register 0 (topEntity (complement <$> x))`,
  "design-too-large": `
${CLOCKED} -> Signal System Bit -> Signal System Bit
topEntity clk rst en x = withClockResetEnable clk rst en (last <$> line)
  where line = withClockResetEnable clk rst en (register (replicate (SNat @4000000000) 0) ((+>>) <$> x <*> line))`,
  "design-too-large: a number on the way": `
topEntity :: Unsigned 8 -> Unsigned 8
topEntity x = resize (resize x * 3 :: Unsigned (2 ^ 40))`,
  "no-bit-representation: a function at a port": `
topEntity :: Bit -> (Bit -> Bit) -> Bit
topEntity x f = f x`,
  "no-bit-representation: a list in a register": `
${CLOCKED} -> Signal System Bit -> Signal System Bool
topEntity = exposeClockResetEnable (mealy (\\bits x -> (x : bits, null bits)) [])`,
  "polymorphic-top-entity": `
topEntity :: KnownNat n => Unsigned n -> Unsigned n
topEntity = (+ 1)`,
  "unbounded-integer": `
topEntity :: Int -> Bool
topEntity n = shiftL (1 :: Integer) n > 100`,
  "number-too-large": `
topEntity :: Unsigned 8
topEntity = fromInteger (grow 3)
  where grow n = if n == 0 then 0 else grow (n * n)`,
  "float-on-wire": `
topEntity :: Double -> Double
topEntity x = x * x`,
  "not-constant": `
${CLOCKED} -> Bit -> Signal System (Index 2) -> Signal System Bit
topEntity clk rst en first address =
  withClockResetEnable clk rst en (blockRam (first :> 0 :> Nil) address (pure Nothing))`,
  "simulation-only": `
import Clash.Signal.Internal (Signal (..))
topEntity :: Signal System Bit -> Signal System Bit
topEntity x = 0 :- x`,
  "missing-file": `
topEntity :: Unsigned 2 -> BitVector 4
topEntity = asyncRomFile d4 "absent.bin"`,
  "false-arithmetic": `
top :: forall n. KnownNat n => Vec n Bit -> Bit
top xs = head @(n - 1) xs
topEntity :: Vec 0 Bit -> Bit
topEntity = top`,
  "unknown-size": `
size :: forall n. KnownNat n => SNat n -> Unsigned 8
size _ = natToNum @(Div 8 n)
topEntity :: Unsigned 8
topEntity = size d0`,
  "duplicate-annotation": `
{-# ANN topEntity (defSyn "one") #-}
{-# ANN topEntity (defSyn "two") #-}
topEntity :: Bit -> Bit
topEntity = id`,
};

const WARNINGS = {
  "integer-width": `
topEntity :: Integer -> Bool
topEntity = (> 3)`,
  "initial-value-on-wire": `
${CLOCKED} -> Bit -> Signal System Bit -> Signal System Bit
topEntity clk rst en first = withClockResetEnable clk rst en (register first)`,
};

test.each([...Object.entries(ERRORS), ...Object.entries(WARNINGS)])("%s", async (title, source) => {
  const { codes, messages, succeeded } = await buildSource(design(source), LIMITS);
  expect(codes).toEqual([title.split(":")[0]]);
  expect(succeeded).toBe(title in WARNINGS);
  expect(messages).toMatchSnapshot();
});
