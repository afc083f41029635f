// Times the shapes of design that make hardware compilers slow.
//   node bench/cliffs.mjs [--runs N] [--keep FOLDER]
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { newFolder, readOptions, timeAndMemory } from "./measure.mjs";

const upTo = (count, text) => Array.from({ length: count }, (_, at) => text(at));
const moduleText = (name, body) => `module ${name} where\n\nimport Clash.Prelude\n${body}\n`;
const top = (body) => ({ Top: moduleText("Top", body) });
const DERIVED = "deriving (Eq, Ord, Show, Generic, NFDataX, BitPack";
const WORDS = "Vec 4096 (Unsigned 8)";

const link = (at) => `${at > 0 ? `import Link${at - 1}` : ""}
link${at} :: Unsigned 16 -> Unsigned 16
link${at} x = rotateL (${at > 0 ? `link${at - 1} ` : ""}x) 3 + ${at + 1}`;

const CLIFFS = {
  "map over 4,096": top(`topEntity :: ${WORDS} -> ${WORDS}\ntopEntity = map (+ 1)`),
  "fold over 4,096": top(`topEntity :: ${WORDS} -> Unsigned 8\ntopEntity = fold (+)`),
  "foldl over 4,096": top(`topEntity :: ${WORDS} -> Unsigned 8\ntopEntity = foldl (+) 0`),
  "findIndex over 64 bits": top("topEntity :: BitVector 64 -> Maybe (Index 64)\ntopEntity = findIndex (== 1) . bv2v"),
  "Index (2^61)": top("topEntity :: Index (2 ^ 61) -> Index (2 ^ 61)\ntopEntity = satSucc SatWrap"),
  "record of 100 fields": top(`
data Wide = Wide {${upTo(100, (at) => `field${at} :: Unsigned 8`).join(", ")}} ${DERIVED})
topEntity :: SystemClockResetEnable => Signal System Wide -> Signal System (Bool, BitVector 800)
topEntity x = bundle (x .==. held, pack <$> held)
  where held = register (unpack 0) ((\\r -> r {field50 = field7 r + 1}) <$> x)`),
  "sum of 256 constructors": top(`
data Code = ${upTo(256, (at) => `Code${at}`).join(" | ")} ${DERIVED}, Enum, Bounded)
topEntity :: SystemClockResetEnable => Signal System (BitVector 8) -> Signal System (Bool, BitVector 8)
topEntity x = bundle (held .<. (unpack <$> x), pack <$> held)
  where held = register Code0 ((\\code -> if code == maxBound then minBound else succ code) . unpack <$> x)`),
  "case of 1,000 alternatives": top(`
topEntity :: Unsigned 10 -> Unsigned 16 -> Unsigned 16
topEntity code x = case code of
${upTo(1000, (at) => `  ${at} -> x + ${(at * 7919) % 65536}`).join("\n")}
  _ -> x`),
  "200 modules": {
    ...Object.fromEntries(upTo(200, (at) => [`Link${at}`, moduleText(`Link${at}`, link(at))])),
    ...top("import Link199\ntopEntity :: Unsigned 16 -> Unsigned 16\ntopEntity = link199"),
  },
  "ROM of 65,536, computed": top(`
topEntity :: Unsigned 16 -> Unsigned 16
topEntity = asyncRomPow2 (map (\\at -> let x = fromIntegral at in x * x + 3) indicesI)`),
  "ROM of 65,536, spliced": top(`import qualified Prelude as P
topEntity :: Unsigned 16 -> BitVector 16
topEntity = asyncRomBlobPow2 $(memBlobTH Nothing (P.map (\\x -> x * x + 3) [0 :: BitVector 16 ..]))`),
};

const { runs, keep } = readOptions({ keep: { type: "string" } });
const root = keep ?? newFolder();
const rows = Object.entries(CLIFFS).map(([name, modules], index) => {
  const folder = join(root, `${index}`);
  mkdirSync(folder, { recursive: true });
  for (const [module, text] of Object.entries(modules)) writeFileSync(join(folder, `${module}.hs`), text);
  return [name, timeAndMemory(runs, join(folder, "Top.hs"))];
});
if (!keep) rmSync(root, { recursive: true });
console.table(Object.fromEntries(rows));
