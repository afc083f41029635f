// The type checker's types as a splice sees them: synonyms as written, and no kind arguments.
import { demote, TypeName } from "../../core/builtin-names.ts";
import type { GlobalName } from "../../support/names.ts";
import type { Entities } from "../../typecheck/entities.ts";
import { visibleArguments } from "../../typecheck/kinds.ts";
import { resolve, type Type, type TypeVariable, type Unknown } from "../../typecheck/type.ts";
import { type Datum, globalNameDatum, type Node, node, tuple, uniqueNameDatum } from "../datum.ts";
import { Dialect } from "../dialect.ts";
import { appliedType, specialType } from "../shapes.ts";

export function variableName({ name, id }: TypeVariable | Unknown): Node {
  return uniqueNameDatum("NameU", /^[\p{Ll}_]/u.test(name) ? name : "t", BigInt(id));
}

export class TypeReifier {
  constructor(private readonly entities: Entities) {}

  type(type: Type): Datum {
    switch (type.tag) {
      case "unknown":
        return type.solution ? this.type(type.solution) : node("VarT", variableName(type));
      case "variable":
        return node("VarT", variableName(type));
      case "constructor":
      case "family":
      case "alias":
        return this.applied(type.name, type.args);
      case "apply":
        return node("AppT", this.type(type.fn), this.type(type.arg));
      case "forall":
        if (type.visibility !== "required") return this.quantified(type);
        return node("ForallVisT", this.parameters([type.binder]), this.type(type.body));
      case "qualified":
        return this.quantified(type);
      case "natural":
      case "symbol":
        return node("LitT", node(type.tag === "natural" ? "NumTyLit" : "StrTyLit", type.value));
    }
  }

  types(types: readonly Type[]): Datum[] {
    return types.map((type) => this.type(type));
  }

  applied(name: GlobalName, args: readonly Type[]): Datum {
    const visible = visibleArguments(this.entities, name, args);
    const [label, content] = name === TypeName.implicitParameter ? visible.map(resolve) : [];
    if (label?.tag === "symbol" && content) return node("ImplicitParamT", label.value, this.type(content));
    const promoted = demote(name);
    const plain = promoted
      ? node("PromotedT", globalNameDatum("value", promoted))
      : node("ConT", globalNameDatum("type", name));
    return appliedType(specialType(promoted ?? name, promoted !== undefined) ?? plain, this.types(visible));
  }

  private quantified(type: Type): Datum {
    const binders: Datum[] = [];
    const context: Type[] = [];
    let body = type;
    for (; body.tag === "forall" && body.visibility !== "required"; body = body.body) {
      binders.push(this.specified(body.binder, body.visibility === "inferred"));
    }
    for (; body.tag === "qualified"; body = body.body) context.push(body.constraint);
    return node("ForallT", binders, this.types(context), this.type(body));
  }

  specified(variable: TypeVariable, inferred = false): Datum {
    return this.binder(variable, node(inferred ? "InferredSpec" : "SpecifiedSpec"));
  }

  parameters(variables: readonly TypeVariable[]): Datum[] {
    return variables.map((variable) => this.binder(variable, tuple()));
  }

  headParameters(variables: readonly TypeVariable[]): Datum[] {
    return variables.map((variable) => this.binder(variable, new Dialect(this.entities).parameterFlag()));
  }

  private binder(variable: TypeVariable, flag: Datum): Datum {
    return node("KindedTV", variableName(variable), flag, this.type(variable.kind));
  }
}
