{-# LANGUAGE OverloadedStrings #-}
module ContainerExamples where

import Clash.Prelude (errorX, hasUndefined, pack, showX)
import Control.Applicative.Backwards
import Control.Monad.Extra
import Data.Containers.ListUtils (nubIntOn)
import Data.Foldable (toList, traverse_)
import Data.Functor.Reverse
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import qualified Data.List.Extra as Extra
import qualified Data.List.Split as Split
import qualified Data.Map as Map
import qualified Data.Map.Strict as Strict
import Data.Sequence (Seq (..), (<|), (><), (|>))
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import qualified Data.Text as Text
import Data.Tree
import Data.Tuple.Extra
import Numeric.Half (toHalf)
import Prelude

small, other :: Map.Map Int Char
small = Map.fromList [(3, 'c'), (1, 'a'), (7, 'x'), (5, 'e'), (7, 'g')]
other = Map.fromList [(5, 'E'), (6, 'F'), (1, 'A')]

scattered :: Map.Map Int Int
scattered = foldr Map.delete (Map.fromList [(n * 37 `mod` 211, n) | n <- [1 .. 400]]) [0, 3 .. 200]

odds :: Set.Set Int
odds = Set.fromList [5, 1, 9, 3, 1]

digits :: Seq Int
digits = Seq.fromList [3, 1, 4, 1, 5, 9, 2, 6]

tree :: Tree Int
tree = unfoldTree (\n -> (n, [m | m <- [2 * n, 2 * n + 1], m < 7])) 1

s :: String -> String
s = id

-- >>> (small, Just other, Map.size scattered, sum scattered, Map.elemAt 70 scattered, Map.lookupIndex 100 scattered)
-- (fromList [(1,'a'),(3,'c'),(5,'e'),(7,'g')],Just (fromList [(1,'A'),(5,'E'),(6,'F')]),144,42591,(106,288),Just 66)
-- >>> (small <> other, other <> small, Map.unionWith max other small, small Map.\\ other, Map.intersection other small)
-- (fromList [(1,'a'),(3,'c'),(5,'e'),(6,'F'),(7,'g')],fromList [(1,'A'),(3,'c'),(5,'E'),(6,'F'),(7,'g')],fromList [(1,'a'),(3,'c'),(5,'e'),(6,'F'),(7,'g')],fromList [(3,'c'),(7,'g')],fromList [(1,'A'),(5,'E')])
-- >>> (Map.lookupLT 3 small, Map.lookupLE 4 small, Map.lookupGT 7 small, Map.lookupGE 5 small, Map.splitLookup 3 small)
-- (Just (1,'a'),Just (3,'c'),Nothing,Just (5,'e'),(fromList [(1,'a')],Just 'c',fromList [(5,'e'),(7,'g')]))
-- >>> (Map.fromListWith (++) [(1, s "a"), (1, "b")], Map.fromAscListWith (++) [(1, s "a"), (1, "b"), (1, "c")]
-- ... , Map.mapKeysWith (++) (`div` 4) (pure <$> small), Map.mapKeys (`div` 4) small, Map.fromDescList [(2, 'b'), (2, 'c'), (1, 'a')])
-- (fromList [(1,"ba")],fromList [(1,"cba")],fromList [(0,"ca"),(1,"ge")],fromList [(0,'c'),(1,'g')],fromList [(1,'a'),(2,'c')])
-- >>> (Map.alter (const Nothing) 3 small, Map.adjust succ 1 other, Map.insertLookupWithKey (\_ a _ -> a) 5 'z' other
-- ... , Map.updateLookupWithKey (\_ _ -> Nothing) 5 other, Map.updateAt (\_ _ -> Just 'q') 1 other, Map.updateMin (const Nothing) other)
-- (fromList [(1,'a'),(5,'e'),(7,'g')],fromList [(1,'B'),(5,'E'),(6,'F')],(Just 'E',fromList [(1,'A'),(5,'z'),(6,'F')]),(Just 'E',fromList [(1,'A'),(6,'F')]),fromList [(1,'A'),(5,'q'),(6,'F')],fromList [(5,'E'),(6,'F')])
-- >>> (Map.mapAccumWithKey (\total key c -> (total + key, (total, c))) 0 other, Map.foldlWithKey (\r k _ -> k : r) [] small
-- ... , Map.traverseWithKey (\key c -> ([key], succ c)) other, Map.partition (> 'c') small)
-- ((12,fromList [(1,(0,'A')),(5,(1,'E')),(6,(6,'F'))]),[7,5,3,1],([1,5,6],fromList [(1,'B'),(5,'F'),(6,'G')]),(fromList [(5,'e'),(7,'g')],fromList [(1,'a'),(3,'c')]))
-- >>> (Map.minViewWithKey small, Map.maxView other, Map.restrictKeys small odds, Map.keysSet other, Map.fromSet even odds)
-- (Just ((1,'a'),fromList [(3,'c'),(5,'e'),(7,'g')]),Just ('F',fromList [(1,'A'),(5,'E')]),fromList [(1,'a'),(3,'c'),(5,'e')],fromList [1,5,6],fromList [(1,False),(3,False),(5,False),(9,False)])
-- >>> (Map.mergeWithKey (\_ a b -> Just [a, b]) (fmap pure) (const Map.empty) small other, Map.isSubmapOf (Map.take 2 small) small)
-- (fromList [(1,"aA"),(3,"c"),(5,"eE"),(7,"g")],True)
-- >>> Map.size (Map.insert 2 undefined small)
-- 5
-- >>> Strict.size (Strict.insert 2 undefined small)
-- *** error
-- >>> small Map.! 2
-- *** error
-- >>> (IntMap.unionsWith (+) [IntMap.singleton (-1) 1, IntMap.fromList [(2, 2), (-1, 5)]], IntMap.keysSet (IntMap.singleton 4 ())
-- ... , IntSet.map negate (IntSet.fromList [1, 2]), IntSet.split 2 (IntSet.fromList [1 .. 3]))
-- (fromList [(-1,6),(2,2)],fromList [4],fromList [-2,-1],(fromList [1],fromList [3]))
-- >>> (odds, Set.map (`div` 4) odds, Set.powerSet (Set.take 3 odds), Set.splitMember 3 odds, Set.lookupGT 5 odds, maximum odds)
-- (fromList [1,3,5,9],fromList [0,1,2],fromList [fromList [],fromList [1],fromList [1,3],fromList [1,3,5],fromList [1,5],fromList [3],fromList [3,5],fromList [5]],(fromList [1],True,fromList [5,9]),Just 9,9)
-- >>> ((0 <| digits) |> 7, Seq.index digits 5, Seq.update 1 0 digits, Seq.splitAt 3 digits, Seq.sort digits >< Seq.reverse digits)
-- (fromList [0,3,1,4,1,5,9,2,6,7],9,fromList [3,0,4,1,5,9,2,6],(fromList [3,1,4],fromList [1,5,9,2,6]),fromList [1,1,2,3,4,5,6,9,6,2,9,5,1,4,1,3])
-- >>> (case digits of { a :<| (_ :|> z) -> (a, z); _ -> (0, 0) }, Seq.viewl digits, Seq.chunksOf 3 digits, Seq.scanl (+) 0 digits)
-- ((3,6),3 :< fromList [1,4,1,5,9,2,6],fromList [fromList [3,1,4],fromList [1,5,9],fromList [2,6]],fromList [0,3,4,8,9,14,23,25,31])
-- >>> (Seq.insertAt 2 0 digits, Seq.deleteAt 9 digits, Seq.findIndexR (== 1) digits, Seq.spanr even digits, Seq.mapWithIndex (*) digits)
-- (fromList [3,1,0,4,1,5,9,2,6],fromList [3,1,4,1,5,9,2,6],Just 3,(fromList [2,6],fromList [3,1,4,1,5,9]),fromList [0,1,8,3,20,45,12,42])
-- >>> (tree, flatten tree, levels tree, foldTree (\n ns -> n + sum ns) tree, drawTree (show <$> tree))
-- (Node {rootLabel = 1, subForest = [Node {rootLabel = 2, subForest = [Node {rootLabel = 4, subForest = []},Node {rootLabel = 5, subForest = []}]},Node {rootLabel = 3, subForest = [Node {rootLabel = 6, subForest = []}]}]},[1,2,4,5,3,6],[[1],[2,3],[4,5,6]],21,"1\n|\n+- 2\n|  |\n|  +- 4\n|  |\n|  `- 5\n|\n`- 3\n   |\n   `- 6\n")
-- >>> (Text.splitOn ", " "a, b, ", Text.center 6 '*' "abc", Text.breakOnEnd "::" "a::b::c", Text.replace "aa" "b" "aaaaa"
-- ... , Text.strip " a b ", Text.chunksOf 2 "abcde", Text.split (== ',') "", Text.count "ab" "abab", Text.toTitle "one tWO")
-- (["a","b",""],"**abc*",("a::b::","c"),"bba","a b",["ab","cd","e"],[""],2,"One Two")
-- >>> (Text.zipWith max "az" "mmm", Text.commonPrefixes "data_in" "data_out", Text.mapAccumL (\n c -> (n + 1, succ c)) 0 "ab"
-- ... , Text.transpose ["ab", "c"], Text.maximum "abc", Text.unfoldr (\c -> if c > 'c' then Nothing else Just (c, succ c)) 'a')
-- ("mz",Just ("data_","in","out"),(2,"bc"),["ac","b"],'c',"abc")
-- >>> (Extra.groupSort [(2, 'a'), (1, 'b'), (2, 'c')], Extra.nubOrd [3, 1, 3], Extra.takeEnd 2 [1 .. 5], Extra.splitOn "," (s "a,b")
-- ... , Extra.maximumOn negate [2, 1, 3], Extra.stripInfix "=" (s "a=b=c"), Extra.zipFrom 1 (s "ab"), nubIntOn abs [1, -1, 2])
-- ([(1,"b"),(2,"ac")],[3,1],[4,5],["a","b"],1,Just ("a","b=c"),[(1,'a'),(2,'b')],[1,2])
-- >>> (whenJust (Just 1) (\n -> ([n], ())), concatMapM (\n -> Just [n, n]) [1, 2], ifM [True, False] [1] [2], anyM (Just . even) [1, 2]
-- ... , loop (\n -> if n < 9 then Left (n * 2) else Right n) 1, findM (\n -> ([n], n > 1)) [1, 2, 3], Just False &&^ Nothing)
-- (([1],()),Just [1,1,2,2],[1,2],Just True,16,([1,2],Just 2),Just False)
-- >>> (toList (Reverse [1, 2, 3]), forwards (traverse_ (\n -> Backwards ([n], ())) [1, 2]), second3 succ (1, 2, 3), firstM Just (1, 2))
-- ([3,2,1],([2,1],()),(1,3,3),Just (1,2))
-- >>> [Split.split how (s ":a::b:") | how <- map ($ Split.oneOf ":")
-- ...   [id, Split.dropDelims, Split.keepDelimsL, Split.keepDelimsR, Split.condense, Split.dropBlanks, Split.dropInitBlank
-- ...   , Split.dropFinalBlank, Split.dropInnerBlanks]]
-- [["",":","a",":","",":","b",":",""],["","a","","b",""],["",":a",":",":b",":"],[":","a:",":","b:",""],["",":","a","::","b",":",""],[":","a","::","b",":"],[":","a",":","",":","b",":",""],["",":","a",":","",":","b",":"],["",":","a",":",":","b",":",""]]
-- >>> (Split.split (Split.startsWith "ab") (s "abxaby"), Split.split (Split.endsWithOneOf ".!") (s "a.b!"), Split.divvy 2 1 [1, 2, 3])
-- (["abx","aby"],["a.","b!"],[[1,2],[2,3]])
-- >>> (showX (Seq.update 1 (errorX "one") (Seq.take 3 digits)), hasUndefined digits, pack (toHalf 1.5))
-- ("[3,undefined,4]",False,0b0011_1110_0000_0000)
