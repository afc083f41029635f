-- | 'IO' exists so that a file with a @main@ compiles. An action can print, which `eval` shows. One that would touch
-- the world in any other way is an error if it is reached.
module GHC.IO
  (IO (..), FilePath, IOError, IOException, ioError, userError, printed, outputOf, unavailable, unsafePerformIO) where

import Control.Monad.Fail
import Data.Semigroup.Internal
import GHC.Base
import GHC.Prim
import GHC.Show

-- | To evaluate the constructor is to perform the action.
data IO a = Performed a | Printed String (IO a)

type IOError = IOException

newtype IOException = UserError String
  deriving newtype Eq

instance Show IOException where
  show (UserError message) = "user error (" ++ message ++ ")"

userError :: String -> IOError
userError = UserError

ioError :: IOError -> IO a
ioError = error . show

printed :: String -> IO ()
printed text = Printed text (Performed ())

outputOf :: IO a -> String
outputOf (Performed _) = ""
outputOf (Printed text rest) = text ++ outputOf rest

type FilePath = String

unavailable :: String -> a
unavailable name = primCompileError ("`" ++ name ++ "` is for programs that run on a host, which tsclash does not run")

unsafePerformIO :: IO a -> a
unsafePerformIO (Performed a) = a
unsafePerformIO (Printed _ rest) = unsafePerformIO rest

instance Functor IO where
  fmap = liftM

instance Applicative IO where
  pure = Performed
  (<*>) = ap

instance Monad IO where
  Performed a >>= next = next a
  Printed text rest >>= next = Printed text (rest >>= next)

instance MonadFail IO where
  fail = ioError . userError

instance Semigroup a => Semigroup (IO a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (IO a) where
  mempty = pure mempty

-- | A failure is never caught, so the second action is never needed.
instance Alternative IO where
  empty = fail "mzero"
  first <|> _ = first

instance MonadPlus IO
