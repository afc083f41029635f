// Builds some designs and saves the bytecode of every function that this ran. V8 compiles a function when it is first
// called, so bytecode saved before a run would hold next to nothing.
const { mkdtempSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { setFlagsFromString } = require("node:v8");
const { IS_TUNED, loadCommand } = require("../bin/load.cjs");
const { SAMPLES } = require("./samples.cjs");

/**
 * Saved bytecode marks each function that was compiled to machine code, and V8 then compiles it at its first call. That
 * costs a small design 7% and gains a large one nothing. The flags must be as they were when the bytecode is saved.
 */
function allowBaselineCode(isAllowed) {
  const prefix = isAllowed ? "--" : "--no-";
  if (IS_TUNED) setFlagsFromString(`${prefix}sparkplug ${prefix}baseline-batch-compilation`);
}

async function warmUp() {
  const output = mkdtempSync(join(tmpdir(), "tsclash-"));
  const command = loadCommand();
  allowBaselineCode(false);
  for (const [index, file] of SAMPLES.entries()) {
    const languages = index === 0 ? ["--verilog", "--vhdl"] : ["--verilog"];
    process.exitCode ||= await command.main(["build", file, ...languages, "--clash-version", "1.6", "-o", output]);
  }
  allowBaselineCode(true);
  rmSync(output, { recursive: true });
  for (const { bytecodeFile, bytecode } of command.scripts) {
    writeFileSync(`${bytecodeFile}.${process.pid}.tmp`, bytecode());
    renameSync(`${bytecodeFile}.${process.pid}.tmp`, bytecodeFile);
  }
}

warmUp();
