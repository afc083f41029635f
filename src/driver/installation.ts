// Where the package's own files are, whether this code runs from `src/driver` or from a bundle in `dist`.
import { basename, resolve } from "node:path";

export function packageRoot(): string {
  const here = import.meta.dirname;
  return resolve(here, basename(here) === "driver" ? "../.." : "..");
}

/** A product of `npm run build`. `TSCLASH_DIST` names another folder for them than `dist`. */
export function builtFile(name: string): string {
  return resolve(process.env.TSCLASH_DIST ?? resolve(packageRoot(), "dist"), name);
}
