-- | Templates that instantiate a vendor's cell, for all languages from one description. Every text in a description
-- is itself a template, and the black box's result is a flat vector of bits.
module Clash.Vendor.Cell
  ( Cell (..), Setting (..), Port (..), clockOutputs, generatorName, inVerilog, inVhdl
  , resetWire, enableWire, vendorOnly
  ) where

import Clash.Annotations.Primitive
import Clash.Class.BitPack (boolToBit)
import Clash.Promoted.Symbol (ssymbolToString)
import Clash.Signal.Internal
import Clash.Sized.BitVector (Bit)
import Data.List (intercalate)
import Prelude

data Cell = Cell { blackBox :: String, cellName :: String, settings :: [(String, Setting)], ports :: [Port] }

data Setting = Quoted String | TextArgument Int | Whole Int | ZeroBit

data Port
  = Input String Int -- ^ from the argument at this position
  | Tied String Char
  | Output String String -- ^ to the result's bit at this position
  | Bus Port -- ^ declared as a vector of one bit
  | When String Port -- ^ present if the template's condition holds

inVerilog, inVhdl :: Cell -> Primitive
inVerilog cell = primitive [Verilog, SystemVerilog] cell $
  cellName cell ++ given (" #(" ++ intercalate ", " (map setting (settings cell)) ++ ")") (settings cell)
    ++ " ~GENSYM[cell][0] (\n  " ++ listed ",\n  " connection (ports cell) ++ "\n);"
  where
    setting (name, value) = "." ++ name ++ "(" ++ spelled "1'b0" value ++ ")"
    connection _ port = "." ++ portName port ++ "(" ++ case port of
      Output _ position -> "~RESULT[" ++ position ++ "])"
      Tied _ level -> "1'b" ++ [level, ')']
      _ -> source port ++ ")"
inVhdl cell = primitive [VHDL] cell $ unlines
  [ "~GENSYM[vendor][1] : block"
  , "  component " ++ cellName cell
      ++ given ("\n    generic (" ++ intercalate "; " (map generic (settings cell)) ++ ");") (settings cell)
  , "    port (" ++ listed "; " declaration (ports cell) ++ ");"
  , "  end component;"
  , "begin"
  , "  ~GENSYM[cell][0] : " ++ cellName cell
      ++ given ("\n    generic map (" ++ intercalate ", " (map setting (settings cell)) ++ ")") (settings cell)
  , "    port map (" ++ listed ", " connection (ports cell) ++ ");"
  , "end block;" ]
  where
    generic (name, value) = name ++ case value of { ZeroBit -> " : bit"; Whole _ -> " : natural"; _ -> " : string" }
    setting (name, value) = name ++ " => " ++ spelled "'0'" value
    declaration isBus port = portName port ++ (case port of { Output _ _ -> " : out "; _ -> " : in " })
      ++ if isBus then "std_logic_vector(0 downto 0)" else "std_logic"
    connection isBus port = portName port ++ given "(0)" [() | isBus] ++ " => " ++ case port of
      Output _ position -> "~RESULT(" ++ position ++ ")"
      Tied _ level -> show level
      _ -> source port

primitive :: [HDL] -> Cell -> String -> Primitive
primitive languages cell template = InlinePrimitive languages $
  "[{\"BlackBox\": {\"name\": " ++ show (blackBox cell) ++ ", \"kind\": \"Declaration\", \"template\": "
    ++ show template ++ "}}]"

given :: String -> [a] -> String
given text items = if null items then "" else text

spelled :: String -> Setting -> String
spelled _ (Quoted text) = "\"" ++ text ++ "\""
spelled _ (TextArgument position) = "~LIT[" ++ show position ++ "]"
spelled _ (Whole number) = show number
spelled zero ZeroBit = zero

portName, source :: Port -> String
portName (Input name _) = name
portName (Tied name _) = name
portName (Output name _) = name
portName (Bus port) = portName port
portName (When _ port) = portName port
source port = concat ["~VAR[" ++ name ++ "][" ++ show position ++ "]" | Input name position <- [port]]

-- | The function is told whether the port is a bus. The first port is always present.
listed :: String -> (Bool -> Port -> String) -> [Port] -> String
listed separator render = concat . zipWith entry ("" : repeat separator)
  where
    entry before (When condition port) = "~IF " ++ condition ++ " ~THEN" ++ entry before port ++ "~ELSE~FI"
    entry before (Bus port) = before ++ render True port
    entry before port = before ++ render False port

-- | Vendors' resets are active high.
resetWire :: KnownDomain dom => Reset dom -> Signal dom Bit
resetWire rst = fmap boolToBit (unsafeToHighPolarity rst)

enableWire :: Enable dom -> Signal dom Bit
enableWire en = fmap boolToBit (fromEnable en)

-- | The body of a black box whose caller has its own model for simulation.
vendorOnly :: a
vendorOnly = error "a vendor's cell exists only in HDL"

-- | As many of these ports as the result has clocks above its last bit.
clockOutputs :: [String] -> [Port]
clockOutputs names =
  [ When ("~CMPLE[" ++ show (n + 1) ++ "][~SIZE[~TYPO]]") (Output name ("~SIZE[~TYPO] - " ++ show n))
  | (n, name) <- zip [1 :: Int ..] names ]

-- | The name of a generator's module: its kind, its input domain and its output domains.
generatorName :: String -> Clock dom -> [String] -> String
generatorName kind clk outputs = intercalate "_" (kind : ssymbolToString (clockTag clk) : outputs)
