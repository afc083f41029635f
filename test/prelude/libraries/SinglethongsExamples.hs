{-# LANGUAGE GADTs #-}
module SinglethongsExamples where

import Prelude
import Singlethongs

data Colour = Red | Green deriving Show

singlethongs ''Colour

-- >>> (fromSing SRed, fromSing (sing :: Sing 'Green), withSomeSing @Colour Green fromSing)
-- (Red,Green,Green)
-- >>> (testEquality SRed SRed, testEquality SRed SGreen, case toSing @Colour Red of SomeSing s -> fromSing s)
-- (Just Refl,Nothing,Red)
