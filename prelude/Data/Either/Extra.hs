module Data.Either.Extra
  (module Data.Either, fromLeft', fromRight', fromEither, eitherToMaybe, maybeToEither, mapLeft, mapRight) where

import Data.Either
import Prelude

fromEither :: Either a a -> a
fromEither = either id id

eitherToMaybe :: Either a b -> Maybe b
eitherToMaybe = either (const Nothing) Just

maybeToEither :: a -> Maybe b -> Either a b
maybeToEither missing = maybe (Left missing) Right

mapLeft :: (a -> c) -> Either a b -> Either c b
mapLeft f = either (Left . f) Right

mapRight :: (b -> c) -> Either a b -> Either a c
mapRight = fmap

fromLeft' :: Either a b -> a
fromLeft' = fromLeft (error "fromLeft': a Right")

fromRight' :: Either a b -> b
fromRight' = fromRight (error "fromRight': a Left")
