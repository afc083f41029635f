import { bug } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import type { Bindings, Declaration, Fixity, Name, TypeDeclaration } from "../syntax/tree.ts";

/** The declarations between two top-level splices, with every name resolved. */
export interface RenamedGroup {
  /** Sets of mutually recursive declarations, each after those that it, or its kind signature, mentions. */
  readonly types: readonly (readonly TypeDeclaration[])[];
  readonly values: Bindings;
  /** All else, in source order: instances, deriving, kind signatures, roles, defaults, foreign imports, annotations. */
  readonly others: readonly Declaration[];
  /** The fixities that the group declares for values and constructors. */
  readonly fixities: ReadonlyMap<GlobalName, Fixity>;
}

/** The id of a name that could not be resolved. The error has been reported. */
export const UNRESOLVED = "?";

export function idOf(name: Name): string {
  return name.id ?? bug(`\`${name.text}\` was not renamed`);
}

export function isLocalId(id: string): boolean {
  return /@\d+$/.test(id);
}

/** The label of an update that fits several records. Its `id` means nothing: the expected type must pick a candidate. */
export interface SharedField extends Name {
  readonly candidates: readonly GlobalName[];
}

export function isSharedField(name: Name): name is SharedField {
  return "candidates" in name;
}

/** Written out, since a spread that adds a field takes 2 µs in V8 11, ten times as long. */
export function withId({ text, qualifier, fixity, alias, span }: Name, id: string | undefined): Name {
  return { text, qualifier, id: id ?? UNRESOLVED, fixity, alias, span };
}
