-- Small functions that stand beside the main ones of their modules.
module UtilityExamples where

import Clash.Annotations.BitRepresentation
import Clash.Annotations.BitRepresentation.Deriving
import Clash.Annotations.BitRepresentation.Internal
import Clash.Annotations.BitRepresentation.Util hiding (Bit)
import Clash.Annotations.Primitive
import Clash.Annotations.TH
import Clash.Class.BitPack.Internal
import Clash.Class.Counter.Internal
import Clash.Prelude
import Clash.Promoted.Nat.Unsafe
import qualified Clash.Sized.Internal.BitVector as B
import qualified Clash.Sized.Internal.Index as I
import qualified Clash.Sized.Internal.Signed as S
import qualified Clash.Sized.Internal.Unsigned as U
import Clash.XException.Internal (showXWith)
import Data.Proxy
import qualified Data.Text as Text
import Language.Haskell.TH (Type (..), unType)
import qualified Language.Haskell.TH as TH

decLiteralD 2000

data Colour = Red | Green | Blue
data Packet = Empty | Short Bit | Long (Unsigned 3)
data Word' = Narrow Bit | Broad (Unsigned 3)

deriveDefaultAnnotation [t|Packet|]
deriveBitPack [t|Packet|]
deriveBlueSpecAnnotation [t|Word'|]
deriveBitPack [t|Word'|]

inverter :: "in" ::: Bit -> "out" ::: Bit
inverter = complement

pure []

three :: Vec 3 Int
three = 1 :> 2 :> 3 :> Nil

-- >>> (zipWith (-) three (reverse three), zipWith3 (,,) three three (map negate three))
-- (-2 :> 0 :> 2 :> Nil,(1,1,-1) :> (2,2,-2) :> (3,3,-3) :> Nil)
-- >>> zipWith5 (\a b c d e -> [a, b, c, d, e]) three (map (* 2) three) (map (* 3) three) (map (* 4) three) (map (* 5) three)
-- [1,2,3,4,5] :> [2,4,6,8,10] :> [3,6,9,12,15] :> Nil
-- >>> head (zipWith6 (,,,,,) three (repeat 'b') (repeat 'c') (repeat 'd') (repeat 'e') (repeat 'f'))
-- (1,'b','c','d','e','f')
-- >>> last (zipWith7 (,,,,,,) three (repeat 'b') (repeat 'c') (repeat 'd') (repeat 'e') (repeat 'f') (repeat 'g'))
-- (3,'b','c','d','e','f','g')
-- >>> (unfoldrI (\s -> (s, s * 2)) 1 :: Vec 4 Int, traverse# (\a -> [a, -a]) (init three), natVal (asNatProxy three))
-- (1 :> 2 :> 4 :> 8 :> Nil,[1 :> 2 :> Nil,1 :> -2 :> Nil,-1 :> 2 :> Nil,-1 :> -2 :> Nil],3)
-- >>> ((errorX "" :> Nil :: Vec 1 Int) `seqVX` 'a', (errorX "" :: Int) `defaultSeqX` 'b', (error "" :: Int) `seqErrorX` 'c')
-- ('a','b','c')
-- >>> (xToErrorCtx "context" 'a', showsX (Just (errorX "" :: Int)) "", showsPrecX 11 (Just 'a') "", showListX [1, errorX "" :: Int] "")
-- ('a',"Just undefined","(Just 'a')","[1,undefined]")
-- >>> xToErrorCtx "context" (errorX "" :: Int)
-- *** error
-- >>> [showXWith shows (1 :: Int) "", showsPrecXWith showsPrec 11 (-1 :: Int) "", showsPrecXWith showsPrec 0 (errorX "" :: Int) ""]
-- ["1","(-1)","undefined"]
-- >>> [prefixName @"a" 1, suffixName @"a" 2, suffixNameP @"a" 3, suffixNameFromNat @1 4, suffixNameFromNatP @1 5, deDup 6 :: Int]
-- [1,2,3,4,5,6]
-- >>> (d2000, snatToInteger (unsafeSNat 7 :: SNat 7), natVal (asIntProxy (0 :: SFixed 3 2)), asRepProxy (0 :: UFixed 1 1) :: Proxy Unsigned)
-- (SNat @2000,7,3,Proxy)
-- >>> (countMax :: (Index 3, Unsigned 2), fmap countSuccOverflow [(1, 3), (2, 3) :: (Index 3, Unsigned 2)])
-- ((2,3),[(False,(2,0)),(True,(0,0))])
-- >>> (packFloat# 1.5, unpackFloat# 0x4020_0000, toInteger (packDouble# (-2)), unpackDouble# 0x3ff8_0000_0000_0000)
-- (0b0011_1111_1100_0000_0000_0000_0000_0000,2.5,13835058055282163712,1.5)

loose :: BitVector 4
loose = $(bLit "1.0.")

-- >>> (B.minBound# :: BitVector 2, U.minBound# :: Unsigned 2, S.minBound# :: Signed 3)
-- (0b00,0,-4)
-- >>> (B.toEnum# 5 :: BitVector 2, U.toEnum# 5 :: Unsigned 2, S.toEnum# 5 :: Signed 3, I.toEnum# 2 :: Index 3)
-- (0b01,1,-3,2)
-- >>> (B.unsafeMask loose, B.unsafeToNatural (6 :: BitVector 3), U.unsafeToNatural (5 :: Unsigned 3), B.unsafeMask# (lsb loose), B.unsafeToInteger# high)
-- (5,6,5,1,1)
-- >>> (U.unsignedToWord maxBound, U.unsigned16toWord16 300, U.unsigned32toWord32 70000)
-- (18446744073709551615,300,70000)
-- >>> (xToBV (errorX "" :: BitVector 2), B.checkUnpackUndef toInteger (3 :: BitVector 2), B.shrinkSizedUnsigned (6 :: Unsigned 3))
-- (0b..,3,[0,3,5])
-- >>> B.checkUnpackUndef toInteger loose
-- *** undefined
-- >>> B.undefError "+" [loose] :: Int
-- *** undefined

-- >>> [(extractPrim guard, extractWarnings guard) | guard <- [dontTranslate, hasBlackBox, warnAlways "a", warnNonSynthesizable "b"]]
-- [(Nothing,[]),(Just (),[]),(Just (),[WarnAlways "a"]),(Just (),[WarnNonSynthesizable "b"])]
-- >>> $(getNameBinding 'inverter >>= fmap unType . buildTopEntity (Just "not")) :: TopEntity
-- Synthesize {t_name = "not", t_inputs = [PortName "in"], t_output = PortName "out"}
-- >>> (fmap (pack . Long) [5], pack (Broad 5), pack (Narrow 1) .&. 0b1001, dontApplyInHDL succ 'a')
-- ([0b1_0101],0b1101,0b0001,'b')

colours :: DataReprAnn
colours = DataReprAnn (ConT ''Colour) 3 [ConstrRepr 'Red 0b110 0b010 [0b001], ConstrRepr 'Green 0b101 0b100 []]

layout :: DataRepr'
layout = dataReprAnnToDataRepr' colours

layouts :: CustomReprs
layouts = buildCustomReprs [layout]

-- >>> (thTypeToType' (ConT ''Packet `AppT` LitT (TH.NumTyLit 3)), constrReprToConstrRepr' 2 (ConstrRepr 'Blue 1 0 []))
-- (AppTy' (ConstTy' "UtilityExamples.Packet") (LitTy' 3),ConstrRepr' {crName = "UtilityExamples.Blue", crPosition = 2, crMask = 1, crValue = 0, crFieldAnns = []})
-- >>> (drSize <$> getDataRepr (drType layout) layouts, getConstrRepr (Text.pack "Blue") layouts, crValue (uncheckedGetConstrRepr (Text.pack "UtilityExamples.Green") layouts))
-- (Just 3,Nothing,4)
-- >>> [(bitOrigins layout one, bitOrigins' layout one) | one <- drConstrs layout]
-- [([Lit [L,H],Field 0 0 0],[Lit [L],Lit [H],Field 0 0 0]),([Lit [H,L,L]],[Lit [H],Lit [L],Lit [L]])]
-- >>> (bitRanges 0b1110_0101, fmap isContinuousMask [0, 0b0110, 0b0101])
-- ([(7,5),(2,2),(0,0)],[True,True,False])
