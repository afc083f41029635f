{-# LANGUAGE CPP #-}

-- | The standard prelude without the names that Clash gives to vectors and sized numbers.
module Clash.HaskellPrelude (module Prelude) where

import Prelude hiding
  ( concat, concatMap, drop, even, foldl, foldl1, foldr, foldr1, getChar, getLine, head, init, iterate, last, length
  , map, odd, putChar, repeat, replicate, reverse, scanl, scanr, splitAt, tail, take, undefined, unzip, unzip3, zip
#if MIN_VERSION_clash_prelude(1,8,0)
  , maximum, minimum, scanl1, scanr1
#endif
  , zip3, zipWith, zipWith3, (!!), (++), (^) )
