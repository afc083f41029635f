// The entry point of the thread that `runOnLargeStack` starts.
import { parentPort, workerData } from "node:worker_threads";
import { isStackOverflow, UsageError } from "./api.ts";
import type { Job, Reply } from "./large-stack.ts";
import { PIPELINE } from "./pipeline.ts";

async function answer({ verb, args }: Job): Promise<Reply> {
  try {
    return { outcome: await Reflect.apply(PIPELINE[verb], undefined, args) };
  } catch (thrown) {
    if (thrown instanceof UsageError) return { usage: thrown.message };
    if (isStackOverflow(thrown)) return { usage: "the design is nested more deeply than tsclash's stack allows" };
    throw thrown;
  }
}

void answer(workerData as Job).then((reply) => parentPort?.postMessage(reply));
