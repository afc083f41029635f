// `Float` and `Double`. A `Float` is held as the JavaScript number of the same value.
// JavaScript does not keep the sign and payload of a NaN, so the functions on NaNs take and give IEEE 754 forms.

export type FloatWidth = 32 | 64;

export function roundFloat(value: number, width: FloatWidth): number {
  return width === 32 ? Math.fround(value) : value;
}

export function floatToBits(value: number, width: FloatWidth): bigint {
  const view = new DataView(new ArrayBuffer(8));
  if (width === 32) view.setFloat32(4, value);
  else view.setFloat64(0, value);
  return view.getBigUint64(0);
}

export function floatFromBits(bits: bigint, width: FloatWidth): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, bits);
  return width === 32 ? view.getFloat32(4) : view.getFloat64(0);
}

const FRACTION_BITS = { 32: 23n, 64: 52n } as const;

export const signBit = (width: FloatWidth): bigint => 1n << BigInt(width - 1);

function quietNaN(isNegative: boolean, payload: bigint, width: FloatWidth): bigint {
  const exponentAndQuietBit = signBit(width) - (1n << (FRACTION_BITS[width] - 1n));
  return (isNegative ? signBit(width) : 0n) | exponentAndQuietBit | payload;
}

/** What an invalid operation such as `0 / 0` gives on x86-64, and so in Clash. */
export const defaultNaN = (width: FloatWidth): bigint => quietNaN(true, 0n, width);

/** What an operation makes of a NaN: a quiet one with its sign and as much of its payload as fits. */
export function propagateNaN(bits: bigint, from: FloatWidth, to: FloatWidth): bigint {
  const payload = BigInt.asUintN(Number(FRACTION_BITS[from]), bits);
  return quietNaN(bits >= signBit(from), payload << (FRACTION_BITS[to] - FRACTION_BITS[from]), to);
}

/** Rounds once, to the nearest float, and a tie to the even one. */
export function floatFromRatio(numerator: bigint, denominator: bigint, width: FloatWidth): number {
  if (denominator < 0n) return floatFromRatio(-numerator, -denominator, width);
  if (numerator < 0n) return -floatFromRatio(-numerator, denominator, width);
  if (numerator === 0n || denominator === 0n) return Number(numerator) / (denominator === 0n ? 0 : 1);
  const [precision, leastExponent] = width === 32 ? [24, -149] : [53, -1074];
  const over = (exponent: number): readonly [bigint, bigint] =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  const estimate = numerator.toString(2).length - denominator.toString(2).length;
  const [above, below] = over(estimate);
  const exponent = Math.max(estimate + (above >= below ? 1 : 0) - precision, leastExponent);
  const [top, bottom] = over(exponent);
  const floor = top / bottom;
  const twiceRest = 2n * (top % bottom);
  const roundsUp = twiceRest > bottom || (twiceRest === bottom && floor % 2n === 1n);
  return roundFloat(Number(roundsUp ? floor + 1n : floor) * 2 ** exponent, width);
}

function shortestExponential(value: number, width: FloatWidth): string {
  for (let digits = 0; width === 32 && digits < 9; digits++) {
    const text = value.toExponential(digits);
    if (Math.fround(Number(text)) === value) return text;
  }
  return value.toExponential();
}

/** As Haskell's `show` writes it. */
export function showFloat(value: number, width: FloatWidth): string {
  if (!Number.isFinite(value)) return String(value);
  if (value < 0 || Object.is(value, -0)) return `-${showFloat(-value, width)}`;
  const [mantissa = "", exponentText] = shortestExponential(value, width).split("e");
  const digits = mantissa.replace(".", "");
  const exponent = Number(exponentText);
  if (exponent < -1 || exponent >= 7) return `${digits[0]}.${digits.slice(1) || "0"}e${exponent}`;
  const whole = digits.slice(0, exponent + 1).padEnd(exponent + 1, "0");
  return `${whole || "0"}.${digits.slice(exponent + 1) || "0"}`;
}

type Operation = (a: number, b: number) => number;

export const UNARY_FLOAT_OPERATIONS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ...(["sqrt", "exp", "log", "abs"] as const).map((name) => [name, Math[name]] as const),
  ...(["sin", "cos", "tan"] as const).flatMap((name) =>
    ([name, `a${name}`, `${name}h`, `a${name}h`] as const).map((variant) => [variant, Math[variant]] as const),
  ),
  ["negate", (a) => -a],
]);

export const BINARY_FLOAT_OPERATIONS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ["divide", (a, b) => a / b],
  // IEEE 754 gives 1 in these two cases, and JavaScript gives NaN.
  ["power", (a, b) => (a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : a ** b)],
  ["atan2", Math.atan2],
]);
