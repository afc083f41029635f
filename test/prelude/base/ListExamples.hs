module ListExamples where

import Data.Char
import Data.Either
import Data.Foldable
import Data.Function
import Data.List
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import qualified Data.Map as Map
import Data.Maybe
import Data.Ord
import qualified Data.Set as Set
import Data.Traversable
import Data.Tuple
import Prelude

-- * Lists
-- >>> (head [1, 2], last [1, 2], tail [1, 2], init [1, 2], uncons "ab", null [], length "abc", "abc" !! 2)
-- (1,2,[2],[1],Just ('a',"b"),True,3,'c')
-- >>> head ([] :: [Int])
-- *** error
-- >>> "abc" !! 3
-- *** error
-- >>> (foldl (-) 0 [1, 2, 3], foldr (-) 0 [1, 2, 3], foldl1 (-) [1, 2, 3], foldr1 (-) [1, 2, 3], foldl' (-) 0 [1, 2])
-- (-6,2,-4,2,-3)
-- >>> (scanl (+) 0 [1, 2], scanr (+) 0 [1, 2], scanl1 (+) [1, 2], scanr1 (-) [1, 2, 3], scanl' (*) 1 [2, 3])
-- ([0,1,3],[3,2,0],[1,3],[2,-1,3],[1,2,6])
-- >>> (take 3 (iterate (* 2) 1), take 5 (cycle "ab"), replicate 2 'x', splitAt 1 "abc", drop 5 "abc", take (-1) "abc")
-- ([1,2,4],"ababa","xx",("a","bc"),"","")
-- >>> (span even [2, 3, 4], break even [1, 2], takeWhile (< 3) [1 ..], dropWhile odd [1, 2],
-- ...   dropWhileEnd isSpace "a b ")
-- (([2],[3,4]),([1],[2]),[1,2],[2],"a b")
-- >>> (and [], or [False, True], any even [1 ..], all even [2, 3], elem 3 [1 ..], lookup 2 [(1, 'a'), (2, 'b')])
-- (True,True,True,False,True,Just 'b')
-- >>> (sum [1 .. 1000], product [1 .. 20], maximum "hello", minimum "hello", concatMap show [1, 2], reverse "abc")
-- (500500,2432902008176640000,'o','e',"12","cba")
-- >>> (zip3 "ab" [1 ..] "xyz", unzip [(1, 'a'), (2, 'b')], zipWith4 (,,,) "a" "b" "c" "d", unzip5 [(1, 2, 3, 4, 5)])
-- ([('a',1,'x'),('b',2,'y')],([1,2],"ab"),[('a','b','c','d')],([1],[2],[3],[4],[5]))
-- >>> (intersperse ',' "abc", intercalate ", " ["a", "b"], transpose ["abc", "d", "ef"], subsequences "abc")
-- ("a,b,c","a, b",["ade","bf","c"],["","a","b","ab","c","ac","bc","abc"])
-- >>> permutations "abcd"
-- ["abcd","bacd","cbad","bcad","cabd","acbd","dcba","cdba","cbda","dbca","bdca","bcda","dabc","adbc","abdc","dbac","bdac","badc","dacb","adcb","acdb","dcab","cdab","cadb"]
-- >>> (unfoldr (\n -> if n > 2 then Nothing else Just (n, n + 1)) 0, stripPrefix "ab" "abc", group "aabccc")
-- ([0,1,2],Just "c",["aa","b","ccc"])
-- >>> (inits "ab", tails "ab", isInfixOf "bc" "abcd", isSuffixOf "cd" "abcd", isSubsequenceOf "ad" "abcd")
-- (["","a","ab"],["ab","b",""],True,True,True)
-- >>> (partition even [1 .. 6], elemIndex 'c' "abc", findIndices odd [1, 2, 3], find even [1 ..],
-- ...   elemIndices 1 [1, 0, 1])
-- (([2,4,6],[1,3,5]),Just 2,[0,2],Just 2,[0,2])
-- >>> (lines "a\n\nb\n", words " a  b ", unlines ["a", "b"], unwords ["a", "b"])
-- (["a","","b"],["a","b"],"a\nb\n","a b")
-- >>> (nub [1, 2, 1, 3], delete 1 [2, 1, 1], [1, 2, 1] \\ [1], union [1, 1] [2, 1, 2], intersect [1, 2, 2] [2])
-- ([1,2,3],[2,1],[2,1],[1,1,2],[2,2])
-- >>> (sort [3, 1, 2, 5, 4], sortOn fst [(1, 'b'), (0, 'z'), (1, 'a')], sortBy (comparing Down) "bca", insert 2 [1, 3])
-- ([1,2,3,4,5],[(0,'z'),(1,'b'),(1,'a')],"cba",[1,2,3])
-- >>> (maximumBy (compare `on` fst) [(1, 'a'), (1, 'b')], minimumBy (compare `on` fst) [(1, 'a'), (1, 'b')])
-- ((1,'b'),(1,'a'))
-- >>> (mapAccumL (\s a -> (s + a, s)) 0 [1, 2, 3], mapAccumR (\s a -> (s + a, s)) 0 [1, 2, 3],
-- ...   genericLength "ab" :: Double)
-- ((6,[0,1,3]),(6,[5,3,0]),2.0)

-- * Other containers
-- >>> (toList (Just 1), sum (Right 2), length (1, 2), foldr' (:) [] (1 :| [2]), asum [Nothing, Just 1],
-- ...   fold ["a", "b"])
-- ([1],2,1,[1,2],Just 1,"ab")
-- >>> (traverse (\a -> [a, -a]) (Just 1), sequenceA [Just 1, Nothing], for [1, 2] Just,
-- ...   foldrM (\a b -> [a - b]) 0 [1, 2])
-- ([Just 1,Just (-1)],Nothing,Just [1,2],[-1])
-- >>> (catMaybes [Just 1, Nothing], fromMaybe 0 Nothing, listToMaybe [1], mapMaybe listToMaybe ["a", ""], swap (1, 2))
-- ([1],0,Just 1,"a",(2,1))
-- >>> (partitionEithers [Left 1, Right 'a'], fromLeft 0 (Right 1), either show id (Left 1), Left 1 < Right 0)
-- (([1],"a"),0,"1",True)
-- >>> (NonEmpty.group "aab", NonEmpty.reverse (1 :| [2]), NonEmpty.scanl (+) 0 [1], (1 :| [2]) >>= \a -> a :| [0])
-- (['a' :| "a",'b' :| ""],2 :| [1],0 :| [1],1 :| [0,2,0])
-- >>> Map.fromListWith (++) [(a `mod` 3, [a]) | a <- [1 .. 7]]
-- fromList [(0,[6,3]),(1,[7,4,1]),(2,[5,2])]
-- >>> Map.keys (foldr Map.delete (Map.fromList (zip [1 .. 40] [0 ..])) [2, 4 .. 36])
-- [1,3,5,7,9,11,13,15,17,19,21,23,25,27,29,31,33,35,37,38,39,40]
-- >>> (Map.unionWith (-) (Map.fromList [(1, 5), (2, 1)]) (Map.singleton 1 2),
-- ...   Map.lookupMax (Map.fromList (zip "bca" [0 ..])))
-- (fromList [(1,3),(2,1)],Just ('c',1))
-- >>> (Set.fromList "hello", Set.member 'e' (Set.fromList "hello"), Set.fromList [1, 2, 3] Set.\\ Set.singleton 2)
-- (fromList "ehlo",True,fromList [1,3])

-- * Characters
-- >>> [length (filter holds ['\0' .. '\255']) | holds <- [isAlpha, isUpper, isLower, isSpace, isPrint, isControl,
-- ...   isAlphaNum]]
-- [117,56,59,7,190,65,133]
-- >>> [sum (map ord (filter holds ['\0' .. '\255'])) | holds <- [isPunctuation, isSymbol, isSeparator, isNumber,
-- ...   isHexDigit]]
-- [2626,3559,192,1634,1527]
-- >>> (sum (map (ord . toUpper) ['\0' .. '\255']), sum (map (ord . toLower) ['\0' .. '\255']), digitToInt 'F',
-- ...   intToDigit 11)
-- (31712,34432,15,'b')
