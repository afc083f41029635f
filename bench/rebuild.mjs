// Measures `--watch`: the time from saving a module to the new Verilog. It edits a copy of the main file's folder.
//   node bench/rebuild.mjs [--runs N] [--clash] MAIN-FILE [EDITED-FILE]
import { spawn } from "node:child_process";
import { appendFileSync, cpSync, rmSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { buildArgs, clashTime, median, newFolder, readOptions, stop } from "./measure.mjs";

/** Nobody saves again in the instant that a build ends. */
const PAUSE_MILLISECONDS = 500;

const { runs, clash, files } = readOptions();
const [main = stop("name the main file"), edited = main] = files;
const copy = newFolder();
const inCopy = (file) => join(copy, relative(dirname(main), file));
cpSync(dirname(main), copy, { recursive: true });

const args = [...buildArgs(inCopy(main), join(copy, "hdl")), "--watch"];
const watcher = spawn(process.execPath, args, { stdio: ["ignore", "ignore", "pipe"] });
process.on("exit", () => {
  watcher.kill();
  rmSync(copy, { recursive: true, force: true });
});
const lines = createInterface({ input: watcher.stderr })[Symbol.asyncIterator]();

async function built() {
  for (;;) {
    const { done, value } = await lines.next();
    if (done || value.startsWith("failed")) stop("the design does not build");
    if (value.startsWith("built")) return;
  }
}

await built();
const times = [];
for (let run = 0; run < runs; run++) {
  await delay(PAUSE_MILLISECONDS);
  const start = performance.now();
  appendFileSync(inCopy(edited), `\nedit${run} :: ()\nedit${run} = ()\n`);
  await built();
  times.push(Math.round(performance.now() - start));
}
console.log(`rebuilds: ${times.join(", ")} ms; median ${median(times)} ms`);
if (clash) {
  const theirs = clashTime(main);
  console.log(`Clash's build: ${theirs} ms; ratio ${(theirs / median(times)).toFixed(1)}`);
}
process.exit();
