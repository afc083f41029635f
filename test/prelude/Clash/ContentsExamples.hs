{-# LANGUAGE RankNTypes #-}

-- Memories from files and blobs, and the forms with separate ports.
module ContentsExamples where

import qualified Clash.Explicit.BlockRam as E
import qualified Clash.Explicit.BlockRam.Blob as E
import qualified Clash.Explicit.BlockRam.File as E
import qualified Clash.Explicit.RAM as E
import qualified Clash.Explicit.ROM as E
import qualified Clash.Explicit.ROM.Blob as E
import qualified Clash.Explicit.ROM.File as E
import Clash.Prelude
import Clash.Prelude.ROM (asyncRom#)
import Clash.Prelude.ROM.Blob (asyncRomBlob#)
import Clash.Prelude.ROM.File (asyncRomFile#)
import System.IO.Unsafe (unsafePerformIO)

type Nibble = BitVector 4

run :: (HiddenClockResetEnable System => Signal System Nibble) -> String
run signal = unwords (fmap (maybe "-" (show . toInteger) . defined) (sampleN @System 8 signal))
  where defined word = if hasUndefined word then Nothing else Just word

file :: FilePath
file = "words.bin"

blob :: MemBlob 4 4
blob = $(memBlobTH Nothing [3, 5, 7, 9 :: BitVector 4])

addresses :: Num a => Signal System a
addresses = fromList_lazy (cycle [0, 1, 2, 3, 1])

writes :: Signal System (Maybe (Unsigned 2, Nibble))
writes = fromList_lazy (cycle [Nothing, Just (1, 15), Just (3, 6), Nothing])

-- >>> [run (blockRamFile d4 file addresses writes), run (blockRamFilePow2 file addresses writes), run (blockRamBlobPow2 blob addresses writes)]
-- ["- 1 2 4 6 15 1 15","- 1 2 4 6 15 1 15","- 3 5 7 6 15 3 15"]
-- >>> [run (romFile d4 file (addresses @Int)), run (romFilePow2 @2 file addresses), run (romBlobPow2 blob addresses)]
-- ["- 1 2 4 8 2 1 2","- 1 2 4 8 2 1 2","- 3 5 7 9 5 3 5"]
-- >>> [asyncRomFilePow2 @2 file 2, asyncRomFile# d4 file 3, asyncRomBlobPow2 blob 1, asyncRomBlob# blob 2, asyncRom# (1 :> 2 :> Nil) 1]
-- [0b0100,0b1000,0b0101,0b0111,0b0010]
-- >>> unsafePerformIO (E.initMem file) :: [Nibble]
-- [0b0001,0b0010,0b0100,0b1000]

clk :: Clock System
clk = clockGen

-- Every other cycle writes the address of the next read.
ported :: (Signal System Int -> Signal System Bool -> Signal System Int -> Signal System Nibble -> Signal System Nibble) -> String
ported ram = run (ram addresses (fromList (cycle [True, False])) (fromList (cycle [1, 2, 3, 1, 0])) (fromList (cycle [10 .. 15])))

-- >>> fmap ported [E.blockRam# clk enableGen (1 :> 2 :> 3 :> 4 :> Nil), E.blockRamBlob# clk enableGen blob, E.blockRamFile# clk enableGen d4 file]
-- ["- 1 10 3 12 10 14 10","- 3 10 7 12 10 14 10","- 1 10 4 12 10 14 10"]
-- >>> fmap ported [E.blockRamU# clk enableGen d4, E.blockRam1# clk enableGen d4 7, E.asyncRam# clk clk enableGen d4]
-- ["- - 10 - 12 10 14 10","- 7 10 7 12 10 14 10","- 10 - 12 10 14 10 10"]
-- >>> [run (rom' addresses) | rom' <- [E.rom# clk enableGen (1 :> 2 :> 3 :> 4 :> Nil), E.romBlob# clk enableGen blob, E.romFile# clk enableGen d4 file]]
-- ["- 1 2 3 4 2 1 2","- 3 5 7 9 5 3 5","- 1 2 4 8 2 1 2"]
-- >>> run (snd (E.trueDualPortBlockRam# @4 clk (pure True) (fromList (cycle [True, False, False, False])) 0 9 clk (fromList (cycle [False, False, True, False])) (pure False) 0 0))
-- "- - - 9 9 9 9 9"
