// Bundles the sources with esbuild. Each function gives nothing after esbuild has printed why it failed.
import { basename } from "node:path";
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

/** Most runs use neither, so each is loaded when one of its exports is first read. `load` writes how. */
const latePackages = (load) => ({
  name: "late-packages",
  setup(plugin) {
    plugin.onResolve({ filter: /^(node:child_process|js-yaml)$/ }, ({ path, namespace }) =>
      namespace === "late" ? undefined : { path, namespace: "late" },
    );
    plugin.onLoad({ filter: /^/, namespace: "late" }, async ({ path }) => {
      const source = `${path.startsWith("node:") ? "require" : load}("${path}")`;
      const getters = Object.keys(await import(path)).map((name) => `get ${name}() { return ${source}.${name}; }`);
      return { contents: `module.exports = { ${getters.join(", ")} };`, resolveDir: ROOT };
    });
  },
});

/** Puts Template Haskell in a chunk of its own. In the command, `import()` gives a chunk at once. */
const lateTemplates = {
  name: "late-templates",
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\/templates\.ts$/ }, ({ importer, resolveDir }) =>
      basename(importer) === "late-runner.ts"
        ? { path: "runner", namespace: "stand-in", pluginData: resolveDir }
        : undefined,
    );
    plugin.onLoad({ filter: /^/, namespace: "stand-in" }, ({ pluginData }) => ({
      contents: `export function TemplateRunner(...args) { return new (import("./templates.ts").TemplateRunner)(...args); }`,
      resolveDir: pluginData,
    }));
  },
};

/** The text of one CommonJS file. */
export async function bundleWhole(entry) {
  const result = await build({
    ...COMMON,
    entryPoints: [entry],
    format: "cjs",
    supported: { "dynamic-import": false },
    plugins: [latePackages("require")],
  }).catch(orNothing);
  return result?.outputFiles[0].text;
}

/** V8 saves bytecode only for scripts, so a chunk becomes a function that `bin/load.cjs` calls. */
function asFunction(module) {
  const source = (path) => (path.startsWith("./") ? `loadChunk("${basename(path)}")` : `require("${path}")`);
  const body = module
    .replace(
      /^import {([^}]*)} from "(.+)";$/gm,
      (_, names, path) => `const {${names.replaceAll(" as ", ": ")}} = ${source(path)};`,
    )
    .replace(/^import (?:\* as )?(\w+) from "(node:.+)";$/gm, (_, name, path) => `const ${name} = ${source(path)};`)
    .replace(/^import "(.+)";$/gm, (_, path) => `${source(path)};`)
    .replace(/\bimport\("(\.\/[\w-]+\.js)"\)/g, (_, path) => source(path))
    .replace(/^export {([^}]*)};$/m, (_, names) => `return {${names.replace(/(\S+) as ([\w$]+)/g, "$2: $1")}};`);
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
    plugins: [latePackages("import"), lateTemplates],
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
