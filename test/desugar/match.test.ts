import { describe, expect, test } from "vitest";
import { buildSource, design } from "../support/compile.ts";
import { outputsFor } from "../support/replay.ts";

const upTo = (count) => Array.from({ length: count }, (_, value) => value);
const pairs = (left, right) => upTo(left).flatMap((a) => upTo(right).map((b) => [a, b]));

async function expectFunction(body, inputs, model) {
  expect(await outputsFor(design(body), inputs)).toEqual(inputs.map((row) => [model(...row)]));
}

async function coreOf(body) {
  const { core, messages } = await buildSource(design(body), { dumpCore: "desugar" });
  expect(messages).toBe("");
  return core;
}

describe("the first clause that matches gives the result", () => {
  test("with wildcards between literals and constructors", () =>
    expectFunction(
      `
topEntity :: Unsigned 2 -> Maybe (Unsigned 2) -> Unsigned 4
topEntity 0 (Just 1) = 1
topEntity 1 Nothing = 2
topEntity 0 (Just 2) = 3
topEntity _ (Just 2) = 4
topEntity 1 (Just n) = 8 + resize n
topEntity 0 (Just 3) = 5
topEntity _ _ = 6`,
      pairs(4, 8),
      (a, packed) => {
        const b = packed < 4 ? undefined : packed - 4;
        if (a === 0 && b > 0) return 2 * b - 1;
        if (b === 2) return 4;
        if (a === 1) return b === undefined ? 2 : 8 + b;
        return 6;
      },
    ));

  test("when guards fail, past their `where`", () =>
    expectFunction(
      `
topEntity :: Unsigned 3 -> Unsigned 3 -> Unsigned 3
topEntity a b
  | total == 7 = 0
  | let c = a - b, 2 <- c, a > 3 = 1
  where total = a + b
topEntity a 1 | a > 4 = 2
topEntity a _ = a`,
      pairs(8, 8),
      (a, b) => (a + b === 7 ? 0 : a - b === 2 && a > 3 ? 1 : b === 1 && a > 4 ? 2 : a),
    ));

  test("through newtypes, views, bangs and negative literals", () =>
    expectFunction(
      `
{-# LANGUAGE ViewPatterns #-}
newtype Offset = Offset (Signed 3)
topEntity :: Offset -> Unsigned 2 -> Unsigned 3
topEntity (Offset (-1)) !_ = 7
topEntity _ ((+ 1) -> 0) = 6
topEntity (Offset (-4)) n@(even -> True) = resize n
topEntity ~(Offset _) _ = 5`,
      pairs(8, 4),
      (offset, n) => (offset === 7 ? 7 : n === 3 ? 6 : offset === 4 && n % 2 === 0 ? n : 5),
    ));

  test("where clauses open one existential", () =>
    expectFunction(
      `
{-# LANGUAGE GADTs #-}
data Box = forall n. KnownNat n => Box Bool (Unsigned n)
open :: Box -> Unsigned 4
open (Box True 0) = 15
open (Box False value) = resize (value + 1)
open (Box _ value) = resize value
topEntity :: Bool -> Unsigned 2 -> Unsigned 4
topEntity flag value = open (Box flag value)`,
      pairs(2, 4),
      (flag, value) => (flag ? value || 15 : (value + 1) % 4),
    ));
});

describe("the size of the Core", () => {
  test("a table of literals is one `case`", async () => {
    const rows = upTo(256).map((key) => `topEntity ${key} = ${(key * 7) % 256}`);
    const core = await coreOf(["topEntity :: Unsigned (4 + 4) -> Unsigned 8", ...rows].join("\n"));
    expect(core.match(/\bcase\b/g)).toHaveLength(1);
    expect(core).not.toMatch(/fromInteger|==/);
  });

  test("a clause that many failures lead to is written once", async () => {
    const columns = upTo(12);
    const clauses = columns.map(
      (row) => `topEntity ${columns.map((c) => (c === row || c === 11 - row ? "True" : "_")).join(" ")} = ${row}`,
    );
    const signature = `topEntity :: ${"Bool -> ".repeat(12)}Unsigned 16`;
    const core = await coreOf([signature, ...clauses, `topEntity ${"_ ".repeat(12)}= 54321`].join("\n"));
    expect(core.match(/\b54321\b/g)).toHaveLength(1);
    expect(core.match(/\bcase\b/g).length).toBeLessThanOrEqual(24);
  });
});
