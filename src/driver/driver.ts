// The requests. Each starts on the caller's thread, and is run again on a large stack if that one overflows.

import type { PredictOptions } from "../verify/predict.ts";
import {
  type BuildOptions,
  type BuildOutcome,
  type ElaborationOutcome,
  isStackOverflow,
  type Outcome,
  type SourceOptions,
} from "./api.ts";
import type { PredictionOutcome } from "./evaluation.ts";
import { PIPELINE, warmBuild } from "./pipeline.ts";

/** Compiles to HDL the top entities of a file, of a module by its name, or else of the package around the current folder. */
export function build(file?: string, options: BuildOptions = {}): Promise<BuildOutcome> {
  return PIPELINE.build(file, options).catch(retry<BuildOutcome>("build", file, options));
}

/** A `build` that keeps the library and the compiled modules from one call to the next. */
export function rebuilder(): typeof build {
  const warm = warmBuild();
  return (file, options = {}) => warm(file, options).catch(retry<BuildOutcome>("build", file, options));
}

/** Compiles the top entities of a file to netlists. */
export function elaborate(file: string, options: SourceOptions = {}): Promise<ElaborationOutcome> {
  return PIPELINE.elaborate(file, options).catch(retry<ElaborationOutcome>("elaborate", file, options));
}

/** Runs every check on Haskell files, Core files, and the Haskell files under folders. With no path, on the package. Writes nothing. */
export function lint(paths: readonly string[], options: SourceOptions = {}): Promise<Outcome> {
  return PIPELINE.lint(paths, options).catch(retry<Outcome>("lint", paths, options));
}

/** Compiles the top entities of a file to netlists, and evaluates what each should give for chosen inputs. */
export function predict(file: string, options: SourceOptions, inputs: PredictOptions): Promise<PredictionOutcome> {
  return PIPELINE.predict(file, options, inputs).catch(retry<PredictionOutcome>("predict", file, options, inputs));
}

function retry<T>(verb: keyof typeof PIPELINE, ...args: readonly unknown[]): (thrown: unknown) => Promise<T> {
  return async (thrown) => {
    if (!isStackOverflow(thrown)) throw thrown;
    const { runOnLargeStack } = await import("./large-stack.ts");
    return (await runOnLargeStack({ verb, args })) as T;
  };
}
