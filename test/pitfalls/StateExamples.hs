{-# OPTIONS_GHC -fconstraint-solver-iterations=20 #-}
{-# LANGUAGE MultiParamTypeClasses #-}

module StateExamples where

import Circuit
import Clash.Explicit.BlockRam (blockRam#)
import Clash.Explicit.Prelude
import qualified Data.List as L

instance KnownDomain "FallingLow" where
  type KnownConf "FallingLow" = 'DomainConfiguration "FallingLow" 1000 'Falling 'Asynchronous 'Unknown 'ActiveLow
  knownDomain = SDomainConfiguration SSymbol SNat SFalling SAsynchronous SUnknown SActiveLow

instance KnownDomain "RisingLow" where
  type KnownConf "RisingLow" = 'DomainConfiguration "RisingLow" 1000 'Rising 'Synchronous 'Unknown 'ActiveLow
  knownDomain = SDomainConfiguration SSymbol SNat SRising SSynchronous SUnknown SActiveLow

instance KnownDomain "FallingHigh" where
  type KnownConf "FallingHigh" = 'DomainConfiguration "FallingHigh" 1000 'Falling 'Synchronous 'Defined 'ActiveHigh
  knownDomain = SDomainConfiguration SSymbol SNat SFalling SSynchronous SDefined SActiveHigh

-- | Whether to reset, and whether to enable.
type Control = (Bool, Bool)

controls :: [Control]
controls = [(c `elem` "Rr", c `elem` "Re") | c <- "ee-Reee-ereeRReeeeeeeeee"]

-- A reset wins over a low enable. An asynchronous one shows in its own cycle, and a synchronous one in the next.
counter :: KnownDomain dom => Circuit dom Control (Unsigned 4)
counter = Circuit controls $ \clock control ->
  let count = register clock (unsafeFromHighPolarity (fst <$> control)) (toEnable (snd <$> control)) 3 (count + 1)
   in count

-- >>> fingerprint risingAsynchronous
-- (24,96,200634211)
risingAsynchronous :: Circuit System Control (Unsigned 4)
risingAsynchronous = counter

-- >>> fingerprint fallingAsynchronous
-- (24,84,412454630)
fallingAsynchronous :: Circuit "FallingLow" Control (Unsigned 4)
fallingAsynchronous = counter

-- >>> fingerprint risingSynchronous
-- (24,80,397237304)
risingSynchronous :: Circuit "RisingLow" Control (Unsigned 4)
risingSynchronous = counter

-- >>> fingerprint fallingSynchronous
-- (24,96,328844548)
fallingSynchronous :: Circuit "FallingHigh" Control (Unsigned 4)
fallingSynchronous = counter

-- Synchronised and stretched resets hold for the exact count.
-- >>> fingerprint stretchedResets
-- (25,50,407717743)
stretchedResets :: Circuit System Control (Bool, Bool)
stretchedResets = Circuit ((True, True) : controls) $ \clock control ->
  let reset = unsafeFromHighPolarity (fst <$> control)
   in bundle
        (unsafeToHighPolarity (resetSynchronizer clock reset),
          unsafeToHighPolarity (holdReset clock enableGen d3 reset))

data Entry = Entry {valid :: Bool, payload :: Signed 4, spare :: ()}
  deriving (Generic, BitPack, NFDataX)

-- | An address to read, and a write.
type Access = (Unsigned 2, Maybe (Unsigned 2, Entry))

accesses :: [Access]
accesses =
  [ (0, Nothing), (1, write 1 5), (1, write 1 (-6)), (1, Nothing), (2, write 0 7), (0, write 2 1), (2, Nothing)
  , (0, Nothing), (0, Nothing)
  ]
 where
  write address value = Just (address, Entry True value ())

blank :: Vec 3 Entry
blank = map (\value -> Entry False value ()) (1 :> 2 :> 3 :> Nil)

-- A read takes a cycle, starts undefined and gives the old word. `readNew` gives the new one.
-- >>> fingerprint memories
-- (9,110,681638027)
memories :: Circuit System Access (Entry, Entry, Entry)
memories = Circuit accesses $ \clock access ->
  let (address, write) = unbundle access
      ram = blockRam clock enableGen blank
   in bundle
        ( ram address write
        , readNew clock (unsafeFromHighPolarity (pure False)) enableGen ram address write
        , asyncRam clock clock enableGen d3 address write
        )

-- A memory of words without bits is no hardware, and feedback through a memory is no loop.
-- >>> fingerprint memoryFeedback
-- (25,50,290542086)
memoryFeedback :: Circuit System Bool (Unsigned 2, ())
memoryFeedback = Circuit (True : fmap (const False) controls) $ \clock start ->
  let address = mux start 0 next
      next = blockRam clock enableGen (2 :> 0 :> 3 :> 1 :> Nil) address (pure Nothing)
   in bundle (address, blockRam clock enableGen (replicate d4 ()) address (Just . flip (,) () <$> address))

-- A read beyond the end stops no simulator.
-- >>> fingerprint readBeyondEnd
-- (6,30,760976831)
readBeyondEnd :: Circuit System (Unsigned 2) Entry
readBeyondEnd = Circuit [0, 3, 2, 3, 1, 1] $ \clock address ->
  mux (delay clock enableGen True ((== 3) <$> address)) (pure (head blank)) $
    blockRam clock enableGen blank address (pure Nothing)

-- Each port of a dual-port memory obeys its own operation when both clocks tick together.
-- >>> fingerprint dualPort
-- (7,48,164649107)
dualPort :: Circuit System (Maybe (Index 4, Maybe (Unsigned 4)), Maybe (Index 4, Maybe (Unsigned 4))) (BitVector 8)
dualPort = Circuit script $ \clock ports ->
  pack <$> bundle (trueDualPortBlockRam clock clock (operation . fst <$> ports) (operation . snd <$> ports))
 where
  operation :: Maybe (Index 4, Maybe (Unsigned 4)) -> RamOp 4 (Unsigned 4)
  operation = maybe RamNoOp (\(address, word) -> maybe (RamRead address) (RamWrite address) word)
  script =
    [ (Just (0, Just 5), Just (1, Just 6)), (Nothing, Nothing), (Just (1, Nothing), Just (0, Nothing))
    , (Nothing, Just (2, Just 7)), (Just (2, Nothing), Nothing), (Nothing, Nothing), (Nothing, Nothing)
    ]

-- Two writes to one word at once leave it undefined, and spoil no other word. These two values are not recorded:
-- Clash 1.6.4's simulation lets one port win.
-- >>> fmap snd (L.drop 4 (table collidingWrites))
-- ["........","....0110","....0110"]
-- >>> fingerprint collidingWrites
-- (7,32,799728684)
collidingWrites :: Circuit System ((Index 4, Maybe (Unsigned 4)), (Index 4, Maybe (Unsigned 4))) (Unsigned 4, Unsigned 4)
collidingWrites = Circuit script $ \clock ports ->
  bundle (trueDualPortBlockRam clock clock (operation . fst <$> ports) (operation . snd <$> ports))
 where
  operation :: (Index 4, Maybe (Unsigned 4)) -> RamOp 4 (Unsigned 4)
  operation (address, word) = maybe (RamRead address) (RamWrite address) word
  look = ((0, Nothing), (1, Nothing))
  script = [((0, Just 5), (1, Just 6)), look, look, ((0, Just 1), (0, Just 2)), look, look, look]

-- A write that may or may not happen leaves its word undefined, and no other.
-- >>> fingerprint undefinedEnable
-- (8,20,600043810)
undefinedEnable :: Circuit System (Unsigned 2, Bool) (Unsigned 4)
undefinedEnable = Circuit [(at, c == 'x') | (at, c) <- L.zip (L.cycle [1, 2]) "--x-----"] $ \clock access ->
  let (address, isUnsure) = unbundle access
      enable = mux isUnsure (pure (errorX "enable")) (pure False)
   in blockRam# clock enableGen (4 :> 5 :> 6 :> 7 :> Nil) (fromEnum <$> address) enable (fromEnum <$> address) 9
