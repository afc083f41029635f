// The types of terms. They must agree as they are written: wherever that takes reasoning, Core has a cast.
import { TypeName } from "../core/builtin-names.ts";
import { findPrimitive } from "../core/primitives.ts";
import type { DataConstructor, Program, TypeDeclaration } from "../core/program.ts";
import type { Alternative, Binder, Term, TermOf } from "../core/term.ts";
import { type Type, variableType } from "../core/type.ts";
import {
  findDifference,
  forallTypes,
  functionTypes,
  splitFunction,
  substitute,
  substitutionOf,
  typeOfConstructor,
} from "../core/type-operations.ts";
import { nth } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import { KindChecker } from "./kinds.ts";
import { checkLiteral, isNumberType, literalsCover } from "./literals.ts";
import { mismatch, type Phrase, Violation, violation } from "./violation.ts";

type ConstructorAlternative = Extract<Alternative, { readonly tag: "constructor" }>;

function quote(term: Term): Phrase {
  return { tag: "term", term };
}

/** After a `Violation` its scopes are out of step, so it is not used again. */
export class TermChecker {
  readonly kinds: KindChecker;
  private readonly locals = new Map<number, Type>();
  /** For each binder in scope, the innermost last, the type of the variable that it hides. */
  private readonly hidden: (Type | undefined)[] = [];
  private readonly constructorTypes = new Map<GlobalName, Type>();
  private readonly primitiveTypes = new Map<string, Type>();

  constructor(private readonly program: Program) {
    this.kinds = new KindChecker(program, () => [...this.locals.values()].some((type) => this.isEvidence(type)));
  }

  /** `role` names the term in a message. */
  check(term: Term, expected: Type, role: string): void {
    const found = this.typeOf(term);
    const difference = findDifference(expected, found);
    if (difference) mismatch([`${role}, `, quote(term), ", has the wrong type"], expected, found, difference);
  }

  private typeOf(term: Term): Type {
    try {
      switch (term.tag) {
        case "local":
          return this.locals.get(term.id) ?? violation("the variable ", quote(term), " is not in scope");
        case "global":
          return this.program.definition(term.name)?.type ?? violation("there is no definition ", quote(term));
        case "constructor":
          return this.constructorType(term.name);
        case "primitive":
          return this.primitiveType(term.name);
        case "literal": {
          const type = this.kinds.valueType(term.type);
          checkLiteral(term.value, type);
          return type;
        }
        case "apply":
          return this.application(term);
        case "typeApply":
          return this.typeApplication(term);
        case "lambda": {
          const parameters = this.bind(term.parameters);
          const result = this.typeOf(term.body);
          this.unbind(term.parameters);
          return functionTypes(parameters, result);
        }
        case "typeLambda": {
          const binders = term.parameters.map((parameter) => this.kinds.bind(parameter));
          const body = this.typeOf(term.body);
          this.kinds.unbind(binders.length);
          return forallTypes(binders, body);
        }
        case "let":
          return this.bindings(term);
        case "case":
          return this.match(term);
        case "cast":
          this.check(term.term, this.kinds.valueType(term.from), "the term of a cast");
          return this.kinds.valueType(term.to);
        case "obligation":
          this.kinds.check(this.kinds.resolve(term.right), this.kinds.kindOf(this.kinds.resolve(term.left)));
          return this.typeOf(term.body);
        case "failure":
          return this.kinds.valueType(term.type);
      }
    } catch (thrown) {
      if (thrown instanceof Violation) locate(thrown, term);
      throw thrown;
    }
  }

  private isEvidence(type: Type): boolean {
    if (type.tag !== "constructor") return type.tag === "family";
    const declaration = this.program.typeDeclaration(type.name);
    return (
      type.name === TypeName.equality || (declaration?.tag === "class" && declaration.constructors[0].evidenceCount > 0)
    );
  }

  private bind(binders: readonly Binder[]): Type[] {
    return binders.map((binder) => {
      const type = this.kinds.valueType(binder.type);
      this.hidden.push(this.locals.get(binder.id));
      this.locals.set(binder.id, type);
      return type;
    });
  }

  private unbind(binders: readonly Binder[]): void {
    for (let index = binders.length - 1; index >= 0; index--) {
      const { id } = nth(binders, index);
      const outer = this.hidden.pop();
      if (outer) this.locals.set(id, outer);
      else this.locals.delete(id);
    }
  }

  private variant(name: GlobalName): readonly [DataConstructor, TypeDeclaration] {
    const variant = this.program.dataConstructor(name) ?? violation(`there is no constructor \`${name}\``);
    const { typeName } = variant;
    return [variant, this.program.typeDeclaration(typeName) ?? violation(`there is no type \`${typeName}\``)];
  }

  private constructorType(name: GlobalName): Type {
    const type = this.constructorTypes.get(name) ?? typeOfConstructor(...this.variant(name));
    this.constructorTypes.set(name, type);
    return type;
  }

