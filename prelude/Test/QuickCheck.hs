-- | The core of QuickCheck, for properties that stand beside a design. The seed is fixed.
module Test.QuickCheck (module Exported, quickCheck) where

import Prelude
import Test.QuickCheck.Arbitrary as Exported
import Test.QuickCheck.Gen as Exported hiding (MkGen, unGen)
import Test.QuickCheck.Gen (unGen)
import Test.QuickCheck.Property as Exported hiding (MkProperty, Trial (..), trial)
import Test.QuickCheck.Property (Trial (..), trial)

instance (Arbitrary a, Show a, Testable prop) => Testable (a -> prop) where
  property = forAllShrink arbitrary shrink

quickCheck :: Testable prop => prop -> IO ()
quickCheck claim = mapM_ putStrLn (run 0 0)
  where
    run :: Int -> Int -> [String]
    run passed discarded = case verdict outcome of
      Just False -> ("*** Failed! Falsified (after " ++ tests (passed + 1) ++ "):") : remarks (simplest outcome)
      Just True
        | passed + 1 >= trialsWanted outcome -> ["+++ OK, passed " ++ tests (passed + 1) ++ "."]
        | otherwise -> run (passed + 1) discarded
      Nothing
        | discarded >= 1000 -> ["*** Gave up! Passed only " ++ tests passed ++ "."]
        | otherwise -> run passed (discarded + 1)
      where outcome = unGen (trial (property claim)) (fromIntegral (passed + discarded)) ((passed + discarded) `mod` 100)
    tests count = show count ++ if count == (1 :: Int) then " test" else " tests"
    simplest outcome = case filter ((== Just False) . verdict) (simpler outcome) of
      smaller : _ -> simplest smaller
      [] -> outcome
