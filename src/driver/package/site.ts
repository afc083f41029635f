// What its packages say about compiling a file: the level, where imports lie, and each module's language.

import { extname, isAbsolute, join, relative, sep } from "node:path";
import { type Report, warningAt } from "../../support/diagnostic.ts";
import { DEFAULT_LEVEL, LEVELS, type Level, type MacroDefinition, packageMacros } from "../../support/levels.ts";
import { refuseUnknownPlugin } from "../../support/plugins.ts";
import { isKnownExtension } from "../../syntax/extensions.ts";
import { conditionHolds, inRange, newestInRange } from "./conditions.ts";
import { type Component, type Field, flatten, type Package, refusePackage, valuesOf } from "./description.ts";
import type { PackageSet, Requirement } from "./discovery.ts";
import { generatedModule } from "./generated-modules.ts";

export interface FileSettings {
  readonly extensions: readonly string[];
  readonly macros: ReadonlyMap<string, string>;
  readonly includePaths: readonly string[];
  /** Clash turns its own extensions on for a file that it loads, but not for a package that Cabal builds. */
  readonly clashDefaults: boolean;
  /** The dependencies that are neither in the project nor in the library. A module that is missing may be theirs. */
  readonly absentPackages: readonly string[];
  /** From the name that an import gives to the module that it means, where a package renames one. */
  readonly renamedModules: ReadonlyMap<string, string>;
}

export const LOOSE_FILE: FileSettings = {
  extensions: [],
  macros: new Map(),
  includePaths: [],
  clashDefaults: true,
  absentPackages: [],
  renamedModules: new Map(),
};

export interface Site {
  readonly level: Level;
  /** The other levels that the bounds allow, the likeliest first. */
  readonly otherLevels: readonly Level[];
  readonly searchPaths: readonly string[];
  /** The source of a module that Cabal would write. */
  generatedModule(name: string): string | undefined;
  settingsFor(path: string): FileSettings;
}

const CLASH_PACKAGES: readonly string[] = ["clash-prelude", "clash-lib", "clash-ghc"];

/** A component, with its conditionals decided. */
class Unit {
  readonly fields: readonly Field[];
  readonly folders: readonly string[];

  constructor(
    readonly owner: Package,
    readonly component: Component,
    level: Level,
  ) {
    const circumstances = { ghc: level.ghc, flags: owner.flags };
    this.fields = flatten(component.block, ({ condition, span }) => conditionHolds(condition, circumstances, span));
    const folders = valuesOf(this.fields, "hs-source-dirs");
    this.folders = (folders.length > 0 ? folders : ["."]).map((folder) => this.inPackage(folder));
  }

  inPackage(path: string): string {
    return isAbsolute(path) ? path : join(this.owner.directory, path);
  }

  get requirements(): Requirement[] {
    const fields = this.fields.filter((field) => field.name === "build-depends");
    return fields.flatMap(({ values, span }) => values.map((text) => ({ text, span })));
  }

  /** The file's path from each of the unit's folders that holds it. */
  pathsTo(file: string): string[] {
    const paths = this.folders.map((folder) => relative(folder, file));
    return paths.filter((path) => !path.startsWith(`..${sep}`) && !isAbsolute(path));
  }

  lists(file: string): boolean {
    const listed = valuesOf(this.fields, "exposed-modules", "other-modules", "main-is");
    return this.pathsTo(file).some((path) => {
      const module = path.slice(0, -extname(path).length).replaceAll(sep, ".");
      if (listed.includes(module) || listed.includes(path.replaceAll(sep, "/"))) return true;
      return !this.component.listsModules && /^(\p{Lu}[^.]*(\.|$))+$/u.test(module);
    });
  }
}

function unitsOf(packages: readonly Package[], level: Level): Unit[] {
  // A project may hold a copy of Clash itself, for which the library stands in.
  const own = packages.filter(({ name }) => !CLASH_PACKAGES.includes(name) && !level.packages.has(name));
  return own.flatMap((owner) => owner.components.map((component) => new Unit(owner, component, level)));
}

