// Turns any text into legal, distinct identifiers.
import type { HdlOptions, Language } from "../netlist/netlist.ts";
import { refuse } from "../support/diagnostic.ts";
import type { Span } from "../support/span.ts";
import { VERILOG_KEYWORDS, VERILOG_UNWISE, VHDL_KEYWORDS, VHDL_UNWISE } from "./reserved.ts";

const MAX_LENGTH = 80;

/** ASCII letters and digits, with single underscores between them. */
export function plainWord(text: string, fallback: string): string {
  if (text.length <= MAX_LENGTH && /^[A-Za-z](?:_?[A-Za-z0-9])*$/.test(text)) return text;
  const word = text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .slice(0, MAX_LENGTH)
    .replace(/'+$/, (primes) => (primes.length === 1 ? "_next" : `_next${primes.length}`))
    .replace(/[^A-Za-z0-9]+/g, "_")
    .replace(/^_|_$/g, "");
  if (word === "") return fallback;
  return /^\d/.test(word) ? `${fallback}_${word}` : word;
}

/** The names of one module, or of the modules of one design. */
export class Scope {
  private readonly taken = new Set<string>();
  private readonly suffixes = new Map<string, number>();
  private readonly isVhdl: boolean;

  /** Modules are files too, and some file systems ignore case. */
  constructor(
    language: Language,
    private readonly options: HdlOptions = {},
    private readonly ignoresCase = language === "vhdl",
  ) {
    this.isVhdl = language === "vhdl";
  }

  /** Spells a name that must stay as it is, escaped if the language needs that. Ask for these first. */
  exact(requested: string, span: Span): string {
    const name = this.cased(requested);
    const isPlain = this.isVhdl
      ? /^[a-z](_?[a-z0-9])*$/i.test(name) && !VHDL_KEYWORDS.has(name.toLowerCase())
      : /^[A-Za-z_][\w$]*$/.test(name) && !VERILOG_KEYWORDS.has(name);
    const isTaken = this.taken.has(this.key(name));
    if (this.options.escapedIdentifiers === false && (!isPlain || isTaken)) return this.fresh(name);
    // Only VHDL can tell an escaped name from its plain twin.
    if (isTaken && !this.isVhdl) {
      refuse(
        span,
        "illegal-name",
        `the name ${JSON.stringify(name)} is asked for twice, or differs from another only in case`,
      );
    }
    if (!/^[!-~]+$/.test(name) || (!this.isVhdl && name.includes("`"))) {
      refuse(span, "illegal-name", `${JSON.stringify(name)} cannot be a name in ${this.isVhdl ? "VHDL" : "Verilog"}`, {
        hint: "use ASCII letters, digits and underscores",
      });
    }
    this.reserve(name);
    if (isPlain && !isTaken) return name;
    return this.isVhdl ? `\\${name.replaceAll("\\", "\\\\")}\\` : `\\${name} `;
  }

  reserve(name: string): void {
    this.taken.add(this.key(name));
  }

  /** A new plain identifier that is as close to `suggestion` as can be. */
  fresh(suggestion: string, fallback = "s"): string {
    const base = this.cased(plainWord(suggestion, fallback));
    let suffix = this.suffixes.get(base) ?? 0;
    let name = suffix === 0 ? base : `${base}_${++suffix}`;
    while (!this.isFree(name)) name = `${base}_${++suffix}`;
    if (suffix > 0) this.suffixes.set(base, suffix);
    this.reserve(name);
    return name;
  }

  private isFree(name: string): boolean {
    if (this.taken.has(this.key(name))) return false;
    if (!this.isVhdl) return !VERILOG_KEYWORDS.has(name) && !VERILOG_UNWISE.has(name);
    return !VHDL_KEYWORDS.has(name.toLowerCase()) && !VHDL_UNWISE.has(name.toLowerCase());
  }

  private cased(name: string): string {
    return this.options.lowerCaseIdentifiers ? name.toLowerCase() : name;
  }

  private key(name: string): string {
    return this.ignoresCase ? name.toLowerCase() : name;
  }
}
