import { expect, test } from "vitest";
import { buildSource, design } from "../support/compile.ts";
import { feature } from "./feature.ts";

const desugared = async (body) => {
  const { core, messages } = await buildSource(design(body), { dumpCore: "desugar" });
  expect(messages).toBe("");
  return core;
};

test("uses of one closed constraint share a dictionary", async () => {
  const core = await desugared(`
twice :: Unsigned 8 -> Unsigned 8
twice x = x + x
topEntity :: Unsigned 8 -> Unsigned 8
topEntity x = twice x * x - x`);
  expect(core.match(/\$instance:Num:Unsigned/g)).toHaveLength(1);
});

test("a given wins over the shared dictionary that an instance would supply", async () => {
  const { files, messages } = await buildSource(
    design(`
{-# LANGUAGE UndecidableInstances, FlexibleInstances #-}
import Data.Reflection
instance Given (Unsigned 8) where given = 17
class Pick a where pick :: a
instance Given a => Pick a where pick = given
byInstance :: Unsigned 8
byInstance = pick
byGiven :: Given (Unsigned 8) => Unsigned 8
byGiven = pick
topEntity :: (Unsigned 8, Unsigned 8)
topEntity = (byInstance, give (42 :: Unsigned 8) byGiven)`),
  );
  expect(messages).toBe("");
  expect(files[0].text.match(/8'd\d+/g)).toEqual(["8'd17", "8'd42"]);
});

test("a closed constraint waits for the context of a derived instance", async () => {
  await desugared(`
data Outer a = Outer (Inner Bool) a deriving Eq
data Inner a = Inner a (Maybe (Outer Bit)) deriving Eq
topEntity :: Bool -> Bool
topEntity x = Inner x Nothing == Inner True Nothing`);
});

const nested = Array.from({ length: 40 }, () => "a").join(" & ");
feature(
  "forty nested synonyms",
  `
infixr 5 &
type a & b = (a, b)
same :: ${nested} -> ${nested}
same x = id x
first :: Num a => ${nested} -> a
first x = fst (same x) + 1`,
  [],
);
