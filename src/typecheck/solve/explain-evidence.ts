import { isConstraintTupleName, TypeName } from "../../core/builtin-names.ts";
import { type Diagnostic, errorAt, type Label } from "../../support/diagnostic.ts";
import { moduleOf, ownName } from "../../support/names.ts";
import { isLibrarySpan } from "../../support/span.ts";
import type { Frame, WantedEvidence } from "../constraints.ts";
import { resolve, type Type, type TypeOf } from "../type.ts";
import { somePart, variablesOf } from "../type-operations.ts";
import { MAX_INSTANCE_DEPTH } from "./evidence.ts";
import { ancestry, bindingFrame, type Explainer, explainAmbiguity, isClocked } from "./explanation.ts";
import { classOf } from "./givens.ts";
import { lookUpInstance } from "./instances.ts";

function outermostSignature(frame: Frame | undefined): Frame | undefined {
  return frame && (outermostSignature(frame.parent) ?? (frame.sort === "signature" ? frame : undefined));
}

/** The signature or constructor whose context could give the constraint. */
function placeToAdd(frame: Frame, constraint: Type): Frame | undefined {
  const binders = [...variablesOf([constraint]).values()].flatMap((variable) => bindingFrame(frame, variable) ?? []);
  return binders.sort((a, b) => b.level - a.level)[0];
}

function suggestion(place: Frame | undefined, constraint: string): { related?: Label[]; hint?: string } {
  if (!place?.span || place.sort === "inference") return {};
  const related = [{ span: place.span, label: `${place.description} does not provide it` }];
  return { related, hint: `add ${constraint} to ${place.description}` };
}

function explainImplicit({ printer, frame }: Explainer, wanted: WantedEvidence): Diagnostic {
  const { span, cause } = wanted.origin;
  const written = ancestry(wanted).find((type) => isConstraintTupleName(classOf(type))) ?? wanted.constraint;
  const constraint = printer.quote(written);
  const place = placeToAdd(frame, wanted.constraint) ?? outermostSignature(frame);
  const isHidden = somePart(wanted.constraint, isClocked);
  return errorAt(span, "missing-implicit", `nothing here provides ${constraint}`, {
    label: `needed by ${cause}`,
    notes: isHidden ? ["`withClockResetEnable` provides a hidden clock, reset and enable from explicit ones"] : [],
    ...suggestion(place, constraint),
  });
}

function derivingHint({ cx }: Explainer, constraint: TypeOf<"constructor">): { hint?: string } {
  const subject = resolve(constraint.args.at(-1) ?? constraint);
  if (subject.tag !== "constructor") return {};
  if (subject.name === TypeName.function) return { hint: "this is a function: is an argument missing?" };
  if (subject.name === TypeName.signal)
    return { hint: "to work on the values in a signal, use `fmap`, or operators such as `.==.`" };
  const info = cx.env.type(subject.name);
  if (info?.tag !== "data" || isLibrarySpan(info.span)) return {};
  const methods = cx.env.typeOfSort("class", constraint.name)?.methods ?? [];
  const generic = methods.every((method) => method.defaultType) && moduleOf(constraint.name).startsWith("Clash.");
  const classes = `${generic ? "Generic, " : ""}${ownName(constraint.name)}`;
  return {
    hint: `write an instance, or add \`deriving (${classes})\` to \`${ownName(subject.name)}\` if the class can be derived`,
  };
}

export function explainEvidence(explainer: Explainer, wanted: WantedEvidence): Diagnostic {
  const { cx, printer, rewriter, frame } = explainer;
  const { span, cause } = wanted.origin;
  const label = `needed by ${cause}`;
  const [outermost] = ancestry(wanted);
  if (wanted.depth > MAX_INSTANCE_DEPTH && outermost) {
    return errorAt(span, "endless-instances", `the search for ${printer.quote(outermost)} does not end`, { label });
  }
  const constraint = resolve(rewriter.normalise(wanted.constraint));
  if (classOf(constraint) === TypeName.implicitParameter) return explainImplicit(explainer, wanted);
  const shown = printer.quote(classOf(wanted.constraint) === "" ? constraint : wanted.constraint);
  if (explainer.ambiguous) return explainAmbiguity(explainer, wanted, shown);
  const notes = outermost ? [`it comes from ${printer.quote(outermost)}`] : [];
  if (constraint.tag !== "constructor") {
    return errorAt(span, "missing-instance", `nothing here provides ${shown}`, {
      label,
      notes,
      ...suggestion(placeToAdd(frame, constraint), shown),
    });
  }
  if (constraint.name === TypeName.coercible) {
    const [from, to] = constraint.args.slice(1).map((type) => printer.quote(type));
    return errorAt(span, "not-coercible", `${from} and ${to} do not have the same representation`, { label, notes });
  }
  const found = lookUpInstance(cx.env, constraint, rewriter.equal);
  if (found.tag === "overlap") {
    const related = found.instances.map((instance) => ({ span: instance.span, label: "this instance may apply" }));
    const hint = "mark the more specific instance `{-# OVERLAPPING #-}`, or add the constraint to the signature";
    return errorAt(span, "overlapping-instances", `more than one instance may apply to ${shown}`, {
      label,
      related,
      notes,
      hint,
    });
  }
  const concrete = resolve(constraint.args.at(-1) ?? constraint).tag === "constructor";
  const place = concrete ? undefined : placeToAdd(frame, constraint);
  const advice = place ? suggestion(place, shown) : derivingHint(explainer, constraint);
  const message = place ? `nothing here provides ${shown}` : `there is no instance ${shown}`;
  return errorAt(span, "missing-instance", message, { label, notes, ...advice });
}
