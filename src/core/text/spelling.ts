// What the printer and the reader of `.core` text agree on. `docs/core.md` describes the format.
import { type GlobalName, moduleOf, ownName } from "../../support/names.ts";
import { BUILTIN_MODULE, demote, promote, TypeName } from "../builtin-names.ts";

export const FORMAT_NAME = "tsclash-core";
export const FORMAT_VERSION = "1";

/** No variable is spelled like one of these. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  `module data class newtype family equation define annotate forall hidden given
   let in case of cast from to assuming fail global constructor _`.split(/\s+/),
);

/** The characters of a word. Anything else is white space, punctuation or a quotation. */
export const WORD = /[^\s()[\]{},;"`]+/u;
const WHOLE_WORD = new RegExp(`^${WORD.source}$`, "u");

function matchVariable(word: string): RegExpExecArray | null {
  return /^([\p{Ll}\p{Lo}_][\p{L}\p{N}_']*)?(#\d+)?$/u.exec(word);
}

/** The source name in a variable's spelling, such as `x` for `x#2`. Nothing if the word is no variable. */
export function variableName(word: string): string | undefined {
  const match = KEYWORDS.has(word) ? null : matchVariable(word);
  return match ? (match[1] ?? "") : undefined;
}

/** Spells the variables of one declaration, so that two ids never look alike. */
export class VariableSpeller {
  private readonly spellings = new Map<number, string>();
  private readonly counts = new Map<string, number>();

  spell(id: number, name: string): string {
    let spelling = this.spellings.get(id);
    if (spelling === undefined) {
      const stem = matchVariable(name)?.[1] ?? "";
      const count = (this.counts.get(stem) ?? 0) + 1;
      spelling = count === 1 && stem !== "" && !KEYWORDS.has(stem) ? stem : `${stem}#${count}`;
      this.counts.set(stem, count);
      this.spellings.set(id, spelling);
    }
    return spelling;
  }
}

/** Stored text may give the kind of numbers this name. */
const NAT_SYNONYM = `${BUILTIN_MODULE}.Nat`;

/** The entity that a bare word names. One without a module belongs to the built-in module. */
export function nameOfWord(word: string): GlobalName | undefined {
  const demoted = demote(word);
  const name = demoted ?? word;
  if (!/^\p{Lu}/u.test(name)) return undefined;
  const qualified = moduleOf(name) === "" ? `${BUILTIN_MODULE}.${name}` : name;
  if (qualified === NAT_SYNONYM) return TypeName.natural;
  return demoted === undefined ? qualified : promote(qualified);
}

/** A bare word where that reads back, and otherwise the whole name between backquotes. */
export function spellName(name: GlobalName): string {
  const short = name.replace(`${BUILTIN_MODULE}.`, "");
  const word = [short, name].find((candidate) => WHOLE_WORD.test(candidate) && nameOfWord(candidate) === name);
  return word ?? `\`${JSON.stringify(name).slice(1, -1).replaceAll("`", "\\u0060")}\``;
}

/** Whether a name in a term is read as a data constructor, unless a keyword says otherwise. */
export function looksLikeConstructor(name: GlobalName): boolean {
  return /^(\$?\p{Lu}|[:([])/u.test(ownName(name));
}

/** The built-in families that stand between their two arguments. */
export const INFIX_FAMILIES: ReadonlySet<string> = new Set(["+", "-", "*", "^", "<=?"]);
