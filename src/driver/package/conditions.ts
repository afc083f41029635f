// Cabal's conditions and version ranges. Both are Boolean expressions, over different atoms.
import type { Span } from "../../support/span.ts";
import { refusePackage } from "./description.ts";

const MAX_TOKENS = 1000;

class Formula {
  private readonly tokens: readonly string[];
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly span: Span,
  ) {
    this.tokens = text.match(/&&|\|\||\^>=|[<>=]=|[\w.*-]+|\S/g) ?? [];
    if (this.tokens.length > MAX_TOKENS) this.fail();
  }

  fail(): never {
    return refusePackage(this.span, `\`${this.text.replace(/\s+/g, " ").trim()}\` cannot be read`);
  }

  next(): string {
    return this.tokens[this.position++] ?? this.fail();
  }

  accept(token: string): boolean {
    const found = this.tokens[this.position] === token;
    if (found) this.position++;
    return found;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.fail();
  }

  whole(atom: () => boolean): boolean {
    const value = this.disjunction(atom);
    return this.position === this.tokens.length ? value : this.fail();
  }

  disjunction(atom: () => boolean): boolean {
    return this.separated("||", () => this.separated("&&", () => this.factor(atom)).every(Boolean)).some(Boolean);
  }

  separated(separator: string, item: () => boolean): boolean[] {
    const values = [item()];
    while (this.accept(separator)) values.push(item());
    return values;
  }

  private factor(atom: () => boolean): boolean {
    if (this.accept("!")) return !this.factor(atom);
    if (!this.accept("(")) return atom();
    const value = this.disjunction(atom);
    this.expect(")");
    return value;
  }
}

const partsOf = (version: string): number[] => version.split(".").map(Number);

/** As in Cabal, `1.6` comes before `1.6.0`. */
function compare(left: readonly number[], right: readonly number[]): number {
  const index = left.findIndex((part, position) => part !== right[position]);
  return index < 0 ? left.length - right.length : (left[index] ?? 0) - (right[index] ?? -1);
}

function bound(formula: Formula, version: string): boolean {
  const operator = formula.next();
  if (operator === "-any" || operator === "-none") return operator === "-any";
  const holds = (): boolean => {
    const written = formula.next();
    if (!/^\d+(\.\d+)*(\.\*)?$/.test(written)) formula.fail();
    if (written.endsWith("*"))
      return operator === "==" ? `${version}.`.startsWith(written.slice(0, -1)) : formula.fail();
    const order = compare(partsOf(version), partsOf(written));
    const [major = 0, minor = 0] = partsOf(written);
    const verdicts = new Map([
      ["==", order === 0],
      [">=", order >= 0],
      [">", order > 0],
      ["<=", order <= 0],
      ["<", order < 0],
      ["^>=", order >= 0 && compare(partsOf(version), [major, minor + 1]) < 0],
    ]);
    return verdicts.get(operator) ?? formula.fail();
  };
  if (!formula.accept("{")) return holds();
  const any = formula.separated(",", holds).some(Boolean);
  formula.expect("}");
  return any;
}

export function inRange(version: string, range: string, span: Span): boolean {
  const formula = new Formula(range, span);
  return range.trim() === "" || formula.whole(() => bound(formula, version));
}

/** Stands for a part of a version that no bound limits. */
const UNLIMITED = 999;

/** The newest version that a range allows: either there is no end, or it lies at or just below a version that it names. */
export function newestInRange(range: string, span: Span): string | undefined {
  const candidates = (range.match(/\d+(\.\d+)*/g) ?? []).map(partsOf).flatMap((parts) => {
    const last = parts.findLastIndex((part) => part > 0);
    const below = [...parts.slice(0, last), (parts[last] ?? 0) - 1, UNLIMITED];
    return [parts, [...parts, UNLIMITED], [...parts.slice(0, 2), UNLIMITED], ...(last < 0 ? [] : [below])];
  });
  const versions = [[UNLIMITED], ...candidates].sort(compare).map((parts) => parts.join("."));
  return versions.findLast((version) => inRange(version, range, span));
}

export interface Circumstances {
  readonly ghc: string;
  readonly flags: ReadonlyMap<string, boolean>;
}

/** The system is 64-bit Linux wherever tsclash runs, so that the same input gives the same hardware. */
export function conditionHolds(condition: string, { ghc, flags }: Circumstances, span: Span): boolean {
  const formula = new Formula(condition, span);
  return formula.whole(() => {
    const test = formula.next().toLowerCase();
    if (test === "true" || test === "false") return test === "true";
    formula.expect("(");
    const subject = formula.next().toLowerCase();
    if (test === "impl" && !formula.accept(")")) {
      const fits = formula.disjunction(() => bound(formula, ghc));
      formula.expect(")");
      return fits && subject === "ghc";
    }
    if (test === "impl") return subject === "ghc";
    formula.expect(")");
    if (test === "flag")
      return flags.get(subject) ?? refusePackage(span, `the package declares no flag \`${subject}\``);
    if (test === "os") return subject === "linux";
    return test === "arch" ? subject === "x86_64" : formula.fail();
  });
}
