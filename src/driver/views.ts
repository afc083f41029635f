// The database as each stage wants to see it. A view holds until the next module is added.
import type { Candidate, Program } from "../core/program.ts";
import { type Entity, type EntityTable, type ModuleTable, spaceOf } from "../rename/entity.ts";
import { moduleOf } from "../support/names.ts";
import type { Entities } from "../typecheck/entities.ts";
import { type Database, type Lists, type Summarised, summaryName } from "./database.ts";
import type { Journal } from "./journal.ts";

function memoised<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    const stored = known.get(key);
    if (stored !== undefined) return stored;
    const value = compute(key);
    known.set(key, value);
    return value;
  };
}

function exportsOf(database: Database, module: string): EntityTable {
  const texts = database.exportedTexts(module);
  const spelled = memoised((text) => {
    const entities: Entity[] = [];
    for (let index = texts.indexOf(text); index >= 0; index = texts.indexOf(text, index + 1)) {
      entities.push(database.element("exports", module, index));
    }
    return entities;
  });
  return {
    named: (space, text) => spelled(text).filter((entity) => spaceOf(entity) === space),
    all: () => database.list("exports", module),
  };
}

/** Public modules before internal ones, and among those the one with the shortest name. */
function recommendation(module: string): number {
  if (module === "Clash.Prelude") return 0;
  return module.length + (/^GHC\.|Internal|^Prelude$/.test(module) ? 100 : 0);
}

export function moduleTableOf(database: Database): ModuleTable {
  const tableOf = memoised((module) => exportsOf(database, module));
  return {
    exportsOf: tableOf,
    exportersOf: (space, text) =>
      database
        .libraryModules()
        .filter((module) => tableOf(module).named(space, text).length > 0)
        .sort((a, b) => recommendation(a) - recommendation(b)),
  };
}

function candidates<Table extends Summarised>(
  database: Database,
  table: Table,
  reach?: ReadonlySet<string>,
): (name: string, lastHead?: string) => readonly Candidate<Lists[Table]>[] {
  const summaries: `${Summarised}Summary` = `${table}Summary`;
  const listed = (name: string, key: string): Candidate<Lists[Table]>[] =>
    database
      .list(summaries, key)
      // Syntax such as `mdo` names a class without an import, and must find the instances that stand beside it.
      .filter(({ module }) => !reach || reach.has(module) || module === moduleOf(name))
      .map(({ heads, index }) => ({ heads, load: () => database.element(table, name, index) }));
  const all = memoised((name) => listed(name, name));
  return (name, lastHead) =>
    lastHead === undefined
      ? all(name)
      : [...new Set([lastHead, ""])].flatMap((head) => listed(name, summaryName(name, head)));
}

export function entitiesOf(database: Database, imports: readonly string[]): Entities {
  const reach = database.reachOf(imports);
  const equations = candidates(database, "equations", reach);
  return {
    value: memoised((name) => database.get("value", name)),
    type: memoised((name) => database.get("type", name)),
    dataConstructor: memoised((name) => database.get("dataConstructor", name)),
    instances: candidates(database, "instances", reach),
    equations: (family) => equations(family),
  };
}

/** `journal` gets the time of decoding, which would otherwise count for whichever pass first asks for an entry. */
export function programOf(database: Database, journal?: Journal): Program {
  const fetching = <T>(get: (name: string) => T): ((name: string) => T) =>
    memoised((name) => (journal ? journal.measure("library", () => get(name)) : get(name)));
  return {
    definition: fetching((name) => database.get("definition", name)),
    typeDeclaration: fetching((name) => database.get("coreType", name)),
    dataConstructor: fetching((name) => database.get("coreConstructor", name)),
    equations: candidates(database, "coreEquations"),
    annotations: memoised((target) => database.list("annotations", target)),
  };
}
