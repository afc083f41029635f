// Builds the examples and saves the bytecode of every function that this ran. V8 compiles a function when it is first
// called, so bytecode saved before a run would hold next to nothing.
const { mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { bytecodeFile, loadCommand } = require("../bin/load.cjs");

async function warmUp() {
  const examples = join(__dirname, "../fixtures/examples");
  const output = mkdtempSync(join(tmpdir(), "tsclash-"));
  const command = loadCommand();
  for (const file of readdirSync(examples).filter((name) => name.endsWith(".hs"))) {
    process.exitCode ||= await command.main(["build", join(examples, file), "--verilog", "--vhdl", "-o", output]);
  }
  rmSync(output, { recursive: true });
  writeFileSync(`${bytecodeFile}.${process.pid}.tmp`, command.bytecode());
  renameSync(`${bytecodeFile}.${process.pid}.tmp`, bytecodeFile);
}

warmUp();
