-- What the primitives do, seen through the library.
module PrimExamples where

import Clash.Prelude
import qualified Clash.Explicit.Prelude as E
import qualified Clash.Explicit.Signal as S
import qualified Data.List as L

-- >>> L.foldr (+) 0 [1 .. 50000 :: Integer]
-- 1250025000
-- >>> fst (1 :: Int, error "unused")
-- 1
-- >>> errorX "none" + (1 :: Unsigned 4)
-- *** undefined
-- >>> L.head ([] :: [Int])
-- *** error
-- >>> showX (errorX "a" `seq` True, (deepErrorX "b" :: BitVector 2) `seq` True)
-- "(undefined,True)"
-- >>> deepErrorX "b" .&. (3 :: BitVector 4)
-- 0b00..
-- >>> let chain = 1 :> map (* 2) (init (lazyV chain)) in chain :: Vec 5 Int
-- 1 :> 2 :> 4 :> 8 :> 16 :> Nil
-- >>> (sqrt 2 :: Double, 1 / 3 :: Float, truncate (-2.5 :: Double) :: Int)
-- (1.4142135623730951,0.33333334,-2)

counter :: Signal System (Unsigned 4)
counter = E.register clockGen resetGen enableGen 0 (counter + 1)

-- >>> E.sampleN 5 counter
-- [0,0,1,2,3]
-- >>> L.last (E.sampleN 20000 counter)
-- 14
-- >>> E.sampleN 8 (S.veryUnsafeSynchronizer 2 7 counter :: Signal System (Unsigned 4))
-- [0,3,6,10,13,1,4,8]
-- >>> E.sampleN 8 (S.veryUnsafeSynchronizer 7 2 counter :: Signal System (Unsigned 4))
-- [0,0,0,0,1,1,1,1]

readAfter :: Maybe (Int, Int) -> String
readAfter write = showX (E.sampleN 4 (E.blockRam systemClockGen enableGen (1 :> 2 :> Nil) 0 (pure write)))

-- >>> readAfter (Just (0, 9))
-- "[undefined,1,9,9]"
-- >>> readAfter (Just (7, 9))
-- "[undefined,1,undefined,undefined]"
-- >>> readAfter (Just (errorX "address", 9))
-- "[undefined,1,undefined,undefined]"