  private primitiveType(name: string): Type {
    const type = this.primitiveTypes.get(name) ?? findPrimitive(name)?.type;
    if (!type) return violation(`there is no primitive \`${name}\``);
    this.primitiveTypes.set(name, type);
    return type;
  }

  private application({ fn, args }: TermOf<"apply">): Type {
    let type = this.typeOf(fn);
    for (let index = 0; index < args.length; index++) {
      const arg = args[index] as Term;
      const arrow = splitFunction(type) ?? violation("the argument ", quote(arg), " is given to a term of type ", type);
      this.check(arg, arrow[0], "an argument");
      type = arrow[1];
    }
    return type;
  }

  /** Substitutes once for all the arguments. */
  private typeApplication({ fn, types }: TermOf<"typeApply">): Type {
    let type = this.typeOf(fn);
    const pending = new Map<number, Type>();
    for (const written of types) {
      const arg = this.kinds.resolve(written);
      if (type.tag !== "forall") {
        type = substitute(type, pending);
        pending.clear();
      }
      if (type.tag !== "forall") violation("the type argument ", arg, " is given to a term of type ", type);
      this.kinds.check(arg, substitute(type.binder.kind, pending));
      pending.set(type.binder.id, arg);
      type = type.body;
    }
    return substitute(type, pending);
  }

  private bindings({ bindings, body }: TermOf<"let">): Type {
    const binders = bindings.map((binding) => binding.binder);
    if (binders.length > 1 && new Set(binders.map((binder) => binder.id)).size < binders.length) {
      violation("a `let` binds one variable twice");
    }
    const types = this.bind(binders);
    bindings.forEach(({ binder, term }, index) => {
      try {
        this.check(term, nth(types, index), "the value of a binding");
      } catch (thrown) {
        if (thrown instanceof Violation) {
          thrown.span ??= binder.span;
          thrown.term ??= term;
        }
        throw thrown;
      }
    });
    const type = this.typeOf(body);
    this.unbind(binders);
    return type;
  }

  private match(term: TermOf<"case">): Type {
    const subject = this.typeOf(term.subject);
    const result = this.kinds.valueType(term.type);
    const seen = new Set<GlobalName | bigint>();
    for (const alternative of term.alternatives) {
      const key = alternative.tag === "literal" ? alternative.value : alternative.name;
      if (seen.has(key)) violation(`two alternatives match \`${key}\``);
      seen.add(key);
      if (alternative.tag === "constructor") this.constructorAlternative(alternative, subject, result);
      else {
        checkLiteral(alternative.value, subject);
        this.check(alternative.body, result, "an alternative");
      }
    }
    if (term.fallback) this.check(term.fallback, result, "the fallback");
    else if (!this.covers(term.alternatives, subject)) {
      violation("a `case` without a fallback does not cover all values of ", subject);
    }
    return result;
  }

  private covers(alternatives: readonly Alternative[], subject: Type): boolean {
    if (isNumberType(subject)) return literalsCover(alternatives.length, subject);
    const declaration = subject.tag === "constructor" ? this.program.typeDeclaration(subject.name) : undefined;
    if (declaration?.tag !== "data" && declaration?.tag !== "class") return false;
    return declaration.constructors.length === alternatives.length;
  }

  private constructorAlternative(alternative: ConstructorAlternative, subject: Type, result: Type): void {
    const [variant, declaration] = this.variant(alternative.name);
    const pattern = `the pattern \`${alternative.name}\``;
    if (subject.tag !== "constructor" || subject.name !== declaration.name) {
      violation(`${pattern} of \`${declaration.name}\` meets a subject of type `, subject);
    }
    requireCount(pattern, "types", alternative.existentials.length, variant.existentials.length);
    requireCount(pattern, "fields", alternative.fields.length, variant.fields.length);
    requireCount(pattern, "type parameters", subject.args.length, declaration.parameters.length);
    const substitution = substitutionOf(declaration.parameters, subject.args);
    variant.existentials.forEach((declared, index) => {
      const binder = this.kinds.bind(nth(alternative.existentials, index));
      this.kinds.requireKind(variableType(binder), binder.kind, substitute(declared.kind, substitution));
      substitution.set(declared.id, variableType(binder));
    });
    this.bind(alternative.fields).forEach((found, index) => {
      const expected = substitute(nth(variant.fields, index).type, substitution);
      const difference = findDifference(expected, found);
      if (difference) mismatch([`field ${index + 1} of ${pattern} has the wrong type`], expected, found, difference);
    });
    this.check(alternative.body, result, "an alternative");
    this.unbind(alternative.fields);
    this.kinds.unbind(variant.existentials.length);
  }
}

function requireCount(what: string, things: string, found: number, expected: number): void {
  if (found !== expected) violation(`${what} has ${found} ${things}, where its declaration has ${expected}`);
}

/** An application has no span of its own, so it lends that of its function. */
function locate(fault: Violation, term: Term): void {
  if (term.tag !== "local") fault.term ??= term;
  let head = term;
  while (head.tag === "apply" || head.tag === "typeApply") head = head.fn;
  if ("span" in head) fault.span ??= head.span;
}
