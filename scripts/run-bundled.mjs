// Runs a TypeScript command of the test folder, which Node 20 cannot load as it is.
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

export async function runBundled(entry) {
  const root = resolve(import.meta.dirname, "..");
  const folder = mkdtempSync(join(tmpdir(), "tsclash-script-"));
  const outfile = join(folder, "command.mjs");
  process.env.TSCLASH_DIST ??= join(root, "dist");
  // Bundled CommonJS packages ask for it.
  globalThis.require = createRequire(import.meta.url);
  try {
    const settings = { bundle: true, platform: "node", format: "esm", external: ["@yowasp/yosys"] };
    await build({ entryPoints: [join(root, entry)], outfile, ...settings });
    await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
