// Which language extensions exist, which are on by default, and what each implies.
import { errorAt, type Report } from "../support/diagnostic.ts";
import type { Span } from "../support/span.ts";
import { closestSpelling } from "../support/spelling.ts";

function words(text: string): readonly string[] {
  return text.trim().split(/\s+/);
}

const HASKELL_2010 = words(`CUSKs DoAndIfThenElse EmptyDataDecls ForeignFunctionInterface MonomorphismRestriction
  PatternGuards RelaxedPolyRec TraditionalRecordSyntax`);

const CLASH_DEFAULTS = words(`BinaryLiterals ConstraintKinds DataKinds DeriveAnyClass DeriveGeneric DeriveLift
  DerivingStrategies ExplicitForAll ExplicitNamespaces FlexibleContexts FlexibleInstances KindSignatures MagicHash
  MonoLocalBinds NondecreasingIndentation NumericUnderscores QuasiQuotes ScopedTypeVariables TemplateHaskell
  TemplateHaskellQuotes TypeApplications TypeFamilies TypeOperators`);

const KNOWN: ReadonlySet<string> = new Set([
  ...HASKELL_2010,
  ...CLASH_DEFAULTS,
  ...words(`AllowAmbiguousTypes ApplicativeDo Arrows AutoDeriveTypeable BangPatterns BlockArguments CApiFFI CPP
    ConstrainedClassMethods DatatypeContexts DefaultSignatures DeriveDataTypeable DeriveFoldable DeriveFunctor
    DeriveTraversable DerivingVia DisambiguateRecordFields DuplicateRecordFields EmptyCase EmptyDataDeriving
    ExistentialQuantification ExtendedDefaultRules FunctionalDependencies GADTSyntax GADTs GHCForeignImportPrim
    GeneralizedNewtypeDeriving Haskell2010 Haskell98 HexFloatLiterals ImplicitParams ImplicitPrelude
    ImportQualifiedPost ImpredicativeTypes IncoherentInstances InstanceSigs InterruptibleFFI JavaScriptFFI LambdaCase
    LexicalNegation LiberalTypeSynonyms LinearTypes MonadFailDesugaring MonoPatBinds MultiParamTypeClasses MultiWayIf
    NamedFieldPuns NamedWildCards NegativeLiterals NullaryTypeClasses NumDecimals OverlappingInstances
    OverloadedLabels OverloadedStrings PackageImports ParallelListComp PartialTypeSignatures PatternSynonyms PolyKinds
    PostfixOperators QualifiedDo QuantifiedConstraints RankNTypes RecordWildCards RecursiveDo RoleAnnotations Safe
    StandaloneDeriving StandaloneKindSignatures StarIsType Strict StrictData Trustworthy TupleSections
    TypeFamilyDependencies TypeInType TypeSynonymInstances UndecidableInstances UndecidableSuperClasses UnicodeSyntax
    UnliftedFFITypes UnliftedNewtypes Unsafe ViewPatterns UnboxedSums UnboxedTuples`),
]);

/** These change what ordinary syntax means, so ignoring them could give wrong hardware. */
const UNSUPPORTED: ReadonlySet<string> = new Set(
  words(`AlternativeLayoutRule AlternativeLayoutRuleTransitional MonadComprehensions NPlusKPatterns OverloadedLists
    ParallelArrays RebindableSyntax RelaxedLayout StaticPointers TransformListComp`),
);

const AFTER_GHC_9_0: ReadonlySet<string> = new Set(
  words(`DeepSubsumption ExtendedLiterals FieldSelectors GHC2021 GHC2024 ListTuplePuns MultilineStrings NamedDefaults
    OrPatterns OverloadedRecordDot OverloadedRecordUpdate RequiredTypeArguments TypeAbstractions TypeData
    UnliftedDatatypes`),
);

