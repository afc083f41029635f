{-# LANGUAGE RankNTypes #-}

-- RAMs, ROMs and bidirectional buses.
module MemoryExamples where

import Clash.Prelude
import Clash.Prelude.BlockRam.File (memFile)
import qualified Data.List as L

run :: (ShowX a, NFDataX a) => (HiddenClockResetEnable System => Signal System a) -> String
run signal = unwords (fmap showX (sampleN @System 9 signal))

addresses :: Signal dom (Unsigned 2)
addresses = fromList (cycle [0, 1, 2, 3, 1])

writes :: Num a => Signal dom (Maybe (Unsigned 2, a))
writes = fromList_lazy (cycle [Nothing, Just (1, 5), Just (3, 6), Nothing, Just (1, 7)])

contents :: Vec 4 Int
contents = 10 :> 11 :> 12 :> 13 :> Nil

longReset :: Reset System
longReset = unsafeFromHighPolarity (fromList (cycle [False, True, True, True, False, False, False, False, False]))

-- >>> (run (blockRam contents addresses writes), run (readNew (blockRamPow2 contents) addresses writes))
-- ("undefined 10 11 12 6 5 10 7 12","undefined 10 5 12 6 7 10 5 12")
-- >>> run (andEnable (fromList (cycle [True, False, True])) (blockRam contents addresses writes))
-- "undefined 10 10 12 6 6 10 11 11"
-- >>> [run (withReset longReset (blockRam1 ClearOnReset d4 (1 :: Int) addresses writes)), run (blockRam1 NoClearOnReset d4 (1 :: Int) addresses writes)]
-- ["undefined 1 1 1 1 1 1 1 1","undefined 1 1 1 6 5 1 7 1"]
-- >>> [run (withReset longReset (blockRamU ClearOnReset d4 fromEnum addresses writes)), run (blockRamU NoClearOnReset d4 fromEnum addresses writes)]
-- ["undefined undefined 0 0 0 0 0 1 2","undefined undefined undefined undefined 6 5 undefined 7 undefined"]
-- >>> (run (asyncRam d4 addresses (writes @Int)), run (asyncRamPow2 addresses (writes @Int)))
-- ("undefined undefined undefined 6 5 undefined 7 undefined 6","undefined undefined undefined 6 5 undefined 7 undefined 6")
-- >>> (run (rom (init contents) addresses), run (romPow2 contents addresses), asyncRom contents (2 :: Int), asyncRomPow2 contents 3)
-- ("undefined 10 11 12 undefined 11 10 11 12","undefined 10 11 12 13 11 10 11 12",12,13)
-- >>> run (bundle (trueDualPortBlockRam @4
-- ...   (fromList (cycle [RamWrite 0 1, RamNoOp, RamRead 0, RamNoOp, RamNoOp, RamRead 2]))
-- ...   (fromList (cycle [RamWrite 1 (2 :: Int), RamRead 1, RamNoOp, RamRead 0, RamWrite 2 3, RamRead 2]))))
-- "(undefined,undefined) (1,2) (1,2) (1,2) (1,1) (1,3) (3,3) (1,2) (1,2)"
-- >>> (memFile (Just 1) [Nothing, Just low], memFile Nothing [5 :: Unsigned 3])
-- ("01\n10\n","101\n")

-- Clearing gives each word its address, and the reads that follow show how far it got.
sweep :: forall dom. KnownDomain dom => Reset dom -> String
sweep rst = unwords (fmap showX (L.drop 3 (sampleN @dom 20 (withReset rst
  (blockRamU ClearOnReset d8 fromEnum (fromList (cycle [7, 6 .. 0 :: Int])) (pure Nothing))))))

-- >>> (sweep (resetGenN @System d4), sweep (resetGenN @XilinxSystem d4))
-- ("0 0 0 2 1 0 undefined undefined undefined undefined 3 2 1 0 undefined undefined undefined","0 0 0 2 1 0 undefined undefined undefined 4 3 2 1 0 undefined undefined undefined")

bus :: Signal System (Unsigned 2)
bus = readFromBiSignal port
  where
    port :: BiSignalIn 'PullUp System 2
    port = veryUnsafeToBiSignalIn (mergeBiSignalOuts (drive [Just 1, Nothing, Nothing] :> drive [Nothing, Nothing, Just 2] :> Nil))
    drive :: [Maybe (Unsigned 2)] -> BiSignalOut 'PullUp System 2
    drive values = writeToBiSignal port (fromList (cycle values))

-- >>> run bus
-- "1 3 2 1 3 2 1 3 2"
