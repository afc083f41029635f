{-# LANGUAGE ViewPatterns #-}
{-# OPTIONS_GHC -Wno-orphans #-}

-- Clash's own splices.
module SpliceExamples where

import Clash.Prelude
import qualified Data.List as L

createDomain vSystem{vName = "Slow", vPeriod = 40000, vActiveEdge = Falling, vResetKind = Synchronous, vResetPolarity = ActiveLow}
decLiteralsD 2000 2001
createMemBlob "squares" Nothing (fmap (\n -> n * n) [0 .. 69 :: Unsigned 13])

data Pair a = Pair { left :: Maybe a, right :: Bool }
  deriving (Show, Generic, NFDataX)

deriveAutoReg ''Pair

decode :: BitVector 6 -> String
decode $(bitPattern "00_0000") = "zero"
decode $(bitPattern "0a_.bba") = show (aa, bb)
decode _ = "other"

-- >>> (vSlow, knownVDomain @Slow == vSlow, d2001)
-- (VDomainConfiguration {vName = "Slow", vPeriod = 40000, vActiveEdge = Falling, vResetKind = Synchronous, vInitBehavior = Defined, vResetPolarity = ActiveLow},True,SNat @2001)
-- >>> ($(listToVecTH [1, -2, 3 :: Signed 4]), $(listToVecTH [Just high, Nothing]), $(listToVecTH ([] :: [Bool])) :: Vec 0 Bool)
-- (1 :> -2 :> 3 :> Nil,Just 1 :> Nothing :> Nil,Nil)
-- >>> ($(bLit "10_.1"), $(lift (pack (Nothing :: Maybe Bool))), $(lift (3 :: Index 4)), $(lift (9 :: Unsigned 4)) + 9, $(lift d3), $(lift (SSymbol @"a")))
-- (0b10.1,0b0.,3,2,d3,SSymbol @"a")
-- >>> ($(lift (1.25 :: SFixed 2 2)), $(lift (v2t ('a' :> 'b' :> Nil) :: RTree 1 Char)), $(lift (iterate d3 not True)))
-- (1.25,<'a','b'>,True :> False :> True :> Nil)
-- >>> ($$(fLit (-pi)) :: SFixed 3 4, $$(fLit 100) :: UFixed 2 1)
-- (-3.125,3.5)
-- >>> fmap decode [0, 0b01_0010, 0b00_1101, 0b10_0000]
-- ["zero","(0b10,0b01)","(0b01,0b10)","other"]
-- >>> (L.drop 62 (unpackMemBlob squares), asyncRomBlob squares (9 :: Int), unpackMemBlob $(memBlobTH (Just 1) [Nothing, Just low]))
-- ([0b0_1111_0000_0100,0b0_1111_1000_0001,0b1_0000_0000_0000,0b1_0000_1000_0001,0b1_0001_0000_0100,0b1_0001_1000_1001,0b1_0010_0001_0000,0b1_0010_1001_1001],0b0_0000_0101_0001,[0b01,0b10])
-- >>> showX (sampleN @System 4 (romBlob squares (fromList [1 :: Int ..])))
-- "[0b._...._...._....,0b0_0000_0000_0001,0b0_0000_0000_0100,0b0_0000_0000_1001]"
-- >>> showX (sampleN @System 4 (blockRamBlob squares (pure (2 :: Int)) (pure (Just (2, 7)))))
-- "[0b._...._...._....,0b0_0000_0000_0100,0b0_0000_0000_0111,0b0_0000_0000_0111]"
-- >>> sampleN @System 4 (autoReg (Pair Nothing False) (fromList (cycle [Pair (Just 'a') True, Pair Nothing True])))
-- [Pair {left = Nothing, right = False},Pair {left = Nothing, right = False},Pair {left = Nothing, right = True},Pair {left = Just 'a', right = True}]
