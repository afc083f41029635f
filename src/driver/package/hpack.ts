// Reads hpack's `package.yaml`, and the YAML of `stack.yaml`.
import { basename, dirname, join, resolve } from "node:path";
import { defineScalarTag, FAILSAFE_SCHEMA, loadAll, mergeTag, YAMLException } from "js-yaml";
import type { Span } from "../../support/span.ts";
import { firstFile } from "../files.ts";
import { type Block, type Component, type Package, refusePackage, splitValues } from "./description.ts";

export type Mapping = Readonly<Record<string, unknown>>;

export function mappingOf(value: unknown): Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Mapping) : {};
}

/** Where a list is wanted, one item may stand alone. */
export function listOf(value: unknown): readonly unknown[] {
  return value ? [value].flat(2) : [];
}

export function textsOf(value: unknown): string[] {
  return listOf(value).filter((item) => typeof item === "string");
}

function placeIn(file: string, line = 1, column = 1): Span {
  return { file, line, column, endLine: line, endColumn: column + 1 };
}

export type ReadFile = (path: string) => string;

/** Anchors can make a conditional hold itself, and a file can include itself. */
const MAX_NESTING = 20;

/** The content of a file that another names. */
function included(name: string, from: Span, read: ReadFile, depth: number): { file: string; value: unknown } {
  const file = join(dirname(from.file), name);
  if (!firstFile([file])) refusePackage(from, `cannot find the file \`${name}\``);
  if (depth > MAX_NESTING) refusePackage(from, `\`${name}\` includes itself without end`);
  return { file, value: readYaml(file, read, depth + 1) };
}

/** The YAML reader keeps no places, so a message points at the first mention of what it is about. */
function locator(file: string, text: string): (mention: string) => Span {
  const lines = text.split("\n");
  return (mention) => {
    const line = Math.max(
      0,
      lines.findIndex((candidate) => candidate.includes(mention)),
    );
    return placeIn(file, line + 1, Math.max(0, lines[line]?.indexOf(mention) ?? 0) + 1);
  };
}

/** Every scalar stays text, so that version `1.10` is not read as the number 1.1. */
export function readYaml(file: string, read: ReadFile, depth = 0): unknown {
  const text = read(file);
  const include = defineScalarTag("!include", {
    resolve: (name) => included(name, locator(file, text)(name), read, depth).value,
    identify: () => false,
  });
  try {
    // A file of nothing but comments is no mistake.
    return loadAll(text, { schema: FAILSAFE_SCHEMA.withTags(mergeTag, include) })[0];
  } catch (thrown) {
    if (!(thrown instanceof YAMLException)) throw thrown;
    const { line = 0, column = 0 } = thrown.mark ?? {};
    return refusePackage(placeIn(file, line + 1, column + 1), `this YAML cannot be read: ${thrown.reason}`);
  }
}

const MODULE_LISTS: readonly string[] = ["exposed-modules", "other-modules"];

const CABAL_NAMES: ReadonlyMap<string, string> = new Map([
  ["source-dirs", "hs-source-dirs"],
  ["language", "default-language"],
  ["main", "main-is"],
  ["dependencies", "build-depends"],
  ...["default-extensions", "cpp-options", "ghc-options", "include-dirs", ...MODULE_LISTS, "reexported-modules"].map(
    (name) => [name, name] as const,
  ),
]);

function dependenciesOf(value: unknown): string[] {
  return dependencyList(value).map((item) => {
    if (typeof item === "string") return item;
    const { name, version } = mappingOf(item);
    return `${name} ${textsOf(version).join(" ")}`.replace(/^(\S+) (?=\d)/, "$1 == ");
  });
}

/** A dependency's `mixin`, as Cabal writes it. */
function mixinsOf(value: unknown): string[] {
  return dependencyList(value)
    .map(mappingOf)
    .flatMap(({ name, mixin }) => textsOf(mixin).map((renaming) => `${name} ${renaming}`));
}

