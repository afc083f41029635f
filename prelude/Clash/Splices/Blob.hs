-- | Memory contents that are computed while compiling.
module Clash.Splices.Blob (memBlobTH, createMemBlob) where

import Clash.Class.BitPack (BitPack (..))
import Clash.Explicit.BlockRam.Internal (MemBlob (..), definedBits)
import Clash.Promoted.Nat.Internal
import Clash.Sized.Internal.Number (constant, valueOf)
import Clash.Splices.Table
import Data.Foldable (toList)
import GHC.Prim
import GHC.Types (Bit)
import Language.Haskell.TH.Syntax
import Prelude

-- | Takes what an undefined bit becomes. Without that, such a bit is an error.
memBlobTH :: forall a f. (Foldable f, BitPack a) => Maybe Bit -> f a -> Q Exp
memBlobTH filler values = uncurry SigE <$> blobWithType filler values

-- | Declares the blob under the given name.
createMemBlob :: forall a f. (Foldable f, BitPack a) => String -> Maybe Bit -> f a -> Q [Dec]
createMemBlob name filler values = do
  (blob, blobType) <- blobWithType filler values
  pure [SigD (mkName name) blobType, ValD (VarP (mkName name)) (NormalB blob) []]

blobWithType :: forall a f. (Foldable f, BitPack a) => Maybe Bit -> f a -> Q (Exp, Type)
blobWithType filler values = case traverse (definedBits filler . pack) (toList values) of
  Nothing -> fail "a word has an undefined bit: pass `Just 0` or `Just 1` to say what such bits become"
  Just contents -> pure
    ( ConE 'MemBlob `AppE` tableExp (VarE 'constant) (map valueOf contents)
    , sized ''MemBlob (toInteger (length contents)) `AppT` LitT (NumTyLit (primNatValue @(BitSize a))) )
