{-# LANGUAGE DeriveTraversable #-}

-- | Trees whose nodes have any number of children.
module Data.Tree
  (Tree (..), Forest, flatten, levels, foldTree, unfoldTree, unfoldForest, unfoldTreeM, drawTree, drawForest) where

import Control.Monad (ap)
import Data.Data (Data)
import Data.Foldable (toList)
import GHC.Generics (Generic)
import Prelude

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving stock (Eq, Ord, Show, Functor, Foldable, Traversable, Data, Generic)

type Forest a = [Tree a]

instance Applicative Tree where
  pure a = Node a []
  (<*>) = ap

instance Monad Tree where
  Node a children >>= f = case f a of Node b own -> Node b (own ++ map (>>= f) children)

flatten :: Tree a -> [a]
flatten = toList

levels :: Tree a -> [[a]]
levels tree = map (map rootLabel) (takeWhile (not . null) (iterate (concatMap subForest) [tree]))

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node a children) = f a (map (foldTree f) children)

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree step seed = let (a, seeds) = step seed in Node a (unfoldForest step seeds)

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest = map . unfoldTree

unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM step seed = step seed >>= \(a, seeds) -> Node a <$> traverse (unfoldTreeM step) seeds

drawTree :: Tree String -> String
drawTree = unlines . foldTree (\label children -> lines label ++ branches children)
 where
  branches [] = []
  branches [final] = "|" : zipWith (++) ("`- " : repeat "   ") final
  branches (first : others) = "|" : zipWith (++) ("+- " : repeat "|  ") first ++ branches others

drawForest :: [Tree String] -> String
drawForest = unlines . map drawTree
