// The classes that the compiler derives from the shape of a data type.
import { LibraryClass } from "../../rename/library-names.ts";
import { bug } from "../../support/invariant.ts";
import type { GlobalName } from "../../support/names.ts";
import { deriveEq, deriveOrd } from "./stock/comparison.ts";
import { Derivation, type StockInstance, type StockRequest } from "./stock/derivation.ts";
import { deriveBounded, deriveEnum, deriveIx } from "./stock/enumeration.ts";
import { deriveFoldable, deriveFunctor, deriveTraversable } from "./stock/functor.ts";
import { deriveGeneric, deriveGeneric1 } from "./stock/generic.ts";
import { deriveRead } from "./stock/read.ts";
import { deriveData, deriveLift } from "./stock/reflection.ts";
import { deriveShow } from "./stock/show.ts";

export type { StockInstance, StockRequest };

interface StockClass {
  readonly arity: 0 | 1;
  readonly derive: (derivation: Derivation) => void;
}

const STOCK_CLASSES: ReadonlyMap<GlobalName, StockClass> = new Map<GlobalName, StockClass>([
  [LibraryClass.eq, { arity: 0, derive: deriveEq }],
  [LibraryClass.ord, { arity: 0, derive: deriveOrd }],
  [LibraryClass.enum, { arity: 0, derive: deriveEnum }],
  [LibraryClass.bounded, { arity: 0, derive: deriveBounded }],
  [LibraryClass.ix, { arity: 0, derive: deriveIx }],
  [LibraryClass.show, { arity: 0, derive: deriveShow }],
  [LibraryClass.generic, { arity: 0, derive: deriveGeneric }],
  [LibraryClass.functor, { arity: 1, derive: deriveFunctor }],
  [LibraryClass.foldable, { arity: 1, derive: deriveFoldable }],
  [LibraryClass.traversable, { arity: 1, derive: deriveTraversable }],
  [LibraryClass.generic1, { arity: 1, derive: deriveGeneric1 }],
  [LibraryClass.read, { arity: 0, derive: deriveRead }],
  [LibraryClass.data, { arity: 0, derive: deriveData }],
  [LibraryClass.lift, { arity: 0, derive: deriveLift }],
]);

function stockClass(className: GlobalName): StockClass {
  return STOCK_CLASSES.get(className) ?? bug(`\`${className}\` is no stock class`);
}

export function isStockClass(className: GlobalName): boolean {
  return STOCK_CLASSES.has(className);
}

/** How many of the data type's parameters the instance head leaves out. */
export function stockTargetArity(className: GlobalName): 0 | 1 {
  return stockClass(className).arity;
}

/** Refuses a data type whose shape does not suit the class. */
export function deriveStock(request: StockRequest): StockInstance {
  const derivation = new Derivation(request);
  stockClass(request.className).derive(derivation);
  return derivation;
}
