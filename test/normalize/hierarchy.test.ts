import { describe, expect, test } from "vitest";
import { cse } from "../../src/normalize/cse.ts";
import { deadCode } from "../../src/normalize/dead-code.ts";
import { CompilerBug } from "../../src/support/invariant.ts";
import { buildSource, design } from "../support/compile.ts";
import { expectFunction, normalised } from "./harness.ts";

const CLOCKED = "topEntity :: Clock System -> Reset System -> Enable System";
const sources = ({ components }) => components.map((component) => component.source);

describe("registers", () => {
  test("a register ties feedback, and is built once however often it is read", async () => {
    const { wires } = await normalised(`
${CLOCKED} -> Signal System (Unsigned 4)
topEntity = exposeClockResetEnable (let count = register 3 (count + 1) in count * count)`);
    expect(wires("register")).toMatchObject([
      { name: "count", operation: { rising: true, asynchronous: true, resetActiveHigh: true } },
    ]);
  });

  test("feedback through a constraint or an unchanged argument is tied too", async () => {
    const { count } = await normalised(`
ping, pong :: HiddenClockResetEnable dom => Signal dom (Unsigned 4)
ping = register 0 pong
pong = register 1 (ping + 1)
total :: (HiddenClockResetEnable dom, Num a, NFDataX a) => Signal dom a -> Signal dom a
total x = register 0 (total x + x)
${CLOCKED} -> Signal System (Unsigned 4)
topEntity = exposeClockResetEnable (total ping)`);
    expect(count("register")).toBe(3);
  });

  test("a hidden clock, reset and enable become a port of the top entity", async () => {
    const { top, normal, count } = await normalised(`
topEntity :: SystemClockResetEnable => Signal System Bit -> Signal System Bit
topEntity = register 0`);
    const evidence = top.inputs.filter((port) => port.isEvidence);
    expect(evidence.reduce((sum, port) => sum + port.shape.width, 0)).toBe(3);
    expect(count("register")).toBe(1);
    expect(normal.domains).toMatchObject([{ name: "System", configuration: { period: 10000n, edge: "rising" } }]);
  });
});

describe("components", () => {
  const STEP = `
step :: KnownNat n => Unsigned n -> Unsigned n -> Unsigned n
step a b = a * b + 1
{-# NOINLINE step #-}`;

  test("there is one for each specialisation", async () => {
    const source = `${STEP}
topEntity :: Unsigned 3 -> Unsigned 2 -> (Unsigned 3, Unsigned 2)
topEntity a b = (step a (step a a), step b b)`;
    const { normal, count } = await expectFunction(source, (a, b) => [(a * (a * a + 1) + 1) % 8, (b * b + 1) % 4]);
    expect(sources(normal)).toEqual(["Test.step", "Test.step", "Test.topEntity"]);
    expect(count("instance")).toBe(3);
  });

  test("a constant argument is no port, and a constant call is no instance", async () => {
    const source = `${STEP}
topEntity :: Unsigned 3 -> Unsigned 3
topEntity a = step (step 2 2) a`;
    const { normal } = await expectFunction(source, (a) => (5 * a + 1) % 8);
    expect(normal.components.map((component) => component.inputs.length)).toEqual([1, 1]);
  });

  test("feedback through an instance with a hidden clock is no loop", async () => {
    const { normal, count } = await normalised(`
hold :: HiddenClockResetEnable dom => Signal dom (Unsigned 4) -> Signal dom (Unsigned 4)
hold = register 0
{-# NOINLINE hold #-}
${CLOCKED} -> Signal System (Unsigned 4)
topEntity = exposeClockResetEnable (let x = hold (hold (x + 1)) in x)`);
    expect(sources(normal)).toEqual(["Test.hold", "Test.topEntity"]);
    expect([count("instance"), count("register"), count("register", normal.components[0])]).toEqual([2, 0, 1]);
  });

  test("a function argument that captures a wire is inlined with its callee", async () => {
    const source = `
twice :: (Unsigned 3 -> Unsigned 3) -> Unsigned 3 -> Unsigned 3
twice f = f . f
{-# NOINLINE twice #-}
topEntity :: Unsigned 3 -> Unsigned 3 -> Unsigned 3
topEntity a b = twice (+ a) b`;
    const { normal } = await expectFunction(source, (a, b) => (2 * a + b) % 8);
    expect(sources(normal)).toEqual(["Test.topEntity"]);
  });

  test("an annotated function keeps its ports, even for a constant and as an argument", async () => {
    const source = `
{-# ANN offset (Synthesize "offset" [PortName "a", PortName "b"] (PortName "sum")) #-}
offset :: Unsigned 3 -> Unsigned 3 -> Unsigned 3
offset a b = a + b
topEntity :: Unsigned 3 -> Unsigned 3
topEntity a = foldl offset 1 (a :> a :> Nil)`;
    const { normal, count } = await expectFunction(source, (a) => (2 * a + 1) % 8);
    expect(normal.components[0]).toMatchObject({ annotation: { name: "offset" }, inputs: [{}, {}] });
    expect(count("instance")).toBe(2);
  });
});

