// node scripts/examples.mjs [--record] FILE.hs...
// Runs the examples of library tests without the test runner. See test/support/examples.ts.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const root = resolve(import.meta.dirname, "..");
const folder = mkdtempSync(join(tmpdir(), "tsclash-examples-"));
const outfile = join(folder, "examples.mjs");
process.env.TSCLASH_DIST ??= join(root, "dist");
try {
  const entryPoints = [join(root, "test/support/examples-command.ts")];
  await build({ entryPoints, outfile, bundle: true, platform: "node", format: "esm" });
  await import(pathToFileURL(outfile).href);
} finally {
  rmSync(folder, { recursive: true });
}
