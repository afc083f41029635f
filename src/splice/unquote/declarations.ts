import type {
  ConstructorDeclaration,
  DataBody,
  Declaration,
  DeclarationHead,
  DerivingStrategy,
  FamilyDeclaration,
  FamilyEquation,
  FamilyInstance,
  FieldDeclaration,
  Name,
  TypeVariableBinder,
} from "../../syntax/tree.ts";
import {
  asList,
  asMaybe,
  asNode,
  type Datum,
  type Field,
  type Node,
  node,
  OVERLAPS,
  ROLES,
  STRATEGIES,
  wordFor,
} from "../datum.ts";
import type { NameReader } from "./names.ts";
import { TermReader } from "./terms.ts";
import type { TypeReader } from "./types.ts";

/** Divides declarations into what `read` makes something of, and the rest. */
function partition<T>(all: Field, read: (declaration: Node) => T | undefined): [T[], Datum[]] {
  const taken: T[] = [];
  const rest = asList(all).filter((datum) => {
    const result = read(asNode(datum));
    if (result !== undefined) taken.push(result);
    return result === undefined;
  });
  return [taken, rest];
}

export class DeclarationReader {
  private readonly terms: TermReader;
  private readonly types: TypeReader;

  constructor(private readonly names: NameReader) {
    this.terms = new TermReader(names);
    this.types = this.terms.types;
  }

  declarations(all: Field): Declaration[] {
    const [others, values] = partition(all, (declaration) => this.declaration(declaration));
    return [...others, { tag: "values", bindings: this.terms.bindings(values), span: this.names.span }];
  }

  /** Nothing for what belongs among the values. */
  private declaration(declaration: Node): Declaration | undefined {
    const { names, types } = this;
    const { span } = names;
    const { tag, args } = declaration;
    const [first, second, third] = args;
    switch (tag) {
      case "DataD":
      case "NewtypeD":
        return { tag: "data", ...this.head(second, third, args[3]), ...this.body(declaration), span };
      // Its constructors are types already, since every constructor is promoted.
      case "TypeDataD":
        return this.declaration(node("DataD", [], ...args, []));
      case "DefaultD":
        return { tag: "default", types: asList(first).map((type) => types.type(type)), span };
      case "TySynD":
        return { tag: "synonym", ...this.head(first, second), type: types.type(third), span };
      case "ClassD":
        return this.classDeclaration(args);
      case "InstanceD": {
        const [families, members] = partition(args[3], (member) => this.familyInstance(member));
        const methods = this.terms.bindings(members, (name) => names.method(name));
        const overlap = wordFor(OVERLAPS, asMaybe(first)) ?? "none";
        return { tag: "instance", overlap, type: types.qualified(second, third), families, methods, span };
      }
      case "StandaloneDerivD":
        return {
          tag: "deriving",
          strategy: this.strategy(first),
          overlap: "none",
          type: types.qualified(second, third),
          span,
        };
      case "KiSigD":
        return { tag: "kindSignature", name: names.binder(first, "any"), kind: types.type(second), span };
      case "RoleAnnotD":
        return {
          tag: "roles",
          name: names.binder(first, "any"),
          roles: asList(second).map((role) => wordFor(ROLES, role)),
          span,
        };
      case "PragmaD":
        return this.annotation(asNode(first));
      case "ForeignD":
        return names.unsupported("a `foreign` declaration");
      default:
        return this.family(declaration) ?? this.familyInstance(declaration);
    }
  }

  private head(name: Field, parameters: Field, kind?: Field): DeclarationHead {
    const resultKind = kind === undefined ? undefined : this.types.optional(kind);
    return { name: this.names.binder(name, "any"), parameters: this.types.binders(parameters), resultKind };
  }

  private annotation({ tag, args }: Node): Declaration | undefined {
    if (tag !== "AnnP") return undefined;
    const subject = asNode(args[0]);
    const space: "type" | "value" = subject.tag === "TypeAnnotation" ? "type" : "value";
    const target =
      subject.args[0] === undefined ? undefined : { space, name: this.names.binder(subject.args[0], "any") };
    return { tag: "annotation", target, expression: this.terms.expression(args[1]), span: this.names.span };
  }

  /** Data types, newtypes and their instances have their contexts, constructors and clauses in the same places. */
  private body({ tag, args }: Node): DataBody {
    const [context, , , , written, clauses] = args;
    if (asList(context).length > 0) this.names.unsupported("a context on a data type");
    const isNewtype = tag.startsWith("Newtype");
    const strictByDefault = !isNewtype && this.names.scope.has("StrictData");
    const constructors = (isNewtype ? [written] : asList(written)).flatMap((each) =>
      this.constructors(each, strictByDefault),
    );
    if (isNewtype && (constructors.length !== 1 || constructors[0]?.fields.length !== 1)) {
      this.names.invalid("a `newtype` that has not exactly one field");
    }
    const deriving = asList(clauses).flatMap((clause) => {
      const [strategy, classes] = asNode(clause).args;
      return asList(classes).map((type) => ({ strategy: this.strategy(strategy), type: this.types.type(type) }));
    });
    return { isNewtype, constructors, deriving };
  }

