// Bundles the sources with esbuild. Each function gives nothing after esbuild has printed why it failed.
import { readFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { build, transform } from "esbuild";
import { ROOT } from "./run.mjs";

const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  write: false,
  platform: "node",
  target: "node20",
  define: { "import.meta.dirname": "__dirname" },
};

const orNothing = (failure) => (failure.errors ? undefined : Promise.reject(failure));

/** Most runs do not use these, so each is loaded when one of its exports is first read. */
const latePackages = (names) => ({
  name: "late-packages",
  setup(plugin) {
    plugin.onResolve({ filter: new RegExp(`^(${names.join("|")})$`) }, ({ path, namespace }) =>
      namespace === "late" ? undefined : { path, namespace: "late" },
    );
    plugin.onLoad({ filter: /^/, namespace: "late" }, async ({ path }) => {
      const getters = Object.keys(await import(path)).map(
        (name) => `get ${name}() { return require("${path}").${name}; }`,
      );
      return { contents: `module.exports = { ${getters.join(", ")} };`, resolveDir: ROOT };
    });
  },
});

/** Commander asks for this module, which Node would compile only to give the global. */
const globalProcess = {
  name: "global-process",
  setup(plugin) {
    plugin.onResolve({ filter: /^node:process$/ }, ({ path }) => ({ path, namespace: "global" }));
    plugin.onLoad({ filter: /^/, namespace: "global" }, () => ({ contents: "module.exports = process;" }));
  },
};

/** Most runs call nothing of these. They may export only functions, and classes that are used only by `new`. */
const LATE_MODULES = [
  "splice/templates.ts",
  "syntax/cpp/preprocess.ts",
  "driver/package/cabal.ts",
  "driver/package/conditions.ts",
  "driver/package/hpack.ts",
  "core/text/print.ts",
  "core/text/read.ts",
  "netlist/lower/templates.ts",
  "hdl/vhdl/entity.ts",
].map((path) => join(ROOT, "src", path));

/** Puts each in a chunk of its own, behind functions that load it. In the command, `import()` gives a chunk at once. */
const lateModules = {
  name: "late-modules",
  setup(plugin) {
    plugin.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir, kind }) => {
      const file = join(resolveDir, path);
      return kind === "import-statement" && LATE_MODULES.includes(file)
        ? { path: relative(ROOT, file), namespace: "stand-in" }
        : undefined;
    });
    plugin.onLoad({ filter: /^/, namespace: "stand-in" }, ({ path }) => {
      const exported = readFileSync(join(ROOT, path), "utf8").matchAll(/^export (function|class) (\w+)/gm);
      const standIns = [...exported].map(([, sort, name]) => {
        const real = `(import("./${basename(path)}").${name})`;
        return `export function ${name}(...args) { return ${sort === "class" ? "new " : ""}${real}(...args); }`;
      });
      return { contents: standIns.join("\n"), resolveDir: dirname(join(ROOT, path)) };
    });
  },
};

/** The text of one CommonJS file. */
export async function bundleWhole(entry) {
  const result = await build({
    ...COMMON,
    entryPoints: [entry],
    format: "cjs",
    supported: { "dynamic-import": false },
    plugins: [latePackages(["node:child_process", "js-yaml"])],
  }).catch(orNothing);
  return result?.outputFiles[0].text;
}

/** V8 saves bytecode only for scripts, so a chunk becomes a function that `bin/load.cjs` calls. */
function asFunction(module) {
  const source = (path) => (path.startsWith("./") ? `loadChunk("${basename(path)}")` : `require("${path}")`);
  // Without a prototype the exports are a dictionary, so V8 makes no shape for each of some hundred keys.
  const body = module
    .replace(
      /^import {([^}]*)} from "(.+)";$/gm,
      (_, names, path) => `const {${names.replaceAll(" as ", ": ")}} = ${source(path)};`,
    )
    .replace(/^import (?:\* as )?(\w+) from "(node:.+)";$/gm, (_, name, path) => `const ${name} = ${source(path)};`)
    .replace(/^import "(.+)";$/gm, (_, path) => `${source(path)};`)
    .replace(/\bimport\("(\.\/[\w-]+\.js)"\)/g, (_, path) => source(path))
    .replace(
      /^export {([^}]*)};$/m,
      (_, names) => `return {__proto__: null, ${names.replace(/(\S+) as ([\w$]+)/g, "$2: $1")}};`,
    );
  return `(function (loadChunk, require, __dirname) {\n${body}\n})`;
}

/**
 * The command as scripts, by file name. Each gives a table of chunks. `main.js` has all that every run needs, and each
 * other chunk has a file of its own name. Names are kept, for stack traces.
 */
export async function bundleCommand(entry) {
  const result = await build({
    ...COMMON,
    entryPoints: { main: entry },
    format: "esm",
    splitting: true,
    outdir: "chunks",
    metafile: true,
    plugins: [latePackages(["node:child_process"]), lateModules, globalProcess],
  }).catch(orNothing);
  if (!result) return undefined;
  const eager = new Set(["main.js"]);
  for (const name of eager) {
    for (const { path, kind, external } of result.metafile.outputs[`chunks/${name}`].imports)
      if (kind === "import-statement" && !external) eager.add(basename(path));
  }
  const files = new Map();
  for (const { path, text } of result.outputFiles) {
    const name = basename(path);
    const file = eager.has(name) ? "main.js" : name;
    files.set(file, `${files.get(file) ?? ""}chunks["${name}"] = ${asFunction(text)};\n`);
  }
  const compact = {
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: "eof",
    lineLimit: 200,
    target: "node20",
  };
  const scripts = [...files].map(async ([file, text]) => {
    const { code } = await transform(text, { ...compact, banner: "(function (chunks) {", footer: "})" });
    // The loader reads it as Latin-1, which is faster. esbuild escapes strings, but not patterns or comments.
    return [file, code.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)];
  });
  return new Map(await Promise.all(scripts));
}
