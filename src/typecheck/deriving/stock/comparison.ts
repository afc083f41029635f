// Eq and Ord. Their code names nothing above GHC.Classes, which derives them for the built-in types.
import { ConstructorName } from "../../../core/builtin-names.ts";
import { nth } from "../../../support/invariant.ts";
import type { Expression } from "../../../syntax/tree.ts";
import type { Derivation } from "./derivation.ts";

type Pair = readonly [Expression, Expression];

interface Comparison {
  /** The result for two values that nothing tells apart. */
  readonly tie: string;
  /** Compares the fields of one constructor, of which there is at least one. */
  readonly fields: (pairs: readonly Pair[]) => Expression;
}

function defineComparison(derivation: Derivation, method: string, { tie, fields }: Comparison): void {
  const { build, constructors } = derivation;
  const clauses = constructors
    .filter((each) => each.fields.length > 0 || constructors.length === 1)
    .map((each) => {
      const left = derivation.open(each, "a");
      const right = derivation.open(each, "b");
      const pairs = left.fields.map((field, index): Pair => [field, nth(right.fields, index)]);
      return build.clause([left.pattern, right.pattern], pairs.length > 0 ? fields(pairs) : build.construct(tie));
    });
  if (constructors.length !== 1) {
    const [left, right] = [build.local("a"), build.local("b")];
    const byTag = build.call(derivation.member(method), build.tagOf(left), build.tagOf(right));
    const mustDiffer = method === "==" && clauses.length === constructors.length;
    const result = mustDiffer ? build.construct(ConstructorName.false) : byTag;
    clauses.push(build.clause([left, right], constructors.length === 0 ? build.construct(tie) : result));
  }
  derivation.define(method, clauses);
}

export function deriveEq(derivation: Derivation): void {
  const { build } = derivation;
  derivation.needFields();
  defineComparison(derivation, "==", {
    tie: ConstructorName.true,
    fields: (pairs) =>
      pairs
        .map((pair) => build.call(derivation.member("=="), ...pair))
        .reduceRight((rest, equal) => build.call(derivation.member("&&"), equal, rest)),
  });
}

export function deriveOrd(derivation: Derivation): void {
  const { build } = derivation;
  const { less, equal, greater } = ConstructorName;
  derivation.needFields();

  // The first pair that differs decides, and the last pair is left to the method itself.
  function lexicographic(method: string, whenLess: string, tie: string, whenGreater: string): void {
    const decide = (rest: Expression, pair: Pair): Expression =>
      build.match(build.call(derivation.member("compare"), ...pair), [
        [build.pattern(less), build.construct(whenLess)],
        [build.pattern(equal), rest],
        [build.pattern(greater), build.construct(whenGreater)],
      ]);
    const fields = (pairs: readonly Pair[]): Expression =>
      pairs.slice(0, -1).reduceRight(decide, build.call(derivation.member(method), ...nth(pairs, pairs.length - 1)));
    defineComparison(derivation, method, { tie, fields });
  }
  lexicographic("compare", less, equal, greater);
  lexicographic("<", ConstructorName.true, ConstructorName.false, ConstructorName.false);

  function fromLess(method: string, { swapped, negated }: { swapped: boolean; negated: boolean }): void {
    const operands = [build.local("a"), build.local("b")];
    const isLess = build.call(derivation.member("<"), ...(swapped ? operands.toReversed() : operands));
    derivation.define(method, [
      build.clause(operands, negated ? build.call(derivation.member("not"), isLess) : isLess),
    ]);
  }
  fromLess(">", { swapped: true, negated: false });
  fromLess("<=", { swapped: true, negated: true });
  fromLess(">=", { swapped: false, negated: true });
}
