// Damages valid files at random. Each mutant must compile or get a located error, and must never show a bug of ours.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import fc from "fast-check";
import { build, lint } from "../../src/driver/driver.ts";
import { renderAll } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";

const TOKEN = /[\p{L}\p{N}_'#]+|[!$%&*+./<=>?@\\^|~:-]+|\n *|\S/gu;
const NUMBERS = ["0", "1", "2", "64", "65", "4294967296", "0.5"];

const sortOf = (token: string) =>
  [/^\d/, /^\p{Lu}/u, /^\p{Ll}/u, /^[^\s\w()[\]{},]/].findIndex((sort) => sort.test(token));

/** Most edits keep the sort of a token, so that the mutant gets past the parser. */
function mutate(text: string, [place, other, kind]: readonly number[]): string {
  const blanked = text.replace(/^ *--.*/gm, (comment) => " ".repeat(comment.length));
  const tokens = [...blanked.matchAll(TOKEN)];
  const { 0: token, index } = tokens[place % tokens.length];
  const among = (items) => items[other % items.length];
  const any = among(tokens)[0];
  const alike = /^\d/.test(token)
    ? among(NUMBERS)
    : among(tokens.filter(([each]) => sortOf(each) === sortOf(token)))[0];
  const replacement = [alike, alike, alike, alike, alike, "", any, `${any} ${token}`][kind % 8];
  return text.slice(0, index) + replacement + text.slice(index + token.length);
}

export function designsUnder(folder: string): string[] {
  const traces = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".trace"));
  const sources = new Set(readdirSync(folder, { recursive: true }));
  const files = traces.map((trace) => trace.replace(/trace$/, "hs")).filter((file) => sources.has(file));
  return files.sort().map((file) => join(folder, file));
}

export interface Fate {
  /** The code of the first error, or "compiled". */
  readonly verdict: string;
  readonly fault: string | undefined;
  readonly source: string;
}

/** Compiles mutants of a design, or lints mutants of its Core. */
export async function* mutantsOf(file: string, form: "source" | "core", seed: number, count: number) {
  const original = form === "source" ? readFileSync(file, "utf8") : (await build(file, { dumpCore: "desugar" })).core;
  const name = form === "source" ? basename(file) : "Mutant.core";
  const roll = fc.noBias(fc.nat());
  for (const edits of fc.sample(fc.array(fc.tuple(roll, roll, roll), { minLength: 1, maxLength: 2 }), {
    seed,
    numRuns: count,
  })) {
    const source = edits.slice(0, edits[0][2] % 5 === 0 ? 2 : 1).reduce(mutate, original);
    const compile = (folder) =>
      form === "source" ? build(join(folder, name), { searchPaths: [dirname(file)] }) : lint([join(folder, name)]);
    yield await withFiles({ [name]: source }, compile).then(
      (outcome): Fate => {
        const errors = outcome.diagnostics.filter(({ severity }) => severity === "error");
        const isOurs = form === "source" && errors.some(({ code }) => code === "ill-typed-core");
        const isLocated = errors.every(({ primary }) => outcome.sources.has(primary.span.file));
        const isSound = !isOurs && isLocated && outcome.succeeded === (errors.length === 0);
        const messages = renderAll(outcome);
        return { verdict: errors[0]?.code ?? "compiled", fault: isSound ? undefined : messages, source };
      },
      (thrown): Fate => ({ verdict: "crash", fault: thrown.stack, source }),
    );
  }
}
