// What `reify` says of an entity.
import { nth } from "../../support/invariant.ts";
import type { GlobalName } from "../../support/names.ts";
import type {
  ConstructorInfo,
  Entities,
  EquationInfo,
  InstanceInfo,
  TypeInfo,
  TypeInfoOf,
} from "../../typecheck/entities.ts";
import { kindOf } from "../../typecheck/kinds.ts";
import { splitParameters, splitScheme } from "../../typecheck/schemes.ts";
import { constructorType, resolve, type Type, type TypeVariable } from "../../typecheck/type.ts";
import { substitute, substitution } from "../../typecheck/type-operations.ts";
import { type Datum, globalNameDatum, maybe, node, tuple, uniqueNameDatum } from "../datum.ts";
import { bang, overlapDatum } from "../shapes.ts";
import { TypeReifier, variableName } from "./types.ts";

const NOTHING = maybe(undefined);

export class Reifier {
  readonly types: TypeReifier;

  constructor(private readonly entities: Entities) {
    this.types = new TypeReifier(entities);
  }

  value(name: GlobalName): Datum | undefined {
    const { entities, types } = this;
    const quoted = globalNameDatum("value", name);
    const built = entities.dataConstructor(name);
    if (built?.sort === "patternSynonym") return node("PatSynI", quoted, types.type(built.signature));
    if (built)
      return node("DataConI", quoted, types.type(built.signature), globalNameDatum("type", this.parentOf(built)));
    const info = entities.value(name);
    if (!info) return undefined;
    const owner = splitScheme(info.type).context.map((constraint) => this.declarationOf(constraint))[0];
    const isMethod = owner?.tag === "class" && owner.methods.some((method) => method.name === name);
    return node(
      isMethod ? "ClassOpI" : "VarI",
      quoted,
      types.type(info.type),
      isMethod ? globalNameDatum("type", owner.name) : NOTHING,
    );
  }

  type(info: TypeInfo): Datum {
    const { entities, types } = this;
    switch (info.tag) {
      case "data":
        return node(
          "TyConI",
          node(info.isNewtype ? "NewtypeD" : "DataD", [], ...this.head(info), ...this.body(info, info.parameters)),
        );
      case "synonym":
        return node("TyConI", node("TySynD", ...this.head(info), types.type(info.expansion)));
      case "class":
        return node(
          "ClassI",
          this.classDeclaration(info),
          entities.instances(info.name).map(({ load }) => this.instance(load())),
        );
      case "family":
      case "dataFamily":
        return node(
          "FamilyI",
          this.family(info),
          entities.equations(info.name).map(({ load }) => this.familyInstance(load())),
        );
    }
  }

  instance({ className, args, context, overlap }: InstanceInfo): Datum {
    return node("InstanceD", overlapDatum(overlap), this.types.types(context), this.types.applied(className, args), []);
  }

  familyInstance(equation: EquationInfo): Datum {
    const result = resolve(equation.result);
    const data = this.entities.type(equation.family)?.tag === "dataFamily" ? this.declarationOf(result) : undefined;
    if (data?.tag !== "data") return node("TySynInstD", this.equation(equation));
    const left = this.types.type(data.instanceOf ?? result);
    return node(data.isNewtype ? "NewtypeInstD" : "DataInstD", [], NOTHING, left, ...this.body(data, data.parameters));
  }

  private declarationOf(type: Type): TypeInfo | undefined {
    const head = resolve(type);
    return head.tag === "constructor" || head.tag === "family" ? this.entities.type(head.name) : undefined;
  }

  private parentOf({ typeName }: ConstructorInfo): GlobalName {
    const data = this.entities.type(typeName);
    return (data?.tag === "data" && data.instanceOf && this.declarationOf(data.instanceOf)?.name) || typeName;
  }

  private head({ name, parameters, hiddenCount }: TypeInfo): [Datum, Datum] {
    return [globalNameDatum("type", name), this.types.headParameters(parameters.slice(hiddenCount))];
  }