const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["DoRec", "RecursiveDo"],
  ["GeneralisedNewtypeDeriving", "GeneralizedNewtypeDeriving"],
  ["PatternSignatures", "ScopedTypeVariables"],
  ["PolymorphicComponents", "RankNTypes"],
  ["Rank2Types", "RankNTypes"],
  ["RecordPuns", "NamedFieldPuns"],
]);

const IMPLIED: ReadonlyMap<string, readonly string[]> = new Map([
  ["DeriveTraversable", ["DeriveFunctor", "DeriveFoldable"]],
  ["DerivingVia", ["DerivingStrategies"]],
  ["DuplicateRecordFields", ["DisambiguateRecordFields"]],
  ["ExistentialQuantification", ["ExplicitForAll"]],
  ["FlexibleInstances", ["TypeSynonymInstances"]],
  ["FunctionalDependencies", ["MultiParamTypeClasses"]],
  ["GADTs", ["MonoLocalBinds", "GADTSyntax"]],
  ["ImpredicativeTypes", ["RankNTypes"]],
  ["LiberalTypeSynonyms", ["ExplicitForAll"]],
  ["MultiParamTypeClasses", ["ConstrainedClassMethods"]],
  ["PolyKinds", ["KindSignatures"]],
  ["QuantifiedConstraints", ["ExplicitForAll"]],
  ["RankNTypes", ["ExplicitForAll"]],
  ["RecordWildCards", ["DisambiguateRecordFields"]],
  ["ScopedTypeVariables", ["ExplicitForAll"]],
  ["StandaloneKindSignatures", ["NoCUSKs"]],
  ["Strict", ["StrictData"]],
  ["TemplateHaskell", ["TemplateHaskellQuotes"]],
  ["TypeFamilies", ["ExplicitNamespaces", "KindSignatures", "MonoLocalBinds"]],
  ["TypeFamilyDependencies", ["TypeFamilies"]],
  ["TypeInType", ["DataKinds", "PolyKinds", "KindSignatures"]],
  ["TypeOperators", ["ExplicitNamespaces"]],
]);

/** An extension's name, or `No` and a name, and where it was asked for. */
export interface ExtensionFlag {
  readonly flag: string;
  readonly span: Span;
}

function readFlag(flag: string): { readonly name: string; readonly on: boolean } {
  const on = !/^No[A-Z]/.test(flag);
  const written = on ? flag : flag.slice(2);
  return { name: SYNONYMS.get(written) ?? written, on };
}

/** Whether `-X` and this flag is something that GHC 9.0 takes. */
export function isKnownExtension(flag: string): boolean {
  const { name } = readFlag(flag);
  return KNOWN.has(name) || UNSUPPORTED.has(name);
}

function apply(extensions: Set<string>, flag: string): void {
  const { name, on } = readFlag(flag);
  if (!on) {
    extensions.delete(name);
    return;
  }
  extensions.add(name);
  for (const implied of IMPLIED.get(name) ?? []) apply(extensions, implied);
}

/** The extensions that are on after Clash's defaults and then `flags`, in order. */
export function resolveExtensions(flags: readonly ExtensionFlag[], report: Report): ReadonlySet<string> {
  const extensions = new Set([...HASKELL_2010, ...CLASH_DEFAULTS]);
  for (const { flag, span } of flags) {
    const { name, on } = readFlag(flag);
    if (KNOWN.has(name)) {
      apply(extensions, flag);
    } else if (AFTER_GHC_9_0.has(name)) {
      report(errorAt(span, "unsupported", `\`${flag}\` needs a GHC after 9.0, whose language is not supported`));
    } else if (UNSUPPORTED.has(name)) {
      if (on) report(errorAt(span, "unsupported", `the extension \`${flag}\` is not supported`));
    } else {
      const meant = closestSpelling(name, KNOWN);
      const details = meant ? { hint: `Did you mean \`${on ? "" : "No"}${meant}\`?` } : {};
      report(errorAt(span, "unknown-extension", `there is no language extension \`${flag}\``, details));
    }
  }
  return extensions;
}
