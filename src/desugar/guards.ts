import { ConstructorName } from "../core/builtin-names.ts";
import { sameType } from "../typecheck/type-operations.ts";
import type { Typed, TypedGuard, TypedPattern } from "../typecheck/typed.ts";

const OTHERWISE = "GHC.Base.otherwise";

/** Whether it is `otherwise` or `True`. */
export function alwaysHolds(guard: TypedGuard): boolean {
  if (guard.tag !== "match" || !matchesTrue(guard.pattern)) return false;
  const term = withoutWrappers(guard.term);
  return (
    (term.tag === "global" && term.name === OTHERWISE) ||
    (term.tag === "constructor" && term.name === ConstructorName.true)
  );
}

export function matchesTrue(pattern: TypedPattern): boolean {
  if (pattern.tag === "cast") return matchesTrue(pattern.pattern);
  return pattern.tag === "constructor" && pattern.name === ConstructorName.true;
}

/** Looks through what inference puts around a term in case it is needed, and that leaves nothing in Core. */
export function withoutWrappers(typed: Typed): Typed {
  if (typed.tag === "placeholder" && typed.filled) return withoutWrappers(typed.filled);
  if (typed.tag === "obligations" && typed.claims.length === 0) return withoutWrappers(typed.body);
  const isIdentity = typed.tag === "cast" && sameType(typed.from, typed.to);
  return isIdentity ? withoutWrappers(typed.term) : typed;
}