  /** The kind, the constructors and the deriving clauses. */
  private body(info: TypeInfoOf<"data">, parameters: readonly TypeVariable[]): Datum[] {
    const constructors = info.constructors.map((each) => this.dataConstructor(each, parameters));
    return [NOTHING, info.isNewtype ? nth(constructors, 0) : constructors, []];
  }

  private dataConstructor(info: ConstructorInfo, parameters: readonly TypeVariable[]): Datum {
    const { types } = this;
    const name = globalNameDatum("value", info.name);
    const fieldsAt = (fieldTypes: readonly Type[]): Datum[] =>
      info.fields.map(({ label, strict }, index) =>
        tuple(
          ...(label ? [globalNameDatum("value", label.name)] : []),
          bang(strict),
          types.type(nth(fieldTypes, index)),
        ),
      );
    const under = (variables: readonly TypeVariable[], context: readonly Type[], inner: Datum): Datum =>
      variables.length + context.length === 0
        ? inner
        : node(
            "ForallC",
            variables.map((variable) => types.specified(variable)),
            types.types(context),
            inner,
          );

    const { variables, context, body } = splitScheme(info.signature);
    // A refined result shows in equalities that the user did not write.
    if (info.provided.length > context.length) {
      const [fieldTypes, result] = splitParameters(body, info.fields.length);
      const tag = info.notation === "record" ? "RecGadtC" : "GadtC";
      return under(variables, context, node(tag, [name], fieldsAt(fieldTypes), types.type(result)));
    }
    const mapping = substitution(info.universals, parameters);
    const fields = fieldsAt(info.fields.map(({ type }) => substitute(type, mapping)));
    const plain =
      info.notation === "infix"
        ? node("InfixC", nth(fields, 0), name, nth(fields, 1))
        : node(info.notation === "record" ? "RecC" : "NormalC", name, fields);
    return under(
      info.existentials,
      info.provided.map((type) => substitute(type, mapping)),
      plain,
    );
  }

  private classDeclaration(info: TypeInfoOf<"class">): Datum {
    const { types } = this;
    const named = (positions: readonly number[]): Datum =>
      positions.map((at) => variableName(nth(info.parameters, at)));
    const dependencies = info.dependencies.map(({ from, to }) => node("FunDep", named(from), named(to)));
    const families = info.families
      .flatMap(({ head }) => this.declarationOf(head) ?? [])
      .map((each) => this.family(each));
    const self = [types.applied(info.name, info.parameters)];
    const binders = info.parameters.map((parameter) => types.specified(parameter));
    const methods = info.methods.map(({ name, type }) =>
      node("SigD", globalNameDatum("value", name), node("ForallT", binders, self, types.type(type))),
    );
    return node("ClassD", types.types(info.superclasses), ...this.head(info), dependencies, [...families, ...methods]);
  }

  private equation({ family, patterns, result }: EquationInfo): Datum {
    return node("TySynEqn", NOTHING, this.types.applied(family, patterns), this.types.type(result));
  }

  private family(info: TypeInfo): Datum {
    const kind = this.types.type(kindOf(this.entities, constructorType(info.name, info.parameters)));
    if (info.tag !== "family") return node("DataFamilyD", ...this.head(info), maybe(kind));
    const determined = info.injective
      .filter((at) => at >= info.hiddenCount)
      .map((at) => variableName(nth(info.parameters, at)));
    const variable = uniqueNameDatum("NameU", "result", 0n);
    const result =
      determined.length > 0
        ? [
            node("TyVarSig", node("KindedTV", variable, tuple(), kind)),
            maybe(node("InjectivityAnn", variable, determined)),
          ]
        : [node("KindSig", kind), NOTHING];
    const head = node("TypeFamilyHead", ...this.head(info), ...result);
    if (!info.equations) return node("OpenTypeFamilyD", head);
    return node(
      "ClosedTypeFamilyD",
      head,
      info.equations.map((equation) => this.equation(equation)),
    );
  }
}
