// What the simulators have in common. They know nothing of cycles: a clock is an input like any other.
import type { HdlFile } from "../hdl/file.ts";
import type { Design } from "../netlist/netlist.ts";
import type { Bits } from "../support/bits.ts";

export const ENGINES = ["builtin", "icarus", "ghdl"] as const;
export type EngineName = (typeof ENGINES)[number];

export const DEFAULT_TIME_LIMIT_SECONDS = 120;

/** Sets the inputs, and lets the design settle. A step that gives a clock an edge should change no other input. */
export interface Step {
  /** One for each input of the top component. */
  readonly inputs: readonly Bits[];
  readonly isSampled: boolean;
}

export interface Run {
  /** The outputs at each sampled step. There are fewer if the design ends the simulation itself. */
  readonly samples: readonly (readonly Bits[])[];
  /** The lines that the design printed. */
  readonly printed: readonly string[];
}

export interface Verdict {
  readonly passed: boolean;
  readonly printed: readonly string[];
}

export interface EngineSettings {
  /** For each program that runs. */
  readonly timeLimitSeconds: number;
  /** Changes the HDL before a simulator reads it. */
  readonly editHdl?: ((file: HdlFile) => HdlFile) | undefined;
}

export interface Engine {
  runSteps(design: Design, steps: Iterable<Step>, settings: EngineSettings): Promise<Run>;
  /** Runs a design that makes its own clocks, until it stops them or an assertion fails. */
  runBench(design: Design, settings: EngineSettings): Promise<Verdict>;
}
