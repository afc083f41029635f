// Installs the development tools if they are missing or stale, and brings the build up to date.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { mustRun, ROOT } from "./run.mjs";

const readPackage = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

function isInstalled([name, version]) {
  const folder = join(ROOT, "node_modules", name);
  return existsSync(folder) && readPackage(folder).version === version;
}

if (!Object.entries(readPackage(ROOT).devDependencies).every(isInstalled)) {
  console.log("Installing the development tools with `npm ci`.");
  const args = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  // On Windows `npm` is a batch file, which only a shell can run. npm tells its scripts where its JavaScript is.
  const npm = process.env.npm_execpath;
  if (npm?.endsWith("npm-cli.js")) mustRun(process.execPath, [npm, ...args]);
  else mustRun("npm", args);
}
mustRun(process.execPath, [join(ROOT, "scripts", "build.mjs")]);
