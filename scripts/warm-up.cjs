// Builds some designs and saves the bytecode of every function that this ran. V8 compiles a function when it is first
// called, so bytecode saved before a run would hold next to nothing.
const { mkdtempSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { loadCommand } = require("../bin/load.cjs");
const { SAMPLES } = require("./samples.cjs");

async function warmUp() {
  const output = mkdtempSync(join(tmpdir(), "tsclash-"));
  const command = loadCommand({ isWarmUp: true });
  for (const [index, file] of SAMPLES.entries()) {
    const languages = index === 0 ? ["--verilog", "--vhdl"] : ["--verilog"];
    process.exitCode ||= await command.main(["build", file, ...languages, "--clash-version", "1.6", "-o", output]);
  }
  rmSync(output, { recursive: true });
  for (const { bytecodeFile, bytecode } of command.scripts) {
    writeFileSync(`${bytecodeFile}.${process.pid}.tmp`, bytecode());
    renameSync(`${bytecodeFile}.${process.pid}.tmp`, bytecodeFile);
  }
}

warmUp();
