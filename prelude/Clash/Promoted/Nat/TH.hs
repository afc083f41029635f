-- | Declaring more singletons like @d1024@.
module Clash.Promoted.Nat.TH (decLiteralD, decLiteralsD) where

import Clash.Promoted.Nat.Internal (SNat (..), sized)
import Language.Haskell.TH.Syntax
import Prelude

decLiteralD :: Integer -> Q [Dec]
decLiteralD n = pure [SigD name (sized ''SNat n), ValD (VarP name) (NormalB (ConE 'SNat)) []]
  where name = mkName ('d' : show n)

-- | From the first number to the second.
decLiteralsD :: Integer -> Integer -> Q [Dec]
decLiteralsD first final = concat <$> traverse decLiteralD [first .. final]
