// Runs a splice to its result, and answers what it asks on the way.
import { CorePrinter } from "../core/text/print.ts";
import { call, type Lazy, type Step } from "../eval/value.ts";
import { call as callSyntax } from "../rename/generated.ts";
import { idOf } from "../rename/renamed.ts";
import { type Diagnostic, errorAt, Refusal, refuse, warningAt } from "../support/diagnostic.ts";
import { bug, nth } from "../support/invariant.ts";
import { moduleOf, ownName } from "../support/names.ts";
import type { DeclarationOf } from "../syntax/tree.ts";
import {
  asBool,
  asInteger,
  asList,
  asNode,
  asText,
  bool,
  type Datum,
  inCompilerModule,
  node,
  PACKAGE,
  tuple,
} from "./datum.ts";
import { type Answer, NoAnswer, Questions } from "./questions.ts";
import { RAISE_LIMIT, type Runtime, type SpliceSetup } from "./runtime.ts";
import type { NameReader } from "./unquote/names.ts";

const MAX_QUESTIONS = 1_000_000;

/** What the splices of one module leave for each other. */
export interface Shared {
  /** From `putQ`, the latest first. */
  readonly state: Lazy[];
  readonly finalizers: ((run: (dialogue: Step, names: NameReader) => void) => void)[];
  /** Those of the groups that have been checked. */
  readonly annotations: DeclarationOf<"annotation">[];
}

export class Dialogue {
  /** From `addTopDecls`. */
  readonly added: Datum[] = [];
  private messages: Diagnostic[] = [];
  private readonly questions: Questions;

  constructor(
    private readonly setup: SpliceSetup,
    private readonly runtime: Runtime,
    private readonly shared: Shared,
    private readonly names: NameReader,
  ) {
    this.questions = new Questions(setup, names);
  }

  /** Refuses a splice that fails or reports an error. */
  run(start: Step): Lazy {
    try {
      const result = this.converse(start);
      if (!result || this.messages.some(({ severity }) => severity === "error")) throw new Refusal();
      return result;
    } finally {
      this.messages.forEach(this.setup.report);
    }
  }

  private converse(start: Step): Lazy | undefined {
    const { runtime } = this;
    const { span } = this.names;
    const limit = MAX_QUESTIONS * (this.setup.host.limitFactor ?? 1);
    let step = start;
    for (let asked = 0; asked < limit; asked++) {
      const turn = runtime.force(step, span);
      if (turn.tag !== "data") return bug("a splice is no dialogue");
      const { fields, variant } = turn;
      if (ownName(variant.name) !== "Ask") return fields[0];
      step = call(
        nth(fields, 2),
        runtime.write(this.reply(asText(runtime.read(nth(fields, 0), span)), nth(fields, 1))),
      );
    }
    return refuse(span, "splice-limit", `the splice had not ended after ${limit} actions`, { hint: RAISE_LIMIT });
  }

  private reply(topic: string, question: Lazy): Answer {
    try {
      return node("Right", this.answer(topic, question));
    } catch (thrown) {
      if (!(thrown instanceof NoAnswer)) throw thrown;
      return node("Left", thrown.message);
    }
  }

  private answer(topic: string, unread: Lazy): Answer {
    const { setup, shared, names } = this;
    const { span } = names;
    if (topic === "putState") shared.state.unshift(unread);
    if (topic === "addModFinalizer") shared.finalizers.push((run) => run(unread, names));
    if (topic === "putState" || topic === "addModFinalizer") return tuple();
    const question = this.runtime.read(unread, span);
    switch (topic) {
      case "newName":
        return BigInt(setup.ids.next());
      case "report": {
        const [isError, text] = asNode(question).args;
        this.messages.push(
          (asBool(isError) ? errorAt : warningAt)(
            span,
            asBool(isError) ? "splice-failed" : "splice-warning",
            asText(text),
          ),
        );
        return tuple();
      }
      case "print":
        setup.host.print?.(asText(question));
        return tuple();
      case "mark":
        return BigInt(this.messages.length);
      case "forgetErrors":
        return bool(this.forgetErrors(Number(asInteger(question))));
      case "location": {
        const [start, end] = [
          [span.line, span.column],
          [span.endLine, span.endColumn],
        ].map((at) => tuple(...at.map(BigInt)));
        return node("Loc", span.file, PACKAGE, setup.module, start ?? [], end ?? []);
      }
      case "addDependentFile":
        setup.host.readFile?.(asText(question));
        return tuple();
      case "addTopDecls":
        this.added.push(...asList(question));
        return tuple();
      case "getState":
        return shared.state.map((embedded) => ({ embedded }));
      case "isExtEnabled":
        return bool(setup.extensions.has(asText(question)));
      case "reifyModule":
        return this.importsOf(asText(asNode(question).args[1]));
      case "reifyAnnotations":
        return this.annotations(question);
      default:
        return this.questions.answer(topic, question) ?? bug(`a splice asked for \`${topic}\``);
    }
  }

  private forgetErrors(mark: number): boolean {
    const hadErrors = this.messages.slice(mark).some(({ severity }) => severity === "error");
    if (hadErrors) this.messages = this.messages.slice(0, mark);
    return hadErrors;
  }

  private importsOf(module: string): Answer {
    const own = this.names.scope.globals.imports.map(({ declaration }) => declaration.module);
    const imported = new Set(module === this.setup.module ? own : this.setup.designModulesUnder(module));
    return node(
      "ModuleInfo",
      [...imported].map((name) => node("Module", PACKAGE, name)),
    );
  }

  private annotations(question: Datum): Answer {
    const { runtime, setup } = this;
    const { tag, args } = asNode(question);
    const wanted = tag === "AnnLookupName" ? this.questions.referent(args[0]) : undefined;
    const home = wanted ? moduleOf(wanted.id) : asText(asNode(args[0]).args[1]);
    if (home !== setup.module) {
      const payloads = wanted?.space === "type" ? [] : setup.program.annotations(wanted?.id ?? home);
      return payloads.flatMap(({ payload }) => {
        const [type, embedded] = [setup.program.definition(payload)?.type, runtime.global(payload)];
        return type && embedded ? [node<Lazy>("Tagged", new CorePrinter().type(type), { embedded })] : [];
      });
    }
    return this.shared.annotations
      .filter(({ target }) => target?.space === wanted?.space && (target && idOf(target.name)) === wanted?.id)
      .map(({ expression, span }) => ({
        embedded: runtime.compile(callSyntax(inCompilerModule("tagged"), [expression], span)),
      }));
  }
}
