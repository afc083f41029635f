import { errorAt, type Report } from "../support/diagnostic.ts";
import { spellingHint } from "../support/spelling.ts";
import type { Import, ListedName, ParsedModule } from "../syntax/module.ts";
import type { Name } from "../syntax/tree.ts";
import { type Entity, EntitySet, type EntityTable, type Space, spaceOf } from "./entity.ts";
import { neededBy, standIn, UNKNOWN_NAMES, unknownNames } from "./gaps.ts";

/** One import declaration. Without a list it copies nothing, so a large module costs only the names that are used. */
export interface ImportView {
  readonly declaration: Import;
  readonly qualifier: string;
  readonly exports: EntityTable;
  readonly visible: EntityTable;
}

/** The imports as written, and the implicit one of `Prelude`. */
export function importsOf(module: ParsedModule): readonly Import[] {
  const { imports, extensions, span } = module;
  if (!extensions.has("ImplicitPrelude") || imports.some((entry) => entry.module === "Prelude")) return imports;
  return [...imports, { module: "Prelude", qualified: false, alias: undefined, list: undefined, span }];
}

/** The name within the compiler of a user's module that hides one of the library's. */
export const shadowName = (module: string): string => `${module}'`;

export function listedSpace(listed: ListedName): Space {
  return listed.tag === "type" ? "type" : "value";
}

export function viewImport(declaration: Import, exports: EntityTable, report: Report): ImportView {
  const { list, module, alias } = declaration;
  const view = (visible: EntityTable): ImportView => ({ declaration, qualifier: alias ?? module, exports, visible });
  if (!list) return view(exports);
  if (list.hiding) return view(without(exports, list.names));
  const missing: Missing = (name, parent, candidates) => {
    const message = parent
      ? `module \`${module}\` exports no \`${name.text}\` that belongs to \`${parent.text}\``
      : `module \`${module}\` does not export \`${name.text}\``;
    const hint = constructorHint(name, parent, exports) ?? spellingHint(name.text, candidates.map(textOf));
    report(errorAt(name.span, "not-exported", message, { label: "imported here", hint }));
  };
  return view(new EntitySet(list.names.flatMap((listed) => select(listed, exports, missing))));
}

type Missing = (name: Name, parent: Entity | undefined, candidates: readonly Entity[]) => void;

const textOf = (entity: Entity): string => entity.text;

function select(listed: ListedName, exports: EntityTable, missing?: Missing): readonly Entity[] {
  const space = listedSpace(listed);
  const found = exports.named(space, listed.name.text);
  const [parent] = found;
  const needs = parent ? parent.needs : neededBy(exports.named("value", UNKNOWN_NAMES));
  if (needs?.length && !(parent && exports.all().some((entity) => entity.parent === parent.id))) {
    return standInsFor(listed, needs);
  }
  if (!parent) {
    const sameSpace = (entity: Entity): boolean => spaceOf(entity) === space;
    missing?.(listed.name, undefined, exports.all().filter(sameSpace));
    return [];
  }
  if (listed.tag !== "type" || (!listed.all && listed.members.length === 0)) return found;
  const children = exports.all().filter((entity) => entity.parent === parent.id);
  const members = listed.members.flatMap((member) => {
    const named = children.filter((child) => child.text === member.text);
    if (named.length === 0) missing?.(member, parent, children);
    return named;
  });
  return [parent, ...(listed.all ? children : members)];
}

/** What an entry of a list brings from a missing module. */
export function standInsFor(listed: ListedName, needs: readonly string[]): Entity[] {
  const own = standIn(listed.name.text, listedSpace(listed), needs);
  if (listed.tag !== "type") return [own];
  const members = listed.members.map(({ text }) => ({ ...standIn(text, "value", needs), parent: own.id }));
  return [own, ...members, ...(listed.all ? [unknownNames(needs)] : [])];
}

function constructorHint(name: Name, parent: Entity | undefined, exports: EntityTable): string | undefined {
  const [entity] = exports.named("value", name.text);
  if (parent || entity?.sort !== "constructor") return undefined;
  const owner = exports.all().find((candidate) => spaceOf(candidate) === "type" && candidate.id === entity.parent);
  return `it is a constructor: import it as \`${owner ? `${owner.text}(${name.text})` : `pattern ${name.text}`}\``;
}

/** To hide what is not exported is harmless. A bare `C` hides the constructor as well as the type. */
function without(exports: EntityTable, names: readonly ListedName[]): EntityTable {
  const hidden = new EntitySet(
    names.flatMap((listed) => {
      const bare = listed.tag === "type" && !listed.all && listed.members.length === 0;
      const namesakes = bare ? exports.named("value", listed.name.text) : [];
      const selected = select(listed, exports).filter((entity) => entity.text !== UNKNOWN_NAMES);
      return [...selected, ...namesakes.filter((entity) => entity.sort === "constructor")];
    }),
  );
  const shown = (entity: Entity): boolean =>
    !hidden.named(spaceOf(entity), entity.text).some((other) => other.id === entity.id);
  return {
    named: (space, text) => exports.named(space, text).filter(shown),
    all: () => exports.all().filter(shown),
  };
}
