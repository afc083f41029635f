module MonadExamples where

import Control.Applicative
import Control.Arrow
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.RWS.Strict
import Control.Monad.State
import Control.Monad.Trans.Maybe
import Control.Monad.Writer
import Data.Bifunctor (bimap)
import Data.Functor
import Data.Functor.Compose
import Data.Semigroup (Arg (..), Max (..), Min (..), stimes)
import Prelude

tick :: MonadState Int m => m Int
tick = get <* modify (+ 1)

logged :: (MonadReader Int m, MonadWriter [Int] m, MonadState Int m) => m Int
logged = do
  step <- ask
  tell . pure =<< tick
  (_, heard) <- listen (censor (map negate) (local (* 2) (asks pure >>= tell)))
  gets (+ (step + sum heard))

-- * Applicatives and monads
-- >>> ((+) <$> [1, 2] <*> [10, 20], Just 1 <* Just 2, [1, 2] *> "a", liftA2 (,) (+ 1) (* 2) 5,
-- ...   ("a", succ) <*> ("b", 1))
-- ([11,21,12,22],Just 1,"aa",(6,10),("ab",2))
-- >>> (getZipList (liftA3 (,,) (ZipList "ab") (pure 0) (ZipList [1 ..])), optional (Just 1), Nothing <|> Just 2)
-- ([('a',0,1),('b',0,2)],Just (Just 1),Just 2)
-- >>> (filterM (const [True, False]) "ab", replicateM 2 "ab", zipWithM (\a b -> [a, b]) "ab" "cd", join [[1], [2]])
-- (["ab","a","b",""],["aa","ab","ba","bb"],["ab","ad","cb","cd"],[1,2])
-- >>> (foldM (\s a -> [s + a, s]) 0 [1, 2], mfilter even (Just 1), (pure >=> replicate 2) 'a', guard True :: Maybe ())
-- ([3,1,2,0],Nothing,"aa",Just ())
-- >>> ([a | Just a <- [Just 1, Nothing]], do { Just a <- Just Nothing; pure (a + 1) }, Just 1 $> 'a', [1] <&> succ)
-- ([1],Nothing,Just 'a',[2])
-- >>> (take 3 <$> mfix (\as -> Just (1 : as)), getCompose (succ <$> Compose [Just 1]), bimap succ not (1, True))
-- (Just [1,1,1],[Just 2],(2,False))

-- * Monoids
-- >>> (foldMap Sum [1, 2], foldMap Product [3, 4], foldMap (Last . Just) "ab",
-- ...   foldMap (Dual . pure) "ab" :: Dual String)
-- (Sum {getSum = 3},Product {getProduct = 12},Last {getLast = Just 'b'},Dual {getDual = "ba"})
-- >>> (Max 1 <> Max 2, mempty :: Min Bool, Max (Arg 1 'a') <> Max (Arg 1 'b'), stimes 3 "ab", stimes 5 (Sum 2),
-- ...   EQ <> LT)
-- (Max {getMax = 2},Min {getMin = True},Max {getMax = Arg 1 'a'},"ababab",Sum {getSum = 10},LT)
-- >>> (Just "a" <> Nothing <> Just "b", ("a", Any False) <> ("b", Any True), appEndo (foldMap (Endo . (:)) "ab") "")
-- (Just "ab",("ab",Any {getAny = True}),"ab")

-- * Transformers
-- >>> (runState (replicateM 3 tick) 5, execState (put 1 >> modify' (* 3)) 0, evalStateT (tick <|> pure 9) 1 :: [Int])
-- (([5,6,7],8),3,[1,9])
-- >>> runRWS logged 10 1
-- (-8,2,[1,-20])
-- >>> runWriter (runStateT (runReaderT logged 10) 1)
-- ((-8,2),[1,-20])
-- >>> runRWS (runMaybeT (logged >> mzero <|> logged)) 10 1
-- (Just (-7),3,[1,-20,2,-20])
-- >>> runState (runExceptT ((tick >> throwError "a" >> tick) `catchError` \e -> (+ length e) <$> tick)) 0
-- (Right 2,2)
-- >>> runExcept (runStateT ((tick >> throwError "a") `catchError` const tick) 0) :: Either String (Int, Int)
-- Right (0,1)
-- >>> take 3 (evalState (mapM (const tick) [1 ..]) 0)
-- [0,1,2]

-- * Arrows
-- >>> ((succ *** not) (1, True), (succ &&& pred >>> first show) 1, (length @[] +++ not) (Right True),
-- ...   (id ||| length) (Right "a"))
-- ((2,False),("2",0),Right False,1)
-- >>> (runKleisli (second (Kleisli (replicate 2))) (1, 'a'), loop (\(a, as) -> (take 2 as, a : as)) 'x')
-- ([(1,'a'),(1,'a')],"xx")
