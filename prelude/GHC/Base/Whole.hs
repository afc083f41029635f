-- | What a design gets when it imports "GHC.Base".
module GHC.Base.Whole (module Exported) where

import Data.Semigroup.Internal as Exported (Monoid (..), NonEmpty (..), Semigroup (..))
import GHC.Base as Exported
import GHC.Exts as Exported (augment, build)
import GHC.Magic as Exported
import GHC.Types.Whole as Exported
import GHC.Unboxed as Exported
