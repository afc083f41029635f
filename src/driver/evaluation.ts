// The reference evaluator, with the files and the memory of this process.
import { getHeapStatistics } from "node:v8";
import { DEFAULT_MAX_STEPS, Evaluator } from "../eval/evaluator.ts";
import { recover } from "../support/diagnostic.ts";
import { nth } from "../support/invariant.ts";
import { type Prediction, type PredictOptions, predict } from "../verify/predict.ts";
import type { Outcome, SourceOptions } from "./api.ts";
import { readDataFile } from "./design-files.ts";
import type { LinkedDesign } from "./project.ts";
import type { Request } from "./request.ts";

/** Node ends the process when its heap is full, so an evaluation gives up well before. */
const MAX_HEAP_SHARE = 0.7;

function isMemoryLow(): boolean {
  const heap = getHeapStatistics();
  return heap.used_heap_size > MAX_HEAP_SHARE * heap.heap_size_limit;
}

export function evaluatorFor(
  linked: LinkedDesign,
  { limitFactor = 1 }: SourceOptions,
  print?: (text: string) => void,
): Evaluator {
  const readFile = (name: string): string | undefined => readDataFile(linked, name);
  return new Evaluator(linked.program, { readFile, print, maxSteps: DEFAULT_MAX_STEPS * limitFactor, isMemoryLow });
}

export interface PredictionOutcome extends Outcome {
  /** One for each top entity. Empty unless all went well. */
  readonly predictions: readonly Prediction[];
}

export async function predictFile(file: string, request: Request, options: PredictOptions): Promise<PredictionOutcome> {
  const { journal } = request;
  const elaborated = await request.elaborate(file, "build");
  if (!elaborated || journal.errorCount > 0) return { ...request.outcome(), predictions: [] };
  const predictions = elaborated.designs.flatMap((design, index) => {
    const evaluator = evaluatorFor(elaborated.linked, request.options);
    const work = (): Prediction => predict(evaluator, nth(elaborated.normals, index), design, options);
    return journal.measure("evaluate", () => recover(journal.report, work)) ?? [];
  });
  return { ...request.outcome(), predictions: journal.errorCount > 0 ? [] : predictions };
}
