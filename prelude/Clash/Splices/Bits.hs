{-# LANGUAGE CPP #-}

-- | Literals and patterns for bit vectors. Underscores are ignored, and a dot stands for undefined bits.
module Clash.Splices.Bits
  ( bLit, bitPattern
#if MIN_VERSION_clash_prelude(1,8,0)
  , hLit, oLit
#endif
  ) where

import Clash.Promoted.Nat.Internal (sized)
import Clash.Sized.Internal.Instances ()
import Clash.Sized.Internal.Number (maskedExp)
import Data.Bits
import Data.Char (digitToInt, isHexDigit, isLower)
import Data.List (nub)
import GHC.Prim
import GHC.Types (Bit, BitVector, Vec)
import Language.Haskell.TH.Syntax
import Prelude

bLit :: String -> Q Exp
bLit = literal 1

#if MIN_VERSION_clash_prelude(1,8,0)
oLit, hLit :: String -> Q Exp
oLit = literal 3
hLit = literal 4
#endif

-- | Takes the bits of one digit.
literal :: Int -> String -> Q Exp
literal width text = case filter (not . isValid) digits of
  [] -> pure (maskedExp (toInteger (width * length digits)) (number mask) (number value))
  wrong : _ -> fail (show wrong ++ " is no digit of base " ++ show base ++ ", in the literal " ++ show text)
  where
    base = bit width :: Int
    digits = filter (/= '_') text
    isValid c = c == '.' || isHexDigit c && digitToInt c < base
    number digit = inBase base (map digit digits)
    mask c = if c == '.' then base - 1 else 0
    value c = if c == '.' then 0 else digitToInt c

inBase :: Int -> [Int] -> Integer
inBase base = foldl (\total digit -> toInteger base * total + toInteger digit) 0

-- | A dot matches any bit. So does a small letter, whose bits are bound to that letter repeated once for each.
bitPattern :: String -> Q Pat
bitPattern text = case filter (\c -> not (isLower c || c `elem` "01.")) symbols of
  wrong : _ -> fail (show wrong ++ " cannot stand in the bit pattern " ++ show text)
  [] -> do
    subject <- newName "bits"
    let test = foldl AppE (VarE 'hasBits) [ones (`elem` "01"), ones (== '1'), VarE subject]
        field letter = SigE (foldl AppE (VarE 'bitsAt) [ListE (map integer (positions letter)), VarE subject])
          (sized ''BitVector (toInteger (length (positions letter))))
        nested pair end = foldr (\first rest -> pair [first, rest]) end
    pure $ ViewP
      (LamE [VarP subject] (TupE [Just test, Just (nested (TupE . map Just) (TupE []) (map field letters))]))
      (TupP [RecP 'True [], nested TupP WildP [VarP (mkName (filter (== letter) symbols)) | letter <- letters]])
  where
    symbols = filter (/= '_') text
    letters = nub (filter isLower symbols)
    positions letter =
      [position | (c, position) <- zip symbols (iterate pred (toInteger (length symbols) - 1)), c == letter]
    ones wanted = integer (inBase 2 (map (fromEnum . wanted) symbols))
    integer = LitE . IntegerL

hasBits :: (Bits a, Num a) => Integer -> Integer -> a -> Bool
hasBits mask value a = a .&. fromInteger mask == fromInteger value

bitsAt :: forall n a. Bits a => [Int] -> a -> BitVector n
bitsAt positions a = primConcatAll (primGenerate (\i -> if testBit a (positions !! i) then 1 else 0) :: Vec n Bit)
