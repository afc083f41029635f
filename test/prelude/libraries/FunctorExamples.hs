module FunctorExamples where

import Control.DeepSeq
import Control.Monad.State
import Control.Monad.Trans.Accum
import Data.Bifoldable
import Data.Bitraversable
import Data.Bits.Lens
import Data.Functor.Rep
import Data.Ord
import Data.Profunctor
import Data.Tagged
import Prelude

-- >>> (rnf1 [1, 2 :: Int], rnf2 (Left 'a' :: Either Char Int), liftRnf (const ()) (Just undefined))
-- ((),(),())
-- >>> rnf2 ('a', Just (undefined :: Int))
-- *** error
-- >>> (bifoldr' (:) (:) [] (1, 2), bifoldrM (\a c -> ([a], c)) (\b c -> ([b], c)) () (1, 2), bimsum (Nothing, Just 1))
-- ([1,2],([2,1],()),Just 1)
-- >>> (bimaximumBy (comparing abs) (1, -2), biminimumBy compare (1, -2), bisequenceA (Just 1, Just 2), biforM_ (1, 2) (: [0]) pure)
-- (-2,-2,Just (1,2),[(),()])
-- >>> (first' succ (1, 2), runStar (first' (Star (: [0]))) (1, 2), runForget (left' (Forget show)) (Left 1), runCostar (lmap succ (Costar sum)) [1, 2])
-- ((2,2),[(1,2),(0,2)],"1",5)
-- >>> (index (bindRep (+ 1) (*)) 3, localRep succ askRep 1 :: Int, liftR3 (,,) id negate (* 2) 2, witness (Tagged 'a') ())
-- (12,2,(2,-2,4),'a')
-- >>> [runState step (6 :: Int) | step <- [id <.|.= 1, id <.&.= 3, id <<.|.= 1, id <<.&.= 3]]
-- [(7,7),(2,2),(6,7),(6,2)]
-- >>> runAccumT (add [2] >> lift [(), ()] >> looks length >>= add . pure >> look) [1]
-- [([1,2,2],[2,2]),([1,2,2],[2,2])]
