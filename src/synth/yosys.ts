// Runs Yosys, compiled to WebAssembly. A run blocks its thread, so it gets one that can be stopped.
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { Interfaces } from "../hdl/interfaces.ts";
import { printComponents } from "../hdl/write.ts";
import type { Design } from "../netlist/netlist.ts";

export interface YosysOptions {
  readonly timeLimitSeconds?: number | undefined;
}

/** Yosys refused its input, or ran out of time. */
export class YosysFailed extends Error {}

/** File names and texts. Yosys sees no other files. */
export type Files = Readonly<Record<string, string>>;

const DEFAULT_TIME_LIMIT_SECONDS = 600;

/** Source text, since the package reads files beside itself and so cannot be bundled. */
const WORKER = `
const { parentPort, workerData: { url, args, files } } = require("node:worker_threads");
let log = "";
const sink = (bytes) => { if (bytes) log += Buffer.from(bytes).toString(); };
import(url)
  .then(({ runYosys }) => runYosys(args, files, { stdout: sink, stderr: sink, fetchProgress() {} }))
  .then((files) => parentPort.postMessage({ files }), (error) => parentPort.postMessage({ log: log || String(error) }));
`;

/** Finds packages from where this one is installed, in the bundle as in the sources. */
export function installedPackages(): NodeJS.Require {
  return createRequire(join(import.meta.dirname, "index.js"));
}

/** Gives the files that are there afterwards. */
export async function runYosys(commands: readonly string[], files: Files, options: YosysOptions): Promise<Files> {
  const { timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS } = options;
  const url = pathToFileURL(installedPackages().resolve("@yowasp/yosys")).href;
  const workerData = { url, args: ["-q", "-p", commands.join("; ")], files };
  const worker = new Worker(WORKER, { eval: true, workerData, execArgv: [], resourceLimits: { stackSizeMb: 64 } });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Files>((resolve, reject) => {
      timer = setTimeout(
        () => reject(new YosysFailed(`Yosys was stopped after ${timeLimitSeconds} s`)),
        timeLimitSeconds * 1000,
      );
      worker.on("error", (error) => reject(new YosysFailed(`Yosys failed: ${error.message}`)));
      worker.on("message", ({ files: written, log = "" }: { files?: Files; log?: string }) => {
        if (written) resolve(written);
        else
          reject(
            new YosysFailed(`Yosys failed: ${/^.*ERROR:.*$/m.exec(log)?.[0].replace("ERROR: ", "") ?? log.trim()}`),
          );
      });
    });
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}

export interface Sources {
  readonly interfaces: Interfaces;
  readonly files: Files;
  /** They read the files and choose the top module. */
  readonly commands: readonly string[];
}

/** A design as Verilog, whole. Its top gets a plain name, so that no text of the user's stands in a command. */
export function sourcesOf(design: Design): Sources {
  const top = { ...design.top, requested: false };
  const interfaces = new Interfaces({ ...design, top, elsewhere: new Map() }, "verilog");
  const files = Object.fromEntries(printComponents(interfaces).map(({ name, text }) => [name, text]));
  const sources = Object.keys(files).filter((name) => name.endsWith(".v"));
  return {
    interfaces,
    files,
    commands: [`read_verilog ${sources.join(" ")}`, `hierarchy -top ${interfaces.of(top).name}`],
  };
}

/** A report that a command wrote. */
export function writtenFile(files: Files, name: string): string {
  const text = files[name];
  if (text === undefined) throw new YosysFailed(`Yosys wrote no ${name}`);
  return text;
}
