{-# LANGUAGE GADTs, PolyKinds #-}
-- The expected values follow from the package's documentation.
module SingletonsBaseExamples where

import GHC.TypeLits.Singletons
import Prelude
import Prelude.Singletons

total :: SList (numbers :: [Nat]) -> Integer
total SNil = 0
total (SCons n rest) = withKnownNat n (toInteger (natVal n)) + total rest

-- >>> (total (sing @'[3, 4, 5]), demote @'[ '(1, "a")], demote @('Just 'True), withSomeSing [1, 2] total)
-- (12,[(1,"a")],Just True,3)
