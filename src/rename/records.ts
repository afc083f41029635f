// Which field a label means, and what puns and `..` stand for.

import { spellingHint } from "../support/spelling.ts";
import type { Name, RecordFields, TypeSyntax } from "../syntax/tree.ts";
import type { Entity } from "./entity.ts";
import { allowingForGaps, mention } from "./lookup.ts";
import type { SharedField } from "./renamed.ts";
import { withId } from "./renamed.ts";
import type { Scope } from "./scope.ts";
import { reportAmbiguous, showName } from "./scope-errors.ts";
import { headOf } from "./types.ts";

export interface Field<Value> {
  readonly name: Name;
  readonly value: Value;
}

/** The fields as written, each with a value. `variable` makes the one that a pun stands for. */
function writtenFields<Value>(record: RecordFields<Value>, variable: (name: Name) => Value): Field<Value>[] {
  return record.fields.map(({ name, value }) => ({
    name,
    value: value ?? variable({ text: name.text, span: name.span }),
  }));
}

function fieldEntity(owner: Entity, text: string, scope: Scope): Entity | undefined {
  const label = owner.fields?.find((field) => field.text === text);
  return label && scope.globals.lookupAnywhere("value", text).find((entity) => entity.id === label.id);
}

function reportRepeats(record: RecordFields<unknown>, scope: Scope): void {
  const seen = new Map<string, Name>();
  for (const { name } of record.fields) {
    const earlier = seen.get(name.text);
    if (earlier) scope.renamer.duplicate(name, earlier.span, "is given");
    seen.set(name.text, name);
  }
}

/** The fields of a construction or pattern. `..` adds those that are in scope, not written, and `wanted`. */
export function constructorFields<Value>(
  owner: Entity | undefined,
  record: RecordFields<Value>,
  scope: Scope,
  variable: (name: Name) => Value,
  wanted: (text: string) => boolean = () => true,
): Field<Value>[] {
  reportRepeats(record, scope);
  const fields = writtenFields(record, variable);
  const span = record.wildcard;
  // Without the constructor, nothing tells which variables `..` binds.
  if (span && !owner) scope.renamer.mayLackNames = true;
  if (span && owner) {
    for (const { text } of owner.fields ?? []) {
      const written = record.fields.some((field) => field.name.text === text);
      if (written || !wanted(text) || !fieldEntity(owner, text, scope)) continue;
      fields.push({ name: { text, span }, value: variable({ text, span }) });
    }
  }
  return fields.map(({ name, value }) => ({ name: resolveField(name, owner, scope), value }));
}

function resolveField(name: Name, owner: Entity | undefined, scope: Scope): Name {
  if (!owner) return withId(name, name.id);
  const entity = fieldEntity(owner, name.text, scope);
  if (!entity) {
    const texts = (owner.fields ?? []).map((field) => field.text);
    const hidden = texts.includes(name.text);
    const listed = texts.length > 0 ? `its fields are ${texts.map((text) => `\`${text}\``).join(", ")}` : undefined;
    const message = hidden
      ? `the field \`${name.text}\` of \`${owner.text}\` is not in scope`
      : `\`${owner.text}\` has no field \`${name.text}\``;
    scope.renamer.error(name.span, "unknown-field", message, {
      label: hidden ? "not imported" : "no such field",
      hint: hidden ? undefined : (spellingHint(name.text, texts) ?? listed),
    });
  }
  return mention(name, entity, scope).name;
}

function fieldsNamed(name: Name, scope: Scope): readonly Entity[] {
  return scope.globals.lookup("value", name.text, name.qualifier).filter((entity) => entity.sort === "field");
}

/** Among fields of one name, the one of a record whose renamed type is written beside it. */
export function fieldOfType(name: Name, type: TypeSyntax, scope: Scope): Entity | undefined {
  const parent = headOf(type)?.id;
  return fieldsNamed(name, scope).find((entity) => entity.parent === parent);
}

/** The fields of an update. Where names are shared, the record is the only one that has them all, or else `type`. */
export function updatedFields<Value>(
  record: RecordFields<Value>,
  type: TypeSyntax | undefined,
  scope: Scope,
  variable: (name: Name) => Value,
): Field<Value>[] {
  reportRepeats(record, scope);
  const meanings = record.fields.map(({ name }) => fieldsNamed(name, scope));
  const hasAll = ({ parent }: Entity): boolean =>
    meanings.every((entities) => entities.length === 0 || entities.some((entity) => entity.parent === parent));
  const resolve = (name: Name): Name | SharedField => {
    const candidates = fieldsNamed(name, scope);
    const fitting = candidates.length > 1 ? candidates.filter(hasAll) : candidates;
    const chosen = fitting.length === 1 ? fitting[0] : type && fieldOfType(name, type, scope);
    if (!chosen && fitting.length > 1)
      return { ...withId(name, fitting[0]?.id), candidates: fitting.map(({ id }) => id) };
    if (candidates.length === 0) return unknownField(name, scope);
    if (!chosen) reportAmbiguous(name, candidates, scope);
    return mention(name, chosen, scope).name;
  };
  return writtenFields(record, variable).map(({ name, value }) => ({
    name: name.id === undefined ? resolve(name) : name,
    value,
  }));
}

function unknownField(name: Name, scope: Scope): Name {
  const found = scope.globals.lookup("value", name.text, name.qualifier).filter((entity) => entity.needs);
  const [missing] = allowingForGaps(found, name, "value", scope);
  if (!missing) reportUnknownField(name, scope);
  return mention(name, missing, scope).name;
}

function reportUnknownField(name: Name, scope: Scope): void {
  if (scope.renamer.mayLackNames) return;
  const fields = scope.globals.visible(name.qualifier).filter((entity) => entity.sort === "field");
  const texts = fields.map((field) => field.text);
  scope.renamer.error(name.span, "unknown-field", `no record in scope has a field \`${showName(name)}\``, {
    label: "no such field",
    hint: spellingHint(name.text, texts),
  });
}
