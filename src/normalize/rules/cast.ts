// cast: a cast at known types is judged, and `unsafeCoerce` rebuilds its value as the other type, part by part.
import { TypeName } from "../../core/builtin-names.ts";
import type { GroundType } from "../../core/ground-types.ts";
import type { TermOf } from "../../core/term.ts";
import type { Type } from "../../core/type.ts";
import { differs, falseClaimIn, isEvidence, isMisshapen, judge, NO_EVIDENCE, pairFields } from "../../lint/ground.ts";
import {
  type Coercion,
  falseArithmetic,
  falseClaim,
  misshapenEvidence,
  unsoundCoercion,
} from "../../lint/ground-findings.ts";
import { type Diagnostic, Refusal } from "../../support/diagnostic.ts";
import { nth } from "../../support/invariant.ts";
import { isLibrarySpan, type Span } from "../../support/span.ts";
import { knownInteger, variantsOf } from "../constants.ts";
import type { Evaluator } from "../evaluator.ts";
import { forEachArm } from "../merge.ts";
import {
  Data,
  Disguised,
  type Environment,
  lazyTypeAt,
  Native,
  Thunk,
  thunkAt,
  UNDEFINED,
  type Value,
} from "../value.ts";
import { elementOf, GeneratedVector, lengthOf } from "../vectors.ts";
import { fold } from "./fold.ts";

function reject(diagnostic: Diagnostic): never {
  throw new Refusal(diagnostic);
}

/** Checks arithmetic that the type checker could not prove for all sizes. */
export function checkArithmetic(
  evaluator: Evaluator,
  left: Type,
  right: Type,
  written: Span,
  environment: Environment,
): void {
  evaluator.counts.cast++;
  const { types } = evaluator;
  const scope = environment.types;
  if (!differs(types.evaluate(left, scope), types.evaluate(right, scope))) return;
  const span = isLibrarySpan(written) ? evaluator.here() : written;
  const at = { types, scope, span, related: evaluator.chain([span]) };
  reject(
    span === written ? falseArithmetic(at, left, right) : falseArithmetic(at, scope.spell(left), scope.spell(right)),
  );
}

export function unsafeCast(evaluator: Evaluator, term: TermOf<"cast">, environment: Environment): Value {
  evaluator.counts.cast++;
  const { types, consumer } = evaluator;
  const scope = environment.types;
  const span = isLibrarySpan(term.span) ? evaluator.here() : term.span;
  const match = consumer && consumer.line !== span.line ? [{ span: consumer, label: "this match consumes it" }] : [];
  const related = [...match, ...evaluator.chain([span, ...match.map((label) => label.span)])];
  // The library's own variables would mean nothing to a user.
  const isAxiom = isLibrarySpan(term.span);
  const [from, to] = isAxiom ? [scope.spell(term.from), scope.spell(term.to)] : [term.from, term.to];
  const converter = new Converter(evaluator, { types, scope, span, related, from, to }, isAxiom);
  const content = new Thunk(term.term, environment, evaluator.site);
  return evaluator.force(converter.convert(content, types.evaluate(term.from, scope), types.evaluate(term.to, scope)));
}

