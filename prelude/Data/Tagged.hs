{-# LANGUAGE DeriveTraversable, GeneralizedNewtypeDeriving, PolyKinds #-}

module Data.Tagged (Tagged (..), retag, untag, tagSelf, untagSelf, asTaggedTypeOf, witness, proxy, unproxy, tagWith) where

import Data.Bits
import Data.Proxy
import GHC.Generics (Generic)
import GHC.Show (showsUnaryWith)
import Prelude

newtype Tagged s b = Tagged {unTagged :: b}
  deriving stock (Functor, Foldable, Traversable, Generic)
  deriving newtype (Eq, Ord, Bounded, Enum, Num, Real, Integral, Bits, FiniteBits, Semigroup, Monoid)

instance Show b => Show (Tagged s b) where
  showsPrec precedence = showsUnaryWith showsPrec "Tagged" precedence . unTagged

instance Applicative (Tagged s) where
  pure = Tagged
  Tagged f <*> Tagged a = Tagged (f a)

retag :: Tagged s b -> Tagged t b
retag = Tagged . unTagged

untag :: Tagged s b -> b
untag = unTagged

tagSelf :: a -> Tagged a a
tagSelf = Tagged

proxy :: Tagged s a -> proxy s -> a
proxy = const . unTagged

tagWith :: proxy s -> a -> Tagged s a
tagWith _ = Tagged

untagSelf :: Tagged a a -> a
untagSelf = unTagged

asTaggedTypeOf :: s -> tagged s b -> s
asTaggedTypeOf = const

witness :: Tagged a b -> a -> b
witness = const . unTagged

unproxy :: (Proxy s -> a) -> Tagged s a
unproxy f = Tagged (f Proxy)
