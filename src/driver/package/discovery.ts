// Finds the package that a folder lies in, and the packages that its project puts beside it.
import { dirname, join, resolve } from "node:path";
import type { Span } from "../../support/span.ts";
import { entriesOf, firstFile, namesIn, readSource, statusOf } from "../files.ts";
import type { Journal } from "../journal.ts";
import { readCabal } from "./cabal.ts";
import { type Entry, fieldsOf, readEntries } from "./cabal-syntax.ts";
import { type Package, valuesOf } from "./description.ts";
import { isYes, listOf, mappingOf, type ReadFile, readHpack, readYaml, textsOf } from "./hpack.ts";

const HPACK = "package.yaml";
const CABAL_PROJECT = "cabal.project";
const STACK_PROJECT = "stack.yaml";

export interface Requirement {
  /** A package's name, and then a range of versions. */
  readonly text: string;
  readonly span: Span;
}

export interface PackageSet {
  /** The nearest package. Nothing in a project's folder that is in none of its packages. */
  readonly home: Package | undefined;
  readonly packages: readonly Package[];
  /** Those of the nearest package and of the project file. No file can name others. */
  readonly folders: readonly string[];
  /** What the project file asks of versions. */
  readonly requirements: readonly Requirement[];
  /** The level of the Clash in the project's Stackage snapshot. */
  readonly snapshotLevel: string | undefined;
}

interface ProjectFile {
  readonly snapshotLevel?: string | undefined;
  readonly patterns: readonly string[];
  /** By the package's name, a space, and the flag's. The package `*` is any. */
  readonly flags: ReadonlyMap<string, boolean>;
  readonly requirements: readonly Requirement[];
}

/** The folder and each above it, written as the folder is: relative or absolute. */
function ancestors(folder: string): string[] {
  const whole = resolve(folder);
  return dirname(whole) === whole ? [folder] : [folder, ...ancestors(join(folder, ".."))];
}

/** A `.cabal` file beside a `package.yaml` is made from it, and may be out of date. */
function packageFileIn(folder: string): string | undefined {
  const names = namesIn(folder);
  const candidates = [HPACK, ...names.filter((name) => /^[^.].*\.cabal$/.test(name)).sort()];
  return firstFile(candidates.filter((name) => names.includes(name)).map((name) => join(folder, name)));
}

export function findPackages(folder: string, journal: Journal): PackageSet | undefined {
  let homeFile: string | undefined;
  let projectFile: string | undefined;
  for (const place of ancestors(folder)) {
    homeFile ??= packageFileIn(place);
    projectFile = firstFile([join(place, CABAL_PROJECT), join(place, STACK_PROJECT)]);
    if (projectFile) break;
  }
  if (!homeFile && !projectFile) return undefined;
  const readFile: ReadFile = (path) => readSource(path, journal);
  const project = projectFile === undefined ? undefined : readProject(projectFile, readFile);
  const places =
    project?.patterns
      .flatMap(alternatives)
      .flatMap((pattern) => expand(dirname(projectFile ?? ""), pattern.split("/"))) ?? [];
  const siblings = places.flatMap((place) => packageFileIn(place.endsWith(".cabal") ? dirname(place) : place) ?? []);
  const files = new Map([...(homeFile ? [homeFile] : []), ...siblings].map((file) => [resolve(file), file]));
  const packages = [...files.values()].map((file) => {
    const read = file.endsWith(HPACK) ? readHpack(file, readFile) : readCabal(readFile(file), file);
    const chosen = (flag: string): boolean | undefined =>
      project?.flags.get(`${read.name} ${flag}`) ?? project?.flags.get(`* ${flag}`);
    return { ...read, flags: new Map([...read.flags].map(([flag, value]) => [flag, chosen(flag) ?? value])) };
  });
  const folders = [homeFile, projectFile].flatMap((file) => (file === undefined ? [] : [dirname(file)]));
  const { requirements = [], snapshotLevel } = project ?? {};
  return { home: homeFile ? packages[0] : undefined, packages, folders, requirements, snapshotLevel };
}

