// The modules that Cabal writes for a package.
import type { Package } from "./description.ts";

/** With every character as a number, any path stays text. */
function stringLiteral(text: string): string {
  return `"${[...text].map((character) => `\\${character.codePointAt(0)}`).join("")}"`;
}

const FOLDERS: readonly string[] = ["Bin", "Lib", "DynLib", "Data", "Libexec", "Sysconf"];

/** The package is not installed, so each of its folders is the one that it lies in. */
function paths(dataFolder: string): string[] {
  return [
    ...FOLDERS.flatMap((folder) => [
      `get${folder}Dir :: IO FilePath`,
      `get${folder}Dir = return ${stringLiteral(dataFolder)}`,
    ]),
    "getDataFileName :: FilePath -> IO FilePath",
    `getDataFileName file = fmap (++ '/' : file) getDataDir`,
  ];
}

/** The source of `Paths_name` or `PackageInfo_name`, if that is what is asked for. */
export function generatedModule(module: string, { name, version, dataFolder }: Package): string | undefined {
  const word = name.replaceAll("-", "_");
  if (module !== `Paths_${word}` && module !== `PackageInfo_${word}`) return undefined;
  return [
    "{-# LANGUAGE NoRebindableSyntax #-}",
    `module ${module} where`,
    "import Data.Version (Version, makeVersion)",
    "import Prelude",
    "version :: Version",
    `version = makeVersion [${version.match(/\d+/g)?.join(", ") ?? ""}]`,
    ...(module.startsWith("Paths_") ? paths(dataFolder) : ["name :: String", `name = ${stringLiteral(word)}`]),
  ].join("\n");
}
