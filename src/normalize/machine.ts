// The lazy partial evaluator. Arguments wait on one stack until a function takes them, so calls in tail position loop.
import type { GroundTypes } from "../core/ground-types.ts";
import type { Operation, Shape } from "../core/normal-form.ts";
import type { Definition, Program } from "../core/program.ts";
import type { Term, TermOf } from "../core/term.ts";
import { definedBits } from "../support/bits.ts";
import { type Details, type Label, Refusal, type Report, refuse } from "../support/diagnostic.ts";
import { bug, nth } from "../support/invariant.ts";
import { noteLongRun } from "../support/long-run.ts";
import { type GlobalName, ownName } from "../support/names.ts";
import { isLibrarySpan, type Span, showSpan } from "../support/span.ts";
import { type CallPlan, CallPlans, type Selector } from "./call-plan.ts";
import { CommonValues } from "./common-values.ts";
import { stringValue } from "./constants.ts";
import type { Continuation, Evaluator, RuleName, Settings } from "./evaluator.ts";
import { combinationalLoop, tooLarge, unboundedInteger, unboundedRecursion } from "./faults.ts";
import { Hierarchy } from "./hierarchy.ts";
import { type Limits, limitsOf } from "./limits.ts";
import { forEachArm } from "./merge.ts";
import { nameThunk, nameValue } from "./names.ts";
import { Node } from "./node.ts";
import { constructorValue, primitiveValue } from "./primitives/table.ts";
import { beta, bindRecursively } from "./rules/beta.ts";
import { caseCon, refuseSubject, vectorAsData } from "./rules/case-con.ts";
import { caseLit } from "./rules/case-lit.ts";
import { caseWire } from "./rules/case-wire.ts";
import { checkArithmetic, unsafeCast } from "./rules/cast.ts";
import { fold } from "./rules/fold.ts";
import { afterSeq } from "./rules/seq.ts";
import { Shapes } from "./shapes.ts";
import { shareFeedback, shareInstance } from "./sharing.ts";
import { chainOf, enterSite, rootSite, type Site } from "./site.ts";
import {
  type Argument,
  Closure,
  Constant,
  Environment,
  Native,
  Thunk,
  TypeEnvironment,
  thunkAt,
  UNDEFINED,
  type Value,
} from "./value.ts";

/** More than a small design makes. At 1,000 the largest ones spent a tenth longer here. */
const LONG_RUN_CALLS = 400;

export class Machine implements Evaluator {
  readonly program: Program;
  readonly shapes: Shapes;
  readonly common: CommonValues;
  readonly limits: Limits;
  readonly report: Report;
  readonly hierarchy: Hierarchy;
  readonly counts: Record<RuleName, number> = { beta: 0, caseCon: 0, caseLit: 0, caseWire: 0, fold: 0, cast: 0 };
  site: Site | undefined = undefined;
  consumer: Span | undefined = undefined;

  private readonly empty: Environment;
  private readonly plans: CallPlans;
  private readonly globals = new Map<GlobalName, Thunk>();
  private readonly plains = new Map<GlobalName, Thunk>();
  private readonly constructors = new Map<GlobalName, Value>();
  private readonly primitives = new Map<string, Value>();
  /** The arguments that wait for a function, the next one on top. */
  private readonly stack: Argument[] = [];
  /** The thunks that are being evaluated, the innermost last. */
  private readonly running: Thunk[] = [];
  private depth = 0;
  private branches = 0;
  private wires = 0;
  private callsAtProgress = 0;

  constructor(
    readonly types: GroundTypes,
    readonly settings: Settings,
    report: Report,
    /** Where a fault goes that no call of the user's leads to. */
    private readonly origin: Span,
  ) {
    this.program = types.program;
    this.shapes = new Shapes(types);
    this.common = new CommonValues(types);
    this.limits = limitsOf(settings.limitFactor);
    this.empty = new Environment(new TypeEnvironment(types));
    this.plans = new CallPlans(this.program, this.empty);
    this.hierarchy = new Hierarchy(this, (name) => this.force(this.global(name)));
    const reported = new Set<string>();
    this.report = (diagnostic) => {
      const key = `${diagnostic.code} ${showSpan(diagnostic.primary.span)}`;
      if (!reported.has(key)) report(diagnostic);
      reported.add(key);
    };
  }

