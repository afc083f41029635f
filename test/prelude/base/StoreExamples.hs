{-# LANGUAGE GADTs #-}
module StoreExamples where

import Control.Arrow
import Control.Exception
import Control.Monad
import Control.Monad.ST
import Control.Monad.Zip
import Data.Array
import Data.Array.ST
import qualified Data.Array.Unboxed as Unboxed
import Data.Bifoldable
import Data.Dynamic
import Data.Functor.Classes
import Data.Functor.Compose
import Data.Functor.Contravariant
import qualified Data.List.NonEmpty as NonEmpty
import Data.STRef
import Data.Typeable
import Foreign
import Foreign.C.Types
import GHC.Exts
import GHC.Integer.Logarithms
import GHC.Num.Integer (integerLogBase)
import GHC.Stack
import Prelude
import qualified Type.Reflection as Indexed

fibonacci :: Int -> Integer
fibonacci n = runST $ do
  [older, newer] <- mapM newSTRef [0, 1]
  replicateM_ n $ do
    a <- readSTRef older
    readSTRef newer >>= writeSTRef older
    modifySTRef' newer (+ a)
  readSTRef older

composites :: Int -> Unboxed.UArray Int Bool
composites limit = runSTUArray $ do
  marks <- newArray_ (2, limit)
  forM_ [2 .. limit] $ \n -> do
    marked <- readArray marks n
    unless marked (forM_ [n * n, n * n + n .. limit] (\multiple -> writeArray marks multiple True))
  pure marks

triangle :: Array Int Int
triangle = listArray (0, 5) (0 : [triangle ! (n - 1) + n | n <- [1 ..]])

data Overrun = Overrun Int
  deriving Show

instance Exception Overrun

isBool :: forall a. Typeable a => a -> Maybe Bool
isBool a = case Indexed.eqTypeRep (Indexed.typeOf a) (Indexed.typeRep @Bool) of
  Just HRefl -> Just a
  Nothing -> Nothing

-- >>> (fibonacci 90, [n | (n, False) <- Unboxed.assocs (composites 30)])
-- (2880067194370816120,[2,3,5,7,11,13,17,19,23,29])
-- >>> (triangle, triangle // [(1, 9)] ! 1, accumArray (flip (:)) "" (False, True) [(True, 'a'), (True, 'b')])
-- (array (0,5) [(0,0),(1,1),(2,3),(3,6),(4,10),(5,15)],9,array (False,True) [(False,""),(True,"ba")])
-- >>> (ixmap ((0, 0), (1, 1)) (uncurry (+)) triangle :: Array (Int, Int) Int, sum (fmap (* 2) triangle))
-- (array ((0,0),(1,1)) [((0,0),0),((0,1),1),((1,0),1),((1,1),3)],70)
-- >>> triangle ! 6
-- *** error
-- >>> (fromException (toException (Overrun 1)) :: Maybe Overrun
-- ... , fromException (toException Overflow) :: Maybe ErrorCall)
-- (Just (Overrun 1),Nothing)
-- >>> throw (AssertionFailed "no") :: Int
-- *** error
-- >>> (typeOf (Just [(not, 'a')], ()), typeOf (either not id), splitTyConApp (typeOf (Left 'a' :: Either Char [()])))
-- (((Maybe [((Bool -> Bool),Char)]),()),Either Bool Bool -> Bool,(Either,[Char,[()]]))
-- >>> (typeRep (Proxy @"a b)"), tyConModule (typeRepTyCon (typeOf Overflow)) /= "", funResultTy (typeOf not) (typeOf True))
-- ("a b)",True,Just Bool)
-- >>> (isBool True, isBool 'a', toDyn [True], fromDyn (toDyn 'a') 'b', fromDyn (toDyn ()) 'b')
-- (Just True,Nothing,<<[Bool]>>,'a','b')
-- >>> (liftCompare compare (Compose [Just 1]) (Compose [Nothing :: Maybe Int])
-- ... , showsPrec1 11 (Right 1 :: Either () Int) "")
-- (GT,"(Right 1)")
-- >>> (getComparison (length >$< defaultComparison) "b" "aa"
-- ... , getPredicate (Predicate even <> Predicate (> 2)) (2 :: Int))
-- (LT,False)
-- >>> (bisum (1, 2 :: Int), bilength (Left 'a'), bifind even (1, 2 :: Int), mzip "ab" [True]
-- ... , (pure 'a' :: (String, (), Char)))
-- (3,1,Just 2,[('a',True)],("",(),'a'))
-- >>> (NonEmpty.group1 (NonEmpty.fromList "aab"), runKleisli ((+) <$> Kleisli (: [1]) <*> Kleisli pure) (5 :: Int))
-- (('a' :| "a") :| ['b' :| ""],[10,6])
-- >>> (sizeOf (0 :: Word16), maxBound :: CInt, I# (integerLog2# 1024 +# 1#)
-- ... , map (integerLogBase 10) [0, 9, 10, 999, 1000])
-- (2,2147483647,11,[0,0,1,2,3])
-- >>> (W# (clz# (or# 3## 5##)), isTrue# (eqWord# 1## 2##), C# (chr# 65#), D# (1.5## *## 2.0##))
-- (61,False,'A',3.0)
-- >>> prettyCallStack (pushCallStack ("f", SrcLoc "p" "M" "M.hs" 1 2 3 4) emptyCallStack)
-- "CallStack (from HasCallStack):\n  f, called at M.hs:1:2 in p:M"
