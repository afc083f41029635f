{-# LANGUAGE RankNTypes #-}

-- | Optics that a container can hold.
module Control.Lens.Reified where

import Control.Lens.Type

newtype ReifiedLens s t a b = Lens {runLens :: Lens s t a b}
newtype ReifiedTraversal s t a b = Traversal {runTraversal :: Traversal s t a b}
newtype ReifiedGetter s a = Getter {runGetter :: Getter s a}
type ReifiedLens' s a = ReifiedLens s s a a
type ReifiedTraversal' s a = ReifiedTraversal s s a a
