import { expect, test } from "vitest";
import { buildSource, design } from "../support/compile.ts";

const PACKAGE = "library\n  build-depends: base, clash-prelude, checks";

const PARTS = `{-# LANGUAGE RecordWildCards, StandaloneDeriving #-}
module Parts (module Parts, module Checks, Options(..)) where
import Clash.Prelude
import Checks
import Options (Options(..), (===))
import qualified Json as J

data Mode = Slow | Fast deriving (Generic, BitPack, J.Encode)
deriving instance Arbitrary Mode
instance CoArbitrary Mode where coarbitrary = variant . pack

class Step a where
  step, cost :: a -> a
  cost = id
instance Step Bool where
  step = not
  cost = J.weigh

data Report = Report { text :: J.Value, passed :: Bool } deriving Show
type Reports = [Report]
summary Report{..} = passed
again = summary
check :: Options -> Bool
check Options{..} = verbose
law :: Bool -> Bool
law x = x === not . not $ x
{-# ANN check "a remark" #-}
`;

const build = (body: string, files = { "p.cabal": PACKAGE }) =>
  buildSource({ ...files, "Parts.hs": PARTS, "Test.hs": design(`import Parts\n${body}`) });

test("what needs a missing module is left out, in its importers too", async () => {
  const { succeeded, codes, files, messages } = await build(`topEntity :: Mode -> Bool
topEntity = step . bitCoerce
prop = forAll arbitrary (again . Report undefined)`);
  expect([succeeded, codes], messages).toEqual([true, Array(3).fill("module-not-found")]);
  expect(files.map(({ path }) => path)).toContain("Test.topEntity/topEntity.v");
});

test.each([
  ["a function's body", "topEntity :: Bool -> Bool\ntopEntity = law", "`===` needs the module `Options`"],
  ["a method that has a default", "topEntity :: Bool -> Bool\ntopEntity = cost", "`weigh` needs the module `Json`"],
  ["the top entity's type", "topEntity :: Reports\ntopEntity = []", "`Reports` needs the module `Json`"],
  ["a top entity without a signature", "topEntity = again", "`again` needs"],
  ["an annotation", "topEntity = True\n{-# ANN topEntity ports #-}", "`ports` needs"],
  ["an annotated function", 'topEntity = True\nf = again\n{-# ANN f (defSyn "f") #-}', "`f` needs"],
  ["a declaration splice", "topEntity = True\nderiveLayout ''Mode", "`deriveLayout` needs"],
  ["the context of an instance", "topEntity = True\ninstance Arbitrary a => Step [a]", "`Arbitrary` needs"],
  ["a mistake beside it", "topEntity = True && 'x'", "expected `Bool`"],
])("%s is an error", async (_, body, words) => {
  const { diagnostics } = await build(body);
  expect(diagnostics.find(({ severity }) => severity === "error")?.message).toContain(words);
});

test("a missing module is an error where no package could have it", async () => {
  const { diagnostics } = await build("topEntity = True", { "p.cabal": "library\n  build-depends: base" });
  expect(diagnostics[0]).toMatchObject({ severity: "error", code: "module-not-found" });
});
