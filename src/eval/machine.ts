// A call-by-need machine with a stack of its own.
import { bindTypes, compare, GroundType, type GroundTypes, NO_TYPES, type TypeScope } from "../core/ground-types.ts";
import { showType } from "../core/print-type.ts";
import type { DataConstructor } from "../core/program.ts";
import type { Alternative, Term, TermOf } from "../core/term.ts";
import { refuse } from "../support/diagnostic.ts";
import { bug, nth } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { Builtins } from "./builtins.ts";
import { primitiveCallee } from "./primitives.ts";
import {
  type Argument,
  type Callee,
  delay,
  type Environment,
  errorValue,
  integerValue,
  type Lazy,
  lookup,
  misshapen,
  type Step,
  type Thunk,
  TOKEN,
  undefinedValue,
  type Value,
  type ValueOf,
} from "./value.ts";
import { uncons } from "./vectors.ts";

type Locals = Environment | undefined;

/** What waits for the value that is being computed. */
type Frame =
  | Thunk
  | Extract<Step, { readonly tag: "after" }>
  | { readonly tag: "arguments"; readonly args: readonly Argument[]; readonly from: number }
  | { readonly tag: "case"; readonly term: TermOf<"case">; readonly locals: Locals; readonly types: TypeScope };

export interface Limits {
  /** The budget of each run. */
  readonly maxSteps: number;
  readonly isMemoryLow: () => boolean;
}

const STEPS_BETWEEN_CHECKS = 1 << 16;

/** Deeper than this, a recursion is taken to be endless before it exhausts memory. */
const MAX_DEPTH = 4_000_000;

export class Machine {
  private readonly types: GroundTypes;
  private readonly globals = new Map<GlobalName, Lazy>();
  private readonly constructors = new Map<GlobalName, Step>();
  private readonly primitives = new Map<Term, Step>();
  private stack: Frame[] = [];

  constructor(
    private readonly builtins: Builtins,
    private readonly limits: Limits,
  ) {
    this.types = builtins.types;
  }

  global(name: GlobalName): Lazy {
    let value = this.globals.get(name);
    if (!value) {
      const { body } = this.types.program.definition(name) ?? bug(`there is no definition ${name}`);
      value = delay({ tag: "term", term: body, locals: undefined, types: NO_TYPES });
      this.globals.set(name, value);
    }
    return value;
  }

  /** Refuses, at `span`, an evaluation that exceeds a limit. What it had begun can be asked for again. */
  run(start: Step, span: Span): Value {
    const stack: Frame[] = [];
    this.stack = stack;
    let step = start;
    for (let count = 1; ; count++) {
      if (count % STEPS_BETWEEN_CHECKS === 0) this.enforceLimits(count, span);
      switch (step.tag) {
        case "term":
          step = this.reduce(step.term, step.locals, step.types);
          break;
        case "thunk":
          step = this.enter(step);
          break;
        case "call":
          stack.push({ tag: "arguments", args: step.args, from: 0 });
          step = step.fn;
          break;
        case "after":
          stack.push(step);
          step = step.first;
          break;
        default: {
          const frame = stack.pop();
          if (!frame) return step;
          step = this.resume(frame, step);
        }
      }
    }
  }

  private enforceLimits(steps: number, span: Span): void {
    const limit =
      (steps > this.limits.maxSteps && `after ${this.limits.maxSteps} steps`) ||
      (this.stack.length > MAX_DEPTH && `at a depth of ${MAX_DEPTH} calls`) ||
      (this.limits.isMemoryLow() && "when memory ran short");
    if (!limit) return;
    for (const frame of this.stack) if (frame.tag === "thunk") frame.state = "waiting";
    refuse(span, "evaluation-limit", `the evaluation had not ended ${limit}`, {
      hint: "look for a recursion that never reaches its base case, or raise `--limit-factor`",
    });
  }

  private enter(thunk: Thunk): Step {
    if (thunk.state === "running") return errorValue("a value depends on itself");
    if (thunk.state === "waiting") {
      thunk.state = "running";
      this.stack.push(thunk);
    }
    return thunk.step;
  }

