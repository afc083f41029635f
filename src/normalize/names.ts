// Wires take the names of the user's variables.
import type { Binder } from "../core/term.ts";
import { isLibrarySpan } from "../support/span.ts";
import { Node } from "./node.ts";
import type { Thunk, Value } from "./value.ts";

/** Records the first variable of the user's that a thunk is bound to. */
export function nameThunk(thunk: Thunk, binder: Binder): void {
  if (thunk.binder || binder.name === "" || isLibrarySpan(binder.span)) return;
  thunk.binder = binder;
  if (thunk.value) nameValue(thunk.value, binder.name);
}

export function nameValue(value: Value, name: string): void {
  if (value.kind === "dynamic") value.node.name ??= name;
  else if (value.kind === "data" || value.kind === "vector" || value.kind === "choice") {
    if (value.lowered instanceof Node) value.lowered.name ??= name;
    else if (value.kind === "choice" && value.isSum && !value.source) value.subject.name ??= name;
    else value.name ??= name;
  }
}
