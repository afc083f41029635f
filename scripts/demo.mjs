// Compiles an example, and shows it beside the Verilog that it becomes.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { mustRun, ROOT } from "./run.mjs";

const EXAMPLE = join("fixtures", "examples", "Accumulator.hs");
const OUTPUT = "hdl";

function show(path) {
  console.log(`\n===== ${path}\n\n${readFileSync(join(ROOT, path), "utf8")}`);
}

const command = [join("bin", "tsclash.cjs"), "build", EXAMPLE, "--verilog", "-o", OUTPUT];
show(EXAMPLE);
console.log(`===== node ${command.join(" ")}\n`);
mustRun(process.execPath, command);
const folder = join(OUTPUT, "Accumulator.topEntity");
for (const name of readdirSync(join(ROOT, folder))) if (name.endsWith(".v")) show(join(folder, name));
console.log("Next: `node bin/tsclash.cjs --help`, and the other designs in fixtures/examples.");
