// Compares each design's build with that of the same design at ten times its cells.
//   node bench/scaling.mjs [--runs N] [--keep FOLDER]
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inPackage, newFolder, readOptions, timeAndMemory } from "./measure.mjs";

/** The `type N` that gives at least ten times the cells. The sorter has 2^N inputs, and the matrix N^2 cells. */
const LARGE = { BitonicSort: 11, HashPipeline: 560, SharedChain: 1120, SystolicMatrix: 64, TransposedFir: 1920 };

const { runs, keep } = readOptions({ keep: { type: "string" } });
const folder = keep ?? newFolder();
mkdirSync(folder, { recursive: true });
const ratio = (large, small) => Number((large / small).toFixed(1));
const rows = Object.entries(LARGE).map(([name, size]) => {
  const [given, grown] = [inPackage(`fixtures/designs/scale/${name}.hs`), join(folder, `${name}.hs`)];
  writeFileSync(grown, readFileSync(given, "utf8").replace(/^type N = \d+/m, `type N = ${size}`));
  const [small, large] = [timeAndMemory(runs, given), timeAndMemory(runs, grown)];
  const growth = { "time x": ratio(large.ms, small.ms), "memory x": ratio(large.MB, small.MB) };
  return [name, { ...small, "large ms": large.ms, "large MB": large.MB, ...growth }];
});
if (!keep) rmSync(folder, { recursive: true });
console.table(Object.fromEntries(rows));
