// Primitives and constructors as values.
import { ConstructorName } from "../../core/builtin-names.ts";
import type { GroundType } from "../../core/ground-types.ts";
import { isNumberPrimitive, type NumberPrimitiveName } from "../../core/number-primitives.ts";
import { findPrimitive, type PrimitiveName } from "../../core/primitives.ts";
import { bug } from "../../support/invariant.ts";
import type { GlobalName } from "../../support/names.ts";
import { variantNamed } from "../constants.ts";
import type { Evaluator } from "../evaluator.ts";
import { refuseSignalConstructor } from "../rules/case-con.ts";
import { fold } from "../rules/fold.ts";
import { type Argument, Data, lazyTypeAt, Native, NO_TYPES, Thunk, thunkAt, UNDEFINED, type Value } from "../value.ts";
import { LinkedVector, lengthOf, UniformVector } from "../vectors.ts";
import { Call, type Implementation } from "./call.ts";
import { GENERAL_PRIMITIVES } from "./general.ts";
import { SIGNAL_PRIMITIVES } from "./signal.ts";
import { VECTOR_PRIMITIVES } from "./vector.ts";

const IMPLEMENTATIONS: Readonly<Record<Exclude<PrimitiveName, NumberPrimitiveName>, Implementation>> = {
  ...GENERAL_PRIMITIVES,
  ...VECTOR_PRIMITIVES,
  ...SIGNAL_PRIMITIVES,
};

function native(arity: number, run: (args: readonly Argument[]) => Value): Value {
  return arity === 0 ? run([]) : new Native(arity, run);
}

export function primitiveValue(evaluator: Evaluator, primitive: string): Value {
  const { name, typeArity, valueArity } = findPrimitive(primitive) ?? bug(`no primitive ${primitive}`);
  const arity = typeArity + valueArity;
  if (!isNumberPrimitive(name)) {
    const implementation = IMPLEMENTATIONS[name];
    return native(arity, (args) => implementation(new Call(evaluator, args, typeArity)));
  }
  return native(arity, (args) => {
    const types = new Array<GroundType>(typeArity);
    const values = new Array<Value>(valueArity);
    for (let at = 0; at < typeArity; at++) types[at] = lazyTypeAt(args, at).get(evaluator.types);
    for (let at = 0; at < valueArity; at++) values[at] = evaluator.force(thunkAt(args, typeArity + at));
    return fold(evaluator, name, types, values);
  });
}

export function constructorValue(evaluator: Evaluator, name: GlobalName): Value {
  const variant = variantNamed(evaluator, name);
  const declaration = evaluator.program.typeDeclaration(variant.typeName) ?? bug(`no type ${variant.typeName}`);
  const firstExistential = declaration.parameters.length;
  const firstField = firstExistential + variant.existentials.length;
  const arity = firstField + variant.fields.length;
  switch (name) {
    case ConstructorName.signalCons:
      return native(arity, () => refuseSignalConstructor(evaluator));
    case ConstructorName.vecNil:
      return native(arity, () => new UniformVector(evaluator, 0, Thunk.of(UNDEFINED)));
    case ConstructorName.vecCons:
      return native(arity, (args) => {
        const length = lengthOf(evaluator, lazyTypeAt(args, firstExistential).get(evaluator.types)) + 1;
        return new LinkedVector(evaluator, length, thunkAt(args, arity - 2), thunkAt(args, arity - 1));
      });
    default:
      return native(arity, (args) => {
        const existentials =
          firstField === firstExistential
            ? NO_TYPES
            : variant.existentials.map((_, index) => lazyTypeAt(args, firstExistential + index));
        const fields = new Array<Thunk>(arity - firstField);
        for (let at = firstField; at < arity; at++) fields[at - firstField] = thunkAt(args, at);
        return new Data(variant, existentials, fields);
      });
  }
}
