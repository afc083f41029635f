// Polynomials with integer coefficients over atoms that stand for naturals.

/** One UTF-16 unit, so that a product is a string and can key a map. */
export type Atom = string;

/** Its atoms in order, each as often as it is a factor. The empty product is 1. */
export type Monomial = string;

/** No coefficient is zero. */
export type Polynomial = ReadonlyMap<Monomial, bigint>;

/** Atoms start above the characters that `keyOf` uses for itself. */
export function nthAtom(index: number): Atom {
  return String.fromCharCode(0x100 + index);
}

export function term(monomial: Monomial, coefficient = 1n): Polynomial {
  return new Map(coefficient === 0n ? [] : [[monomial, coefficient]]);
}

export function constant(value: bigint): Polynomial {
  return term("", value);
}

/** The value of a polynomial without atoms. */
export function constantValue(polynomial: Polynomial): bigint | undefined {
  if (polynomial.size === 0) return 0n;
  return polynomial.size === 1 ? polynomial.get("") : undefined;
}

function accumulate(sum: Map<Monomial, bigint>, monomial: Monomial, coefficient: bigint): void {
  const total = (sum.get(monomial) ?? 0n) + coefficient;
  if (total === 0n) sum.delete(monomial);
  else sum.set(monomial, total);
}

/** `left + factor * right`. */
export function add(left: Polynomial, right: Polynomial, factor = 1n): Polynomial {
  const sum = new Map(left);
  for (const [monomial, coefficient] of right) accumulate(sum, monomial, factor * coefficient);
  return sum;
}

export function subtract(left: Polynomial, right: Polynomial): Polynomial {
  return add(left, right, -1n);
}

export function offset(polynomial: Polynomial, amount: bigint): Polynomial {
  return add(polynomial, constant(amount));
}

export function scale(polynomial: Polynomial, factor: bigint): Polynomial {
  return add(new Map(), polynomial, factor);
}

export function multiply(left: Polynomial, right: Polynomial): Polynomial {
  const product = new Map<Monomial, bigint>();
  for (const [a, x] of left) {
    for (const [b, y] of right) accumulate(product, a && b ? [...a, ...b].sort().join("") : a + b, x * y);
  }
  return product;
}

export function filterTerms(
  polynomial: Polynomial,
  keep: (monomial: Monomial, coefficient: bigint) => boolean,
): Polynomial {
  return new Map([...polynomial].filter(([monomial, coefficient]) => keep(monomial, coefficient)));
}

/** Whether no coefficient is negative, so that no value is. */
export function isPlainlyNatural(polynomial: Polynomial): boolean {
  for (const coefficient of polynomial.values()) if (coefficient < 0n) return false;
  return true;
}

export function atomsOf(polynomial: Polynomial): Set<Atom> {
  return new Set([...polynomial.keys()].join(""));
}

/** Equal only for equal polynomials. */
export function keyOf(polynomial: Polynomial): string {
  return [...polynomial]
    .map(([monomial, coefficient]) => `${monomial}*${coefficient}`)
    .sort()
    .join("+");
}

/** Writes the polynomial as `factor * atom + rest`, unless it has a higher power of the atom. */
export function linearIn(polynomial: Polynomial, atom: Atom): { factor: Polynomial; rest: Polynomial } | undefined {
  const factor = new Map<Monomial, bigint>();
  const rest = new Map<Monomial, bigint>();
  for (const [monomial, coefficient] of polynomial) {
    if (monomial.includes(atom + atom)) return undefined;
    (monomial.includes(atom) ? factor : rest).set(monomial.replace(atom, ""), coefficient);
  }
  return { factor, rest };
}

/** By degree and then by atoms: an order that multiplication keeps. */
function leadingTerm(polynomial: Polynomial): readonly [Monomial, bigint] {
  return [...polynomial].reduce((a, b) => {
    const isFirstGreater = a[0].length === b[0].length ? a[0] < b[0] : a[0].length > b[0].length;
    return isFirstGreater ? a : b;
  });
}

/** The quotient, if the division leaves no remainder. */
export function divideExactly(dividend: Polynomial, divisor: Polynomial): Polynomial | undefined {
  if (divisor.size === 0) return undefined;
  const [divisorMonomial, divisorCoefficient] = leadingTerm(divisor);
  let quotient = constant(0n);
  for (let rest = dividend; rest.size > 0; ) {
    const [monomial, coefficient] = leadingTerm(rest);
    const reduced = [...divisorMonomial].reduce((left, atom) => left.replace(atom, ""), monomial);
    if (reduced.length + divisorMonomial.length !== monomial.length) return undefined;
    if (coefficient % divisorCoefficient !== 0n) return undefined;
    const step = term(reduced, coefficient / divisorCoefficient);
    quotient = add(quotient, step);
    rest = subtract(rest, multiply(step, divisor));
  }
  return quotient;
}
