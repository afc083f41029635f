// What the renamer knows of a top-level name, and of a module that it imports. Entities are plain data.
import { BUILTIN_MODULE } from "../core/builtin-names.ts";
import { type GlobalName, globalName } from "../support/names.ts";
import type { Fixity } from "../syntax/tree.ts";

export type Space = "value" | "type";

/** A pattern synonym is a `constructor`, and a `family` is a type family or a data family. */
export type EntitySort = "variable" | "field" | "method" | "constructor" | "type" | "class" | "family";

export interface FieldLabel {
  readonly text: string;
  readonly id: GlobalName;
}

export interface Entity {
  readonly text: string;
  readonly id: GlobalName;
  readonly sort: EntitySort;
  /** The `T` of the `T(..)` that brings it along. */
  readonly parent?: GlobalName | undefined;
  readonly fixity?: Fixity | undefined;
  /** A field declared under `NoFieldSelectors`, which is no variable. */
  readonly labelOnly?: boolean | undefined;
  /** Of a constructor in record syntax. */
  readonly fields?: readonly FieldLabel[] | undefined;
  /** It has no definition, for want of one of these modules. */
  readonly needs?: readonly string[] | undefined;
}

export function spaceOf({ sort }: Pick<Entity, "sort">): Space {
  return sort === "type" || sort === "class" || sort === "family" ? "type" : "value";
}

export interface EntityTable {
  /** Several where records share a field's name. */
  named(space: Space, text: string): readonly Entity[];
  all(): readonly Entity[];
}

export class EntitySet implements EntityTable {
  private readonly byText: Record<Space, Map<string, Entity[]>> = { value: new Map(), type: new Map() };

  constructor(entities: Iterable<Entity> = []) {
    for (const entity of entities) this.add(entity);
  }

  /** An entity that comes twice is kept once: with a parent, if it ever has one. */
  add(entity: Entity): void {
    const table = this.byText[spaceOf(entity)];
    const namesakes = table.get(entity.text);
    if (!namesakes) {
      table.set(entity.text, [entity]);
      return;
    }
    const index = namesakes.findIndex((other) => other.id === entity.id);
    if (index < 0) namesakes.push(entity);
    else if (entity.parent) namesakes[index] = entity;
  }

  named(space: Space, text: string): readonly Entity[] {
    return this.byText[space].get(text) ?? [];
  }

  all(): readonly Entity[] {
    return [...this.byText.type.values(), ...this.byText.value.values()].flat();
  }
}

/** The other modules, as the renamer sees them. */
export interface ModuleTable {
  /** Every module that the one being renamed imports is there. */
  exportsOf(module: string): EntityTable;
  /** The library's modules that export a name, the best to recommend first. Asked only to word an error. */
  exportersOf(space: Space, text: string): readonly string[];
}

const SPECIAL_SYNTAX = /^(?:\(,*\)|\[\])$/;

/** What `()`, `(,)`, `[]`, `:`, `->` and `~` mean, whatever is imported. */
export function specialEntity(space: Space, text: string): Entity | undefined {
  const special = (fixity?: Fixity): Entity => ({
    text,
    id: globalName(BUILTIN_MODULE, text),
    sort: space === "type" ? "type" : "constructor",
    fixity,
  });
  if (SPECIAL_SYNTAX.test(text)) return special();
  if (space === "value") return text === ":" ? special({ associativity: "right", precedence: 5 }) : undefined;
  if (text === "->") return special({ associativity: "right", precedence: -1 });
  return text === "~" ? special({ associativity: "none", precedence: 4 }) : undefined;
}
