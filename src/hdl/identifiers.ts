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
  /** The plain words that have needed a suffix, each with its last one. */
  private readonly stems = new Map<string, { readonly base: string; suffix: number }>();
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
    const known = this.stems.get(suggestion);
    const base = known?.base ?? this.cased(plainWord(suggestion, fallback));
    const stem = known ?? this.stems.get(base) ?? { base, suffix: 0 };
    let name = stem.suffix === 0 ? base : `${base}_${++stem.suffix}`;
    while (!this.take(name, stem.suffix > 0)) name = `${base}_${++stem.suffix}`;
    if (!known && stem.suffix > 0) this.stems.set(base, stem);
    return name;
  }

  /** False if the name is not free. No word of Verilog ends in a number as a suffix would. */
  private take(name: string, hasSuffix: boolean): boolean {
    const isReserved = this.isVhdl
      ? VHDL_KEYWORDS.has(name.toLowerCase()) || VHDL_UNWISE.has(name.toLowerCase())
      : !hasSuffix && (VERILOG_KEYWORDS.has(name) || VERILOG_UNWISE.has(name));
    const { size } = this.taken;
    if (!isReserved) this.reserve(name);
    return this.taken.size > size;
  }

  private cased(name: string): string {
    return this.options.lowerCaseIdentifiers ? name.toLowerCase() : name;
  }

  private key(name: string): string {
    return this.ignoresCase ? name.toLowerCase() : name;
  }
}