  private resume(frame: Frame, value: Value): Step {
    switch (frame.tag) {
      case "thunk":
        frame.step = value;
        frame.state = "done";
        return value;
      case "after":
        return frame.next(value);
      case "arguments":
        if (value.tag === "closure") return this.applyClosure(value, frame.args, frame.from);
        if (value.tag === "partial") return this.applyPartial(value, frame.args, frame.from);
        return value.tag === "bottom" ? value : misshapen("a function");
      case "case":
        return value.tag === "bottom" ? value : this.select(frame.term, value, frame.locals, frame.types);
    }
  }

  /** Goes down to the head of a term, and leaves the rest on the stack. */
  private reduce(whole: Term, outer: Locals, types: TypeScope): Step {
    let term = whole;
    let locals = outer;
    for (;;) {
      switch (term.tag) {
        case "local":
          return lookup(locals, term.id);
        case "global":
          return this.global(term.name);
        case "literal":
          if (typeof term.value === "string") return this.builtins.string(term.value);
          return typeof term.value === "number" ? { tag: "number", constant: term.value } : integerValue(term.value);
        case "constructor":
          return this.constructorFunction(term.name);
        case "primitive":
          return this.primitiveFunction(term);
        case "lambda":
        case "typeLambda":
          return { tag: "closure", term, taken: 0, locals, types };
        case "failure":
          return errorValue(term.message, term.span);
        case "apply":
          this.stack.push({ tag: "arguments", args: term.args.map((arg) => suspend(arg, locals, types)), from: 0 });
          term = term.fn;
          break;
        case "typeApply":
          this.stack.push({
            tag: "arguments",
            args: term.types.map((arg) => this.types.evaluate(arg, types)),
            from: 0,
          });
          term = term.fn;
          break;
        case "let":
          locals = bindRecursively(term, locals, types);
          term = term.body;
          break;
        case "case": {
          const [only] = term.alternatives;
          if (only?.tag === "constructor" && this.builtins.isTransparent(only.name)) {
            locals = { id: nth(only.fields, 0).id, value: suspend(term.subject, locals, types), outer: locals };
            term = only.body;
          } else {
            this.stack.push({ tag: "case", term, locals, types });
            term = term.subject;
          }
          break;
        }
        case "cast":
          term = term.term;
          break;
        case "obligation": {
          const sides = [this.types.evaluate(term.left, types), this.types.evaluate(term.right, types)] as const;
          if (compare(...sides) === "apart") return this.falseClaim(sides, term.span);
          term = term.body;
          break;
        }
      }
    }
  }

  private falseClaim(sides: readonly GroundType[], span: Span): Value {
    const shown = sides.map((side) => `\`${showType(this.types.toType(side), this.types.program)}\``);
    return errorValue(`this needs ${shown.join(" and ")} to be one type`, span);
  }

  private constructorFunction(name: GlobalName): Step {
    let step = this.constructors.get(name);
    if (!step) {
      step = awaitArguments(this.constructorCallee(this.builtins.variant(name)));
      this.constructors.set(name, step);
    }
    return step;
  }

  private constructorCallee(variant: DataConstructor): Callee {
    const { parameters } = this.types.program.typeDeclaration(variant.typeName) ?? bug(`no type ${variant.typeName}`);
    const isTransparent = this.builtins.isTransparent(variant.name);
    return {
      typeArity: parameters.length + variant.existentials.length,
      valueArity: variant.fields.length,
      run: (types, fields) =>
        isTransparent ? nth(fields, 0) : { tag: "data", variant, existentials: types.slice(parameters.length), fields },
    };
  }

  private primitiveFunction(term: TermOf<"primitive">): Step {
    let step = this.primitives.get(term);
    if (!step) {
      step = awaitArguments(primitiveCallee(term.name, term.span, this.builtins));
      this.primitives.set(term, step);
    }
    return step;
  }

