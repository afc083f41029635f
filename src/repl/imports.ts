// The scope of the prompt is a list of imports. Each input is a module, and what it defines hides older names.
import { type Entity, spaceOf } from "../rename/entity.ts";
import type { Span } from "../support/span.ts";
import type { Import, ListedName } from "../syntax/module.ts";

export function importOf(module: string, span: Span, qualified = false): Import {
  return { module, qualified, alias: undefined, list: undefined, span };
}

function listed(entity: Entity, span: Span): ListedName {
  const name = { text: entity.text, span };
  if (spaceOf(entity) === "type") return { tag: "type", name, all: false, members: [] };
  return { tag: entity.sort === "constructor" ? "pattern" : "value", name };
}

/** The imports with these entities' names out of sight, unless they are qualified. */
export function hiding(imports: readonly Import[], entities: readonly Entity[]): Import[] {
  return imports.flatMap((entry): Import[] => {
    if (entry.qualified || entities.length === 0) return [entry];
    const hidden = entities.map((entity) => listed(entity, entry.span));
    const { hiding: isHiding = true, names = [] } = entry.list ?? {};
    const isHidden = ({ tag, name }: ListedName): boolean =>
      hidden.some((other) => other.tag === tag && other.name.text === name.text);
    const list = {
      hiding: isHiding,
      names: isHiding ? [...names, ...hidden] : names.filter((name) => !isHidden(name)),
    };
    const isKept = imports.some(
      (other) => other.qualified && other.span === entry.span && other.module === entry.module,
    );
    return isKept
      ? [{ ...entry, list }]
      : [
          { ...entry, list },
          { ...entry, qualified: true },
        ];
  });
}
