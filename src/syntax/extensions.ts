// Which language extensions exist, which are on by default, and what each implies.
import { errorAt, type Report } from "../support/diagnostic.ts";
import { DEFAULT_LEVEL, ghcNumber, LEVELS, type Level } from "../support/levels.ts";
import type { Span } from "../support/span.ts";
import { closestSpelling } from "../support/spelling.ts";

function words(text: string): readonly string[] {
  return text.trim().split(/\s+/);
}

const HASKELL_98 = words(`CUSKs DeepSubsumption FieldSelectors ImplicitPrelude MonomorphismRestriction
  NondecreasingIndentation StarIsType TraditionalRecordSyntax`);

const HASKELL_2010 = [
  ...HASKELL_98.filter((name) => name !== "NondecreasingIndentation"),
  ...words("DoAndIfThenElse EmptyDataDecls ForeignFunctionInterface PatternGuards RelaxedPolyRec"),
];

const GHC_2021 = [
  ...HASKELL_2010.filter((name) => name !== "CUSKs" && name !== "DeepSubsumption"),
  ...words(`BangPatterns BinaryLiterals ConstrainedClassMethods ConstraintKinds DeriveDataTypeable DeriveFoldable
    DeriveFunctor DeriveGeneric DeriveLift DeriveTraversable EmptyCase EmptyDataDeriving ExistentialQuantification
    ExplicitForAll ExplicitNamespaces FlexibleContexts FlexibleInstances GADTSyntax GeneralizedNewtypeDeriving
    HexFloatLiterals ImportQualifiedPost InstanceSigs KindSignatures MultiParamTypeClasses NamedFieldPuns
    NamedWildCards NumericUnderscores PolyKinds PostfixOperators RankNTypes ScopedTypeVariables StandaloneDeriving
    StandaloneKindSignatures TupleSections TypeApplications TypeOperators TypeSynonymInstances`),
];

const GHC_2024 = [
  ...GHC_2021,
  ...words("DataKinds DerivingStrategies DisambiguateRecordFields GADTs LambdaCase MonoLocalBinds RoleAnnotations"),
];

const LANGUAGES: ReadonlyMap<string, readonly string[]> = new Map([
  ["Haskell98", HASKELL_98],
  ["Haskell2010", HASKELL_2010],
  ["GHC2021", GHC_2021],
  ["GHC2024", GHC_2024],
]);

const CLASH_DEFAULTS = words(`BinaryLiterals ConstraintKinds DataKinds DeriveAnyClass DeriveGeneric DeriveLift
  DerivingStrategies ExplicitForAll ExplicitNamespaces FlexibleContexts FlexibleInstances KindSignatures MagicHash
  MonoLocalBinds NondecreasingIndentation NumericUnderscores QuasiQuotes ScopedTypeVariables TemplateHaskell
  TemplateHaskellQuotes TypeApplications TypeFamilies TypeOperators`);

const KNOWN: ReadonlySet<string> = new Set([
  ...HASKELL_2010,
  ...CLASH_DEFAULTS,
  ...LANGUAGES.keys(),
  ...words(`MonadComprehensions OverloadedLists OverloadedRecordDot RebindableSyntax RequiredTypeArguments
    TypeAbstractions TypeData UnliftedDatatypes`),
  ...words(`AllowAmbiguousTypes ApplicativeDo Arrows AutoDeriveTypeable BangPatterns BlockArguments CApiFFI CPP
    ConstrainedClassMethods DatatypeContexts DefaultSignatures DeriveDataTypeable DeriveFoldable DeriveFunctor
    DeriveTraversable DerivingVia DisambiguateRecordFields DuplicateRecordFields EmptyCase EmptyDataDeriving
    ExistentialQuantification ExtendedDefaultRules FunctionalDependencies GADTSyntax GADTs GHCForeignImportPrim
    GeneralizedNewtypeDeriving HexFloatLiterals ImplicitParams ImplicitPrelude
    ImportQualifiedPost ImpredicativeTypes IncoherentInstances InstanceSigs InterruptibleFFI JavaScriptFFI LambdaCase
    LexicalNegation LiberalTypeSynonyms LinearTypes MonadFailDesugaring MonoPatBinds MultiParamTypeClasses MultiWayIf
    NamedFieldPuns NamedWildCards NegativeLiterals NullaryTypeClasses NumDecimals OverlappingInstances
    OverloadedLabels OverloadedStrings PackageImports ParallelListComp PartialTypeSignatures PatternSynonyms PolyKinds
    PostfixOperators QualifiedDo QuantifiedConstraints RankNTypes RecordWildCards RecursiveDo RoleAnnotations Safe
    StandaloneDeriving StandaloneKindSignatures StarIsType Strict StrictData Trustworthy TupleSections
    TypeFamilyDependencies TypeInType TypeSynonymInstances UndecidableInstances UndecidableSuperClasses UnicodeSyntax
    UnliftedFFITypes UnliftedNewtypes Unsafe ViewPatterns UnboxedSums UnboxedTuples`),
]);

