// A call-by-need machine with a stack of its own.
import { compare, GroundType, type GroundTypes } from "../core/ground-types.ts";
import { showType } from "../core/print-type.ts";
import type { DataConstructor } from "../core/program.ts";
import type { Term } from "../core/term.ts";
import { refuse } from "../support/diagnostic.ts";
import { bug, nth } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { Builtins } from "./builtins.ts";
import { Compiler } from "./compile.ts";
import { primitiveCallee } from "./primitives.ts";
import {
  type Argument,
  type Block,
  type Branch,
  type Callee,
  type Code,
  delay,
  errorValue,
  integerValue,
  type Lazy,
  later,
  misshapen,
  type Operand,
  type Slots,
  type Step,
  type Thunk,
  type TypeOperand,
  undefinedValue,
  type Value,
  type ValueOf,
} from "./value.ts";
import { uncons } from "./vectors.ts";

type CodeOf<Tag extends Code["tag"]> = Extract<Code, { readonly tag: Tag }>;

/** What waits for the value that is being computed. */
type Frame =
  | Thunk
  | Extract<Step, { readonly tag: "after" }>
  | { readonly tag: "arguments"; readonly args: readonly Argument[]; readonly from: number }
  | { readonly tag: "case"; readonly code: CodeOf<"case">; readonly slots: Slots };

export interface Limits {
  /** The budget of each run. */
  readonly maxSteps: number;
  readonly isMemoryLow: () => boolean;
}

const STEPS_BETWEEN_CHECKS = 1 << 16;

/** Deeper than this, a recursion is taken to be endless before it exhausts memory. */
const MAX_DEPTH = 4_000_000;

const LOOP = errorValue("a value depends on itself");
const ABANDONED = errorValue("it needs a value whose evaluation did not end");

export class Machine {
  private readonly types: GroundTypes;
  private readonly compiler: Compiler;
  private readonly globals = new Map<GlobalName, Lazy>();
  private stack: Frame[] = [];

  constructor(
    private readonly builtins: Builtins,
    private readonly limits: Limits,
  ) {
    this.types = builtins.types;
    this.compiler = new Compiler(builtins);
  }

  global(name: GlobalName): Lazy {
    let value = this.globals.get(name);
    if (!value) {
      value = later(() => this.start((this.types.program.definition(name) ?? bug(`no definition of ${name}`)).body));
      this.globals.set(name, value);
    }
    return value;
  }

  /** The step that evaluates a closed term. */
  start(term: Term): Step {
    const block = this.compiler.block(term);
    return opening(block, new Array(block.size));
  }

