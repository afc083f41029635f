import { describe, expect, test } from "vitest";
import { buildSource, design } from "../support/compile.ts";
import { expectFunction, normalised } from "./harness.ts";

describe("map, zipWith and ++", () => {
  test("an element may read an earlier one of its own vector", async () => {
    const source = `
topEntity :: Unsigned 2 -> Unsigned 2 -> Vec 3 (Unsigned 2)
topEntity a b = sums
  where sums = zipWith (+) (singleton a ++ map (+ 1) (init sums)) (repeat b)`;
    await expectFunction(source, (a, b) => [a + b, a + 2 * b + 1, a + 3 * b + 2].map((sum) => sum % 4));
  });

  test("a vector that no element needs is not evaluated", async () => {
    const source = `
spin :: Unsigned 2 -> Vec 2 (Unsigned 2)
spin x = spin (x + 1)
topEntity :: Unsigned 2 -> (Vec 2 (Unsigned 2), Vec 2 (Unsigned 2), Unsigned 2)
topEntity a = (map (const a) (spin a), zipWith const (repeat a) (spin a), last (spin a ++ singleton a))`;
    await expectFunction(source, (a) => [a, a, a, a, a]);
  });

  test.each(["map not xs", "zipWith (&&) xs xs", "xs ++ Nil"])("xs = %s is a loop", async (term) => {
    const { codes } = await buildSource(design(`topEntity :: Vec 2 Bool\ntopEntity = xs where xs = ${term}`));
    expect(codes).toEqual(["combinational-loop"]);
  });
});

describe("the lint finds one wrong element in the middle of a vector", () => {
  const damaging = (damage) => [
    {
      name: "damage",
      run: (normal) => ({
        ...normal,
        components: normal.components.map((each) => ({ ...each, wires: each.wires.map(damage) })),
      }),
    },
  ];

  test("of constants", async () => {
    const source = "topEntity :: Vec 9 (Unsigned 4)\ntopEntity = iterateI (+ 1) 0";
    const tooLarge = { tag: "number", bits: { value: 16n, mask: 0n } };
    const damage = (wire) => {
      const { value } = wire.operation;
      return {
        ...wire,
        operation: { tag: "constant", value: { ...value, elements: value.elements.with(4, tooLarge) } },
      };
    };
    await expect(normalised(source, damaging(damage))).rejects.toThrow("ill-typed after the pass `damage`");
  });

  test("of wires", async () => {
    const source = "topEntity :: Bool -> Unsigned 4 -> Vec 9 (Unsigned 4)\ntopEntity _ = iterateI (+ 1)";
    const damage = (wire) => (wire.operation.tag === "vector" ? { ...wire, operands: wire.operands.with(4, 0) } : wire);
    await expect(normalised(source, damaging(damage))).rejects.toThrow("ill-typed after the pass `damage`");
  });
});
