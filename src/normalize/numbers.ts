// The number primitives where an operand is a wire.
import { TypeName } from "../core/builtin-names.ts";
import type { GroundType } from "../core/ground-types.ts";
import type { Shape, WirePrimitive } from "../core/normal-form.ts";
import type { NumberFormat } from "../core/number-format.ts";
import type { NumberPrimitiveName } from "../core/number-primitives.ts";
import { definedBits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";
import { boolValue } from "./constants.ts";
import type { Evaluator } from "./evaluator.ts";
import { notConstant, requireWidthInLimit, showGround, unboundedInteger } from "./faults.ts";
import { wireOf } from "./lower.ts";
import type { Node } from "./node.ts";
import {
  contains,
  decide,
  formatRange,
  hull,
  isRangeOperation,
  nonNegative,
  RANGE_OPERATIONS,
  type RangeOperation,
  widthFor,
} from "./ranges.ts";
import { reflect } from "./reflect.ts";
import { Constant, Dynamic, type Range, UNDEFINED, Unbounded, type Value } from "./value.ts";

const ZERO: Range = { low: 0n, high: 0n };
/** The low bits of their results depend only on the low bits of their operands. */
const MODULAR: readonly RangeOperation[] = ["add", "subtract", "multiply", "and", "or", "xor", "not", "shiftLeft"];

export function formatOf(evaluator: Evaluator, type: GroundType): NumberFormat {
  const format = evaluator.types.format(type);
  if (format && format.tag !== "integer") requireWidthInLimit(evaluator, type, format.width);
  if (format) return format;
  const hasSize = type.args.length === 1 && type.args[0]?.tag !== "natural";
  const shown = showGround(evaluator, type);
  if (hasSize) evaluator.fault("unknown-size", `the width of \`${shown}\` is not known`);
  return evaluator.fault("primitive-misuse", `this operation needs a number, not \`${shown}\``);
}

/** An undefined bit may be anything, so it counts as 0. */
export function rangeOf(value: Value): Range {
  if (value.kind === "dynamic") return value;
  if (value.kind !== "constant" || typeof value.value === "number") return ZERO;
  return { low: value.value.value, high: value.value.value };
}

/** The narrowest word that holds a range. */
export function shapeFor(evaluator: Evaluator, range: Range): Shape {
  const width = widthFor(range);
  if (width > evaluator.limits.integerWidth) unboundedInteger(evaluator);
  return evaluator.shapes.sized(range.low < 0n ? TypeName.signed : TypeName.unsigned, width);
}

function primitive(evaluator: Evaluator, name: WirePrimitive, shape: Shape, ...operands: readonly Node[]): Node {
  return evaluator.wire(shape, { tag: "primitive", name }, operands);
}

/** The primitive `name` at the number types `types`, where one of `args` at least is a wire. */
export function computeOnWires(
  evaluator: Evaluator,
  name: NumberPrimitiveName,
  types: readonly GroundType[],
  formats: readonly NumberFormat[],
  args: readonly Value[],
): Value {
  const { shapes } = evaluator;
  const type = nth(types, 0);
  const a = nth(args, 0);
  const b = args[1] ?? UNDEFINED;
  const shapeAt = (index: number): Shape => shapes.of(nth(types, index));
  const wire = (operation: WirePrimitive, result: Shape, ...operands: readonly Shape[]): Value => {
    const nodes = operands.map((shape, index) => wireOf(evaluator, nth(args, index), shape));
    return reflect(evaluator, primitive(evaluator, operation, result, ...nodes));
  };
  const unbounded = args.find((arg) => arg.kind === "unbounded");
  if (unbounded) {
    if (name === "convert") return truncate(evaluator, unbounded, nth(types, 1));
    if (isRangeOperation(name) && MODULAR.includes(name)) return modular(evaluator, name, type, args, unbounded.span);
    unboundedInteger(evaluator, unbounded.span);
  }
  switch (name) {
    case "reinterpret":
      return type === types[1] ? a : wire(name, shapeAt(1), shapeAt(0));
    case "concat":
      return wire(name, shapeAt(2), shapeAt(0), shapeAt(1));
    case "slice": {
      const source = formats[0]?.tag === "integer" ? shapeToSlice(evaluator, a, b, shapeAt(1)) : shapeAt(0);
      return wire(name, shapeAt(1), source, shapes.int);
    }
    case "setSlice":
      return wire(name, shapeAt(0), shapeAt(0), shapes.int, shapeAt(1));
    case "reduceAnd":
    case "reduceOr":
    case "reduceXor":
      return wire(name, shapes.of(evaluator.types.named(TypeName.bit)), shapeAt(0));
    case "undefinedBits":
      return new Constant(type, definedBits(0n));
    case "showNumber":
      return notConstant(evaluator, "a number that is shown");
    case "floatUnary":
    case "floatBinary":
    case "floatFromRatio":
      return floatOnWire(evaluator);
    default:
  }
  if (name === "convert" && type === types[1]) return a;
  if (formats.some((format) => format.tag === "float")) floatOnWire(evaluator);
  if (name === "convert") return convert(evaluator, a, nth(types, 1));
  const isExact = formats[0]?.tag === "integer";
  if (!isRangeOperation(name)) {
    if (a.kind === "undefined" || b.kind === "undefined") return UNDEFINED;
    const known = isDefined(a) && isDefined(b) ? decide(name, rangeOf(a), rangeOf(b)) : undefined;
    if (known !== undefined) return boolValue(evaluator, known);
    const shape = isExact || type.is(TypeName.int) ? shapeFor(evaluator, hull(rangeOf(a), rangeOf(b))) : shapeAt(0);
    const common = isExact || shape.width < shapeAt(0).width ? shape : shapeAt(0);
    return wire(name, shapes.bool, common, common);
  }
  const exact = isExact || type.is(TypeName.int) ? computeExactly(evaluator, name, type, a, b) : undefined;
  if (exact) return exact;
  if (name === "not") return wire(name, shapeAt(0), shapeAt(0));
  return wire(name, shapeAt(0), shapeAt(0), name === "shiftLeft" || name === "shiftRight" ? shapes.int : shapeAt(0));
}

function isDefined(value: Value): boolean {
  return value.kind !== "constant" || typeof value.value === "number" || value.value.mask === 0n;
}

function floatOnWire(evaluator: Evaluator): never {
  return evaluator.fault("float-on-wire", "floating-point arithmetic works only on values known at compile time", {
    hint: "use a fixed-point type such as `SFixed`, or a vendor's floating-point unit as a primitive",
  });
}

/** A word that holds an `Integer` and every bit that a slice may take of it. */
function shapeToSlice(evaluator: Evaluator, source: Value, position: Value, part: Shape): Shape {
  const top = nonNegative(rangeOf(position)).high + BigInt(part.width);
  if (top > evaluator.limits.integerWidth) unboundedInteger(evaluator);
  return shapeFor(evaluator, hull(rangeOf(source), { low: 0n, high: (1n << top) - 1n }));
}

/** A conversion that keeps the value costs no wire. */
export function convert(evaluator: Evaluator, value: Value, type: GroundType): Value {
  if (value.kind !== "dynamic") return UNDEFINED;
  const format = formatOf(evaluator, type);
  if (format.tag === "integer") {
    const { low, high } = format.signed ? value : nonNegative(value);
    return new Dynamic(type, value.node, low, high);
  }
  if (format.width > 0 && contains(formatRange(format), value)) {
    return new Dynamic(type, value.node, value.low, value.high);
  }
  return reflect(evaluator, primitive(evaluator, "convert", evaluator.shapes.of(type), value.node));
}

function modular(
  evaluator: Evaluator,
  name: RangeOperation,
  type: GroundType,
  args: readonly Value[],
  span: Span,
): Value {
  return new Unbounded(type, span, (shape) => {
    const shapes = [shape, name === "shiftLeft" ? evaluator.shapes.int : shape];
    return primitive(evaluator, name, shape, ...args.map((arg, index) => wireOf(evaluator, arg, nth(shapes, index))));
  });
}

function truncate(evaluator: Evaluator, value: Unbounded, type: GroundType): Value {
  const format = formatOf(evaluator, type);
  if (format.tag === "integer") return value;
  if (format.tag === "float") floatOnWire(evaluator);
  // The word comes first, since arithmetic in an `Index` does not wrap around.
  const word = evaluator.shapes.sized(TypeName.unsigned, format.width);
  const shape = evaluator.shapes.of(type);
  const node =
    format.tag === "word" ? value.lowBits(shape) : primitive(evaluator, "convert", shape, value.lowBits(word));
  return reflect(evaluator, node);
}

/** Computes in the narrowest word that holds the result. Gives nothing for an `Int` that needs all of its own. */
function computeExactly(
  evaluator: Evaluator,
  name: RangeOperation,
  type: GroundType,
  a: Value,
  b: Value,
): Value | undefined {
  const format = formatOf(evaluator, type);
  const isShift = name === "shiftLeft" || name === "shiftRight";
  const [left, right] = [rangeOf(a), isShift ? nonNegative(rangeOf(b)) : rangeOf(b)];
  if (name === "shiftLeft" && right.high > evaluator.limits.integerWidth) {
    return format.tag === "integer" ? modular(evaluator, name, type, [a, b], evaluator.here()) : undefined;
  }
  const range = RANGE_OPERATIONS[name](left, right);
  const working = MODULAR.includes(name) ? range : hull(range, isShift ? left : hull(left, right));
  if (format.tag !== "integer" && widthFor(working) >= format.width) return undefined;
  if (range.low === range.high) return new Constant(type, definedBits(range.low));
  const shape = shapeFor(evaluator, working);
  const operands = [wireOf(evaluator, a, shape)];
  if (name !== "not") operands.push(wireOf(evaluator, b, isShift ? evaluator.shapes.int : shape));
  const { low, high } = format.tag === "integer" && !format.signed ? nonNegative(range) : range;
  return new Dynamic(type, primitive(evaluator, name, shape, ...operands), low, high);
}
