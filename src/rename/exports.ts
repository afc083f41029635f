import type { Span } from "../support/span.ts";
import { spellingHint } from "../support/spelling.ts";
import type { Export } from "../syntax/module.ts";
import type { Name } from "../syntax/tree.ts";
import { type Entity, EntitySet, spaceOf } from "./entity.ts";
import { listedSpace, standInsFor } from "./imports.ts";
import { resolveGlobal } from "./lookup.ts";
import type { Scope } from "./scope.ts";

export function resolveExports(list: readonly Export[] | undefined, scope: Scope): readonly Entity[] {
  if (!list) return withOwnFamilies(scope);
  const exported = new EntitySet();
  const places = new Map<string, Span>();
  for (const entry of list) {
    const span = entry.tag === "module" ? entry.span : entry.name.span;
    for (const entity of entitiesOf(entry, scope)) {
      const space = spaceOf(entity);
      const rival = exported.named(space, entity.text).find((other) => conflicts(entity, other, scope));
      if (!rival) {
        exported.add(entity);
        places.set(`${space} ${entity.id}`, span);
        continue;
      }
      scope.renamer.error(span, "conflicting-exports", `two different things are exported as \`${entity.text}\``, {
        label: `this exports \`${entity.id}\``,
        related: [{ span: places.get(`${space} ${rival.id}`) ?? span, label: `this exports \`${rival.id}\`` }],
      });
    }
  }
  return exported.all();
}

function conflicts(entity: Entity, other: Entity, scope: Scope): boolean {
  if (entity.id === other.id || entity.needs || other.needs) return false;
  if (entity.sort === "field" && other.sort === "field") return !scope.has("DuplicateRecordFields");
  return !entity.labelOnly && !other.labelOnly;
}

/** Without a list, a module exports what it defines, and the imported families of its data instances. */
function withOwnFamilies({ globals }: Scope): readonly Entity[] {
  const own = globals.own.all();
  const parents = new Set(own.flatMap((entity) => entity.parent ?? []));
  for (const entity of own) if (spaceOf(entity) === "type") parents.delete(entity.id);
  if (parents.size === 0) return own;
  const imported = globals.imports.flatMap((view) => view.visible.all());
  return new EntitySet([...own, ...imported.filter(({ id, sort }) => sort === "family" && parents.has(id))]).all();
}

function entitiesOf(entry: Export, scope: Scope): readonly Entity[] {
  if (entry.tag === "module") return moduleContents(entry.name, entry.span, scope);
  const labels = entry.tag === "value" ? scope.globals.lookup("value", entry.name.text, entry.name.qualifier) : [];
  if (labels.length === 1 && labels[0]?.labelOnly) return labels;
  const { entity } = resolveGlobal(entry.name, listedSpace(entry), scope);
  if (!entity) return [];
  if (entry.tag !== "type" || (!entry.all && entry.members.length === 0)) return [entity];
  const children = scope.globals.childrenOf(entity.id);
  if (entity.needs && children.length === 0) return standInsFor(entry, entity.needs);
  const members = entry.members.flatMap((member) => memberOf(entity, member, children, scope));
  return [entity, ...(entry.all ? children : []), ...members];
}

/** What is in scope both as `x` and as `M.x`. */
function moduleContents(module: string, span: Span, scope: Scope): readonly Entity[] {
  const { globals } = scope;
  if (!globals.hasQualifier(module)) {
    const qualifiers = globals.imports.map((view) => view.qualifier);
    scope.renamer.error(span, "not-in-scope", `the exported module \`${module}\` is not imported`, {
      hint: spellingHint(module, qualifiers),
    });
  }
  return globals
    .visible(module)
    .filter((entity) => globals.lookup(spaceOf(entity), entity.text, undefined).some(({ id }) => id === entity.id));
}

function memberOf(parent: Entity, member: Name, children: readonly Entity[], scope: Scope): readonly Entity[] {
  const named = children.filter((child) => child.text === member.text);
  if (named.length > 0) return named;
  // A pattern synonym or its field may be bundled with any type.
  const bundled = scope.globals
    .lookupAnywhere("value", member.text)
    .find((entity) => (entity.sort === "constructor" || entity.sort === "field") && entity.parent === undefined);
  if (bundled && parent.sort !== "class") return [{ ...bundled, parent: parent.id }];
  const texts = children.map((child) => child.text);
  scope.renamer.error(member.span, "not-a-member", `\`${member.text}\` does not belong to \`${parent.text}\``, {
    label: "exported here",
    hint: spellingHint(member.text, texts),
  });
  return [];
}
