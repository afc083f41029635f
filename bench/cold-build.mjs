// Measures cold builds: a new process that writes Verilog to an empty folder. Times are medians of the wall clock.
//   node bench/cold-build.mjs [--runs N] [--clash] [--chart FILE.svg] [FILE...]
// Without files it takes the designs in fixtures/designs/first. --clash also times one run of the `clash` on the PATH.
import { readdirSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { drawChart } from "./chart.mjs";
import { buildArgs, clashTime, inPackage, medianTime, readOptions, runObserved, stop } from "./measure.mjs";

const STAGES = {
  front: ["parse", "rename", "typecheck", "splice", "desugar", "cache"],
  library: ["library"],
  lint: ["lint"],
  normalise: ["specialise", "cse", "deadCode"],
  back: ["netlist", "hdl", "write"],
};

const { runs, clash, chart, files } = readOptions({ chart: { type: "string" } });
if (chart && !clash) stop("--chart needs --clash");

/** Peak memory, and each stage's share of the whole process. The rest is start-up. */
function breakdown(file) {
  const { milliseconds, stderr, MB } = runObserved(file);
  const times = new Map([...stderr.matchAll(/^(\w+) +(\d+\.\d)/gm)].map(([, pass, time]) => [pass, Number(time)]));
  const share = (passes) =>
    Math.round((100 * passes.reduce((sum, pass) => sum + (times.get(pass) ?? 0), 0)) / milliseconds);
  const shares = Object.entries(STAGES).map(([stage, passes]) => [`${stage} %`, share(passes)]);
  return { MB, ...Object.fromEntries(shares) };
}

function measure(file) {
  const row = { ms: medianTime(runs, process.execPath, (output) => buildArgs(file, output)), ...breakdown(file) };
  if (!clash) return row;
  const theirs = clashTime(file);
  return { ...row, "Clash ms": theirs, ratio: Number((theirs / row.ms).toFixed(1)) };
}

const folder = inPackage("fixtures/designs/first");
const standard = readdirSync(folder).flatMap((name) => (name.endsWith(".hs") ? [join(folder, name)] : []));
const rows = (files.length > 0 ? files : standard).map((file) => [basename(file, extname(file)), measure(file)]);
const empty = { ms: medianTime(runs, process.execPath, () => ["-e", "0"]) };
console.table({ ...Object.fromEntries(rows), "empty Node process": empty });
if (clash) {
  const mean = Math.exp(rows.reduce((sum, [, row]) => sum + Math.log(row["Clash ms"] / row.ms), 0) / rows.length);
  console.log(`geometric mean of the ratios: ${mean.toFixed(1)}`);
}
if (chart)
  writeFileSync(chart, drawChart(rows.map(([name, row]) => ({ name, ours: row.ms, theirs: row["Clash ms"] }))));
