// What the driver is asked and what it answers. All is plain data, so that it can cross to a worker thread.
import type { Design, HdlOptions, Language } from "../netlist/netlist.ts";
import type { Diagnostic } from "../support/diagnostic.ts";
import { LEVELS } from "../support/levels.ts";

export type { Language };

/** The library levels. */
export const CLASH_VERSIONS: readonly string[] = LEVELS.map((level) => level.name);

/** The points at which Core can be printed, in the order of the pipeline. */
export const CORE_STAGES = ["desugar", "specialise", "cse", "deadCode"] as const;
export type CoreStage = (typeof CORE_STAGES)[number];

export interface SourceOptions {
  /** Searched for imports and included files, after the root that the file's module name implies. */
  readonly searchPaths?: readonly string[];
  /** As after `-X`: `GADTs`, `NoImplicitPrelude`. */
  readonly extensions?: readonly string[];
  /** As after `-D`: `NAME` or `NAME=value`. */
  readonly macros?: readonly string[];
  /** Overrides the level that the package's bounds ask for. */
  readonly clashVersion?: string;
  /** Put the code that each splice makes in the outcome's `printed`. */
  readonly dumpSplices?: boolean;
  /** Read no `.cabal` file, `package.yaml` or project file. */
  readonly ignorePackages?: boolean;
  /** The binder to compile, in place of `topEntity` and the annotated ones. */
  readonly top?: string;
  /** Multiplies the limits on unfolding and on the size of a design. */
  readonly limitFactor?: number;
}

export interface BuildOptions extends HdlOptions, SourceOptions {
  /** Verilog alone, unless given. */
  readonly languages?: readonly Language[];
  /** Gets a folder `<Module>.<binder>` for each top entity. Without it, nothing is written. */
  readonly outputDirectory?: string;
  /** A file to write, for Make or Ninja, that says which inputs the manifests depend on. */
  readonly depfile?: string;
  readonly dumpCore?: CoreStage;
}

export interface Statistics {
  /** In the order in which the passes first ran. A pass that runs once for each module has the sum. */
  readonly passes: readonly { readonly name: string; readonly milliseconds: number }[];
  /** How often each of the normaliser's rules fired. */
  readonly rules: Readonly<Record<string, number>>;
}

export interface Outcome {
  /** No diagnostic is an error. */
  readonly succeeded: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** The text of each file that a diagnostic points into, by the `file` of the span. */
  readonly sources: ReadonlyMap<string, string>;
  /** What splices printed. */
  readonly printed: string;
  /** The paths of the files that were read. */
  readonly inputs: readonly string[];
  /** The paths at which a module was looked for in vain. */
  readonly absent: readonly string[];
  readonly statistics: Statistics;
}

export interface OutputFile {
  /** Relative to the output directory, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

export interface BuildOutcome extends Outcome {
  /** Empty unless the build succeeded. */
  readonly files: readonly OutputFile[];
  /** What `dumpCore` asked for, if the build came that far. */
  readonly core: string | undefined;
}

export interface ElaborationOutcome extends Outcome {
  /** One for each top entity. Empty unless all went well. */
  readonly designs: readonly Design[];
}

/** A fault in the request and not in a design: a file that cannot be read or written, an unknown level or extension. */
export class UsageError extends Error {}

export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.includes("call stack");
}
