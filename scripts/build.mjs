// Builds dist: the library image and its excerpts, the bundles, the command's bytecode and the API's types. What is up
// to date is left alone.
//   --keep-going    report every failing prelude module, and build what can be built
//   --only MODULE   put only this prelude module and its imports in the image (may be repeated)
//   --level LEVEL   put only this library level in the image (may be repeated)
//   TSCLASH_DIST    another folder than dist, which bin/tsclash.cjs honours too
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { bundleCommand, bundleWhole } from "./bundle.mjs";
import { SAMPLES } from "./samples.cjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = resolve(process.env.TSCLASH_DIST ?? join(root, "dist"));
/** Not part of the package. */
const scratch = join(dist, ".build");

const { values: flags } = parseArgs({
  options: {
    "keep-going": { type: "boolean", default: false },
    only: { type: "string", multiple: true, default: [] },
    level: { type: "string", multiple: true, default: [] },
  },
});

const digest = (parts) => createHash("sha256").update(JSON.stringify(parts)).digest("hex");
const contentOf = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);

function replace(path, text) {
  if (contentOf(path) === text) return;
  writeFileSync(`${path}.${process.pid}.tmp`, text);
  renameSync(`${path}.${process.pid}.tmp`, path);
}

/** Gives the text's digest, which is also the file's first line. */
function writeStamped(path, text) {
  const stamp = digest(text);
  replace(path, `// ${stamp}\n${text}`);
  return stamp;
}

/** Gives the bundle's digest, or nothing if it failed. */
async function bundle(entry, path) {
  const text = await bundleWhole(entry);
  return text && writeStamped(path, text);
}

async function buildCommand() {
  const scripts = await bundleCommand("src/cli/main.ts");
  if (!scripts) return undefined;
  const folder = join(dist, "command");
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (!scripts.has(name.replace(/\.bytecode$/, ""))) rmSync(join(folder, name));
  return digest([...scripts].map(([name, text]) => writeStamped(join(folder, name), text)));
}

/** Runs `work` unless it last succeeded on the same fingerprint and its product is still there. */
async function step(product, fingerprint, work) {
  const record = join(scratch, `${basename(product)}.stamp`);
  if (contentOf(record) === fingerprint && existsSync(join(dist, product))) return true;
  rmSync(record, { force: true });
  const succeeded = await work();
  if (succeeded) replace(record, fingerprint);
  return succeeded;
}

/** Gives its fingerprint, or nothing if it failed. */
async function buildImage() {
  const builder = join(scratch, "library-worker.cjs");
  const frontEndFingerprint = await bundle("src/driver/library-worker.ts", builder);
  if (!frontEndFingerprint) return undefined;
  const prelude = join(root, "prelude");
  const files = readdirSync(prelude, { recursive: true }).filter((file) => statSync(join(prelude, file)).isFile());
  const texts = files.sort().map((file) => [file, contentOf(join(prelude, file))]);
  const fingerprint = digest([frontEndFingerprint, texts, flags.only, flags.level]);
  const workerData = {
    prelude,
    image: join(dist, "library.image"),
    cacheDirectory: join(scratch, "modules"),
    frontEndFingerprint,
    fingerprint,
    keepGoing: flags["keep-going"],
    only: flags.only,
    levels: flags.level,
  };
  const run = (done, fail) =>
    new Worker(builder, { workerData, resourceLimits: { stackSizeMb: 256, maxYoungGenerationSizeMb: 192 } })
      .on("message", (text) => process.stderr.write(text))
      .on("error", fail)
      .on("exit", (status) => done(status === 0));
  return (await step("library.image", fingerprint, () => new Promise(run))) ? fingerprint : undefined;
}

function saveExcerpts(imageFingerprint) {
  const recipe = ["src/driver/library-excerpts.ts", "src/driver/archive/excerpt.ts"].map((file) =>
    contentOf(join(root, file)),
  );
  return step("library-1.6.excerpt", digest([imageFingerprint, recipe, SAMPLES]), async () => {
    const writer = join(scratch, "library-excerpts.cjs");
    if (!(await bundle("src/driver/library-excerpts.ts", writer))) return false;
    process.env.TSCLASH_DIST = dist;
    await createRequire(import.meta.url)(writer).writeExcerpts(SAMPLES);
    return true;
  });
}

async function buildBundles() {
  const stamps = await Promise.all([
    buildCommand(),
    bundle("src/index.ts", join(dist, "index.cjs")),
    bundle("src/driver/worker.ts", join(dist, "worker.cjs")),
  ]);
  return stamps.every(Boolean) ? stamps[0] : undefined;
}

function saveBytecode(stamp) {
  const recipe = ["bin/load.cjs", "scripts/warm-up.cjs"].map((file) => contentOf(join(root, file)));
  return step("command/main.js.bytecode", digest([stamp, recipe, SAMPLES, process.version]), () => {
    const { status, stderr } = spawnSync(process.execPath, [join(root, "scripts/warm-up.cjs")]);
    if (status !== 0) process.stderr.write(stderr);
    return status === 0;
  });
}

/** Keeps the declaration files that the public API's refer to. */
function writeTypes() {
  const all = join(scratch, "types");
  const compiler = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
  const options = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--noCheck", "--rootDir", root];
  const emitted = spawnSync(process.execPath, [compiler, "-p", root, ...options, "--outDir", all], {
    stdio: "inherit",
  });
  if (emitted.status !== 0) return false;
  rmSync(join(dist, "types"), { recursive: true, force: true });
  const needed = new Set(["index.d.ts"]);
  for (const file of needed) {
    const text = contentOf(join(all, "src", file));
    for (const [, path] of text.matchAll(/"(\.[^"]*)\.ts"/g)) needed.add(join(dirname(file), `${path}.d.ts`));
    mkdirSync(dirname(join(dist, "types", file)), { recursive: true });
    replace(join(dist, "types", file), text);
  }
  return true;
}

mkdirSync(scratch, { recursive: true });
replace(join(dist, ".npmignore"), ".build\n");
const [imageFingerprint, commandStamp] = await Promise.all([buildImage(), buildBundles()]);
const whole = imageFingerprint !== undefined && commandStamp !== undefined;
// The samples need the whole library, and a working compiler.
const partial = flags["keep-going"] || flags.only.length > 0 || flags.level.length > 0;
const finish = async () =>
  (await saveExcerpts(imageFingerprint)) &&
  (await saveBytecode(commandStamp)) &&
  step("types", commandStamp, writeTypes);
process.exitCode = whole && (partial || (await finish())) ? 0 : 1;
