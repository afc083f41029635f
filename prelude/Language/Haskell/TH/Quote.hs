module Language.Haskell.TH.Quote (QuasiQuoter (..), quoteFile, dataToQa, dataToExpQ, dataToPatQ) where

import Language.Haskell.TH.Syntax
import Prelude

data QuasiQuoter = QuasiQuoter
  { quoteExp :: String -> Q Exp
  , quotePat :: String -> Q Pat
  , quoteType :: String -> Q Type
  , quoteDec :: String -> Q [Dec]
  }

-- | A quoter that takes the name of a file, and gives the file's text to another.
quoteFile :: QuasiQuoter -> QuasiQuoter
quoteFile (QuasiQuoter e p t d) = QuasiQuoter (fromFile e) (fromFile p) (fromFile t) (fromFile d)
 where
  fromFile :: (String -> Q a) -> String -> Q a
  fromFile quote path = runIO (readFile path) >>= quote
