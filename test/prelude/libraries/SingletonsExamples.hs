{-# LANGUAGE AllowAmbiguousTypes, GADTs, PatternSynonyms, PolyKinds, RankNTypes, UndecidableInstances #-}
module SingletonsExamples where

import Data.Kind
import Data.Singletons.CustomStar
import Data.Singletons.TH.Options
import Language.Haskell.TH (mkName, nameBase, recover)
import Prelude

singletons
  [d|
    data Peano = Z | S Peano deriving (Eq, Show)
    data Chain a = End | Link {first :: a, rest :: Chain a} deriving Show

    plus :: Peano -> Peano -> Peano
    plus Z b = b
    plus (S a) b = S (plus a b)

    mapChain :: (a -> b) -> Chain a -> Chain b
    mapChain _ End = End
    mapChain f (Link a more) = Link (f a) (mapChain f more)

    addEach :: Peano -> Chain Peano -> Chain Peano
    addEach n = mapChain (\a -> plus n $ a) `after` mapChain S

    after :: (b -> c) -> (a -> b) -> a -> c
    after f g a = f (g a)

    halve :: Peano -> Peano
    halve n = go n
     where
      go (S (S m)) = S (go m)
      go (S Z) = Z
      go Z = Z

    clip :: Peano -> Peano
    clip n
      | n == Z || not (halve n == Z) = n
      | otherwise = let twice = plus n n in case twice of { Z -> Z; S _ -> S twice }

    class Sized a where
      size :: a -> Peano

    instance Sized Bool where
      size b = if b then S Z else Z

    doubled :: Sized a => a -> Peano
    doubled a = plus (size a) (size a)
    |]

promoteOnly [d| predecessor (S n) = n |]

data Lane = Upper | Lower deriving Show

withOptions
  defaultOptions {singledDataTypeName = mkName . ("Some" ++) . nameBase,
    singledDataConName = mkName . ("Is" ++) . nameBase}
  (genSingletons [''Lane] >>= \generated -> (generated ++) <$> singEqInstances [''Lane])

data Twin a = MkTwin a a

singletonStar [''Bool, ''Twin]

instance SingI1 'S where
  liftSing = SS

instance SingI2 'Link where
  liftSing2 = SLink

type One = 'S 'Z
type Two = 'S One

-- * Generated code
-- >>> (plus (S Z) Z, demote @(Plus One One), fromSing (sPlus (SS SZ) SZ), demote @(PlusSym1 One @@ 'Z))
-- (S Z,S (S Z),S Z,S Z)
-- >>> (fromSing (sAddEach (sing @One) (SLink SZ SEnd)), demote @(First ('Link One 'End)),
-- ...   fromSing (sRest (SLink SZ SEnd)))
-- (Link {first = S (S Z), rest = End},S Z,End)
-- >>> [withSomeSing n (\s -> (fromSing (sHalve s), fromSing (sClip s))) | n <- [Z, S Z, S (S Z)]]
-- [(Z,Z),(Z,S (S (S Z))),(S Z,S (S Z))]
-- >>> (demote @(Doubled 'True), fromSing (sDoubled SFalse), demote @(Predecessor Two))
-- (S (S Z),Z,S Z)
-- >>> (fromSing (IsUpper :: SomeLane 'Upper), fromSing (IsUpper %/= IsLower), fromSing (sIf STrue SZ (SS SZ)))
-- (Upper,True,Z)
-- >>> (demote @(Twin Bool), fromSing (STwin SBool %== SBool), fromSing (STwin SBool %== STwin SBool), Bool < Twin Bool)
-- (Twin Bool,False,True,True)
-- >>> $(recover [|"refused"|] (singletons [d| f :: Int; f = 1 |] >> [|"accepted"|]))
-- "refused"

-- * Names
-- >>> let o = defaultOptions in map show [promotedTopLevelValueName o 'plus, promotedLetBoundValueName o 'plus 7]
-- ["Plus","Let7Plus"]
-- >>> map show [defunctionalizedName0 defaultOptions '(+), defunctionalizedName defaultOptions '(:) 2]
-- ["+@#@$","ConsSym2"]
-- >>> [show (naming defaultOptions name) | (naming, name) <- [(promotedClassName, ''Eq), (singledValueName, '(+))]]
-- ["PEq","%+"]
-- >>> $(withOptions defaultOptions {genQuotedDecs = False} (promote (pure [])) >>= \ds -> let n = length ds in [|n|])
-- ...   :: Int
-- 0

-- * The core
-- >>> (fromSing (sing @PlusSym0 @@ SZ @@ SS SZ), fromSing (unSingFun2 (singFun2 @PlusSym0 sPlus) SZ SZ))
-- (S Z,Z)
-- >>> (case SS SZ of { s@Sing -> fromSing s }, case S Z of FromSing s -> FromSing (SS s), fromSing (Sing :: Sing One))
-- (S Z,S (S Z),S Z)
-- >>> (demote1 @'S @'Z, demote2 @'Link @'Z @'End, withSing1 @'S @One fromSing, usingSingI1 @'S @'Z (demote @One))
-- (S Z,Link {first = Z, rest = End},S (S Z),S Z)
-- >>> (fromSing <$> singThat @Peano @One (== Z), fromSing (singByProxy (Proxy @One)),
-- ...   fromSing (unwrapSing (WrapSing SZ)))
-- (Nothing,S Z,Z)
-- >>> case singInstance STrue of SingInstance -> demote @(TyCon1 'S @@ 'Z)
-- S Z
