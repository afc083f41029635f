// The releases of Clash that tsclash can stand in for, and the compiler and packages that each claims to have.

export interface Level {
  /** As after `--clash-version`. */
  readonly name: string;
  /** The versions that a package's bounds may ask for. */
  readonly releases: readonly string[];
  readonly ghc: string;
  /** The language of a file that names none. */
  readonly language: "Haskell2010" | "GHC2021";
  readonly packages: ReadonlyMap<string, string>;
}

const CLASH = ["1.6.4", "1.8.5", "1.10.0"] as const;
const GHC = ["9.0.2", "9.6.7", "9.10.3"] as const;

/** A version for each level. */
const PACKAGES: Readonly<Record<string, readonly [string, string, string]>> = {
  base: ["4.15.1.0", "4.18.3.0", "4.20.2.0"],
  "clash-ghc": CLASH,
  "clash-lib": CLASH,
  "clash-prelude": CLASH,
  constraints: ["0.13.4", "0.14.2", "0.14.2"],
  containers: ["0.6.4.1", "0.6.7", "0.7.0"],
  deepseq: ["1.4.5.0", "1.4.8.1", "1.5.0.0"],
  ghc: GHC,
  "ghc-prim": ["0.7.0", "0.10.0", "0.12.0"],
  "ghc-typelits-extra": ["0.4.3", "0.4.8", "0.5.0"],
  "ghc-typelits-knownnat": ["0.7.7", "0.7.13", "0.8.0"],
  "ghc-typelits-natnormalise": ["0.7.7", "0.7.12", "0.9.0"],
  lens: ["5.0.1", "5.2.3", "5.3.5"],
  mtl: ["2.2.2", "2.3.1", "2.3.1"],
  singletons: ["3.0.2", "3.0.3", "3.0.4"],
  "template-haskell": ["2.17.0.0", "2.20.0.0", "2.22.0.0"],
  text: ["1.2.5.0", "2.0.2", "2.1.3"],
  transformers: ["0.5.6.2", "0.6.1.0", "0.6.1.1"],
};

/** Patch releases share a level. */
const PATCHES = 10;

function level(name: string, column: 0 | 1 | 2, language: Level["language"]): Level {
  const packages = new Map(Object.entries(PACKAGES).map(([owner, versions]) => [owner, versions[column]]));
  const releases = Array.from({ length: PATCHES }, (_, patch) => `${name}.${patch}`);
  return { name, releases, ghc: GHC[column], language, packages };
}

/** Oldest first. */
export const LEVELS = [
  level("1.6", 0, "Haskell2010"),
  level("1.8", 1, "GHC2021"),
  level("1.10", 2, "GHC2021"),
] as const;

export const DEFAULT_LEVEL: Level = LEVELS[2];

/** As `__GLASGOW_HASKELL__` gives it: 906 for GHC 9.6. */
export function ghcNumber({ ghc }: Level): number {
  const [major = 0, minor = 0] = ghc.split(".").map(Number);
  return 100 * major + minor;
}

export type MacroDefinition = readonly [head: string, body: string];

/** The macros that Cabal defines for a package. */
export function packageMacros(name: string, version: string): MacroDefinition[] {
  const [a = "0", b = "0", c = "0"] = version.split(".");
  const word = name.replace(/\W/g, "_");
  return [
    [`VERSION_${word}`, `"${version}"`],
    [`MIN_VERSION_${word}(a,b,c)`, `((a)<${a}||(a)==${a}&&((b)<${b}||(b)==${b}&&(c)<=${c}))`],
  ];
}

export function levelMacros(level: Level): MacroDefinition[] {
  const { ghc, packages } = level;
  const [a = 0, b = 0, c = 0] = ghc.split(".").map(Number);
  return [
    ["__GLASGOW_HASKELL__", `${ghcNumber(level)}`],
    ["__GLASGOW_HASKELL_FULL_VERSION__", ghc],
    ["__GLASGOW_HASKELL_PATCHLEVEL1__", `${c}`],
    ["__GLASGOW_HASKELL_TH__", "1"],
    [
      "MIN_VERSION_GLASGOW_HASKELL(a,b,c,d)",
      `((a)<${a}||(a)==${a}&&((b)<${b}||(b)==${b}&&((c)<${c}||(c)==${c}&&(d)==0)))`,
    ],
    ...[...packages].flatMap(([name, version]) => packageMacros(name, version)),
  ];
}
