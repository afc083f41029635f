-- | 'IO' exists so that a file with a @main@ compiles. An action that would touch the world is an error if reached.
module GHC.IO (IO, FilePath, unavailable, unsafePerformIO) where

import Control.Monad.Fail
import Data.Semigroup.Internal
import GHC.Base
import GHC.Prim

-- | To evaluate the constructor is to perform the action.
data IO a = Performed a

type FilePath = String

unavailable :: String -> a
unavailable name = primCompileError ("`" ++ name ++ "` is for programs that run on a host, which tsclash does not run")

unsafePerformIO :: IO a -> a
unsafePerformIO (Performed a) = a

instance Functor IO where
  fmap = liftM

instance Applicative IO where
  pure = Performed
  (<*>) = ap

instance Monad IO where
  Performed a >>= next = next a

instance MonadFail IO where
  fail = error

instance Semigroup a => Semigroup (IO a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (IO a) where
  mempty = pure mempty
