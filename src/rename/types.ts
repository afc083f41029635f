import { TypeName } from "../core/builtin-names.ts";
import { bug } from "../support/invariant.ts";
import { joinSpans } from "../support/span.ts";
import type { Fixity, Name, TypeSyntax, TypeVariableBinder } from "../syntax/tree.ts";
import { type Operator, resolveChain } from "./fixity.ts";
import { resolveGlobal } from "./lookup.ts";
import { withId } from "./renamed.ts";
import type { Scope } from "./scope.ts";

type TypeConstructor = Extract<TypeSyntax, { readonly tag: "constructor" }>;

export function renameType(type: TypeSyntax, scope: Scope): TypeSyntax {
  const inner = (part: TypeSyntax): TypeSyntax => renameType(part, scope);
  switch (type.tag) {
    case "variable":
    case "natural":
    case "symbol":
    case "wildcard":
      return type;
    case "constructor":
      return renameConstructor(type, scope).type;
    case "apply":
    case "kindApply":
      return { ...type, fn: inner(type.fn), arg: inner(type.arg) };
    case "function":
      return { ...type, parameter: inner(type.parameter), result: inner(type.result) };
    case "forall":
      return { ...type, binders: renameBinders(type.binders, scope), body: inner(type.body) };
    case "qualified":
      return { ...type, context: type.context.map(inner), body: inner(type.body) };
    case "list":
    case "tuple":
      return { ...type, elements: type.elements.map(inner) };
    case "kinded":
      return { ...type, type: inner(type.type), kind: inner(type.kind) };
    case "implicitParameter":
    case "parenthesised":
      return { ...type, type: inner(type.type) };
    case "chain": {
      const operator = (written: TypeSyntax): Operator<TypeSyntax> => typeOperator(written, scope);
      const negate = (): never => bug("a type has no prefix minus");
      return resolveChain(type.items, { operand: inner, operator, negate }, scope.renamer).tree;
    }
    case "splice":
    case "quasiQuote": {
      const { span } = type;
      const generated = scope.renamer.setup.templates.type(type, scope);
      if (generated) return inner(generated);
      return { tag: "constructor", name: withId({ text: "$", span }, undefined), promoted: false, span };
    }
  }
}

export function renameBinders(binders: readonly TypeVariableBinder[], scope: Scope): readonly TypeVariableBinder[] {
  const seen = new Map<string, Name>();
  return binders.map((binder) => {
    const earlier = seen.get(binder.name.text);
    if (earlier) scope.renamer.duplicate(binder.name, earlier.span, "is bound");
    seen.set(binder.name.text, binder.name);
    return { ...binder, kind: binder.kind && renameType(binder.kind, scope) };
  });
}

function renameConstructor(type: TypeConstructor, scope: Scope): { type: TypeSyntax; fixity: Fixity | undefined } {
  const { text, qualifier, id } = type.name;
  if ((text === "*" || text === "★") && qualifier === undefined && id === undefined && scope.has("StarIsType")) {
    return { type: { ...type, name: withId(type.name, TypeName.type) }, fixity: undefined };
  }
  const { globals } = scope;
  const onlyData = (): boolean =>
    id === undefined
      ? globals.lookup("type", text, qualifier).length === 0 &&
        globals.lookup("value", text, qualifier).some((entity) => entity.sort === "constructor")
      : !globals.ownEntity("type", id) && globals.ownEntity("value", id) !== undefined;
  const promoted = type.promoted || onlyData();
  const { name, fixity } = resolveGlobal(type.name, promoted ? "value" : "type", scope);
  return { type: { ...type, name, promoted }, fixity };
}

function typeOperator(written: TypeSyntax, scope: Scope): Operator<TypeSyntax> {
  const { type, fixity } =
    written.tag === "constructor" ? renameConstructor(written, scope) : { type: written, fixity: undefined };
  return {
    text: "name" in written ? written.name.text : "",
    span: written.span,
    fixity,
    combine: (left, right) => ({
      tag: "apply",
      fn: { tag: "apply", fn: type, arg: left, span: joinSpans(left.span, written.span) },
      arg: right,
      span: joinSpans(left.span, right.span),
    }),
  };
}

/** The class of an instance, or the family of an equation, whether or not the type is renamed. */
export function headOf(type: TypeSyntax): Name | undefined {
  if (type.tag === "constructor") return type.name;
  if (type.tag === "apply" || type.tag === "kindApply") return headOf(type.fn);
  if (type.tag === "forall" || type.tag === "qualified") return headOf(type.body);
  if (type.tag === "parenthesised" || type.tag === "kinded") return headOf(type.type);
  const operator = type.tag === "chain" ? type.items.find((item) => item.tag === "operator") : undefined;
  return operator && headOf(operator.operator);
}

/** Resolves the family that heads an equation in a way of the caller's, and leaves the rest to `renameType`. */
export function resolveHead(type: TypeSyntax, resolve: (name: Name) => Name): TypeSyntax {
  if (type.tag === "constructor") return { ...type, name: resolve(type.name) };
  if (type.tag === "apply" || type.tag === "kindApply") return { ...type, fn: resolveHead(type.fn, resolve) };
  if (type.tag === "parenthesised") return { ...type, type: resolveHead(type.type, resolve) };
  if (type.tag !== "chain" || type.items.length !== 3) return type;
  const items = type.items.map((item) =>
    item.tag === "operator" ? { ...item, operator: resolveHead(item.operator, resolve) } : item,
  );
  return { ...type, items };
}
