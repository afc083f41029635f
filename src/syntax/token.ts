import type { Span } from "../support/span.ts";
import type { Literal } from "./tree.ts";

export const KEYWORDS = [
  ...(["case", "class", "data", "default", "deriving", "do", "else", "foreign", "if", "import", "in"] as const),
  ...(["infix", "infixl", "infixr", "instance", "let", "module", "newtype", "of", "then", "type", "where"] as const),
  "_",
] as const;

export const RESERVED_SYMBOLS = ["..", "::", "=", "\\", "|", "<-", "->", "=>", "@"] as const;

/** Reserved words and punctuation are their own kinds. */
export type TokenKind =
  | (typeof KEYWORDS)[number]
  | (typeof RESERVED_SYMBOLS)[number]
  | ("mdo" | "rec" | "proc" | "-<" | "-<<")
  | ("(" | ")" | "[" | "]" | "{" | "}" | "," | ";" | "`" | "'" | "''")
  | ("variable" | "constructor" | "operator" | "constructorOperator" | "literal" | "implicitParameter" | "label")
  /** `$` or `$$` directly before what it splices. */
  | "splice"
  /** `[|`, `[||`, `[d|` and the like, and what closes them. */
  | ("openQuote" | "closeQuote")
  /** The name is the quoter's, and the literal is the body. */
  | "quasiQuote"
  /** The start of a pragma that means something here, with its name as text. All others are comments. */
  | ("pragma" | "#-}")
  /** Its text says what is wrong with it. */
  | "invalid"
  | "end";

export interface Token {
  readonly kind: TokenKind;
  /** Without any qualifier. */
  readonly text: string;
  readonly qualifier: string | undefined;
  readonly literal: Literal | undefined;
  readonly span: Span;
  /** The column, with tabs expanded. */
  readonly indent: number;
  readonly startsLine: boolean;
  /** A symbol with space before it and none after it, like the `!` of `f !x`. */
  readonly prefix: boolean;
}

/** How a token changes the depth of brackets. */
export function nesting(kind: string): -1 | 0 | 1 {
  if (kind === "(" || kind === "[" || kind === "{" || kind === "openQuote") return 1;
  return kind === ")" || kind === "]" || kind === "}" || kind === "closeQuote" ? -1 : 0;
}