  /** A definition's own value, with no component around it. */
  plain(definition: Definition): Thunk {
    const known = this.plains.get(definition.name);
    return (
      known ??
      remember(this.plains, definition.name, new Thunk(() => this.definitionValue(definition), undefined, undefined))
    );
  }

  private definitionValue(definition: Definition): Value {
    const { body, span, role, type } = definition;
    if (body.tag === "lambda" || body.tag === "typeLambda") {
      const closure = new Closure(body, 0, this.empty, undefined);
      if (role === "instance") return shareInstance(this, body, closure);
      return isLibrarySpan(span) ? closure : shareFeedback(this, type, body, closure);
    }
    return this.force(new Thunk(body, this.empty, rootSite(span)));
  }

  evaluate(term: Term, environment: Environment): Value {
    return this.run(term, environment, undefined, this.stack.length);
  }

  applyTo(fn: Value, argument: Thunk): Value {
    return this.run(undefined, this.empty, fn, this.stack.push(argument) - 1);
  }

  apply(fn: Value, ...args: readonly Argument[]): Value {
    const base = this.stack.length;
    for (let index = args.length - 1; index >= 0; index--) this.stack.push(nth(args, index));
    return this.run(undefined, this.empty, fn, base);
  }

  force(thunk: Thunk): Value {
    if (thunk.value) return thunk.value;
    if (thunk.isRunning)
      throw new Refusal(combinationalLoop(this, this.running.slice(this.running.lastIndexOf(thunk))));
    const { code, environment } = thunk;
    const { site } = this;
    thunk.isRunning = true;
    this.running.push(thunk);
    this.site = thunk.site;
    const value =
      typeof code === "function" ? code() : this.run(code, environment ?? this.empty, undefined, this.stack.length);
    this.site = site;
    this.running.pop();
    thunk.isRunning = false;
    thunk.value = value;
    thunk.code = undefined;
    thunk.environment = undefined;
    if (thunk.binder) nameValue(value, thunk.binder.name);
    return value;
  }

  delay(compute: () => Value): Thunk {
    return new Thunk(compute, undefined, this.site);
  }

  branch<T>(work: () => T): T {
    if (++this.branches > this.limits.branches) this.giveUp(`${this.limits.branches} nested choices`);
    const result = work();
    this.branches--;
    return result;
  }

