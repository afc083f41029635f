import { TypeName } from "../../core/builtin-names.ts";
import { type Details, type Diagnostic, errorAt } from "../../support/diagnostic.ts";
import type { Claim } from "../arithmetic-claim.ts";
import type { WantedEquality } from "../constraints.ts";
import { kindOf } from "../kinds.ts";
import { resolve, SYMBOL, splitFunction, type Type } from "../type.ts";
import { sameType, somePart } from "../type-operations.ts";
import { obstacleTo } from "../unify.ts";
import { claimOf } from "./equalities.ts";
import { ancestry, bindingFrame, type Explainer, explainAmbiguity, isClocked, rigidLabels } from "./explanation.ts";
import { conversionHint, sizeHint } from "./hints.ts";
import { comparisonClaim } from "./rewriter.ts";

function headName(type: Type): string {
  const resolved = resolve(type);
  return resolved.tag === "constructor" ? resolved.name : "";
}

function explainClaim(explainer: Explainer, wanted: WantedEquality, claim: Claim, details: Details): Diagnostic {
  const { printer, rewriter } = explainer;
  const { span, cause, mismatch } = wanted.origin;
  const source = wanted.parent?.constraint;
  const written = source && headName(source) === TypeName.equality ? printer.quote(source) : undefined;
  const relation = claim.relation === "equal" ? "=" : "<=";
  const statement = `\`${printer.show(claim.left)} ${relation} ${printer.show(claim.right)}\``;
  const example = rewriter.arithmetic.counterexample(claim);
  const values = example?.map(({ atom, value }) => `${printer.show(atom)} = ${value}`).join(", ");
  const verdict = values ? `fails for ${values}` : "does not hold";
  if (mismatch) {
    const message = `expected ${printer.quote(mismatch.expected)}, found ${printer.quote(mismatch.actual)}`;
    const literal = [claim.left, claim.right].every((side) => resolve(side).tag === "natural");
    const label = literal ? "the sizes differ" : `${statement} ${verdict}`;
    const hint = sizeHint(mismatch.actual);
    return errorAt(span, "size-mismatch", message, { ...details, label, ...(hint ? { hint } : {}) });
  }
  const hint = values ? { hint: `add ${written ?? statement} to the signature's context` } : {};
  return errorAt(span, "size-constraint", `${written ?? statement} ${verdict}`, {
    ...details,
    ...hint,
    label: `needed by ${cause}`,
  });
}

function explainUnknown(explainer: Explainer, wanted: WantedEquality, side: Type, other: Type): Diagnostic | undefined {
  const { cx, printer, frame } = explainer;
  const { span } = wanted.origin;
  const unknown = resolve(side);
  const obstacle = unknown.tag === "unknown" ? obstacleTo(cx, unknown, other) : undefined;
  if (!obstacle) return undefined;
  if (obstacle.tag === "escape") {
    const pattern = bindingFrame(frame, obstacle.variable)?.sort === "pattern";
    const message = `the ${pattern ? "existential" : "rigid"} type ${printer.quote(obstacle.variable)} would escape its scope`;
    const related = rigidLabels(frame, [obstacle.variable]);
    return errorAt(span, "escaping-type", message, { label: `this needs ${printer.quote(other)} outside it`, related });
  }
  if (obstacle.tag === "infinite") {
    const message = `infinite type: ${printer.quote(unknown)} would have to be ${printer.quote(other)}, which contains itself`;
    return errorAt(span, "infinite-type", message);
  }
  return errorAt(
    span,
    "impredicative-type",
    `a type variable cannot stand for the polymorphic ${printer.quote(other)}`,
    {
      hint: "apply the function to its polymorphic argument directly, or give the binding a signature",
    },
  );
}

export function explainEquality(explainer: Explainer, wanted: WantedEquality): Diagnostic {
  const { cx, printer, rewriter, frame } = explainer;
  const { left, right, origin } = wanted;
  const { span, cause, mismatch } = origin;
  const special = explainUnknown(explainer, wanted, left, right) ?? explainUnknown(explainer, wanted, right, left);
  if (special) return special;
  if (explainer.ambiguous)
    return explainAmbiguity(explainer, wanted, `\`${printer.show(left, 5)} ~ ${printer.show(right, 5)}\``);
  const isRigid = (side: Type): boolean => resolve(side).tag !== "constructor";
  const related = rigidLabels(frame, [left, right].filter(isRigid));
  const [outermost] = ancestry(wanted);
  const notes = outermost && wanted.parent?.parent ? [`it comes from ${printer.quote(outermost)}`] : [];
  const parent = wanted.parent && resolve(wanted.parent.constraint);
  const [, a, b] = parent?.tag === "constructor" && parent.name === TypeName.equality ? parent.args : [];
  const numbers = [left, right].every((side) => resolve(side).tag === "natural");
  const claim =
    (a && b && comparisonClaim(a, b)) ??
    claimOf(rewriter, left, right) ??
    (numbers ? { relation: "equal", left, right } : undefined);
  if (claim && mismatch?.sort !== "kind") {
    const normal = { ...claim, left: rewriter.normalise(claim.left), right: rewriter.normalise(claim.right) };
    return explainClaim(explainer, wanted, normal, { related, notes });
  }
  const clash = `${printer.quote(left)} is not ${printer.quote(right)}`;
  const inSignal = (side: Type): boolean =>
    [mismatch?.actual, mismatch?.expected, wanted.parent?.constraint].some(
      (type) => type && somePart(type, (part) => isClocked(part) && sameType(part.args[0] ?? part, side)),
    );
  if (sameType(kindOf(cx.env, left), SYMBOL) && (inSignal(left) || inSignal(right))) {
    const domain = (side: Type): string => printer.quote(side).replaceAll('"', "");
    const message = `clock domains differ: expected ${domain(right)}, found ${domain(left)}`;
    const label = mismatch ? `this has type ${printer.quote(mismatch.actual)}` : `needed by ${cause}`;
    const hint = "cross between domains with a synchroniser, such as `dualFlipFlopSynchronizer`";
    return errorAt(span, "domain-mismatch", message, { label, related, hint });
  }
  if (!mismatch) return errorAt(span, "type-mismatch", clash, { label: `needed by ${cause}`, related, notes });
  const { sort, actual, expected } = mismatch;
  const whole = sameType(left, actual) && sameType(right, expected);
  const details = {
    label: whole ? `this has ${sort === "kind" ? "kind" : "type"} ${printer.quote(actual)}` : clash,
    related,
  };
  if (sort === "kind") {
    const message = `expected a type of kind ${printer.quote(expected)}, found one of kind ${printer.quote(actual)}`;
    return errorAt(
      span,
      "kind-mismatch",
      message,
      splitFunction(actual) ? { ...details, hint: "is an argument missing?" } : details,
    );
  }
  const message =
    sort === "pattern"
      ? `a pattern of type ${printer.quote(actual)} cannot match a value of type ${printer.quote(expected)}`
      : `expected ${printer.quote(expected)}, found ${printer.quote(actual)}`;
  const hint = sort === "pattern" ? conversionHint(right, left) : conversionHint(left, right);
  return errorAt(span, "type-mismatch", message, hint ? { ...details, hint } : details);
}
