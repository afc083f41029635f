-- | A singleton whose value its type does not vouch for.
module Clash.Promoted.Nat.Unsafe (unsafeSNat) where

import Clash.Promoted.Nat.Internal
import Prelude (Integer)

unsafeSNat :: forall k. Integer -> SNat k
unsafeSNat value = withNatValue @k SNat value
