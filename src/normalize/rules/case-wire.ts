// caseWire: a `case` on a wire evaluates each alternative that the wire may select, once, and merges the results.
import type { TermOf } from "../../core/term.ts";
import type { Evaluator } from "../evaluator.ts";
import { forEachArm, merge } from "../merge.ts";
import { type Arm, type Choice, type Dynamic, type Environment, UNDEFINED, type Value } from "../value.ts";
import { alternativeFor, caseCon, refuseSubject } from "./case-con.ts";

export function caseWire(
  evaluator: Evaluator,
  term: TermOf<"case">,
  subject: Choice | Dynamic,
  environment: Environment,
): Value {
  evaluator.counts.caseWire++;
  if (subject.kind === "dynamic") {
    const arms = evaluator.branch(() => numberArms(evaluator, term, subject, environment));
    return merge(evaluator, subject.node, arms);
  }
  let fallback: Value | undefined;
  const consume = (value: Value): Value => {
    if (value.kind !== "data") return refuseSubject(evaluator, term, value);
    const isMatched = alternativeFor(term, value) !== undefined;
    if (!isMatched && fallback) return fallback;
    const next = caseCon(evaluator, term, value, environment);
    const result = next ? evaluator.evaluate(next.term, next.environment) : UNDEFINED;
    if (!isMatched) fallback = result;
    return result;
  };
  const arms = evaluator.branch(() =>
    subject.arms.map(({ labels, value }) => ({ labels, value: forEachArm(evaluator, value, consume) })),
  );
  // The constructors that fall through make one arm. Only distinct constructors leave no doubt about the others.
  const matched = arms.filter((arm) => arm.value !== fallback);
  const isGrouped = fallback !== undefined && subject.isSum && arms.length - matched.length > 1;
  return merge(
    evaluator,
    subject.subject,
    isGrouped && fallback ? [...matched, { labels: undefined, value: fallback }] : arms,
  );
}

function numberArms(evaluator: Evaluator, term: TermOf<"case">, subject: Dynamic, environment: Environment): Arm[] {
  const arms: Arm[] = [];
  for (const alternative of term.alternatives) {
    if (alternative.tag !== "literal") refuseSubject(evaluator, term, subject);
    if (alternative.value < subject.low || alternative.value > subject.high) continue;
    arms.push({ labels: [alternative.value], value: evaluator.evaluate(alternative.body, environment) });
  }
  if (term.fallback && BigInt(arms.length) <= subject.high - subject.low) {
    arms.push({ labels: undefined, value: evaluator.evaluate(term.fallback, environment) });
  }
  return arms;
}
