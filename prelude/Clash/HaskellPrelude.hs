-- | The standard prelude without the names that Clash gives to vectors and sized numbers.
module Clash.HaskellPrelude (module Prelude) where

import Prelude hiding
  ( concat, concatMap, drop, even, foldl, foldl1, foldr, foldr1, getChar, getLine, head, init, iterate, last, length
  , map, odd, putChar, repeat, replicate, reverse, scanl, scanr, splitAt, tail, take, undefined, unzip, unzip3, zip
  , zip3, zipWith, zipWith3, (!!), (++), (^) )
