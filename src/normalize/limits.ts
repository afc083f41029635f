/** Budgets that turn a design that would never finish, or never fit in memory, into an error. */
export interface Limits {
  /** Function calls that make no wire. */
  readonly calls: number;
  /** Rounds of one recursion of the user's. */
  readonly repeats: number;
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
    calls: scaled(20_000_000),
    repeats: scaled(1_000_000),
    depth: scaled(300_000),
    branches: scaled(20_000),
    wires: scaled(2_000_000),
    vectorLength: scaled(2 ** 24),
    width: scaled(2 ** 29),
    integerWidth: scaled(2 ** 16),
    constantWidth: scaled(2 ** 24),
  };
}
