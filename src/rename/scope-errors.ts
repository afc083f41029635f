// The wording of names that mean nothing, or too much.
import type { Label } from "../support/diagnostic.ts";
import { isOperator } from "../support/names.ts";
import { spellingHint } from "../support/spelling.ts";
import type { Name } from "../syntax/tree.ts";
import { type Entity, type Space, spaceOf } from "./entity.ts";
import type { Scope } from "./scope.ts";

export function showName(name: Name): string {
  return name.qualifier === undefined ? name.text : `${name.qualifier}.${name.text}`;
}

export function isConstructorText(text: string): boolean {
  return /^[\p{Lu}\p{Lt}:([]/u.test(text);
}

function describe(space: Space, text: string): string {
  if (space === "type") return "type or class";
  if (isConstructorText(text)) return "constructor";
  return isOperator(text) ? "operator" : "variable";
}

export function reportUnknown(name: Name, space: Space, scope: Scope, what = describe(space, name.text)): void {
  if (scope.renamer.mayLackNames) return;
  scope.renamer.error(name.span, "not-in-scope", `cannot find the ${what} \`${showName(name)}\``, {
    label: "not in scope",
    hint: importedHint(name, space, scope) ?? otherSpaceHint(name, space, scope) ?? farHint(name, space, scope),
  });
}

/** The name is there, but the import keeps it out or asks for another qualifier. */
function importedHint(name: Name, space: Space, scope: Scope): string | undefined {
  const { text, qualifier } = name;
  const providers = scope.globals.imports.filter((view) => view.exports.named(space, text).length > 0);
  const view = providers.find((candidate) => candidate.qualifier === qualifier) ?? providers[0];
  if (!view) return undefined;
  const { module, list, span } = view.declaration;
  if (view.visible.named(space, text).length > 0) return `did you mean \`${view.qualifier}.${text}\`?`;
  const fault = list?.hiding ? "hides it" : "does not list it";
  return `\`${module}\` exports it, but the import on line ${span.line} ${fault}`;
}

function otherSpaceHint(name: Name, space: Space, scope: Scope): string | undefined {
  if (space === "type" || !isConstructorText(name.text)) return undefined;
  const [type] = scope.globals.lookup("type", name.text, name.qualifier);
  if (!type) return undefined;
  const constructors = scope.globals.childrenOf(type.id).filter((child) => child.sort === "constructor");
  const listed = constructors.slice(0, 4).map((child) => `\`${child.text}\``);
  return `\`${name.text}\` is a type, not a value${listed.length > 0 ? `; its constructors include ${listed.join(", ")}` : ""}`;
}

function farHint(name: Name, space: Space, scope: Scope): string | undefined {
  const { text, qualifier } = name;
  const { globals, renamer } = scope;
  const locals = space === "value" && qualifier === undefined ? scope.localTexts() : [];
  const alike = (entity: Entity): boolean =>
    spaceOf(entity) === space && isConstructorText(entity.text) === isConstructorText(text);
  const spelling = (entities: readonly Entity[]): string | undefined =>
    spellingHint(text, [...locals, ...entities.filter(alike).map((entity) => entity.text)]);
  // A slip in one of the user's own names is likelier than a missing import.
  const near = qualifier === undefined ? spelling(globals.own.all()) : undefined;
  if (near) return near;
  const [exporter] = renamer.setup.modules.exportersOf(space, text);
  const unknownQualifier = qualifier !== undefined && !globals.hasQualifier(qualifier);
  if (unknownQualifier) {
    return `no module is imported as \`${qualifier}\`${exporter ? `; \`${exporter}\` exports \`${text}\`` : ""}`;
  }
  if (exporter) return `\`${exporter}\` exports it: add \`import ${exporter}\``;
  return spelling(globals.visible(qualifier));
}

export function reportAmbiguous(name: Name, candidates: readonly Entity[], scope: Scope): void {
  const { globals } = scope;
  const related = candidates.flatMap((entity): Label[] => {
    const place = globals.placeOf(entity);
    if (place) return [{ span: place, label: "it could be the one defined here" }];
    const [view] = globals.importsProviding(entity);
    return view
      ? [{ span: view.declaration.span, label: `it could be the one from \`${view.declaration.module}\`` }]
      : [];
  });
  const imported = candidates.flatMap((entity) => globals.importsProviding(entity)).at(-1);
  const listed = isOperator(name.text) ? `(${name.text})` : name.text;
  const hint = candidates.every((entity) => entity.sort === "field")
    ? "several records have this field: match on the constructor, or give the record's type: `(r :: T)`"
    : imported && `qualify the name, or hide one: \`import ${imported.declaration.module} hiding (${listed})\``;
  scope.renamer.error(name.span, "ambiguous-name", `\`${showName(name)}\` is ambiguous`, {
    label: `this could mean ${candidates.length} things`,
    related,
    hint,
  });
}
