// Closed types, interned and with their families reduced, so that equality is one pointer comparison.
import { bug, nth } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import { reduceBuiltinFamily } from "./builtin-families.ts";
import { TypeName } from "./builtin-names.ts";
import { type NumberFormat, numberFormat } from "./number-format.ts";
import type { DataConstructor, Equation, Program, TypeDeclaration } from "./program.ts";
import type { Type, TypeBinder } from "./type.ts";

/**
 * A `family` or an `apply` is stuck, as `Any` and `0 - 1` are. A `variable` occurs only below the `forall` that binds
 * it. The arguments of an `apply` are its function and argument; those of a `forall`, its kind, variable and body.
 */
export type GroundTag = Type["tag"];

/** Gives the types that the variables in scope stand for. */
export interface TypeScope {
  lookupType(id: number): GroundType;
}

const NO_ARGUMENTS: readonly GroundType[] = [];

/** Made only by `GroundTypes`. One shape for every tag keeps the code that reads it monomorphic. */
export class GroundType {
  /** The same head with one more argument. */
  extensions: Map<GroundType, GroundType> | undefined = undefined;
  /** What follows is worked out by `GroundTypes` when it is first asked for. */
  reduced: GroundType | undefined = undefined;
  unwrapped: GroundType | undefined = undefined;
  format: NumberFormat | null | undefined = undefined;
  syntax: Type | undefined = undefined;

  constructor(
    /** Distinct within one table. */
    readonly id: number,
    readonly tag: GroundTag,
    /** Of a constructor or family, or the text of a symbol. */
    readonly name: string,
    readonly args: readonly GroundType[],
    /** Of a natural. */
    readonly value: bigint,
  ) {}

  is(name: GlobalName): boolean {
    return this.name === name && this.tag === "constructor";
  }
}

class BoundTypes implements TypeScope {
  constructor(
    private readonly binders: readonly TypeBinder[],
    private readonly types: readonly GroundType[],
    private readonly outer: TypeScope | undefined,
  ) {}

  lookupType(id: number): GroundType {
    for (let index = this.binders.length - 1; index >= 0; index--) {
      if (this.binders[index]?.id === id) return nth(this.types, index);
    }
    return this.outer ? this.outer.lookupType(id) : bug(`type variable ${id} is not in scope`);
  }
}

export function bindTypes(binders: readonly TypeBinder[], types: readonly GroundType[], outer?: TypeScope): TypeScope {
  return new BoundTypes(binders, types, outer);
}

export const NO_TYPES: TypeScope = bindTypes([], []);

/** An equation is `undecided` when only a stuck type keeps it from matching, which blocks the later ones too. */
type Match = "matches" | "apart" | "undecided";

export class GroundTypes {
  private count = 0;
  private readonly constructors = new Map<GlobalName, GroundType>();
  private readonly families = new Map<GlobalName, GroundType>();
  private readonly naturals = new Map<bigint, GroundType>();
  private readonly symbols = new Map<string, GroundType>();
  private readonly variables: GroundType[] = [];
  private readonly applyHead = this.make("apply", "");
  private readonly forallHead = this.make("forall", "");

  constructor(readonly program: Program) {}

  evaluate(type: Type, scope: TypeScope = NO_TYPES): GroundType {
    switch (type.tag) {
      case "variable":
        return scope.lookupType(type.id);
      case "constructor":
        return this.evaluateArguments(this.head(this.constructors, "constructor", type.name), type.args, scope);
      case "family":
        return this.reduce(this.evaluateArguments(this.head(this.families, "family", type.name), type.args, scope));
      case "natural":
        return this.natural(type.value);
      case "symbol":
        return this.symbol(type.value);
      case "apply":
        return this.apply(this.evaluate(type.fn, scope), this.evaluate(type.arg, scope));
      case "forall":
        return this.forall(this.evaluate(type.binder.kind, scope), (variable) =>
          this.evaluate(type.body, bindTypes([type.binder], [variable], scope)),
        );
    }
  }

  /** A data type, newtype, class or promoted constructor with its arguments. */
  named(name: GlobalName, ...args: readonly GroundType[]): GroundType {
    return this.extendAll(this.head(this.constructors, "constructor", name), args);
  }

  /** A family with all its arguments, reduced if it can be. */
  family(name: GlobalName, ...args: readonly GroundType[]): GroundType {
    return this.reduce(this.extendAll(this.head(this.families, "family", name), args));
  }

  natural(value: bigint): GroundType {
    let type = this.naturals.get(value);
    if (!type) {
      type = new GroundType(this.count++, "natural", "", NO_ARGUMENTS, value);
      this.naturals.set(value, type);
    }
    return type;
  }

  symbol(value: string): GroundType {
    return this.head(this.symbols, "symbol", value);
  }

  apply(fn: GroundType, arg: GroundType): GroundType {
    return this.extend(fn.tag === "constructor" ? fn : this.extend(this.applyHead, fn), arg);
  }

