import { type GlobalName, ownName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import { type Entity, EntitySet, type EntityTable, type Space, spaceOf, specialEntity } from "./entity.ts";
import { type ImportView, shadowName } from "./imports.ts";

/** The top-level names that a module can see: its own so far, and those of its imports. */
export class GlobalScope {
  readonly own = new EntitySet();
  private readonly places = new Map<Entity, Span>();
  private readonly unqualified: readonly EntityTable[];

  constructor(
    readonly module: string,
    readonly imports: readonly ImportView[],
  ) {
    this.unqualified = [this.own, ...imports.filter((view) => !view.declaration.qualified).map((view) => view.visible)];
  }

  declare(entity: Entity, span: Span): void {
    this.own.add(entity);
    this.places.set(entity, span);
  }

  /** Where one of the module's own entities is declared. */
  placeOf(entity: Entity): Span | undefined {
    return this.places.get(entity);
  }

  ownEntity(space: Space, id: GlobalName): Entity | undefined {
    if (!id.startsWith(this.module)) return undefined;
    // The id of a field whose name is shared ends in that name.
    return this.own.named(space, ownName(id).replace(/^\$field:[^:]+:/, "")).find((entity) => entity.id === id);
  }

  /** All that a name could mean. */
  lookup(space: Space, text: string, qualifier: string | undefined): readonly Entity[] {
    const special = qualifier === undefined ? specialEntity(space, text) : undefined;
    return special ? [special] : search(this.tablesFor(qualifier), space, text);
  }

  /** Under any qualifier, which is enough for an instance's methods and for a known constructor's fields. */
  lookupAnywhere(space: Space, text: string): readonly Entity[] {
    return search(this.everyTable(), space, text);
  }

  /** Every entity that the qualifier reaches, some more than once. */
  visible(qualifier: string | undefined): readonly Entity[] {
    return this.tablesFor(qualifier).flatMap((table) => table.all());
  }

  childrenOf(parent: string): readonly Entity[] {
    const children = this.everyTable().flatMap((table) => table.all().filter((entity) => entity.parent === parent));
    return new EntitySet(children).all();
  }

  hasQualifier(qualifier: string): boolean {
    return this.tablesFor(qualifier).length > 0;
  }

  importsProviding(entity: Entity): readonly ImportView[] {
    return this.imports.filter((view) =>
      view.visible.named(spaceOf(entity), entity.text).some((other) => other.id === entity.id),
    );
  }

  private everyTable(): readonly EntityTable[] {
    return [this.own, ...this.imports.map((view) => view.visible)];
  }

  private tablesFor(qualifier: string | undefined): readonly EntityTable[] {
    if (qualifier === undefined) return this.unqualified;
    const tables = this.imports.filter((view) => view.qualifier === qualifier).map((view) => view.visible);
    return qualifier === this.module || shadowName(qualifier) === this.module ? [this.own, ...tables] : tables;
  }
}

function search(tables: readonly EntityTable[], space: Space, text: string): readonly Entity[] {
  const found: Entity[] = [];
  for (const table of tables) {
    for (const entity of table.named(space, text)) {
      if (!found.some((other) => other.id === entity.id)) found.push(entity);
    }
  }
  return found;
}
