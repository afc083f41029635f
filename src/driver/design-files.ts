// The files that a design names besides its modules: memory contents and primitive templates.
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { LowerOptions } from "../netlist/lower/design.ts";
import { entriesOf, firstFile, statusOf } from "./files.ts";
import type { LinkedDesign } from "./project.ts";

type PrimitiveFiles = ReturnType<NonNullable<LowerOptions["readPrimitives"]>>;

/** Where a relative path may lead: from beside the main file, and from each search path. */
function placesOf({ main, searchPaths }: LinkedDesign, path: string): string[] {
  const places = isAbsolute(path) ? [path] : [dirname(main.path), ...searchPaths].map((folder) => join(folder, path));
  return [...new Map(places.map((place) => [resolve(place), place])).values()];
}

export function readDataFile(linked: LinkedDesign, path: string): string | undefined {
  const found = firstFile(placesOf(linked, path));
  return found === undefined ? undefined : linked.readInput(found);
}

/** Any `.json` file counts in a folder that an annotation names, but not among the sources. */
export function readPrimitiveFiles(linked: LinkedDesign, folder: string): PrimitiveFiles {
  const suffixes = [".primitives", ".primitives.yaml", ...(folder === "." ? [] : [".json"])];
  return placesOf(linked, folder)
    .filter((place) => statusOf(place)?.isDirectory())
    .flatMap((place) => entriesOf(place).map(({ name }) => join(place, name)))
    .filter((path) => suffixes.some((suffix) => path.endsWith(suffix)) && statusOf(path)?.isFile())
    .map((path) => ({ format: path.endsWith(".yaml") ? "yaml" : "json", text: linked.readInput(path) }));
}