/** Carries out one `unsafeCoerce`. */
class Converter {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly coercion: Coercion,
    /** The claims of the library's axioms are checked like any other, but a user cannot mend their evidence. */
    private readonly isAxiom: boolean,
  ) {}

  /** Claims are checked at once, since nothing ever looks into their evidence. All else waits until it is used. */
  convert(source: Thunk, from: GroundType, to: GroundType): Thunk {
    if (from === to) return source;
    const { evaluator, coercion } = this;
    const { types } = evaluator;
    if (isEvidence(types, to)) {
      const claim = falseClaimIn(types, to);
      if (claim) reject(falseClaim(coercion, claim));
      if (!this.isAxiom && isMisshapen(types, from, to)) {
        evaluator.report(misshapenEvidence(coercion, from, to, evaluator.settings.evidenceShape));
      }
      if (to.is(TypeName.knownNat) && from.is(TypeName.knownNat)) this.checkNumber(source, to);
    }
    return evaluator.delay(() => this.rebuild(source, types.unwrap(from), types.unwrap(to)));
  }

  private rebuild(source: Thunk, from: GroundType, to: GroundType): Value {
    const { evaluator } = this;
    const { types } = evaluator;
    const converted = (thunk: Thunk, a: GroundType, b: GroundType): Value => evaluator.force(this.convert(thunk, a, b));
    const eachArm = (consume: (value: Value) => Value): Value =>
      forEachArm(evaluator, evaluator.force(source), consume);
    const verdict = judge(types, from, to);
    switch (verdict.tag) {
      case "same":
        return evaluator.force(source);
      case "number":
        return fold(evaluator, "convert", [from, to], [evaluator.force(source)]);
      case "disguise":
        return new Disguised(from, source);
      case "reveal":
        return eachArm((value) => (value.kind === "disguised" ? converted(value.content, value.type, to) : value));
      case "signal":
        return converted(source, nth(from.args, 1), nth(to.args, 1));
      case "vector":
        return new GeneratedVector(evaluator, lengthOf(evaluator, nth(to.args, 0)), (index) => {
          const element = evaluator.delay(() => elementOf(evaluator.force(source), index));
          return converted(element, nth(from.args, 1), nth(to.args, 1));
        });
      case "function":
        return new Native(1, (args) => {
          const arg = this.convert(thunkAt(args, 0), nth(to.args, 0), nth(from.args, 0));
          const result = evaluator.delay(() => evaluator.apply(evaluator.force(source), arg));
          return converted(result, nth(from.args, 1), nth(to.args, 1));
        });
      case "forall":
        return new Native(1, (args) => {
          const type = lazyTypeAt(args, 0).get(types);
          const result = evaluator.delay(() => evaluator.apply(evaluator.force(source), ...args));
          return converted(result, types.instantiate(from, type), types.instantiate(to, type));
        });
      case "evidence": {
        const none = Thunk.of(UNDEFINED);
        const variant = nth(variantsOf(evaluator, to.name), 0);
        const part = (type: GroundType): Thunk =>
          evaluator.delay(() => this.rebuild(none, types.named(NO_EVIDENCE), type));
        return new Data(variant, [], types.fieldTypes(to, variant).map(part));
      }
      case "intoDictionary": {
        const method = this.convert(source, from, verdict.method);
        const dictionary = new Data(nth(variantsOf(evaluator, to.name), 0), [], [method]);
        if (to.is(TypeName.knownNat)) this.checkNumber(Thunk.of(dictionary), to);
        return dictionary;
      }
      case "outOfDictionary":
        return eachArm((value) =>
          value.kind === "data" ? converted(nth(value.fields, 0), verdict.method, to) : value,
        );
      case "data":
        return eachArm((value) => (value.kind === "data" ? this.rebuildData(value, from, to) : value));
      case "unsound":
        return reject(unsoundCoercion(this.coercion, verdict.fault));
    }
  }

  private rebuildData(value: Data, from: GroundType, to: GroundType): Value {
    const { types } = this.evaluator;
    const existentials = value.existentials.map((type) => type.get(types));
    const paired = pairFields(types, from, to, value.variant, existentials);
    if ("reason" in paired) return reject(unsoundCoercion(this.coercion, paired));
    const fields = paired.fields.map((field) => {
      const source = field.source === undefined ? Thunk.of(UNDEFINED) : nth(value.fields, field.source);
      return this.convert(source, field.from, field.to);
    });
    return new Data(paired.target, value.existentials, fields);
  }

  /** A `KnownNat n` claims that the number in it is `n`. */
  private checkNumber(dictionary: Thunk, to: GroundType): void {
    const { evaluator } = this;
    const { types } = evaluator;
    const claimed = nth(to.args, 0);
    if (claimed.tag !== "natural") return;
    const value = evaluator.force(dictionary);
    const actual = value.kind === "data" ? knownInteger(evaluator.force(nth(value.fields, 0))) : undefined;
    if (actual === undefined || actual === claimed.value) return;
    const claim = types.named(TypeName.equality, types.named(TypeName.nat), claimed, types.natural(actual));
    reject(falseClaim(this.coercion, claim));
  }
}
