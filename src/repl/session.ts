// Evaluates expressions and takes declarations in the scope of a module, as `clashi` does.
import type { Outcome, SourceOptions } from "../driver/api.ts";
import { evaluatorFor } from "../driver/evaluation.ts";
import type { LinkedDesign } from "../driver/project.ts";
import { openRequest, type Request } from "../driver/request.ts";
import { entitiesOf, moduleTableOf } from "../driver/views.ts";
import type { Entity } from "../rename/entity.ts";
import { call } from "../rename/generated.ts";
import { GlobalScope } from "../rename/global-scope.ts";
import { importsOf, viewImport } from "../rename/imports.ts";
import { type Diagnostic, errorAt } from "../support/diagnostic.ts";
import { bug } from "../support/invariant.ts";
import { globalName, moduleOf, ownName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import { spellingHint } from "../support/spelling.ts";
import type { Import } from "../syntax/module.ts";
import type { Declaration, Expression } from "../syntax/tree.ts";
import { Describer } from "./describe.ts";
import { hiding, importOf } from "./imports.ts";
import { define, type Input, type Language, parseExpression, parseInput } from "./input.ts";

const EMPTY_MODULE = "module Prompt where\nimport Clash.Prelude";
const IO = "GHC.IO.IO";
const SHOW = "GHC.Show.show";
const OUTPUT_OF = "GHC.IO.outputOf";
/** The last expression that was evaluated. */
const LAST = "it";
/** No input can spell these, so an expression may mention the `it` before it. */
const VALUE = " it";
const TEXT = " text";

/** Takes the answer to an input, piece by piece. */
export type Write = (text: string) => void;

/** Runs an evaluation, and may break it off. */
export type Supervise = (evaluation: () => void) => void;

function startOf(file: string): Span {
  return { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
}

/** Each method gives the diagnostics of its own input alone. An input that fails leaves the scope as it was. */
export class Session {
  private imports: readonly Import[];
  private readonly language: Language;
  private inputCount = 0;
  private moduleCount = 0;
  private told: number;
  /** The journal tells a fault once, but an evaluation may fail at one place again and again. */
  private readonly failures: Diagnostic[] = [];

  /** The scope holds all that the module itself sees, exported or not. Without a file it is `Clash.Prelude`. */
  static async open(
    file: string | undefined,
    options: SourceOptions = {},
    supervise: Supervise = (evaluation) => evaluation(),
  ): Promise<Outcome & { readonly session: Session | undefined }> {
    const request = openRequest(options);
    const main = file === undefined ? request.parseText(EMPTY_MODULE, "Prompt.hs") : request.parse(file);
    const linked = main && (await request.linkSource({ ...main, parsed: { ...main.parsed, exports: undefined } }));
    return { ...request.outcome(), session: linked && new Session(request, linked, supervise) };
  }

  private constructor(
    private readonly request: Request,
    private readonly loaded: LinkedDesign,
    private readonly supervise: Supervise,
  ) {
    const { parsed, path } = loaded.main;
    const own = loaded.database.list("exports", parsed.name);
    this.imports = [...hiding(importsOf(parsed), own), importOf(parsed.name, parsed.span)];
    this.language = { extensions: promptExtensions(parsed.extensions), level: request.siteFor(path).level };
    this.told = request.journal.diagnostics.length;
  }

  /** Shows the value of an expression, performs its output if it is an action, or adds declarations to the scope. */
  async run(text: string, write: Write): Promise<Outcome> {
    const input = this.parse(text, parseInput);
    if (input.tag === "expression") await this.show(input.expression, write);
    if (input.tag === "declarations") {
      const { declarations, imports, span } = input.module;
      const linked = await this.compile(declarations, [...this.imports, ...imports], span);
      if (linked) this.adopt(linked);
    }
    return this.outcome();
  }

  async evaluate(text: string, write: Write): Promise<Outcome> {
    const input = this.parse(text, parseExpression);
    if (input.tag === "expression") await this.show(input.expression, write);
    return this.outcome();
  }

  async typeOf(text: string, write: Write): Promise<Outcome> {
    const input = this.parse(text, parseExpression);
    if (input.tag !== "expression") return this.outcome();
    const { expression } = input;
    // A name has its declared type, which reads better than an inferred one and may even be ambiguous.
    const name = expression.tag === "variable" || expression.tag === "constructor" ? expression.name : undefined;
    const { globals, describer } = await this.scope();
    const [entity, rival] = name ? globals.lookup("value", name.text, name.qualifier) : [];
    const declared = entity && !rival ? describer.schemeOf(entity.id) : undefined;
    const shown = declared ?? (await this.infer(expression));
    if (shown)
      write(`${text.trim()} :: ${shown}
`);
    return this.outcome();
  }

  async info(text: string, write: Write): Promise<Outcome> {
    const file = this.register(text);
    const written = text.trim().replace(/^\((.*[^,(].*)\)$/, "$1");
    const [own, qualifier] = [ownName(written), moduleOf(written) || undefined];
    const { globals, describer } = await this.scope();
    const found = (["type", "value"] as const).flatMap((space) => globals.lookup(space, own, qualifier));
    if (found.length === 0) {
      const hint = spellingHint(own, globals.visible(qualifier).map(textOf));
      const span = { ...startOf(file), endColumn: [...text].length + 1 };
      this.request.journal.report(errorAt(span, "not-in-scope", `\`${written}\` is not in scope`, { hint }));
    }
    write(found.map((entity) => `${describer.entity(entity).join("\n")}\n`).join("\n"));
    return this.outcome();
  }

  /** The names that can be written with this qualifier. */
  async names(qualifier: string | undefined): Promise<string[]> {
    return [...new Set((await this.scope()).globals.visible(qualifier).map(textOf))].filter((name) => name !== TEXT);
  }

  private register(text: string): string {
    const file = `<input ${++this.inputCount}>`;
    this.request.journal.sources.set(file, text);
    return file;
  }

  private parse(text: string, parser: typeof parseInput): Input {
    const input = parser(text, this.register(text), this.language);
    if (input.tag === "invalid") input.diagnostics.forEach(this.request.journal.report);
    return input;
  }

  private async compile(
    declarations: readonly Declaration[],
    imports: readonly Import[],
    span: Span,
  ): Promise<LinkedDesign | undefined> {
    // It stands in the loaded file's place, so that it finds the same modules.
    const { main } = this.loaded;
    const name = `${main.parsed.name}'${++this.moduleCount}`;
    const parsed = { name, extensions: this.language.extensions, exports: undefined, imports, declarations, span };
    const modules = [...new Set(imports.map((entry) => entry.module))];
    return this.request.linkSource({ parsed, path: main.path, imports: modules, inputs: [] });
  }

  private async infer(expression: Expression): Promise<string | undefined> {
    const linked = await this.compile([define(VALUE, expression)], this.imports, expression.span);
    return linked && describerOf(linked).schemeOf(globalName(linked.main.parsed.name, VALUE));
  }

  private adopt({ main: { parsed }, database }: LinkedDesign): void {
    this.imports = [
      ...hiding(parsed.imports, database.list("exports", parsed.name)),
      importOf(parsed.name, parsed.span),
    ];
  }

  private async scope(): Promise<{ readonly globals: GlobalScope; readonly describer: Describer }> {
    const linked = (await this.compile([], this.imports, startOf("<input>"))) ?? bug("the scope no longer compiles");
    const modules = moduleTableOf(linked.database);
    const views = this.imports.map((entry) => viewImport(entry, modules.exportsOf(entry.module), () => {}));
    return { globals: new GlobalScope(linked.main.parsed.name, views), describer: describerOf(linked) };
  }

  private async show(expression: Expression, write: Write): Promise<void> {
    const { span } = expression;
    const inferred = await this.compile([define(VALUE, expression)], this.imports, span);
    if (!inferred) return;
    const value = globalName(inferred.main.parsed.name, VALUE);
    const isAction = resultName(inferred, value) === IO;
    const convert = isAction ? OUTPUT_OF : SHOW;
    const last = call(value, [], span);
    const declarations = [define(LAST, last), define(TEXT, call(convert, [last], span))];
    const extra = [moduleOf(convert), inferred.main.parsed.name].map((module) => importOf(module, span, true));
    const linked = await this.compile(declarations, [...this.imports, ...extra], span);
    if (!linked) return;
    const text = linked.program.definition(globalName(linked.main.parsed.name, TEXT)) ?? bug("no text to show");
    this.supervise(() => {
      let isAtMargin = true;
      const failure = evaluatorFor(linked, this.request.options, write).stream(text, (piece) => {
        isAtMargin = piece === "\n";
        write(piece);
      });
      if (!isAtMargin || !(isAction || failure)) write("\n");
      if (failure) this.failures.push(failure);
      else this.adopt(linked);
    });
  }

  private outcome(): Outcome {
    const whole = this.request.outcome();
    const diagnostics = [...whole.diagnostics.slice(this.told), ...this.failures.splice(0)];
    this.told = whole.diagnostics.length;
    const sources = new Map([...this.request.journal.sources, ...whole.sources]);
    return { ...whole, diagnostics, sources, succeeded: diagnostics.every(({ severity }) => severity !== "error") };
  }
}

function promptExtensions(extensions: ReadonlySet<string>): ReadonlySet<string> {
  const off = ["MonomorphismRestriction", "ImplicitPrelude", "CPP"];
  return new Set([...extensions, "ExtendedDefaultRules"].filter((name) => !off.includes(name)));
}

function describerOf({ database, main }: LinkedDesign): Describer {
  return new Describer(entitiesOf(database, [main.parsed.name]));
}

function textOf({ text }: Entity): string {
  return text;
}

/** The type constructor of a definition's type, past its variables and constraints. */
function resultName({ database }: LinkedDesign, name: string): string | undefined {
  let type = database.get("value", name)?.type;
  while (type && "body" in type) type = type.body;
  while (type?.tag === "alias") type = type.expansion;
  return type?.tag === "constructor" ? type.name : undefined;
}
