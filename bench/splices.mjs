// Measures what one small use of an everyday splice adds to a build.
//   node bench/splices.mjs [--runs N]
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { median, newFolder, readOptions, timesInTurn } from "./measure.mjs";

const DESIGN = `
topEntity :: "clk" ::: Clock System -> "a" ::: Signal System (Unsigned 8) -> "b" ::: Signal System (Unsigned 8)
topEntity _ a = a + 1
data Timer = Timer {_ticks :: Unsigned 8, _isRunning :: Bool, _level :: Bit}`;

/** An import, and a declaration. */
const USES = {
  none: ["", ""],
  createDomain: ["", 'createDomain vSystem {vName = "Fast", vPeriod = hzToPeriod 50e6}'],
  listToVecTH: ["", "table = $(listToVecTH [1 :: Unsigned 8, 2, 3, 4])"],
  makeLenses: ["import Control.Lens (makeLenses)", "makeLenses ''Timer"],
  makeTopEntity: ["import Clash.Annotations.TH", "makeTopEntity 'topEntity"],
};

const { runs } = readOptions();
const folder = newFolder();
const files = Object.values(USES).map(([imported, declaration], index) => {
  const file = join(folder, `Use${index}.hs`);
  writeFileSync(file, `module Use${index} where\nimport Clash.Prelude\n${imported}${DESIGN}\n${declaration}\n`);
  return file;
});
const rounds = timesInTurn(runs, files);
rmSync(folder, { recursive: true });
const middle = (of) => Math.round(median(rounds.map(of)));
const rows = Object.keys(USES).map((name, at) => [
  name,
  { ms: middle((times) => times[at]), "added ms": middle((times) => times[at] - times[0]) },
]);
console.table(Object.fromEntries(rows));
