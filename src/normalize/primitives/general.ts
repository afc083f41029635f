// The primitives for evaluation and for types as values.

import { ConstructorName, TypeName } from "../../core/builtin-names.ts";
import type { GroundType } from "../../core/ground-types.ts";
import { typeText } from "../../core/type-text.ts";
import { nth } from "../../support/invariant.ts";
import {
  boolValue,
  dataValue,
  knownInteger,
  numberValue,
  readInteger,
  readString,
  stringValue,
  valueOfType,
  variantNamed,
  variantsOf,
} from "../constants.ts";
import type { Evaluator } from "../evaluator.ts";
import { wireOf } from "../lower.ts";
import { forEachArm, merge, tagOf } from "../merge.ts";
import { asNode } from "../select.ts";
import { Choice, Dynamic, LazyType, Thunk, UNDEFINED, type Value } from "../value.ts";
import type { Call, Implementation } from "./call.ts";

/** A number on a wire becomes a type if it has no more values than this: the consumer runs once for each. */
const MAX_TYPE_CHOICES = 256n;

function constructorIndex(evaluator: Evaluator, value: Value): Value {
  if (value.kind === "data") return numberValue(evaluator, TypeName.int, value.variant.index);
  if (value.kind === "vector") return numberValue(evaluator, TypeName.int, Math.min(value.length, 1));
  if (value.kind !== "choice") return UNDEFINED;
  const first = nth(value.arms, 0).value;
  if (!value.isSum || first.kind !== "data")
    return forEachArm(evaluator, value, (arm) => constructorIndex(evaluator, arm));
  const count = variantsOf(evaluator, first.variant.typeName).length;
  const shape = evaluator.shapes.sized(TypeName.index, count);
  const node = asNode(evaluator, tagOf(evaluator, value, shape), shape);
  return new Dynamic(evaluator.types.named(TypeName.int), node, 0n, BigInt(count - 1));
}

function fromTag(call: Call): Value {
  const { evaluator } = call;
  const type = evaluator.types.unwrap(call.type(0));
  const variants = variantsOf(evaluator, type.name);
  const position = call.value(0);
  if (position.kind !== "dynamic") {
    const variant = variants[Number(knownInteger(position) ?? -1)];
    return variant ? dataValue(variant) : UNDEFINED;
  }
  const arms = variants.map((variant) => ({ labels: [BigInt(variant.index)], value: dataValue(variant) }));
  if (arms.length <= 1) return arms[0]?.value ?? UNDEFINED;
  return new Choice(wireOf(evaluator, position, evaluator.shapes.sized(TypeName.index, arms.length)), arms, true);
}

function withType(call: Call, type: GroundType): Value {
  const proxy = dataValue(variantNamed(call.evaluator, ConstructorName.proxy));
  return call.evaluator.apply(call.value(1), LazyType.of(type), Thunk.of(proxy));
}

function withNat(call: Call): Value {
  const { evaluator } = call;
  const at = (number: bigint): Value => (number < 0n ? UNDEFINED : withType(call, evaluator.types.natural(number)));
  const value = call.value(0);
  if (value.kind !== "dynamic" || value.high - value.low >= MAX_TYPE_CHOICES) {
    return at(readInteger(evaluator, call.thunk(0), "a number that becomes a type"));
  }
  const numbers = Array.from({ length: Number(value.high - value.low) + 1 }, (_, step) => value.low + BigInt(step));
  const arms = evaluator.branch(() => numbers.map((number) => ({ labels: [number], value: at(number) })));
  return merge(evaluator, value.node, arms);
}

function isUndefined(call: Call): Value {
  const value = call.value(0);
  const hasUndefinedBit = value.kind === "constant" && typeof value.value === "object" && value.value.mask !== 0n;
  return boolValue(call.evaluator, value.kind === "undefined" || hasUndefinedBit);
}

function readFile(evaluator: Evaluator, name: Thunk): Value {
  const path = readString(evaluator, name, "the name of a file");
  const text = evaluator.settings.readFile(path);
  if (text === undefined) evaluator.fault("missing-file", `cannot read the file ${JSON.stringify(path)}`);
  return stringValue(evaluator, text);
}

export const GENERAL_PRIMITIVES = {
  seq: (call) => call.value(1),
  trace: (call) => call.value(1),
  note: (call) => call.value(1),
  notes: (call) => stringValue(call.evaluator, ""),
  error: () => UNDEFINED,
  undefined: () => UNDEFINED,
  isUndefined,
  compileError: (call) =>
    call.evaluator.fault("not-synthesizable", readString(call.evaluator, call.thunk(0), "the text of an error")),
  isSimulation: (call) => boolValue(call.evaluator, false),
  tagOf: (call) => constructorIndex(call.evaluator, call.value(0)),
  fromTag,
  readFile: (call) => readFile(call.evaluator, call.thunk(0)),
  natValue: (call) => valueOfType(call.evaluator, call.type(0)),
  symbolValue: (call) => valueOfType(call.evaluator, call.type(0)),
  typeText: (call) => stringValue(call.evaluator, typeText(call.type(1))),
  withNat,
  withSymbol: (call) => {
    const text = readString(call.evaluator, call.thunk(0), "a string that becomes a type");
    return withType(call, call.evaluator.types.symbol(text));
  },
} as const satisfies Record<string, Implementation>;
