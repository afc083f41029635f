{-# LANGUAGE FunctionalDependencies, GADTs, ImplicitParams, LambdaCase, MultiWayIf #-}
{-# LANGUAGE NamedFieldPuns, ParallelListComp, PatternSynonyms, RankNTypes, RecordWildCards, RecursiveDo #-}
{-# LANGUAGE RoleAnnotations, StandaloneDeriving, TupleSections, UndecidableInstances, TypeFamilyDependencies #-}
{-# LANGUAGE ViewPatterns #-}

-- What quotes build, what splices make of it, and what they can ask.
module Language.TemplateExamples where

import Data.Kind (Constraint)
import Data.Proxy
import GHC.TypeLits
import Language.Haskell.TH
import Language.Haskell.TH.Syntax
import Prelude

infixr 4 :+
data Shape a = Dot | Box {width :: !Int, content :: a} | a :+ Shape a deriving (Eq, Show)
data Typed a where { Number :: Int -> Typed Int; Hidden :: Show b => b -> Typed a }
newtype Age = Age Int
type Pair a = (a, a)
class Eq a => Sized a b | a -> b where size :: a -> b
instance Sized Bool Int where size = fromEnum
instance Sized a b => Sized [a] [b] where size = map size
type family Flip a where { Flip Int = Bool; Flip a = Int }
data family Slot a
newtype instance Slot Int = Slot Bool
{-# ANN type Age "years" #-}

[d| data Tree a = Leaf | Fork {left, right :: Tree a, item :: a} deriving (Eq, Show)
    newtype Count = Count Int deriving stock Show
    data Only a where Only :: forall b. (Num b) => {only :: b} -> Only [b]
    type Twice a = [Tree a]
    class Measured a where
      type Unit a
      type Unit a = Int
      measure :: a -> Unit a
    instance Measured (Tree a) where
      measure Leaf = 0
      measure Fork {..} = measure left + 1 + measure right
    type family Other a = r | r -> a where { Other Int = Bool; Other Bool = Int }
    deriving instance Ord a => Ord (Tree a)
    infixr 5 +++
    (+++) :: forall a. a -> Tree a -> Tree a
    a +++ rest = Fork {left = Leaf, right = rest, item = a :: a}
    pattern Single a = Fork Leaf Leaf a
    (low, high) = (1 :: Int, low + 1)
  |]

concat <$> mapM (\n -> do { h <- newName ("helper" ++ show n); [d| $(varP h) = n :: Int; $(varP (mkName ("n" ++ show n))) = $(varE h) |] }) [1, 2 :: Int]

-- Whole programs come back from a quote with their meaning.
-- >>> (measure ('a' +++ 'b' +++ Leaf), Single True, Single 1 < (Single 2 :: Tree Int), Count high, n1 + n2)
-- (2,Fork {left = Leaf, right = Leaf, item = True},True,Count 2,3)
-- >>> $([| let f 0 = 1; f n | even n, Just m <- Just n = m * f (n - 1) | otherwise = g where g = f (n - 1) in f (6 :: Int) |])
-- 48
-- >>> $([| ([(a, b) | a <- [1, 3 .. 7 :: Int], let c = a, c > 1 | b <- "xyz"], map (subtract 1) [-1, 2.5 :: Double]) |])
-- ([(3,'x'),(5,'y'),(7,'z')],[-2.0,1.5])
-- >>> $([| (map (`div` 2) [5 :: Int], (2 ^) (3 :: Int) :: Int, ('a',) (), (\case [] -> 0; (_ : _) -> 1 :: Int) "a") |])
-- ([2],8,('a',()),1)
-- >>> $([| mdo { xs <- Just (1 : map (* 2) (take 3 xs)); let {n = 4}; pure (take n xs :: [Int]) } |])
-- Just [1,2,4,8]
-- >>> $([| let ?step = 2 :: Int in if | ?step > 2 -> 'a' | otherwise -> 'b' |])
-- 'b'
-- >>> $([| (\whole@Box {width} ~(length -> n) -> whole {width = width + n}) (Box 1 ()) "ab" |])
-- Box {width = 3, content = ()}
-- >>> $([| (natVal (Proxy @(2 + 3 * 4)), 'a' :+ 'b' :+ Dot, show @Int 1) |])
-- (14,'a' :+ ('b' :+ Dot),"1")
-- >>> case Box 1 'c' of $(recP 'Box [(,) 'content <$> [p| c |]]) -> c
-- 'c'
-- >>> (maxBound :: $(tupleT 2 `appT` [t| Bool |] `appT` conT (mkName "Ordering")))
-- (True,GT)
-- >>> $(uInfixE (uInfixE [| 1 |] [| (+) |] [| 2 |]) [| (*) |] [| 3 :: Int |])
-- 7

-- A fresh name captures a plain one, and is never captured.
-- >>> let x = 'o' in $([| \x -> (x, $(dyn "x")) |]) 'i'
-- ('i','i')
-- >>> let x = 'o' in $(lamE [varP (mkName "x")] [| (x, $(dyn "x")) |]) 'i'
-- ('o','i')
-- >>> let not = id in $(varE 'Prelude.not) (not True)
-- False
-- >>> $(do { a <- newName "v"; b <- newName "v"; lamE [varP a, varP b] (varE a) }) 'a' 'b'
-- 'a'
-- >>> $$(let twice f x = [|| $$f ($$f $$x) ||] in [|| \n -> $$(twice [|| (* 3) ||] [|| n ||]) ||]) (2 :: Integer)
-- 18

-- Values become code.
-- >>> $(lift (Just [1 :: Int, -2], 'c', "text", Left 0.5 :: Either Double ())) :: (Maybe [Int], Char, String, Either Double ())
-- (Just [1,-2],'c',"text",Left 0.5)
-- >>> $(liftData ([Just 'a'], (True, 3 :: Int))) :: ([Maybe Char], (Bool, Int))
-- ([Just 'a'],(True,3))
-- >>> case Just "ab" of { $(dataToPatQ (const Nothing) (Just "ab")) -> True; _ -> False }
-- True

-- Trees.
-- >>> $([| (1, "a", 'c', [2.5], \_ -> 0) |] >>= stringE . show)
-- "TupE [Just (LitE (IntegerL 1)),Just (LitE (StringL \"a\")),Just (LitE (CharL 'c')),Just (ListE [LitE (RationalL (5 % 2))]),Just (LamE [WildP] (LitE (IntegerL 0)))]"
-- >>> $([t| ([1], '["a"], () -> Constraint, '(2, 3)) |] >>= stringE . show)
-- "AppT (AppT (AppT (AppT (TupleT 4) (AppT ListT (LitT (NumTyLit 1)))) (AppT (AppT PromotedConsT (LitT (StrTyLit \"a\"))) PromotedNilT)) (AppT (AppT ArrowT (TupleT 0)) ConstraintT)) (AppT (AppT (PromotedTupleT 2) (LitT (NumTyLit 2))) (LitT (NumTyLit 3)))"
-- >>> $([| 1 + 2 * 3 |] >>= \case InfixE _ (VarE op) (Just InfixE {}) -> stringE (nameBase op))
-- "+"
-- >>> (nameModule (mkName "A.B.."), nameBase (mkName "A.B.."), nameBase ''Shape, nameModule '(:+), show 'Dot)
-- (Just "A.B",".","Shape",Just "Language.TemplateExamples","Language.TemplateExamples.Dot")
-- >>> pprint (LamE [TupP [VarP (mkName "a"), WildP]] (InfixE (Just (AppE (dynE "f") (LitE (IntegerL (-1))))) (dynE "+") (Just (dynE "a"))))
-- "\\(a, _) -> f (-1) + a"
-- >>> pprint (ForallT [PlainTV (mkName "a") SpecifiedSpec] [AppT (dynT "Eq") (dynT "A")] (AppT (AppT ArrowT (AppT ListT (dynT "B"))) (TupleT 0)))
-- "forall a . Eq A => [B] -> ()"

-- Questions.
-- >>> $(reify ''Shape >>= \(TyConI (DataD _ _ [_] _ [NormalC a [], RecC b fields, InfixC _ c _] _)) ->
-- ...     stringE (show (map nameBase [a, b, c], [(nameBase n, s) | (n, Bang _ s, _) <- fields])))
-- "([\"Dot\",\"Box\",\":+\"],[(\"width\",SourceStrict),(\"content\",NoSourceStrictness)])"
-- >>> $(reify ''Typed >>= \(TyConI (DataD _ _ _ _ (GadtC [n] [_] (AppT _ (ConT t)) : _) _)) -> lift (map nameBase [n, t]))
-- ["Number","Int"]
-- >>> $(reify ''Pair >>= \(TyConI (TySynD _ [KindedTV a () StarT] (AppT (AppT (TupleT 2) b) _))) -> lift (b == VarT a))
-- True
-- >>> $(reify ''Sized >>= \(ClassI (ClassD [_] _ [_, _] [_] [SigD m _]) instances) -> lift (nameBase m, length instances))
-- ("size",2)
-- >>> $(reify 'size >>= \(ClassOpI _ (ForallT vs _ _) owner) -> lift (length vs, nameBase owner))
-- (2,"Sized")
-- >>> $(reify 'Age >>= \(DataConI _ (AppT _ result) owner) -> lift (result == ConT ''Age, owner == ''Age))
-- (True,True)
-- >>> $(reify ''Flip >>= \(FamilyI (ClosedTypeFamilyD _ equations) []) -> lift (length equations))
-- 2
-- >>> $(reify ''Slot >>= \(FamilyI DataFamilyD {} [NewtypeInstD _ _ _ _ (NormalC c _) _]) -> stringE (nameBase c))
-- "Slot"
-- >>> $(mapM (\(c, t) -> t >>= isInstance c . pure) [(''Eq, [t| Pair Int |]), (''Eq, [t| Age |]), (''Functor, [t| Either Int |])] >>= lift)
-- [True,False,True]
-- >>> $(reifyInstances ''Sized [VarT (mkName "a"), ConT ''Int] >>= lift . length)
-- 1
-- >>> $((,,) <$> reifyFixity '(:+) <*> reifyFixity '(+) <*> reifyFixity 'Dot >>= stringE . show)
-- "(Just (Fixity 4 InfixR),Just (Fixity 6 InfixL),Nothing)"
-- >>> $((,) <$> reifyRoles ''Typed <*> reifyType ''Maybe >>= stringE . show)
-- "([NominalR],AppT (AppT ArrowT StarT) StarT)"
-- >>> $(reifyAnnotations (AnnLookupName ''Age) >>= \notes -> lift (notes :: [String])) :: [String]
-- ["years"]
-- >>> $((,) <$> lookupTypeName "Shape" <*> lookupValueName "Shape" >>= \(t, v) -> lift (t == Just ''Shape, v == Nothing))
-- (True,True)
-- >>> $(recover [| "caught" |] (reify (mkName "absent") >> [| "found" |]))
-- "caught"
-- >>> $(recover [| "caught" |] (reportError "no" >> [| "found" |]))
-- "caught"
-- >>> $(putQ 'q' >> getQ >>= \c -> getQ >>= \b -> lift (c :: Maybe Char, b == Just True))
-- (Just 'q',False)
-- >>> $((,) <$> isExtEnabled GADTs <*> (elem Arrows <$> extsEnabled) >>= lift)
-- (True,False)
-- >>> $(location >>= stringE . loc_module)
-- "Language.TemplateExamples"
-- >>> $(do { n <- newName "added"; addTopDecls [SigD n (ConT ''Char), ValD (VarP n) (NormalB (LitE (CharL 'z'))) []]; varE n })
-- 'z'

dynE :: String -> Exp
dynE = VarE . mkName

dynT :: String -> Language.Haskell.TH.Type
dynT = ConT . mkName