  /** Refuses, at `span`, an evaluation that exceeds a limit. */
  run(start: Step, span: Span): Value {
    const stack: Frame[] = [];
    this.stack = stack;
    let step = start;
    for (let count = 1; ; count++) {
      if (count % STEPS_BETWEEN_CHECKS === 0) this.enforceLimits(count, span);
      switch (step.tag) {
        case "thunk": {
          const thunk: Thunk = step;
          step = thunk.step;
          if (thunk.isStarted) break;
          thunk.isStarted = true;
          thunk.step = LOOP;
          stack.push(thunk);
          break;
        }
        case "code":
          step = this.reduce(step.code, step.slots);
          break;
        case "after":
          stack.push(step);
          step = step.first;
          break;
        case "call":
          stack.push({ tag: "arguments", args: step.args, from: 0 });
          step = step.fn;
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
    for (const frame of this.stack.splice(0)) if (frame.tag === "thunk") frame.step = ABANDONED;
    refuse(span, "evaluation-limit", `the evaluation had not ended ${limit}`, {
      hint: "look for a recursion that never reaches its base case, or raise `--limit-factor`",
    });
  }

  private resume(frame: Frame, value: Value): Step {
    switch (frame.tag) {
      case "thunk":
        frame.step = value;
        return value;
      case "after":
        return frame.next(value);
      case "arguments":
        return this.apply(value, frame.args, frame.from);
      case "case":
        return this.select(frame.code, value, frame.slots);
    }
  }

  /** Goes down to the head of the code, and leaves the rest on the stack. */
  private reduce(whole: Code, slots: Slots): Step {
    let code = whole;
    for (;;) {
      switch (code.tag) {
        case "apply": {
          const args = code.args.map((arg) => this.argument(arg, slots));
          const fn = this.valueAtHand(code.fn, slots);
          if (fn) return this.apply(fn, args, 0);
          this.stack.push({ tag: "arguments", args, from: 0 });
          code = code.fn;
          break;
        }
        case "operand":
          return this.argument(code.operand, slots) as Lazy;
        case "constant":
          code.step ??= this.constant(code.term);
          return code.step;
        case "case": {
          const subject = this.valueAtHand(code.subject, slots);
          if (subject) return this.select(code, subject, slots);
          this.stack.push({ tag: "case", code, slots });
          code = code.subject;
          break;
        }
        case "bind":
          slots[code.slot] = this.argument(code.operand, slots);
          code = code.body;
          break;
        case "let":
          bindRecursively(code, slots);
          code = code.body;
          break;
        case "obligation": {
          const [left, right] = [this.type(code.sides[0], slots), this.type(code.sides[1], slots)];
          if (compare(left, right) === "apart") return this.falseClaim([left, right], code.span);
          code = code.body;
          break;
        }
      }
    }
  }

  /** Saves the trip through the stack for what has been evaluated before. */
  private valueAtHand(code: Code, slots: Slots): Value | undefined {
    const isSlot = code.tag === "operand" && typeof code.operand === "number";
    const step = isSlot ? (slots[code.operand] as Lazy) : code.tag === "constant" ? code.step : undefined;
    if (step?.tag === "thunk") return step.isStarted ? (step.step as Value) : undefined;
    return isSlot || step?.tag === "partial" ? (step as Value) : undefined;
  }

  private argument(operand: Operand, slots: Slots): Argument {
    if (typeof operand === "number") return slots[operand] as Argument;
    if (operand.tag === "type") return this.type(operand, slots);
    if (operand.value) return operand.value;
    const own: Slots = new Array(operand.block.size);
    capture(operand.block, slots, own);
    const value = suspend(operand.block, own);
    if (operand.isShared) operand.value = value;
    return value;
  }

  private type(operand: number | TypeOperand, slots: Slots): GroundType {
    if (typeof operand === "number") return slots[operand] as GroundType;
    const { last } = operand;
    if (last && operand.slots.every((slot, index) => slots[slot] === last.given[index])) return last.result;
    const given = operand.slots.map((slot) => slots[slot] as GroundType);
    const result = this.types.evaluate(operand.type, { lookupType: (id) => nth(given, operand.ids.indexOf(id)) });
    operand.last = { given, result };
    return result;
  }

  private falseClaim(sides: readonly GroundType[], span: Span): Value {
    const shown = sides.map((side) => `\`${showType(this.types.toType(side), this.types.program)}\``);
    return errorValue(`this needs ${shown.join(" and ")} to be one type`, span);
  }

  private constant(term: CodeOf<"constant">["term"]): Step {
    switch (term.tag) {
      case "global":
        return this.global(term.name);
      case "literal":
        if (typeof term.value === "string") return this.builtins.string(term.value);
        return typeof term.value === "number" ? { tag: "number", constant: term.value } : integerValue(term.value);
      case "constructor":
        return awaitArguments(this.constructorCallee(this.builtins.variant(term.name)));
      case "primitive":
        return awaitArguments(primitiveCallee(term.name, term.span, this.builtins));
      case "failure":
        return errorValue(term.message, term.span);
    }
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

  private apply(fn: Value, args: readonly Argument[], from: number): Step {
    if (fn.tag === "closure") return this.applyClosure(fn, args, from);
    if (fn.tag === "partial") return this.applyPartial(fn, args, from);
    return fn.tag === "bottom" ? fn : misshapen("a function");
  }

  private applyClosure(closure: ValueOf<"closure">, args: readonly Argument[], from: number): Step {
    const { block } = closure;
    const slots = closure.slots.slice();
    let { taken } = closure;
    let next = from;
    for (; taken < block.takesType.length && next < args.length; taken++, next++) {
      if (args[next] instanceof GroundType !== block.takesType[taken]) return misshapen("a function");
      slots[taken] = args[next];
    }
    if (taken < block.takesType.length) return { tag: "closure", block, slots, taken };
    if (next < args.length) this.stack.push({ tag: "arguments", args, from: next });
    return { tag: "code", code: block.code, slots };
  }

  private applyPartial({ callee, args: earlier }: ValueOf<"partial">, args: readonly Argument[], from: number): Step {
    const end = from + callee.typeArity + callee.valueArity - earlier.length;
    const isExact = earlier.length === 0 && from === 0 && end === args.length;
    const all = isExact ? args : earlier.concat(args.slice(from, end));
    if (end > args.length) return { tag: "partial", callee, args: all };
    if (end < args.length) this.stack.push({ tag: "arguments", args, from: end });
    const { typeArity } = callee;
    if (all.some((arg, index) => arg instanceof GroundType !== index < typeArity)) return misshapen("a function");
    return callee.run(all.slice(0, typeArity) as GroundType[], all.slice(typeArity) as Lazy[]);
  }

  private select({ branches, fallback, span }: CodeOf<"case">, subject: Value, slots: Slots): Step {
    if (subject.tag === "bottom") return subject;
    const value = subject.tag === "vector" ? uncons(subject, this.builtins) : subject;
    let chosen: Branch | undefined;
    if (value.tag === "data") chosen = branches.get(value.variant.index);
    else if (value.tag === "token") chosen = branches.get(0);
    else if (value.tag === "number" && typeof value.constant === "object" && branches.size > 0) {
      if (value.constant.mask !== 0n) return undefinedValue("a number with undefined bits is matched", span);
      chosen = branches.get(value.constant.value);
    }
    if (!chosen) return fallback ? { tag: "code", code: fallback, slots } : misshapen("data", span);
    const { first, typeCount, fieldCount, body } = chosen;
    if (typeCount + fieldCount > 0) {
      if (value.tag !== "data" || value.existentials.length < typeCount || value.fields.length < fieldCount) {
        return misshapen("data with more fields", span);
      }
      for (let index = 0; index < typeCount; index++) slots[first + index] = value.existentials[index];
      for (let index = 0; index < fieldCount; index++) slots[first + typeCount + index] = value.fields[index];
    }
    return { tag: "code", code: body, slots };
  }
}

function awaitArguments(callee: Callee): Step {
  return callee.typeArity + callee.valueArity === 0 ? callee.run([], []) : { tag: "partial", callee, args: [] };
}

function opening(block: Block, slots: Slots): Step {
  return block.takesType.length > 0
    ? { tag: "closure", block, slots, taken: 0 }
    : { tag: "code", code: block.code, slots };
}

function suspend(block: Block, slots: Slots): Lazy {
  const step = opening(block, slots);
  return step.tag === "closure" ? step : delay(step);
}

function capture({ captures }: Block, outer: Slots, own: Slots): void {
  for (const { from, to } of captures) own[to] = outer[from];
}

/** All bindings exist before any captures another. */
function bindRecursively({ first, blocks }: CodeOf<"let">, slots: Slots): void {
  const owns = blocks.map((block, index) => {
    const own: Slots = new Array(block.size);
    slots[first + index] = suspend(block, own);
    return own;
  });
  for (let index = 0; index < blocks.length; index++) capture(nth(blocks, index), slots, nth(owns, index));
}
