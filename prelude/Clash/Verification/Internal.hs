{-# LANGUAGE DeriveTraversable, FunctionalDependencies #-}

-- | Temporal properties of signals.
module Clash.Verification.Internal where

import Clash.Signal.Internal (Domain, Signal)
import Data.Text (Text)
import Prelude

-- | Every choice gives the same checking circuit.
data RenderAs = PSL | SVA | AutoRenderAs | YosysFormal deriving (Eq, Show)

data Assertion' a
  = CvPure a
  | CvLit Bool
  | CvNot (Assertion' a)
  | CvAnd (Assertion' a) (Assertion' a)
  | CvOr (Assertion' a) (Assertion' a)
  | CvImplies (Assertion' a) (Assertion' a)
  | CvNext Word (Assertion' a)
  | CvBefore (Assertion' a) (Assertion' a)
  | CvTemporalImplies Word (Assertion' a) (Assertion' a)
  | CvAlways (Assertion' a)
  | CvNever (Assertion' a)
  | CvEventually (Assertion' a)
  deriving (Show, Functor, Foldable, Traversable)

data Property' a = CvAssert (Assertion' a) | CvCover (Assertion' a) | CvAssume (Assertion' a)
  deriving (Show, Functor, Foldable, Traversable)

newtype Assertion (dom :: Domain) = Assertion { assertion :: Assertion' (Maybe Text, Signal dom Bool) }
newtype Property (dom :: Domain) = Property (Property' (Maybe Text, Signal dom Bool))

data AssertionResult = AssertionResult { cvPropName :: String, cvPass :: Bool } deriving Eq

class AssertionValue dom a | a -> dom where
  toAssertionValue :: a -> Assertion dom

instance AssertionValue dom (Signal dom Bool) where toAssertionValue signal = Assertion (CvPure (Nothing, signal))
instance AssertionValue dom (Assertion dom) where toAssertionValue = id
