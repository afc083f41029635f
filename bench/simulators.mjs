// Measures how many cycles a second each simulator runs of a design, under seeded inputs.
//   node bench/simulators.mjs [--cycles N] [--runs N] FILE
// The time is the median for a whole `tsclash sim` process, less that for one that runs a single cycle.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const COMMAND = fileURLToPath(new URL("../bin/tsclash.cjs", import.meta.url));

/** That of the designs in `fixtures/designs`. */
const LEVEL = ["--clash-version", "1.6"];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { cycles: { type: "string", default: "100000" }, runs: { type: "string", default: "3" } },
});
if (positionals.length !== 1 || !(flags.runs >= 1)) {
  console.error("usage: node bench/simulators.mjs [--cycles N] [--runs N] FILE");
  process.exit(2);
}

function seconds(engine, cycles) {
  const args = [COMMAND, "sim", positionals[0], "--engine", engine, "--cycles", cycles, "--csv", "-", ...LEVEL];
  const times = Array.from({ length: Number(flags.runs) }, () => {
    const start = performance.now();
    execFileSync(process.execPath, args, { stdio: ["ignore", "ignore", "pipe"] });
    return (performance.now() - start) / 1000;
  });
  return times.sort((a, b) => a - b)[times.length >> 1];
}

const rows = ["builtin", "icarus", "ghdl"].map((engine) => {
  const start = seconds(engine, "1");
  const rate = Math.round(flags.cycles / (seconds(engine, flags.cycles) - start));
  return { engine, "start (s)": Number(start.toFixed(2)), "cycles a second": rate };
});
console.table(rows);
