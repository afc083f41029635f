{-# LANGUAGE LambdaCase, MultiWayIf, TupleSections, UndecidableInstances #-}
module DesugarExamples where

import Data.Foldable (toList)
import Data.Generics (listify)
import qualified Data.Map as Map
import Language.Haskell.TH
import Language.Haskell.TH.Desugar
import Prelude
import Sugar

data Point = Point {x :: Int, y :: Int} | Origin deriving Show

type Pair a = (a, a)

type family Width a where
  Width Bool = Int
  Width a = Char

type family Open a
type instance Open Int = Pair Bool

fmap sweeten . desugar =<<
  [d|
    data Tree a = Tip | Fork {left :: Tree a, value :: a} deriving Show
    newtype Count = Count Int deriving newtype (Eq, Num, Show)
    class Counted a where
      count :: a -> Count
      count _ = 1
    instance Counted (Tree a) where
      count Tip = 0
      count (Fork l _) = 1 + count l
    classify :: Maybe Int -> String
    classify (Just n) | n < 0 = "negative" | Just m <- lookup n [(1, 2)], m > 1 = show m
    classify whole@(Just _) = show whole
    classify _ = "none"
    |]

-- * There and back keeps the meaning
-- >>> (count (Fork (Fork Tip 'a') 'b'), map classify [Just (-1), Just 1, Just 5, Nothing])
-- (2,["negative","2","Just 5","none"])
-- >>> $(throughBoth [| ([(a, b) | Just a <- [Just 1, Nothing], b <- "ab", b > 'a'],
-- ...   do { a <- [1, 3 .. 5]; pure (-a) }) |])
-- ([(1,'b')],[-1,-3,-5])
-- >>> $(throughBoth [| ((`div` 2) 9, (2 -) 1, (,'b') 1, if | 1 > 2 -> 'a' | otherwise -> 'b',
-- ...   (\case { [] -> 0; _ -> 1 }) "a") |])
-- (4,1,(1,'b'),'b',1)
-- >>> $(throughBoth [| case (Point {y = 2, x = 1}) {x = 5} of { p@Point {y = 2} -> (p, x p); _ -> (Origin, 0) } |])
-- (Point {x = 5, y = 2},5)
-- >>> $(throughBoth [| let { f [Just 1, b] ~(c, _) = (b, c); f _ _ = (Nothing, 0) } in (f [Just 1, Just 2] (3, 4),
-- ...   f [] undefined) |])
-- ((Just 2,3),(Nothing,0))

-- * What is left
-- >>> $(answer (fmap (null . listify isNested) . scExp =<< dsExp =<<
-- ...   [| \m -> case m of { Just (Left [a]) -> a; _ -> 0 } |]))
-- True
-- >>> $(answer ((== DAppE (DConE 'Just) (DConE '[])) <$> (dsExp =<< [| Just [] |])))
-- True
-- >>> $(answer (recover (pure False) (True <$ dsPatX (ViewP (VarE 'id) WildP))))
-- False

-- * Types
-- >>> $(answer (sameTypes [t| Pair (Width Bool) -> Width () -> Open Int |] [t| (Int, Int) -> Char -> (Bool, Bool) |]))
-- True
-- >>> $(answer (let open = AppT (ConT ''Width) (VarT (mkName "a")) in sameTypes (pure open) (pure open)))
-- True
-- >>> $(answer ((==) <$> (expand =<< dsExp =<< [| () :: Pair () |]) <*> (dsExp =<< [| () :: ((), ()) |])))
-- True
-- >>> (matchTy YesIgnore (DAppT a b) (DAppT b b) == Just (Map.fromList [(nameA, b), (nameB, b)]),
-- ...   matchTy NoIgnore (DAppT a a) (DAppT a b))
-- (True,Nothing)
-- >>> $(answer (map nameBase . toList . fvDType <$> substTy (Map.singleton nameB a)
-- ...   (DForallT (DForallVis [DPlainTV nameA ()]) (DAppT a b))))
-- ["a"]
-- >>> (map dtvbName (toposortTyVarsOf [DSigT a b]), toList (extractBoundNamesDPat (mkTupleDPat [DVarP nameB, DWildP])))
-- ([b,a],[b])

-- * Look-ups
-- >>> $(answer ((\owner (_, cons) -> (nameBase owner, length cons)) <$> dataConNameToDataName 'Origin <*> getDataD ""
-- ...   ''Point))
-- ("Point",2)
-- >>> $(answer (do { Just (DTyConI (DDataD Data _ _ _ _ cons _) _) <- dsReify ''Point;
-- ...   pure [nameBase n | DCon _ _ n _ _ <- cons] }))
-- ["Point","Origin"]
-- >>> $(answer (unspliced (do { Just name <- lookupValueNameWithLocals "Hidden";
-- ...   nameBase <$> dataConNameToDataName name })))
-- "Secret"
-- >>> $(answer (unspliced ((== DConT ''Bool) <$> (mkTypeNameWithLocals "Alias" >>= expandType . DConT))))
-- True
-- >>> $(answer (unspliced (show <$> reifyFixityWithLocals (mkName "<+>"))))
-- "Just (Fixity 4 InfixR)"
-- >>> $(answer ((\first second -> nameBase first /= nameBase second) <$> newUniqueName "n" <*> newUniqueName "n"))
-- True
-- >>> (nameOccursIn 'id (applyDExp (DVarE 'map) [DVarE 'id]), tupleDegree_maybe "(,,)",
-- ...   mkTupleDExp [DVarE 'id] == DVarE 'id)
-- (True,Just 3,True)
