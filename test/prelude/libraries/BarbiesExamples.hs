{-# LANGUAGE DerivingVia, StandaloneDeriving, UndecidableInstances #-}
module BarbiesExamples where

import Barbies
import Barbies.Bare
import Barbies.TH
import Control.Lens (makeLenses, (&), (.~))
import Data.Functor.Const
import Data.Functor.Identity
import Data.Monoid
import GHC.Generics (Generic)
import Prelude

data Bus f = Bus {address :: f Int, strobe :: f Bool}
  deriving (Generic, FunctorB, TraversableB, ApplicativeB, DistributiveB, ConstraintsB)

data Socket f = Socket {label :: String, bus :: Bus f, ready :: f Char}
  deriving (Generic, FunctorB, TraversableB, ApplicativeB, ConstraintsB)

declareBareB [d| data Out = Out {_level :: Int, _busy :: Bool} deriving Show |]

makeLenses ''Out

socket :: Socket Maybe
socket = Socket "a" (Bus (Just 1) Nothing) (Just 'r')

shown :: (TraversableB b, ConstraintsB b, AllB Show b, Foldable f) => b f -> [String]
shown = bfoldMapC @Show (foldMap (pure . show))

-- >>> (shown socket, shown (bmap (foldMap (replicate 2)) socket), getSum (bfoldMap (Sum . length) socket))
-- (["1","'r'"],["1","1","'r'","'r'"],2)
-- >>> (fmap shown (bsequence' socket), fmap shown (bsequence' (Bus [1, 2] [True])))
-- (Nothing,[["1","True"],["2","True"]])
-- >>> let both = bzipWith (\a b -> foldMap pure a ++ b) socket (bpure []) {label = "b"} in (label both, shown both)
-- ("ab",["1","'r'"])
-- >>> let spread = bdistribute' [Bus (pure 1) (pure True), Bus (pure 2) (pure False)] in (address spread,
-- ...   strobe spread)
-- ([1,2],[True,False])
-- >>> (shown (bpureC @Bounded (Identity minBound) :: Bus Identity),
-- ...   getConst (ready (bmapC @Show (Const . show) socket)))
-- (["-9223372036854775808","False"],"Just 'r'")
-- >>> shown (getBarbie (Barbie (Bus (pure 1) (pure True)) <> mempty <> Barbie (Bus (pure 2) mempty) :: Barbie Bus
-- ...   Last))
-- ["2","True"]
-- >>> bstripFrom firstOf (bcoverWith (replicate 2) (Out 1 False) & level .~ [5])
-- Out {_level = 5, _busy = False}

firstOf :: [a] -> a
firstOf = head
