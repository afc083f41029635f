// Finds the package that a folder lies in, and the packages that its project puts beside it.
import { dirname, join, resolve } from "node:path";
import type { Span } from "../../support/span.ts";
import { entriesOf, firstFile, namesIn, readSource, statusOf } from "../files.ts";
import type { Journal } from "../journal.ts";
import { fieldsOf, readCabal, readEntries } from "./cabal.ts";
import { type Package, valuesOf } from "./description.ts";
import { isYes, mappingOf, readHpack, readYaml, textsOf } from "./hpack.ts";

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
}

interface ProjectFile {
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
  const project = projectFile === undefined ? undefined : readProject(projectFile, journal);
  const places = project?.patterns.flatMap((pattern) => expand(dirname(projectFile ?? ""), pattern.split("/"))) ?? [];
  const siblings = places.flatMap((place) => packageFileIn(place.endsWith(".cabal") ? dirname(place) : place) ?? []);
  const files = new Map([...(homeFile ? [homeFile] : []), ...siblings].map((file) => [resolve(file), file]));
  const packages = [...files.values()].map((file) => {
    const read = (file.endsWith(HPACK) ? readHpack : readCabal)(readSource(file, journal), file);
    const chosen = (flag: string): boolean | undefined =>
      project?.flags.get(`${read.name} ${flag}`) ?? project?.flags.get(`* ${flag}`);
    return { ...read, flags: new Map([...read.flags].map(([flag, value]) => [flag, chosen(flag) ?? value])) };
  });
  const folders = [homeFile, projectFile].flatMap((file) => (file === undefined ? [] : [dirname(file)]));
  return { home: homeFile ? packages[0] : undefined, packages, folders, requirements: project?.requirements ?? [] };
}

/** The paths that a pattern's parts match. `*` stands for any part of a name. */
function expand(folder: string, [part, ...rest]: readonly string[]): string[] {
  if (part === undefined) return [folder];
  if (!part.includes("*")) return expand(join(folder, part), rest);
  if (!statusOf(folder)?.isDirectory()) return [];
  const pattern = new RegExp(`^${part.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, ".*")}$`);
  return entriesOf(folder).flatMap(({ name }) => (pattern.test(name) ? expand(join(folder, name), rest) : []));
}

function readProject(file: string, journal: Journal): ProjectFile {
  return (file.endsWith(STACK_PROJECT) ? readStackProject : readCabalProject)(readSource(file, journal), file);
}

function readCabalProject(text: string, file: string): ProjectFile {
  const entries = readEntries(text, file);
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

function readStackProject(text: string, file: string): ProjectFile {
  const top = readYaml(text, file);
  const flags = Object.entries(mappingOf(top.flags)).flatMap(([name, chosen]) =>
    Object.entries(mappingOf(chosen)).map(([flag, value]) => [`${name} ${flag.toLowerCase()}`, isYes(value)] as const),
  );
  const span = { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
  const requirements = textsOf(top["extra-deps"]).flatMap((pin) => {
    const [, name, version] = /^([\w-]+)-(\d[\d.]*)(?:@|$)/.exec(pin) ?? [];
    return name ? [{ text: `${name} == ${version}`, span }] : [];
  });
  return { patterns: "packages" in top ? textsOf(top.packages) : ["."], flags: new Map(flags), requirements };
}
