// What each primitive of `prelude/GHC/Prim.hs` does in a simulation.
import { ConstructorName, TypeName } from "../core/builtin-names.ts";
import type { GroundType } from "../core/ground-types.ts";
import {
  bitsOfConstant,
  type Constant,
  constantOfBits,
  FOLDS,
  isNumberPrimitive,
  type NumberPrimitiveName,
} from "../core/number-primitives.ts";
import { findPrimitive, type PrimitiveName } from "../core/primitives.ts";
import { typeText } from "../core/type-text.ts";
import { concatAllBits } from "../support/bits.ts";
import { bug, nth } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";
import { type Builtins, givenString } from "./builtins.ts";
import { FoldCallee, foldedValue, formatsOf, unfit } from "./folds.ts";
import { asyncRam, blockRam } from "./memories.ts";
import { applySignal, constantSignal, joinSignal, mapSignal, register, resampleSignal } from "./signals.ts";
import {
  type Argument,
  after,
  afterAll,
  type Callee,
  call,
  dataValue,
  delay,
  errorValue,
  given,
  givenInteger,
  integerValue,
  type Lazy,
  type Step,
  TOKEN,
  undefinedValue,
  type Value,
} from "./value.ts";
import { generateVector, subvector, vectorElement } from "./vectors.ts";

/** One call of a primitive, with all its arguments. */
class Invocation {
  constructor(
    readonly builtins: Builtins,
    private readonly typeCount: number,
    /** The types and then the values. */
    private readonly all: readonly Argument[],
    readonly span: Span,
  ) {}

  get args(): readonly Lazy[] {
    return this.all.slice(this.typeCount) as Lazy[];
  }

  arg(index: number): Lazy {
    return this.all[this.typeCount + index] as Lazy;
  }

  type(index: number): GroundType {
    return this.all[index] as GroundType;
  }

  /** Goes on with the value of a type argument that is a number. */
  natural(index: number, next: (value: bigint) => Step): Step {
    const type = this.type(index);
    return type.tag === "natural" ? next(type.value) : this.unfit(type, "a known number");
  }

  unfit(type: GroundType, wanted: string): Value {
    return unfit(this.builtins, type, wanted, this.span);
  }
}

function constantOf(value: Value): Constant {
  return value.tag === "number" ? value.constant : undefined;
}

/** Its length is the type argument at `place`. */
function vectorOfLength(at: Invocation, place: number, elementAt: (index: number) => Step): Step {
  return at.natural(place, (length) => generateVector(Number(length), elementAt));
}

function elementOfArgument(at: Invocation, place: number, index: number): Lazy {
  return delay(vectorElement(at.arg(place), index, at.span));
}

function concatAll(at: Invocation): Step {
  const elementAt = (index: number): Step => vectorElement(at.arg(0), index);
  return at.natural(0, (length) => {
    const formats = formatsOf(at.builtins, [at.type(1), at.type(2)], at.span);
    if ("tag" in formats) return formats;
    const [from, to] = [nth(formats, 0), nth(formats, 1)];
    if (from.tag === "integer") return at.unfit(at.type(1), "a number type of a fixed width");
    return afterAll(Number(length), elementAt, (elements) => {
      const parts = elements.map((element) => bitsOfConstant(from, constantOf(element)));
      const cause = elements.find((element) => element.tag === "bottom");
      return foldedValue(at.builtins, constantOfBits(to, concatAllBits(parts, from.width)), cause, at.span);
    });
  });
}

/** A word of undefined bits is a value, which `seq` lets pass. */
function seq(at: Invocation): Step {
  const type = at.builtins.types.unwrap(at.type(0));
  const holdsUndefinedBits = type.is(TypeName.bitVector) || type.is(TypeName.bit);
  return after(at.arg(0), (value) =>
    value.tag === "bottom" && !(holdsUndefinedBits && value.cause === "undefined") ? value : at.arg(1),
  );
}

function isUndefined(at: Invocation): Step {
  return after(at.arg(0), (value) => {
    if (value.tag === "bottom") return value.cause === "error" ? value : at.builtins.bool(true);
    return at.builtins.bool(value.tag === "number" && typeof value.constant === "object" && value.constant.mask !== 0n);
  });
}

function tagOf(at: Invocation): Step {
  return given(at.arg(0), (value) => {
    if (value.tag === "vector") return integerValue(Math.min(value.length, 1));
    return value.tag === "data" ? integerValue(value.variant.index) : at.unfit(at.type(0), "a data type");
  });
}