  private constructors(datum: Field, strictByDefault: boolean): ConstructorDeclaration[] {
    const { names, types } = this;
    const { tag, args } = asNode(datum);
    const [first, second, third] = args;
    if (tag === "ForallC") {
      return this.constructors(third, strictByDefault).map((inner) => {
        const binders = [...types.binders(first), ...(inner.binders ?? [])];
        return {
          ...inner,
          binders: binders.length > 0 ? binders : undefined,
          context: [...types.context(second), ...inner.context],
        };
      });
    }
    const field = (written: Field): FieldDeclaration => {
      const parts = asNode(written).args;
      const mark = asNode(asNode(parts.at(-2)).args[1]).tag;
      const name = parts.length === 3 ? names.binder(parts[0], "variable") : undefined;
      return {
        name,
        type: types.type(parts.at(-1)),
        strict: mark === "SourceStrict" || (strictByDefault && mark !== "SourceLazy"),
      };
    };
    const declare = (name: Field, fields: readonly Field[], result?: Field): ConstructorDeclaration => ({
      name: names.binder(name, "constructor"),
      binders: undefined,
      context: [],
      fields: fields.map(field),
      notation: tag === "InfixC" ? "infix" : tag.startsWith("Rec") ? "record" : "prefix",
      result: result === undefined ? undefined : types.type(result),
      span: names.span,
    });
    if (tag === "InfixC") return [declare(second, [first, third])];
    return (tag.includes("Gadt") ? asList(first) : [first]).map((name) => declare(name, asList(second), third));
  }

  private strategy(datum: Field): DerivingStrategy {
    const given = asMaybe(datum);
    const via = given && asNode(given).args[0];
    return via ? { tag: "via", type: this.types.type(via) } : { tag: wordFor(STRATEGIES, given) ?? "unspecified" };
  }

  private quantified(datum: Field): TypeVariableBinder[] | undefined {
    const binders = asMaybe(datum);
    return binders === undefined ? undefined : this.types.binders(binders);
  }

  private equation(datum: Field): FamilyEquation {
    const [binders, left, right] = asNode(datum).args;
    const { types, names } = this;
    return { binders: this.quantified(binders), left: types.type(left), right: types.type(right), span: names.span };
  }

  private variables(datum: Field): Name[] {
    return asList(datum).map((name) => this.names.binder(name, "variable"));
  }

  private family({ tag, args }: Node): FamilyDeclaration | undefined {
    const common = { tag: "family", equations: undefined, injective: [], span: this.names.span } as const;
    if (tag === "DataFamilyD") return { ...common, sort: "data", ...this.head(args[0], args[1], args[2]) };
    if (tag !== "OpenTypeFamilyD" && tag !== "ClosedTypeFamilyD") return undefined;
    const [name, parameters, result, injectivity] = asNode(args[0]).args;
    const {
      tag: sort,
      args: [signature],
    } = asNode(result);
    const resultKind =
      signature && (sort === "KindSig" ? this.types.type(signature) : this.types.binder(signature).kind);
    const determined = asMaybe(injectivity);
    return {
      ...common,
      sort: "type",
      ...this.head(name, parameters),
      resultKind: resultKind || undefined,
      injective: determined ? this.variables(asNode(determined).args[1]) : [],
      equations: args[1] === undefined ? undefined : asList(args[1]).map((equation) => this.equation(equation)),
    };
  }

  private familyInstance(declaration: Node): FamilyInstance | undefined {
    const { tag, args } = declaration;
    if (tag === "TySynInstD") return { tag: "typeInstance", ...this.equation(args[0]) };
    if (tag !== "DataInstD" && tag !== "NewtypeInstD") return undefined;
    const { types, names } = this;
    const head = { binders: this.quantified(args[1]), left: types.type(args[2]), resultKind: types.optional(args[3]) };
    return { tag: "dataInstance", ...head, ...this.body(declaration), span: names.span };
  }

  private classDeclaration([context, name, parameters, determined, members]: readonly Datum[]): Declaration {
    const [families, others] = partition(members, (member) => this.family(member));
    const [familyDefaults, methods] = partition(others, ({ tag, args }) =>
      tag === "TySynInstD" ? this.equation(args[0]) : undefined,
    );
    const dependencies = asList(determined).map((dependency) => {
      const [from, to] = asNode(dependency).args;
      return { from: this.variables(from), to: this.variables(to) };
    });
    return {
      tag: "class",
      ...this.head(name, parameters),
      context: this.types.context(context),
      dependencies,
      families,
      familyDefaults,
      methods: this.terms.bindings(methods),
      span: this.names.span,
    };
  }
}
