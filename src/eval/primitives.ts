// What each primitive of `prelude/GHC/Prim.hs` does in a simulation.
import { ConstructorName, TypeName } from "../core/builtin-names.ts";
import type { GroundType } from "../core/ground-types.ts";
import type { NumberFormat } from "../core/number-format.ts";
import {
  bitsOfConstant,
  type Constant,
  constantOfBits,
  FOLDS,
  type Fold,
  isNumberPrimitive,
  type NumberPrimitiveName,
} from "../core/number-primitives.ts";
import { findPrimitive, type PrimitiveName } from "../core/primitives.ts";
import { showType } from "../core/print-type.ts";
import { CorePrinter } from "../core/text/print.ts";
import { concatAllBits } from "../support/bits.ts";
import { Refusal } from "../support/diagnostic.ts";
import { bug, nth } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";
import { type Builtins, givenString } from "./builtins.ts";
import { asyncRam, blockRam } from "./memories.ts";
import { applySignal, constantSignal, joinSignal, mapSignal, register, resampleSignal } from "./signals.ts";
import {
  after,
  afterAll,
  type Callee,
  call,
  dataValue,
  errorValue,
  given,
  givenInteger,
  integerValue,
  type Lazy,
  misshapen,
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
    readonly types: readonly GroundType[],
    readonly args: readonly Lazy[],
    readonly span: Span,
  ) {}

  arg(index: number): Lazy {
    return nth(this.args, index);
  }

  type(index: number): GroundType {
    return nth(this.types, index);
  }

  /** Goes on with the value of a type argument that is a number. */
  natural(index: number, next: (value: bigint) => Step): Step {
    const type = this.type(index);
    return type.tag === "natural" ? next(type.value) : this.unfit(type, "a known number");
  }

  formats(types: readonly GroundType[], next: (formats: readonly NumberFormat[]) => Step): Step {
    const formats: NumberFormat[] = [];
    for (const type of types) {
      const format = this.builtins.types.format(this.builtins.types.unwrap(type));
      if (!format) return this.unfit(type, "a number type of a known size");
      formats.push(format);
    }
    return next(formats);
  }

  unfit(type: GroundType, wanted: string): Value {
    const { types } = this.builtins;
    return errorValue(`\`${showType(types.toType(type), types.program)}\` is not ${wanted}`, this.span);
  }

  /** An undefined result keeps the message of an undefined operand. */
  result(constant: Constant, operands: readonly Value[]): Value {
    if (typeof constant === "boolean") return this.builtins.bool(constant);
    if (typeof constant === "string") return this.builtins.string(constant);
    if (constant !== undefined) return { tag: "number", constant };
    const cause = operands.find((operand) => operand.tag === "bottom");
    return cause ?? undefinedValue("an operation on numbers has no defined result", this.span);
  }
}

function constantOf(value: Value): Constant {
  return value.tag === "number" ? value.constant : undefined;
}

/** A JavaScript number cannot hold every NaN, so one that is made from bits keeps them until it is computed with. */
function keepingNaNs(fold: Fold, formats: readonly NumberFormat[], args: readonly Constant[], span: Span): Constant {
  const first = nth(formats, 0);
  if (fold === FOLDS.reinterpret) {
    const result = fold(formats, args, span);
    return Number.isNaN(result) ? bitsOfConstant(first, args[0]) : result;
  }
  const takesFloats = first.tag === "float" && fold !== FOLDS.floatFromRatio;
  return fold(formats, takesFloats ? args.map((arg) => (typeof arg === "object" ? Number.NaN : arg)) : args, span);
}

function runFold(fold: Fold, at: Invocation, leading: readonly string[] = []): Step {
  const operandAt = (index: number): Step => at.arg(leading.length + index);
  return at.formats(at.types, (formats) =>
    afterAll(at.args.length - leading.length, operandAt, (operands) => {
      if (operands.some(({ tag }) => tag !== "number" && tag !== "bottom")) return misshapen("a number", at.span);
      try {
        return at.result(keepingNaNs(fold, formats, [...leading, ...operands.map(constantOf)], at.span), operands);
      } catch (thrown) {
        if (thrown instanceof Refusal) return errorValue(thrown.message, at.span);
        throw thrown;
      }
    }),
  );
}

function concatAll(at: Invocation): Step {
  const elementAt = (index: number): Step => vectorElement(at.arg(0), index);
  return at.natural(0, (length) =>
    at.formats(at.types.slice(1), (formats) => {
      const [from, to] = [nth(formats, 0), nth(formats, 1)];
      if (from.tag === "integer") return at.unfit(at.type(1), "a number type of a fixed width");
      return afterAll(Number(length), elementAt, (elements) => {
        const parts = elements.map((element) => bitsOfConstant(from, constantOf(element)));
        return at.result(constantOfBits(to, concatAllBits(parts, from.width)), elements);
      });
    }),
  );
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
  typeText: (at) => at.builtins.string(new CorePrinter().type(at.builtins.types.toType(at.type(1)))),
  withNat: (at) =>
    givenInteger(at.arg(0), (value) =>
      value < 0n
        ? errorValue(`${value} is no natural number`, at.span)
        : withProxy(at, at.builtins.types.natural(value)),
    ),
  withSymbol: (at) => givenString(at.arg(0), (text) => withProxy(at, at.builtins.types.symbol(text))),

  generate: (at) =>
    at.natural(0, (length) => generateVector(Number(length), (index) => call(at.arg(0), integerValue(index)))),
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

function meaningOf(name: PrimitiveName): (at: Invocation) => Step {
  if (!isNumberPrimitive(name)) return MEANINGS[name];
  const takesName = name === "floatUnary" || name === "floatBinary";
  if (takesName) return (at) => givenString(at.arg(0), (operation) => runFold(FOLDS[name], at, [operation]));
  return (at) => runFold(FOLDS[name], at);
}

export function primitiveCallee(name: string, span: Span, builtins: Builtins): Callee {
  const primitive = findPrimitive(name) ?? bug(`there is no primitive ${name}`);
  const meaning = meaningOf(primitive.name);
  const { typeArity, valueArity } = primitive;
  return { typeArity, valueArity, run: (types, args) => meaning(new Invocation(builtins, types, args, span)) };
}
