// The C preprocessor in the traditional mode that GHC uses. Every line keeps its file and number.
import { errorAt, type Report, recover, refuse, warningAt } from "../../support/diagnostic.ts";
import type { Span } from "../../support/span.ts";
import { type LineOrigin, lineSpan, plainText, type Source } from "../source.ts";
import { conditionHolds } from "./condition.ts";
import { Macros, removeComments } from "./macros.ts";

/** Finds the file that an `#include` in `includingFile` names. */
export type ReadInclude = (
  name: string,
  includingFile: string,
) => { readonly file: string; readonly text: string } | undefined;

export interface PreprocessOptions {
  readonly macros: ReadonlyMap<string, string>;
  readonly readInclude: ReadInclude | undefined;
}

const DIRECTIVE = /^#\s*(if|ifdef|ifndef|elif|else|endif|define|undef|include|error|warning|pragma|line)\b/;
const DEEPEST_INCLUDE = 50;

/** The header that comes with GHC, for a 64-bit machine. */
const MACHINE_HEADER = {
  file: "MachDeps.h",
  text: "#define WORD_SIZE_IN_BITS 64\n#define SIZEOF_HSINT 8\n#define SIZEOF_HSWORD 8",
};

interface Conditional {
  readonly span: Span;
  /** "waiting" until a branch is taken, and "finished" after it or inside a branch that is not. */
  state: "taking" | "waiting" | "finished";
  sawElse: boolean;
}

class Preprocessor {
  readonly lines: string[] = [];
  readonly origins: LineOrigin[] = [];
  private readonly macros = new Macros();
  private readonly readOnce = new Set<string>();
  private includeDepth = 0;
  /** Once includes nest too deeply, the files on the way there would each do it again. */
  private runaway = false;

  constructor(
    private readonly options: PreprocessOptions,
    private readonly report: Report,
  ) {
    for (const [name, body] of options.macros) this.macros.define(`${name} ${body}`);
  }

  read({ file, text }: Source): void {
    // An empty comment in a macro joins two words, and can go only once the arguments are in place.
    const lines = removeComments(text.replaceAll("/**/", "\0")).replaceAll("\0", "/**/").split("\n");
    const open: Conditional[] = [];
    for (let index = 0; index < lines.length; index++) {
      let line = lines[index] ?? "";
      const origin = { file, line: index + 1 };
      const span = lineSpan(origin, line);
      const [marker, directive] = DIRECTIVE.exec(line) ?? [];
      if (marker && directive) {
        while (line.trimEnd().endsWith("\\")) line = line.trimEnd().slice(0, -1) + (lines[++index] ?? "");
        recover(this.report, () => this.directive(directive, line.slice(marker.length).trim(), open, span));
      } else if (isTaking(open)) {
        const expanded = recover(this.report, () => this.macros.expand(line, { span, nextLine: () => lines[++index] }));
        this.lines.push(removeComments(expanded ?? ""));
        this.origins.push(origin);
      }
    }
    for (const { span } of open) this.report(errorAt(span, "cpp", "this conditional has no `#endif`"));
  }

  private directive(name: string, rest: string, open: Conditional[], span: Span): void {
    if (name.startsWith("if")) {
      const conditional: Conditional = { span, state: "finished", sawElse: false };
      const reached = isTaking(open);
      open.push(conditional);
      if (reached) conditional.state = this.holds(name, rest, span) ? "taking" : "waiting";
    } else if (name === "elif" || name === "else" || name === "endif") {
      const conditional = open.at(-1) ?? refuse(span, "cpp", `this \`#${name}\` has no \`#if\``);
      if (name === "endif") open.pop();
      else this.nextBranch(conditional, name, rest, span);
    } else if (isTaking(open)) {
      this.command(name, rest, span);
    }
  }

  private nextBranch(conditional: Conditional, name: string, rest: string, span: Span): void {
    if (conditional.sawElse) refuse(span, "cpp", `this \`#${name}\` comes after an \`#else\``);
    conditional.sawElse = name === "else";
    if (conditional.state !== "waiting") conditional.state = "finished";
    else if (name === "else" || this.holds(name, rest, span)) conditional.state = "taking";
  }

  private holds(name: string, rest: string, span: Span): boolean {
    if (name === "if" || name === "elif") return conditionHolds(removeComments(rest), this.macros, span);
    return this.macros.has(macroName(name, rest, span)) === (name === "ifdef");
  }

  private command(name: string, rest: string, span: Span): void {
    if (name === "define" && !this.macros.define(rest))
      refuse(span, "cpp", "expected `#define NAME` or `#define NAME(a, b)`");
    if (name === "undef") this.macros.remove(macroName(name, rest, span));
    if (name === "include") this.include(rest, span);
    if (name === "pragma" && rest === "once") this.readOnce.add(span.file);
    if (name === "warning") this.report(warningAt(span, "cpp", `#warning ${rest}`));
    if (name === "error") refuse(span, "cpp", `#error ${rest}`);
  }

  private include(rest: string, span: Span): void {
    if (this.runaway) return;
    const written = /^["<]/.test(rest) ? rest : this.macros.expand(rest, { span }).trim();
    const name = /^["<]([^">]+)[">]/.exec(written)?.[1] ?? refuse(span, "cpp", 'expected `#include "FILE"`');
    const found =
      this.options.readInclude?.(name, span.file) ??
      (name === MACHINE_HEADER.file
        ? MACHINE_HEADER
        : refuse(span, "cpp", `cannot find the included file \`${name}\``));
    if (this.readOnce.has(found.file)) return;
    this.runaway = this.includeDepth >= DEEPEST_INCLUDE;
    if (this.runaway) refuse(span, "cpp", `\`${name}\` includes itself without end`);
    this.includeDepth++;
    this.read({ file: found.file, text: plainText(found.text) });
    this.includeDepth--;
  }
}

function isTaking(open: readonly Conditional[]): boolean {
  return (open.at(-1)?.state ?? "taking") === "taking";
}

function macroName(directive: string, rest: string, span: Span): string {
  return /^\w+/.exec(rest)?.[0] ?? refuse(span, "cpp", `\`#${directive}\` needs the name of a macro`);
}

export function preprocess(source: Source, options: PreprocessOptions, report: Report): Source {
  const preprocessor = new Preprocessor(options, report);
  preprocessor.read(source);
  return { file: source.file, text: preprocessor.lines.join("\n"), origins: preprocessor.origins };
}
