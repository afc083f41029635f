module GHC.Magic (inline, noinline, lazy, oneShot) where

import GHC.Base

-- | Hints to an optimiser, which change no meaning.
inline, noinline, lazy :: a -> a
inline = id
noinline = id
lazy = id

oneShot :: (a -> b) -> a -> b
oneShot = id
