// The primitive table. `prelude/GHC/Prim.hs` declares the same entries, and says what each one means.
import { TypeName } from "./builtin-names.ts";
import { FOLDS, type Fold, isNumberPrimitive } from "./number-primitives.ts";
import { constructorType, functionType, type Type, type TypeBinder, variableType } from "./type.ts";

const TYPE = constructorType(TypeName.type);
const NAT = constructorType(TypeName.nat);
const SYMBOL = constructorType(TypeName.symbol);
const BOOL = constructorType(TypeName.bool);
const BIT = constructorType(TypeName.bit);
const INT = constructorType(TypeName.int);
const INTEGER = constructorType(TypeName.integer);
const STRING = constructorType(TypeName.list, constructorType(TypeName.char));

const vec = (length: Type, element: Type): Type => constructorType(TypeName.vec, length, element);
const signal = (domain: Type, element: Type): Type => constructorType(TypeName.signal, domain, element);
const clock = (domain: Type): Type => constructorType(TypeName.clock, domain);

/** The ids in this table are negative, so that they meet none that an `IdSupply` gives. */
const binderAt = (position: number, name: string, kind: Type): TypeBinder => ({ id: -1 - position, name, kind });

/** Type parameters with their kinds, and from them the types of the value parameters and then of the result. */
type Signature = readonly [kinds: Readonly<Record<string, Type>>, types: (...variables: Type[]) => readonly Type[]];

function withProxy(name: string, kind: Type, value: Type): Signature {
  const binder = binderAt(1, name, kind);
  const proxy = constructorType(TypeName.proxy, kind, variableType(binder));
  return [{ r: TYPE }, (r) => [value, { tag: "forall", binder, body: functionType(proxy, r) }, r]];
}

const FAILURE: Signature = [{ a: TYPE }, (a) => [STRING, a]];
const CONVERSION: Signature = [{ from: TYPE, to: TYPE }, (from, to) => [from, to]];
const UNARY: Signature = [{ num: TYPE }, (num) => [num, num]];
const BINARY: Signature = [{ num: TYPE }, (num) => [num, num, num]];
const COMPARISON: Signature = [{ num: TYPE }, (num) => [num, num, BOOL]];
const SHIFT: Signature = [{ num: TYPE }, (num) => [num, INT, num]];
const REDUCTION: Signature = [{ num: TYPE }, (num) => [num, BIT]];

/** Read address, write enable, write address, word to write, and the word read. */
const memoryPorts = (dom: Type, a: Type): Type[] => [INT, BOOL, INT, a, a].map((type) => signal(dom, type));

