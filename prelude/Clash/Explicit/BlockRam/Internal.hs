{-# LANGUAGE AllowAmbiguousTypes, GADTs #-}

-- | What the memories share: their ports, and contents from files and blobs.
module Clash.Explicit.BlockRam.Internal where

import Clash.Class.BitPack (BitPack (..))
import Clash.HaskellPrelude
import Clash.Promoted.Nat.Internal
import Clash.Signal.Internal (Signal)
import Clash.Sized.BitVector (Bit, BitVector)
import Clash.Sized.Vector (Vec, bv2v, toList, unsafeFromList)
import Clash.XException (errorX, fromJustX)
import Data.Maybe (isJust)
import GHC.Prim
import GHC.TypeLits hiding (SNat)
import qualified Prelude as List

-- | Splits the ports of a memory into the read address, write enable, write address and word that a primitive takes.
withPorts
  :: Enum addr
  => (Signal rdom Int -> Signal wdom Bool -> Signal wdom Int -> Signal wdom a -> result)
  -> Signal rdom addr -> Signal wdom (Maybe (addr, a)) -> result
withPorts memory address write =
  memory (fmap fromEnum address) (fmap isJust write) (fmap (fromEnum . fst) request) (fmap snd request)
  where request = fmap fromJustX write

-- | One word in binary on each line. Words beyond the end of the file are undefined.
fileContents :: forall n m. SNat n -> FilePath -> Vec n (BitVector m)
fileContents SNat path = unsafeFromList (fileWords path)

initMem :: KnownNat n => FilePath -> IO [BitVector n]
initMem = pure . fileWords

fileWords :: forall m. FilePath -> [BitVector m]
fileWords path = List.map word (words (primReadFile path))
  where
    word :: String -> BitVector m
    word text = primConvert (List.foldl (\value digit -> primAdd (primAdd value value) (bitValue digit)) 0 text)
    bitValue :: Char -> Integer
    bitValue '0' = 0
    bitValue '1' = 1
    bitValue other = primCompileError (path List.++ " holds " List.++ show other List.++ ", which is no binary digit")

-- | The text of a memory file. Takes what to write for an undefined bit.
memFile :: forall a f. (BitPack a, Foldable f) => Maybe Bit -> f a -> String
memFile filler = List.concatMap (maybe refusal line . definedBits filler . pack)
  where
    line bits = List.concatMap show (toList (bv2v bits)) List.++ "\n"
    refusal = error "memFile: a bit is undefined, and no value is given for it"

-- | Replaces each undefined bit, if there is something to replace it with.
definedBits :: forall n. Maybe Bit -> BitVector n -> Maybe (BitVector n)
definedBits filler bits
  | not (primIsUndefined bits) = Just bits
  | otherwise = fmap (\value -> if value == 1 then primOr bits unknown else primAnd bits (primNot unknown)) filler
  where unknown = primUndefinedBits bits

-- | Contents of @n@ words of @m@ bits.
data MemBlob (n :: Nat) (m :: Nat) = (KnownNat n, KnownNat m) => MemBlob (Vec n (BitVector m))

-- | As the splice that gives it.
instance Show (MemBlob n m) where
  showsPrec _ blob@(MemBlob _) = showString "$(memBlobTH @(BitVector " . shows (natInt @m) . showString ") Nothing "
    . shows (unpackMemBlob blob) . showChar ')'

unpackMemBlob :: MemBlob n m -> [BitVector m]
unpackMemBlob (MemBlob contents) = toList contents

undefinedContents :: forall n a. Vec n a
undefinedContents = primGenerate (\_ -> errorX "a word that was never written")
