{-# LANGUAGE AllowAmbiguousTypes, RankNTypes #-}

-- | Arguments that are passed by name, without being written.
module Clash.Hidden (Hidden, expose, fromLabel) where

import GHC.Prim (withImplicit)
import GHC.Types (IP (..), Symbol)

type Hidden (x :: Symbol) a = IP x a

expose :: forall x a r. (Hidden x a => r) -> a -> r
expose body value = withImplicit @x @a @r body value

fromLabel :: forall x a. Hidden x a => a
fromLabel = ip @x
