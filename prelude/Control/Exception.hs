{-# LANGUAGE RankNTypes #-}

-- | An exception is an error that stops the evaluation. So no handler runs, and nothing is cleaned up after one.
module Control.Exception
  ( Exception (..), SomeException (..), Handler (..), IOException, ArithException (..), ArrayException (..)
  , AssertionFailed (..), ErrorCall (..), PatternMatchFail (..), NonTermination (..), TypeError (..)
  , AsyncException (..), throw, throwIO, ioError, assert, evaluate, mapException, catch, catches, catchJust, handle
  , handleJust, try, tryJust, bracket, bracket_, bracketOnError, finally, onException, mask, mask_
  ) where

import Data.Typeable
import Data.Void
import GHC.Base (assert)
import GHC.IO
import Prelude

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException = SomeException
  fromException (SomeException e) = cast e
  displayException = show

data SomeException = forall e. Exception e => SomeException e

instance Show SomeException where
  showsPrec precedence (SomeException e) = showsPrec precedence e

instance Exception SomeException where
  toException = id
  fromException = Just
  displayException (SomeException e) = displayException e

data Handler a = forall e. Exception e => Handler (e -> IO a)

newtype ErrorCall = ErrorCall String
  deriving stock (Eq, Ord)

newtype AssertionFailed = AssertionFailed String

newtype PatternMatchFail = PatternMatchFail String

newtype TypeError = TypeError String

data NonTermination = NonTermination

data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
  deriving stock (Eq, Ord)

data ArrayException = IndexOutOfBounds String | UndefinedElement String
  deriving stock (Eq, Ord)

data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
  deriving stock (Eq, Ord)

instance Show ErrorCall where show (ErrorCall message) = message
instance Show AssertionFailed where show (AssertionFailed message) = message
instance Show PatternMatchFail where show (PatternMatchFail message) = message
instance Show TypeError where show (TypeError message) = message
instance Show NonTermination where show _ = "<<loop>>"

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

instance Show ArrayException where
  show failure = case failure of
    IndexOutOfBounds detail -> "array index out of range" ++ after detail
    UndefinedElement detail -> "undefined array element" ++ after detail
   where
    after detail = if null detail then "" else ": " ++ detail

instance Show AsyncException where
  show StackOverflow = "stack overflow"
  show HeapOverflow = "heap overflow"
  show ThreadKilled = "thread killed"
  show UserInterrupt = "user interrupt"

instance Exception Void
instance Exception IOException
instance Exception ErrorCall
instance Exception AssertionFailed
instance Exception PatternMatchFail
instance Exception TypeError
instance Exception NonTermination
instance Exception ArithException
instance Exception ArrayException
instance Exception AsyncException

throw :: forall a e. Exception e => e -> a
throw = error . displayException

throwIO :: Exception e => e -> IO a
throwIO = throw

evaluate :: a -> IO a
evaluate a = pure $! a

mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mapException _ a = a

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch = const

catches :: IO a -> [Handler a] -> IO a
catches = const

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust _ = const

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle = flip catch

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust = flip . catchJust

try :: Exception e => IO a -> IO (Either e a)
try = fmap Right

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust _ = fmap Right

bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = acquire >>= \resource -> use resource `finally` release resource
bracketOnError acquire _ use = acquire >>= use

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = before >> action `finally` after

finally, onException :: IO a -> IO b -> IO a
finally = (<*)
onException = const

mask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask action = action id

mask_ :: IO a -> IO a
mask_ = id
