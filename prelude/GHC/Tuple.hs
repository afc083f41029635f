{-# LANGUAGE CPP, DeriveFunctor, PatternSynonyms #-}

-- | The tuple of one field.
#if MIN_VERSION_base(4,18,0)
module GHC.Tuple (Solo (.., Solo), getSolo) where
#else
module GHC.Tuple (Solo (..), getSolo) where
#endif

import Data.Semigroup.Internal
import GHC.Base
import GHC.Enum
import GHC.Read (Read)
import GHC.Show

#if MIN_VERSION_base(4,18,0)
pattern Solo :: a -> Solo a
pattern Solo a = MkSolo a

data Solo a = MkSolo a
#else
data Solo a = Solo a
#endif
  deriving (Eq, Ord, Show, Read, Bounded, Functor)

getSolo :: Solo a -> a
getSolo (Solo a) = a

instance Applicative Solo where
  pure = Solo
  Solo f <*> a = fmap f a

instance Monad Solo where
  Solo a >>= next = next a

instance Semigroup a => Semigroup (Solo a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (Solo a) where
  mempty = pure mempty
