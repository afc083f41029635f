{-# LANGUAGE MultiParamTypeClasses, OverloadedRecordDot #-}

-- What Clash 1.10 adds or changes. The expected values follow from the documented behaviour.
-- level: 1.10
module Level10Examples where

import Clash.Prelude
import Data.Distributive (distribute)
import qualified Data.Functor.Rep as Rep
import Data.Word

data Point = Point { x :: Int, y :: Bool }

ramp :: Signal System Int
ramp = fromList [1 ..]

-- Generic code may still speak of the width of an index as a plain logarithm.
bitsOf :: (KnownNat n, 1 <= n) => Index n -> BitVector (CLog 2 n)
bitsOf = pack

-- >>> (numConvert (3 :: Index 4) :: Unsigned 2, numConvert (200 :: Word8) :: Signed 9)
-- (3,200)
-- >>> [maybeNumConvert n :: Maybe (Unsigned 2) | n <- [-1, 3, 4 :: Signed 4]]
-- [Nothing,Just 3,Nothing]
-- >>> (maybeResize (4 :: Unsigned 3) :: Maybe (Unsigned 2), maybeTruncateB (-2 :: Signed 4) :: Maybe (Signed 2))
-- (Nothing,Just -2)
-- >>> sampleN 3 (bundle (ramp .== 2, 2 /=. ramp, ramp .< 2, 2 <=. ramp, ramp .> 2 .|| False, True &&. ramp .>= 2))
-- [(False,True,True,False,False,False),(True,False,False,True,False,True),(False,True,False,True,True,True)]
-- >>> (sampleN 3 (apEn (ramp .== 2) negate ramp), sampleN @System 5 (regEnN d2 0 (pure True) ramp))
-- ([1,-2,3],[0,0,0,2,3])
-- >>> sampleN @System 2 (Point <$> ramp <*> pure True).x
-- [1,2]
-- >>> sampleN @System 1 (satAdd SatBound maxBound (1 :: Signal System (Unsigned 2)))
-- [3]
-- >>> (natToInteger @(PeriodToCycles System (Microseconds 1)), natToInteger @(DomainToHz System), natToInteger @(HzToPeriod 1000))
-- (100,100000000,1000000000)
-- >>> smapWithBounds (\position _ -> fromSNat position) (repeat ()) :: Vec 3 (Index 3)
-- 0 :> 1 :> 2 :> Nil
-- >>> (natToInteger @(BitSize (Index 0)), bitsOf (4 :: Index 5), pack (RamNoOp :: RamOp 2 Bit))
-- (0,0b100,0b10..)
-- >>> showX (sampleN @System 3 (blockRamU (ClearOnReset (const high)) d2 (pure (0 :: Int)) (pure Nothing)))
-- "[undefined,undefined,1]"
-- >>> sampleN 3 (bundle (ramp ./= 2, 2 ==. ramp, ramp .<= 2, 2 <. ramp, 2 >. ramp, 2 >=. ramp, False ||. ramp .> 1 .&& True))
-- [(True,False,True,False,True,True,False),(False,True,True,False,False,True,True),(True,False,False,True,False,False,True)]
-- >>> (Rep.tabulate id :: Vec 3 (Index 3), Rep.index ('a' :> 'b' :> Nil) 1, distribute [1 :> 2 :> Nil, 3 :> 4 :> Nil :: Vec 2 Int])
-- (0 :> 1 :> 2 :> Nil,'b',[1,3] :> [2,4] :> Nil)

newtype Volume = Volume (Index 12) deriving Show

type instance Canonical Volume = Index 12
instance NumConvertCanonical Volume (Index 12) where numConvertCanonical (Volume level) = level
instance NumConvertCanonical (Index 12) Volume where numConvertCanonical = Volume

widened :: KnownNat n => Unsigned n -> Signed (n + 1)
widened = numConvert

-- >>> (numConvert (Volume 11) :: BitVector 4, fmap maybeNumConvert [11, 12 :: Int] :: [Maybe Volume], widened @2 3, numConvert high :: Index 2)
-- (0b1011,[Just (Volume 11),Nothing],3,1)

-- >>> (oneBits :: Unsigned 3, (6 :: Unsigned 3) .^. 3, [shifted (6 :: Unsigned 4) 1 | shifted <- [(.>>.), (.<<.), (!>>.), (!<<.)]])
-- (7,5,[3,12,3,12])
-- >>> (cmpNat d2 d3, either (const False) (const True) (decideSymbol (SSymbol @"a") (SSymbol @"b")))
-- (LTI,False)