  /** The body of a `forall` at one type. */
  instantiate(forall: GroundType, arg: GroundType): GroundType {
    return this.substitute(nth(forall.args, 2), nth(forall.args, 1), arg);
  }

  declaration(type: GroundType): TypeDeclaration | undefined {
    return type.tag === "constructor" ? this.program.typeDeclaration(type.name) : undefined;
  }

  /** The content of a newtype, or the type that represents an instance of a data family. One layer only. */
  unwrapOnce(type: GroundType): GroundType | undefined {
    const declaration = this.declaration(type);
    if (declaration?.tag === "dataFamily") return this.applyOpenEquations(type);
    if (declaration?.tag !== "newtype" || type.args.length < declaration.parameters.length) return undefined;
    const content = this.evaluate(declaration.content, bindTypes(declaration.parameters, type.args));
    return type.args.slice(declaration.parameters.length).reduce((fn, arg) => this.apply(fn, arg), content);
  }

  /** Without its outer newtypes and data families. A newtype that wraps itself stays. */
  unwrap(type: GroundType): GroundType {
    if (!type.unwrapped) {
      type.unwrapped = type;
      const content = this.unwrapOnce(type);
      if (content) type.unwrapped = this.unwrap(content);
    }
    return type.unwrapped;
  }

  /** Of a primitive number type, which must not be wrapped. */
  format(type: GroundType): NumberFormat | undefined {
    if (type.format === undefined) {
      const size = type.args[0];
      const isSized = size === undefined || size.tag === "natural";
      type.format = (type.tag === "constructor" && isSized && numberFormat(type.name, size?.value)) || null;
    }
    return type.format ?? undefined;
  }

  /** The types of a constructor's fields, evidence included, where `type` is the data type that it makes. */
  fieldTypes(type: GroundType, variant: DataConstructor, existentials: readonly GroundType[] = []): GroundType[] {
    const declaration = this.program.typeDeclaration(variant.typeName) ?? bug(`no type ${variant.typeName}`);
    const scope = bindTypes(variant.existentials, existentials, bindTypes(declaration.parameters, type.args));
    return variant.fields.map((field) => this.evaluate(field.type, scope));
  }

  /** As Core writes it. Asking twice gives the same object. */
  toType(type: GroundType): Type {
    type.syntax ??= this.write(type);
    return type.syntax;
  }

  /** A type that equals no other, to stand for a variable whose value is not known. */
  opaque(name: string): GroundType {
    return this.make("variable", name);
  }

  /** Matches `pattern` against `type`, adding what its variables stand for to `bound`. */
  match(pattern: Type, type: GroundType, bound: Map<number, GroundType>): Match {
    if (pattern.tag === "variable") {
      const earlier = bound.get(pattern.id);
      if (earlier) return compare(earlier, type);
      bound.set(pattern.id, type);
      return "matches";
    }
    if (isStuck(type)) return "undecided";
    switch (pattern.tag) {
      case "constructor":
        if (!type.is(pattern.name) || type.args.length !== pattern.args.length) return "apart";
        return this.matchAll(pattern.args, type.args, bound);
      case "apply": {
        const last = type.args.at(-1);
        if (type.tag !== "constructor" || !last) return "apart";
        return this.matchAll(
          [pattern.fn, pattern.arg],
          [this.named(type.name, ...type.args.slice(0, -1)), last],
          bound,
        );
      }
      case "natural":
      case "symbol":
        return this.evaluate(pattern) === type ? "matches" : "apart";
      case "family":
      case "forall":
        return "undecided";
    }
  }

  private matchAll(patterns: readonly Type[], types: readonly GroundType[], bound: Map<number, GroundType>): Match {
    let result: Match = "matches";
    for (let index = 0; index < patterns.length; index++) {
      const type = types[index];
      const match = type ? this.match(nth(patterns, index), type, bound) : "apart";
      if (match === "apart") return match;
      if (match === "undecided") result = match;
    }
    return result;
  }

  private make(tag: GroundTag, name: string, args = NO_ARGUMENTS): GroundType {
    return new GroundType(this.count++, tag, name, args, 0n);
  }

  private head(table: Map<string, GroundType>, tag: GroundTag, name: string): GroundType {
    let type = table.get(name);
    if (!type) {
      type = this.make(tag, name);
      table.set(name, type);
    }
    return type;
  }

  private extend(fn: GroundType, arg: GroundType): GroundType {
    fn.extensions ??= new Map();
    let type = fn.extensions.get(arg);
    if (!type) {
      type = this.make(fn.tag, fn.name, [...fn.args, arg]);
      fn.extensions.set(arg, type);
    }
    return type;
  }

  private extendAll(head: GroundType, args: readonly GroundType[]): GroundType {
    let type = head;
    for (const arg of args) type = this.extend(type, arg);
    return type;
  }

