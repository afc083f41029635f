{-# LANGUAGE GADTs #-}

-- | Test benches in an imperative style, for Verilog and SystemVerilog. An action becomes a circuit: variables are
-- registers, a file is a table that is read while compiling, and what a cycle displays is one wide word.
module Clash.Explicit.SimIO
  ( SimIO, mealyIO, display, finish, Reg, reg, readReg, writeReg
  , File, openFile, closeFile, getChar, getLine, putChar, isEOF, flush, seek, rewind, tell
  ) where

import Clash.Annotations.Primitive
import Clash.Explicit.Prelude
import Clash.Signal.Internal.Settings (onRisingEdge)
import qualified Clash.Sized.Vector as Vector
import Control.Monad (ap, liftM)
import Debug.Trace (trace)
import GHC.Prim
import qualified Prelude as List

-- | The last 256 characters that a cycle displays.
type Display = BitVector 2048

data Slot = forall a. Slot a

data World = World
  { slots :: Int -> Slot
  , slotCount :: Int
  , shown :: Display
  , shownText :: String
  , finished :: Bool
  , exitCode :: Int
  }

newtype SimIO a = SimIO { runSimIO :: World -> (a, World) }

instance Functor SimIO where fmap = liftM
instance Applicative SimIO where { pure a = SimIO ((,) a); (<*>) = ap }

instance Monad SimIO where
  SimIO first >>= next = SimIO (\world -> let (a, later) = first world in runSimIO (next a) later)

-- | Runs the first action in each cycle, on the result of the second, which runs once.
mealyIO
  :: forall dom s i o. KnownDomain dom => Clock dom -> (s -> i -> SimIO o) -> SimIO s -> Signal dom i -> Signal dom o
mealyIO clk step start input
  | primIsSimulation = fmap report steps
  | otherwise =
      effects# clk (onRisingEdge @dom) (shown <$> after) (finished <$> after) (exitCode <$> after) (fst <$> steps)
  where
    (handles, first) = runSimIO start (World (\_ -> errorX "no such variable") 0 0 "" False 0)
    steps = (\i -> runSimIO (step handles i)) <$> input <*> before
    after = fmap snd steps
    before = resume <$> held True (pure False) <*> List.foldr withSlot (pure (slots first)) [0 .. slotCount first - 1]

    resume :: Bool -> (Int -> Slot) -> World
    resume isFirst values
      | isFirst = first { slots = values }
      | otherwise = first { slots = values, shown = 0, shownText = "" }

    withSlot :: Int -> Signal dom (Int -> Slot) -> Signal dom (Int -> Slot)
    withSlot position others = case slots first position of
      Slot (initial :: a) -> setSlot position <$> held initial (valueIn (Reg position :: Reg a) <$> after) <*> others

    held :: a -> Signal dom a -> Signal dom a
    held initial = primRegister clk (onRisingEdge @dom) False True (pure False) (pure True) initial initial

    report :: (o, World) -> o
    report (output, world) = List.foldr trace result (lines (shownText world))
      where result = if finished world then error ("the simulation finished with " <> show (exitCode world)) else output

-- | Takes the active edge, the text, whether to finish and with what code, and a signal to pass through.
effects# :: Clock dom -> Bool -> Signal dom Display -> Signal dom Bool -> Signal dom Int -> Signal dom o -> Signal dom o
effects# _ _ _ _ _ output = output
{-# NOINLINE effects# #-}
{-# ANN effects# (InlineYamlPrimitive [Verilog, SystemVerilog] (unlines
  [ "BlackBox:"
  , "  name: Clash.Explicit.SimIO.effects#"
  , "  kind: Declaration"
  , "  template: |-"
  , "    // pragma translate_off"
  , "    always @(~IF ~ARG[1] ~THENpos~ELSEneg~FIedge ~VAR[clk][0]) begin"
  , "      if (|~VAR[text][2]) $write(\"%0s\", ~VAR[text][2]);"
  , "      if (~ARG[3] && ~VAR[code][4] != 0) $display(\"finished with code %0d\", ~VAR[code][4]);"
  , "      if (~ARG[3]) $finish;"
  , "    end"
  , "    // pragma translate_on~IF ~SIZE[~TYPO] ~THEN"
  , "    assign ~RESULT = ~ARG[5];~ELSE~FI" ])) #-}

-- | Has no effect after 'finish'.
effect :: (World -> World) -> SimIO ()
effect change = SimIO (\world -> ((), if finished world then world else change world))

display :: String -> SimIO ()
display text = effect (\world -> world
  { shown = shiftL (shown world) (8 * List.length line) .|. List.foldl push 0 line
  , shownText = shownText world <> line })
  where
    line = text <> "\n"
    push word c = shiftL word 8 .|. resize (fromIntegral (fromEnum c) :: BitVector 8)

finish :: Integer -> SimIO a
finish code =
  errorX "the simulation has finished" <$ effect (\world -> world { finished = True, exitCode = fromInteger code })

-- * Variables

newtype Reg a = Reg Int

setSlot :: Int -> a -> (Int -> Slot) -> Int -> Slot
setSlot position value others wanted = if wanted == position then Slot value else others wanted

valueIn :: Reg a -> World -> a
valueIn (Reg position) world = case slots world position of Slot value -> unsafeCoerce value

reg :: a -> SimIO (Reg a)
reg initial = SimIO $ \world ->
  (Reg (slotCount world)
  , world { slots = setSlot (slotCount world) initial (slots world), slotCount = slotCount world + 1 })

readReg :: Reg a -> SimIO a
readReg variable = SimIO (\world -> (valueIn variable world, world))

writeReg :: Reg a -> a -> SimIO ()
writeReg (Reg position) value = SimIO (\world -> ((), world { slots = setSlot position value (slots world) }))

-- * Files

data File = File { size :: Int, characterAt :: Int -> Char, cursor :: Reg Int }

-- | Only the mode @"r"@ is supported.
openFile :: FilePath -> String -> SimIO File
openFile path mode
  | mode `notElem` ["r", "rb"] = primCompileError ("SimIO can only read files, and cannot open one with " <> show mode)
  | otherwise = case someNatVal (toInteger (List.length text)) of
      Just (SomeNat count) -> File (List.length text) (table (snatProxy count)) <$> reg 0
      Nothing -> error "a length is never negative"
  where
    text = primReadFile path
    table :: forall n. SNat n -> Int -> Char
    table SNat = asyncRom (Vector.unsafeFromList @n text)

-- | Reading leaves nothing to write out.
closeFile, flush :: File -> SimIO ()
closeFile _ = pure ()
flush _ = pure ()

putChar :: Char -> File -> SimIO ()
putChar _ _ = primCompileError "SimIO can only read files: use `display`"

isEOF :: File -> SimIO Bool
isEOF file = fmap (>= size file) (readReg (cursor file))

getChar :: File -> SimIO Char
getChar file = do
  position <- readReg (cursor file)
  writeReg (cursor file) (position + 1)
  pure (characterAt file position)

-- | Overwrites the start of the buffer with the next line, without its line break. Gives 0, or -1 at the end.
getLine :: forall n. KnownNat n => File -> Reg (Vec n (Unsigned 8)) -> SimIO Int
getLine file buffer = do
  start <- readReg (cursor file)
  old <- readReg buffer
  let copy (isOpen, position) previous
        | not isOpen || position >= size file = ((False, position), previous)
        | characterAt file position == '\n' = ((False, position + 1), previous)
        | otherwise = ((True, position + 1), fromIntegral (fromEnum (characterAt file position)))
      ((_, end), new) = mapAccumL copy (True, start) old
  writeReg buffer new
  writeReg (cursor file) end
  pure (if start < size file then 0 else -1)

-- | From the start for 0, from the present position for 1, and from the end for 2.
seek :: File -> Integer -> Int -> SimIO Int
seek file offset origin = do
  position <- readReg (cursor file)
  0 <$ writeReg (cursor file) (fromInteger offset + case origin of { 0 -> 0; 1 -> position; _ -> size file })

rewind :: File -> SimIO Int
rewind file = seek file 0 0

tell :: File -> SimIO Integer
tell file = toInteger <$> readReg (cursor file)
