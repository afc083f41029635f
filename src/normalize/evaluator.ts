// The evaluator as its rules and primitives see it.
import type { GroundTypes } from "../core/ground-types.ts";
import type { Operation, Shape } from "../core/normal-form.ts";
import type { Annotation, Program } from "../core/program.ts";
import type { Term } from "../core/term.ts";
import type { Details, Label, Report } from "../support/diagnostic.ts";
import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { CommonValues } from "./common-values.ts";
import type { Limits } from "./limits.ts";
import type { Node } from "./node.ts";
import type { Shapes } from "./shapes.ts";
import type { Site } from "./site.ts";
import type { Argument, Environment, Thunk, Value } from "./value.ts";

export type RuleName = "beta" | "caseCon" | "caseLit" | "caseWire" | "fold" | "cast";

export interface Settings {
  /** What it is to coerce evidence of the wrong shape into a claim that is true. */
  readonly evidenceShape: "warning" | "error";
  /** The contents of a file that the design names. */
  readFile(path: string): string | undefined;
  /** The primitive files in a folder that an annotation names. */
  readPrimitives?(folder: string): readonly { readonly text: string }[];
  /** Those of all the user's modules, since a layout or a primitive need not be attached to what it concerns. */
  readonly annotations?: readonly Annotation[];
  /** Those that HDL is wanted in. A function that has templates only for others is built from its Haskell. */
  readonly languages?: readonly string[] | undefined;
  /** One that is `NOINLINE` keeps all its ports where another calls it, so that a test bench tests that hardware. */
  readonly topEntities?: readonly GlobalName[];
  /** Multiplies every limit on the work done and on the size of the design. */
  readonly limitFactor?: number | undefined;
}

/** A term to go on with in place of the present one. */
export interface Continuation {
  readonly kind: "continuation";
  readonly term: Term;
  readonly environment: Environment;
}

export interface Evaluator {
  readonly program: Program;
  readonly types: GroundTypes;
  readonly shapes: Shapes;
  readonly common: CommonValues;
  readonly settings: Settings;
  readonly limits: Limits;
  /** Passes each finding on once, however often it is met. */
  readonly report: Report;
  /** How often each rule has applied. */
  readonly counts: Record<RuleName, number>;
  site: Site | undefined;
  /** The innermost `case` of the user's that is waiting for its subject. */
  readonly consumer: Span | undefined;

  evaluate(term: Term, environment: Environment): Value;
  force(thunk: Thunk): Value;
  apply(fn: Value, ...args: readonly Argument[]): Value;
  applyTo(fn: Value, argument: Thunk): Value;
  /** A thunk that runs at the present site. */
  delay(compute: () => Value): Thunk;
  /** Runs `work` for an alternative of a `case` on a wire. */
  branch<T>(work: () => T): T;
  /** Runs `work`, or gives nothing and leaves no thunk half evaluated if that is refused. */
  attempt<T>(work: () => T): T | undefined;

  wire(shape: Shape, operation: Operation, operands: readonly Node[]): Node;
  /** A wire whose operands are worked out later, if a component needs it. This is what ties feedback. */
  deferredWire(shape: Shape, operation: Operation, operands: () => readonly Node[]): Node;
  /** Part of the design is done, so the limit on calls starts anew. */
  noteProgress(): void;

  /** The nearest place in the user's source. */
  here(): Span;
  /** The calls that led here, but for those on the lines of `shown`. */
  chain(shown: readonly Span[]): Label[];
  /** Refuses the design at `here`. */
  fault(code: string, message: string, details?: Details): never;
}
