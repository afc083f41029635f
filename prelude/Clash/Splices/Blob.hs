-- | Memory contents that are computed while compiling.
module Clash.Splices.Blob (memBlobTH, createMemBlob) where

import Clash.Class.BitPack (BitPack (..))
import Clash.Explicit.BlockRam.Internal (MemBlob (..), definedBits)
import Clash.Promoted.Nat.Internal
import Clash.Sized.Vector (Vec, unsafeFromList)
import Data.Bits (shiftL, shiftR, (.|.))
import Data.Foldable (toList)
import GHC.Prim
import GHC.TypeLits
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

-- | Each literal holds this many words, so that a large table is little code to check.
type ChunkSize = 64

blobWithType :: forall a f. (Foldable f, BitPack a) => Maybe Bit -> f a -> Q (Exp, Type)
blobWithType filler values = case traverse (definedBits filler . pack) (toList values) of
  Nothing -> fail "a word has an undefined bit: pass `Just 0` or `Just 1` to say what such bits become"
  Just contents -> pure
    ( VarE 'fromChunks `AppE` ListE (map (LitE . IntegerL) (chunks (map toInteger contents)))
    , sized ''MemBlob (toInteger (length contents)) `AppT` LitT (NumTyLit (toInteger width)) )
  where
    width = natInt @(BitSize a)
    chunks :: [Integer] -> [Integer]
    chunks [] = []
    chunks contents = foldr (\word above -> word .|. shiftL above width) 0 chunk : chunks rest
      where (chunk, rest) = splitAt (natInt @ChunkSize) contents

fromChunks :: forall n m. (KnownNat n, KnownNat m) => [Integer] -> MemBlob n m
fromChunks list = MemBlob (primGenerate word)
  where
    chunks = unsafeFromList list :: Vec (Div n ChunkSize + 1) Integer
    word i = fromInteger (shiftR (primIndex chunks chunk) (position * natInt @m))
      where (chunk, position) = i `quotRem` natInt @ChunkSize
