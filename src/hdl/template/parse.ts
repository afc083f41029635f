// Reads Clash's template language: text with `~TAG[argument]...` and `~IF .. ~THEN .. ~ELSE .. ~FI`.
import { refuse } from "../../support/diagnostic.ts";
import type { Span } from "../../support/span.ts";

/** How many bracketed arguments each tag takes. */
const ARITIES = {
  ACTIVEEDGE: 2,
  AND: 1,
  ARG: 1,
  CMPLE: 2,
  COMPNAME: 0,
  CONST: 1,
  CTXNAME: 0,
  DEPTH: 1,
  DEVNULL: 1,
  ENDGENERATE: 0,
  ERROR: 1,
  ERRORO: 0,
  FILE: 1,
  FROMBV: 2,
  GENERATE: 0,
  GENSYM: 2,
  INCLUDENAME: 1,
  INDEXTYPE: 1,
  ISACTIVEENABLE: 1,
  ISACTIVEHIGH: 1,
  ISINITDEFINED: 1,
  ISLIT: 1,
  ISSCALAR: 1,
  ISSYNC: 1,
  ISUNDEFINED: 1,
  ISVAR: 1,
  IW64: 0,
  LENGTH: 1,
  LIT: 1,
  LONGESTPERIOD: 0,
  MAXINDEX: 1,
  NAME: 1,
  OTHERSYN: 0,
  OUTPUTUSAGE: 1,
  OUTPUTWIREREG: 1,
  PERIOD: 1,
  REPEAT: 2,
  RESULT: 0,
  SEL: 2,
  SIGD: 2,
  SIGDO: 1,
  SIZE: 1,
  STRCMP: 2,
  SYM: 1,
  TAG: 1,
  TEMPLATE: 2,
  TOBV: 2,
  TYP: 1,
  TYPEL: 1,
  TYPM: 1,
  TYPMO: 0,
  TYPO: 0,
  VAR: 2,
  VARS: 1,
  VIVADO: 0,
} as const;

export type TagName = keyof typeof ARITIES;

export interface Tag {
  readonly name: TagName;
  readonly args: readonly Pieces[];
}

export interface Conditional {
  readonly name: "IF";
  readonly condition: Pieces;
  readonly whenTrue: Pieces;
  readonly whenFalse: Pieces;
}

/** What an instance's port is connected to, and the type of that. */
export interface Terminal {
  readonly signal: Pieces;
  readonly type: Pieces;
}

/** `~INST n ~OUTPUT <= signal~ type~ ~INPUT <= signal~ type~ .. ~INST`: an instance of the function in argument n. */
export interface Instantiation {
  readonly name: "INST";
  readonly argument: Pieces;
  readonly output: Terminal;
  readonly inputs: readonly Terminal[];
}

type Piece = string | Tag | Conditional | Instantiation;

export type Pieces = readonly Piece[];

function isTagName(word: string): word is TagName {
  return Object.hasOwn(ARITIES, word);
}

export function parseTemplate(text: string, span: Span): Pieces {
  return new TemplateParser(text, span).until(undefined);
}

class TemplateParser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly span: Span,
  ) {}

  /** Reads up to `closer` and steps over it. Brackets in the text must pair up within a tag's argument. */
  until(closer: string | undefined): Pieces {
    const pieces: Piece[] = [];
    let plain = "";
    let depth = 0;
    while (depth > 0 || closer === undefined || !this.closes(closer)) {
      const character = this.text[this.at];
      if (character === undefined) {
        if (closer === undefined) break;
        this.fail(`it lacks a \`${closer}\``);
      }
      if (this.skip("[\\")) plain += "[";
      else if (this.skip("\\]")) plain += "]";
      else if (character === "~" && /[A-Z]/.test(this.text[this.at + 1] ?? "")) {
        pieces.push(plain, this.tag());
        plain = "";
      } else {
        if (closer === "]") depth += character === "[" ? 1 : character === "]" ? -1 : 0;
        plain += character;
        this.at++;
      }
    }
    return [...pieces, plain].filter((piece) => piece !== "");
  }

  /** A tilde that starts a tag closes nothing. */
  private closes(closer: string): boolean {
    return !(closer === "~" && /[A-Z]/.test(this.text[this.at + 1] ?? "")) && this.skip(closer);
  }

  private instantiation(): Instantiation {
    const argument = this.take(/\s*\d+/y) ?? this.fail("`~INST` lacks the position of a function");
    const terminal = (): Terminal => ({ signal: this.until("~"), type: this.until("~") });
    const output = this.take(/\s*~OUTPUT\s*<=\s*/y) ? terminal() : this.fail("`~INST` lacks its `~OUTPUT <=`");
    const inputs: Terminal[] = [];
    while (this.take(/\s*~INPUT\s*<=\s*/y)) inputs.push(terminal());
    if (!this.take(/\s*~INST/y)) this.fail("it lacks a closing `~INST`");
    return { name: "INST", argument: [argument], output, inputs };
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const [found] = pattern.exec(this.text) ?? [];
    this.at += found?.length ?? 0;
    return found;
  }

  private tag(): Exclude<Piece, string> {
    if (this.skip("~INST")) return this.instantiation();
    if (this.skip("~IF")) {
      return {
        name: "IF",
        condition: this.until("~THEN"),
        whenTrue: this.until("~ELSE"),
        whenFalse: this.until("~FI"),
      };
    }
    const word = /^[A-Z0-9]+/.exec(this.text.slice(this.at + 1, this.at + 20))?.[0] ?? "";
    let name = word;
    while (!isTagName(name))
      name = name === "" ? this.fail(`the tag \`~${word}\` is not supported here`) : name.slice(0, -1);
    this.at += 1 + name.length;
    const args = Array.from({ length: ARITIES[name] }, () =>
      this.skip("[") ? this.until("]") : this.fail(`\`~${word}\` lacks an argument in brackets`),
    );
    return { name, args };
  }

  private skip(text: string): boolean {
    const found = this.text.startsWith(text, this.at);
    if (found) this.at += text.length;
    return found;
  }

  private fail(reason: string): never {
    return refuse(this.span, "bad-primitive", `this primitive's template cannot be read: ${reason}`);
  }
}
