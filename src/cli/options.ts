// The options that several commands take.
import { delimiter } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { CLASH_VERSIONS, type SourceOptions } from "../driver/api.ts";
import { FORMATS } from "./report.ts";
import type { Terminal } from "./terminal.ts";

/** What a command's action needs. */
export interface Invocation {
  readonly terminal: Terminal;
  status: number;
}

export interface SourceFlags {
  readonly include?: readonly string[];
  readonly extension?: readonly string[];
  readonly define?: readonly string[];
  readonly clashVersion?: string;
  readonly top?: string;
  readonly dumpSplices?: boolean;
  readonly ignorePackages?: boolean;
  readonly limitFactor?: number;
}

const MAX_LIMIT_FACTOR = 1_000_000;
const MAX_SECONDS = 1_000_000;

export function addSourceOptions(command: Command): Command {
  const append = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
  return command
    .option("--top <name>", "compile this binder in place of topEntity")
    .option("-i, --include <dir>", "search here too for imports and included files", append)
    .option("-X, --extension <name>", "turn a language extension on, or off with No", append)
    .option("-D, --define <macro>", "define NAME or NAME=VALUE for the preprocessor", append)
    .option("--limit-factor <n>", "multiply the limits on recursion and size", wholeNumber(1, MAX_LIMIT_FACTOR))
    .option("--ignore-packages", "read no .cabal file, package.yaml or project file")
    .option("--clash-version <level>", `the Clash release whose library to use: ${CLASH_VERSIONS.join(", ")}`);
}

export function sourceOptions(flags: SourceFlags): SourceOptions {
  const { include = [], extension, define, clashVersion, top, limitFactor, ignorePackages, dumpSplices } = flags;
  const searchPaths = include.flatMap((paths) => paths.split(delimiter)).filter((path) => path !== "");
  return {
    searchPaths,
    extensions: extension,
    macros: define,
    clashVersion,
    top,
    limitFactor,
    ignorePackages,
    dumpSplices,
  };
}

export function addReportOptions(command: Command): Command {
  return command
    .addOption(new Option("--format <format>", "how to print diagnostics").choices(FORMATS).default("text"))
    .option("--dump-splices", "print the code that each splice makes")
    .option("--stats", "print the time of each pass and the count of each rule");
}

export function timeLimitOption(what: string): Option {
  return new Option("--time-limit <seconds>", `stop ${what} after this long`).argParser(wholeNumber(1, MAX_SECONDS));
}

export function wholeNumber(least: number, greatest: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && least <= Number(text) && Number(text) <= greatest) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${greatest}.`);
  };
}
