// From a name in the source to what it means.

import { moduleOf } from "../support/names.ts";
import { spellingHint } from "../support/spelling.ts";
import type { Fixity, Name } from "../syntax/tree.ts";
import { type Entity, type Space, spaceOf } from "./entity.ts";
import { neededBy, standIn, UNKNOWN_NAMES } from "./gaps.ts";
import { UNRESOLVED, withId } from "./renamed.ts";
import type { Scope } from "./scope.ts";
import { reportAmbiguous, reportUnknown } from "./scope-errors.ts";

export interface Resolution {
  readonly name: Name;
  readonly fixity: Fixity | undefined;
  /** Nothing for a local, for generated syntax, and after an error. */
  readonly entity: Entity | undefined;
}

export function mention(name: Name, entity: Entity | undefined, scope: Scope): Resolution {
  const { renamer } = scope;
  const isOwn = entity && scope.globals.placeOf(entity);
  if (isOwn) (spaceOf(entity) === "type" ? renamer.uses.types : renamer.uses.values).add(entity.id);
  // Counting it as an error keeps a splice that needs it from running.
  if ((isOwn || entity?.needs) && renamer.gaps.note(entity, name.span)) renamer.errorCount++;
  return { name: withId(name, entity?.id), fixity: entity?.fixity, entity };
}

export function resolveGlobal(name: Name, space: Space, scope: Scope): Resolution {
  if (name.id !== undefined) {
    const own = scope.globals.ownEntity(space, name.id);
    const isMisplaced = !own && scope.globals.ownEntity(space === "type" ? "value" : "type", name.id) !== undefined;
    if (!own && !isMisplaced) return { name, fixity: name.fixity, entity: undefined };
    if (!own) reportUnknown(name, space, scope);
    return mention(name, own, scope);
  }
  const found = scope.globals.lookup(space, name.text, name.qualifier).filter((entity) => !entity.labelOnly);
  const candidates = found.length === 1 ? found : allowingForGaps(found, name, space, scope);
  if (candidates.length === 0) reportUnknown(name, space, scope);
  else if (candidates.length > 1) reportAmbiguous(name, candidates, scope);
  return mention(name, candidates.length === 1 ? candidates[0] : undefined, scope);
}

/** A missing module may give any name. One that is also there is the same thing, or the program would be wrong. */
export function allowingForGaps(found: readonly Entity[], name: Name, space: Space, scope: Scope): readonly Entity[] {
  const present = found.filter((entity) => !entity.needs);
  if (present.length > 0) return present;
  const needs = neededBy(found.length > 0 ? found : scope.globals.lookup("value", UNKNOWN_NAMES, name.qualifier));
  return needs.length > 0 ? [standIn(name.text, space, needs)] : [];
}

export function resolveValue(name: Name, scope: Scope): Resolution {
  const local = name.qualifier === undefined && name.id === undefined ? scope.find(name.text) : undefined;
  if (!local) return resolveGlobal(name, "value", scope);
  scope.renamer.uses.locals.add(local);
  return { name: withId(name, local.id), fixity: local.fixity, entity: undefined };
}

export function isValueInScope(name: Name, scope: Scope): boolean {
  return (
    scope.find(name.text) !== undefined ||
    scope.globals.lookup("value", name.text, name.qualifier).some((entity) => !entity.labelOnly)
  );
}

/** A name in a signature or pragma, which speaks only of what stands beside it. */
export function resolveBeside(
  name: Name,
  what: string,
  beside: ReadonlyMap<string, { readonly id: string }>,
  scope: Scope,
): Name {
  const id = beside.get(name.text)?.id;
  if (id === undefined) {
    scope.renamer.error(name.span, "missing-definition", `\`${name.text}\` has ${what} but no definition beside it`, {
      label: "nothing here defines this",
      hint: spellingHint(name.text, beside.keys()),
    });
  }
  return withId(name, id);
}

export function resolveOwn(name: Name, space: Space, what: string, scope: Scope): Name {
  const { own } = scope.globals;
  const [entity] = own.named(space, name.text).filter((candidate) => !candidate.labelOnly);
  if (entity) return withId(name, entity.id);
  const others = own.all().filter((other) => spaceOf(other) === space);
  return resolveBeside(name, what, new Map(others.map((other) => [other.text, other])), scope);
}

/** A method or associated type in the body of a class or instance, where it needs no qualifier. */
export function resolveMember(name: Name, space: Space, owner: Name, scope: Scope): Name {
  if (owner.id === UNRESOLVED) return withId(name, undefined);
  const entity = scope.globals.lookupAnywhere(space, name.text).find((candidate) => candidate.parent === owner.id);
  // Generated code may name a member that is not in scope.
  if (!entity && name.id !== undefined && moduleOf(name.id) === moduleOf(owner.id ?? UNRESOLVED)) return name;
  if (!entity) {
    const members = scope.globals.childrenOf(owner.id ?? UNRESOLVED).filter((child) => spaceOf(child) === space);
    const texts = members.map((member) => member.text);
    const what = space === "type" ? "an associated type" : "a method";
    const listed = texts.length > 0 ? `in scope are ${texts.map((text) => `\`${text}\``).join(", ")}` : undefined;
    scope.renamer.error(name.span, "not-a-member", `\`${name.text}\` is not ${what} of \`${owner.text}\``, {
      label: "the class has no such name in scope",
      hint: spellingHint(name.text, texts) ?? listed,
    });
  }
  return withId(name, entity?.id);
}
