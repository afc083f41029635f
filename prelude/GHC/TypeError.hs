{-# LANGUAGE AllowAmbiguousTypes, CPP, UndecidableInstances #-}

module GHC.TypeError
  ( ErrorMessage (..), TypeError, Assert
#if MIN_VERSION_base(4,19,0)
  , Unsatisfiable, unsatisfiable
#endif
  ) where

import GHC.Prim
import GHC.Types

type family Assert (holds :: Bool) (failure :: Constraint) :: Constraint where
  Assert 'True failure = ()
  Assert holds failure = failure

class Unsatisfiable (message :: ErrorMessage)

instance TypeError message => Unsatisfiable message

unsatisfiable :: forall message a. Unsatisfiable message => a
unsatisfiable = primError "unsatisfiable"
