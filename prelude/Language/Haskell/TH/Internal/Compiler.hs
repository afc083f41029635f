{-# LANGUAGE CPP, ExistentialQuantification #-}

-- | The compiler's side of splices and quotes. It names these definitions, and no design needs to.
module Language.Haskell.TH.Internal.Compiler where

import Control.Applicative (liftA2)
import Control.Monad
import Control.Monad.IO.Class
import GHC.IO (IO (..))
import GHC.Prim (unsafeCoerce)
import GHC.Types (Typeable (..))
import Language.Haskell.TH.Internal.Monad
import Language.Haskell.TH.Internal.Name
import Language.Haskell.TH.Internal.Tree
import Language.Haskell.TH.LanguageExtensions
import Prelude

-- * Splices

-- | A splice is a pure dialogue: it asks a question by name, and goes on with the answer or the reason for none.
data Dialogue
  = forall result. Finished result
  | Abandoned
  | forall question answer. Ask String question (Either String answer -> Dialogue)

-- | Takes what follows a failure, and what follows a result.
newtype Splice a = Splice (Dialogue -> (a -> Dialogue) -> Dialogue)

instance Functor Splice where
  fmap f (Splice run) = Splice (\failed next -> run failed (next . f))

instance Applicative Splice where
  pure a = Splice (\_ next -> next a)
  Splice f <*> Splice a = Splice (\failed next -> f failed (\g -> a failed (\x -> next (g x))))
  liftA2 f (Splice a) (Splice b) = Splice (\failed next -> a failed (\x -> b failed (\y -> next (f x y))))

instance Monad Splice where
  Splice run >>= f = Splice (\failed next -> run failed (\a -> continue (f a) failed next))

instance MonadFail Splice where
  fail message = qReport True message >> Splice const

instance MonadIO Splice where
  liftIO (Performed a) = pure a
  liftIO (Printed text rest) = (ask "print" text :: Splice ()) >> liftIO rest

continue :: Splice a -> Dialogue -> (a -> Dialogue) -> Dialogue
continue (Splice run) = run

ask :: String -> question -> Splice answer
ask topic question = Splice $ \failed next -> Ask topic question $ \answer -> case answer of
  Right found -> next found
  Left reason -> continue (fail reason) failed next

instance Quasi Splice where
  qNewName text = mkNameU text <$> ask "newName" ()
  qReport isError message = ask "report" (isError, message)
  qRecover handler action = do
    mark :: Int <- ask "mark" ()
    outcome <- Splice (\_ next -> continue action (next Nothing) (next . Just))
    hadErrors <- ask "forgetErrors" mark
    if hadErrors then handler else maybe handler pure outcome
  qLookupName isType text = ask "lookupName" (isType, mkName text)
  qReify = ask "reify"
  qReifyFixity = ask "reifyFixity"
  qReifyType = ask "reifyType"
  qReifyInstances name args = ask "reifyInstances" (name, args)
  qReifyRoles = ask "reifyRoles"
  qReifyAnnotations target = ofWantedType <$> ask "reifyAnnotations" target
  qReifyModule = ask "reifyModule"
  qReifyConStrictness = ask "reifyConStrictness"
  qLocation = ask "location" ()
  qAddDependentFile = ask "addDependentFile"
  qAddTopDecls = ask "addTopDecls"
  qAddModFinalizer = ask "addModFinalizer" . start
  qGetQ = foldr (const . Just) Nothing . ofWantedType <$> ask "getState" ()
  qPutQ = ask "putState" . tagged
  qIsExtEnabled = ask "isExtEnabled" . sourceName
  qExtsEnabled = filterM qIsExtEnabled [minBound ..]
#if MIN_VERSION_template_haskell(2,18,0)
  qPutDoc place text = qGetQ >>= \earlier -> qPutQ (Documented place text : concat earlier)
  qGetDoc wanted = (\known -> lookup wanted [(place, text) | Documented place text <- concat known]) <$> qGetQ
  qGetPackageRoot = pure "."

data Documented = Documented DocLoc String
#endif

sourceName :: Extension -> String
sourceName Cpp = "CPP"
#if !MIN_VERSION_template_haskell(2,19,0)
sourceName RecordPuns = "NamedFieldPuns"
#endif
sourceName extension = show extension

-- | A value with the text of its type.
data Tagged = forall a. Tagged String a

tagged :: forall a. Typeable a => a -> Tagged
tagged = Tagged (typeableText @_ @a)

ofWantedType :: forall a. Typeable a => [Tagged] -> [a]
ofWantedType values = [unsafeCoerce value | Tagged text value <- values, text == typeableText @_ @a]

start :: Q a -> Dialogue
start action = continue (runQ action) Abandoned Finished

expressionSplice :: Q Exp -> Dialogue
expressionSplice = start

typedSplice :: Code Q a -> Dialogue
typedSplice = start . unTypeCode

patternSplice :: Q Pat -> Dialogue
patternSplice = start

typeSplice :: Q Type -> Dialogue
typeSplice = start

declarationSplice :: Q [Dec] -> Dialogue
declarationSplice = start

-- | In generated code, this applied to a string literal stands for the Haskell expression in that string.
asWritten :: String -> a
asWritten _ = error "asWritten needs a string literal, in generated code"

-- * Quotes

quoted :: Quote m => a -> m a
quoted = pure

withResult :: Quote m => m a -> (a -> m b) -> m b
withResult = (>>=)

-- | The first argument is a typed quote's own body. It is checked and never evaluated.
typedAs :: Quote m => a -> m Exp -> m (TExp a)
typedAs _ = unsafeTExpCoerce

-- | Stands for a typed splice in the body that 'typedAs' takes.
valueOf :: Code m a -> a
valueOf _ = notYet

-- | Stands for a typed splice while the type of its place is found.
resultOf :: Code Q a -> a
resultOf = valueOf

-- | Stands around a splice while the type of a local variable is found.
withLocal :: a -> b -> b
withLocal _ body = body

notYet :: a
notYet = error "a quoted variable has no value while its quote is built"

-- | For derived instances of @Lift@: a constructor by its module and name, and its lifted fields.
liftConstructor :: Quote m => String -> String -> [m Exp] -> m Exp
liftConstructor home text fields = applied <$> sequenceA fields
 where
  constructor = ConE (mkNameG_d "" home text)
  applied [left, right] | take 1 text == ":" = InfixE (Just left) constructor (Just right)
  applied args = foldl AppE constructor args
