{-# LANGUAGE FlexibleInstances, FunctionalDependencies, GADTs, RankNTypes, UndecidableInstances #-}
module LensExamples where

import qualified Clash.Prelude as Clash
import Control.Lens
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Writer
import Data.Bits.Lens
import qualified Data.Map as Map
import GHC.Generics (Generic)
import Prelude

newtype Tag a = Tag a deriving Show
newtype Count = Count Int deriving (Show, Generic)

instance Wrapped Count

data Pin = Pin {number :: Int, isHigh :: Bool} deriving Show
data Port = Port {_pWidth :: Int, _pName :: String} deriving Show
data Lane = Lane {_depth :: Int} deriving Show
data Bank = Bank {slots :: Int} deriving Show
data Fault = Parity Int | Framing deriving Show

makeWrapped ''Tag
makeLensesWith (lensRules & lensField .~ mappingNamer (\name -> [name ++ "L"]) & generateSignatures .~ False) ''Pin
makeLensesWith abbreviatedFields ''Port
makeFieldsNoPrefix ''Lane
makeClassyFor "HasBank" "bank" [("slots", "slotCount")] ''Bank
makeClassyPrisms ''Fault

-- >>> (Tag 1 & _Wrapped %~ show, Count 2 ^. _Wrapped', 3 ^. _Unwrapped' :: Count, op Tag (Tag 'a'), Sum 1 & _Wrapping Sum +~ 1)
-- (Tag "1",2,Count 3,'a',Sum {getSum = 2})
-- >>> (Pin 1 False & numberL +~ 1 & isHighL .~ True, Port 8 "a" ^. width, Lane 2 & depth *~ 3, Bank 1 & bank . slotCount -~ 1)
-- (Pin {number = 2, isHigh = True},8,Lane {_depth = 6},Bank {slots = 0})
-- >>> (_Parity # 2 :: Fault, Framing ^? _Parity, has (_Fault . _Framing) Framing, matching _Just (Nothing :: Maybe Int) :: Either (Maybe ()) Int)
-- (Parity 2,Nothing,True,Left Nothing)

pair :: (Int, Bool)
pair = (6, True)

-- >>> [step pair | step <- [_1 <+~ 1, _1 <-~ 1, _1 <*~ 2, _1 <<+~ 1, _1 <<-~ 1, _1 <<*~ 2, _1 <%~ negate, _1 <<.~ 0, _1 <.~ 0]]
-- [(7,(7,True)),(5,(5,True)),(12,(12,True)),(6,(7,True)),(6,(5,True)),(6,(12,True)),(-6,(-6,True)),(6,(0,True)),(0,(0,True))]
-- >>> [step pair | step <- [_2 <&&~ False, _2 <||~ False, _2 <<&&~ False, _2 <<||~ False]]
-- [(False,(6,False)),(True,(6,True)),(True,(6,False)),(True,(6,True))]
-- >>> [runState step pair | step <- [_1 <*= 2, _1 <<*= 2, _1 <<~ pure 1, 0 <$ (_1 ^= 2), 0 <$ (_1 #= 3), 0 <$ (_1 #%= succ)]]
-- [(12,(12,True)),(6,(12,True)),(1,(1,True)),(0,(36,True)),(0,(3,True)),(0,(7,True))]
-- >>> [runState step pair | step <- [_2 <&&= False, _2 <||= False, _2 <<&&= False, _2 <<||= False]]
-- [(False,(6,False)),(True,(6,True)),(True,(6,False)),(True,(6,True))]
-- >>> ((id <<>~ [2]) [1], (id <<<>~ [2]) [1], runState (id <<>= [2]) [1], runState (id <<<>= [2]) [1], (id <?~ 1) Nothing)
-- (([1,2],[1,2]),([1],[1,2]),([1,2],[1,2]),([1],[1,2]),(1,Just 1))
-- >>> (runState (id <?= 1) Nothing, runState (id <<?= 1) Nothing, (id <<?~ 1) (Just 0), 3 & id //~ 2, 3 &~ (id //= 4), 3 & id ^~ 2)
-- ((1,Just 1),(Nothing,Just 1),(Just 0,Just 1),1.5,0.75,9)
-- >>> (pair ^# _1, (_1 #~ 'a') pair, (_1 #%~ succ) pair, (_1 %%~ \n -> [n, 0]) pair, [succ, pred] ?? 1, pair ^. united, pair ^. like 2)
-- (6,('a',True),(7,True),[(6,True),(0,True)],[2,0],(),2)
-- >>> (Left 1 & chosen +~ 1 :: Either Int Int, Right pair ^. choosing id _1, (pair, pair) & alongside _1 _2 .~ ('a', 'b'))
-- (Left 2,6,(('a',True),(6,'b')))
-- >>> (runWriter (listening _1 (tell ([1], [2]))), execWriter (censoring _2 reverse (tell ([1], [2, 3]))), runReader (locally _1 succ ask) pair)
-- ((((),[1]),([1],[2])),([1],[3,2]),(7,True))

table :: [(Int, Bool)]
table = [(3, True), (1, False), (4, True)]

-- >>> (sumOf (folded . _1) table, productOf (folded . _1) table)
-- (8,12)
-- >>> (lengthOf folded table, maximumOf (folded . _1) table, minimumOf folded [] :: Maybe Int, firstOf folded table, lastOf folded table)
-- (3,Just 4,Nothing,Just (3,True),Just (4,True))
-- >>> (andOf (folded . _2) table, orOf (folded . _2) table, noneOf folded snd table, elemOf both 1 (1, 2), notElemOf both 1 (1, 2))
-- (False,True,False,True,False)
-- >>> (foldrOf both (-) 0 (5, 3), foldlOf both (-) 0 (5, 3), foldlOf' both (-) 0 (5, 3), findOf folded (not . snd) table, table ^?! ix 1)
-- (2,-8,-8,Just (1,False),(1,False))
-- >>> [] ^?! _head :: Int
-- *** error
-- >>> (nullOf folded table, hasn't _Just Nothing, concatOf both ([1], [2]), concatMapOf both show (1, 2), table ^.. backwards folded . _1)
-- (False,True,[1,2],"12",[4,1,3])
-- >>> (table ^. pre folded, previews folded fst table, evalState (preuses folded snd) table, 12 ^.. folding show, sequenceOf_ both (Just 1, Nothing))
-- (Just (3,True),Just 3,Just True,"12",Nothing)
-- >>> (mapAccumLOf both (\sum' n -> (sum' + n, sum')) 0 (1, 2), mapAccumROf both (\sum' n -> (sum' + n, sum')) 0 (1, 2), sequenceOf both ([1, 2], [3]))
-- ((3,(0,1)),(3,(2,0)),[(1,3),(2,3)])
-- >>> (table & partsOf (traverse . _1) %~ reverse, table & partsOf (traverse . _1) .~ [0], table & singular traverse . _1 .~ 0)
-- ([(4,True),(1,False),(3,True)],[(0,True),(1,False),(4,True)],[(0,True),(1,False),(4,True)])
-- >>> (table & element 1 . _1 .~ 0, table ^.. elements even, table & taking 2 traverse . _1 .~ 0, table ^.. dropping 2 traverse)
-- ([(3,True),(0,False),(4,True)],[(3,True),(4,True)],[(0,True),(0,False),(4,True)],[(4,True)])
-- >>> (([], 1) ^.. failing (_1 . traverse) _2, ([2], 1) ^.. failing (_1 . traverse) _2, ([2], 1) & beside traverse id +~ 1, (1, 2) & cloneTraversal both +~ 1)
-- ([1],[2],([3],2),(2,3))
-- >>> ([1, 2, 3] & _head .~ 0 & _last .~ 9, [1, 2, 3] ^? _init, [1, 2, 3] & _tail %~ reverse, _Cons # (1, [2]), (1, 2, 3, 4) & each +~ 1)
-- ([0,2,9],Just [1,2],[1,3,2],[1,2],(2,3,4,5))
-- >>> (97 ^. enum :: Char, under enum succ 'a', [97] ^. mapping enum :: String, pair ^. swapped, [1, 2] & reversed . _head .~ 0, ((-) ^. flipped) 1 3)
-- ('a','b',"a",(True,6),[1,0],2)
-- >>> (1 ^. re _Just, reviews _Just length 1, isn't _Left (Right 1), has (nearly 0 even) 2, Nothing & anon 0 (<= 0) +~ 1, sans 1 (Map.singleton 1 2))
-- (Just 1,1,True,True,Just 1,fromList [])
-- >>> [pair ^. runLens stored | stored <- [Lens _1, Lens (_1 . involuted negate)]]
-- [6,-6]
-- >>> ((5 :: Clash.BitVector 4) & ix 3 .~ 1, (5 :: Clash.Unsigned 4) ^? ix 1, (1 :: Clash.Signed 2) & ix 1 .~ 1, (0x1234 :: Int) & byteAt 1 +~ 1)
-- (0b1101,Just 0,-1,4916)