function merged(base: Mapping, own: Mapping): Mapping {
  const merge = (key: string, first: unknown, second: unknown): unknown => {
    if (first === undefined || second === undefined) return second ?? first;
    if (key === "dependencies") return [first, second].flatMap(dependencyList);
    if (SINGLE_VALUED.includes(key)) return second;
    const areMappings = key !== "when" && [first, second].some((value) => mappingOf(value) === value);
    return areMappings ? merged(mappingOf(first), mappingOf(second)) : [...listOf(first), ...listOf(second)];
  };
  return Object.fromEntries(Object.keys({ ...base, ...own }).map((key) => [key, merge(key, base[key], own[key])]));
}

const SINGLE_VALUED: readonly string[] = ["name", "version", "language", "main", "data-dir", "default"];

/** In the form that can be joined to another list. */
function dependencyList(value: unknown): readonly unknown[] {
  if (typeof value === "string") return splitValues("build-depends", value);
  if (Array.isArray(value)) return listOf(value);
  return Object.entries(mappingOf(value)).map(([name, details]) => ({ version: details, ...mappingOf(details), name }));
}

/** A section with the fields of its `defaults` ahead of its own. */
function withDefaults(section: Mapping, place: Span, read: ReadFile, depth = 0): Mapping {
  const bases = listOf(section.defaults).map((entry) => {
    const [local] = textsOf(mappingOf(entry).local);
    const hint = "save the file in the package, and name it with `local:`";
    if (local === undefined) refusePackage(place, "defaults from GitHub are not downloaded", hint);
    const { file, value } = included(local, place, read, depth);
    return withDefaults(mappingOf(value), locator(file, read(file))("defaults"), read, depth + 1);
  });
  return [...bases, { ...section, defaults: undefined }].reduce(merged);
}

function blockOf(section: Mapping, locate: (text: string) => Span, depth = 0): Block {
  if (depth > MAX_NESTING) refusePackage(locate("when"), "these conditionals nest too deeply");
  const mixins = {
    tag: "field",
    name: "mixins",
    values: mixinsOf(section.dependencies),
    span: locate("mixin"),
  } as const;
  const fields = [...CABAL_NAMES].flatMap(([key, name]): Block => {
    const value = section[key];
    if (!value) return [];
    const texts = name.endsWith("-options")
      ? textsOf(value).flatMap((text) => splitValues(name, text))
      : textsOf(value);
    return [{ tag: "field", name, values: key === "dependencies" ? dependenciesOf(value) : texts, span: locate(key) }];
  });
  const conditionals = listOf(section.when).flatMap((item): Block => {
    const when = mappingOf(item);
    const [condition = ""] = textsOf(when.condition);
    const whenTrue = blockOf(mappingOf(when.then ?? when), locate, depth + 1);
    const whenFalse = blockOf(mappingOf(when.else), locate, depth + 1);
    return [{ tag: "conditional", condition, whenTrue, whenFalse, span: locate(condition) }];
  });
  return [...fields, mixins, ...conditionals];
}

export function readHpack(file: string, read: ReadFile): Package {
  const locate = locator(file, read(file));
  const sectionOf = (value: unknown): Mapping => withDefaults(mappingOf(value), locate("defaults"), read);
  const top = sectionOf(readYaml(file, read));
  const directory = dirname(file);
  const [name = basename(resolve(directory))] = textsOf(top.name);
  const [version = "0"] = textsOf(top.version);
  const common = blockOf(top, locate);
  const components = (isLibrary: boolean, single: string, ...groups: readonly string[]): Component[] =>
    [
      ...(single in top ? [[name, top[single]] as const] : []),
      ...groups.flatMap((key) => Object.entries(mappingOf(top[key]))),
    ].map(([own, written]) => {
      const section = sectionOf(written);
      const listsModules = (isLibrary ? MODULE_LISTS : ["other-modules"]).every((key) => key in section);
      return { name: own, isLibrary, listsModules, block: [...common, ...blockOf(section, locate)] };
    });
  const flags = Object.entries(mappingOf(top.flags)).map(
    ([flag, details]) => [flag.toLowerCase(), isYes(mappingOf(details).default)] as const,
  );
  return {
    name,
    version,
    directory,
    dataFolder: join(directory, ...textsOf(top["data-dir"])),
    flags: new Map(flags),
    components: [
      ...components(true, "library", "internal-libraries"),
      ...components(false, "executable", "executables", "tests", "benchmarks"),
    ],
  };
}

export function isYes(value: unknown): boolean {
  return typeof value === "string" && /^(?:true|yes|on)$/i.test(value);
}
