// Reads hpack's `package.yaml`, and the YAML of `stack.yaml`.
import { basename, dirname, resolve } from "node:path";
import { FAILSAFE_SCHEMA, load, mergeTag, YAMLException } from "js-yaml";
import type { Span } from "../../support/span.ts";
import { type Block, type Component, type Package, refusePackage, splitValues } from "./description.ts";

export type Mapping = Readonly<Record<string, unknown>>;

export const mappingOf = (value: unknown): Mapping =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Mapping) : {};

/** Where a list is wanted, one item may stand alone. */
const listOf = (value: unknown): readonly unknown[] => (value ? [value].flat(2) : []);

export const textsOf = (value: unknown): string[] => listOf(value).filter((item) => typeof item === "string");

function placeIn(file: string, line = 1, column = 1): Span {
  return { file, line, column, endLine: line, endColumn: column + 1 };
}

/** Every scalar stays text, so that version `1.10` is not read as the number 1.1. */
export function readYaml(text: string, file: string): Mapping {
  try {
    return mappingOf(load(text, { schema: FAILSAFE_SCHEMA.withTags(mergeTag) }));
  } catch (thrown) {
    if (!(thrown instanceof YAMLException)) throw thrown;
    const { line = 0, column = 0 } = thrown.mark ?? {};
    return refusePackage(placeIn(file, line + 1, column + 1), `this YAML cannot be read: ${thrown.reason}`);
  }
}

const CABAL_NAMES: ReadonlyMap<string, string> = new Map([
  ["source-dirs", "hs-source-dirs"],
  ["language", "default-language"],
  ["main", "main-is"],
  ["dependencies", "build-depends"],
  ...["default-extensions", "cpp-options", "ghc-options", "include-dirs"].map((name) => [name, name] as const),
]);

function dependenciesOf(value: unknown): string[] {
  const versioned = (name: unknown, details: unknown): string =>
    `${name} ${textsOf(mappingOf(details).version ?? details).join(" ")}`.replace(/^(\S+) (?=\d)/, "$1 == ");
  if (typeof value === "string") return splitValues("build-depends", value);
  if (!Array.isArray(value)) return Object.entries(mappingOf(value)).map(([name, range]) => versioned(name, range));
  return listOf(value).map((item) => (typeof item === "string" ? item : versioned(mappingOf(item).name, item)));
}

/** Anchors can make a conditional hold itself. */
const MAX_NESTING = 20;

function blockOf(section: Mapping, locate: (text: string) => Span, depth = 0): Block {
  if (depth > MAX_NESTING) refusePackage(locate("when"), "these conditionals nest too deeply");
  if (section.defaults)
    refusePackage(locate("defaults"), "hpack's `defaults` is not supported", "write the fields out");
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
  return [...fields, ...conditionals];
}

export function readHpack(text: string, file: string): Package {
  const top = readYaml(text, file);
  const lines = text.split("\n");
  // The YAML reader keeps no places, so a message points at the first mention of what it is about.
  const locate = (mention: string): Span => {
    const line = Math.max(
      0,
      lines.findIndex((candidate) => candidate.includes(mention)),
    );
    return placeIn(file, line + 1, Math.max(0, lines[line]?.indexOf(mention) ?? 0) + 1);
  };
  const directory = dirname(file);
  const [name = basename(resolve(directory))] = textsOf(top.name);
  const [version = "0"] = textsOf(top.version);
  const common = blockOf(top, locate);
  const components = (isLibrary: boolean, single: string, ...groups: readonly string[]): Component[] =>
    [
      ...(single in top ? [[name, top[single]] as const] : []),
      ...groups.flatMap((key) => Object.entries(mappingOf(top[key]))),
    ].map(([own, section]) => ({ name: own, isLibrary, block: [...common, ...blockOf(mappingOf(section), locate)] }));
  const flags = Object.entries(mappingOf(top.flags)).map(
    ([flag, details]) => [flag.toLowerCase(), isYes(mappingOf(details).default)] as const,
  );
  return {
    name,
    version,
    directory,
    flags: new Map(flags),
    components: [
      ...components(true, "library", "internal-libraries"),
      ...components(false, "executable", "executables", "tests", "benchmarks"),
    ],
    listsModules: false,
  };
}

export function isYes(value: unknown): boolean {
  return typeof value === "string" && /^(?:true|yes|on)$/i.test(value);
}
