{-# LANGUAGE DeriveTraversable, EmptyDataDeriving, GADTs, RankNTypes, StandaloneDeriving, TypeOperators #-}

-- What the stock derived instances do.
module DerivingExamples where

import Data.Foldable (toList)
import Data.Ix
import GHC.Generics
import Prelude

data Colour = Red | Green | Blue | White deriving (Eq, Ord, Show, Enum, Bounded, Ix, Generic)
data Cell = Cell Colour Bool deriving (Eq, Ord, Show, Bounded, Ix)
data Never deriving (Eq, Ord, Show, Generic)

infixr 5 :+
data Term a = Stop | Named {count :: !Int, (%%) :: a, rest :: Maybe [a]} | a :+ Term a | Int `By` Int | (:*) Int | Halt
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable, Generic, Generic1)

-- Fields whose own types are parts of representations.
data Parts a = Parts ((U1 :*: U1) a) (U1 a) deriving (Show, Generic, Generic1)
newtype Letters a = Letters [a] deriving (Show, Generic, Generic1)

data Nest f a = Nest (a, Int, [a]) (f (Maybe a)) deriving (Functor, Foldable, Traversable)
newtype Continuation a = Continuation ((a -> Int) -> Int) deriving Functor
newtype Anywhere a = Anywhere (forall b. b -> (b, a)) deriving Functor

data Typed a where
  Number :: Int -> Typed Int
  Both :: Typed a -> Typed b -> Typed (a, b)
deriving instance Show (Typed a)
deriving instance Eq (Typed a)

data family Slot a
data instance Slot Bool = Off | On Int deriving (Eq, Show, Generic)

terms :: [Term Int]
terms = [Stop, Named 1 (-2) (Just [3, 4]), Named 1 5 Nothing, -1 :+ 2 :+ Stop, 3 `By` (-4), (:*) 7, Halt]

-- >>> map Just terms
-- [Just Stop,Just (Named {count = 1, (%%) = -2, rest = Just [3,4]}),Just (Named {count = 1, (%%) = 5, rest = Nothing}),Just (-1 :+ (2 :+ Stop)),Just (3 `By` (-4)),Just ((:*) 7),Just Halt]
-- >>> [[compare a b | b <- terms] | a <- terms]
-- [[EQ,LT,LT,LT,LT,LT,LT],[GT,EQ,LT,LT,LT,LT,LT],[GT,GT,EQ,LT,LT,LT,LT],[GT,GT,GT,EQ,LT,LT,LT],[GT,GT,GT,GT,EQ,LT,LT],[GT,GT,GT,GT,GT,EQ,LT],[GT,GT,GT,GT,GT,GT,EQ]]
-- >>> [[fromEnum (f a b) | a <- take 4 terms, b <- take 4 terms] | f <- [(==), (/=), (<), (<=), (>), (>=)]]
-- [[1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1],[0,1,1,1,1,0,1,1,1,1,0,1,1,1,1,0],[0,1,1,1,0,0,1,1,0,0,0,1,0,0,0,0],[1,1,1,1,0,1,1,1,0,0,1,1,0,0,0,1],[0,0,0,0,1,0,0,0,1,1,0,0,1,1,1,0],[1,0,0,0,1,1,0,0,1,1,1,0,1,1,1,1]]
-- >>> ([Green ..], [White, Blue ..], [Red, Blue ..], [Blue .. Green], succ Red, pred White, toEnum 2 :: Colour)
-- ([Green,Blue,White],[White,Blue,Green,Red],[Red,Blue],[],Green,Blue,Blue)
-- >>> (read (show (map Just terms)) == map Just terms, reads "Just (:*) 1" == ([] :: [(Maybe (Term Int), String)]))
-- (True,True)
-- >>> (minBound :: Cell, maxBound :: Cell)
-- (Cell Red False,Cell White True)
-- >>> (range (Green, White), index (Green, White) Blue, inRange (Green, Blue) White)
-- ([Green,Blue,White],1,False)
-- >>> let ends = (Cell Green False, Cell White True) in (range ends, index ends (Cell Blue True), rangeSize ends)
-- ([Cell Green False,Cell Green True,Cell Blue False,Cell Blue True,Cell White False,Cell White True],3,6)
-- >>> map (fmap (* 2)) terms
-- [Stop,Named {count = 1, (%%) = -4, rest = Just [6,8]},Named {count = 1, (%%) = 10, rest = Nothing},-2 :+ (4 :+ Stop),3 `By` (-4),(:*) 7,Halt]
-- >>> (map toList terms, map (foldMap show) terms)
-- ([[],[-2,3,4],[5],[-1,2],[],[],[]],["","-234","5","-12","","",""])
-- >>> traverse (\n -> [n, -n]) (1 :+ 2 :+ Stop :: Term Int)
-- [1 :+ (2 :+ Stop),1 :+ (-2 :+ Stop),-1 :+ (2 :+ Stop),-1 :+ (-2 :+ Stop)]
-- >>> fst (traverse (\c -> ([c], c)) (fmap succ (Nest ('a', 0, "bc") [Just 'd', Nothing, Just 'e'])))
-- "bcdef"
-- >>> case fmap length (Continuation ($ "four")) of Continuation run -> run (+ 1)
-- 5
-- >>> case fmap not (Anywhere (\b -> (b, True))) of Anywhere f -> f 'x'
-- ('x',False)
-- >>> (Both (Number 1) (Number (-1)), Both (Number 1) (Number 2) == Both (Number 1) (Number 3))
-- (Both (Number 1) (Number (-1)),False)
-- >>> (On 1 == On 1, Off == On 1, datatypeName (from Off), from (On 2))
-- (True,False,"Slot",M1 {unM1 = R1 (M1 {unM1 = M1 {unM1 = K1 {unK1 = 2}}})})
-- >>> map from [Red, Blue]
-- [M1 {unM1 = L1 (L1 (M1 {unM1 = U1}))},M1 {unM1 = R1 (L1 (M1 {unM1 = U1}))}]
-- >>> from1 (Named 1 'a' (Just "b"))
-- M1 {unM1 = L1 (R1 (L1 (M1 {unM1 = M1 {unM1 = K1 {unK1 = 1}} :*: (M1 {unM1 = Par1 {unPar1 = 'a'}} :*: M1 {unM1 = Comp1 {unComp1 = Just (Rec1 {unRec1 = "b"})}})})))}
-- >>> (map (to . from) terms == terms, map (to1 . from1) terms == terms)
-- (True,True)
-- >>> (to (from (Parts (U1 :*: U1) U1)) :: Parts Int, to1 (from1 (Letters "ab")) :: Letters Char)
-- (Parts (U1 :*: U1) U1,Letters "ab")
-- >>> from1 (Parts (U1 :*: U1) U1 :: Parts Int)
-- M1 {unM1 = M1 {unM1 = M1 {unM1 = Rec1 {unRec1 = U1 :*: U1}} :*: M1 {unM1 = Rec1 {unRec1 = U1}}}}
-- >>> let whole = from Red in (datatypeName whole, moduleName whole, packageName whole, isNewtype whole)
-- ("Colour","DerivingExamples","main",False)
-- >>> case from ('a' :+ Stop) of M1 (L1 (R1 (R1 c))) -> (conName c, conFixity c, conIsRecord c)
-- (":+",Infix RightAssociative 5,False)
-- >>> case from (Named 1 'a' Nothing) of M1 (L1 (R1 (L1 (M1 (a :*: b :*: _))))) -> (selName b, selSourceStrictness a)
-- ("%%",SourceStrict)
