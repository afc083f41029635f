// Enum, Bounded and Ix.
import { LibraryValue } from "../../../rename/library-names.ts";
import { nth } from "../../../support/invariant.ts";
import type { Expression, Statement } from "../../../syntax/tree.ts";
import type { ConstructorInfo } from "../../entities.ts";
import type { Derivation } from "./derivation.ts";

const FROM_TAG = "GHC.Prim.primFromTag";
const AND = "GHC.Classes.&&";
const AT_MOST = "GHC.Classes.<=";

/** Requires constructors without fields, and gives the first and the last. */
function enumerationEnds(derivation: Derivation, fault: string): readonly [Expression, Expression] {
  const { build, constructors } = derivation;
  if (constructors.length === 0) derivation.refuse("it has no constructors");
  for (const each of constructors) {
    if (each.fields.length > 0) derivation.refuse(fault, each);
    derivation.requirePlain(each);
  }
  return [build.construct(nth(constructors, 0).name), build.construct(nth(constructors, constructors.length - 1).name)];
}

const NOT_A_PRODUCT = "has fields, but is not the only constructor";

/** The only constructor, if it has fields. */
function product(derivation: Derivation): ConstructorInfo | undefined {
  const [only, second] = derivation.constructors;
  if (!only || second || only.fields.length === 0) return undefined;
  derivation.needFields();
  return only;
}

export function deriveEnum(derivation: Derivation): void {
  const { build } = derivation;
  const [first, last] = enumerationEnds(derivation, "has fields, and `Enum` counts only constructors that have none");
  const [value, position] = [build.local("a"), build.local("n")];
  derivation.define("fromEnum", [build.clause([value], build.tagOf(value))]);
  derivation.define("toEnum", [build.clause([position], build.call(FROM_TAG, position))]);

  const start = build.local("a");
  derivation.define("enumFrom", [build.clause([start], build.call(LibraryValue.enumFromTo, start, last))]);

  const [from, next] = [build.local("a"), build.local("b")];
  const condition = build.call(AT_MOST, build.tagOf(from), build.tagOf(next));
  const limit: Expression = { tag: "if", condition, whenTrue: last, whenFalse: first, span: build.span };
  const stepped = build.call(LibraryValue.enumFromThenTo, from, next, limit);
  derivation.define("enumFromThen", [build.clause([from, next], stepped)]);
}

export function deriveBounded(derivation: Derivation): void {
  const { build } = derivation;
  const only = product(derivation);
  ["minBound", "maxBound"].forEach((method, end) => {
    const bound = only
      ? build.construct(only.name, ...only.fields.map(() => build.call(derivation.member(method))))
      : nth(enumerationEnds(derivation, NOT_A_PRODUCT), end);
    derivation.define(method, [build.clause([], bound)]);
  });
}

function deriveEnumerationIx(derivation: Derivation): void {
  const { build } = derivation;
  enumerationEnds(derivation, NOT_A_PRODUCT);

  function define(
    method: string,
    arity: 1 | 2,
    body: (low: Expression, high: Expression, at: Expression) => Expression,
  ): void {
    const [low, high, value] = [build.local("low"), build.local("high"), build.local("a")];
    const patterns = [build.pairPattern(low, high), value].slice(0, arity);
    derivation.define(method, [build.clause(patterns, body(build.tagOf(low), build.tagOf(high), build.tagOf(value)))]);
  }
  define("range", 1, (low, high) =>
    build.call("GHC.Base.map", build.call(FROM_TAG), build.call(LibraryValue.enumFromTo, low, high)),
  );
  define("unsafeIndex", 2, (low, _, at) => build.call("GHC.Num.-", at, low));
  define("inRange", 2, (low, high, at) => build.call(AND, build.call(AT_MOST, low, at), build.call(AT_MOST, at, high)));
}

function deriveProductIx(derivation: Derivation, only: ConstructorInfo): void {
  const { build } = derivation;
  const { span } = build;

  interface Dimension {
    readonly bounds: Expression;
    readonly at: Expression & { readonly tag: "variable" };
  }
  function define(method: string, arity: 1 | 2, body: (dimensions: readonly Dimension[]) => Expression): void {
    const low = derivation.open(only, "low");
    const high = derivation.open(only, "high");
    const value = derivation.open(only, "a");
    const dimensions = value.fields.map((at, i) => ({
      at,
      bounds: build.pair(nth(low.fields, i), nth(high.fields, i)),
    }));
    const patterns = [build.pairPattern(low.pattern, high.pattern), value.pattern].slice(0, arity);
    derivation.define(method, [build.clause(patterns, body(dimensions))]);
  }
  const call = (method: string, ...args: Expression[]): Expression => build.call(derivation.member(method), ...args);

  define("range", 1, (dimensions) => {
    const element = build.construct(only.name, ...dimensions.map(({ at }) => at));
    const statements = dimensions.map(
      ({ at, bounds }): Statement => ({ tag: "bind", pattern: at, expression: call("range", bounds), span }),
    );
    return { tag: "comprehension", element, statements, span };
  });
  define("unsafeIndex", 2, (dimensions) =>
    dimensions.reduce<Expression>((outer, { at, bounds }) => {
      const skipped = build.call("GHC.Num.*", outer, call("unsafeRangeSize", bounds));
      return build.call("GHC.Num.+", skipped, call("unsafeIndex", bounds, at));
    }, build.integer(0)),
  );
  define("inRange", 2, (dimensions) =>
    dimensions
      .map(({ at, bounds }) => call("inRange", bounds, at))
      .reduceRight((rest, each) => build.call(AND, each, rest)),
  );
}

export function deriveIx(derivation: Derivation): void {
  const only = product(derivation);
  if (only) deriveProductIx(derivation, only);
  else deriveEnumerationIx(derivation);
}
