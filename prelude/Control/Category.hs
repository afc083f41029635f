{-# LANGUAGE PolyKinds #-}

module Control.Category (Category (..), (<<<), (>>>)) where

import qualified GHC.Base as Function

infixr 9 .
infixr 1 >>>, <<<

class Category cat where
  id :: cat a a
  (.) :: cat b c -> cat a b -> cat a c

instance Category (->) where
  id = Function.id
  (.) = (Function..)

(<<<) :: Category cat => cat b c -> cat a b -> cat a c
(<<<) = (.)

(>>>) :: Category cat => cat a b -> cat b c -> cat a c
f >>> g = g . f
