import type { Term } from "../core/term.ts";
import type { Type } from "../core/type.ts";
import type { Span } from "../support/span.ts";

/** Text, or a piece of Core that is printed in its place. */
export type Phrase = string | Type | { readonly tag: "term"; readonly term: Term };

/** Ends the check of one declaration. It is put into words only then, so well-typed Core pays nothing for messages. */
export class Violation extends Error {
  /** The innermost term around the fault, and the nearest span. Filled in on the way out. */
  term: Term | undefined = undefined;
  span: Span | undefined = undefined;

  constructor(
    readonly summary: readonly Phrase[],
    readonly notes: readonly (readonly Phrase[])[] = [],
  ) {
    super("ill-typed Core");
  }
}

export function violation(...summary: readonly Phrase[]): never {
  throw new Violation(summary);
}

/** `what` has the type or kind `found`, where `expected` is needed. `difference` is the first part that differs. */
export function mismatch(
  what: readonly Phrase[],
  expected: Type,
  found: Type,
  difference: readonly [Type, Type],
): never {
  const notes: Phrase[][] = [
    ["expected ", expected],
    ["   found ", found],
  ];
  if (difference[0] !== expected) notes.push(["they first differ at ", difference[0], " and ", difference[1]]);
  throw new Violation(what, notes);
}
