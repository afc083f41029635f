import { expect, test } from "vitest";
import { buildSource, design } from "../support/compile.ts";
import { expectFunction, normalised } from "./harness.ts";

const layout = (type, width, ...constructors) =>
  `{-# ANN module (DataReprAnn $(liftQ [t|${type}|]) ${width} [${constructors.map((each) => `ConstrRepr '${each}`)}]) #-}`;

const order = (width, ...constructors) => `
import Clash.Annotations.BitRepresentation
data Order = Stop | Go (Unsigned 2)
${layout("Order", width, ...constructors)}
topEntity :: Order -> Order
topEntity Stop = Go 1
topEntity (Go speed) = if speed == 3 then Stop else Go (speed + 1)`;

test("the ports have the chosen layout, in which a field need not be in one piece", async () => {
  const go = (speed) => ((speed & 2) << 1) | (speed & 1);
  await expectFunction(order(3, "Stop 0b010 0b010 []", "Go 0b010 0 [0b101]"), (bits) => {
    const speed = ((bits >> 1) & 2) | (bits & 1);
    return bits & 2 ? go(1) : speed === 3 ? 2 : go(speed + 1);
  });
});

test("a constructor may take a pattern that another's field never has", async () => {
  const source = order(2, "Stop 0b11 0b00 []", "Go 0 0 [0b11]");
  await expectFunction(source, (bits) => (bits + 1) % 4);
});

test("a layout is for one instance of a type", async () => {
  const { top } = await normalised(`
import Clash.Annotations.BitRepresentation
${layout("Maybe (Index 3)", 2, "Nothing 0b11 0b11 []", "Just 0 0 [0b11]")}
topEntity :: Maybe (Index 3) -> Maybe (Index 4)
topEntity = fmap fromIntegral`);
  expect([top.inputs[0].shape.width, top.output.shape.width]).toEqual([2, 3]);
});

test.each([
  ["overlaps", order(3, "Stop 0b100 0b100 []", "Go 0b100 0 [0b110]")],
  ["needs 2 bits, but its mask has 1", order(3, "Stop 0b100 0b100 []", "Go 0b100 0 [0b001]")],
  ["does not fit in 2 bits", order(2, "Stop 0b100 0b100 []", "Go 0b100 0 [0b011]")],
  ["cannot tell `Stop` from `Go`", order(3, "Stop 0b100 0 []", "Go 0b100 0 [0b011]")],
  ["must give `Stop` exactly once", order(3, "Go 0b100 0 [0b011]")],
  ["bits outside its mask", order(3, "Stop 0b100 0b101 []", "Go 0b100 0 [0b011]")],
])("a faulty layout is refused: %s", async (words, source) => {
  const { diagnostics } = await buildSource(design(source));
  expect(diagnostics).toMatchObject([{ code: "invalid-bit-layout", message: expect.stringContaining(words) }]);
});
