-- | What every monad transformer is written with.
module Control.Monad.Trans.Prelude (module Exported, listenInside, passInside) where

import Control.Applicative as Exported
import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.Signatures as Exported
import Control.Monad.Trans as Exported
import Data.Functor.Identity as Exported
import Data.Tuple as Exported
import GHC.Generics as Exported (Generic)
import Prelude as Exported

listenInside :: (Monad m, Functor f) => Listen w m (f a) -> m (f a) -> m (f (a, w))
listenInside inner = fmap (\(outcome, w) -> fmap (\a -> (a, w)) outcome) . inner

passInside :: (Monad m, Traversable f) => Pass w m (f a) -> m (f (a, w -> w)) -> m (f a)
passInside inner = inner . fmap (\outcome -> (fmap fst outcome, foldr (const . snd) id outcome))