  private evaluateArguments(head: GroundType, args: readonly Type[], scope: TypeScope): GroundType {
    let type = head;
    for (const arg of args) type = this.extend(type, this.evaluate(arg, scope));
    return type;
  }

  private reduce(application: GroundType): GroundType {
    if (!application.reduced) {
      // A family whose reduction needs its own result is stuck.
      application.reduced = application;
      application.reduced = this.applyEquations(application) ?? application;
    }
    return application.reduced;
  }

  private applyEquations(application: GroundType): GroundType | undefined {
    const { name, args } = application;
    if (args.length > 0 && args.every((arg) => arg.tag === "natural" || arg.tag === "symbol")) {
      const literals = args.map((arg) => (arg.tag === "natural" ? arg.value : arg.name));
      const result = reduceBuiltinFamily(name, literals);
      if (result) return this.evaluate(result);
    }
    const declaration = this.program.typeDeclaration(name);
    if (declaration?.tag !== "closedFamily") return this.applyOpenEquations(application);
    for (const equation of declaration.equations) {
      const result = this.applyEquation(equation, args);
      if (result !== "apart") return result === "undecided" ? undefined : result;
    }
    return undefined;
  }

  private applyOpenEquations({ name, args }: GroundType): GroundType | undefined {
    for (const candidate of this.program.equations(name)) {
      if (candidate.heads.some((head, index) => head !== "" && !args[index]?.is(head))) continue;
      const result = this.applyEquation(candidate.load(), args);
      if (typeof result !== "string") return result;
    }
    return undefined;
  }

  private applyEquation(equation: Equation, args: readonly GroundType[]): GroundType | "apart" | "undecided" {
    const bound = new Map<number, GroundType>();
    const match = this.matchAll(equation.patterns, args, bound);
    if (match !== "matches") return match;
    // A variable that no pattern binds is a kind that nothing depends on.
    const lookupType = (id: number): GroundType =>
      bound.get(id) ?? this.family(TypeName.any, this.named(TypeName.type));
    const result = this.evaluate(equation.result, { lookupType });
    return args.slice(equation.patterns.length).reduce((fn, arg) => this.apply(fn, arg), result);
  }

  /** A `forall` names its variable by how deep those in its body nest, so equal types get equal variables. */
  private forall(kind: GroundType, bodyAt: (variable: GroundType) => GroundType): GroundType {
    const placeholder = this.opaque("a");
    const body = bodyAt(placeholder);
    const depth = forallDepth(body);
    while (this.variables.length <= depth) this.variables.push(this.opaque(`a${this.variables.length || ""}`));
    const variable = nth(this.variables, depth);
    return this.extendAll(this.forallHead, [kind, variable, this.substitute(body, placeholder, variable)]);
  }

  private substitute(type: GroundType, from: GroundType, to: GroundType): GroundType {
    if (type === from) return to;
    if (type.args.length === 0) return type;
    const within = (part: GroundType): GroundType => this.substitute(part, from, to);
    if (type.tag === "forall") {
      if (type.args[1] === from) return type;
      return this.forall(within(nth(type.args, 0)), (variable) => within(this.instantiate(type, variable)));
    }
    const args = type.args.map(within);
    if (type.tag === "apply") return this.apply(nth(args, 0), nth(args, 1));
    return type.tag === "family" ? this.family(type.name, ...args) : this.named(type.name, ...args);
  }

  private write(type: GroundType): Type {
    const args = type.args.map((arg) => this.toType(arg));
    switch (type.tag) {
      case "constructor":
      case "family":
        return { tag: type.tag, name: type.name, args };
      case "natural":
        return { tag: "natural", value: type.value };
      case "symbol":
        return { tag: "symbol", value: type.name };
      // Negative ids meet no variable of the program.
      case "variable":
        return { tag: "variable", id: -type.id, name: type.name };
      case "apply":
        return { tag: "apply", fn: nth(args, 0), arg: nth(args, 1) };
      case "forall": {
        const { id, name } = nth(type.args, 1);
        return { tag: "forall", binder: { id: -id, name, kind: nth(args, 0) }, body: nth(args, 2) };
      }
    }
  }
}

/** Whether the type might yet turn out to be any other. */
export function isStuck(type: GroundType): boolean {
  return type.tag === "family" || type.tag === "variable" || type.tag === "apply";
}

/** Whether two types are one, differ for certain, or differ only where one of them is stuck. */
export function compare(a: GroundType, b: GroundType): Match {
  if (a === b) return "matches";
  if (isStuck(a) || isStuck(b)) return "undecided";
  if (a.tag !== b.tag || a.name !== b.name || a.args.length === 0 || a.args.length !== b.args.length) return "apart";
  return a.args.some((arg, index) => compare(arg, nth(b.args, index)) === "apart") ? "apart" : "undecided";
}

function forallDepth(type: GroundType): number {
  let depth = 0;
  for (const arg of type.args) depth = Math.max(depth, forallDepth(arg));
  return type.tag === "forall" ? depth + 1 : depth;
}
