{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving #-}

-- | A sequence is a balanced tree without keys.
module Data.Sequence.Internal (Seq (..), fromList, asList) where

import Clash.XException (NFDataX (..), ShowX (..), errorX, showsPrecXWith)
import Control.Applicative
import Control.DeepSeq
import Control.Monad
import Data.Default.Class
import Data.Foldable (toList)
import Data.Map.Internal ()
import Data.Map.Tree
import qualified GHC.Exts as Exts
import GHC.Show (showsUnaryWith)
import Language.Haskell.TH.Syntax (Lift)
import Prelude

newtype Seq a = Seq (Map () a)
  deriving stock (Functor, Traversable, Lift)
  deriving newtype (Eq, Ord, Foldable, Default, NFData)

fromList :: [a] -> Seq a
fromList = Seq . fromOrdered . map ((,) ())

asList :: ([a] -> [b]) -> Seq a -> Seq b
asList f = fromList . f . toList

instance Show a => Show (Seq a) where
  showsPrec precedence = showsUnaryWith showsPrec "fromList" precedence . toList

instance Semigroup (Seq a) where
  Seq front <> Seq back = Seq (append front back)

instance Monoid (Seq a) where
  mempty = Seq Leaf

instance Applicative Seq where
  pure a = fromList [a]
  (<*>) = ap

instance Monad Seq where
  (>>=) = flip foldMap

instance MonadFail Seq where
  fail _ = mempty

instance Alternative Seq where
  empty = mempty
  (<|>) = (<>)

instance MonadPlus Seq

instance Exts.IsList (Seq a) where
  type Item (Seq a) = a
  fromList = fromList
  toList = toList

instance NFDataX a => NFDataX (Seq a) where
  deepErrorX = errorX
  hasUndefined = hasUndefined . toList
  ensureSpine = fmap ensureSpine
  rnfX = rnfX . toList

instance ShowX a => ShowX (Seq a) where
  showsPrecX = showsPrecXWith (const (showListX . toList))