/** `a/{b,c}` is `a/b` and `a/c`. */
function alternatives(pattern: string): string[] {
  const [, before, choices, after] = /^(.*?)\{([^{}]*)\}(.*)$/s.exec(pattern) ?? [];
  if (choices === undefined) return [pattern];
  return choices.split(",").flatMap((choice) => alternatives(`${before}${choice.trim()}${after}`));
}

/** The paths that a pattern's parts match. `*` stands for any part of a name. */
function expand(folder: string, [part, ...rest]: readonly string[]): string[] {
  if (part === undefined) return [folder];
  if (part === "" && rest.length > 0) return expand("/", rest);
  if (!part.includes("*")) return expand(join(folder, part), rest);
  if (!statusOf(folder)?.isDirectory()) return [];
  const pattern = new RegExp(`^${part.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, ".*")}$`);
  return entriesOf(folder).flatMap(({ name }) => (pattern.test(name) ? expand(join(folder, name), rest) : []));
}

function readProject(file: string, read: ReadFile): ProjectFile {
  return (file.endsWith(STACK_PROJECT) ? readStackProject : readCabalProject)(file, read);
}

/** With those of the files that it imports. One that is not there, as one on the web is not, adds nothing. */
function projectEntries(file: string, read: ReadFile, seen: Set<string>): Entry[] {
  if (seen.has(resolve(file)) || !firstFile([file])) return [];
  seen.add(resolve(file));
  return readEntries(read(file), file).flatMap((entry) => {
    if (entry.tag !== "field" || entry.name !== "import") return [entry];
    return entry.values.flatMap((name) => projectEntries(join(dirname(file), name), read, seen));
  });
}

function readCabalProject(file: string, read: ReadFile): ProjectFile {
  const seen = new Set<string>();
  const entries = [file, `${file}.freeze`, `${file}.local`].flatMap((each) => projectEntries(each, read, seen));
  const fields = fieldsOf(entries);
  const sections = entries.flatMap((entry) =>
    entry.tag === "section" && entry.keyword === "package" ? [[entry.argument, fieldsOf(entry.entries)] as const] : [],
  );
  const flags = [["*", fields] as const, ...sections].flatMap(([name, block]) =>
    valuesOf(block, "flags").map(
      (flag) => [`${name} ${flag.replace(/^[+-]/, "").toLowerCase()}`, !flag.startsWith("-")] as const,
    ),
  );
  const requirements = fields
    .filter((field) => field.name === "constraints")
    .flatMap(({ values, span }) => values.map((value) => ({ text: value.replace(/^any\./, ""), span })))
    .filter((requirement) => /[<>=]/.test(requirement.text));
  return { patterns: valuesOf(fields, "packages", "optional-packages"), flags: new Map(flags), requirements };
}

/** The last series of Stackage's LTS snapshots whose compiler suits each level best. */
const LAST_SNAPSHOTS: readonly (readonly [series: number, level: string])[] = [
  [21, "1.6"],
  [24, "1.8"],
];

function readStackProject(file: string, read: ReadFile): ProjectFile {
  const top = mappingOf(readYaml(file, read));
  const series = Number(/^lts-(\d+)/.exec(textsOf(top.snapshot ?? top.resolver)[0] ?? "")?.[1]);
  const extras = listOf(top["extra-deps"]).flatMap((extra) => textsOf(mappingOf(extra).subdirs ?? extra));
  const hasOwnClash = extras.some((extra) => extra.includes("clash-prelude"));
  const snapshotLevel = hasOwnClash ? undefined : LAST_SNAPSHOTS.find(([last]) => series <= last)?.[1];
  const flags = Object.entries(mappingOf(top.flags)).flatMap(([name, chosen]) =>
    Object.entries(mappingOf(chosen)).map(([flag, value]) => [`${name} ${flag.toLowerCase()}`, isYes(value)] as const),
  );
  const span = { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
  const requirements = textsOf(top["extra-deps"]).flatMap((pin) => {
    const [, name, version] = /^([\w-]+)-(\d[\d.]*)(?:@|$)/.exec(pin) ?? [];
    return name ? [{ text: `${name} == ${version}`, span }] : [];
  });
  return {
    patterns: "packages" in top ? textsOf(top.packages) : ["."],
    flags: new Map(flags),
    requirements,
    snapshotLevel,
  };
}
