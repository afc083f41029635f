{-# LANGUAGE GADTs, UndecidableInstances #-}

-- Vectors and trees.
module VectorExamples where

import Clash.Prelude
import qualified Clash.Sized.Vector as V
import qualified Data.Foldable as F
import Data.Proxy
import Data.Singletons (Apply, TyFun)

five :: Vec 5 Int
five = 1 :> 2 :> 3 :> 4 :> 5 :> Nil

six :: Vec 6 Int
six = iterateI (+ 1) 1

letters :: Vec 4 String
letters = "a" :> "b" :> "c" :> "d" :> Nil

bracket :: String -> String -> String
bracket a b = "(" <> a <> b <> ")"

data Counting (f :: TyFun Nat Type) :: Type
type instance Apply Counting l = Index (2 ^ l + 1)

ones :: Vec 4 Bit
ones = 1 :> 0 :> 1 :> 1 :> Nil

tree :: RTree 2 String
tree = v2t letters

-- >>> (head five, last five, tail five, init five, at d2 five, five !! (3 :: Index 5), length five, lengthS five)
-- (1,5,2 :> 3 :> 4 :> 5 :> Nil,1 :> 2 :> 3 :> 4 :> Nil,3,4,5,d5)
-- >>> (take d2 five, takeI five :: Vec 1 Int, drop d2 five, dropI five :: Vec 1 Int, splitAt d1 five, splitAtI five :: (Vec 4 Int, Vec 1 Int))
-- (1 :> 2 :> Nil,1 :> Nil,3 :> 4 :> 5 :> Nil,5 :> Nil,(1 :> Nil,2 :> 3 :> 4 :> 5 :> Nil),(1 :> 2 :> 3 :> 4 :> Nil,5 :> Nil))
-- >>> (case five of { x :> _ -> x }, case five of { xs :< x -> (xs, x) }, Nil :< 'a' :< 'b', Just (singleton 'c'))
-- (1,(1 :> 2 :> 3 :> 4 :> Nil,5),'a' :> 'b' :> Nil,Just ('c' :> Nil))
-- >>> (select d1 d2 d2 six, selectI d0 d3 six :: Vec 2 Int, unconcat d2 six, unconcatI six :: Vec 2 (Vec 3 Int))
-- (2 :> 4 :> Nil,1 :> 4 :> Nil,(1 :> 2 :> Nil) :> (3 :> 4 :> Nil) :> (5 :> 6 :> Nil) :> Nil,(1 :> 2 :> 3 :> Nil) :> (4 :> 5 :> 6 :> Nil) :> Nil)
-- >>> (replicate d2 'a', repeat 'b' :: Vec 0 Char, five ++ singleton 0, concat (unconcat d3 six), concatMap (replicate d2) (take d2 five))
-- ('a' :> 'a' :> Nil,Nil,1 :> 2 :> 3 :> 4 :> 5 :> 0 :> Nil,1 :> 2 :> 3 :> 4 :> 5 :> 6 :> Nil,1 :> 1 :> 2 :> 2 :> Nil)
-- >>> (merge five (map negate five), reverse five, transpose (unconcat d3 six), interleave d3 six, replace (2 :: Int) 0 five)
-- (1 :> -1 :> 2 :> -2 :> 3 :> -3 :> 4 :> -4 :> 5 :> -5 :> Nil,5 :> 4 :> 3 :> 2 :> 1 :> Nil,(1 :> 4 :> Nil) :> (2 :> 5 :> Nil) :> (3 :> 6 :> Nil) :> Nil,1 :> 4 :> 2 :> 5 :> 3 :> 6 :> Nil,1 :> 2 :> 0 :> 4 :> 5 :> Nil)
-- >>> (0 +>> five, five <<+ 0, shiftInAt0 five (8 :> 9 :> Nil), shiftInAtN five (8 :> 9 :> Nil), shiftOutFrom0 d2 five, shiftOutFromN d2 five)
-- (0 :> 1 :> 2 :> 3 :> 4 :> Nil,2 :> 3 :> 4 :> 5 :> 0 :> Nil,(8 :> 9 :> 1 :> 2 :> 3 :> Nil,4 :> 5 :> Nil),(3 :> 4 :> 5 :> 8 :> 9 :> Nil,1 :> 2 :> Nil),(3 :> 4 :> 5 :> 0 :> 0 :> Nil,1 :> 2 :> Nil),(0 :> 0 :> 1 :> 2 :> 3 :> Nil,4 :> 5 :> Nil))
-- >>> ([rotateLeft five n | n <- [0, 3, 7, -1 :: Int]], [rotateRight letters n | n <- [1, 6, -1 :: Int]], rotateLeftS five d6, rotateRightS five d2)
-- ([1 :> 2 :> 3 :> 4 :> 5 :> Nil,4 :> 5 :> 1 :> 2 :> 3 :> Nil,3 :> 4 :> 5 :> 1 :> 2 :> Nil,5 :> 1 :> 2 :> 3 :> 4 :> Nil],["d" :> "a" :> "b" :> "c" :> Nil,"c" :> "d" :> "a" :> "b" :> Nil,"b" :> "c" :> "d" :> "a" :> Nil],2 :> 3 :> 4 :> 5 :> 1 :> Nil,4 :> 5 :> 1 :> 2 :> 3 :> Nil)
-- >>> let is = 1 :> 0 :> 1 :> Nil :: Vec 3 Int in (gather five is, backpermute five is, scatter five is six, permute bracket letters is letters)
-- (2 :> 1 :> 2 :> Nil,2 :> 1 :> 2 :> Nil,2 :> 3 :> 3 :> 4 :> 5 :> Nil,"(ba)" :> "(c(ab))" :> "c" :> "d" :> Nil)
-- >>> (windows1d d4 five, stencil1d d2 sum five, windows2d d2 d2 (unconcat d3 six), stencil2d d2 d2 (sum . map sum) (unconcat d2 six))
-- ((1 :> 2 :> 3 :> 4 :> Nil) :> (2 :> 3 :> 4 :> 5 :> Nil) :> Nil,3 :> 5 :> 7 :> 9 :> Nil,(((1 :> 2 :> Nil) :> (4 :> 5 :> Nil) :> Nil) :> ((2 :> 3 :> Nil) :> (5 :> 6 :> Nil) :> Nil) :> Nil) :> Nil,(10 :> Nil) :> (18 :> Nil) :> Nil)
-- >>> (imap (,) letters, izipWith (,,) letters ones, smap (\n x -> (snatToInteger n, x)) letters, indices d3, indicesI :: Vec 1 (Index 1))
-- ((0,"a") :> (1,"b") :> (2,"c") :> (3,"d") :> Nil,(0,"a",1) :> (1,"b",0) :> (2,"c",1) :> (3,"d",1) :> Nil,(0,"a") :> (1,"b") :> (2,"c") :> (3,"d") :> Nil,0 :> 1 :> 2 :> Nil,0 :> Nil)
-- >>> let v = take d2 five; w = tail (take d3 five) in (unzip (zip v w), unzip3 (zip3 v w v), unzip4 (zip4 v w v v), unzip5 (zip5 v w w v w))
-- ((1 :> 2 :> Nil,2 :> 3 :> Nil),(1 :> 2 :> Nil,2 :> 3 :> Nil,1 :> 2 :> Nil),(1 :> 2 :> Nil,2 :> 3 :> Nil,1 :> 2 :> Nil,1 :> 2 :> Nil),(1 :> 2 :> Nil,2 :> 3 :> Nil,2 :> 3 :> Nil,1 :> 2 :> Nil,2 :> 3 :> Nil))
-- >>> let v = singleton in (unzip6 (zip6 (v 'a') (v 'b') (v 'c') (v 'd') (v 'e') (v 'f')))
-- ('a' :> Nil,'b' :> Nil,'c' :> Nil,'d' :> Nil,'e' :> Nil,'f' :> Nil)
-- >>> let v = singleton in (unzip7 (zip7 (v 'a') (v 'b') (v 'c') (v 'd') (v 'e') (v 'f') (v 'g')))
-- ('a' :> Nil,'b' :> Nil,'c' :> Nil,'d' :> Nil,'e' :> Nil,'f' :> Nil,'g' :> Nil)
-- >>> (foldr bracket "z" letters, foldl bracket "z" letters, foldr1 bracket letters, foldl1 bracket letters, fold bracket (map show (0 :> six)))
-- ("(a(b(c(dz))))","((((za)b)c)d)","(a(b(cd)))","(((ab)c)d)","((0(12))((34)(56)))")
-- >>> (ifoldr (\i x rest -> show i <> x <> rest) "" letters, ifoldl (\done i x -> done <> x <> show i) "" letters)
-- ("0a1b2c3d","a0b1c2d3")
-- >>> (findIndex (> 2) five, findIndex (> 5) five, elemIndex 1 ones)
-- (Just 2,Nothing,Just 0)
-- >>> (scanl (-) 0 five, scanr (-) 0 five, postscanl (-) 0 five, postscanr (-) 0 five)
-- (0 :> -1 :> -3 :> -6 :> -10 :> -15 :> Nil,3 :> -2 :> 4 :> -1 :> 5 :> 0 :> Nil,-1 :> -3 :> -6 :> -10 :> -15 :> Nil,3 :> -2 :> 4 :> -1 :> 5 :> Nil)
-- >>> (mapAccumL (\a x -> (a + x, a * x)) 1 five, mapAccumR (\a x -> (a + x, a * x)) 1 five, mapAccumL (,) 'a' (Nil :: Vec 0 ()))
-- ((16,1 :> 4 :> 12 :> 28 :> 55 :> Nil),(16,15 :> 26 :> 30 :> 24 :> 5 :> Nil),('a',Nil))
-- >>> (iterate d3 (* 2) (1 :: Int), generate d3 (* 2) (1 :: Int), generateI not True :: Vec 2 Bool, unfoldr d3 (\s -> (show s, s + 1)) (1 :: Int))
-- (1 :> 2 :> 4 :> Nil,2 :> 4 :> 8 :> Nil,False :> True :> Nil,"1" :> "2" :> "3" :> Nil)
-- >>> (vfold (\_ x xs -> xs :< x) five, dfold (Proxy @(VCons Int)) (\n x xs -> x * snatToNum n :> xs) Nil five)
-- (5 :> 4 :> 3 :> 2 :> 1 :> Nil,4 :> 6 :> 6 :> 4 :> 0 :> Nil)
-- >>> dtfold (Proxy @Counting) fromIntegral (\_ a b -> add a b) ones
-- 3
-- >>> (toList five, V.fromList "ab" :: Maybe (Vec 2 Char), V.fromList "ab" :: Maybe (Vec 1 Char), V.fromList "ab" :: Maybe (Vec 3 Char))
-- ([1,2,3,4,5],Just ('a' :> 'b' :> Nil),Nothing,Nothing)
-- >>> showX (V.unsafeFromList "abc" :: Vec 2 Char, forceV five, forceVX (errorX "" :> five), five `seqV` 'a', lazyV five)
-- "('a' :> 'b' :> Nil,1 :> 2 :> 3 :> 4 :> 5 :> Nil,undefined :> 1 :> 2 :> 3 :> 4 :> 5 :> Nil,'a',1 :> 2 :> 3 :> 4 :> 5 :> Nil)"
-- >>> (v2bv ones, bv2v (6 :: BitVector 3), concatBitVector# (1 :> 2 :> Nil :: Vec 2 (BitVector 2)), unconcatBitVector# 6 :: Vec 2 (BitVector 2))
-- (0b1011,1 :> 1 :> 0 :> Nil,0b0110,0b01 :> 0b10 :> Nil)
-- >>> (five == five, five < reverse five, letters <> letters, mempty :: Vec 1 String, def :: Vec 2 Int, (+) <$> five <*> pure 1)
-- (True,True,"aa" :> "bb" :> "cc" :> "dd" :> Nil,"" :> Nil,0 :> 0 :> Nil,2 :> 3 :> 4 :> 5 :> 6 :> Nil)
-- >>> (sum five, product five, maximum five, minimum five, foldMap show five, F.foldr1 (-) five, F.foldl1 (-) five, F.length five, 3 `elem` five)
-- (15,120,5,1,"12345",3,-13,5,True)
-- >>> (traverse (\x -> (show x, -x)) five, traverse (\x -> if x < 5 then Just x else Nothing) five)
-- (("12345",-1 :> -2 :> -3 :> -4 :> -5 :> Nil),Nothing)

-- >>> (tree, thead tree, tlast tree, indexTree tree (2 :: Int), replaceTree (1 :: Int) "x" tree, t2v (lazyT tree), BR (LR 'a') (LR 'b'))
-- (<<"a","b">,<"c","d">>,"a","d","c",<<"a","x">,<"c","d">>,"a" :> "b" :> "c" :> "d" :> Nil,<'a','b'>)
-- >>> (case tree of { BR (BR _ (LR x)) right -> (x, right) }, treplicate d1 'a', trepeat 'b' :: RTree 0 Char, tindices :: RTree 2 (Index 4))
-- (("b",<"c","d">),<'a','a'>,'b',<<0,1>,<2,3>>)
-- >>> (tmap F.length tree, tzipWith (<>) tree tree, tunzip (tzip tree tindices), tfold id bracket tree, foldMap id tree)
-- (<<1,1>,<1,1>>,<<"aa","bb">,<"cc","dd">>,(<<"a","b">,<"c","d">>,<<0,1>,<2,3>>),"((ab)(cd))","abcd")
-- >>> (tscanl (<>) tree, tscanr (<>) tree, scanlPar (+) (iterate d8 (+ 1) (1 :: Int)), scanrPar (<>) letters)
-- (<<"a","ab">,<"abc","abcd">>,<<"dcba","dcb">,<"dc","d">>,1 :> 3 :> 6 :> 10 :> 15 :> 21 :> 28 :> 36 :> Nil,"dcba" :> "dcb" :> "dc" :> "d" :> Nil)
-- >>> (tdfold (Proxy @Counting) fromIntegral (\_ a b -> add a b) (v2t ones :: RTree 2 Bit), pack (v2t ones :: RTree 2 Bit), tree < tree)
-- (3,0b1011,False)
