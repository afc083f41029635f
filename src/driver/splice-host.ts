// What a splice may do to the world: read the files of its own project, and print.
import { realpathSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { SpliceHost } from "../splice/module.ts";
import { showSpan } from "../support/span.ts";
import { readText, statusOf } from "./files.ts";
import type { ParseSetup } from "./source-module.ts";

/** Hidden files and folders hold keys and settings, and never a design's data. */
function isWithin(folder: string, file: string): boolean {
  const path = relative(realpathSync(folder), realpathSync(file));
  return !isAbsolute(path) && !path.split(sep).some((part) => part.startsWith("."));
}

/** A build may well start in the home folder, or above it, but that does not make it a project's. */
export function holdsHome(folder: string): boolean {
  const home = process.env.HOME ?? process.env.USERPROFILE ?? sep;
  const path = relative(folder, home);
  return !isAbsolute(path) && path.split(sep)[0] !== "..";
}

export function spliceHostFor(modulePath: string, setup: ParseSetup): SpliceHost {
  const { journal, limitFactor, searchPaths, projectFolders = [] } = setup;
  const folders = [dirname(modulePath), ...projectFolders].filter((each) => statusOf(each)?.isDirectory());
  const readFile = (name: string): string | undefined => {
    const path = [".", ...folders, ...searchPaths]
      .map((folder) => relative(".", resolve(folder, name)))
      .find((place) => statusOf(place)?.isFile() && folders.some((folder) => isWithin(folder, place)));
    if (path === undefined) return undefined;
    journal.inputs.add(path);
    return readText(path, setup);
  };
  const print = (text: string): void => void journal.printed.push(text);
  const dump: SpliceHost["dump"] = (span, code) => print(`-- ${showSpan(span)}\n${code}\n`);
  return { limitFactor, readFile, print, dump: setup.dumpSplices ? dump : undefined };
}
