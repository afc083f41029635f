// Dictionaries are made once for each instance and type, so that the work behind each method is done once too.
import { isConstraintTupleName, TypeName } from "../core/builtin-names.ts";
import type { Term } from "../core/term.ts";
import { nth } from "../support/invariant.ts";
import { knownInteger } from "./constants.ts";
import type { Evaluator } from "./evaluator.ts";
import { Native, Thunk, type Value } from "./value.ts";

/** A map whose keys are sequences, compared element by element. */
export class KeyedCache<T> {
  entry: T | undefined = undefined;
  private children: Map<unknown, KeyedCache<T>> | undefined = undefined;

  at(key: readonly unknown[]): KeyedCache<T> {
    let cache: KeyedCache<T> = this;
    for (const part of key) {
      cache.children ??= new Map();
      let child = cache.children.get(part);
      if (!child) {
        child = new KeyedCache();
        cache.children.set(part, child);
      }
      cache = child;
    }
    return cache;
  }
}

/** The evidence that is made anew at each use, and is the same whenever its type is. */
const FOLLOWS_FROM_TYPE: ReadonlySet<string> = new Set([
  TypeName.equality,
  TypeName.coercible,
  TypeName.knownSymbol,
  TypeName.typeable,
]);

/**
 * Adds to `key` what tells this evidence from other evidence of its type, which reflection can make. False if the
 * evidence is still being evaluated, as in a dictionary that is made from itself.
 */
function addEvidenceKey(evaluator: Evaluator, evidence: Thunk, key: unknown[]): boolean {
  if (evidence.isRunning) return false;
  const value = evaluator.force(evidence);
  const typeName = value.kind === "data" ? value.variant.typeName : "";
  if (value.kind === "data" && typeName === TypeName.knownNat) {
    key.push(knownInteger(evaluator.force(nth(value.fields, 0))) ?? value);
  } else if (value.kind === "data" && isConstraintTupleName(typeName)) {
    return value.fields.every((field) => addEvidenceKey(evaluator, field, key));
  } else if (!FOLLOWS_FROM_TYPE.has(typeName)) key.push(value);
  return true;
}

function arityOf(term: Term): number {
  return term.tag === "lambda" || term.tag === "typeLambda" ? term.parameters.length + arityOf(term.body) : 0;
}

/** `make` is the value of `body`, the definition of an instance. */
export function memoisedInstance(evaluator: Evaluator, body: Term, make: Value): Value {
  const dictionaries = new KeyedCache<Thunk>();
  return new Native(arityOf(body), (args) => {
    const key: unknown[] = [];
    for (const arg of args) {
      if (!(arg instanceof Thunk)) key.push(arg.get(evaluator.types));
      else if (!addEvidenceKey(evaluator, arg, key)) return evaluator.apply(make, ...args);
    }
    const cache = dictionaries.at(key);
    // It serves every caller, so it has the site of none.
    cache.entry ??= new Thunk(() => evaluator.apply(make, ...args), undefined, undefined);
    return evaluator.force(cache.entry);
  });
}
