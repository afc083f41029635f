// A call-by-need machine with a stack of its own.
import type { Term } from "../core/term.ts";
import { refuse } from "../support/diagnostic.ts";
import { bug } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { Builtins } from "./builtins.ts";
import { Compiler } from "./compile.ts";
import { opening } from "./operands.ts";
import { Stack } from "./stack.ts";
import { type Lazy, later, type Step, type Value } from "./value.ts";

export interface Limits {
  /** The budget of each run. */
  readonly maxSteps: number;
  readonly isMemoryLow: () => boolean;
}

const STEPS_BETWEEN_CHECKS = 1 << 16;

/** Deeper than this, a recursion is taken to be endless before it exhausts memory. */
const MAX_DEPTH = 4_000_000;

export class Machine {
  private readonly compiler: Compiler;
  private readonly globals = new Map<GlobalName, Lazy>();
  private readonly stack = new Stack();

  constructor(
    private readonly builtins: Builtins,
    private readonly limits: Limits,
  ) {
    this.compiler = new Compiler(builtins, this.stack, (name) => this.global(name));
  }

  global(name: GlobalName): Lazy {
    let value = this.globals.get(name);
    if (!value) {
      const { program } = this.builtins.types;
      value = later(() => this.start((program.definition(name) ?? bug(`no definition of ${name}`)).body));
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
    const { stack } = this;
    // An exception leaves the frames of the run that it ended.
    if (stack.depth > 0) stack.abandon();
    stack.steps = 0;
    let step = start;
    for (let nextCheck = STEPS_BETWEEN_CHECKS; ; ) {
      if (++stack.steps >= nextCheck) {
        this.enforceLimits(span);
        nextCheck += STEPS_BETWEEN_CHECKS;
      }
      switch (step.tag) {
        case "thunk":
          step = stack.force(step);
          break;
        case "code":
          step = step.code(step.slots);
          break;
        case "after":
          stack.push(step.next, undefined);
          step = step.first;
          break;
        case "call":
          stack.push(stack.apply, step.args);
          step = step.fn;
          break;
        default: {
          const next: Step | undefined = stack.resume(step);
          if (!next) return step;
          step = next;
        }
      }
    }
  }

  private enforceLimits(span: Span): void {
    const limit =
      (this.stack.steps > this.limits.maxSteps && `after ${this.limits.maxSteps} steps`) ||
      (this.stack.depth > MAX_DEPTH && `at a depth of ${MAX_DEPTH} calls`) ||
      (this.limits.isMemoryLow() && "when memory ran short");
    if (!limit) return;
    this.stack.abandon();
    refuse(span, "evaluation-limit", `the evaluation had not ended ${limit}`, {
      hint: "look for a recursion that never reaches its base case, or raise `--limit-factor`",
    });
  }
}
