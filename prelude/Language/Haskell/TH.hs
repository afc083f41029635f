{-# LANGUAGE CPP #-}

-- | All that most splices need.
module Language.Haskell.TH (module Exported) where

import Language.Haskell.TH.Internal.Monad as Exported
  ( Code (..), Q, Quote (..), TExp, bindCode, bindCode_, extsEnabled, hoistCode, isExtEnabled, isInstance, joinCode
  , liftCode, location, lookupTypeName, lookupValueName, recover, reify, reifyAnnotations, reifyConStrictness
  , reifyFixity, reifyInstances, reifyModule, reifyRoles, reifyType, report, reportError, reportWarning, runIO, runQ
  , unType, unTypeCode, unsafeCodeCoerce
#if MIN_VERSION_template_haskell(2,18,0)
  , getDoc, getPackageRoot, newDeclarationGroup, putDoc
#endif
  )
import Language.Haskell.TH.Internal.Name as Exported
  ( ModName, Name, NameSpace, mkName, nameBase, nameModule, namePackage, nameSpace, tupleDataName, tupleTypeName
  , unboxedSumDataName, unboxedSumTypeName, unboxedTupleDataName, unboxedTupleTypeName
  )
import Language.Haskell.TH.Internal.Tree as Exported hiding
  ( CharPos, StrictType, VarStrictType
#if !MIN_VERSION_template_haskell(2,21,0)
  , BndrVis
#endif
  )
import Language.Haskell.TH.LanguageExtensions as Exported
import Language.Haskell.TH.Lib as Exported
import Language.Haskell.TH.Ppr as Exported (Ppr (..), pprExp, pprLit, pprParendType, pprPat, pprint)
