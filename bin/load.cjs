// Loads the command's bundle together with the bytecode that the build saved, so that V8 need not compile it again.
const { existsSync, readFileSync } = require("node:fs");
const { resolve } = require("node:path");
const { Script } = require("node:vm");

const packageDist = resolve(__dirname, "../dist");
const dist = resolve(process.env.TSCLASH_DIST ?? packageDist);
const bundleFile = resolve(dist, "cli.js");
const bytecodeFile = resolve(dist, "cli.bytecode");

/** V8 checks its own version and the source's length. The stamp, the bundle's first line, checks the rest. */
function savedBytecode(stamp) {
  const saved = existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined;
  return saved?.toString("latin1", 0, stamp.length) === stamp ? saved.subarray(stamp.length) : undefined;
}

/** Gives nothing if the package has not been built. */
function loadCommand() {
  if (!existsSync(bundleFile)) return undefined;
  const source = readFileSync(bundleFile, "utf8");
  const stamp = source.slice(0, source.indexOf("\n"));
  const script = new Script(source, { filename: bundleFile, cachedData: savedBytecode(stamp) });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, packageDist);
  return { main: bundle.exports.main, bytecode: () => Buffer.concat([Buffer.from(stamp), script.createCachedData()]) };
}

module.exports = { loadCommand, bytecodeFile };
