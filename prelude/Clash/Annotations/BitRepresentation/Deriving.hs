-- | Deriving bit layouts, and the 'BitPack' instance that agrees with one.
module Clash.Annotations.BitRepresentation.Deriving
  ( deriveAnnotation, deriveDefaultAnnotation, deriveBlueSpecAnnotation, derivePackedAnnotation
  , derivePackedMaybeAnnotation, deriveBitPack
  , Derivator, DataReprAnnExp, ConstructorType (..), FieldsType (..)
  , simpleDerivator, defaultDerivator, blueSpecDerivator, packedDerivator, packedMaybeDerivator, dontApplyInHDL
  ) where

import Clash.Annotations.BitRepresentation
import Clash.Annotations.BitRepresentation.Layouts
import Clash.Class.BitPack (BitPack (..))
import Clash.Promoted.Nat.Internal (natInt)
import Clash.Splices.Types
import Clash.XException (errorX)
import Control.Monad (filterM)
import Data.Bits
import GHC.Prim
import GHC.TypeLits (KnownNat)
import GHC.Types (Bit, BitVector, Vec)
import Language.Haskell.TH.Lib (conP, thisModule)
import Language.Haskell.TH.Ppr (pprint)
import Language.Haskell.TH.Syntax
import Prelude

type DataReprAnnExp = Exp
type Derivator = Type -> Q DataReprAnnExp

-- * Layouts

deriveAnnotation :: Derivator -> Q Type -> Q [Dec]
deriveAnnotation derivator whole = pure . PragmaD . AnnP ModuleAnnotation <$> (whole >>= derivator)

deriveDefaultAnnotation, deriveBlueSpecAnnotation, derivePackedAnnotation :: Q Type -> Q [Dec]
deriveDefaultAnnotation = deriveAnnotation defaultDerivator
deriveBlueSpecAnnotation = deriveAnnotation blueSpecDerivator
derivePackedAnnotation = deriveAnnotation packedDerivator

derivePackedMaybeAnnotation :: DataReprAnn -> Q [Dec]
derivePackedMaybeAnnotation inner@(DataReprAnn contents _ _) =
  deriveAnnotation (packedMaybeDerivator inner) (pure (ConT ''Maybe `AppT` contents))

simpleDerivator :: ConstructorType -> FieldsType -> Derivator
simpleDerivator tags placement whole = do
  choices <- sequenceA [lift tags, lift placement]
  fromShapes (foldl AppE (VarE 'simpleLayout) choices) whole

defaultDerivator, blueSpecDerivator, packedDerivator :: Derivator
defaultDerivator = simpleDerivator Binary OverlapL
blueSpecDerivator = simpleDerivator Binary OverlapR
packedDerivator = fromShapes (VarE 'packedLayout)

-- | The widths of the fields are types, so the layout is computed by the code that this makes.
fromShapes :: Exp -> Derivator
fromShapes layout written = do
  whole <- expandSynonyms written
  shapes <- constructorsOf whole >>= traverse shape
  (\described -> layout `AppE` described `AppE` ListE shapes) <$> lift whole
  where
    shape (Constructor name fields) = (\lifted -> TupE [Just lifted, Just (ListE (map width fields))]) <$> lift name
    width field = AppTypeE (VarE 'natInt) (ConT ''BitSize `AppT` field)

-- | 'Nothing' takes a pattern of bits that the layout of the contents leaves unused.
packedMaybeDerivator :: DataReprAnn -> Derivator
packedMaybeDerivator inner@(DataReprAnn contents width _) whole = case unusedPattern inner of
  Just (mask, value) ->
    lift (DataReprAnn whole width [ConstrRepr 'Nothing mask value [], ConstrRepr 'Just 0 0 [bit width - 1]])
  Nothing -> fail ("the layout of `" ++ pprint contents ++ "` leaves no pattern of bits for `Nothing`")

-- | The function is applied in hardware too, where one that only renames bits costs nothing.
dontApplyInHDL :: (a -> b) -> a -> b
dontApplyInHDL f = f

-- * Packing

-- | Uses the type's annotation in this module or one that it imports.
deriveBitPack :: Q Type -> Q [Dec]
deriveBitPack written = do
  whole <- written >>= expandSynonyms
  DataReprAnn _ width constructors <- annotationOf whole
  packs <- traverse packClause constructors
  bits <- newName "bits"
  let invalid = call 'errorX [LitE (StringL "unpack: the bits are those of no constructor")]
      choose (ConstrRepr name mask value fields) = CondE (call 'hasTag [integer mask, integer value, VarE bits])
        (foldl AppE (ConE name) [call 'unpackField [integer field, VarE bits] | field <- fields])
  pure
    [ InstanceD Nothing [] (ConT ''BitPack `AppT` whole)
        [ TySynInstD (TySynEqn Nothing (ConT ''BitSize `AppT` whole) (LitT (NumTyLit (toInteger width))))
        , FunD 'pack packs
        , FunD 'unpack [Clause [VarP bits] (NormalB (foldr choose invalid constructors)) []] ] ]

annotationOf :: Type -> Q DataReprAnn
annotationOf whole = do
  here <- thisModule
  ModuleInfo imports <- reifyModule here
  foldr orElse (fail ("`" ++ pprint whole ++ "` has no `DataReprAnn` annotation above this splice")) (here : imports)
  where
    describes (DataReprAnn other _ _) = (== whole) <$> expandSynonyms other
    orElse home later = reifyAnnotations (AnnLookupModule home) >>= filterM describes >>= foldr (const . pure) later

packClause :: ConstrRepr -> Q Clause
packClause (ConstrRepr name _ value masks) = do
  variables <- traverse (const (newName "field")) masks
  whole <- conP name (map (pure . VarP) variables)
  let fields = [call 'packField [integer mask, VarE variable] | (mask, variable) <- zip masks variables]
  pure (Clause [whole] (NormalB (call 'assemble [integer value, ListE fields])) [])

call :: Name -> [Exp] -> Exp
call name = foldl AppE (VarE name)

integer :: Integer -> Exp
integer = LitE . IntegerL

-- * What the derived code calls

positionsOf :: BitMask -> [Int]
positionsOf mask = filter (testBit mask) (takeWhile (\position -> bit position <= mask) [0 ..])

fromBits :: forall n. (Int -> Bit) -> BitVector n
fromBits bitAt = primConcatAll (primGenerate (\i -> bitAt (natInt @n - 1 - i)) :: Vec n Bit)

packField :: BitPack a => BitMask -> a -> [(Int, Bit)]
packField mask field = zip (positionsOf mask) (map (primSlice (pack field)) [0 ..])

assemble :: Value -> [[(Int, Bit)]] -> BitVector n
assemble value fields = fromBits (\position -> maybe (tagBit position) id (lookup position (concat fields)))
  where tagBit position = fromInteger (shiftR value position)

hasTag :: KnownNat n => BitMask -> Value -> BitVector n -> Bool
hasTag mask value bits = bits .&. fromInteger mask == fromInteger value

unpackField :: BitPack a => BitMask -> BitVector n -> a
unpackField mask bits = unpack (fromBits ((map (primSlice bits) (positionsOf mask) ++ repeat 0) !!))
