// A file of cases is a series of small modules, each under a heading:
//
//     -- accept: what it shows
//     -- reject: what is wrong
//
// A rejected case marks the line of its mistake with `-- here`. Each verdict is also that of Clash 1.6.4.
import { readFileSync } from "node:fs";
import { design } from "../support/compile.ts";

export interface Case {
  readonly title: string;
  readonly accepted: boolean;
  readonly source: string;
  readonly faultyLines: readonly number[];
}

export function readCases(file: string): Case[] {
  const sections = readFileSync(file, "utf8").split(/^-- (?=accept: |reject: )/m);
  return sections.slice(1).map((section) => {
    const [title, ...body] = section.split("\n");
    const source = design(body.join("\n"));
    const faultyLines = source.split("\n").flatMap((line, index) => (line.endsWith("-- here") ? [index + 1] : []));
    return { title, accepted: title.startsWith("accept"), source, faultyLines };
  });
}
