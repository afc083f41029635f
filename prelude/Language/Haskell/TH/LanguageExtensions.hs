{-# LANGUAGE CPP, PatternSynonyms #-}

module Language.Haskell.TH.LanguageExtensions where

import Prelude

data Extension
  = Cpp | OverlappingInstances | UndecidableInstances | IncoherentInstances | UndecidableSuperClasses
  | MonomorphismRestriction | MonoPatBinds | MonoLocalBinds | RelaxedPolyRec | ExtendedDefaultRules
  | ForeignFunctionInterface | UnliftedFFITypes | InterruptibleFFI | CApiFFI | GHCForeignImportPrim | JavaScriptFFI
  | ParallelArrays | Arrows | TemplateHaskell | TemplateHaskellQuotes | QualifiedDo | QuasiQuotes | ImplicitParams
  | ImplicitPrelude | ScopedTypeVariables | AllowAmbiguousTypes | UnboxedTuples | UnboxedSums | UnliftedNewtypes
  | BangPatterns | TypeFamilies | TypeFamilyDependencies | TypeInType | OverloadedStrings | OverloadedLabels
  | OverloadedLists | NumDecimals | DisambiguateRecordFields | RecordWildCards
#if MIN_VERSION_template_haskell(2,19,0)
  | NamedFieldPuns
#else
  | RecordPuns
#endif
  | ViewPatterns | GADTs
  | GADTSyntax | NPlusKPatterns | DoAndIfThenElse | BlockArguments | RebindableSyntax | ConstraintKinds | PolyKinds
  | DataKinds | InstanceSigs | ApplicativeDo | LinearTypes | StandaloneDeriving | DeriveDataTypeable
  | AutoDeriveTypeable | DeriveFunctor | DeriveTraversable | DeriveFoldable | DeriveGeneric | DefaultSignatures
  | DeriveAnyClass | DeriveLift | DerivingStrategies | DerivingVia | TypeSynonymInstances | FlexibleContexts
  | FlexibleInstances | ConstrainedClassMethods | MultiParamTypeClasses | NullaryTypeClasses | FunctionalDependencies
  | UnicodeSyntax | ExistentialQuantification | MagicHash | EmptyDataDecls | KindSignatures | RoleAnnotations
  | ParallelListComp | TransformListComp | MonadComprehensions | GeneralizedNewtypeDeriving | RecursiveDo
  | PostfixOperators | TupleSections | PatternGuards | LiberalTypeSynonyms | RankNTypes | ImpredicativeTypes
  | TypeOperators | ExplicitNamespaces | PackageImports | ExplicitForAll | AlternativeLayoutRule
  | AlternativeLayoutRuleTransitional | DatatypeContexts | NondecreasingIndentation | RelaxedLayout
  | TraditionalRecordSyntax | LambdaCase | MultiWayIf | BinaryLiterals | NegativeLiterals | HexFloatLiterals
  | DuplicateRecordFields | EmptyCase | PatternSynonyms | PartialTypeSignatures | NamedWildCards | StaticPointers
  | TypeApplications | Strict | StrictData | MonadFailDesugaring | EmptyDataDeriving | NumericUnderscores
  | QuantifiedConstraints | StarIsType | ImportQualifiedPost | CUSKs | StandaloneKindSignatures | LexicalNegation
#if MIN_VERSION_template_haskell(2,18,0)
  | UnliftedDatatypes | FieldSelectors | OverloadedRecordDot | OverloadedRecordUpdate | DeepSubsumption | TypeData
#endif
#if MIN_VERSION_template_haskell(2,21,0)
  | TypeAbstractions | ExtendedLiterals | RequiredTypeArguments | ListTuplePuns
#endif
  deriving (Eq, Ord, Show, Enum, Bounded)

#if MIN_VERSION_template_haskell(2,19,0)
pattern RecordPuns :: Extension
pattern RecordPuns = NamedFieldPuns
#endif
