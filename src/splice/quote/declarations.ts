// The declarations of `[d| … |]`. Each name that they bind is fresh.
import { call } from "../../rename/generated.ts";
import { headOf } from "../../rename/types.ts";
import type {
  ConstructorDeclaration,
  DataBody,
  Declaration,
  DeclarationOf,
  DerivingStrategy,
  FamilyDeclaration,
  FamilyEquation,
  Name,
  TypeSyntax,
  TypeVariableBinder,
} from "../../syntax/tree.ts";
import { globalNameDatum, maybe, node, ROLES, STRATEGIES, tuple } from "../datum.ts";
import { declaredNames } from "../declared-names.ts";
import { bang, overlapDatum } from "../shapes.ts";
import type { Quotation, Quoted } from "./quotation.ts";
import { inSourceOrder, type Placed, TermQuoter } from "./terms.ts";
import type { TypeQuoter } from "./types.ts";

export class DeclarationQuoter {
  private readonly terms: TermQuoter;
  private readonly types: TypeQuoter;

  constructor(private readonly quotation: Quotation) {
    this.terms = new TermQuoter(quotation, quotation.root);
    this.types = this.terms.types;
  }

  declarations(declarations: readonly Declaration[]): Quoted {
    const { quotation } = this;
    this.bindAll(declarations);
    const runs: Quoted[] = [];
    let run: Placed[] = [];
    for (const declaration of declarations) {
      if (declaration.tag === "splice" || declaration.tag === "quasiQuote") {
        runs.push(inSourceOrder(run), quotation.splice(declaration, "declarations", quotation.root));
        run = [];
      } else if (declaration.tag === "values") run.push(...this.terms.bindings(declaration.bindings));
      else run.push({ tree: this.declaration(declaration), span: declaration.span });
    }
    const join = (rest: Quoted, earlier: Quoted): Quoted => ({
      embedded: call("GHC.Base.++", [quotation.emit(earlier), quotation.emit(rest)], quotation.span),
    });
    return runs.reduceRight(join, inSourceOrder(run));
  }

  private bindAll(declarations: readonly Declaration[]): void {
    const { quotation } = this;
    const fixities = declarations.flatMap((each) => {
      if (each.tag === "class") return each.methods.fixities;
      return each.tag === "values" ? each.bindings.fixities : [];
    });
    for (const { name, space, fields } of declaredNames(declarations, (binding) => this.terms.bindersOf(binding))) {
      const fixity = fixities.find((declared) => declared.name.text === name.text);
      quotation.declare(name, space, fixity);
      const local = quotation.findLocal(name, space, quotation.root);
      const labels = fields?.map((field) => field.text);
      if (local && labels) quotation.stages.fields.set(local, labels);
    }
  }

  private own(name: Name, space: "value" | "type" | "variable"): Quoted {
    return this.quotation.binder(name, space, this.quotation.root);
  }

  private declaration(declaration: Exclude<Declaration, { readonly tag: "values" | "splice" | "quasiQuote" }>): Quoted {
    const { types } = this;
    switch (declaration.tag) {
      case "data": {
        const head = [this.own(declaration.name, "type"), types.headParameters(declaration.parameters)];
        const tag = declaration.isNewtype ? "NewtypeD" : "DataD";
        return node(tag, [], ...head, types.optional(declaration.resultKind), ...this.body(declaration));
      }
      case "dataInstance": {
        const head = [this.quantified(declaration.binders), types.type(declaration.left)];
        const tag = declaration.isNewtype ? "NewtypeInstD" : "DataInstD";
        return node(tag, [], ...head, types.optional(declaration.resultKind), ...this.body(declaration));
      }
      case "synonym": {
        const { name, parameters, type } = declaration;
        return node("TySynD", this.own(name, "type"), types.headParameters(parameters), types.type(type));
      }
      case "family":
        return this.family(declaration);
      case "typeInstance":
        return node("TySynInstD", this.equation(declaration));
      case "class":
        return this.classDeclaration(declaration);
      case "instance":
        return this.instance(declaration);
      case "deriving":
        return node("StandaloneDerivD", this.strategy(declaration.strategy), ...this.instanceHead(declaration.type));
      case "kindSignature":
        return node("KiSigD", this.own(declaration.name, "type"), types.type(declaration.kind));
      case "roles": {
        const roles = declaration.roles.map((role) => node(role ? ROLES[role] : "InferR"));
        return node("RoleAnnotD", this.own(declaration.name, "type"), roles);
      }
      case "annotation": {
        const { target, expression } = declaration;
        const tag = target?.space === "type" ? "TypeAnnotation" : "ValueAnnotation";
        const subject = target ? node(tag, this.own(target.name, target.space)) : node("ModuleAnnotation");
        return node("PragmaD", node("AnnP", subject, this.terms.expression(expression)));
      }
      case "default":
        if (this.quotation.stages.dialect.has("DefaultD")) return node("DefaultD", types.types(declaration.types));
        return this.quotation.unsupported("a `default` declaration", declaration.span);
      case "foreign":
        return this.quotation.unsupported("a `foreign` declaration", declaration.span);
    }
  }

