// Nested patterns to flat `case` expressions. Each clause is compiled once: neighbours that test a column in the same
// way share the test, and where they all fail they jump to the clauses below, a thunk that all such places share.
import { ConstructorName } from "../core/builtin-names.ts";
import type { Alternative, Binding, Term } from "../core/term.ts";
import type * as core from "../core/type.ts";
import { equalTypes } from "../core/type-operations.ts";
import { bug, nth } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";
import { BOOL } from "../typecheck/type.ts";
import type { Typed, TypedClause, TypedGuard, TypedPattern, Variable } from "../typecheck/typed.ts";
import { apply, replaceFirstUse } from "./build.ts";
import type { Context } from "./context.ts";
import { alwaysHolds, withoutWrappers } from "./guards.ts";
import { asNumberType, fits, isMistake, literalOutOfRange, rangeOf } from "./numbers.ts";
import { Local } from "./scope.ts";

type Match = Extract<Typed, { readonly tag: "match" }>;
type PatternOf<Tag extends TypedPattern["tag"]> = Extract<TypedPattern, { readonly tag: Tag }>;

/** Terms are built only when the whole match is planned, since by then it is known how often each exit is taken. */
type Plan = () => Term;

/** Where to go when a test fails. */
interface Exit {
  jumps: number;
  target: Term | undefined;
}

type Attempt = (exit: Exit) => Plan;

interface Row {
  readonly patterns: readonly TypedPattern[];
  readonly bound: readonly (readonly [Variable, Local])[];
  /** What follows when all the patterns match. Its guards may still fail. */
  readonly rest: Attempt;
}

/** What a pattern asks of its subject first. */
type Test =
  | PatternOf<"wildcard" | "strict" | "constructor" | "view">
  | { readonly tag: "literal"; readonly value: bigint; readonly valueCount: bigint | undefined }
  | (Omit<PatternOf<"cast">, "from" | "to"> & { readonly from: core.Type; readonly to: core.Type });

/** A row whose first pattern has been taken off. */
interface Split {
  readonly test: Test;
  readonly row: Row;
}

type TestOf<Tag extends Test["tag"]> = Extract<Test, { readonly tag: Tag }>;

const WILDCARD: PatternOf<"wildcard"> = { tag: "wildcard" };

export function compileMatch(context: Context, match: Match): Term {
  return new MatchCompiler(context, context.types.lower(match.type), match.span).compile(match);
}

class MatchCompiler {
  constructor(
    private readonly context: Context,
    private readonly resultType: core.Type,
    private readonly span: Span,
  ) {}

  compile({ subjects, clauses, description }: Match): Term {
    const message = `no pattern matches in ${description}`;
    const failure: Term = { tag: "failure", cause: "match", message, type: this.resultType, span: this.span };
    const rows = clauses.map((clause) => this.clauseRow(clause));
    return this.withSubjects(subjects, (locals) => this.rows(locals, rows, { jumps: 0, target: failure }))();
  }

  private clauseRow({ patterns, where, bodies }: TypedClause): Row {
    const attempts = bodies.map(
      ({ guards, body }): Attempt =>
        (exit) =>
          this.guards(guards, body, exit),
    );
    const rest: Attempt = (exit) => {
      const plan = this.firstOf(attempts, exit);
      return () => this.context.within(where, plan);
    };
    return { patterns, bound: [], rest };
  }

  private guards([guard, ...others]: readonly TypedGuard[], body: Typed, exit: Exit): Plan {
    if (!guard) return () => this.context.term(body);
    const rest: Attempt = (onFailure) => this.guards(others, body, onFailure);
    if (alwaysHolds(guard)) return rest(exit);
    if (guard.tag === "match") {
      const row = { patterns: [guard.pattern], bound: [], rest };
      return this.withSubjects([guard], (locals) => this.rows(locals, [row], exit));
    }
    const plan = rest(exit);
    return () => this.context.within(guard.bindings, plan);
  }

  private withSubjects(subjects: Match["subjects"], planFor: (locals: readonly Local[]) => Plan): Plan {
    const locals = subjects.map(({ type }) => this.fresh(this.context.types.lower(type)));
    const plan = planFor(locals);
    return subjects.reduceRight((body, { term }, index) => {
      const local = nth(locals, index);
      const value = withoutWrappers(term);
      if (value.tag !== "local") return this.define(local, () => this.context.term(term), body);
      return () => {
        local.standFor(this.context.scope.find(value.variable));
        return body();
      };
    }, plan);
  }

