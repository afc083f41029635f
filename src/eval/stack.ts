// What waits for the value that is being computed, and how functions take their arguments.
import { GroundType } from "../core/ground-types.ts";
import {
  type Argument,
  arityOf,
  type Code,
  errorValue,
  misshapen,
  type Slots,
  type Step,
  type Thunk,
  type Value,
  type ValueOf,
} from "./value.ts";

const LOOP = errorValue("a value depends on itself");
const ABANDONED = errorValue("it needs a value whose evaluation did not end");

/** A call in tail position is a call of the host, but every so often it goes back to the machine's loop. */
const CALLS_BETWEEN_RETURNS = 32;

function update(value: Value, thunk: Thunk): Step {
  thunk.step = value;
  return value;
}

/** A frame is a function and what it needs beside the value. Two arrays hold them, so that none is allocated. */
export class Stack {
  /** Calls, and turns of the machine's loop. */
  steps = 0;
  private readonly waiting: ((value: Value, held: never) => Step)[] = [];
  private readonly held: unknown[] = [];

  get depth(): number {
    return this.waiting.length;
  }

  push<Held>(resume: (value: Value, held: Held) => Step, held: Held): void {
    this.waiting.push(resume);
    this.held.push(held);
  }

  /** Hands the value to the top frame. Gives nothing if there is none. */
  resume(value: Value): Step | undefined {
    const resume = this.waiting.pop();
    return resume?.(value, this.held.pop() as never);
  }

  /** Drops every frame. The thunks among them can never get a value. */
  abandon(): void {
    for (const [index, resume] of this.waiting.entries()) {
      if (resume === update) update(ABANDONED, this.held[index] as Thunk);
    }
    this.waiting.length = 0;
    this.held.length = 0;
  }

  enter(code: Code, slots: Slots): Step {
    return ++this.steps % CALLS_BETWEEN_RETURNS === 0 ? { tag: "code", code, slots } : code(slots);
  }

  force(thunk: Thunk): Step {
    const { step } = thunk;
    if (thunk.isStarted) return step;
    thunk.isStarted = true;
    thunk.step = LOOP;
    this.push(update, thunk);
    return step.tag === "code" ? this.enter(step.code, step.slots) : step;
  }

  readonly apply = (fn: Value, args: readonly Argument[]): Step => {
    if (fn.tag === "closure") return this.applyClosure(fn, args);
    if (fn.tag === "partial") return this.applyPartial(fn, args);
    return fn.tag === "bottom" ? fn : misshapen("a function");
  };

  private applyClosure(closure: ValueOf<"closure">, args: readonly Argument[]): Step {
    const { block } = closure;
    const slots = closure.slots.slice();
    let { taken } = closure;
    let next = 0;
    for (; taken < block.takesType.length && next < args.length; taken++, next++) {
      if (args[next] instanceof GroundType !== block.takesType[taken]) return misshapen("a function");
      slots[taken] = args[next];
    }
    if (taken < block.takesType.length) return { tag: "closure", block, slots, taken };
    if (next < args.length) this.push(this.apply, args.slice(next));
    return this.enter(block.code, slots);
  }

  private applyPartial({ callee, args: earlier }: ValueOf<"partial">, args: readonly Argument[]): Step {
    const lacking = arityOf(callee) - earlier.length;
    const taken = lacking < args.length ? args.slice(0, lacking) : args;
    for (let index = 0; index < taken.length; index++) {
      if (taken[index] instanceof GroundType !== earlier.length + index < callee.typeArity)
        return misshapen("a function");
    }
    const all = earlier.length === 0 ? taken : earlier.concat(taken);
    if (lacking > args.length) return { tag: "partial", callee, args: all };
    if (lacking < args.length) this.push(this.apply, args.slice(lacking));
    return callee.run(all);
  }
}
