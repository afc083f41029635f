// A constraint without variables has one dictionary, which is found once and defined at the top of the module.
import type { GlobalName } from "../support/names.ts";
import type { Type } from "./type.ts";
import { sameType } from "./type-operations.ts";

export interface SharedDictionary {
  readonly name: GlobalName;
  /** Of all the constraints that were solved on the way. Where one of them is given, the given must be used. */
  readonly classes: ReadonlySet<string>;
}

interface Entry {
  readonly constraint: Type;
  /** Nothing where instances alone do not solve it. */
  readonly dictionary: SharedDictionary | undefined;
}

/** Deep enough to reach the name of a type in its generic representation. */
const HASHED_DEPTH = 4;

function outline(type: Type, depth: number): string {
  if (type.tag === "natural" || type.tag === "symbol") return `${type.value}`;
  if (type.tag !== "constructor") return "";
  let text = type.name.slice(-4);
  if (depth > 1) for (const arg of type.args) text += outline(arg, depth - 1);
  return text;
}

/** Takes inert constraints. */
export class SharedEvidence {
  private readonly byOutline = new Map<string, Entry[]>();

  dictionaryFor(constraint: Type, solve: () => SharedDictionary | undefined): SharedDictionary | undefined {
    const key = outline(constraint, HASHED_DEPTH);
    const entries = this.byOutline.get(key) ?? [];
    for (const entry of entries) if (sameType(entry.constraint, constraint)) return entry.dictionary;
    const dictionary = solve();
    this.byOutline.set(key, [...entries, { constraint, dictionary }]);
    return dictionary;
  }
}