function unitHolding(file: string, units: readonly Unit[]): Unit | undefined {
  return (
    units.find((unit) => unit.lists(file)) ??
    units.find((unit) => unit.component.isLibrary && unit.pathsTo(file).length > 0)
  );
}

/** `name:part >= 1` names the library `part` of the package `name`. */
function splitRequirement({ text }: Requirement): { name: string; libraries: string[]; range: string } {
  const [, name = "", parts = name, range = ""] = /^([\w-]*)(?::\s*(\{[^}]*\}|[\w-]+))?(.*)/s.exec(text) ?? [];
  return { name, libraries: parts.match(/[\w-]+/g) ?? [], range };
}

function withDependencies(roots: readonly Unit[], units: readonly Unit[]): Unit[] {
  const reached = new Set(roots);
  for (const unit of reached) {
    for (const { name, libraries } of unit.requirements.map(splitRequirement)) {
      const provides = ({ owner, component }: Unit): boolean =>
        component.isLibrary && libraries.includes(component.name) && (owner.name === name || owner === unit.owner);
      for (const library of units.filter(provides)) reached.add(library);
    }
  }
  return [...reached];
}

/** The units that a file needs. One outside them all sees its package's libraries, or else its project's. */
function unitsFor(file: string | undefined, { home, packages }: PackageSet, level: Level): Unit[] {
  const units = unitsOf(packages, level);
  const holder = file === undefined ? undefined : unitHolding(file, units);
  const libraries = units.filter(({ owner, component }) => component.isLibrary && (!home || owner === home));
  return withDependencies(holder ? [holder] : libraries, units);
}

/** The likeliest first, and at least one. */
function chooseLevels(file: string | undefined, set: PackageSet, report: Report): Level[] {
  const boundsAt = (level: Level): Requirement[] =>
    [...set.requirements, ...unitsFor(file, set, level).flatMap((unit) => unit.requirements)].filter((requirement) => {
      const { name, range } = splitRequirement(requirement);
      return CLASH_PACKAGES.includes(name) && range.trim() !== "";
    });
  const [first] = boundsAt(DEFAULT_LEVEL);
  const allows = (release: string, level: Level): boolean =>
    boundsAt(level).every((bound) => inRange(release, splitRequirement(bound).range, bound.span));
  const fitting = LEVELS.filter((level) => level.releases.some((release) => allows(release, level))).reverse();
  const isInSnapshot = ({ name }: Level): number => Number(name === set.snapshotLevel);
  if (fitting.length > 0 || !first) return fitting.sort((a, b) => isInSnapshot(b) - isInSnapshot(a));
  const [oldest = DEFAULT_LEVEL] = LEVELS;
  const nearest = allows("1.11.0", DEFAULT_LEVEL) || allows("99", DEFAULT_LEVEL) ? (LEVELS.at(-1) ?? oldest) : oldest;
  const message = `no library level fits the bounds on Clash, so ${nearest.name} is used`;
  report(warningAt(first.span, "package-file", message, { hint: "choose one with `--clash-version`" }));
  return [nearest];
}

/** The library has no part of these. */
const COMPILER_PACKAGES: readonly string[] = ["clash-lib", "clash-ghc", "ghc"];

function absentRequirements(unit: Unit, packages: readonly Package[], level: Level): Requirement[] {
  const local = [...packages, ...unit.owner.components].map(({ name }) => name);
  return unit.requirements.filter((requirement) => {
    const { name } = splitRequirement(requirement);
    return COMPILER_PACKAGES.includes(name) || !(level.packages.has(name) || local.includes(name));
  });
}

/** A dependency whose version is not known is taken to be the newest that its bounds allow, as Cabal would choose. */
function versionMacros(absent: readonly Requirement[], packages: readonly Package[]): MacroDefinition[] {
  const assumed = absent.flatMap((requirement) => {
    const { name, range } = splitRequirement(requirement);
    const version = COMPILER_PACKAGES.includes(name) ? undefined : newestInRange(range, requirement.span);
    return version === undefined ? [] : [{ name, version }];
  });
  return [...assumed, ...packages].flatMap(({ name, version }) => packageMacros(name, version));
}

