// Compiles an example, shows it beside the Verilog that it becomes, and simulates that.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { mustRun, ROOT } from "./run.mjs";

const EXAMPLE = join("fixtures", "examples", "Accumulator.hs");
const INPUTS = join("fixtures", "examples", "Accumulator.csv");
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
const simulation = [join("bin", "tsclash.cjs"), "sim", EXAMPLE, "--input", INPUTS];
console.log(`===== node ${simulation.join(" ")}\n`);
mustRun(process.execPath, simulation);
console.log("\nNext: `node bin/tsclash.cjs --help`, and the other designs in fixtures/examples.");