  attempt<T>(work: () => T): T | undefined {
    const { site, consumer, depth, branches } = this;
    const [waiting, running] = [this.stack.length, this.running.length];
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      for (const thunk of this.running.splice(running)) thunk.isRunning = false;
      this.stack.length = waiting;
      Object.assign(this, { site, consumer, depth, branches });
      return undefined;
    }
  }

  wire(shape: Shape, operation: Operation, operands: readonly Node[]): Node {
    if (++this.wires > this.limits.wires) tooLarge(this, "too many operations", this.limits.wires);
    this.noteProgress();
    return new Node(shape, operation, operands, this.here());
  }

  noteProgress(): void {
    this.callsAtProgress = this.counts.beta;
  }

  deferredWire(shape: Shape, operation: Operation, operands: () => readonly Node[]): Node {
    const node = this.wire(shape, operation, []);
    const site = this.nearestSite();
    node.pending = () => {
      const outer = this.site;
      this.site = site;
      const nodes = operands();
      this.site = outer;
      return nodes;
    };
    return node;
  }

  here(): Span {
    return this.nearestSite()?.span ?? this.origin;
  }

  chain(shown: readonly Span[]): Label[] {
    return chainOf(this.nearestSite(), shown);
  }

  fault(code: string, message: string, details: Details = {}): never {
    const span = this.here();
    return refuse(span, code, message, { related: this.chain([span]), ...details });
  }

  private nearestSite(): Site | undefined {
    return this.site ?? this.running.findLast((thunk) => thunk.site)?.site;
  }

  private giveUp(spent: string): never {
    return unboundedRecursion(this, this.running, spent, this.branches > this.limits.branches / 10);
  }

  private enter(span: Span, callee: GlobalName): void {
    this.site = enterSite(this.site, span, callee);
    const limit = this.wires >= this.site.repeats ? this.limits.wireRepeats : this.limits.repeats;
    if (this.site.repeats > limit) this.giveUp(`${limit} rounds`);
  }

  /** Evaluates `start`, or takes `fn`, and applies that to the arguments on the stack above `base`. */
  private run(start: Term | undefined, outer: Environment, fn: Value | undefined, base: number): Value {
    if (++this.depth > this.limits.depth) this.giveUp(`${this.limits.depth} nested calls`);
    const { stack, site } = this;
    let term = start;
    let environment = outer;
    let value = fn ?? UNDEFINED;
    for (;;) {
      if (!term) {
        if (stack.length === base) break;
        if (value.kind !== "closure") {
          value = this.applyOther(value, base);
          continue;
        }
        if (value.binder) this.enter(value.binder.span, value.binder.name);
        else this.site = value.site ?? this.site;
        let lambda = value.term;
        let { taken } = value;
        environment = value.environment;
        // One round for each of the lambdas that follow each other, as those of types, evidence and values do.
        for (;;) {
          const missing = lambda.parameters.length - taken;
          const count = Math.min(missing, stack.length - base);
          environment = beta(lambda, taken, count, environment, stack);
          if (count < missing) {
            value = new Closure(lambda, taken + count, environment, this.site);
            break;
          }
          const { body } = lambda;
          if (stack.length === base || (body.tag !== "lambda" && body.tag !== "typeLambda")) {
            term = body;
            break;
          }
          lambda = body;
          taken = 0;
        }
        if (++this.counts.beta - this.callsAtProgress > this.limits.calls) this.giveUp(`${this.limits.calls} calls`);
        if (this.counts.beta === LONG_RUN_CALLS) noteLongRun();
        continue;
      }
      switch (term.tag) {
        case "apply":
        case "typeApply": {
          const plan: CallPlan = this.plans.of(term);
          const rest = plan.seq ? afterSeq(this, plan.seq, environment) : plan.wrapped;
          if (rest) {
            term = rest;
            continue;
          }
          const { operands, head } = plan;
          for (let at = 0; at < operands.length; at++) stack.push(nth(operands, at).make(environment, this.site));
          if (!plan.isHeadFixed && !plan.selector) {
            term = head;
            continue;
          }
          value = plan.fn ?? this.functionOf(plan, environment);
          if (plan.selector) value = this.select(plan.selector) ?? value;
          break;
        }
        case "let":
          environment = bindRecursively(this, term, environment);
          term = term.body;
          continue;
        case "obligation":
          checkArithmetic(this, term.left, term.right, term.span, environment);
          term = term.body;
          continue;
        case "cast":
          if (term.reason === "unsafe") {
            value = unsafeCast(this, term, environment);
            break;
          }
          if (term.reason === "arithmetic") checkArithmetic(this, term.from, term.to, term.span, environment);
          term = term.term;
          continue;
        case "case": {
          const next = this.scrutinise(term, environment);
          if (next.kind !== "continuation") {
            value = next;
            break;
          }
          term = next.term;
          environment = next.environment;
          continue;
        }
        case "local":
          value = this.force(environment.lookup(term.id));
          break;
        case "lambda":
        case "typeLambda":
          value = new Closure(term, 0, environment, this.site);
          break;
        default:
          value = this.atom(term, environment);
      }
      term = undefined;
    }
    this.site = site;
    this.depth--;
    return value;
  }

  private functionOf(plan: CallPlan, environment: Environment): Value {
    const { head } = plan;
    if (!plan.isHeadFixed)
      return head.tag === "global" ? this.atom(head, environment) : bug("a selector without a name");
    plan.fn = this.evaluate(head, environment);
    return plan.fn;
  }

  /** Takes a method from the dictionary on the stack without running its selector, which saves half of all steps. */
  private select({ typeArity, variant, field }: Selector): Value | undefined {
    const { stack } = this;
    const position = stack.length - 1 - typeArity;
    const subject = this.force(thunkAt(stack, position));
    if (subject.kind !== "data" || subject.variant.name !== variant) return undefined;
    while (stack.length > position) stack.pop();
    this.counts.caseCon++;
    return this.force(nth(subject.fields, field));
  }

  private atom(
    term: TermOf<"global" | "constructor" | "primitive" | "literal" | "failure">,
    environment: Environment,
  ): Value {
    switch (term.tag) {
      case "global":
        if (!isLibrarySpan(term.span)) this.enter(term.span, term.name);
        return this.force(this.global(term.name));
      case "constructor":
        return (
          this.constructors.get(term.name) ?? remember(this.constructors, term.name, constructorValue(this, term.name))
        );
      case "primitive":
        return this.primitives.get(term.name) ?? remember(this.primitives, term.name, primitiveValue(this, term.name));
      case "literal": {
        const { value } = term;
        if (typeof value === "string") return stringValue(this, value);
        const type = this.types.evaluate(term.type, environment.types);
        const constant = new Constant(type, typeof value === "bigint" ? definedBits(value) : value);
        // A literal whose size was not known where it is written may not fit.
        return type.args.length > 0 ? fold(this, "convert", [type, type], [constant]) : constant;
      }
      case "failure":
        if (term.cause === "match") return UNDEFINED;
        if (isLibrarySpan(term.span)) this.fault("unsupported", term.message);
        return refuse(term.span, "unsupported", term.message, { related: this.chain([term.span]) });
    }
  }

  private scrutinise(term: TermOf<"case">, environment: Environment): Continuation | Value {
    // Hardware has no use for evaluation as such, which is all that a `case` without alternatives asks for.
    if (term.alternatives.length === 0) {
      return term.fallback ? { kind: "continuation", term: term.fallback, environment } : UNDEFINED;
    }
    const subject = this.subjectOf(term, environment);
    switch (subject.kind) {
      case "data":
        return caseCon(this, term, subject, environment) ?? UNDEFINED;
      case "vector":
        return caseCon(this, term, vectorAsData(this, subject), environment) ?? UNDEFINED;
      case "constant":
        if (term.alternatives[0]?.tag !== "literal") refuseSubject(this, term, subject);
        return caseLit(this, term, subject, environment) ?? UNDEFINED;
      case "choice":
      case "dynamic":
        return caseWire(this, term, subject, environment);
      case "undefined":
        return subject;
      case "unbounded":
        return unboundedInteger(this, subject.span);
      case "closure":
      case "native":
      case "disguised":
        return refuseSubject(this, term, subject);
    }
  }

  private subjectOf({ subject, span }: TermOf<"case">, environment: Environment): Value {
    const thunk = subject.tag === "local" ? environment.lookup(subject.id) : undefined;
    if (thunk?.value) return thunk.value;
    const { consumer } = this;
    if (!isLibrarySpan(span)) this.consumer = span;
    const value = thunk ? this.force(thunk) : this.evaluate(subject, environment);
    this.consumer = consumer;
    return value;
  }

  /** Applies what is no closure to as many of the waiting arguments as it takes. */
  private applyOther(fn: Value, base: number): Value {
    const { stack } = this;
    if (fn.kind === "native") {
      const given = fn.args.length;
      const args = new Array<Argument>(Math.min(fn.arity, given + stack.length - base));
      for (let at = 0; at < args.length; at++)
        args[at] = (at < given ? fn.args[at] : stack.pop()) ?? bug("no argument");
      this.site = fn.site ?? this.site;
      return args.length === fn.arity ? fn.run(args) : new Native(fn.arity, fn.run, args, this.site);
    }
    const args = stack.splice(base).reverse();
    if (fn.kind === "choice") return forEachArm(this, fn, (arm) => this.applyArm(arm, args));
    return this.applyArm(fn, args);
  }

  private applyArm(fn: Value, args: readonly Argument[]): Value {
    if (fn.kind === "closure" || fn.kind === "native") return this.apply(fn, ...args);
    return fn.kind === "undefined" ? fn : this.fault("coerce-mismatch", "a value that is no function is applied");
  }

  private global(name: GlobalName): Thunk {
    return this.globals.get(name) ?? remember(this.globals, name, this.load(name));
  }

  private load(name: GlobalName): Thunk {
    const definition = this.program.definition(name) ?? bug(`no definition of ${name}`);
    const { body, role, type, span } = definition;
    const isFunction = body.tag === "lambda" || body.tag === "typeLambda";
    const plain = this.plain(definition);
    if (role === "instance") return plain;
    const thunk = this.hierarchy.wrap(definition, plain);
    if (!isFunction && !ownName(name).startsWith("$")) nameThunk(thunk, { id: 0, name: ownName(name), type, span });
    return thunk;
  }
}

function remember<T>(table: Map<string, T>, name: string, entry: T): T {
  table.set(name, entry);
  return entry;
}
