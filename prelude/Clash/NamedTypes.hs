{-# LANGUAGE PolyKinds #-}

-- | Names for ports, written in a type.
module Clash.NamedTypes ((:::)) where

type (name :: k) ::: a = a
