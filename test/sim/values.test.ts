import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { elaborate } from "../../src/driver/driver.ts";
import { BadInput } from "../../src/sim/faults.ts";
import { signalsOf } from "../../src/sim/signals.ts";
import { Random } from "../../src/sim/values/random.ts";
import { readValue } from "../../src/sim/values/read.ts";
import { showValue } from "../../src/sim/values/show.ts";
import { design, RECORDED_LEVEL } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";

const PORTS = {
  signed: "Signed 4",
  byte: "BitVector 8",
  nibble: "BitVector 4",
  slot: "Index 5",
  flag: "Bool",
  wire: "Bit",
  letter: "Char",
  real: "Float",
  op: "Maybe Op",
  pair: "(Signed 3, (Bool, ()))",
  request: "Request",
  row: "Vec 2 (Maybe (Vec 2 (Signed 2)))",
};
const types = new Map();

beforeAll(async () => {
  const names = Object.keys(PORTS);
  const source = design(`
data Op = Add (Signed 4) | X | Bit :+ Bit
data Request = Request {address :: Unsigned 8, payload :: Maybe Op}
{-# ANN topEntity (Synthesize "top" [${names.map((name) => `PortName "${name}"`)}] (PortName "out")) #-}
topEntity :: ${Object.values(PORTS).join(" -> ")} -> Bit
topEntity ${"_ ".repeat(names.length)}= 0`);
  const { designs } = await withFiles({ "Test.hs": source }, (folder) =>
    elaborate(join(folder, "Test.hs"), RECORDED_LEVEL),
  );
  for (const { name, type } of signalsOf(designs[0])) types.set(name, type);
});

test.each([
  ["signed", "-7", "-7", 0b1001n],
  ["signed", "(−8.0)", "-8", 0b1000n],
  ["signed", "0xF", "-1", 15n],
  ["byte", "255", "0xFF", 255n],
  ["nibble", "0b1x_.0", "0b1xx0", 8n],
  ["flag", "TRUE", "True", 1n],
  ["flag", "0", "False", 0n],
  ["wire", "false", "0", 0n],
  ["letter", "'λ'", "'\\955'", 955n],
  ["real", "-1.5e-1", "-0.15", 0xbe19999an],
  ["op", "just (add -3)", "Just (Add (-3))", 0b1_00_1101n],
  ["op", "Just X", "Just X", 0b1_01_0000n],
  ["op", "Just undefined", "Just x", 0b1_00_0000n],
  ["op", "Just ((:+) 1 0)", "Just ((:+) 1 0)", 0b1_10_1000n],
  ["op", "0b1110000", "Just 0b110000", 0b1_11_0000n],
  ["pair", "(-1,(true,()))", "(-1, (True, ()))", 0b1111n],
  ["request", "Request {payload = Nothing, address = 3}", "Request {address = 3, payload = Nothing}", 3n << 7n],
  ["request", "Request 3 Nothing", "Request {address = 3, payload = Nothing}", 3n << 7n],
  ["row", "Just <1,-2> :> Nothing :> Nil", "[Just [1, -2], Nothing]", 0b1_0110_0_0000n],
])("%s reads %s", (port, text, shown, value) => {
  const bits = readValue(types.get(port), text);
  expect([showValue(types.get(port), bits), bits.value]).toEqual([shown, value]);
});

test.each([
  ["signed", "8", "from -8 to 7"],
  ["signed", "1.5", "`1.5`"],
  ["signed", "", "found nothing"],
  ["signed", "1 2", "nothing more"],
  ["nibble", "0x10", "4 bits"],
  ["slot", "0b101", "from 0 to 4"],
  ["op", "Just (Ad 1)", "`Add`"],
  ["op", "Just", "found nothing"],
  ["request", "Request {address = 1}", "`payload`"],
  ["row", "[Nothing]", "2 elements"],
])("%s refuses %j", (port, text, words) => {
  expect(() => readValue(types.get(port), text)).toThrow(BadInput);
  expect(() => readValue(types.get(port), text)).toThrow(words);
});

test.each(Object.keys(PORTS).filter((port) => port !== "real"))("what %s shows reads back", (port) => {
  const [type, random] = [types.get(port), new Random(7)];
  for (let round = 0; round < 100; round++) {
    const bits = random.value(type);
    expect(readValue(type, showValue(type, bits))).toEqual(bits);
  }
});
