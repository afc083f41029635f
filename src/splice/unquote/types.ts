import { ConstructorName, TypeName, tupleName } from "../../core/builtin-names.ts";
import { libraryName } from "../../rename/generated.ts";
import type { GlobalName } from "../../support/names.ts";
import type { ChainItem, TypeSyntax, TypeVariableBinder } from "../../syntax/tree.ts";
import { contextOf } from "../../syntax/types.ts";
import { asInteger, asList, asMaybe, asName, asNode, asText, type Field, node } from "../datum.ts";
import type { NameReader } from "./names.ts";

const BUILT_IN: ReadonlyMap<string, GlobalName> = new Map([
  ["ArrowT", TypeName.function],
  ["ListT", TypeName.list],
  ["EqualityT", TypeName.equality],
  ["StarT", TypeName.type],
  ["ConstraintT", TypeName.constraint],
  ["PromotedNilT", ConstructorName.listNil],
  ["PromotedConsT", ConstructorName.listCons],
]);

/** The operands and operators of nested `UInfix` nodes, which are grouped only now, by their fixities. */
export function unresolvedChain<Operand, Operator>(
  whole: Field,
  operand: (datum: Field) => Operand,
  operator: (datum: Field, isPromoted: boolean) => Operator,
): ChainItem<Operand, Operator>[] {
  const { tag, args } = asNode(whole);
  if (!tag.includes("UInfix")) return [{ tag: "operand", operand: operand(whole) }];
  const [left, middle, right] = args;
  const side = (datum: Field): ChainItem<Operand, Operator>[] => unresolvedChain(datum, operand, operator);
  return [...side(left), { tag: "operator", operator: operator(middle, tag.startsWith("Promoted")) }, ...side(right)];
}

export class TypeReader {
  constructor(private readonly names: NameReader) {}

  type(datum: Field): TypeSyntax {
    return this.applied(datum, []);
  }

  optional(datum: Field): TypeSyntax | undefined {
    const type = asMaybe(datum);
    return type === undefined ? undefined : this.type(type);
  }

  context(datum: Field): TypeSyntax[] {
    return asList(datum).flatMap((constraint) => contextOf(this.type(constraint)));
  }

  /** `context => body`, or only the body. */
  qualified(context: Field, body: Field): TypeSyntax {
    const constraints = this.context(context);
    const { span } = this.names;
    return constraints.length > 0
      ? { tag: "qualified", context: constraints, body: this.type(body), span }
      : this.type(body);
  }

  binder(datum: Field): TypeVariableBinder {
    const [name, flag, kind] = asNode(datum).args;
    if (asNode(flag).tag === "BndrInvis") this.names.unsupported("an invisible parameter");
    const inferred = asNode(flag).tag === "InferredSpec";
    return { name: this.names.binder(name, "variable"), kind: kind === undefined ? kind : this.type(kind), inferred };
  }

  binders(datum: Field): TypeVariableBinder[] {
    return asList(datum).map((binder) => this.binder(binder));
  }

  /** Arrows and tuples with all their arguments get the forms that the type checker treats specially. */
  private applied(datum: Field, args: readonly TypeSyntax[]): TypeSyntax {
    const { span } = this.names;
    const { tag, args: fields } = asNode(datum);
    const [first, second, third] = fields;
    if (tag === "AppT") return this.applied(first, [this.type(second), ...args]);
    // Hardware takes no account of linearity.
    if (tag === "MulArrowT" && args.length > 0) return this.applied(node("ArrowT"), args.slice(1));
    const [parameter, result] = args;
    if (tag === "ArrowT" && parameter && result && args.length === 2)
      return { tag: "function", parameter, result, span };
    if (tag === "TupleT" || tag === "PromotedTupleT") {
      const size = Number(asInteger(first));
      if (size === 1) return parameter ?? this.names.unsupported("a tuple of one element");
      if (size === args.length) return { tag: "tuple", elements: args, promoted: tag !== "TupleT", span };
    }
    const isInfix = tag === "InfixT" || tag === "PromotedInfixT";
    const all = isInfix ? [this.type(first), this.type(third), ...args] : args;
    const head = isInfix ? this.named(second, tag !== "InfixT") : this.head(datum);
    return all.reduce((fn, arg) => ({ tag: "apply", fn, arg, span }), head);
  }

  private builtIn(id: GlobalName, tag: string): TypeSyntax {
    const { span } = this.names;
    return { tag: "constructor", name: libraryName(id, span), promoted: tag.startsWith("Promoted"), span };
  }

  private named(datum: Field, ticked: boolean): TypeSyntax {
    const name = asName(datum);
    const promoted = ticked || name.text === ":" || (name.flavour === "global" && name.space === "DataName");
    return {
      tag: "constructor",
      name: this.names.name(name, promoted ? "value" : "type"),
      promoted,
      span: this.names.span,
    };
  }

  private head(datum: Field): TypeSyntax {
    const { names } = this;
    const { span } = names;
    const { tag, args } = asNode(datum);
    const [first, second, third] = args;
    switch (tag) {
      case "ForallT":
      case "ForallVisT": {
        const binders = this.binders(first);
        const body = tag === "ForallT" ? this.qualified(second, third) : this.type(second);
        return binders.length > 0 ? { tag: "forall", binders, visible: tag === "ForallVisT", body, span } : body;
      }
      case "AppKindT":
        return { tag: "kindApply", fn: this.type(first), arg: this.type(second), span };
      case "SigT":
        return { tag: "kinded", type: this.type(first), kind: this.type(second), span };
      case "VarT":
        return { tag: "variable", name: names.binder(first, "variable"), span };
      case "ConT":
      case "PromotedT":
        return this.named(first, tag === "PromotedT");
      case "UInfixT":
      case "PromotedUInfixT": {
        const items = unresolvedChain(
          datum,
          (part) => this.type(part),
          (name, isPromoted) => this.named(name, isPromoted),
        );
        return { tag: "chain", items, span };
      }
      case "ParensT":
        return { tag: "parenthesised", type: this.type(first), span };
      case "TupleT":
      case "PromotedTupleT":
        return this.builtIn(tupleName(Number(asInteger(first))), tag);
      case "LitT": {
        const { tag: sort, args: content } = asNode(first);
        if (sort === "StrTyLit") return { tag: "symbol", value: asText(content[0]), span };
        if (sort === "CharTyLit") names.unsupported("a character as a type");
        const value = asInteger(content[0]);
        return value < 0n ? names.invalid(`the negative type ${value}`) : { tag: "natural", value, span };
      }
      case "WildCardT":
        return { tag: "wildcard", span };
      case "ImplicitParamT":
        return { tag: "implicitParameter", name: { text: asText(first), span }, type: this.type(second), span };
      default:
        return this.builtIn(BUILT_IN.get(tag) ?? names.unsupported(`the type \`${tag}\``), tag);
    }
  }
}
