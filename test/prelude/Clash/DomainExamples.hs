{-# LANGUAGE AllowAmbiguousTypes #-}

-- Resets, and signals that cross between domains.
module DomainExamples where

import Clash.Explicit.DDR
import Clash.Explicit.Prelude
import Clash.Intel.DDR
import Clash.Prelude.DataFlow
import Clash.Xilinx.DDR
import qualified Data.List as L

instance KnownDomain "Fast" where
  type KnownConf "Fast" = 'DomainConfiguration "Fast" 5000 'Rising 'Asynchronous 'Defined 'ActiveHigh
  knownDomain = SDomainConfiguration SSymbol SNat SRising SAsynchronous SDefined SActiveHigh

instance KnownDomain "Odd" where
  type KnownConf "Odd" = 'DomainConfiguration "Odd" 7000 'Falling 'Synchronous 'Unknown 'ActiveLow
  knownDomain = SDomainConfiguration SSymbol SNat SFalling SSynchronous SUnknown SActiveLow

wave :: String -> Signal dom Bool
wave text = fromList (fmap (== '1') text <> L.repeat False)

shown :: Signal dom Bool -> String
shown = fmap (\level -> maybe 'x' (\b -> if b then '1' else '0') (maybeIsX level)) . sampleN 28

bouncing :: KnownDomain dom => Reset dom
bouncing = unsafeFromHighPolarity (wave "000010000110000101000111")

resets :: forall dom. KnownDomain dom => [String]
resets = fmap (shown . unsafeToHighPolarity)
  [ resetSynchronizer clk bouncing, holdReset clk enableGen d3 bouncing, resetGlitchFilter d2 clk bouncing
  , resetGenN d3, convertReset (clockGen @IntelSystem) clk bouncing, convertReset clk clk bouncing ]
  where clk = clockGen @dom

clk0 :: Clock System
clk0 = systemClockGen

quiet :: KnownDomain dom => Reset dom
quiet = unsafeFromHighPolarity (pure False)

ramp :: Signal dom Int
ramp = fromList [1 ..]

-- >>> resets @System
-- ["1100111001111001111101111100","1110111101111101111111111110","1100000000011000000000011100","1110000000000000000000000000","1100111001111001111101111100","0000100001100001010001110000"]
-- >>> resets @XilinxSystem
-- ["1100001000011000010100011100","1110011100111100111110111110","1100000000011000000000011100","1110000000000000000000000000","1100001000011000010100011100","0000100001100001010001110000"]
-- >>> showX (sampleN 7 (register (clockGen @"Odd") (unsafeToReset (wave "1101111")) enableGen 0 ramp))
-- "[undefined,1,2,0,4,5,6]"
-- >>> (sampleN 9 (unsafeSynchronizer clk0 (clockGen @"Odd") ramp), sampleN 9 (unsafeSynchronizer (clockGen @"Odd") clk0 ramp))
-- ([1,2,3,4,4,5,6,6,7],[1,3,4,6,7,9,10,11,13])
-- >>> sampleN 9 (dualFlipFlopSynchronizer clk0 (clockGen @"Fast") resetGen enableGen 0 ramp)
-- [0,0,0,2,2,3,3,4,4]

crossing :: (Signal "Fast" Int, Signal "Fast" Bool, Signal System Bool)
crossing = asyncFIFOSynchronizer d2 clk0 clockGen resetGen resetGen enableGen enableGen
  (wave "00000000000011111111110011") (Just <$> ramp)

-- >>> let (word, isEmpty, isFull) = crossing in (sampleN 28 (mux isEmpty 0 word), shown isEmpty, shown isFull)
-- ([0,0,0,0,0,0,2,2,2,2,2,2,2,3,4,5,0,0,0,0,0,0,0,0,11,0,12,12],"1111110000000000111111110100","0000011111000011011111111111")

-- >>> sampleN 7 (ddrIn @Int @"Fast" clk0 (resetGenN d2) (toEnable (wave "1111011")) (-1, -2, -3) ramp)
-- [(-1,-2),(-1,-2),(-1,-2),(-3,5),(6,7),(6,7),(8,11)]
-- >>> sampleN 12 (ddrOut @Int @"Fast" clk0 (resetGenN d2) enableGen 0 (bundle (ramp, negate ramp)))
-- [0,0,0,0,0,3,-3,4,-4,5,-5,6]
-- >>> sampleN 4 (iddr @"Fast" clk0 resetGen enableGen (fromList [1 :: BitVector 3 ..]))
-- [(0b000,0b000),(0b000,0b000),(0b000,0b011),(0b100,0b101)]
-- >>> sampleN 6 (oddr @"Fast" clk0 resetGen enableGen (pure (1, 2 :: BitVector 2)))
-- [0b00,0b00,0b00,0b01,0b10,0b01]
-- >>> sampleN 4 (altddioIn @"Fast" (SSymbol @"Cyclone") clk0 resetGen enableGen (fromList [1 :: BitVector 3 ..]))
-- [(0b000,0b000),(0b000,0b000),(0b000,0b011),(0b100,0b101)]
-- >>> sampleN 6 (altddioOut @"Fast" (SSymbol @"Cyclone") clk0 resetGen enableGen (pure (1, 2 :: BitVector 2)))
-- [0b00,0b00,0b00,0b01,0b10,0b01]

flow :: (ShowX a, NFDataX a) => DataFlow System Bool Bool Int a -> (String, String, String)
flow circuit = (unwords (fmap showX (sampleN 18 output)), shown valid, shown ready)
  where (output, valid, ready) = df circuit ramp (wave "0111111000000011111") (wave "0000011111111101111")

queue :: DataFlow System Bool Bool Int Int
queue = fifoDF clk0 quiet enableGen d4 (9 :> Nil)

-- >>> flow (queue `seqDF` mooreDF clk0 quiet enableGen (+) id 0)
-- ("0 0 0 0 0 0 9 11 14 18 25 25 25 25 25 25 40 56","1111111111000001111111111111","1111001111111111111111111111")
-- >>> flow (pureDF (\x -> (x, -x)) `seqDF` stepLock `seqDF` firstDF @System @Bool @Bool @Int @Int @Bool queue `seqDF` swapDF `seqDF` lockStep)
-- ("(-1,9) (-2,9) (-3,9) (-4,9) (-5,9) (-6,9) (-7,6) (-8,7) (-9,7) (-10,7) (-11,7) (-12,7) (-13,7) (-14,7) (-15,7) (-16,7) (-17,16) (-18,17)","0111111000000011111000000000","0000011111111101111000000000")
-- >>> flow (pureDF (replicate d3) `seqDF` stepLock `seqDF` parNDF (queue :> idDF :> queue :> Nil) `seqDF` lockStep)
-- ("9 :> 1 :> 9 :> Nil 9 :> 2 :> 9 :> Nil 9 :> 3 :> 9 :> Nil 9 :> 4 :> 9 :> Nil 9 :> 5 :> 9 :> Nil 9 :> 6 :> 9 :> Nil 6 :> 7 :> 6 :> Nil 7 :> 8 :> 7 :> Nil 7 :> 9 :> 7 :> Nil 7 :> 10 :> 7 :> Nil 7 :> 11 :> 7 :> Nil 7 :> 12 :> 7 :> Nil 7 :> 13 :> 7 :> Nil 7 :> 14 :> 7 :> Nil 7 :> 15 :> 7 :> Nil 7 :> 16 :> 7 :> Nil 16 :> 17 :> 16 :> Nil 17 :> 18 :> 17 :> Nil","0111111000000011111000000000","0000011111111101111000000000")
-- >>> flow (loopDF clk0 quiet enableGen d2 (1 :> Nil) (lockStep `seqDF` pureDF (\(a, b) -> (b, a + b)) `seqDF` stepLock))
-- ("1 1 1 1 1 1 7 14 14 14 14 14 14 14 14 14 30 47","0111111000000011111000000000","0000011111111101111000000000")
