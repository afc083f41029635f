// Writes Core as `.core` text, which `read.ts` reads back. It leaves out spans and port attributes.
import type { Level } from "../../support/levels.ts";
import { moduleOf, ownName } from "../../support/names.ts";
import { BUILTIN_MODULE, isTupleName, TypeName, tupleName } from "../builtin-names.ts";
import type { Annotation, CoreModule, DataConstructor, Definition, Equation, TypeDeclaration } from "../program.ts";
import type { Alternative, Binder, LiteralValue, Term } from "../term.ts";
import type { Type, TypeBinder } from "../type.ts";
import { splitFunction } from "../type-operations.ts";
import { enclose, hang, type Layout, render, stack } from "./layout.ts";
import {
  FORMAT_NAME,
  FORMAT_VERSION,
  INFIX_FAMILIES,
  looksLikeConstructor,
  spellName,
  VariableSpeller,
} from "./spelling.ts";

/** `level` is that of the library which the modules use. */
export function printCore(modules: readonly CoreModule[], level?: Level): string {
  const header = `${FORMAT_NAME} ${FORMAT_VERSION}${level ? ` library ${level.name}` : ""}`;
  const items = modules.flatMap((module) => [
    `module ${module.name}`,
    ...module.types.map((declaration) => new CorePrinter().declaration(declaration)),
    ...module.equations.map((equation) => enclose("equation ", new CorePrinter().equation(equation), "")),
    ...module.definitions.map((definition) => new CorePrinter().definition(definition)),
    ...module.annotations.map(annotationText),
  ]);
  return `${[header, ...items].map((item) => render(item)).join("\n\n")}\n`;
}

function annotationText({ target, payload }: Annotation): string {
  return `annotate ${target === undefined ? "_" : spellName(target)} = ${spellName(payload)}`;
}

