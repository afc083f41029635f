{-# LANGUAGE OverloadedStrings #-}
module ContainerExamples where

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
-- >>> (small <> other, other <> small, Map.unionWith max other small, small Map.\\ other, Map.intersection other small)
-- >>> (Map.lookupLT 3 small, Map.lookupLE 4 small, Map.lookupGT 7 small, Map.lookupGE 5 small, Map.splitLookup 3 small)
-- >>> (Map.fromListWith (++) [(1, s "a"), (1, "b")], Map.fromAscListWith (++) [(1, s "a"), (1, "b"), (1, "c")]
-- ... , Map.mapKeysWith (++) (`div` 4) (pure <$> small), Map.mapKeys (`div` 4) small, Map.fromDescList [(2, 'b'), (2, 'c'), (1, 'a')])
-- >>> (Map.alter (const Nothing) 3 small, Map.adjust succ 1 other, Map.insertLookupWithKey (\_ a _ -> a) 5 'z' other
-- ... , Map.updateLookupWithKey (\_ _ -> Nothing) 5 other, Map.updateAt (\_ _ -> Just 'q') 1 other, Map.updateMin (const Nothing) other)
-- >>> (Map.mapAccumWithKey (\total key c -> (total + key, (total, c))) 0 other, Map.foldlWithKey (\r k _ -> k : r) [] small
-- ... , Map.traverseWithKey (\key c -> ([key], succ c)) other, Map.partition (> 'c') small)
-- >>> (Map.minViewWithKey small, Map.maxView other, Map.restrictKeys small odds, Map.keysSet other, Map.fromSet even odds)
-- >>> (Map.mergeWithKey (\_ a b -> Just [a, b]) (fmap pure) (const Map.empty) small other, Map.isSubmapOf (Map.take 2 small) small)
-- >>> Map.size (Map.insert 2 undefined small)
-- >>> Strict.size (Strict.insert 2 undefined small)
-- >>> small Map.! 2
-- >>> (IntMap.unionsWith (+) [IntMap.singleton (-1) 1, IntMap.fromList [(2, 2), (-1, 5)]], IntMap.keysSet (IntMap.singleton 4 ())
-- ... , IntSet.map negate (IntSet.fromList [1, 2]), IntSet.split 2 (IntSet.fromList [1 .. 3]))
-- >>> (odds, Set.map (`div` 4) odds, Set.powerSet (Set.take 3 odds), Set.splitMember 3 odds, Set.lookupGT 5 odds, maximum odds)
-- >>> (0 <| digits |> 7, Seq.index digits 5, Seq.update 1 0 digits, Seq.splitAt 3 digits, Seq.sort digits >< Seq.reverse digits)
-- >>> (case digits of { a :<| (_ :|> z) -> (a, z); _ -> (0, 0) }, Seq.viewl digits, Seq.chunksOf 3 digits, Seq.scanl (+) 0 digits)
-- >>> (Seq.insertAt 2 0 digits, Seq.deleteAt 9 digits, Seq.findIndexR (== 1) digits, Seq.spanr even digits, Seq.mapWithIndex (*) digits)
-- >>> (tree, flatten tree, levels tree, foldTree (\n ns -> n + sum ns) tree, drawTree (show <$> tree))
-- >>> (Text.splitOn ", " "a, b, ", Text.center 6 '*' "abc", Text.breakOnEnd "::" "a::b::c", Text.replace "aa" "b" "aaaaa"
-- ... , Text.strip " a b ", Text.chunksOf 2 "abcde", Text.split (== ',') "", Text.count "ab" "abab", Text.toTitle "one tWO")
-- >>> (Text.zipWith max "az" "mmm", Text.commonPrefixes "data_in" "data_out", Text.mapAccumL (\n c -> (n + 1, succ c)) 0 "ab"
-- ... , Text.transpose ["ab", "c"], Text.maximum "abc", Text.unfoldr (\c -> if c > 'c' then Nothing else Just (c, succ c)) 'a')
-- >>> (Extra.groupSort [(2, 'a'), (1, 'b'), (2, 'c')], Extra.nubOrd [3, 1, 3], Extra.takeEnd 2 [1 .. 5], Extra.splitOn "," (s "a,b")
-- ... , Extra.maximumOn negate [2, 1, 3], Extra.stripInfix "=" (s "a=b=c"), Extra.zipFrom 1 (s "ab"), nubIntOn abs [1, -1, 2])
-- >>> (whenJust (Just 1) (\n -> ([n], ())), concatMapM (\n -> Just [n, n]) [1, 2], ifM [True, False] [1] [2], anyM (Just . even) [1, 2]
-- ... , loop (\n -> if n < 9 then Left (n * 2) else Right n) 1, findM (\n -> ([n], n > 1)) [1, 2, 3], Just False &&^ Nothing)
-- >>> (toList (Reverse [1, 2, 3]), forwards (traverse_ (\n -> Backwards ([n], ())) [1, 2]), second3 succ (1, 2, 3), firstM Just (1, 2))
-- >>> [Split.split how (s ":a::b:") | how <- map ($ Split.oneOf ":")
-- ...   [id, Split.dropDelims, Split.keepDelimsL, Split.keepDelimsR, Split.condense, Split.dropBlanks, Split.dropInitBlank
-- ...   , Split.dropFinalBlank, Split.dropInnerBlanks]]
-- >>> (Split.split (Split.startsWith "ab") (s "abxaby"), Split.split (Split.endsWithOneOf ".!") (s "a.b!"), Split.divvy 2 1 [1, 2, 3])