  /** The constructors and the deriving clauses. */
  private body({ isNewtype, constructors, deriving }: DataBody): [Quoted, Quoted] {
    const quoted = constructors.map((each) => this.dataConstructor(each));
    const clauses = [...new Set(deriving.map(({ strategy }) => strategy))].map((strategy) => {
      const classes = deriving.filter((each) => each.strategy === strategy).map(({ type }) => type);
      return node("DerivClause", this.strategy(strategy), this.types.types(classes));
    });
    return [(isNewtype && quoted[0]) || quoted, clauses];
  }

  private dataConstructor({ name, binders = [], context, fields, notation, result }: ConstructorDeclaration): Quoted {
    const { types } = this;
    const quantified = types.specified(binders);
    const own = this.own(name, "value");
    const typed = fields.map(({ name: label, strict, type }) =>
      tuple(...(label ? [this.own(label, "value")] : []), bang(strict), types.type(type)),
    );
    const [left = [], right = []] = typed;
    let plain = node(notation === "record" ? "RecC" : "NormalC", own, typed);
    if (notation === "infix") plain = node("InfixC", left, own, right);
    if (result) plain = node(notation === "record" ? "RecGadtC" : "GadtC", [own], typed, types.type(result));
    return binders.length + context.length > 0 ? node("ForallC", quantified, types.types(context), plain) : plain;
  }

  private strategy(strategy: DerivingStrategy): Quoted {
    if (strategy.tag === "via") return maybe(node("ViaStrategy", this.types.type(strategy.type)));
    return maybe(strategy.tag === "unspecified" ? undefined : node(STRATEGIES[strategy.tag]));
  }

  private quantified(binders: readonly TypeVariableBinder[] | undefined): Quoted {
    return maybe(binders && this.types.parameters(binders));
  }

  private equation({ binders, left, right }: FamilyEquation): Quoted {
    return node("TySynEqn", this.quantified(binders), this.types.type(left), this.types.type(right));
  }

  private family({ name, sort, parameters, resultKind, injective, equations, span }: FamilyDeclaration): Quoted {
    const { types } = this;
    const named = [this.own(name, "type"), types.headParameters(parameters)];
    if (sort === "data") return node("DataFamilyD", ...named, types.optional(resultKind));
    let result = [resultKind ? node("KindSig", types.type(resultKind)) : node("NoSig"), maybe<never>(undefined)];
    if (injective.length > 0) {
      const variable = { text: "result'", span };
      const binder = types.parameters([{ name: variable, kind: resultKind, inferred: false }]);
      const determined = injective.map((parameter) => this.own(parameter, "variable"));
      result = [node("TyVarSig", ...binder), maybe(node("InjectivityAnn", this.own(variable, "variable"), determined))];
    }
    const head = node("TypeFamilyHead", ...named, ...result);
    if (!equations) return node("OpenTypeFamilyD", head);
    return node(
      "ClosedTypeFamilyD",
      head,
      equations.map((equation) => this.equation(equation)),
    );
  }

  private classDeclaration(declaration: DeclarationOf<"class">): Quoted {
    const { name, parameters, context, dependencies, families, familyDefaults, methods } = declaration;
    const binders = this.types.headParameters(parameters);
    const variables = (names: readonly Name[]): Quoted => names.map((each) => this.own(each, "variable"));
    const members = [
      ...families.map((family) => this.family(family)),
      ...familyDefaults.map((equation) => node("TySynInstD", this.equation(equation))),
      ...inSourceOrder(this.terms.bindings(methods)),
    ];
    const determined = dependencies.map(({ from, to }) => node("FunDep", variables(from), variables(to)));
    return node("ClassD", this.types.types(context), this.own(name, "type"), binders, determined, members);
  }

  /** The context and the class's application. An instance binds its variables with or without a `forall`. */
  private instanceHead(type: TypeSyntax): [Quoted, Quoted] {
    if (type.tag === "forall") return this.instanceHead(type.body);
    const { context, body } = type.tag === "qualified" ? type : { context: [], body: type };
    return [this.types.types(context), this.types.type(body)];
  }

  private instance({ overlap, type, families, methods }: DeclarationOf<"instance">): Quoted {
    const { root } = this.quotation;
    const head = this.instanceHead(type);
    const written = headOf(type);
    const isQuoted = written && this.quotation.findLocal(written, "type", root);
    const [owner] = written && !isQuoted ? root.globals.lookup("type", written.text, written.qualifier) : [];
    const method = (name: Name): Quoted => {
      if (isQuoted) return this.own(name, "value");
      const entity = owner && root.globals.lookupAnywhere("value", name.text).find(({ parent }) => parent === owner.id);
      return entity ? globalNameDatum("value", entity.id) : this.quotation.dynamic(name);
    };
    const members = [
      ...families.map((each) => this.declaration(each)),
      ...inSourceOrder(this.terms.bindings(methods, method)),
    ];
    return node("InstanceD", overlapDatum(overlap), ...head, members);
  }
}
