/** Budgets that turn a design that would never finish, or never fit in memory, into an error. */
export interface Limits {
  /** Function calls in a row that make no wire and no element of a table. */
  readonly calls: number;
  /** Rounds of one recursion of the user's. */
  readonly repeats: number;
  /** The same, where the design has a wire for each round. */
  readonly wireRepeats: number;
  /** Evaluations that wait for one another. */
  readonly depth: number;
  /** Nested alternatives of a `case` on a wire. */
  readonly branches: number;
  readonly wires: number;
  readonly vectorLength: number;
  /** Bits on one wire. */
  readonly width: number;
  /** Bits that an `Integer` on a wire may grow to. */
  readonly integerWidth: number;
  /** Bits that a product of constants may grow to. */
  readonly constantWidth: number;
}

export const RAISE_LIMITS = "`--limit-factor N` multiplies the limits by N";

export function limitsOf(factor = 1): Limits {
  const scaled = (limit: number): number => Math.ceil(limit * factor);
  return {
    calls: scaled(10_000_000),
    repeats: scaled(1_000_000),
    wireRepeats: scaled(50_000),
    depth: scaled(300_000),
    branches: scaled(20_000),
    wires: scaled(2_000_000),
    vectorLength: scaled(2 ** 24),
    width: scaled(2 ** 29),
    integerWidth: scaled(2 ** 16),
    constantWidth: scaled(2 ** 24),
  };
}
