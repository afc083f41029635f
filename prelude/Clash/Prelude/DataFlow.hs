{-# LANGUAGE CPP, MultiParamTypeClasses #-}
#if !MIN_VERSION_clash_prelude(1,10,0)
-- | Circuits joined by a valid signal that runs forwards and a ready signal that runs backwards.
module Clash.Prelude.DataFlow
  ( DataFlow (..), liftDF, pureDF, mealyDF, mooreDF, fifoDF, idDF, seqDF, firstDF, secondDF, swapDF, parDF, parNDF
  , loopDF, loopDF_nobuf, LockStep (..)
  ) where

import Clash.Explicit.Prelude
import qualified Clash.Sized.Vector.Internal as Vector

-- | From data, valid and the successor's ready, to data, valid and its own ready.
newtype DataFlow dom iEn oEn i o = DF
  { df :: Signal dom i -> Signal dom iEn -> Signal dom oEn -> (Signal dom o, Signal dom oEn, Signal dom iEn) }

liftDF
  :: (Signal dom i -> Signal dom Bool -> Signal dom Bool -> (Signal dom o, Signal dom Bool, Signal dom Bool))
  -> DataFlow dom Bool Bool i o
liftDF = DF

pureDF :: (i -> o) -> DataFlow dom Bool Bool i o
pureDF f = DF (\input valid ready -> (fmap f input, valid, ready))

-- | The machines take a step in each cycle that moves data.
mealyDF
  :: (KnownDomain dom, NFDataX s)
  => Clock dom -> Reset dom -> Enable dom -> (s -> i -> (s, o)) -> s -> DataFlow dom Bool Bool i o
mealyDF clk rst en transition initial = DF $ \input valid ready ->
  (mealy clk rst (andEnable en (valid .&&. ready)) transition initial input, valid, ready)

mooreDF
  :: (KnownDomain dom, NFDataX s)
  => Clock dom -> Reset dom -> Enable dom -> (s -> i -> s) -> (s -> o) -> s -> DataFlow dom Bool Bool i o
mooreDF clk rst en transition output = mealyDF clk rst en (\state input -> (transition state input, output state))

-- | Takes the depth and the first contents.
fifoDF
  :: forall addrSize m n a dom
   . (KnownDomain dom, NFDataX a, KnownNat addrSize, KnownNat n, KnownNat m, (m + n) ~ (2 ^ addrSize))
  => Clock dom -> Reset dom -> Enable dom -> SNat (m + n) -> Vec m a -> DataFlow dom Bool Bool a a
fifoDF clk rst en _ contents = DF $ \input valid ready ->
  let memory = regEn clk rst en (contents ++ repeat @n (deepErrorX "fifoDF")) writes
        (replace . address <$> writeCount <*> input <*> memory)
      readCount, writeCount :: Signal dom (Unsigned (addrSize + 1))
      readCount = regEn clk rst en 0 (ready .&&. hasWord) (readCount + 1)
      writeCount = regEn clk rst en (natToNum @m) writes (writeCount + 1)
      hasWord = readCount ./=. writeCount
      hasRoom = fmap (`complementBit` natToNum @addrSize) readCount ./=. writeCount
      writes = valid .&&. hasRoom
  in ((!!) <$> memory <*> fmap address readCount, hasWord, hasRoom)
  where
    address :: Unsigned (addrSize + 1) -> Unsigned addrSize
    address = resize

-- * Composition

idDF :: DataFlow dom en en a a
idDF = DF (,,)

seqDF :: DataFlow dom aEn bEn a b -> DataFlow dom bEn cEn b c -> DataFlow dom aEn cEn a c
seqDF (DF first) (DF second) = DF $ \a aValid cReady ->
  let (b, bValid, aReady) = first a aValid bReady
      (c, cValid, bReady) = second b bValid cReady
  in (c, cValid, aReady)

parDF
  :: DataFlow dom aEn bEn a b -> DataFlow dom cEn dEn c d -> DataFlow dom (aEn, cEn) (bEn, dEn) (a, c) (b, d)
parDF (DF left) (DF right) = DF $ \input valid ready ->
  let (b, bValid, aReady) = left (fmap fst input) (fmap fst valid) (fmap fst ready)
      (d, dValid, cReady) = right (fmap snd input) (fmap snd valid) (fmap snd ready)
  in (bundle (b, d), bundle (bValid, dValid), bundle (aReady, cReady))

firstDF :: DataFlow dom aEn bEn a b -> DataFlow dom (aEn, cEn) (bEn, cEn) (a, c) (b, c)
firstDF circuit = parDF circuit idDF

secondDF :: DataFlow dom aEn bEn a b -> DataFlow dom (cEn, aEn) (cEn, bEn) (c, a) (c, b)
secondDF = parDF idDF

swapDF :: DataFlow dom (aEn, bEn) (bEn, aEn) (a, b) (b, a)
swapDF = DF (\input valid ready -> (fmap swap input, fmap swap valid, fmap swap ready))

swap :: (a, b) -> (b, a)
swap ~(a, b) = (b, a)

parNDF :: KnownNat n => Vec n (DataFlow dom aEn bEn a b) -> DataFlow dom (Vec n aEn) (Vec n bEn) (Vec n a) (Vec n b)
parNDF circuits = DF $ \input valid ready ->
  let (outputs, valids, readies) = unzip3 (zipWith4 df circuits (unbundle input) (unbundle valid) (unbundle ready))
  in (bundle outputs, bundle valids, bundle readies)

-- | Feeds the second output back through a queue with the given depth and first contents.
loopDF
  :: forall dom d m n addrSize a b
   . (KnownDomain dom, NFDataX d, KnownNat m, KnownNat n, KnownNat addrSize, (m + n) ~ (2 ^ addrSize))
  => Clock dom -> Reset dom -> Enable dom -> SNat (m + n) -> Vec m d
  -> DataFlow dom (Bool, Bool) (Bool, Bool) (a, d) (b, d) -> DataFlow dom Bool Bool a b
loopDF clk rst en depth contents circuit =
  loopDF_nobuf (circuit `seqDF` secondDF (fifoDF @addrSize @m @n clk rst en depth contents))

loopDF_nobuf :: DataFlow dom (Bool, Bool) (Bool, Bool) (a, d) (b, d) -> DataFlow dom Bool Bool a b
loopDF_nobuf (DF circuit) = DF $ \input valid ready ->
  let (outputs, valids, readies) = circuit (looped input outputs) (looped valid valids) (looped ready readies)
  in (fmap fst outputs, fmap fst valids, fmap fst readies)

looped :: Signal dom a -> Signal dom (b, d) -> Signal dom (a, d)
looped outer inner = bundle (outer, fmap snd inner)

-- * Joining and splitting handshakes

class LockStep a b where
  -- | Valid when all inputs are, and ready for each when the others are valid.
  lockStep :: DataFlow dom a Bool b b
  -- | Ready when all successors are, and valid for each when the others are ready.
  stepLock :: DataFlow dom Bool a b b

instance LockStep Bool c where
  lockStep = idDF
  stepLock = idDF

instance (LockStep a x, LockStep b y) => LockStep (a, b) (x, y) where
  lockStep = parDF lockStep lockStep `seqDF` joining meetPair
  stepLock = splitting meetPair `seqDF` parDF stepLock stepLock

instance (LockStep en a, KnownNat n) => LockStep (Vec n en) (Vec n a) where
  lockStep = parNDF (repeat lockStep) `seqDF` joining meetAll
  stepLock = splitting meetAll `seqDF` parNDF (repeat stepLock)

-- | From the offers of many parties: whether all offer, and the answer to each for an offer of the one opposite.
type Meeting many = many -> (Bool, Bool -> many)

meetPair :: Meeting (Bool, Bool)
meetPair ~(a, b) = (a && b, \opposite -> (opposite && b, opposite && a))

meetAll :: KnownNat n => Meeting (Vec n Bool)
meetAll offers = (allOf offers, \opposite -> map (\i -> allOf (replace i opposite offers)) (indices (lengthS offers)))
  where allOf = Vector.reduceOr True (&&)

joining :: Meeting many -> DataFlow dom many Bool a a
joining meet = DF (\input valid ready -> (input, fst . meet <$> valid, snd . meet <$> valid <*> ready))

splitting :: Meeting many -> DataFlow dom Bool many a a
splitting meet = DF (\input valid ready -> (input, snd . meet <$> ready <*> valid, fst . meet <$> ready))
#endif
