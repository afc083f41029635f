// The primitives on vectors.
import { TypeName } from "../../core/builtin-names.ts";
import { withoutSignal } from "../../core/normal-form.ts";
import { bitsOfConstant, constantOfBits, requireWidth } from "../../core/number-primitives.ts";
import { concatAllBits, definedBits } from "../../support/bits.ts";
import { nth } from "../../support/invariant.ts";
import { knownInteger, readInteger } from "../constants.ts";
import { lower, wireOf } from "../lower.ts";
import { merge } from "../merge.ts";
import { isLiteral, Node } from "../node.ts";
import { formatOf } from "../numbers.ts";
import { reflect } from "../reflect.ts";
import { withoutFreeCasts } from "../rules/beta.ts";
import { asNode } from "../select.ts";
import { type Arm, Constant, type Dynamic, type Thunk, UNDEFINED, type Value, type Vector } from "../value.ts";
import { elementOf, GeneratedVector, lazyElement, lengthOf, UniformVector, VectorSlice } from "../vectors.ts";
import type { Call, Implementation } from "./call.ts";

/** The result of a function like `\_ -> x`. */
function constantResult(fn: Value): Thunk | undefined {
  if (fn.kind !== "closure" || fn.term.tag !== "lambda" || fn.taken !== fn.term.parameters.length - 1) return undefined;
  const body = withoutFreeCasts(fn.term.body);
  const isConstant = body.tag === "local" && body.id !== nth(fn.term.parameters, fn.taken).id;
  return isConstant ? fn.environment.lookup(body.id) : undefined;
}

function generate(call: Call): Value {
  const { evaluator } = call;
  const length = lengthOf(evaluator, call.type(0));
  const fn = call.thunk(0);
  const isLambda = typeof fn.code === "object" && fn.code.tag === "lambda";
  const element = fn.value || isLambda ? constantResult(evaluator.force(fn)) : undefined;
  if (element) return new UniformVector(evaluator, length, element);
  return new GeneratedVector(evaluator, length, (index) =>
    evaluator.applyTo(evaluator.force(fn), evaluator.common.position(index)),
  );
}

function map(call: Call): Value {
  const { evaluator } = call;
  const [fn, vector] = [call.thunk(0), call.thunk(1)];
  return new GeneratedVector(evaluator, lengthOf(evaluator, call.type(0)), (at) =>
    evaluator.applyTo(evaluator.force(fn), lazyElement(evaluator, vector, at)),
  );
}

function zipWith(call: Call): Value {
  const { evaluator } = call;
  const [fn, left, right] = [call.thunk(0), call.thunk(1), call.thunk(2)];
  return new GeneratedVector(evaluator, lengthOf(evaluator, call.type(0)), (at) =>
    evaluator.apply(evaluator.force(fn), lazyElement(evaluator, left, at), lazyElement(evaluator, right, at)),
  );
}

function append(call: Call): Value {
  const { evaluator } = call;
  const [front, back] = [call.thunk(0), call.thunk(1)];
  const split = lengthOf(evaluator, call.type(0));
  return new GeneratedVector(evaluator, lengthOf(evaluator, call.type(2)), (at) =>
    at < split ? elementOf(evaluator.force(front), at) : elementOf(evaluator.force(back), at - split),
  );
}

function index(call: Call): Value {
  const position = call.value(1);
  const vector = call.value(0);
  if (position.kind !== "dynamic") return elementOf(vector, Number(knownInteger(position) ?? -1));
  return vector.kind === "vector" ? indexByWire(call, vector, position) : UNDEFINED;
}

/** Numbers, and what is on a wire already, are indexed as a whole. Anything else merges, and so stays lazy. */
function indexByWire(call: Call, vector: Vector, position: Dynamic): Value {
  const { evaluator } = call;
  const { shapes, types } = evaluator;
  if (vector instanceof UniformVector) return elementOf(vector, 0);
  const first = position.low < 0n ? 0 : Number(position.low);
  const last = Math.min(Number(position.high), vector.length - 1);
  const format = types.format(types.unwrap(call.type(1)));
  const isPlain = format !== undefined && format.tag !== "integer" && first === 0 && last === vector.length - 1;
  if ((isPlain || vector.lowered instanceof Node) && first < last) {
    const shape = shapes.of(types.named(TypeName.vec, call.type(0), call.type(1)));
    const operands = [wireOf(evaluator, vector, shape), wireOf(evaluator, position, shapes.int)];
    const element = withoutSignal(shapes.of(call.type(1)));
    return reflect(evaluator, evaluator.wire(element, { tag: "primitive", name: "index" }, operands));
  }
  const arms: Arm[] = [];
  for (let at = first; at <= last; at++) arms.push({ labels: [BigInt(at)], value: vector.at(at) });
  return merge(evaluator, position.node, arms);
}

function subvector(call: Call): Value {
  const { evaluator } = call;
  const offset = readInteger(evaluator, call.thunk(1), "the position of a part of a vector");
  return new VectorSlice(evaluator, lengthOf(evaluator, call.type(1)), call.thunk(0), Number(offset));
}

function concatAll(call: Call): Value {
  const { evaluator } = call;
  const { shapes, types } = evaluator;
  const [from, to] = [formatOf(evaluator, call.type(1)), formatOf(evaluator, call.type(2))];
  const length = lengthOf(evaluator, call.type(0));
  const shape = shapes.of(types.named(TypeName.vec, call.type(0), call.type(1)));
  requireWidth(to, shape.width, evaluator.here());
  if (shape.width === 0) return new Constant(call.type(2), definedBits(0n));
  const lowered = lower(evaluator, call.value(0), shape);
  if (!isLiteral(lowered)) {
    const operation = { tag: "primitive", name: "concatAll" } as const;
    return reflect(evaluator, evaluator.wire(shapes.of(call.type(2)), operation, [asNode(evaluator, lowered, shape)]));
  }
  if (lowered.tag !== "vector") return UNDEFINED;
  evaluator.counts.fold++;
  const parts = lowered.elements.map((part) => (part.tag === "number" ? part.bits : bitsOfConstant(from, undefined)));
  const whole = constantOfBits(to, concatAllBits(parts, shape.width / length));
  return typeof whole === "object" || typeof whole === "number" ? new Constant(call.type(2), whole) : UNDEFINED;
}

export const VECTOR_PRIMITIVES = {
  generate,
  map,
  zipWith,
  append,
  index,
  subvector,
  concatAll,
} as const satisfies Record<string, Implementation>;
