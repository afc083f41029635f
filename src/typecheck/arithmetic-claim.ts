import type { Type } from "./type.ts";

/**
 * A statement about type-level naturals. Its families are reduced as far as their equations go. Whatever is neither a
 * literal nor a built-in arithmetic family, `BitSize a` for instance, is an atom: some natural, the same one wherever
 * it is written the same.
 */
export interface Claim {
  readonly relation: "equal" | "atMost";
  readonly left: Type;
  readonly right: Type;
}
