module LensExamples where

import Control.Lens
import Control.Monad.RWS
import Control.Monad.State
import Prelude

data Cpu = Cpu {_counter :: Int, _flags :: (Bool, Bool)}
  deriving Show

counter :: Lens' Cpu Int
counter = lens _counter (\cpu value -> cpu {_counter = value})

flags :: Lens' Cpu (Bool, Bool)
flags f cpu = (\value -> cpu {_flags = value}) <$> f (_flags cpu)

start :: Cpu
start = Cpu 1 (False, True)

-- >>> (start ^. flags . _2, start & counter +~ 2 & flags . both %~ not, view (counter . to show) start)
-- (True,Cpu {_counter = 3, _flags = (True,False)},"1")
-- >>> ((1, 2, 3) & _3 .~ 'c', [Just 1, Nothing] ^.. folded . _Just, Left 1 ^? _Right :: Maybe (), has _Just (Just 1))
-- ((1,2,'c'),[1],Nothing,True)
-- >>> (over (traversed . filtered even) negate [1, 2], set mapped 0 "ab", (Nothing, "a") & _1 ?~ 1 & _2 <>~ "b")
-- ([1,-2],[0,0],(Just 1,"ab"))
-- >>> runState (do { old <- counter <<+= 4; counter *= 2; flags . _1 <~ uses counter even
-- ...   ; new <- counter <-= 1; pure (old, new) }) start
-- ((1,9),Cpu {_counter = 9, _flags = (True,True)})
-- >>> runState (zoom flags (zoom _1 (modify not >> get))) start
-- (True,Cpu {_counter = 1, _flags = (True,True)})
-- >>> runRWS (zoom counter (scribe (_1 @(String, ())) "w" >> view _2 >>= put)) ('a', 7) start :: ((), Cpu,
-- ...   (String, ()))
-- ((),Cpu {_counter = 7, _flags = (False,True)},("w",()))
