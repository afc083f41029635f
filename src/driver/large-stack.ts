import { Worker } from "node:worker_threads";
import { UsageError } from "./api.ts";
import { builtFile } from "./installation.ts";
import type { PIPELINE } from "./pipeline.ts";

/** Only the part that is used takes memory. */
const STACK_MEGABYTES = 1024;

export interface Job {
  readonly verb: keyof typeof PIPELINE;
  readonly args: readonly unknown[];
}

/** An error loses its class between threads, so a fault of usage is sent as data. */
export type Reply = { readonly outcome: unknown } | { readonly usage: string };

export function runOnLargeStack(job: Job): Promise<unknown> {
  return new Promise((resolve, reject) => {
    new Worker(builtFile("worker.cjs"), { workerData: job, resourceLimits: { stackSizeMb: STACK_MEGABYTES } })
      .once("message", (reply: Reply) =>
        "usage" in reply ? reject(new UsageError(reply.usage)) : resolve(reply.outcome),
      )
      .once("messageerror", reject)
      .once("error", (error: NodeJS.ErrnoException) =>
        reject(
          error.code === "ERR_WORKER_OUT_OF_MEMORY"
            ? new UsageError("the design needs more memory than Node allows")
            : error,
        ),
      );
  });
}
