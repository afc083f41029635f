// What the built-in type families give for literal arguments.
import type { GlobalName } from "../support/names.ts";
import { ConstructorName, promote } from "./builtin-names.ts";

export const FamilyName = {
  add: "GHC.Types.+",
  subtract: "GHC.Types.-",
  multiply: "GHC.Types.*",
  power: "GHC.Types.^",
  div: "GHC.Types.Div",
  mod: "GHC.Types.Mod",
  log2: "GHC.Types.Log2",
  ceilingLog: "GHC.Types.CLog",
  floorLog: "GHC.Types.FLog",
  exactLog: "GHC.Types.Log",
  max: "GHC.Types.Max",
  min: "GHC.Types.Min",
  gcd: "GHC.Types.GCD",
  lcm: "GHC.Types.LCM",
  atMost: "GHC.Types.<=?",
  compareNat: "GHC.Types.CmpNat",
  compareSymbol: "GHC.Types.CmpSymbol",
  appendSymbol: "GHC.Types.AppendSymbol",
} as const;

/** A power of more bits than this stays unreduced, so that `2 ^ 2 ^ 64` cannot exhaust memory. */
const MAX_POWER_BITS = 1n << 24n;

function power(base: bigint, exponent: bigint): bigint | undefined {
  if (base <= 1n) return exponent === 0n ? 1n : base;
  return BigInt(base.toString(2).length - 1) * exponent > MAX_POWER_BITS ? undefined : base ** exponent;
}

function floorLog(base: bigint, value: bigint): bigint | undefined {
  if (base < 2n || value < 1n) return undefined;
  if (base === 2n) return BigInt(value.toString(2).length - 1);
  let log = 0n;
  for (let rest = value; rest >= base; rest /= base) log++;
  return log;
}

function ceilingLog(base: bigint, value: bigint): bigint | undefined {
  const log = floorLog(base, value);
  return log === undefined || base ** log === value ? log : log + 1n;
}

function gcd(a: bigint, b: bigint): bigint {
  return b === 0n ? a : gcd(b, a % b);
}

/** The families from naturals to a natural. Outside its domain (`0 - 1`, `Div 1 0`) each gives `undefined`. */
export const NATURAL_FAMILIES: ReadonlyMap<GlobalName, (a: bigint, b: bigint) => bigint | undefined> = new Map<
  GlobalName,
  (a: bigint, b: bigint) => bigint | undefined
>([
  [FamilyName.add, (a, b) => a + b],
  [FamilyName.subtract, (a, b) => (a >= b ? a - b : undefined)],
  [FamilyName.multiply, (a, b) => a * b],
  [FamilyName.power, power],
  [FamilyName.div, (a, b) => (b === 0n ? undefined : a / b)],
  [FamilyName.mod, (a, b) => (b === 0n ? undefined : a % b)],
  [FamilyName.log2, (a) => floorLog(2n, a)],
  [FamilyName.ceilingLog, ceilingLog],
  [FamilyName.floorLog, floorLog],
  [FamilyName.exactLog, (a, b) => (floorLog(a, b) === ceilingLog(a, b) ? floorLog(a, b) : undefined)],
  [FamilyName.max, (a, b) => (a > b ? a : b)],
  [FamilyName.min, (a, b) => (a < b ? a : b)],
  [FamilyName.gcd, gcd],
  [FamilyName.lcm, (a, b) => (a === 0n || b === 0n ? 0n : (a * b) / gcd(a, b))],
]);

/** A result in the shape that Core's types and the type checker's have in common. */
export type LiteralType =
  | { readonly tag: "natural"; readonly value: bigint }
  | { readonly tag: "symbol"; readonly value: string }
  | { readonly tag: "constructor"; readonly name: GlobalName; readonly args: readonly never[] };

function promoted(name: GlobalName): LiteralType {
  return { tag: "constructor", name: promote(name), args: [] };
}

function ordering<T extends bigint | string>(a: T, b: T): LiteralType {
  if (a === b) return promoted(ConstructorName.equal);
  return promoted(a < b ? ConstructorName.less : ConstructorName.greater);
}

/** Gives `undefined` for a family that is not built in, and for arguments outside its domain. */
export function reduceBuiltinFamily(name: GlobalName, args: readonly (bigint | string)[]): LiteralType | undefined {
  const [a, b = 0n] = args;
  if (typeof a === "string" && typeof b === "string") {
    if (name === FamilyName.appendSymbol) return { tag: "symbol", value: a + b };
    return name === FamilyName.compareSymbol ? ordering(a, b) : undefined;
  }
  if (typeof a !== "bigint" || typeof b !== "bigint") return undefined;
  if (name === FamilyName.atMost) return promoted(a <= b ? ConstructorName.true : ConstructorName.false);
  if (name === FamilyName.compareNat) return ordering(a, b);
  const value = NATURAL_FAMILIES.get(name)?.(a, b);
  return value === undefined ? undefined : { tag: "natural", value };
}
