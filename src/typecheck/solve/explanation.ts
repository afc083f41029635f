// What the messages about equalities and about evidence have in common.
import { TypeName } from "../../core/builtin-names.ts";
import { type Diagnostic, errorAt, type Label } from "../../support/diagnostic.ts";
import { type Frame, typesOf, type Wanted } from "../constraints.ts";
import type { Context } from "../context.ts";
import { kindOf } from "../kinds.ts";
import type { TypePrinter } from "../show-type.ts";
import { NAT, type Type, type TypeVariable } from "../type.ts";
import { sameType, somePart, variablesOf } from "../type-operations.ts";
import type { Rewriter } from "./rewriter.ts";

export interface Explainer {
  readonly cx: Context;
  readonly printer: TypePrinter;
  readonly rewriter: Rewriter;
  readonly frame: Frame;
  readonly ambiguous: boolean;
}

export function bindingFrame(frame: Frame | undefined, variable: TypeVariable): Frame | undefined {
  return !frame || frame.variables.some(({ id }) => id === variable.id) ? frame : bindingFrame(frame.parent, variable);
}

/** Where the rigid variables of the types come from. */
export function rigidLabels(frame: Frame, types: readonly Type[]): Label[] {
  const names = new Map<Frame, string[]>();
  for (const variable of variablesOf(types).values()) {
    const binder = bindingFrame(frame, variable);
    if (binder) names.set(binder, [...(names.get(binder) ?? []), `\`${variable.name}\``]);
  }
  return [...names].flatMap(([{ span, sort, description }, variables]) => {
    const [subject, verb] = [variables.join(" and "), variables.length > 1 ? "are" : "is"];
    const label =
      sort === "pattern"
        ? `${subject} ${verb} hidden in ${description}, and may be anything`
        : `by ${description}, ${subject} may be anything`;
    return span ? [{ span, label }] : [];
  });
}

/** The constraints that were reduced to this one, outermost first. */
export function ancestry(wanted: Wanted): Type[] {
  return wanted.parent ? [...ancestry(wanted.parent), wanted.parent.constraint] : [];
}

export function explainAmbiguity({ cx, printer }: Explainer, wanted: Wanted, constraint: string): Diagnostic {
  let unknown: Type | undefined;
  const find = (part: Type): boolean => {
    if (part.tag === "unknown") unknown = part;
    return unknown !== undefined;
  };
  typesOf(wanted).some((type) => somePart(type, find));
  const isSize = unknown !== undefined && sameType(kindOf(cx.env, unknown), NAT);
  const name = unknown ? `the ${isSize ? "size" : "type"} ${printer.quote(unknown)}` : "a type";
  return errorAt(wanted.origin.span, "ambiguous-type", `ambiguous type: nothing determines ${name} in ${constraint}`, {
    label: `needed by ${wanted.origin.cause}`,
    hint: "say which is meant, with a type annotation (`e :: T`) or a type application (`f @T`)",
  });
}

export function isClocked(type: Type): type is Type & { readonly tag: "constructor" } {
  const clocked: readonly string[] = [TypeName.signal, TypeName.clock, TypeName.reset, TypeName.enable];
  return type.tag === "constructor" && clocked.includes(type.name);
}