function fromTag(at: Invocation): Step {
  const { types } = at.builtins;
  const declaration = types.declaration(types.unwrap(at.type(0)));
  if (declaration?.tag !== "data") return at.unfit(at.type(0), "an enumeration");
  return givenInteger(at.arg(0), (position) => {
    const variant = declaration.constructors[Number(position)];
    if (!variant) return undefinedValue(`no constructor is at position ${position}`, at.span);
    return variant.fields.length === 0 ? dataValue(variant) : at.unfit(at.type(0), "an enumeration");
  });
}

function withProxy(at: Invocation, type: GroundType): Step {
  return call(at.arg(1), type, dataValue(at.builtins.variant(ConstructorName.proxy)));
}

function resample(at: Invocation): Step {
  return givenInteger(at.arg(0), (source) =>
    givenInteger(at.arg(1), (target) =>
      source > 0n && target > 0n
        ? resampleSignal(at.builtins, [source, target], at.arg(2))
        : errorValue("a clock period must be positive", at.span),
    ),
  );
}

const MEANINGS: Readonly<Record<Exclude<PrimitiveName, NumberPrimitiveName>, (at: Invocation) => Step>> = {
  seq,
  trace: (at) =>
    givenString(at.arg(0), (text) => {
      at.builtins.print(text);
      return at.arg(1);
    }),
  note: (at) => {
    at.builtins.note(at.type(0), at.arg(0));
    return at.arg(1);
  },
  notes: (at) => given(at.arg(0), () => at.builtins.notesOf(at.type(0))),
  error: (at) => errorValue(at.arg(0), at.span),
  undefined: (at) => undefinedValue(at.arg(0), at.span),
  isUndefined,
  compileError: (at) => errorValue(at.arg(0), at.span),
  isSimulation: (at) => at.builtins.bool(true),
  tagOf,
  fromTag,
  readFile: (at) =>
    givenString(at.arg(0), (name) => {
      const text = at.builtins.readFile(name);
      return text === undefined ? errorValue(`cannot read the file ${name}`, at.span) : at.builtins.string(text);
    }),

  natValue: (at) => at.natural(0, integerValue),
  symbolValue: (at) =>
    at.type(0).tag === "symbol" ? at.builtins.string(at.type(0).name) : at.unfit(at.type(0), "a known symbol"),
  typeText: (at) => at.builtins.string(typeText(at.type(1))),
  withNat: (at) =>
    givenInteger(at.arg(0), (value) =>
      value < 0n
        ? errorValue(`${value} is no natural number`, at.span)
        : withProxy(at, at.builtins.types.natural(value)),
    ),
  withSymbol: (at) => givenString(at.arg(0), (text) => withProxy(at, at.builtins.types.symbol(text))),

  generate: (at) => vectorOfLength(at, 0, (index) => call(at.arg(0), integerValue(index))),
  map: (at) => vectorOfLength(at, 0, (index) => call(at.arg(0), elementOfArgument(at, 1, index))),
  zipWith: (at) =>
    vectorOfLength(at, 0, (index) => call(at.arg(0), elementOfArgument(at, 1, index), elementOfArgument(at, 2, index))),
  append: (at) =>
    at.natural(0, (first) =>
      vectorOfLength(at, 2, (index) =>
        index < first ? elementOfArgument(at, 0, index) : elementOfArgument(at, 1, index - Number(first)),
      ),
    ),
  index: (at) => givenInteger(at.arg(1), (index) => vectorElement(at.arg(0), Number(index), at.span)),
  subvector: (at) =>
    at.natural(1, (length) =>
      givenInteger(at.arg(1), (start) => subvector(at.arg(0), Number(start), Number(length), at.span)),
    ),
  concatAll,

  signalPure: (at) => constantSignal(at.builtins, at.arg(0)),
  signalMap: (at) => mapSignal(at.builtins, (value) => call(at.arg(0), value), at.arg(1)),
  signalApply: (at) => applySignal(at.builtins, at.arg(0), at.arg(1)),
  signalJoin: (at) => joinSignal(at.builtins, at.arg(0)),
  resample,
  clock: () => TOKEN,
  register: (at) => register(at.builtins, at.args),
  blockRam: (at) => at.natural(1, (size) => blockRam(at.builtins, size, at.args, at.span)),
  asyncRam: (at) => at.natural(1, (size) => asyncRam(at.builtins, size, at.args, at.span)),
};

export function primitiveCallee(name: string, span: Span, builtins: Builtins): Callee {
  const primitive = findPrimitive(name) ?? bug(`there is no primitive ${name}`);
  const { typeArity, valueArity } = primitive;
  if (isNumberPrimitive(primitive.name)) {
    const takesName = name === "floatUnary" || name === "floatBinary";
    return new FoldCallee(builtins, FOLDS[primitive.name], typeArity, valueArity, takesName, span);
  }
  const meaning = MEANINGS[primitive.name];
  return { typeArity, valueArity, run: (args) => meaning(new Invocation(builtins, typeArity, args, span)) };
}