  /** Tries each in turn. Those after one that cannot fail are left out. */
  private firstOf(attempts: readonly Attempt[], exit: Exit): Plan {
    if (attempts.length === 1) return nth(attempts, 0)(exit);
    const stages: { readonly plan: Plan; readonly next: Exit }[] = [];
    for (const attempt of attempts) {
      const next: Exit = stages.length === attempts.length - 1 ? exit : { jumps: 0, target: undefined };
      stages.push({ plan: attempt(next), next });
      if (next.jumps === 0) break;
    }
    const last = stages.pop()?.plan ?? jump(exit);
    if (stages.length === 0) return last;
    return () => {
      const joins: Binding[] = [];
      let term = last();
      for (const { plan, next } of stages.reverse()) {
        next.target = term;
        if (next.jumps > 1 && term.tag !== "local") {
          const join = this.fresh(this.resultType);
          joins.push({ binder: join.binder(), term });
          next.target = join.use();
        }
        term = plan();
      }
      return joins.length === 0 ? term : { tag: "let", bindings: joins, body: term };
    };
  }

  private rows(subjects: readonly Local[], rows: readonly Row[], exit: Exit): Plan {
    const subject = subjects[0];
    if (!subject) {
      const attempts = rows.map(
        (row): Attempt =>
          (next) =>
            this.inRow(row, row.rest(next)),
      );
      return this.firstOf(attempts, exit);
    }
    const others = subjects.slice(1);
    const blocks: Split[][] = [];
    for (const split of rows.map((row) => this.split(subject, row))) {
      const block = blocks.at(-1);
      if (block && this.canShare(nth(block, 0).test, split.test)) block.push(split);
      else blocks.push([split]);
    }
    const attempts = blocks.map(
      (block): Attempt =>
        (next) =>
          this.block(subject, others, block, next),
    );
    return this.firstOf(attempts, exit);
  }

  private split(subject: Local, row: Row): Split {
    let { bound } = row;
    const test = this.testOf(nth(row.patterns, 0), (variable) => {
      subject.adoptName(variable);
      bound = [...bound, [variable, subject]];
    });
    return { test, row: { patterns: row.patterns.slice(1), bound, rest: row.rest } };
  }

  private testOf(pattern: TypedPattern, bind: (variable: Variable) => void): Test {
    switch (pattern.tag) {
      case "bind":
        bind(pattern.variable);
        return this.testOf(pattern.pattern, bind);
      case "cast": {
        const [from, to] = [this.context.types.lower(pattern.from), this.context.types.lower(pattern.to)];
        return equalTypes(from, to) ? this.testOf(pattern.pattern, bind) : { ...pattern, from, to };
      }
      case "number":
        return this.numberTest(pattern);
      case "wildcard":
      case "strict":
      case "constructor":
      case "view":
        return pattern;
    }
  }

  private numberTest(pattern: PatternOf<"number">): Test {
    const { value, type, test, span } = pattern;
    const number = asNumberType(type);
    if (number && isMistake(value, number)) this.context.warn(literalOutOfRange(value, number, span));
    if (number && fits(value, number.format) && number.format.tag !== "float") {
      const [from, to] = [this.context.types.lower(type), this.context.types.lower(number.plain)];
      if (!equalTypes(from, to)) {
        const plain = { ...pattern, type: number.plain };
        return { tag: "cast", from, to, justification: { reason: "equality" }, pattern: plain, span };
      }
      const range = rangeOf(number.format);
      return { tag: "literal", value, valueCount: range && range.greatest - range.least + 1n };
    }
    const isTrue: TypedPattern = { tag: "constructor", name: ConstructorName.true, existentials: [], fields: [], span };
    return { tag: "view", view: test, type: BOOL, pattern: isTrue, isSynonym: false };
  }

  /** A wildcard can go along with a test that has only one outcome. */
  private canShare(first: Test, later: Test): boolean {
    if (later.tag === "wildcard") {
      if (first.tag === "constructor") return this.constructorCount(first) === 1;
      return first.tag !== "literal" && first.tag !== "view";
    }
    if (first.tag === "cast" && later.tag === "cast") {
      return first.justification.reason === later.justification.reason && equalTypes(first.to, later.to);
    }
    return first.tag === later.tag && first.tag !== "view";
  }

  private constructorCount({ name }: PatternOf<"constructor">): number {
    return this.context.declarations.siblings(name)?.length ?? 1;
  }