/** Most of these change what ordinary syntax means, so ignoring them could give wrong hardware. */
const UNSUPPORTED: ReadonlySet<string> = new Set(
  words(`AlternativeLayoutRule AlternativeLayoutRuleTransitional NPlusKPatterns
    ParallelArrays RelaxedLayout StaticPointers TransformListComp ExtendedLiterals
    MultilineStrings NamedDefaults OrPatterns OverloadedRecordUpdate`),
);

/** The first version of GHC that has each of the later extensions, as `__GLASGOW_HASKELL__` gives it. */
const INTRODUCED: ReadonlyMap<string, number> = new Map([
  ...words("DeepSubsumption FieldSelectors GHC2021 OverloadedRecordDot UnliftedDatatypes").map(
    (name) => [name, 902] as const,
  ),
  ["TypeData", 906],
  ["TypeAbstractions", 908],
  ["GHC2024", 910],
  ["RequiredTypeArguments", 910],
]);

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
  ["RebindableSyntax", ["NoImplicitPrelude"]],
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

/** Whether `-X` and this flag is something that GHC takes. */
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

/** The extensions that are on: those of the last language named, then Clash's defaults, then `flags` in order. */
export function resolveExtensions(
  flags: readonly ExtensionFlag[],
  report: Report,
  level: Level = DEFAULT_LEVEL,
  clashDefaults = true,
): ReadonlySet<string> {
  const language = flags.findLast(({ flag }) => LANGUAGES.has(flag))?.flag ?? level.language;
  const extensions = new Set(LANGUAGES.get(language));
  if (clashDefaults)
    for (const flag of [...CLASH_DEFAULTS, "NoImplicitPrelude", "NoStarIsType"]) apply(extensions, flag);
  for (const { flag, span } of flags) {
    const { name, on } = readFlag(flag);
    const needed = INTRODUCED.get(name) ?? 0;
    if (needed > ghcNumber(level)) {
      const hint = `pass \`--clash-version ${LEVELS.find((later) => ghcNumber(later) >= needed)?.name}\``;
      report(errorAt(span, "unsupported", `\`${flag}\` needs a later GHC than Clash ${level.name} has`, { hint }));
    } else if (KNOWN.has(name)) {
      apply(extensions, flag);
    } else if (UNSUPPORTED.has(name)) {
      if (on) report(errorAt(span, "unsupported", `the extension \`${flag}\` is not supported`));
    } else {
      const meant = closestSpelling(name, KNOWN);
      const details = meant ? { hint: `did you mean \`${on ? "" : "No"}${meant}\`?` } : {};
      report(errorAt(span, "unknown-extension", `there is no language extension \`${flag}\``, details));
    }
  }
  // No flag has this name. It marks where `\cases` is a keyword and not a lambda's variable.
  if (extensions.has("LambdaCase") && ghcNumber(level) >= 904) extensions.add("LambdaCases");
  return extensions;
}
