import { TypeName } from "../../../core/builtin-names.ts";
import { refuse } from "../../../support/diagnostic.ts";
import { type GlobalName, globalName, type IdSupply, moduleOf, ownName } from "../../../support/names.ts";
import type { Span } from "../../../support/span.ts";
import type { Clause, Pattern, ValueBinding } from "../../../syntax/tree.ts";
import type { Context } from "../../context.ts";
import type { ConstructorInfo, Entities, TypeInfoOf } from "../../entities.ts";
import { constructorType, resolve, type Type } from "../../type.ts";
import { sameType, substitute, substitution, variablesOf } from "../../type-operations.ts";
import type { Typed } from "../../typed.ts";
import { type Local, SyntaxBuilder } from "./syntax-builder.ts";

export interface StockRequest {
  readonly className: GlobalName;
  /** For a data instance, its representation. */
  readonly data: TypeInfoOf<"data">;
  /** A type for each of `data.parameters`. For a class of type constructors, the last is a fresh variable. */
  readonly args: readonly Type[];
  /** The type in the instance head. */
  readonly target: Type;
  readonly span: Span;
  readonly entities: Entities;
  readonly ids: IdSupply;
}

/** Makes a method at a type without outer quantifiers. `own` gives the request's types as the instance sees them. */
export type TypedMethod = (cx: Context, type: Type, own: (type: Type) => Type) => Typed;

export interface StockInstance {
  /** Renamed, and still to be checked like written methods. */
  readonly methods: readonly ValueBinding[];
  readonly typedMethods: ReadonlyMap<GlobalName, TypedMethod>;
  /** What the fields need, before any simplification. */
  readonly constraints: readonly Type[];
  readonly equations: readonly {
    readonly family: GlobalName;
    readonly patterns: readonly Type[];
    readonly result: Type;
  }[];
}

/** A constructor's pattern, and a new variable for each of its fields. */
export interface Opened {
  readonly pattern: Pattern;
  readonly fields: readonly Local[];
}

/** One instance as it is put together. */
export class Derivation implements StockInstance {
  readonly methods: ValueBinding[] = [];
  readonly typedMethods = new Map<GlobalName, TypedMethod>();
  readonly constraints: Type[] = [];
  readonly equations: StockInstance["equations"][number][] = [];
  readonly build: SyntaxBuilder;
  /** With their fields and contexts at the types of the instance. */
  readonly constructors: readonly ConstructorInfo[];
  /** The type as the user knows it: for a data instance, the family. */
  readonly typeName: GlobalName;

  constructor(readonly request: StockRequest) {
    const { data, args, span, ids } = request;
    this.build = new SyntaxBuilder(span, ids);
    this.constructors = data.constructors.map((each) => {
      const mapping = substitution(each.universals, args);
      const fields = each.fields.map((field) => ({ ...field, type: substitute(field.type, mapping) }));
      return { ...each, fields, provided: each.provided.map((constraint) => substitute(constraint, mapping)) };
    });
    const family = data.instanceOf && resolve(data.instanceOf);
    this.typeName = family?.tag === "constructor" || family?.tag === "family" ? family.name : data.name;
  }

  /** The global name of something that is defined beside the class, such as a method. */
  member(own: string): GlobalName {
    return globalName(moduleOf(this.request.className), own);
  }

  define(method: string, clauses: readonly Clause[]): void {
    const { build } = this;
    this.methods.push({ tag: "function", name: build.name(this.member(method)), clauses, span: build.span });
  }

  defineTyped(method: string, make: TypedMethod): void {
    this.typedMethods.set(this.member(method), make);
  }

  open({ name, fields: declared }: ConstructorInfo, text: string): Opened {
    const fields = declared.map(() => this.build.local(text));
    return { pattern: this.build.pattern(name, ...fields), fields };
  }

  /** The clause of a method whose last argument, of a type without constructors, cannot exist. */
  absurd(ignoredArguments: number): Clause {
    const { build } = this;
    const value = build.local("x");
    return build.clause([...Array<Pattern>(ignoredArguments).fill(build.wildcard), value], build.match(value, []));
  }

  /** Asks for an instance, unless the type has a variable that only its constructor or field knows. */
  need(type: Type, className = this.request.className): void {
    const known = variablesOf(this.request.args);
    if (![...variablesOf([type]).keys()].every((id) => known.has(id))) return;
    const constraint = constructorType(className, [type]);
    if (!this.constraints.some((other) => sameType(other, constraint))) this.constraints.push(constraint);
  }

  /** Asks for the class at the type of every field. */
  needFields(): void {
    for (const each of this.constructors) {
      this.requireMonomorphicFields(each);
      for (const field of each.fields) this.need(field.type);
    }
  }

  /** A superclass `Typeable` needs each variable of the instance, which no field may mention. */
  needTypeable(): void {
    for (const variable of variablesOf(this.request.args).values()) {
      this.constraints.push(constructorType(TypeName.typeable, [variable.kind, variable]));
    }
  }

  requireMonomorphicFields(owner: ConstructorInfo): void {
    if (owner.fields.some(({ type }) => ["forall", "qualified"].includes(resolve(type).tag))) {
      this.refuse("has a field with a `forall` or a context", owner);
    }
  }

  requirePlain(owner: ConstructorInfo): void {
    if (owner.existentials.length > 0 || owner.provided.length > 0) {
      this.refuse("has a context, a type variable of its own or a refined result type", owner);
    }
  }

  /** With a culprit, `reason` goes on from its name. */
  refuse(reason: string, culprit?: ConstructorInfo, hint = "write the instance by hand"): never {
    const { className, span } = this.request;
    const because = culprit ? `the constructor \`${ownName(culprit.name)}\` ${reason}` : reason;
    const message = `cannot derive \`${ownName(className)}\` for \`${ownName(this.typeName)}\`: ${because}`;
    const related = culprit ? [{ span: culprit.span, label: "this constructor" }] : [];
    return refuse(span, "cannot-derive", message, { related, hint });
  }
}