function literalText(value: LiteralValue): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return String(value);
  const text = Object.is(value, -0) ? "-0" : String(value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

function braces(head: Layout, items: readonly Layout[]): Layout {
  const separated = items.map((item, index) => (index < items.length - 1 ? enclose("", item, ";") : item));
  return enclose("", hang(enclose("", head, " {"), separated), " }");
}

/** Prints the parts of one declaration, in which each variable keeps its spelling. */
export class CorePrinter {
  private readonly typeVariables = new VariableSpeller();
  private readonly locals = new VariableSpeller();

  declaration(declaration: TypeDeclaration): Layout {
    const parameters = declaration.parameters.map(
      (binder, index) => `${index < declaration.hiddenCount ? "hidden " : ""}${this.typeBinder(binder)}`,
    );
    const head = (keyword: string): string =>
      [keyword, spellName(declaration.name), ...parameters, ":", this.type(declaration.kind)].join(" ");
    switch (declaration.tag) {
      case "data":
      case "class":
        return braces(
          `${head(declaration.tag)} =`,
          declaration.constructors.map((variant) => this.dataConstructor(variant)),
        );
      case "newtype":
        return hang(`${head("newtype")} =`, [this.type(declaration.content)]);
      case "closedFamily":
        return braces(
          `${head("family")} =`,
          declaration.equations.map((equation) => this.equation(equation)),
        );
      case "openFamily":
        return head("family");
      case "dataFamily":
        return head("data family");
    }
  }

  equation({ family, parameters, patterns, result }: Equation): Layout {
    const binders = parameters.map((binder) => this.typeBinder(binder));
    const left = [...binders, spellName(family), ...patterns.map((pattern) => this.typeAtom(pattern))];
    return hang(`${left.join(" ")} =`, [this.type(result)]);
  }

  definition({ name, role, type, body }: Definition): Layout {
    const keywords = role === "ordinary" ? "define" : `define ${role}`;
    return hang(`${keywords} ${spellName(name)} : ${this.type(type)} =`, [this.term(body)]);
  }

  type(type: Type): string {
    if (type.tag === "forall") {
      const binders: string[] = [];
      let body: Type = type;
      for (; body.tag === "forall"; body = body.body) binders.push(this.typeBinder(body.binder));
      return `forall ${binders.join(" ")} . ${this.type(body)}`;
    }
    const arrow = splitFunction(type);
    return arrow ? `${this.typeApplication(arrow[0])} -> ${this.type(arrow[1])}` : this.typeApplication(type);
  }

  term(term: Term): Layout {
    switch (term.tag) {
      case "apply":
        return hang(
          term.fn.tag === "typeApply" ? this.term(term.fn) : this.atom(term.fn),
          term.args.map((arg) => this.atom(arg)),
        );
      case "typeApply":
        return hang(
          term.fn.tag === "apply" ? this.term(term.fn) : this.atom(term.fn),
          term.types.map((type) => `@${this.typeAtom(type)}`),
        );
      case "lambda":
        return hang(`\\${this.binders([], term.parameters).join(" ")} ->`, [this.term(term.body)]);
      case "typeLambda":
        return hang(`\\${this.binders(term.parameters, []).join(" ")} ->`, [this.term(term.body)]);
      case "let": {
        // A binding may use a later one, so all are spelled first.
        for (const { binder } of term.bindings) this.locals.spell(binder.id, binder.name);
        const bindings = term.bindings.map(({ binder, term }) => hang(`${this.typed(binder)} =`, [this.term(term)]));
        return stack([enclose("", braces("let", bindings), " in"), this.term(term.body)]);
      }
      case "case": {
        const head = enclose("case ", this.atom(term.subject), ` of ${this.typeAtom(term.type)}`);
        const alternatives = term.alternatives.map((item) => hang(`${this.pattern(item)} ->`, [this.term(item.body)]));
        return braces(head, term.fallback ? [...alternatives, hang("_ ->", [this.term(term.fallback)])] : alternatives);
      }
      case "cast":
        return hang(`cast ${term.reason}`, [
          this.atom(term.term),
          `from ${this.type(term.from)}`,
          `to ${this.type(term.to)}`,
        ]);
      case "obligation":
        return stack([`assuming ${this.type(term.left)} = ${this.type(term.right)} in`, this.term(term.body)]);
      case "failure":
        return `fail ${term.cause} ${JSON.stringify(term.message)} : ${this.type(term.type)}`;
      case "local":
        return this.locals.spell(term.id, "");
      case "global":
      case "constructor": {
        const isPlain = looksLikeConstructor(term.name) === (term.tag === "constructor");
        return isPlain ? spellName(term.name) : `(${term.tag} ${spellName(term.name)})`;
      }
      case "primitive":
        return `%${term.name}`;
      case "literal":
        return `(${literalText(term.value)} : ${this.type(term.type)})`;
    }
  }

  private atom(term: Term): Layout {
    const isAtom = term.tag === "local" || term.tag === "literal" || "name" in term;
    return isAtom ? this.term(term) : enclose("(", this.term(term), ")");
  }

  private pattern(alternative: Alternative): string {
    if (alternative.tag === "literal") return String(alternative.value);
    return [spellName(alternative.name), ...this.binders(alternative.existentials, alternative.fields)].join(" ");
  }

  private binders(types: readonly TypeBinder[], values: readonly Binder[]): string[] {
    return [...types.map((type) => `@${this.typeBinder(type)}`), ...values.map((value) => `(${this.typed(value)})`)];
  }

  private typed({ id, name, type }: Binder): string {
    return `${this.locals.spell(id, name)} : ${this.type(type)}`;
  }

  private typeBinder({ id, name, kind }: TypeBinder): string {
    return `(${this.typeVariables.spell(id, name)} : ${this.type(kind)})`;
  }

  private dataConstructor({ name, existentials, fields, evidenceCount }: DataConstructor): Layout {
    const binders = this.binders(existentials, []);
    const shown = fields.map(({ label, type }, index) => {
      const named = label === undefined ? "" : `${JSON.stringify(label)} : `;
      return `${index < evidenceCount ? "given " : ""}(${named}${this.type(type)})`;
    });
    return hang([spellName(name), ...binders].join(" "), shown);
  }

  private typeApplication(type: Type): string {
    if (type.tag === "apply") return `${this.typeApplication(type.fn)} ${this.typeAtom(type.arg)}`;
    if (type.tag !== "constructor" || splitFunction(type) || isBracketed(type)) return this.typeAtom(type);
    return [spellName(type.name), ...type.args.map((arg) => this.typeAtom(arg))].join(" ");
  }

  private typeAtom(type: Type): string {
    switch (type.tag) {
      case "variable":
        return this.typeVariables.spell(type.id, type.name);
      case "natural":
      case "symbol":
        return literalText(type.value);
      case "family": {
        const args = type.args.map((arg) => this.typeAtom(arg));
        const own = ownName(type.name);
        const isInfix = args.length === 2 && INFIX_FAMILIES.has(own) && moduleOf(type.name) === BUILTIN_MODULE;
        return `{${isInfix ? args.join(` ${own} `) : [spellName(type.name), ...args].join(" ")}}`;
      }
      case "constructor": {
        if (!isBracketed(type)) return type.args.length === 0 ? spellName(type.name) : `(${this.type(type)})`;
        const inner = type.args.map((arg) => this.type(arg)).join(", ");
        return type.name === TypeName.list ? `[${inner}]` : `(${inner})`;
      }
      case "apply":
      case "forall":
        return `(${this.type(type)})`;
    }
  }
}

/** Whether it is a list or a tuple with all its arguments. */
function isBracketed({ name, args }: Extract<Type, { readonly tag: "constructor" }>): boolean {
  return args.length === 1 ? name === TypeName.list : isTupleName(name) && name === tupleName(args.length);
}
