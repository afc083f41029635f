// caseCon: a `case` on a known constructor goes on with the alternative for it.
import { ConstructorName } from "../../core/builtin-names.ts";
import type { Alternative, TermOf } from "../../core/term.ts";
import { nth } from "../../support/invariant.ts";
import { ownName } from "../../support/names.ts";
import { equalityEvidence, variantNamed } from "../constants.ts";
import type { Continuation, Evaluator } from "../evaluator.ts";
import { nameThunk } from "../names.ts";
import { Data, type Environment, LazyType, Thunk, type Value, type Vector } from "../value.ts";
import { LinkedVector, VectorSlice } from "../vectors.ts";

type ConstructorAlternative = Extract<Alternative, { readonly tag: "constructor" }>;

export function alternativeFor(term: TermOf<"case">, { variant }: Data): ConstructorAlternative | undefined {
  // Alternatives mostly come in the order of declaration, so the constructor's position finds its own at once.
  const guess = term.alternatives[variant.index];
  if (guess?.tag === "constructor" && guess.name === variant.name) return guess;
  for (const alternative of term.alternatives) {
    if (alternative.tag === "constructor" && alternative.name === variant.name) return alternative;
  }
  return undefined;
}

/** Gives nothing if no alternative takes the subject. */
export function caseCon(
  evaluator: Evaluator,
  term: TermOf<"case">,
  subject: Data,
  outer: Environment,
): Continuation | undefined {
  evaluator.counts.caseCon++;
  const alternative = alternativeFor(term, subject);
  if (!alternative) {
    const first = term.alternatives[0];
    const isOfType = first?.tag === "constructor" && variantNamed(evaluator, first.name).typeName;
    if (first && isOfType !== subject.variant.typeName) refuseSubject(evaluator, term, subject);
    return term.fallback && { kind: "continuation", term: term.fallback, environment: outer };
  }
  let environment = outer;
  if (alternative.existentials.length > 0) {
    let { types } = outer;
    for (const [index, { id }] of alternative.existentials.entries()) {
      types = types.bind(id, nth(subject.existentials, index));
    }
    environment = outer.withTypes(types);
  }
  const { fields } = alternative;
  for (let index = 0; index < fields.length; index++) {
    const binder = nth(fields, index);
    const field = nth(subject.fields, index);
    nameThunk(field, binder);
    environment = environment.bind(binder.id, field);
  }
  return { kind: "continuation", term: alternative.body, environment };
}

/** A match on a subject of another type, which only a false claim can bring about. */
export function refuseSubject(evaluator: Evaluator, term: TermOf<"case">, subject: Value): never {
  const first = term.alternatives[0];
  if (first?.tag === "constructor" && first.name === ConstructorName.signalCons) refuseSignalConstructor(evaluator);
  const expected = first?.tag === "constructor" ? `\`${ownName(first.name)}\`` : "a number";
  const found = subject.kind === "data" ? `\`${ownName(subject.variant.name)}\`, which is` : "a value";
  return evaluator.fault("coerce-mismatch", `a match on ${expected} meets ${found} of another type`, {
    hint: "check the equalities that `unsafeCoerce` claims",
  });
}

export function refuseSignalConstructor(evaluator: Evaluator): never {
  return evaluator.fault(
    "simulation-only",
    "this takes a `Signal` apart or builds one cycle by cycle, as only a simulation can",
    {
      hint: "hardware has only the present cycle: use `register`, `fmap` and `<*>`",
    },
  );
}

/** A vector as `Nil` or `Cons`. */
export function vectorAsData(evaluator: Evaluator, vector: Vector): Data {
  const evidence = equalityEvidence(evaluator);
  if (vector.length === 0) return new Data(variantNamed(evaluator, ConstructorName.vecNil), [], [evidence]);
  const length = vector.length - 1;
  const parts =
    vector instanceof LinkedVector
      ? [vector.head, vector.tail]
      : [evaluator.delay(() => vector.at(0)), Thunk.of(new VectorSlice(evaluator, length, Thunk.of(vector), 1))];
  const lengthType = LazyType.of(evaluator.types.natural(BigInt(length)));
  return new Data(variantNamed(evaluator, ConstructorName.vecCons), [lengthType], [evidence, ...parts]);
}