/** What `mixins` renames for a unit, and what the libraries that it uses export under another name. */
function renamedModules(unit: Unit, units: readonly Unit[]): Map<string, string> {
  const signatures = unit.fields.find(({ name, values }) => name === "mixins" && /\brequires\b/.test(values.join()));
  if (signatures) refusePackage(signatures.span, "a mixin that fills a module signature is not supported");
  const reexports = withDependencies([unit], units).flatMap((used) =>
    used === unit ? [] : valuesOf(used.fields, "reexported-modules"),
  );
  const renamings = [...reexports, ...valuesOf(unit.fields, "mixins")].join().matchAll(/([\w.']+)\s+as\s+([\w.']+)/g);
  return new Map([...renamings].map(([, module = "", alias = ""]) => [alias, module]));
}

function settingsOf(
  unit: Unit,
  file: string,
  packages: readonly Package[],
  level: Level,
): Omit<FileSettings, "renamedModules"> {
  const extensions = [valuesOf(unit.fields, "default-language").at(-1) ?? "Haskell2010"];
  const absent = absentRequirements(unit, packages, level);
  const macros = new Map(versionMacros(absent, packages));
  const includePaths = valuesOf(unit.fields, "include-dirs");
  for (const { name, values, span } of unit.fields) {
    const isOptions = name === "ghc-options" || name === "cpp-options";
    const options = isOptions
      ? values
      : name === "default-extensions" || name === "extensions"
        ? values.map((flag) => `-X${flag}`)
        : [];
    for (const [index, option] of options.entries()) {
      const [, macro, value = "1"] = /^(?:-optP)?-D([^=]+)(?:=(.*))?/s.exec(option) ?? [];
      if (macro) macros.set(macro, value);
      else if (option === "-cpp") extensions.push("CPP");
      else if (option.startsWith("-I")) includePaths.push(option.slice(2));
      else if (!option.startsWith("-X")) refuseUnknownPlugin(option, options[index + 1], span);
      else if (isKnownExtension(option.slice(2))) extensions.push(option.slice(2));
      else refusePackage(span, `there is no language extension \`${option.slice(2)}\``);
    }
  }
  return {
    extensions,
    macros,
    includePaths: includePaths.map((path) => unit.inPackage(path)),
    clashDefaults: !unit.lists(file),
    absentPackages: absent.map((requirement) => splitRequirement(requirement).name),
  };
}

/** That of a file in no package. */
export function looseSite(requested: Level | undefined): Site {
  const [level = DEFAULT_LEVEL, ...otherLevels] = requested ? [requested] : LEVELS.toReversed();
  return { level, otherLevels, searchPaths: [], generatedModule: () => undefined, settingsFor: () => LOOSE_FILE };
}

/** Without a file, the site of the libraries. `requested` overrides the level that the bounds ask for. */
export function siteOf(file: string | undefined, set: PackageSet, requested: Level | undefined, report: Report): Site {
  const [level = DEFAULT_LEVEL, ...otherLevels] = requested ? [requested] : chooseLevels(file, set, report);
  const units = unitsFor(file, set, level);
  return {
    level,
    otherLevels,
    generatedModule: (name) => units.map(({ owner }) => generatedModule(name, owner)).find(Boolean),
    // Cabal runs the compiler in the package's folder, so designs name their data files from there.
    searchPaths: [...units.flatMap((unit) => unit.folders), ...units.map((unit) => unit.owner.directory)],
    settingsFor: (path) => {
      const unit = unitHolding(path, units);
      if (!unit) return LOOSE_FILE;
      return { ...settingsOf(unit, path, set.packages, level), renamedModules: renamedModules(unit, units) };
    },
  };
}

/** The files, among those that `filesIn` gives for a folder, that are modules of the nearest package or project. */
export function modulesOf(set: PackageSet, level: Level, filesIn: (folder: string) => readonly string[]): string[] {
  const units = unitsOf(set.home ? [set.home] : set.packages, level);
  const libraries = units.filter((unit) => unit.component.isLibrary);
  const chosen = libraries.length > 0 ? libraries : units;
  return [...new Set(chosen.flatMap((unit) => unit.folders.flatMap(filesIn).filter((file) => unit.lists(file))))];
}
