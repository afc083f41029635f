// Measures cold builds: the wall time and peak memory of a new process that writes Verilog to an empty folder.
//   node bench/cold-build.mjs [--runs N] [--clash] [FILE...]
// Without files it takes the examples. With --clash it also times the `clash` on the PATH. Times are medians.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "5" }, clash: { type: "boolean", default: false } },
});
const runs = Number(flags.runs);
if (!Number.isInteger(runs) || runs < 1) stop("--runs needs a whole number above 0");

function stop(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

/** `argsFor` gets the empty output folder. The child may write to descriptor 3. */
function runOnce(program, argsFor) {
  const output = mkdtempSync(join(tmpdir(), "tsclash-bench-"));
  const start = performance.now();
  const ran = spawnSync(program, argsFor(output), { encoding: "utf8", stdio: ["ignore", "ignore", "pipe", "pipe"] });
  const milliseconds = performance.now() - start;
  rmSync(output, { recursive: true });
  if (ran.status !== 0) stop(`${program} failed: ${ran.error?.message ?? ran.stderr}`);
  return { milliseconds, reported: ran.output[3] };
}

function medianTime(program, argsFor) {
  const times = Array.from({ length: runs }, () => runOnce(program, argsFor).milliseconds);
  return Math.round(times.sort((a, b) => a - b)[runs >> 1]);
}

function measure(file) {
  const ours = (output) => [inPackage("bin/tsclash.cjs"), "build", file, "--verilog", "-o", output];
  const watched = (output) => ["--require", inPackage("bench/peak-memory.cjs"), ...ours(output)];
  const kilobytes = Number(runOnce(process.execPath, watched).reported);
  const row = { ms: medianTime(process.execPath, ours), MB: Math.round(kilobytes / 1024) };
  if (!flags.clash) return row;
  const theirs = medianTime("clash", (output) => ["--verilog", `-i${dirname(file)}`, "-outputdir", output, file]);
  return { ...row, "Clash ms": theirs, ratio: Number((theirs / row.ms).toFixed(1)) };
}

const examples = inPackage("fixtures/examples");
const exampleFiles = readdirSync(examples).flatMap((name) => (name.endsWith(".hs") ? [join(examples, name)] : []));
const rows = (positionals.length > 0 ? positionals : exampleFiles).map((file) => [basename(file), measure(file)]);
console.table({
  "empty Node process": { ms: medianTime(process.execPath, () => ["-e", "0"]) },
  ...Object.fromEntries(rows),
});
