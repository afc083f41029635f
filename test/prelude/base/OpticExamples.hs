{-# LANGUAGE FunctionalDependencies, RankNTypes #-}
module OpticExamples where

import Control.Lens
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Trans.Maybe
import Control.Monad.Writer
import Data.Bits.Lens
import qualified Data.Map as Map
import Prelude

data Shape a = Dot {_name :: String} | Line {_name :: String, _extent :: a}
  deriving Show

data Timer = Timer {_ticks :: Int, _timerLimit :: Int}
  deriving Show

newtype Gain = Gain Int
  deriving Show

makeLenses ''Shape
makePrisms ''Shape
makePrisms ''Gain
makeClassy ''Timer
makeFields ''Timer
makeLensesFor [("_ticks", "clock")] ''Timer

-- >>> (Line "l" 1 & extent %~ show, Dot "d" ^? extent :: Maybe (), Dot "d" ^. name)
-- (Line {_name = "l", _extent = "1"},Nothing,"d")
-- >>> (Line "l" 'a' ^? _Line, _Dot # "d" :: Shape (), isn't _Dot (Line "l" ()), Gain 1 & _Gain +~ 1, 3 ^. from _Gain)
-- (Just ("l",'a'),Dot {_name = "d"},True,Gain 2,Gain 3)
-- >>> (Timer 1 2 & ticks .~ 5 & limit *~ 3 & timer . clock -~ 1, Timer 1 2 ^. cloneLens timerLimit)
-- (Timer {_ticks = 4, _timerLimit = 6},2)
-- >>> ("abc" & ix 1 .~ 'x', Map.empty @Char @Int & at 'k' . non 0 +~ 2, (1, 2, 3) & each *~ 2, sumOf each [1, 2],
-- ...   has (only 1) 2)
-- ("axc",fromList [('k',2)],(2,4,6),3,False)
-- >>> (review _Left 1 :: Either Int (), Gain 1 ^. coerced :: Int, (5 :: Int) & bitAt 1 .~ True, allOf both even (2, 3))
-- (Left 1,1,7,False)
-- >>> runState (runWriterT (runMaybeT (zoom _2 (modify succ >> tell "w" >> mzero)))) ('a', 1) :: ((Maybe (), String),
-- ...   (Char, Int))
-- ((Nothing,"w"),('a',2))
-- >>> runState (runExceptT (zoom both (get >>= \a -> when (a > 1) (throwError a) >> put 0))) (1, 2)
-- (Left 2,(0,2))
-- >>> (runReader (magnify _1 (asks show)) (1, 2), execWriter (forOf_ both ('a', 'b') (tell . pure)) :: String)
-- ("1","ab")