const SIGNATURES = {
  seq: [{ a: TYPE, b: TYPE }, (a, b) => [a, b, b]],
  trace: [{ a: TYPE }, (a) => [STRING, a, a]],
  note: [{ a: TYPE, b: TYPE }, (a, b) => [a, b, b]],
  notes: [{ a: TYPE, b: TYPE }, (a, b) => [b, constructorType(TypeName.list, a)]],
  error: FAILURE,
  undefined: FAILURE,
  isUndefined: [{ a: TYPE }, (a) => [a, BOOL]],
  compileError: FAILURE,
  isSimulation: [{}, () => [BOOL]],
  tagOf: [{ a: TYPE }, (a) => [a, INT]],
  fromTag: [{ a: TYPE }, (a) => [INT, a]],
  readFile: [{}, () => [STRING, STRING]],

  natValue: [{ n: NAT }, () => [INTEGER]],
  symbolValue: [{ s: SYMBOL }, () => [STRING]],
  typeText: [{ k: TYPE, a: variableType(binderAt(0, "k", TYPE)) }, () => [STRING]],
  withNat: withProxy("n", NAT, INTEGER),
  withSymbol: withProxy("s", SYMBOL, STRING),

  convert: CONVERSION,
  reinterpret: CONVERSION,
  add: BINARY,
  subtract: BINARY,
  multiply: BINARY,
  quot: BINARY,
  rem: BINARY,
  div: BINARY,
  mod: BINARY,
  equal: COMPARISON,
  less: COMPARISON,
  lessOrEqual: COMPARISON,
  and: BINARY,
  or: BINARY,
  xor: BINARY,
  not: UNARY,
  shiftLeft: SHIFT,
  shiftRight: SHIFT,
  reduceAnd: REDUCTION,
  reduceOr: REDUCTION,
  reduceXor: REDUCTION,
  concat: [{ hi: TYPE, lo: TYPE, to: TYPE }, (hi, lo, to) => [hi, lo, to]],
  slice: [{ from: TYPE, to: TYPE }, (from, to) => [from, INT, to]],
  setSlice: [{ num: TYPE, from: TYPE }, (num, from) => [num, INT, from, num]],
  undefinedBits: UNARY,
  floatUnary: [{ num: TYPE }, (num) => [STRING, num, num]],
  floatBinary: [{ num: TYPE }, (num) => [STRING, num, num, num]],
  floatFromRatio: [{ num: TYPE }, (num) => [INTEGER, INTEGER, num]],
  showNumber: [{ num: TYPE }, (num) => [num, STRING]],

  generate: [{ n: NAT, a: TYPE }, (n, a) => [functionType(INT, a), vec(n, a)]],
  index: [{ n: NAT, a: TYPE }, (n, a) => [vec(n, a), INT, a]],
  subvector: [{ n: NAT, m: NAT, a: TYPE }, (n, m, a) => [vec(n, a), INT, vec(m, a)]],
  map: [{ n: NAT, a: TYPE, b: TYPE }, (n, a, b) => [functionType(a, b), vec(n, a), vec(n, b)]],
  zipWith: [
    { n: NAT, a: TYPE, b: TYPE, c: TYPE },
    (n, a, b, c) => [functionType(a, functionType(b, c)), vec(n, a), vec(n, b), vec(n, c)],
  ],
  append: [{ n: NAT, m: NAT, k: NAT, a: TYPE }, (n, m, k, a) => [vec(n, a), vec(m, a), vec(k, a)]],
  concatAll: [{ n: NAT, from: TYPE, to: TYPE }, (n, from, to) => [vec(n, from), to]],

  signalPure: [{ dom: SYMBOL, a: TYPE }, (dom, a) => [a, signal(dom, a)]],
  signalMap: [{ dom: SYMBOL, a: TYPE, b: TYPE }, (dom, a, b) => [functionType(a, b), signal(dom, a), signal(dom, b)]],
  signalApply: [
    { dom: SYMBOL, a: TYPE, b: TYPE },
    (dom, a, b) => [signal(dom, functionType(a, b)), signal(dom, a), signal(dom, b)],
  ],
  signalJoin: [{ dom: SYMBOL, a: TYPE }, (dom, a) => [signal(dom, signal(dom, a)), signal(dom, a)]],
  resample: [
    { source: SYMBOL, target: SYMBOL, a: TYPE },
    (source, target, a) => [INTEGER, INTEGER, signal(source, a), signal(target, a)],
  ],
  clock: [{ dom: SYMBOL }, (dom) => [clock(dom)]],
  register: [
    { dom: SYMBOL, a: TYPE },
    (dom, a) => {
      const [control, data] = [signal(dom, BOOL), signal(dom, a)];
      return [clock(dom), BOOL, BOOL, BOOL, control, control, a, a, data, data];
    },
  ],
  blockRam: [
    { dom: SYMBOL, n: NAT, a: TYPE },
    (dom, n, a) => [clock(dom), BOOL, vec(n, a), signal(dom, BOOL), ...memoryPorts(dom, a)],
  ],
  asyncRam: [{ dom: SYMBOL, n: NAT, a: TYPE }, (dom, _, a) => [clock(dom), BOOL, ...memoryPorts(dom, a)]],
} satisfies Record<string, Signature>;

export type PrimitiveName = keyof typeof SIGNATURES;

export interface Primitive {
  readonly name: PrimitiveName;
  readonly type: Type;
  /** It takes all its types first, and then all its values. */
  readonly typeArity: number;
  readonly valueArity: number;
  /** The meaning of a number primitive. All of its type arguments are number types. */
  readonly fold: Fold | undefined;
}

export const PRIMITIVE_NAMES: readonly string[] = Object.keys(SIGNATURES);

function isPrimitiveName(name: string): name is PrimitiveName {
  return Object.hasOwn(SIGNATURES, name);
}

/** Builds the entry anew, so a stage that asks often keeps it. */
export function findPrimitive(name: string): Primitive | undefined {
  if (!isPrimitiveName(name)) return undefined;
  const [kinds, typesOf]: Signature = SIGNATURES[name];
  const binders = Object.entries(kinds).map(([variable, kind], position) => binderAt(position, variable, kind));
  const types = typesOf(...binders.map(variableType));
  const body = types.reduceRight((result, parameter) => functionType(parameter, result));
  return {
    name,
    type: binders.reduceRight((inner: Type, binder): Type => ({ tag: "forall", binder, body: inner }), body),
    typeArity: binders.length,
    valueArity: types.length - 1,
    fold: isNumberPrimitive(name) ? FOLDS[name] : undefined,
  };
}
