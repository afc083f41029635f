{-# LANGUAGE DeriveTraversable #-}

module Data.Complex (Complex (..), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate) where

import Control.DeepSeq
import Data.Default.Class
import GHC.Generics (Generic)
import Prelude

infix 6 :+

data Complex a = !a :+ !a
  deriving stock (Eq, Show, Functor, Foldable, Traversable, Generic)

instance NFData a => NFData (Complex a)

instance (Default a, RealFloat a) => Default (Complex a)

realPart, imagPart :: Complex a -> a
realPart (x :+ _) = x
imagPart (_ :+ y) = y

conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

mkPolar :: Floating a => a -> a -> Complex a
mkPolar radius angle = fmap (radius *) (cis angle)

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

magnitude, phase :: RealFloat a => Complex a -> a
magnitude z = scaleFloat (order z) (sqrt (sum (fmap (\part -> part * part) (nearOne z))))
phase (x :+ y) = if x == 0 && y == 0 then 0 else atan2 y x

-- | The power of two by which 'nearOne' scales, so that the squares of the parts neither overflow nor vanish.
order :: RealFloat a => Complex a -> Int
order (x :+ y) = exponent (max (abs x) (abs y))

nearOne :: RealFloat a => Complex a -> Complex a
nearOne z = fmap (scaleFloat (negate (order z))) z

instance Applicative Complex where
  pure a = a :+ a
  (f :+ g) <*> (x :+ y) = f x :+ g y

instance RealFloat a => Num (Complex a) where
  (a :+ b) + (c :+ d) = (a + c) :+ (b + d)
  (a :+ b) - (c :+ d) = (a - c) :+ (b - d)
  (a :+ b) * (c :+ d) = (a * c - b * d) :+ (a * d + b * c)
  negate = fmap negate
  abs z = magnitude z :+ 0
  signum z = if z == 0 then 0 else fmap (/ magnitude z) z
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  z / w = let turn = conjugate (nearOne w) in fmap (/ realPart (w * turn)) (z * turn)
  fromRational r = fromRational r :+ 0

timesI :: Num a => Complex a -> Complex a
timesI (x :+ y) = negate y :+ x

instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (x :+ y) = mkPolar (exp x) y
  log z = log (magnitude z) :+ phase z
  sqrt z@(x :+ y)
    | z == 0 = 0
    | x >= 0 = larger :+ (y / (2 * larger))
    | otherwise = (abs y / (2 * larger)) :+ (if y < 0 then negate larger else larger)
   where
    larger = sqrt ((magnitude z + abs x) / 2)
  z ** w
    | w == 0 = 1
    | z == 0 && realPart w > 0 = 0
    | otherwise = exp (log z * w)
  sin (x :+ y) = (sin x * cosh y) :+ (cos x * sinh y)
  cos (x :+ y) = (cos x * cosh y) :+ negate (sin x * sinh y)
  sinh (x :+ y) = (sinh x * cos y) :+ (cosh x * sin y)
  cosh (x :+ y) = (cosh x * cos y) :+ (sinh x * sin y)
  asin = negate . timesI . asinh . timesI
  acos z = pi / 2 - asin z
  atan = negate . timesI . atanh . timesI
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = (log (1 + z) - log (1 - z)) / 2
