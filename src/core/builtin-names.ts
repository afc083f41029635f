// The entities that Core itself knows. `prelude/GHC/Types.hs` declares them all.
import type { GlobalName } from "../support/names.ts";

export const BUILTIN_MODULE = "GHC.Types";

export const TypeName = {
  type: "GHC.Types.Type",
  constraint: "GHC.Types.Constraint",
  /** The kind of type-level numbers, which is also a type of values. */
  nat: "GHC.Types.Natural",
  symbol: "GHC.Types.Symbol",
  function: "GHC.Types.->",
  list: "GHC.Types.[]",
  unit: "GHC.Types.()",
  bool: "GHC.Types.Bool",
  ordering: "GHC.Types.Ordering",
  proxy: "GHC.Types.Proxy",
  /** The family without equations that stands for a type that nothing determines. */
  any: "GHC.Types.Any",
  typeError: "GHC.Types.TypeError",

  equality: "GHC.Types.~",
  coercible: "GHC.Types.Coercible",
  implicitParameter: "GHC.Types.IP",
  knownNat: "GHC.Types.KnownNat",
  knownSymbol: "GHC.Types.KnownSymbol",
  typeable: "GHC.Types.Typeable",

  integer: "GHC.Types.Integer",
  natural: "GHC.Types.Natural",
  int: "GHC.Types.Int",
  char: "GHC.Types.Char",
  double: "GHC.Types.Double",
  float: "GHC.Types.Float",
  bit: "GHC.Types.Bit",
  bitVector: "GHC.Types.BitVector",
  unsigned: "GHC.Types.Unsigned",
  signed: "GHC.Types.Signed",
  index: "GHC.Types.Index",

  vec: "GHC.Types.Vec",
  signal: "GHC.Types.Signal",
  clock: "GHC.Types.Clock",
  reset: "GHC.Types.Reset",
  enable: "GHC.Types.Enable",
} as const;

export const ConstructorName = {
  false: "GHC.Types.False",
  true: "GHC.Types.True",
  less: "GHC.Types.LT",
  equal: "GHC.Types.EQ",
  greater: "GHC.Types.GT",
  unit: "GHC.Types.()",
  proxy: "GHC.Types.Proxy",
  listNil: "GHC.Types.[]",
  listCons: "GHC.Types.:",
  /** Its one field is the evidence for `n ~ 0`. */
  vecNil: "GHC.Types.Nil",
  /** Binds the tail's length `m`. Its fields are the evidence for `n ~ m + 1`, the head and the tail. */
  vecCons: "GHC.Types.Cons",
  signalCons: "GHC.Types.:-",
} as const;

/** The largest tuple, and the largest constraint tuple, that the library declares. */
export const MAX_TUPLE = 32;

/** Both the type and its constructor. Arity 0 is the unit, and there is no arity 1. */
export function tupleName(arity: number): GlobalName {
  return `GHC.Types.(${",".repeat(Math.max(arity - 1, 0))})`;
}

export function isTupleName(name: GlobalName): boolean {
  return name.startsWith("GHC.Types.(");
}

/** A class without methods, whose superclasses are its parameters. */
export function constraintTupleName(arity: number): GlobalName {
  return `GHC.Types.ConstraintTuple${arity}`;
}

export function isConstraintTupleName(name: GlobalName): boolean {
  return name.startsWith("GHC.Types.ConstraintTuple");
}

/** The name of a data constructor as a type. */
export function promote(name: GlobalName): GlobalName {
  return `'${name}`;
}

/** The data constructor that a type's name promotes, if any. */
export function demote(name: GlobalName): GlobalName | undefined {
  return name.startsWith("'") ? name.slice(1) : undefined;
}
