// The long runs of the fuzzers. The exit status is 1 if one finds a fault.
import { parseArgs } from "node:util";
import { versusClash } from "./clash.ts";
import { BATCH, type Finding, fuzzBatch } from "./hardware.ts";
import { designsUnder, mutantsOf } from "./mutants.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { count: { type: "string", default: "200" }, seed: { type: "string", default: "1" } },
});
const [count, first] = [Number(values.count), Number(values.seed)];
const seeds = Array.from({ length: Math.ceil(count / BATCH) }, (_, at) => first + at);
let faults = 0;

function tell(place: string, { source, fault }: Finding): void {
  console.log(`===== ${place}\n${source}\n${fault}\n`);
  faults++;
}

async function hardware(): Promise<string> {
  const trial = { engines: ["builtin", "icarus", "ghdl"], reached: new Set(), totals: { bits: 0 } };
  for (const seed of seeds) {
    const finding = await fuzzBatch(seed, trial);
    if (finding) tell(`seed ${seed}`, finding);
  }
  return `${seeds.length * BATCH} circuits, ${trial.totals.bits} defined bits, reaching ${[...trial.reached].sort().join(" ")}`;
}

async function clash(): Promise<string> {
  let total = 0;
  for (const seed of seeds) {
    const { compared, findings } = await versusClash(seed);
    for (const finding of findings) tell(`seed ${seed}`, finding);
    total += compared;
  }
  return `${total} of ${seeds.length * BATCH} circuits compared`;
}

async function mutants(form: "source" | "core"): Promise<string> {
  const files = designsUnder(positionals[1] ?? "fixtures");
  const verdicts = new Map();
  for (const file of files) {
    for await (const fate of mutantsOf(file, form, first, Math.ceil(count / files.length))) {
      verdicts.set(fate.verdict, (verdicts.get(fate.verdict) ?? 0) + 1);
      if (fate.fault) tell(file, fate);
    }
  }
  const total = [...verdicts.values()].reduce((sum, each) => sum + each, 0);
  return `${total} mutants: ${[...verdicts].map(([verdict, each]) => `${each} ${verdict}`).join(", ")}`;
}

const run = { hardware, clash, source: () => mutants("source"), core: () => mutants("core") }[positionals[0]];
if (!run || !(count > 0) || !Number.isInteger(first)) {
  console.error("usage: fuzz.mjs hardware|clash|source|core [FOLDER] [--count N] [--seed N]");
  process.exit(2);
}
console.log(`${await run()}\n${faults} faults`);
process.exitCode = faults === 0 ? 0 : 1;
