// A signature with wildcards guides inference, and does not replace it.
import { TypeName } from "../../core/builtin-names.ts";
import { errorAt } from "../../support/diagnostic.ts";
import type { Name, TypeSyntax } from "../../syntax/tree.ts";
import type { Frame } from "../constraints.ts";
import type { Context } from "../context.ts";
import { TypePrinter } from "../show-type.ts";
import { CONSTRAINT, equalityType, resolve, TYPE, type Type, type Unknown } from "../type.ts";
import { variablesOf, zonk } from "../type-operations.ts";
import { checkType, equateKinds } from "../types/check-type.ts";
import { bindToUnknowns, unboundIn } from "../types/quantify.ts";
import { hasWildcard, unparenthesised } from "../types/syntax-walk.ts";
import type { Generalisation } from "./generalise.ts";

function isNamedWildcard(cx: Context, name: Name): boolean {
  return cx.has("NamedWildCards") && name.text.startsWith("_");
}

export function isPartial(cx: Context, syntax: TypeSyntax): boolean {
  return hasWildcard(syntax) || unboundIn(cx, [syntax]).some((name) => isNamedWildcard(cx, name));
}

export interface PartialSignature {
  readonly type: Type;
  readonly named: readonly { readonly name: Name; readonly unknown: Unknown }[];
  /** The variables that its context sets equal to a type. */
  readonly equated: ReadonlySet<Type>;
}

/** Binds the signature's variables to unknowns, and wants its context, so that generalisation finds both again. */
export function openPartialSignature(cx: Context, syntax: TypeSyntax): PartialSignature {
  const binders = syntax.tag === "forall" ? syntax.binders : [];
  const names = [...binders.map((binder) => binder.name), ...unboundIn(cx, [syntax])];
  const unknowns = bindToUnknowns(cx, names);
  for (const [index, { kind, name }] of binders.entries()) {
    if (kind) equateKinds(cx, (unknowns[index] as Unknown).kind, checkType(cx, kind, TYPE), name.span);
  }
  let body = syntax.tag === "forall" ? syntax.body : syntax;
  const equated = new Set<Type>();
  for (; body.tag === "qualified"; body = body.body) {
    for (const constraint of body.context.filter((part) => unparenthesised(part).tag !== "wildcard")) {
      const wanted = checkType(cx, constraint, CONSTRAINT);
      if (wanted.tag === "constructor" && wanted.name === TypeName.equality) {
        for (const side of wanted.args) equated.add(side);
      }
      cx.want(wanted, { span: constraint.span, cause: "this signature", claims: [] });
    }
  }
  const named = names
    .map((name, index) => ({ name, unknown: unknowns[index] as Unknown }))
    .filter(({ name }) => !isNamedWildcard(cx, name));
  return { type: checkType(cx, body, TYPE), named, equated };
}

/** Inference solves a variable that the context equates. The signature promises it all the same, in its place. */
export function restoreEquated(
  cx: Context,
  frame: Frame,
  { named, equated }: PartialSignature,
  found: Generalisation,
): Generalisation {
  const evidence = [...found.evidence];
  const written = named.flatMap(({ name, unknown }) => {
    const type = zonk(unknown);
    if (type.tag === "variable" || !equated.has(unknown)) return found.variables.filter((each) => each === type);
    const variable = cx.rigid(name.text, zonk(unknown.kind), frame);
    evidence.push(cx.assume(equalityType(variable.kind, variable, type), name.span, frame));
    return [variable];
  });
  const kinds = variablesOf(written.map(({ kind }) => kind));
  return {
    variables: [...new Set([...found.variables.filter(({ id }) => kinds.has(id)), ...written, ...found.variables])],
    evidence,
  };
}

/** After inference, each variable that the signature names must still be a variable of its own. */
export function checkStillGeneral(cx: Context, { named, equated }: PartialSignature): void {
  const seen = new Set<number>();
  for (const { name, unknown } of named) {
    const type = resolve(unknown);
    if ((type.tag === "variable" || type.tag === "unknown") && !seen.has(type.id)) seen.add(type.id);
    else if (!equated.has(unknown)) {
      const message = `the signature promises any \`${name.text}\`, but the definition needs ${new TypePrinter(cx.env).quote(type)}`;
      cx.report(errorAt(name.span, "type-mismatch", message));
    }
  }
}
