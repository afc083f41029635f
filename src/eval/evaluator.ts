// The reference evaluator: what a program means. It shares only the primitive table and ground types with `normalize`.
import { GroundTypes } from "../core/ground-types.ts";
import type { Definition, Program } from "../core/program.ts";
import { type Diagnostic, errorAt, Refusal } from "../support/diagnostic.ts";
import { isLibrarySpan, type Span } from "../support/span.ts";
import { Builtins, emitString } from "./builtins.ts";
import { type Limits, Machine } from "./machine.ts";
import type { Bottom, Lazy, Step, Value } from "./value.ts";

export interface EvaluatorOptions extends Partial<Limits> {
  /** Reads a file that the design names, or gives nothing if it cannot. */
  readonly readFile?: (name: string) => string | undefined;
  /** Takes what the program traces. */
  readonly print?: (text: string) => void;
}

export const DEFAULT_MAX_STEPS = 500_000_000;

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
    const { readFile = () => undefined, maxSteps = DEFAULT_MAX_STEPS, isMemoryLow = () => false } = options;
    this.builtins = new Builtins(new GroundTypes(program), readFile, options.print ?? (() => {}));
    this.machine = new Machine(this.builtins, { maxSteps, isMemoryLow });
  }

  global(definition: Definition): Lazy {
    return this.machine.global(definition.name);
  }

  /** Throws a `Refusal` at `span` if a limit is reached. */
  force(step: Step, span: Span): Value {
    return this.machine.run(step, span);
  }

  /** Hands over the characters of a definition of the type `String` as they come. Gives the reason if they break off. */
  stream({ body, span }: Definition, emit: (character: string) => void): Diagnostic | undefined {
    try {
      // The global's own value would keep all of a long text alive.
      const end = this.force(emitString(this.machine.start(body), emit), span);
      return end.tag === "bottom" ? this.explain(end, span) : undefined;
    } catch (thrown) {
      if (thrown instanceof Refusal) return thrown.diagnostic;
      throw thrown;
    }
  }

  text(definition: Definition): Text {
    const seen: string[] = [];
    const failure = this.stream(definition, (character) => seen.push(character));
    return { text: seen.join(""), failure };
  }

  /** Points at where the failure arose if that is in the user's code, and otherwise at `request`. */
  explain({ cause, message, span }: Bottom, request: Span): Diagnostic {
    const seen = typeof message === "string" ? [message] : [];
    const emit = (character: string): void => void seen.push(character);
    if (typeof message !== "string") this.force(emitString(message, emit), request);
    const place = span && !isLibrarySpan(span) ? span : request;
    return cause === "error"
      ? errorAt(place, "evaluation-error", `the evaluation failed: ${seen.join("")}`)
      : errorAt(place, "undefined-value", `the value is undefined: ${seen.join("")}`);
  }
}
