// Loads the command's bundle together with the bytecode that the build saved, so that V8 need not compile it again.
const { isAscii } = require("node:buffer");
const { existsSync, readFileSync } = require("node:fs");
const { resolve } = require("node:path");
const { Script } = require("node:vm");

const packageDist = resolve(__dirname, "../dist");
const dist = resolve(process.env.TSCLASH_DIST ?? packageDist);
const bundleFile = resolve(dist, "cli.js");
const bytecodeFile = resolve(dist, "cli.bytecode");

/**
 * V8 checks its own version and the source's length. The stamp, the bundle's first line, checks the rest. It follows the
 * bytecode, which V8 would copy if it did not start at an aligned address.
 */
function savedBytecode(stamp) {
  if (!existsSync(bytecodeFile)) return undefined;
  const saved = readFileSync(bytecodeFile);
  const length = saved.length - stamp.length;
  return saved.toString("latin1", length) === stamp ? saved.subarray(0, length) : undefined;
}

/** Gives nothing if the package has not been built. */
function loadCommand() {
  if (!existsSync(bundleFile)) return undefined;
  const bytes = readFileSync(bundleFile);
  // Decoding UTF-8 makes two more copies, and each page of memory that is touched costs a fault.
  const source = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  const stamp = source.slice(0, source.indexOf("\n"));
  const script = new Script(source, { filename: bundleFile, cachedData: savedBytecode(stamp) });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, packageDist);
  return { main: bundle.exports.main, bytecode: () => Buffer.concat([script.createCachedData(), Buffer.from(stamp)]) };
}

module.exports = { loadCommand, bytecodeFile };
