{-# LANGUAGE RebindableSyntax #-}
module RebindableExamples where

import Prelude (Bool (..), Int, show, (==))
import Sums

-- >>> (4, -4, 1.5, [1 .. 2])
-- (8,9,2,(2,4))

-- >>> (if 0 then 'a' else 'b', if 1 then 'a' else 'b')
-- ('b','a')

-- >>> do { a <- 1; 10; a }
-- 24

isOne :: Int -> Bool
isOne 1 = True
isOne _ = False

-- >>> (isOne 1, isOne 0.5)
-- (True,False)

-- >>> let a >> _ = a in do { 'x'; () }
-- 'x'