  private applyClosure(closure: ValueOf<"closure">, args: readonly Argument[], from: number): Step {
    const { term } = closure;
    let { taken, locals, types } = closure;
    let next = from;
    for (; taken < term.parameters.length && next < args.length; taken++, next++) {
      const arg = nth(args, next);
      if (arg instanceof GroundType) {
        if (term.tag !== "typeLambda") return misshapen("a polymorphic function");
        types = bindTypes([nth(term.parameters, taken)], [arg], types);
      } else {
        if (term.tag !== "lambda") return misshapen("a function");
        locals = { id: nth(term.parameters, taken).id, value: arg, outer: locals };
      }
    }
    if (taken < term.parameters.length) return { tag: "closure", term, taken, locals, types };
    if (next < args.length) this.stack.push({ tag: "arguments", args, from: next });
    return this.reduce(term.body, locals, types);
  }

  private applyPartial({ callee, args: earlier }: ValueOf<"partial">, args: readonly Argument[], from: number): Step {
    const end = from + callee.typeArity + callee.valueArity - earlier.length;
    const all = earlier.concat(args.slice(from, end));
    if (end > args.length) return { tag: "partial", callee, args: all };
    if (end < args.length) this.stack.push({ tag: "arguments", args, from: end });
    const types: GroundType[] = [];
    const values: Lazy[] = [];
    for (const arg of all) {
      if (arg instanceof GroundType) types.push(arg);
      else values.push(arg);
    }
    return types.length === callee.typeArity ? callee.run(types, values) : misshapen("a function");
  }

  private select(term: TermOf<"case">, subject: Value, outer: Locals, types: TypeScope): Step {
    const value = subject.tag === "vector" ? uncons(subject, this.builtins) : subject;
    let chosen: Alternative | undefined;
    if (value.tag === "number" && typeof value.constant === "object" && term.alternatives.length > 0) {
      const { value: known, mask } = value.constant;
      if (mask !== 0n) return undefinedValue("a number with undefined bits is matched", term.span);
      chosen = term.alternatives.find((item) => item.tag === "literal" && item.value === known);
    } else if (value.tag === "data") {
      // By position, since the subject may have been coerced from another type.
      const { index } = value.variant;
      chosen = term.alternatives.find((item) => "name" in item && this.builtins.variant(item.name).index === index);
    } else if (value.tag === "token") chosen = term.alternatives[0];
    if (!chosen) return term.fallback ? this.reduce(term.fallback, outer, types) : misshapen("data", term.span);
    if (chosen.tag === "literal") return this.reduce(chosen.body, outer, types);
    const { fields, existentials } = value.tag === "data" ? value : { fields: [], existentials: [] };
    if (fields.length < chosen.fields.length || existentials.length < chosen.existentials.length) {
      return misshapen(`a \`${chosen.name}\``, term.span);
    }
    let locals = outer;
    for (let index = 0; index < chosen.fields.length; index++) {
      locals = { id: nth(chosen.fields, index).id, value: nth(fields, index), outer: locals };
    }
    const inner = existentials.length === 0 ? types : bindTypes(chosen.existentials, existentials, types);
    return this.reduce(chosen.body, locals, inner);
  }
}

function awaitArguments(callee: Callee): Step {
  return callee.typeArity + callee.valueArity === 0 ? callee.run([], []) : { tag: "partial", callee, args: [] };
}

function suspend(term: Term, locals: Locals, types: TypeScope): Lazy {
  return term.tag === "local" ? lookup(locals, term.id) : delay({ tag: "term", term, locals, types });
}

function bindRecursively({ bindings }: TermOf<"let">, outer: Locals, types: TypeScope): Locals {
  let locals = outer;
  const thunks = bindings.map(({ binder }) => {
    const value = delay(TOKEN);
    locals = { id: binder.id, value, outer: locals };
    return value;
  });
  thunks.forEach((thunk, index) => {
    thunk.step = { tag: "term", term: nth(bindings, index).term, locals, types };
  });
  return locals;
}
