{-# LANGUAGE DerivingVia #-}

-- | Sizes in memory. To read or write memory is for a host: "GHC.IO" says what becomes of that.
module Foreign.Storable (Storable (..)) where

import Foreign.Ptr
import GHC.IO
import GHC.Types
import Prelude

class Storable a where
  sizeOf, alignment :: a -> Int
  peek :: Ptr a -> IO a
  poke :: Ptr a -> a -> IO ()
  peekElemOff :: Ptr a -> Int -> IO a
  pokeElemOff :: Ptr a -> Int -> a -> IO ()
  peekByteOff :: Ptr b -> Int -> IO a
  pokeByteOff :: Ptr b -> Int -> a -> IO ()
  peek = unavailable "peek"
  poke = unavailable "poke"
  peekElemOff = unavailable "peekElemOff"
  pokeElemOff = unavailable "pokeElemOff"
  peekByteOff = unavailable "peekByteOff"
  pokeByteOff = unavailable "pokeByteOff"
  {-# MINIMAL sizeOf, alignment #-}

newtype Bytes (size :: Nat) a = Bytes a

instance KnownNat size => Storable (Bytes size a) where
  sizeOf _ = fromInteger (knownNatValue @size)
  alignment = sizeOf

deriving via Bytes 4 Bool instance Storable Bool
deriving via Bytes 4 Char instance Storable Char
deriving via Bytes 8 Int instance Storable Int
deriving via Bytes 1 Int8 instance Storable Int8
deriving via Bytes 2 Int16 instance Storable Int16
deriving via Bytes 4 Int32 instance Storable Int32
deriving via Bytes 8 Int64 instance Storable Int64
deriving via Bytes 8 Word instance Storable Word
deriving via Bytes 1 Word8 instance Storable Word8
deriving via Bytes 2 Word16 instance Storable Word16
deriving via Bytes 4 Word32 instance Storable Word32
deriving via Bytes 8 Word64 instance Storable Word64
deriving via Bytes 4 Float instance Storable Float
deriving via Bytes 8 Double instance Storable Double
