// The reference evaluator: what a program means. It shares only the primitive table and ground types with `normalize`.
import { GroundTypes } from "../core/ground-types.ts";
import type { Definition, Program } from "../core/program.ts";
import { type Diagnostic, errorAt, Refusal } from "../support/diagnostic.ts";
import { isLibrarySpan, type Span } from "../support/span.ts";
import { Builtins, givenString } from "./builtins.ts";
import { Machine } from "./machine.ts";
import { type Bottom, type Lazy, type Step, TOKEN, type Value } from "./value.ts";

export interface EvaluatorOptions {
  /** Reads a file that the design names, or gives nothing if it cannot. */
  readonly readFile?: (name: string) => string | undefined;
  /** The budget of each request. */
  readonly maxSteps?: number;
}

const DEFAULT_MAX_STEPS = 500_000_000;

/** As much of a `String` as has a value, and if that is not all of it, the reason. */
export interface Text {
  readonly text: string;
  readonly failure: Diagnostic | undefined;
}

/** Requests share the values of globals. The program must be well typed. */
export class Evaluator {
  readonly builtins: Builtins;
  private readonly machine: Machine;

  constructor(program: Program, options: EvaluatorOptions = {}) {
    this.builtins = new Builtins(new GroundTypes(program), options.readFile ?? (() => undefined));
    this.machine = new Machine(this.builtins, options.maxSteps ?? DEFAULT_MAX_STEPS);
  }

  global(definition: Definition): Lazy {
    return this.machine.global(definition.name);
  }

  /** Throws a `Refusal` at `span` if the budget runs out. */
  force(step: Step, span: Span): Value {
    return this.machine.run(step, span);
  }

  /** Evaluates a definition of the type `String`. */
  text(definition: Definition): Text {
    const seen: string[] = [];
    let failure: Diagnostic | undefined;
    try {
      const end = this.gather(this.global(definition), seen, definition.span);
      if (end.tag === "bottom") failure = this.explain(end, definition.span);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      failure = thrown.diagnostic;
    }
    return { text: seen.join(""), failure };
  }

  /** Points at where the failure arose if that is in the user's code, and otherwise at `request`. */
  explain({ cause, message, span }: Bottom, request: Span): Diagnostic {
    const seen = typeof message === "string" ? [message] : [];
    if (typeof message !== "string") this.gather(message, seen, request);
    const place = span && !isLibrarySpan(span) ? span : request;
    return cause === "error"
      ? errorAt(place, "evaluation-error", `the evaluation failed: ${seen.join("")}`)
      : errorAt(place, "undefined-value", `the value is undefined: ${seen.join("")}`);
  }

  private gather(text: Lazy, seen: string[], span: Span): Value {
    const step = givenString(text, () => TOKEN, seen);
    return this.force(step, span);
  }
}
