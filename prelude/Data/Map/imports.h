-- What the bodies of maps and sets are written with.
import qualified Data.Foldable as Foldable
import qualified Data.List as List
import qualified Data.Map.Internal as Keyed
import qualified Data.Map.Tree as Tree
import Data.Maybe (fromMaybe, isJust)
import Prelude hiding (drop, filter, foldl, foldl', foldr, lookup, map, null, splitAt, take)
import qualified Prelude