  private block(subject: Local, others: readonly Local[], block: readonly Split[], exit: Exit): Plan {
    const { test, row } = nth(block, 0);
    const continueWith = (local: Local): Plan => this.rows([local, ...others], block.map(innerRow), exit);
    switch (test.tag) {
      case "wildcard":
        return this.rows(others, block.map(remainingRow), exit);
      case "strict": {
        const plan = continueWith(subject);
        const seq: Term = { tag: "primitive", name: "seq", span: test.span };
        const fn: Term = { tag: "typeApply", fn: seq, types: [subject.type, this.resultType] };
        return () => ({ tag: "apply", fn, args: [subject.use(), plan()] });
      }
      case "cast": {
        const { from, to, justification, span } = test;
        const local = this.fresh(to);
        const value: Plan = () => ({ tag: "cast", term: subject.use(), from, to, reason: justification.reason, span });
        return this.define(local, value, continueWith(local));
      }
      case "view": {
        const local = this.fresh(this.context.types.lower(test.type));
        const view = this.inRow(row, () => this.context.term(test.view));
        return this.define(local, () => apply(view(), subject.use()), continueWith(local));
      }
      case "literal": {
        const groups = groupBy(block, (each) => (each.tag === "literal" ? each.value : bug("a stray test")));
        const alternatives = [...groups].map(([value, group]) => {
          const plan = this.rows(others, group.map(remainingRow), exit);
          return (): Alternative => ({ tag: "literal", value, body: plan() });
        });
        return this.select(subject, alternatives, BigInt(groups.size) === test.valueCount, this.span, exit);
      }
      case "constructor": {
        const groups = groupBy(block, (each) => (each.tag === "constructor" ? each.name : test.name));
        const alternatives = [...groups.values()].map((group) => this.alternative(others, group, exit));
        return this.select(subject, alternatives, groups.size === this.constructorCount(test), test.span, exit);
      }
    }
  }

  private alternative(others: readonly Local[], group: readonly Split[], exit: Exit): () => Alternative {
    const { types } = this.context;
    const { name, existentials, fields } = nth(group, 0).test as TestOf<"constructor">;
    const rows = group.map(({ test, row }) => {
      if (test.tag !== "constructor")
        return prepend(
          fields.map(() => WILDCARD),
          row,
        );
      test.existentials.forEach((variable, index) => {
        if (variable.id !== nth(existentials, index).id) types.identify(variable, nth(existentials, index));
      });
      return prepend(
        test.fields.map((field) => field.pattern),
        row,
      );
    });
    const locals = fields.map(({ type }) => this.fresh(types.lower(type)));
    const plan = this.rows(locals.concat(others), rows, exit);
    return () => {
      const body = plan();
      const binders = locals.map((local) => local.binder());
      return { tag: "constructor", name, existentials: types.binders(existentials), fields: binders, body };
    };
  }

  private select(
    subject: Local,
    choices: readonly (() => Alternative)[],
    isTotal: boolean,
    span: Span,
    exit: Exit,
  ): Plan {
    const fallback = isTotal ? undefined : jump(exit);
    return () => {
      const alternatives = choices.map((choice) => choice());
      return { tag: "case", subject: subject.use(), alternatives, fallback: fallback?.(), type: this.resultType, span };
    };
  }

  /** `let local = value in body`, but with no `let` for a nameless value that is only the first to be tested. */
  private define(local: Local, value: Plan, body: Plan): Plan {
    return () => {
      const inner = body();
      const term = value();
      if (local.uses === 0) return inner;
      const inlined = local.uses === 1 && local.name === "" ? replaceFirstUse(inner, local.id, term) : undefined;
      return inlined ?? { tag: "let", bindings: [{ binder: local.binder(), term }], body: inner };
    };
  }

  private inRow({ bound }: Row, plan: Plan): Plan {
    if (bound.length === 0) return plan;
    const { scope } = this.context;
    return () => {
      const { depth } = scope;
      for (const [variable, local] of bound) scope.bind(variable, local);
      const term = plan();
      scope.leave(depth);
      return term;
    };
  }

  private fresh(type: core.Type): Local {
    return new Local(this.context.ids.next(), "", type, this.span);
  }
}

function jump(exit: Exit): Plan {
  exit.jumps++;
  return () => exit.target ?? bug("an exit is built before the jumps to it");
}

function prepend(patterns: readonly TypedPattern[], row: Row): Row {
  return { patterns: patterns.concat(row.patterns), bound: row.bound, rest: row.rest };
}

function remainingRow({ row }: Split): Row {
  return row;
}

/** The row with the pattern under its cast, view or bang. */
function innerRow({ test, row }: Split): Row {
  return prepend(["pattern" in test ? test.pattern : WILDCARD], row);
}

function groupBy<Key>(block: readonly Split[], keyOf: (test: Test) => Key): Map<Key, Split[]> {
  const groups = new Map<Key, Split[]>();
  for (const split of block) {
    const key = keyOf(split.test);
    const group = groups.get(key);
    if (group) group.push(split);
    else groups.set(key, [split]);
  }
  return groups;
}
