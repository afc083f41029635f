// Damages valid files at random. Each mutant must compile or get a located error, and must never show a bug of ours.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import fc from "fast-check";
import { build, lint } from "../../src/driver/driver.ts";
import { renderAll } from "../support/compile.ts";
import { withFiles } from "../support/scratch.ts";

const TOKEN = /[\p{L}\p{N}_'#]+|[!$%&*+./<=>?@\\^|~:-]+|\n *|\S/gu;
const LEVEL = { clashVersion: "1.6" };
const NUMBERS = ["0", "1", "2", "64", "65", "4294967296", "0.5"];

const RESERVED = new Set(
  `module import qualified as hiding data newtype type family class instance deriving where let in case of if then else do
   forall pattern = -> <- => :: | \\ @ .. . define cast from to given hidden fail assuming :`.split(/\s+/),
);

/** A number, a name of either case or an operator, by its place in that list. Anything else is -1. */
function sortOf(token: string): number {
  const sorts = [/^\d/, /^\p{Lu}/u, /^\p{Ll}/u, /^[^\s\w()[\]{},#'-]/];
  return RESERVED.has(token) ? -1 : sorts.findIndex((sort) => sort.test(token));
}

/** Most edits put a token of the same sort in the place of another, so that the mutant gets past the parser. */
function mutate(text: string, [place, other, kind]: readonly number[]): string {
  const keepsSort = kind % 8 < 6;
  const blanked = text.replace(/^ *--.*/gm, (comment) => " ".repeat(comment.length));
  const tokens = [...blanked.matchAll(TOKEN)].filter(([token]) => !keepsSort || sortOf(token) >= 0);
  const { 0: token, index } = tokens[place % tokens.length];
  const alike = /^\d/.test(token)
    ? NUMBERS
    : tokens.map(([each]) => each).filter((each) => sortOf(each) === sortOf(token));
  const any = tokens[other % tokens.length][0];
  const replacement = keepsSort ? alike[other % alike.length] : ["", any, `${any} ${token}`][kind % 3];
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
  const original =
    form === "source" ? readFileSync(file, "utf8") : (await build(file, { ...LEVEL, dumpCore: "desugar" })).core;
  const name = form === "source" ? basename(file) : "Mutant.core";
  const roll = fc.noBias(fc.nat());
  for (const edits of fc.sample(fc.array(fc.tuple(roll, roll, roll), { minLength: 1, maxLength: 2 }), {
    seed,
    numRuns: count,
  })) {
    const source = edits.slice(0, edits[0][2] % 5 === 0 ? 2 : 1).reduce(mutate, original);
    const compile = (folder) =>
      form === "source"
        ? build(join(folder, name), { ...LEVEL, searchPaths: [dirname(file)] })
        : lint([join(folder, name)]);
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
