// The macro table, and the expansion of macros in Haskell text.
import { refuse } from "../../support/diagnostic.ts";
import type { Span } from "../../support/span.ts";

interface Macro {
  /** Nothing for a macro that takes no parentheses. */
  readonly parameters: readonly string[] | undefined;
  readonly body: string;
}

/** Words, strings, characters and single other characters. */
const PIECES = /\w+|"(?:[^"\\\n]|\\.)*"|(?<![\w'])'(?:[^'\\]|\\[^']+|\\')'|[\s\S]/g;

/** Macros that each use the one before twice would otherwise fill the memory. */
const MOST_PIECES = 1_000_000;

/** A piece of text, and the macros that made it and so cannot expand in it. */
interface Piece {
  readonly text: string;
  readonly hidden: readonly string[];
}

function split(text: string, hidden: readonly string[]): Piece[] {
  return (text.match(PIECES) ?? []).map((piece) => ({ text: piece, hidden }));
}

function join(pieces: readonly Piece[]): string {
  return pieces.map((piece) => piece.text).join("");
}

/** Turns C comments into nothing, which joins what stands around them. */
export function removeComments(text: string): string {
  if (!text.includes("/*")) return text;
  return text.replace(/"(?:[^"\\\n]|\\.)*"|--.*|\/\*[\s\S]*?\*\//g, (found) =>
    found.startsWith("/*") ? found.replace(/[^\n]/g, "") : found,
  );
}

export interface Expansion {
  readonly span: Span;
  /** Gives the next line, for arguments that go on after this one. */
  readonly nextLine?: () => string | undefined;
}

export class Macros {
  private readonly table = new Map<string, Macro>();

  /** Takes what follows `#define`, and tells whether that is well formed. */
  define(definition: string): boolean {
    const [, name, list, body = ""] = /^([A-Za-z_]\w*)(?:\(([\w\s,]*)\)|(?![\w(]))([\s\S]*)/.exec(definition) ?? [];
    if (!name) return false;
    this.table.set(name, { parameters: list === undefined ? list : (list.match(/\w+/g) ?? []), body: body.trim() });
    return true;
  }

  remove(name: string): void {
    this.table.delete(name);
  }

  has(name: string): boolean {
    return this.table.has(name);
  }

  expand(text: string, expansion: Expansion): string {
    return join(this.expandPieces(split(text, []), expansion));
  }

  private expandPieces(pieces: readonly Piece[], expansion: Expansion): Piece[] {
    const { span } = expansion;
    const pending = pieces.toReversed();
    const done: Piece[] = [];
    let produced = 0;
    for (let piece = pending.pop(); piece; piece = pending.pop()) {
      const { text, hidden } = piece;
      const macro = hidden.includes(text) ? undefined : this.table.get(text);
      if (!macro || (macro.parameters && pending.findLast((next) => next.text.trim())?.text !== "(")) {
        const place = text === "__LINE__" ? String(span.line) : text === "__FILE__" && JSON.stringify(span.file);
        done.push(place ? { text: place, hidden } : piece);
        continue;
      }
      const args = macro.parameters ? this.arguments(text, macro.parameters, pending, expansion) : undefined;
      const body = macro.body
        .split("/**/")
        .map((part) =>
          split(part, [])
            .map((each) => args?.get(each.text) ?? each.text)
            .join(""),
        )
        .join("");
      const replacement = split(body, [...hidden, text]);
      produced += replacement.length;
      if (produced > MOST_PIECES) refuse(span, "cpp", `the expansion of \`${text}\` is too large`);
      for (const each of replacement.reverse()) pending.push(each);
    }
    return done;
  }

  /** Takes a call's parentheses off the end of `pending`, and gives each parameter's expanded text. */
  private arguments(
    name: string,
    parameters: readonly string[],
    pending: Piece[],
    { span, nextLine }: Expansion,
  ): ReadonlyMap<string, string> {
    while (pending.pop()?.text !== "(");
    const args: Piece[][] = [[]];
    for (let depth = 0; ; ) {
      const piece = pending.pop();
      if (!piece) {
        const line =
          nextLine?.() ?? refuse(span, "cpp", `the arguments of the macro \`${name}\` have no closing \`)\``);
        pending.push(...split(` ${line}`, []).reverse());
        continue;
      }
      if (piece.text === "(") depth++;
      if (piece.text === ")" && --depth < 0) break;
      if (piece.text === "," && depth === 0) args.push([]);
      else args.at(-1)?.push(piece);
    }
    const texts = args.map((arg) => join(this.expandPieces(arg, { span })));
    const count = parameters.length === 0 && texts.join().trim() === "" ? 0 : texts.length;
    if (count !== parameters.length) {
      refuse(span, "cpp", `the macro \`${name}\` has ${parameters.length} parameters, but is given ${count}`);
    }
    return new Map(parameters.map((parameter, index) => [parameter, texts[index] ?? ""]));
  }
}
