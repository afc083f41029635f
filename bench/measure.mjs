// What the benchmarks share: their options, and how a process is timed.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

export const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The level of the Clash that is compared with. */
export const buildArgs = (file, output) => [
  inPackage("bin/tsclash.cjs"),
  "build",
  file,
  "--clash-version",
  "1.6",
  "-o",
  output,
];

export function stop(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

export function readOptions(extra = {}) {
  const options = { runs: { type: "string", default: "5" }, clash: { type: "boolean", default: false }, ...extra };
  const { values, positionals } = parseArgs({ allowPositionals: true, options });
  if (!/^[1-9]\d*$/.test(values.runs)) stop("--runs needs a whole number above 0");
  return { ...values, runs: Number(values.runs), files: positionals.map((file) => resolve(file)) };
}

export const newFolder = () => mkdtempSync(join(tmpdir(), "tsclash-bench-"));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** `argsFor` gets an empty output folder. The child may report on descriptor 3. */
export function runOnce(program, argsFor, cwd) {
  const output = newFolder();
  const start = performance.now();
  const ran = spawnSync(program, argsFor(output), { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe", "pipe"] });
  const milliseconds = performance.now() - start;
  rmSync(output, { recursive: true });
  if (ran.status !== 0) stop(`${program} failed: ${ran.error?.message ?? ran.stderr}`);
  return { milliseconds, stderr: ran.stderr, reported: ran.output[3] };
}

export function medianTime(runs, ...command) {
  return Math.round(median(Array.from({ length: runs }, () => runOnce(...command).milliseconds)));
}

/** One run, since each takes seconds. */
export function clashTime(file) {
  return medianTime(1, "clash", (output) => ["--verilog", file, "-outputdir", output], dirname(file));
}

/** With `--stats`. The peak memory comes on descriptor 3. */
export function runObserved(file) {
  const args = (output) => ["--require", inPackage("bench/peak-memory.cjs"), ...buildArgs(file, output), "--stats"];
  const ran = runOnce(process.execPath, args);
  return { ...ran, MB: Math.round(Number(ran.reported) / 1024) };
}

export function timeAndMemory(runs, file) {
  return { ms: medianTime(runs, process.execPath, (output) => buildArgs(file, output)), MB: runObserved(file).MB };
}

/** The time of each build in each round. A machine's speed drifts, so the files take turns. */
export function timesInTurn(runs, files) {
  const build = (file) => runOnce(process.execPath, (output) => buildArgs(file, output)).milliseconds;
  return Array.from({ length: runs }, () => files.map(build));
}
