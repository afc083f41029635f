import { type Operator, resolveChain } from "../../rename/fixity.ts";
import type { Scope } from "../../rename/scope.ts";
import { bug } from "../../support/invariant.ts";
import type { Fixity, TypeSyntax, TypeVariableBinder } from "../../syntax/tree.ts";
import { maybe, node, tuple } from "../datum.ts";
import { appliedType, specialType } from "../shapes.ts";
import type { Quotation, Quoted } from "./quotation.ts";

/**
 * A type variable with a binder gets one fresh name for the rest of the quote, which also serves the bodies that a
 * signature scopes over. Any other keeps its text.
 */
export class TypeQuoter {
  constructor(
    private readonly quotation: Quotation,
    private readonly scope: Scope,
  ) {}

  type(type: TypeSyntax): Quoted {
    const { quotation, scope } = this;
    switch (type.tag) {
      case "variable":
        return node("VarT", quotation.binder(type.name, "variable", scope));
      case "constructor":
        return this.named(type).type;
      case "apply":
      case "kindApply":
        return node(type.tag === "apply" ? "AppT" : "AppKindT", this.type(type.fn), this.type(type.arg));
      case "function":
        return appliedType(node("ArrowT"), this.types([type.parameter, type.result]));
      case "forall": {
        if (type.visible) return node("ForallVisT", this.parameters(type.binders), this.type(type.body));
        const binders = this.specified(type.binders);
        const { context, body } = type.body.tag === "qualified" ? type.body : { context: [], body: type.body };
        return node("ForallT", binders, this.types(context), this.type(body));
      }
      case "qualified":
        return node("ForallT", [], this.types(type.context), this.type(type.body));
      case "list": {
        const elements = this.types(type.elements);
        if (!type.promoted) return appliedType(node("ListT"), elements);
        const cons = (rest: Quoted, element: Quoted): Quoted => appliedType(node("PromotedConsT"), [element, rest]);
        return elements.reduceRight(cons, node("PromotedNilT"));
      }
      case "tuple": {
        const head = node(type.promoted ? "PromotedTupleT" : "TupleT", BigInt(type.elements.length));
        return appliedType(head, this.types(type.elements));
      }
      case "natural":
      case "symbol":
        return node("LitT", node(type.tag === "natural" ? "NumTyLit" : "StrTyLit", type.value));
      case "kinded":
        return node("SigT", this.type(type.type), this.type(type.kind));
      case "wildcard":
        return node("WildCardT");
      case "implicitParameter":
        return node("ImplicitParamT", type.name.text, this.type(type.type));
      case "parenthesised":
        return this.type(type.type);
      case "chain": {
        const operand = (part: TypeSyntax): Quoted => this.type(part);
        const operator = (written: TypeSyntax): Operator<Quoted> => this.operator(written);
        const negate = (): never => bug("a type has no prefix minus");
        return resolveChain(type.items, { operand, operator, negate }, scope.renamer).tree;
      }
      case "splice":
      case "quasiQuote":
        return quotation.splice(type, "type", scope);
    }
  }

  types(types: readonly TypeSyntax[]): Quoted[] {
    return types.map((type) => this.type(type));
  }

  optional(type: TypeSyntax | undefined): Quoted {
    return maybe(type && this.type(type));
  }

  private named(type: TypeSyntax & { readonly tag: "constructor" }): { type: Quoted; fixity: Fixity | undefined } {
    const { quotation, scope } = this;
    const { text, qualifier, id } = type.name;
    const isIn = (space: "type" | "value"): boolean =>
      quotation.findLocal(type.name, space, scope) !== undefined ||
      scope.globals.lookup(space, text, qualifier).length > 0;
    const promoted = type.promoted || (id === undefined && !isIn("type") && isIn("value"));
    const resolved = quotation.resolve(type.name, promoted ? "value" : "type", scope);
    const special = resolved.id === undefined ? undefined : specialType(resolved.id, promoted);
    return { type: special ?? node(promoted ? "PromotedT" : "ConT", resolved.name), fixity: resolved.fixity };
  }

  private operator(written: TypeSyntax): Operator<Quoted> {
    const { type, fixity } =
      written.tag === "constructor" ? this.named(written) : { type: this.type(written), fixity: undefined };
    const text = "name" in written ? written.name.text : "";
    return { text, span: written.span, fixity, combine: (left, right) => appliedType(type, [left, right]) };
  }

  private binder({ name, kind }: TypeVariableBinder, flag: Quoted): Quoted {
    const fresh = this.quotation.declare(name, "variable");
    return kind ? node("KindedTV", fresh, flag, this.type(kind)) : node("PlainTV", fresh, flag);
  }

  parameters(binders: readonly TypeVariableBinder[]): Quoted[] {
    return binders.map((binder) => this.binder(binder, tuple()));
  }

  headParameters(binders: readonly TypeVariableBinder[]): Quoted[] {
    return binders.map((binder) => this.binder(binder, this.quotation.stages.dialect.parameterFlag()));
  }

  specified(binders: readonly TypeVariableBinder[]): Quoted[] {
    return binders.map((binder) => this.binder(binder, node(binder.inferred ? "InferredSpec" : "SpecifiedSpec")));
  }
}
