{-# OPTIONS_GHC -fconstraint-solver-iterations=20 #-}
module LayoutExamples where

import Circuit
import Clash.Prelude

data Hollow = Hollow () (Unsigned 0) (Index 1) (Vec 0 Bool) (Signed 3)
  deriving (Generic, BitPack, NFDataX)

hollow :: Signed 3 -> Hollow
hollow = Hollow () 0 0 Nil
{-# NOINLINE hollow #-}

nothingOf :: Signed 3 -> Unsigned 0
nothingOf = fromIntegral
{-# NOINLINE nothingOf #-}

-- Values without bits work as fields, operands and results.
-- >>> fingerprint (clocked emptyValues)
-- (4,76,547048337)
emptyValues :: Function (Signed 3) (Hollow, Unsigned 4, Signed 4, BitVector 3, (Bit, Bit, Bit), Maybe (Vec 0 Bit), Bool)
emptyValues = Function [-4, -1, 0, 3] $ \a ->
  let none = nothingOf a
   in ( hollow a, resize (none + 1), resize (resize a :: Signed 0), pack none ++# pack a ++# pack none
      , (reduceAnd none, reduceOr none, reduceXor none), if a < 0 then Just Nil else Nothing, none == 0
      )

-- >>> fingerprint (clocked singletons)
-- (3,33,603192465)
singletons :: Function (Unsigned 3) (Vec 1 (Unsigned 3), Unsigned 3, Vec 1 (Unsigned 3), BitVector 1, Bit)
singletons = Function [0, 5, 7] $ \a ->
  ( imap (\at x -> x + fromIntegral at) (a :> Nil), (a :> Nil) !! (0 :: Index 1), rotateLeft (a :> Nil) a
  , slice d0 d0 a, lsb a
  )

data Command = Idle | Move (Signed 4) Bool | Load (Vec 2 (Maybe (Unsigned 3))) | Wrap (Either Bit Pair)
  deriving (Generic, BitPack, NFDataX)

data Pair = Pair {left :: Signed 2, right :: Index 3}
  deriving (Generic, BitPack, NFDataX)

commands :: [Command]
commands = [Idle, Move (-3) True, Load (Just 5 :> Nothing :> Nil), Wrap (Left 1), Wrap (Right (Pair (-2) 2))]

-- The tag is on top, then the fields in order, and the padding is undefined. Element 0 is the most significant.
-- >>> (fmap pack commands, pack (1 :> 2 :> Nil :: Vec 2 (Unsigned 4)))
-- ([0b00_...._....,0b01_1101_1...,0b10_1101_0...,0b11_01.._....,0b11_1101_0...],0b0001_0010)
-- >>> fingerprint (clocked nestedSums)
-- (5,35,963616608)
nestedSums :: Function Command Command
nestedSums = Function commands $ \command -> case command of
  Idle -> Wrap (Right (Pair 1 1))
  Move by forward -> Load (Just (fromIntegral by) :> (if forward then Nothing else Just 1) :> Nil)
  Load slots -> Load (reverse slots)
  Wrap (Left b) -> Move (fromIntegral b) False
  Wrap (Right pair) -> Move (resize (left pair)) (right pair == 2)

-- Undefined bits spoil neither their neighbours nor an AND with 0.
-- >>> fingerprint (clocked partlyUndefined)
-- (3,36,237692429)
partlyUndefined :: Function (BitVector 4) ((BitVector 4, Unsigned 2), BitVector 4, BitVector 4, Vec 2 (BitVector 4))
partlyUndefined = Function [0, 0b0110, 15] $ \a ->
  ((a, errorX "field"), a .&. deepErrorX "and", a .|. deepErrorX "or", replace (1 :: Int) a (deepErrorX "vector"))

data Colour = Red | Green | Blue
  deriving (Generic, BitPack, NFDataX, Enum)

-- Hardware computes the branches that are not taken too, and that must not stop a simulator.
-- >>> fingerprint (clocked guarded)
-- (7,105,428422311)
guarded :: Function (Signed 4) (Signed 4, Signed 4, Signed 4, Colour, Bool)
guarded = Function [-8, -1, 0, 1, 2, 3, 7] $ \a ->
  let at = fromIntegral a :: Int
      within = a >= 0 && a < 3
   in ( if a == 0 then 0 else 7 `div` a + 7 `rem` a, if a < 0 then a else a `shiftL` at
      , if within then (a :> 5 :> 6 :> Nil) !! at else 0, if within then toEnum at else Red, within && testBit a at
      )
