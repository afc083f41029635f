-- | All that most splices need.
module Language.Haskell.TH (module Exported) where

import Language.Haskell.TH.Internal.Monad as Exported
  ( Code (..), Q, Quote (..), TExp, bindCode, bindCode_, extsEnabled, hoistCode, isExtEnabled, isInstance, joinCode
  , liftCode, location, lookupTypeName, lookupValueName, recover, reify, reifyAnnotations, reifyConStrictness
  , reifyFixity, reifyInstances, reifyModule, reifyRoles, reifyType, report, reportError, reportWarning, runIO, runQ
  , unType, unTypeCode, unsafeCodeCoerce
  )
import Language.Haskell.TH.Internal.Name as Exported
  ( ModName, Name, NameSpace, mkName, nameBase, nameModule, namePackage, nameSpace, tupleDataName, tupleTypeName
  , unboxedTupleDataName, unboxedTupleTypeName
  )
import Language.Haskell.TH.Internal.Tree as Exported hiding (CharPos, StrictType, VarStrictType)
import Language.Haskell.TH.LanguageExtensions as Exported
import Language.Haskell.TH.Lib as Exported
import Language.Haskell.TH.Ppr as Exported (Ppr (..), pprExp, pprLit, pprParendType, pprPat, pprint)
