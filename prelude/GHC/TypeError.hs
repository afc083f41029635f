module GHC.TypeError (ErrorMessage (..), TypeError, Assert) where

import GHC.Types

type family Assert (holds :: Bool) (failure :: Constraint) :: Constraint where
  Assert 'True failure = ()
  Assert holds failure = failure
