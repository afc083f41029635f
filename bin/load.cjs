// Loads the command's scripts, each when it is first needed and with the bytecode that the build saved for it.
const { closeSync, existsSync, fstatSync, openSync, readSync } = require("node:fs");
const { resolve } = require("node:path");
const { Script } = require("node:vm");

const packageDist = resolve(__dirname, "../dist");
const folder = resolve(process.env.TSCLASH_DIST ?? packageDist, "command");
/** It has all that a small design needs. */
const MAIN = "main.js";

/**
 * A compilation is short and its code is wide, so V8 compiles much to machine code that never pays for it. These take
 * a tenth off a small design and a fifth off a large one. Later versions have other tiers, and are left as they are.
 */
const V8_11_FLAGS = [
  "--interrupt-budget-for-feedback-allocation=4000",
  "--no-turbo-loop-peeling",
  "--interrupt-budget=150000",
  "--max-inlined-bytecode-size-cumulative=200",
];

const IS_TUNED = process.versions.v8.startsWith("11.");

/**
 * The baseline compiler costs a small design 4% and gains a large one more, so it waits until a run proves long. Saved
 * bytecode holds only under the flags that it was saved with, and so is loaded with the compiler off.
 */
function allowBaselineCode(isAllowed) {
  if (IS_TUNED) require("node:v8").setFlagsFromString(isAllowed ? "--sparkplug" : "--no-sparkplug");
}

/** Gives nothing if the package has not been built. */
function loadCommand({ isWarmUp = false } = {}) {
  if (!existsSync(resolve(folder, MAIN))) return undefined;
  // Once a flag has changed, Node compiles its own modules from source, which would take 6 ms for this one.
  require("node:crypto");
  if (IS_TUNED) require("node:v8").setFlagsFromString(V8_11_FLAGS.join(" "));
  // Never in the warm-up: saved bytecode marks what was compiled, and V8 would compile all that at its first call.
  const enterLongRun = () => allowBaselineCode(!isWarmUp);
  const chunks = {};
  const loaded = new Map();
  const scripts = [];
  // Each page of fresh memory costs a fault, so all files go through one buffer.
  let buffer = Buffer.alloc(0);

  function read(path, room = 1) {
    const descriptor = openSync(path, "r");
    const { size } = fstatSync(descriptor);
    if (buffer.length < size) buffer = Buffer.allocUnsafeSlow(room * size);
    const length = readSync(descriptor, buffer, 0, size, 0);
    closeSync(descriptor);
    return buffer.subarray(0, length);
  }

  /**
   * V8 checks its own version and the source's length. The stamp, the script's first line, checks the rest. It follows
   * the bytecode, which V8 would copy if it did not start at an aligned address.
   */
  function savedBytecode(path, stamp) {
    if (!existsSync(path)) return undefined;
    const saved = read(path);
    const length = saved.length - stamp.length;
    return saved.toString("latin1", length) === stamp ? saved.subarray(0, length) : undefined;
  }

  function loadScript(name) {
    const filename = resolve(folder, name);
    // With room for the bytecode. The build escapes all but ASCII.
    const source = read(filename, 3).toString("latin1");
    const stamp = source.slice(0, source.indexOf("\n"));
    const bytecodeFile = `${filename}.bytecode`;
    allowBaselineCode(false);
    const script = new Script(source, { filename, cachedData: savedBytecode(bytecodeFile, stamp) });
    const bytecode = () => Buffer.concat([script.createCachedData(), Buffer.from(stamp)]);
    scripts.push({ bytecodeFile, bytecode, usedBytecode: script.cachedDataRejected === false });
    script.runInThisContext()(chunks);
    // A run that needs a further chunk is no small build.
    if (name !== MAIN) enterLongRun();
  }

  function loadChunk(name) {
    if (!chunks[name]) loadScript(name);
    if (!loaded.has(name)) loaded.set(name, chunks[name](loadChunk, require, packageDist));
    return loaded.get(name);
  }

  const { main, onLongRun } = loadChunk(MAIN);
  onLongRun(enterLongRun);
  return { main, scripts };
}

module.exports = { loadCommand };
