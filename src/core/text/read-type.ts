// Reads the variables and types of `.core` text.
import { refuse } from "../../support/diagnostic.ts";
import type { IdSupply } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import { BUILTIN_MODULE, TypeName, tupleName } from "../builtin-names.ts";
import { applyType, constructorType, functionType, type Type, type TypeBinder } from "../type.ts";
import { forallTypes } from "../type-operations.ts";
import { INFIX_FAMILIES, variableName } from "./spelling.ts";
import { SYNTAX_ERROR, type Tokens } from "./tokens.ts";

interface Variable {
  readonly id: number;
  readonly name: string;
}

/** Within one declaration, one spelling is one variable. Whether a use lies in its binder's scope is the lint's matter. */
export class VariableReader {
  private readonly known = new Map<string, Variable & { readonly first: Span; isBound: boolean }>();

  constructor(
    private readonly tokens: Tokens,
    private readonly ids: IdSupply,
  ) {}

  atVariable(): boolean {
    return this.tokens.text !== "" && variableName(this.tokens.text) !== undefined;
  }

  read(role: "binder" | "use"): Variable {
    if (!this.atVariable()) this.tokens.fail("a variable");
    const first = this.tokens.span;
    const word = this.tokens.advance();
    const variable = this.known.get(word) ?? {
      id: this.ids.next(),
      name: variableName(word) ?? "",
      first,
      isBound: false,
    };
    variable.isBound ||= role === "binder";
    this.known.set(word, variable);
    return { id: variable.id, name: variable.name };
  }

  endDeclaration(): void {
    for (const [word, { first, isBound }] of this.known) {
      if (!isBound) refuse(first, SYNTAX_ERROR, `nothing in this declaration binds \`${word}\``);
    }
    this.known.clear();
  }
}

export class TypeReader {
  readonly variables: VariableReader;

  constructor(
    private readonly tokens: Tokens,
    ids: IdSupply,
  ) {
    this.variables = new VariableReader(tokens, ids);
  }

  type(): Type {
    if (this.tokens.accept("forall")) {
      const binders = this.binders();
      this.tokens.expect(".");
      return forallTypes(binders, this.type());
    }
    const head = this.atom();
    const applied = this.atoms().reduce(applyType, head);
    return this.tokens.accept("->") ? functionType(applied, this.type()) : applied;
  }

  /** `: type` */
  annotation(): Type {
    this.tokens.expect(":");
    return this.type();
  }

  binder(): TypeBinder {
    this.tokens.expect("(");
    const binder = { ...this.variables.read("binder"), kind: this.annotation() };
    this.tokens.expect(")");
    return binder;
  }

  binders(): TypeBinder[] {
    const binders: TypeBinder[] = [];
    while (this.tokens.at("(")) binders.push(this.binder());
    return binders;
  }

  /** Binders that each follow an `@`. */
  markedBinders(): TypeBinder[] {
    const binders: TypeBinder[] = [];
    while (this.tokens.accept("@")) binders.push(this.binder());
    return binders;
  }

  atom(): Type {
    return this.optionalAtom() ?? this.tokens.fail("a type");
  }

  atoms(): Type[] {
    const atoms: Type[] = [];
    for (let atom = this.optionalAtom(); atom; atom = this.optionalAtom()) atoms.push(atom);
    return atoms;
  }

  private optionalAtom(): Type | undefined {
    const { tokens } = this;
    if (tokens.atName()) return constructorType(tokens.name());
    if (tokens.atString()) return { tag: "symbol", value: tokens.string() };
    if (/^\d+$/.test(tokens.text)) return { tag: "natural", value: BigInt(tokens.advance()) };
    if (this.variables.atVariable()) return { tag: "variable", ...this.variables.read("use") };
    if (tokens.accept("{")) return this.closedBy("}", this.family());
    if (tokens.accept("[")) return this.closedBy("]", constructorType(TypeName.list, this.type()));
    if (!tokens.accept("(")) return undefined;
    if (tokens.accept(")")) return constructorType(TypeName.unit);
    const first = this.type();
    const parts = [first];
    while (tokens.accept(",")) parts.push(this.type());
    return this.closedBy(")", parts.length === 1 ? first : constructorType(tupleName(parts.length), ...parts));
  }

  private family(): Type {
    const first = this.atom();
    if (INFIX_FAMILIES.has(this.tokens.text)) {
      return { tag: "family", name: `${BUILTIN_MODULE}.${this.tokens.advance()}`, args: [first, this.atom()] };
    }
    if (first.tag !== "constructor" || first.args.length > 0) this.tokens.fail("an arithmetic operator");
    return { tag: "family", name: first.name, args: this.atoms() };
  }

  private closedBy(bracket: string, type: Type): Type {
    this.tokens.expect(bracket);
    return type;
  }
}
