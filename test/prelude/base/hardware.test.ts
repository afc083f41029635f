// The examples beside this file hold the evaluator to GHC. Here the parts of base that reach wires are held to the evaluator.
import { join } from "node:path";
import { expect, test } from "vitest";
import { predict } from "../../../src/driver/driver.ts";
import { compare } from "../../../src/verify/compare.ts";
import { design, renderAll } from "../../support/compile.ts";
import { withFiles } from "../../support/scratch.ts";

const SOURCE = design(`
import Control.Monad
import Control.Monad.ST
import qualified Data.Array as Array
import Data.Char
import Data.STRef
import Data.Typeable
import GHC.Prim
import GHC.Types
import qualified Prelude as P

onesAndLast :: Unsigned 4 -> (Unsigned 3, Maybe (Index 4))
onesAndLast x = runST $ do
  count <- newSTRef 0
  position <- newSTRef Nothing
  forM_ indicesI $ \\at -> when (testBit x (fromEnum at)) $ do
    modifySTRef count (+ 1)
    writeSTRef position (Just at)
  (,) <$> readSTRef count <*> readSTRef position

squares :: Array.Array Int (Unsigned 8)
squares = Array.listArray (0, 15) [n * n | n <- [0 ..]]

zeros :: Word -> Word
zeros (W# word) = W# (clz# (or# word 2##))

topEntity (x :: Unsigned 4) =
  ( onesAndLast x
  , squares Array.! fromEnum x
  , toUpper (chr (0x3b8 + fromEnum x))
  , zeros (fromIntegral x)
  , P.length (show (typeOf ([x], 'a')))
  , pack (negate (1 + unpack 0x7f800123 :: Float))
  )`);

test("state threads, arrays, characters, unboxed numbers, type names and NaNs mean the same in hardware", async () => {
  const inputs = { cycles: 16, seed: 1, maxExhaustive: 16 };
  const outcome = await withFiles({ "Test.hs": SOURCE }, (folder) => predict(join(folder, "Test.hs"), {}, inputs));
  expect(outcome.succeeded, renderAll(outcome)).toBe(true);
  const { mismatch, definedBits } = await compare(outcome.predictions[0], { engine: "builtin" });
  expect(mismatch).toBeUndefined();
  // All 195 bits in each of 16 rows, but for the position of a one in the number 0.
  expect(definedBits).toBe(16 * 195 - 2);
});
