{-# LANGUAGE GADTs #-}

-- The annotations that makeTopEntity finds in a type.
module PortNameExamples where

import Clash.Annotations.TH
import Clash.Prelude
import Language.Haskell.TH (unType)

data Record = Record { first :: "a" ::: Int, second :: "b" ::: Bool }
data Partly = Partly ("a" ::: Int) Bool
data Plain = Plain Int Bool
data Choice = Some ("x" ::: Int) | None
newtype Single = Single ("x" ::: Int)
data Both a b = Both a b
data Indexed a where Indexed :: ("p" ::: Int) -> ("q" ::: Bool) -> Indexed Int

type Named a = ("s" ::: a, "t" ::: Record)

type family Closed a where
  Closed Bool = "unused" ::: Int
  Closed Int = ("i" ::: Int, "j" ::: Int)

data family Open a
data instance Open Int = Open ("d" ::: Int) ("e" ::: Int)

records :: "c" ::: Clock System -> "r" ::: Signal System Record -> "u" ::: Plain -> ("x" ::: Int, "y" ::: (Int, Int))
singles :: "o" ::: Single -> Single -> "a" ::: ("b" ::: Int) -> "m" ::: Maybe Record -> "v" ::: Vec 2 Record
nested :: "n" ::: Both (Both Record Record) Record -> "p" ::: Both Single Single -> "out" ::: Named Bool
families :: "f" ::: Closed Int -> "g" ::: Open Int -> "h" ::: Indexed Int
hidden :: HiddenClockResetEnable System => "i" ::: Signal System Int -> "o" ::: Signal System Int
bare :: Signal System Record -> "o" ::: Int
partly :: "i" ::: Partly -> "o" ::: Int
unnamed :: Int -> "o" ::: Int
choice :: "i" ::: Choice -> "o" ::: Int
records = undefined
singles = undefined
nested = undefined
families = undefined
hidden = id
bare = undefined
partly = undefined
unnamed = id
choice = undefined

pure []

-- >>> $(unType <$> maybeBuildTopEntity (Just "top") 'records) :: Maybe TopEntity
-- Just (Synthesize {t_name = "top", t_inputs = [PortName "c",PortProduct "r" [PortName "a",PortName "b"],PortName "u"], t_output = PortProduct "" [PortName "x",PortName "y"]})
-- >>> $(unType <$> maybeBuildTopEntity Nothing 'singles) :: Maybe TopEntity
-- Just (Synthesize {t_name = "singles", t_inputs = [PortName "o_x",PortName "x",PortName "a_b",PortName "m"], t_output = PortName "v"})
-- >>> $(unType <$> maybeBuildTopEntity Nothing 'nested) :: Maybe TopEntity
-- Just (Synthesize {t_name = "nested", t_inputs = [PortProduct "n" [PortProduct "" [PortProduct "" [PortName "a",PortName "b"],PortProduct "" [PortName "a",PortName "b"]],PortProduct "" [PortName "a",PortName "b"]],PortProduct "p" [PortName "x",PortName "x"]], t_output = PortProduct "out" [PortName "s",PortProduct "t" [PortName "a",PortName "b"]]})
-- >>> $(unType <$> maybeBuildTopEntity Nothing 'families) :: Maybe TopEntity
-- Just (Synthesize {t_name = "families", t_inputs = [PortProduct "f" [PortName "i",PortName "j"],PortProduct "g" [PortName "d",PortName "e"]], t_output = PortProduct "h" [PortName "p",PortName "q"]})
-- >>> $(unType <$> maybeBuildTopEntity Nothing 'hidden) :: Maybe TopEntity
-- Just (Synthesize {t_name = "hidden", t_inputs = [PortProduct "" [PortName "clk",PortName "rst",PortName "en"],PortName "i"], t_output = PortName "o"})
-- >>> $(unType <$> maybeBuildTopEntity Nothing 'bare) :: Maybe TopEntity
-- Just (Synthesize {t_name = "bare", t_inputs = [PortProduct "" [PortName "a",PortName "b"]], t_output = PortName "o"})
-- >>> [$(unType <$> maybeBuildTopEntity Nothing 'partly), $(unType <$> maybeBuildTopEntity Nothing 'unnamed), $(unType <$> maybeBuildTopEntity Nothing 'choice) :: Maybe TopEntity]
-- [Nothing,Nothing,Nothing]
