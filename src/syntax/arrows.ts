// Arrow notation, rewritten as it is read. A command becomes an arrow whose input is the variables in scope.
import { refuse } from "../support/diagnostic.ts";
import { type GlobalName, ownName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import { bindingVariables, patternVariables } from "./bound-variables.ts";
import { type Cursor, kinds } from "./cursor.ts";
import type { PatternParser } from "./patterns.ts";
import type { Bindings, Clause, Expression, Name, Pattern } from "./tree.ts";

const DECIDES_COMMAND = kinds("-<", "-<<", "then", "else");

/** The variables that `proc` and the statements so far have bound. */
type Scope = readonly string[];

/** A command that has been read, and gives its arrow once its scope is known. */
type Command = (scope: Scope) => Expression;

interface Step {
  readonly binds: Scope;
  /** An arrow from `scope` to `after`, which may have its variables and those of `binds`. */
  readonly arrow: (scope: Scope, after: Scope) => Expression;
  /** For a statement that is a command alone. */
  readonly command?: Command;
}

/** What commands need of the expression parser. */
export interface ArrowHost {
  readonly patterns: PatternParser;
  expression(): Expression;
  localBindings(): Bindings;
  atBinding(): boolean;
}

function extend(scope: Scope, names: Scope): Scope {
  return [...new Set([...scope, ...names])];
}

export class ArrowParser {
  /** `span` is that of the `proc` keyword. */
  constructor(
    private readonly cursor: Cursor,
    private readonly host: ArrowHost,
    private readonly span: Span,
  ) {}

  proc(): Expression {
    const pattern = this.host.patterns.atom();
    this.cursor.expect("->");
    const scope = patternVariables(pattern);
    const arrow = this.compose(this.lift(pattern, this.values(scope)), this.command()(scope));
    return { tag: "parenthesised", expression: arrow, span: this.cursor.spanFrom(this.span) };
  }

  private command(): Command {
    const { cursor } = this;
    if (cursor.accept("do")) return this.doCommand();
    if (cursor.accept("if")) return this.conditional();
    if (cursor.accept("case")) return this.caseCommand();
    if (cursor.accept("let")) return this.sequence([this.letStep()], this.afterIn());
    if (cursor.at("(") && !cursor.firstOf(DECIDES_COMMAND)?.startsWith("-<")) {
      const opener = cursor.next();
      if (cursor.at("|")) refuse(opener.span, "unsupported", "control operators in arrow notation are not supported");
      const inner = this.command();
      cursor.close(opener, ")");
      return inner;
    }
    const arrow = this.host.expression();
    if (cursor.accept("-<<")) {
      const both = this.pair(arrow, this.host.expression());
      return (scope) => this.compose(this.lift(this.variables(scope), both), this.call("Control.Arrow.app"));
    }
    cursor.expect("-<");
    const input = this.host.expression();
    return (scope) => this.compose(this.lift(this.variables(scope), input), arrow);
  }

  private afterIn(): Command {
    this.cursor.expectContinuing("in");
    return this.command();
  }

  private conditional(): Command {
    const { cursor, span } = this;
    const condition = this.host.expression();
    cursor.expectContinuing("then");
    const first = this.command();
    cursor.expectContinuing("else");
    const second = this.command();
    return (scope) => {
      const [whenTrue, whenFalse] = [this.branch(0, 2, scope), this.branch(1, 2, scope)];
      const choice = this.lift(this.variables(scope), { tag: "if", condition, whenTrue, whenFalse, span });
      return this.compose(choice, this.call("Control.Arrow.|||", first(scope), second(scope)));
    };
  }

  private caseCommand(): Command {
    const { cursor, span } = this;
    const subject = this.host.expression();
    cursor.expect("of");
    const alternatives: { readonly pattern: Pattern; readonly command: Command }[] = [];
    cursor.block(() => {
      const pattern = this.host.patterns.pattern();
      if (cursor.at("|")) refuse(cursor.token.span, "unsupported", "guards in arrow notation are not supported");
      cursor.expect("->");
      alternatives.push({ pattern, command: this.command() });
    });
    if (alternatives.length === 0) cursor.unexpected("an alternative");
    return (scope) => {
      const inner = (pattern: Pattern): Scope => extend(scope, patternVariables(pattern));
      const clauses = alternatives.map(({ pattern }, index) =>
        this.clause(pattern, this.branch(index, alternatives.length, inner(pattern))),
      );
      const merged = alternatives
        .map(({ pattern, command }) => command(inner(pattern)))
        .reduceRight((rest, arrow) => this.call("Control.Arrow.|||", arrow, rest));
      return this.compose(this.lift(this.variables(scope), { tag: "case", subject, clauses, span }), merged);
    };
  }

  private doCommand(): Command {
    const steps = this.steps();
    const last = steps.pop()?.command;
    return this.sequence(
      steps,
      last ?? refuse(this.span, "syntax", "a `do` block in a `proc` must end with a command"),
    );
  }

  private steps(): Step[] {
    const steps: Step[] = [];
    this.cursor.block(() => steps.push(this.step()), { mayAlign: true });
    return steps;
  }

  private sequence(steps: readonly Step[], last: Command): Command {
    return steps.reduceRight<Command>(
      (rest, step) => (scope) => {
        const after = extend(scope, step.binds);
        return this.compose(step.arrow(scope, after), rest(after));
      },
      last,
    );
  }

  private step(): Step {
    const { cursor, host, span } = this;
    if (cursor.accept("rec")) return this.recursiveStep();
    if (cursor.accept("let")) return this.letStep();
    const pattern = host.atBinding() ? host.patterns.typed() : undefined;
    if (pattern) cursor.expect("<-");
    const command = this.command();
    const binds = pattern ? patternVariables(pattern) : [];
    const arrow = (scope: Scope, after: Scope): Expression => {
      const kept = scope.filter((name) => !binds.includes(name));
      return this.compose(
        this.lift(this.variables(scope), this.pair(this.values(scope), this.values(kept))),
        this.call("Control.Arrow.first", command(scope)),
        this.lift(this.pairPattern(pattern ?? { tag: "wildcard", span }, this.variables(kept)), this.values(after)),
      );
    };
    return pattern ? { binds, arrow } : { binds, arrow, command };
  }

  private letStep(): Step {
    const bindings = this.host.localBindings();
    return {
      binds: bindingVariables(bindings),
      arrow: (scope, after) =>
        this.lift(this.variables(scope), { tag: "let", bindings, body: this.values(after), span: this.span }),
    };
  }

  private recursiveStep(): Step {
    const steps = this.steps();
    const binds = steps.reduce<Scope>((sofar, step) => extend(sofar, step.binds), []);
    const arrow = (scope: Scope, after: Scope): Expression => {
      const outer = scope.filter((name) => !binds.includes(name));
      const both = extend(outer, binds);
      const split: Command = (last) =>
        this.lift(this.variables(last), this.pair(this.values(after), this.values(binds)));
      const body = this.compose(
        this.lift(this.pairPattern(this.variables(outer), this.variables(binds)), this.values(both)),
        this.sequence(steps, split)(both),
      );
      return this.compose(this.lift(this.variables(scope), this.values(outer)), this.call("Control.Arrow.loop", body));
    };
    return { binds, arrow };
  }

  private libraryName(id: GlobalName): Name {
    return { text: ownName(id), id, span: this.span };
  }

  private apply(head: Expression, args: readonly Expression[]): Expression {
    const { span } = this;
    return args.reduce(
      (fn, expression) => ({ tag: "apply", fn, arg: { tag: "parenthesised", expression, span }, span }),
      head,
    );
  }

  private call(id: GlobalName, ...args: readonly Expression[]): Expression {
    return this.apply({ tag: "variable", name: this.libraryName(id), span: this.span }, args);
  }

  private compose(...arrows: readonly Expression[]): Expression {
    return arrows.reduceRight((rest, arrow) => this.call("Control.Category.>>>", arrow, rest));
  }

  private clause(pattern: Pattern, body: Expression): Clause {
    return { patterns: [pattern], rhs: { bodies: [{ guards: [], body }], where: undefined }, span: body.span };
  }

  private lift(pattern: Pattern, body: Expression): Expression {
    const { span } = this;
    return this.call("Control.Arrow.arr", { tag: "lambda", arity: 1, clauses: [this.clause(pattern, body)], span });
  }

  /** The scope's values as the alternative at `index` of nested `Either`s. */
  private branch(index: number, count: number, scope: Scope): Expression {
    if (count === 1) return this.values(scope);
    const name = this.libraryName(index === 0 ? "Data.Either.Left" : "Data.Either.Right");
    const inner = index === 0 ? this.values(scope) : this.branch(index - 1, count - 1, scope);
    return this.apply({ tag: "constructor", name, span: this.span }, [inner]);
  }

  private pair(first: Expression, second: Expression): Expression {
    return { tag: "tuple", elements: [first, second], span: this.span };
  }

  /** Lazy, so that `rec` can feed values back. */
  private pairPattern(first: Pattern, second: Pattern): Pattern {
    const { span } = this;
    return { tag: "lazy", pattern: { tag: "tuple", elements: [first, second], span }, span };
  }

  private values(scope: Scope): Expression {
    const { span } = this;
    const unit: Expression = { tag: "constructor", name: this.libraryName("GHC.Types.()"), span };
    return scope.reduce<Expression>(
      (rest, text) => this.pair({ tag: "variable", name: { text, span }, span }, rest),
      unit,
    );
  }

  private variables(scope: Scope): Pattern {
    const { span } = this;
    const add = (rest: Pattern, text: string): Pattern =>
      this.pairPattern({ tag: "variable", name: { text, span }, span }, rest);
    return scope.reduce(add, { tag: "wildcard", span });
  }
}
