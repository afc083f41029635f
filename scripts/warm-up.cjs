// Builds some designs and saves the bytecode of every function that this ran. V8 compiles a function when it is first
// called, so bytecode saved before a run would hold next to nothing.
const { mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { setFlagsFromString } = require("node:v8");
const { IS_TUNED, loadCommand } = require("../bin/load.cjs");

const FIXTURES = join(__dirname, "../fixtures");

/** Between them they use the everyday language, and splices. */
const FOLDERS = ["examples", "styles", "designs/language", "designs/library-splices"];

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
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(join(FIXTURES, folder), { withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.name.endsWith(".hs"))
      .map(({ name }) => join(FIXTURES, folder, name)),
  );
  allowBaselineCode(false);
  for (const [index, file] of files.entries()) {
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