test("equalities fix the type variables of a top entity", async () => {
  const source = `
topEntity :: (a ~ Unsigned n, 4 ~ (n + 1)) => a -> a
topEntity = id`;
  const { top } = await expectFunction(source, (a) => a);
  expect(top.output.shape.width).toBe(3);
});

test("a module's annotation makes primitives of the functions that its folder has templates for", async () => {
  const { files, codes } = await buildSource({
    "Test.hs": design(`
import Clash.Annotations.Primitive
{-# ANN module (Primitive [Verilog] "cells") #-}
buffer :: Bit -> Bit
buffer x = x
{-# NOINLINE buffer #-}
topEntity :: Bit -> Bit
topEntity = buffer`),
    "cells/buffer.primitives":
      '[{"BlackBox": {"name": "Test.buffer", "kind": "Expression", "template": "vendor(~ARG[0])"}}]',
  });
  expect(codes).toEqual([]);
  expect(files.find(({ path }) => path.endsWith(".v")).text).toContain("vendor(");
});

test("a primitive file beside the design replaces a NOINLINE function that has no annotation", async () => {
  const { files, codes } = await buildSource({
    "Test.hs": design(`
buffer :: Bit -> Bit
buffer x = x
{-# NOINLINE buffer #-}
topEntity :: Bit -> Bit
topEntity = buffer`),
    "cells.primitives.yaml": "- BlackBox: {name: Test.buffer, kind: Expression, template: 'vendor(~ARG[0])'}",
  });
  expect(codes).toEqual([]);
  expect(files.find(({ path }) => path.endsWith(".v")).text).toContain("vendor(");
});

describe("passes", () => {
  const REPEATED = `
topEntity :: Unsigned 3 -> Unsigned 3 -> Unsigned 3
topEntity a b = a * b + a * b`;

  test("cse shares equal operations", async () => {
    expect((await normalised(REPEATED, [])).count("multiply")).toBe(2);
    expect((await normalised(REPEATED, [{ name: "cse", run: cse }])).count("multiply")).toBe(1);
  });

  test("cse shares components that came out alike", async () => {
    const { normal } = await normalised(`
apply :: (Unsigned 3 -> Unsigned 3) -> Unsigned 3 -> Unsigned 3
apply f x = f x
{-# NOINLINE apply #-}
topEntity :: Unsigned 3 -> Unsigned 3
topEntity = apply (\\x -> x + 1) . apply (\\y -> y + 1) . apply (\\z -> z + 2)`);
    expect(sources(normal)).toEqual(["Test.apply", "Test.apply", "Test.topEntity"]);
  });

  test("deadCode drops an input that a component ignores, with the logic that feeds it", async () => {
    const source = `
first :: Unsigned 3 -> Unsigned 3 -> Unsigned 3
first a _ = a + 1
{-# NOINLINE first #-}
topEntity :: Unsigned 3 -> Unsigned 3 -> Unsigned 3
topEntity a b = first a (b * b)`;
    expect((await normalised(source, [])).count("multiply")).toBe(1);
    const { normal, count } = await normalised(source, [{ name: "deadCode", run: deadCode }]);
    expect([count("multiply"), ...normal.components.map((component) => component.inputs.length)]).toEqual([0, 1, 2]);
  });

  test("the lint catches a pass that breaks the types, and names it", async () => {
    const source = `
topEntity :: Unsigned 3 -> Unsigned 5 -> (Unsigned 3, Unsigned 5)
topEntity a b = (a + 1, b + 1)`;
    const swap = (wire) =>
      wire.operation.tag === "construct" ? { ...wire, operands: wire.operands.toReversed() } : wire;
    const run = (design) => ({
      ...design,
      components: design.components.map((component) => ({ ...component, wires: component.wires.map(swap) })),
    });
    const failure = await normalised(source, [{ name: "swapFields", run }]).catch((thrown) => thrown);
    expect(failure).toBeInstanceOf(CompilerBug);
    expect(failure.message).toContain("after the pass `swapFields`");
  });
});
