// The calls whose results are shared, though the source does not bind them to a variable.
import { isConstraintTupleName, TypeName } from "../core/builtin-names.ts";
import type { Term } from "../core/term.ts";
import type { Type } from "../core/type.ts";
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

/** For each parameter of a function as it is written, its type, or nothing if it is a type itself. */
function parametersOf(term: Term): (Type | undefined)[] {
  if (term.tag === "typeLambda") return [...term.parameters.map(() => undefined), ...parametersOf(term.body)];
  return term.tag === "lambda" ? [...term.parameters.map(({ type }) => type), ...parametersOf(term.body)] : [];
}

function isEvidence({ program }: Evaluator, type: Type | undefined): boolean {
  return type?.tag === "constructor" && program.typeDeclaration(type.name)?.tag === "class";
}

function givesSignal(type: Type): boolean {
  if (type.tag === "forall") return givesSignal(type.body);
  if (type.tag !== "constructor") return false;
  return type.name === TypeName.signal || type.args.slice(type.name === TypeName.function ? 1 : 0).some(givesSignal);
}

/** `make` is the value of `body`. Calls share a result if their types are equal and their arguments identical. */
function memoise(evaluator: Evaluator, body: Term, make: Value, isInstance: boolean): Value {
  const results = new KeyedCache<Thunk>();
  const takesEvidence = parametersOf(body).map((type) => isInstance || isEvidence(evaluator, type));
  return new Native(takesEvidence.length, (args) => {
    const key: unknown[] = [];
    for (const [index, arg] of args.entries()) {
      if (!(arg instanceof Thunk)) key.push(arg.get(evaluator.types));
      else if (!takesEvidence[index]) key.push(arg);
      else if (!addEvidenceKey(evaluator, arg, key)) return evaluator.apply(make, ...args);
    }
    const cache = results.at(key);
    // A dictionary serves every caller, so it has the site of none.
    cache.entry ??= new Thunk(() => evaluator.apply(make, ...args), undefined, isInstance ? undefined : evaluator.site);
    return evaluator.force(cache.entry);
  });
}

/** Each dictionary is made once, so the work behind each of its methods is done once too. */
export function shareInstance(evaluator: Evaluator, body: Term, make: Value): Value {
  return memoise(evaluator, body, make, true);
}

/**
 * A constraint turns `r = register 0 (r + 1)` into a function of the clock that calls itself. Sharing that call ties
 * the feedback again, and so it does for `f x = register 0 (f x + x)`.
 */
export function shareFeedback(evaluator: Evaluator, type: Type, body: Term, make: Value): Value {
  const isValue = parametersOf(body).every((parameter) => !parameter || isEvidence(evaluator, parameter));
  return isValue || givesSignal(type) ? memoise(evaluator, body, make, false) : make;
}
