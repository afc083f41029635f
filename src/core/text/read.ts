// Reads `.core` text, as `print.ts` writes it. Whether it is well typed is for the lint to say.
import { type Report, recover, refuse } from "../../support/diagnostic.ts";
import { LEVELS, type Level } from "../../support/levels.ts";
import type { GlobalName, IdSupply } from "../../support/names.ts";
import { type Span, showSpan } from "../../support/span.ts";
import { TypeName } from "../builtin-names.ts";
import type {
  Annotation,
  CoreModule,
  DataConstructor,
  Definition,
  Equation,
  Field,
  TypeDeclaration,
} from "../program.ts";
import type { TypeBinder } from "../type.ts";
import { TermReader } from "./read-term.ts";
import { TypeReader } from "./read-type.ts";
import { FORMAT_NAME, FORMAT_VERSION } from "./spelling.ts";
import { SYNTAX_ERROR, Tokens } from "./tokens.ts";

/** Reports the first fault in the text, and then gives nothing. */
export function readCore(text: string, file: string, ids: IdSupply, report: Report): CoreModule[] | undefined {
  return recover(report, () => new FileReader(new Tokens(text, file), ids).file());
}

/** The library level that the text's first line names, if it names one. */
export function levelOfCore(text: string): Level | undefined {
  return recover(
    () => {},
    () => readHeader(new Tokens(text, "")),
  );
}

function readHeader(tokens: Tokens): Level | undefined {
  if (!tokens.accept(FORMAT_NAME)) {
    refuse(tokens.span, SYNTAX_ERROR, `this is not Core text, which starts with \`${FORMAT_NAME} ${FORMAT_VERSION}\``);
  }
  if (!tokens.accept(FORMAT_VERSION)) {
    refuse(tokens.span, "core-version", `this tsclash reads only version ${FORMAT_VERSION} of the Core format`, {
      hint: "write the file again with `tsclash build --dump-core`",
    });
  }
  if (!tokens.accept("library")) return undefined;
  const name = tokens.oneOf(LEVELS.map((level) => level.name));
  return LEVELS.find((level) => level.name === name);
}

type Head = Pick<TypeDeclaration, "name" | "kind" | "parameters" | "hiddenCount" | "span">;

class FileReader {
  private readonly types: TypeReader;
  private readonly terms: TermReader;
  private readonly declared = new Map<string, Span>();

  constructor(
    private readonly tokens: Tokens,
    ids: IdSupply,
  ) {
    this.types = new TypeReader(tokens, ids);
    this.terms = new TermReader(tokens, this.types, ids);
  }

  file(): CoreModule[] {
    const { tokens } = this;
    readHeader(tokens);
    const modules: CoreModule[] = [];
    while (!tokens.at("")) modules.push(this.module());
    return modules;
  }

  private module(): CoreModule {
    const { tokens } = this;
    tokens.expect("module");
    const name = /^\p{Lu}/u.test(tokens.text) ? tokens.advance() : tokens.fail("the name of a module");
    const types: TypeDeclaration[] = [];
    const equations: Equation[] = [];
    const definitions: Definition[] = [];
    const annotations: Annotation[] = [];
    while (!tokens.at("") && !tokens.at("module")) {
      if (tokens.accept("define")) definitions.push(this.definition());
      else if (tokens.accept("equation")) equations.push(this.equation());
      else if (tokens.accept("annotate")) annotations.push(this.annotation());
      else types.push(this.declaration());
      this.types.variables.endDeclaration();
      this.terms.locals.endDeclaration();
    }
    return { name, types, equations, definitions, annotations };
  }

  private declare(space: "type" | "value"): GlobalName {
    const span = this.tokens.span;
    const name = this.tokens.name();
    const earlier = this.declared.get(`${space} ${name}`);
    // `Natural` has two spellings, and stored text may declare both.
    if (earlier && name !== TypeName.natural)
      refuse(span, SYNTAX_ERROR, `\`${name}\` is declared twice, first at ${showSpan(earlier)}`);
    this.declared.set(`${space} ${name}`, span);
    return name;
  }

  private definition(): Definition {
    const role = (["component", "instance"] as const).find((word) => this.tokens.accept(word)) ?? "ordinary";
    const span = this.tokens.span;
    return { name: this.declare("value"), type: this.types.annotation(), body: this.terms.termAfter("="), role, span };
  }

  private annotation(): Annotation {
    const span = this.tokens.span;
    const target = this.tokens.accept("_") ? undefined : this.tokens.name();
    this.tokens.expect("=");
    return { target, payload: this.tokens.name(), span };
  }

  private equation(): Equation {
    const span = this.tokens.span;
    const left = { parameters: this.types.binders(), family: this.tokens.name(), patterns: this.types.atoms() };
    this.tokens.expect("=");
    return { ...left, result: this.types.type(), span };
  }

  private declaration(): TypeDeclaration {
    const { tokens } = this;
    if (tokens.accept("data")) {
      if (tokens.accept("family")) return { tag: "dataFamily", ...this.head() };
      const head = this.head();
      return { tag: "data", ...head, constructors: this.constructors(head) };
    }
    if (tokens.accept("class")) {
      const head = this.head();
      const [only, ...others] = this.constructors(head);
      if (!only || others.length > 0) refuse(head.span, SYNTAX_ERROR, "a class has exactly one constructor");
      return { tag: "class", ...head, constructors: [only] };
    }
    if (tokens.accept("newtype")) {
      const head = this.head();
      tokens.expect("=");
      return { tag: "newtype", ...head, content: this.types.type() };
    }
    if (!tokens.accept("family")) tokens.fail("a declaration");
    const head = this.head();
    if (!tokens.accept("=")) return { tag: "openFamily", ...head };
    return { tag: "closedFamily", ...head, equations: tokens.braces(() => this.equation()) };
  }

  private head(): Head {
    const span = this.tokens.span;
    const name = this.declare("type");
    const hidden: TypeBinder[] = [];
    while (this.tokens.accept("hidden")) hidden.push(this.types.binder());
    const parameters = [...hidden, ...this.types.binders()];
    return { name, parameters, hiddenCount: hidden.length, kind: this.types.annotation(), span };
  }

  private constructors(head: Head): DataConstructor[] {
    const { tokens } = this;
    tokens.expect("=");
    return tokens.braces((index) => {
      const name = this.declare("value");
      const existentials = this.types.markedBinders();
      const evidence: Field[] = [];
      while (tokens.accept("given")) evidence.push(this.field());
      const fields = [...evidence];
      while (tokens.at("(")) fields.push(this.field());
      return { name, typeName: head.name, index, existentials, fields, evidenceCount: evidence.length };
    });
  }

  private field(): Field {
    this.tokens.expect("(");
    // A field's type has the kind `Type`, so it never starts with a string.
    const label = this.tokens.atString() ? this.tokens.string() : undefined;
    const type = label === undefined ? this.types.type() : this.types.annotation();
    this.tokens.expect(")");
    return { label, type };
  }
}
