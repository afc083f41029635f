// A module of examples is ordinary Haskell, without an export list, in which comments at the margin make claims:
//
//     -- >>> map succ
//     -- ...   [1, 2 :: Int]
//     -- [2,3]
//
// It may import the modules beside it.
// The last line is what `show` gives, or `*** undefined` for an `XException`, or `*** error` for any other failure.
import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { link } from "../../src/driver/pipeline.ts";
import { Evaluator } from "../../src/eval/evaluator.ts";
import { renderDiagnostic } from "../../src/support/render.ts";
import { withFiles } from "./scratch.ts";

export interface Example {
  /** The index of its first line. */
  readonly at: number;
  readonly source: readonly string[];
  readonly expected: string | undefined;
}

export interface Verdict {
  readonly found: string;
  /** The diagnostic behind a failure. */
  readonly reason: string;
}

/** That of the Clash which gave the expected results. */
export const RECORDED_LEVEL = "1.6";
const MAX_STEPS = 100_000_000;

export const binderOf = (example: Example) => `example'${example.at + 1}`;

export class Examples {
  readonly lines: readonly string[];
  readonly all: readonly Example[];
  readonly module: string;
  /** The library level, from a line `-- level: 1.8`. */
  readonly level: string;

  constructor(readonly file: string) {
    this.lines = readFileSync(file, "utf8").split("\n");
    this.module = /^module (\S+)/m.exec(this.lines.join("\n"))?.[1] ?? basename(file, ".hs");
    this.level = /^-- level: (\S+)/m.exec(this.lines.join("\n"))?.[1] ?? RECORDED_LEVEL;
    this.all = this.lines.flatMap((line, at) => {
      if (!line.startsWith("-- >>> ")) return [];
      let end = at + 1;
      while (this.lines[end]?.startsWith("-- ... ")) end++;
      const source = this.lines.slice(at, end).map((text) => text.slice("-- >>> ".length));
      return [{ at, source, expected: /^-- (?!>>> )(.*)/.exec(this.lines[end] ?? "")?.[1] }];
    });
  }

  /** The module with a definition in the place of each of these examples, so that no line moves. */
  files(examples = this.all): Record<string, string> {
    const lines = [...this.lines];
    for (const example of examples) {
      const definition = `${binderOf(example)} = show (${example.source.join("\n    ")})`;
      lines.splice(example.at, example.source.length, ...definition.split("\n"));
    }
    return { [this.path]: lines.join("\n") };
  }

  get path(): string {
    return `${this.module.replaceAll(".", "/")}.hs`;
  }

  /** Compiles the module. An example that does not compile gets that as its verdict, and spoils no other. */
  async compile(examples = this.all): Promise<(example: Example) => Verdict> {
    const searchPaths = [dirname(this.file)];
    const outcome = await withFiles(this.files(examples), (folder) =>
      link(join(folder, this.path), { searchPaths, clashVersion: this.level }),
    );
    const render = (diagnostic) => renderDiagnostic(diagnostic, outcome.sources);
    if (!outcome.linked) {
      const errors = outcome.diagnostics.filter(({ severity }) => severity === "error");
      const errorsOf = ({ at, source }: Example) =>
        errors.filter(({ primary: { span } }) => span.line > at && span.line <= at + source.length);
      const sound = examples.filter((example) => errorsOf(example).length === 0);
      if (sound.length === examples.length) throw new Error(errors.map(render).join("\n"));
      const judge = await this.compile(sound);
      const refused = (example) => ({
        found: "*** does not compile",
        reason: errorsOf(example).map(render).join("\n"),
      });
      return (example) => (sound.includes(example) ? judge(example) : refused(example));
    }
    const { program } = outcome.linked;
    const readFile = (name) => readFileSync(resolve(dirname(this.file), name), "utf8");
    const evaluator = new Evaluator(program, { readFile, maxSteps: MAX_STEPS });
    return (example) => {
      const { text, failure } = evaluator.text(program.definition(`${this.module}.${binderOf(example)}`));
      if (!failure) return { found: text.replaceAll("\n", "\\n"), reason: "" };
      const found = { "undefined-value": "*** undefined", "evaluation-error": "*** error" }[failure.code];
      return { found: found ?? "*** does not end", reason: render(failure) };
    };
  }
}
