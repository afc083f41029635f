// Template Haskell for one module: the renamer hands each quote and splice to this, and goes on with what it gives.
import { call as callValue, type Lazy, type Step } from "../eval/value.ts";
import { bindersOf } from "../rename/clauses.ts";
import type { Space } from "../rename/entity.ts";
import { call } from "../rename/generated.ts";
import type { RenamedGroup } from "../rename/renamed.ts";
import type { Scope, Templates, Uses } from "../rename/scope.ts";
import { renameType } from "../rename/types.ts";
import { type Diagnostic, Refusal, recover, refuse } from "../support/diagnostic.ts";
import { ownName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { Declaration, Expression, ExpressionOf, Pattern, Splice, TypeSyntax } from "../syntax/tree.ts";
import { asText, type Datum, inCompilerModule } from "./datum.ts";
import { declaredNames } from "./declared-names.ts";
import { Dialect } from "./dialect.ts";
import { Dialogue, type Shared } from "./dialogue.ts";
import { localText, type Phrase, spliceBody } from "./quote/quotation.ts";
import { expandQuote } from "./quote/quote.ts";
import { Stages } from "./quote/stages.ts";
import { TypeReifier } from "./reify/types.ts";
import { Runtime, type SpliceSetup } from "./runtime.ts";
import { placeKey, type TypedSplices } from "./typed-splices.ts";
import { DeclarationReader } from "./unquote/declarations.ts";
import { FreshNames, NameReader } from "./unquote/names.ts";
import { TermReader } from "./unquote/terms.ts";
import { TypeReader } from "./unquote/types.ts";

/** The library's functions that start a splice of each sort, and that print its result. */
const PHRASES = {
  expression: { start: "expressionSplice", show: "showExpression" },
  pattern: { start: "patternSplice", show: "showPattern" },
  type: { start: "typeSplice", show: "showType" },
  declarations: { start: "declarationSplice", show: "showDeclarations" },
} as const;

const MAX_NOTE_LINES = 12;
const MAX_NOTE_WIDTH = 240;

export class TemplateRunner implements Templates {
  private readonly stages: Stages;
  private readonly fresh = new FreshNames();
  private readonly shared: Shared = { state: [], finalizers: [], annotations: [] };
  /** A pattern is asked for its variables before it is renamed, and must run only once. */
  private readonly patterns = new WeakMap<Splice, Pattern | undefined>();
  private readonly generated = new Map<string, () => string | undefined>();
  private added: Declaration[] = [];
  private started: Runtime | undefined;

  /** `written` are the module's declarations, whose names a fresh one must leave free. */
  constructor(
    private readonly setup: SpliceSetup,
    private readonly written: readonly Declaration[],
    private readonly typed: TypedSplices,
  ) {
    this.stages = new Stages(setup.ids, new Dialect(setup.imported));
  }

  private get runtime(): Runtime {
    this.started ??= new Runtime(this.setup);
    return this.started;
  }

  quote(quote: ExpressionOf<"quote" | "nameQuote">, scope: Scope): Expression | undefined {
    return this.attempt(scope, () => expandQuote(quote, scope, this.stages));
  }

  expression(splice: Splice, scope: Scope): Expression | undefined {
    const standIn = this.stages.standIns.get(splice);
    if (standIn) return scope.expression(standIn);
    if (splice.tag === "splice" && splice.typed && this.typed.isProbing) {
      const code = this.stages.inSplice(scope, () => scope.expression(splice.expression));
      return this.typed.probe(code, splice.span);
    }
    const generated = this.expand(splice, "expression", scope, (result, names) =>
      new TermReader(names).expression(result),
    );
    return generated && scope.expression(generated);
  }

  pattern(splice: Splice, scope: Scope): Pattern | undefined {
    if (this.stages.skipsSplices) return { tag: "wildcard", span: splice.span };
    if (!this.patterns.has(splice)) {
      this.patterns.set(
        splice,
        this.expand(splice, "pattern", scope, (result, names) => new TermReader(names).pattern(result)),
      );
    }
    return this.patterns.get(splice);
  }

  type(splice: Splice, scope: Scope): TypeSyntax | undefined {
    return this.expand(splice, "type", scope, (result, names) => new TermReader(names).types.type(result));
  }

  declarations(splice: Splice, scope: Scope): readonly Declaration[] | undefined {
    return this.expand(splice, "declarations", scope, (result, names) => this.readDeclarations(result, names));
  }

  takeAdded(): readonly Declaration[] {
    return this.added.splice(0);
  }

  /** Later splices may inspect this group. */
  checked(group: RenamedGroup): void {
    for (const other of group.others) if (other.tag === "annotation") this.shared.annotations.push(other);
  }

  finish(): void {
    for (const finalizer of this.shared.finalizers) {
      finalizer((start, names) => this.attempt(names.scope, () => this.converse(start, names)));
    }
  }

  /** Adds the generated code to a message about it. */
  explain(diagnostic: Diagnostic): Diagnostic {
    const code = this.generated.get(placeKey(diagnostic.primary.span))?.();
    if (code === undefined || diagnostic.code.startsWith("splice-")) return diagnostic;
    const lines = code
      .split("\n")
      .map((line) => (line.length > MAX_NOTE_WIDTH ? `${line.slice(0, MAX_NOTE_WIDTH)}…` : line));
    const shown =
      lines.length > MAX_NOTE_LINES ? [...lines.slice(0, MAX_NOTE_LINES), "… (`--dump-splices` prints it all)"] : lines;
    return { ...diagnostic, notes: [...(diagnostic.notes ?? []), ["the splice generated", ...shown].join("\n    ")] };
  }

  private attempt<T>(scope: Scope, work: () => T): T | undefined {
    const { renamer } = scope;
    const { uses } = renamer;
    const result = recover(this.setup.report, () => this.setup.measure("splice", work));
    renamer.uses = uses;
    if (result === undefined) renamer.errorCount++;
    return result;
  }

  private expand<T>(
    splice: Splice,
    phrase: Phrase,
    scope: Scope,
    read: (result: Datum, names: NameReader) => T,
  ): T | undefined {
    const { span } = splice;
    return this.attempt(scope, () => {
      const names = this.nameReader(scope, span);
      const result = this.converse(this.compile(splice, phrase, scope), names);
      const datum = this.runtime.read(result, span);
      this.record(span, phrase, result);
      return read(datum, names);
    });
  }

  private nameReader(scope: Scope, span: Span): NameReader {
    return new NameReader({ fresh: this.fresh, stages: this.stages, entities: this.setup.entities }, scope, span);
  }

  private compile(splice: Splice, phrase: Phrase, scope: Scope): Lazy {
    const { renamer } = scope;
    const before = renamer.errorCount;
    const rename = (): Expression => this.stages.inSplice(scope, () => scope.expression(spliceBody(splice, phrase)));
    const { result: body, uses } = renamer.untracked(() => renamer.track(rename));
    if (renamer.errorCount > before || renamer.mayLackNames) throw new Refusal();
    this.checkStage(splice, uses);
    const { span } = splice;
    if (splice.tag !== "splice" || !splice.typed) {
      return this.runtime.compile(call(inCompilerModule(PHRASES[phrase].start), [body], span));
    }
    if (phrase !== "expression") refuse(span, "invalid-splice", "a typed splice must be an expression");
    const { module, entities } = this.setup;
    const wanted = this.typed.typeAt(span, module, entities);
    const written = wanted && new TypeReader(this.nameReader(scope, span)).type(new TypeReifier(entities).type(wanted));
    const start = call(inCompilerModule("typedSplice"), [], span);
    const fn: Expression = written ? { tag: "typeApply", fn: start, type: renameType(written, scope), span } : start;
    return this.runtime.compile({ tag: "apply", fn, arg: body, span });
  }

  private checkStage({ span }: Splice, { locals, values, types }: Uses): void {
    const unchecked = [...types].filter((id) => !this.setup.entities.type(id));
    const [early] = [...[...locals].map(localText), ...[...values, ...unchecked].map(ownName)];
    if (early === undefined) return;
    refuse(span, "stage-restriction", `a splice cannot use \`${early}\`, which is defined in the same module`, {
      label: "this runs while the module is being compiled",
      hint:
        locals.size > 0
          ? `pass its code instead: \`[| ${early} |]\``
          : `move \`${early}\` to another module and import it`,
    });
  }

  private converse(start: Step, names: NameReader): Lazy {
    const dialogue = new Dialogue(this.setup, this.runtime, this.shared, names);
    try {
      const result = dialogue.run(start);
      if (dialogue.added.length > 0) this.added.push(...this.readDeclarations(dialogue.added, names, false));
      return result;
    } catch (thrown) {
      const diagnostic = thrown instanceof Refusal ? thrown.diagnostic : undefined;
      if (diagnostic?.code !== "evaluation-limit") throw thrown;
      const message = diagnostic.message.replace("the evaluation", "the splice");
      throw new Refusal({ ...diagnostic, code: "splice-limit", message });
    }
  }

  /** Unless `visible`, fresh names are kept from the rest of the module. */
  private readDeclarations(result: Datum, names: NameReader, visible = true): readonly Declaration[] {
    const { scope } = names;
    const namesIn = (declarations: readonly Declaration[]) =>
      this.stages.withoutSplices(() => declaredNames(declarations, (binding) => bindersOf(binding, scope)));
    const declarations = new DeclarationReader(names).declarations(result);
    const written = new Set(namesIn(this.written).map(({ name, space }) => `${space} ${name.text}`));
    const isTaken = (space: Space, text: string): boolean =>
      !visible || written.has(`${space} ${text}`) || scope.globals.own.named(space, text).length > 0;
    names.settle(namesIn(declarations), isTaken);
    return declarations;
  }

  private record(span: Span, phrase: Phrase, result: Lazy): void {
    const { runtime } = this;
    const show = (): string | undefined => {
      const printer = runtime.global(`Language.Haskell.TH.Ppr.${PHRASES[phrase].show}`);
      return (
        printer &&
        recover(
          () => {},
          () => asText(runtime.read(callValue(printer, result), span)),
        )
      );
    };
    this.generated.set(placeKey(span), show);
    this.setup.host.dump?.(span, show() ?? "");
  }
}
