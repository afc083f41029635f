// From values to wires.
import { TypeName } from "../core/builtin-names.ts";
import { type Literal, type Operation, type Shape, type ShapeOf, withoutSignal } from "../core/normal-form.ts";
import { bitsOfConstant } from "../core/number-primitives.ts";
import { wrapBits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";
import type { Evaluator } from "./evaluator.ts";
import { showGround } from "./faults.ts";
import { isLiteral, type Lowered, Node, UNDEFINED_LITERAL } from "./node.ts";
import { asNode, selectWire } from "./select.ts";
import { holdsLayout } from "./shapes.ts";
import type { Choice, Data, Dynamic, Thunk, Value, Vector } from "./value.ts";
import { UniformVector } from "./vectors.ts";

/** Evaluates all of a value that has bits. What is constant throughout needs no wire. */
export function lower(evaluator: Evaluator, value: Value, carried: Shape): Lowered {
  const shape = withoutSignal(carried);
  if (shape.width === 0 || value.kind === "undefined") return UNDEFINED_LITERAL;
  if (value.kind === "constant" && shape.tag === "number") {
    const { format } = shape;
    const bits = bitsOfConstant(format, value.value);
    return { tag: "number", bits: wrapBits(bits, format.width, format.tag === "word" && format.signed) };
  }
  if (value.kind === "dynamic" && shape.tag === "clock") return value.node;
  if (value.kind === "dynamic" && shape.tag === "number") return convertWire(evaluator, value, shape);
  if (value.kind === "unbounded" && shape.tag === "number") return value.lowBits(shape);
  if (value.kind !== "data" && value.kind !== "vector" && value.kind !== "choice") return misfit(evaluator, shape);
  if (value.lowered instanceof Node && value.lowered.shape !== shape) {
    // `coerce` may have changed its type to one that is laid out otherwise.
    if ([value.lowered.shape, shape].some(holdsLayout)) return lowerComposite(evaluator, value, shape);
  }
  if (!value.lowered) {
    value.lowered = lowerComposite(evaluator, value, shape);
    if (value.lowered instanceof Node) value.lowered.name ??= value.name;
  }
  return value.lowered;
}

export function lowerThunk(evaluator: Evaluator, thunk: Thunk, shape: Shape): Lowered {
  return shape.width === 0 ? UNDEFINED_LITERAL : lower(evaluator, evaluator.force(thunk), shape);
}

export function wireOf(evaluator: Evaluator, value: Value, shape: Shape): Node {
  return asNode(evaluator, lower(evaluator, value, shape), shape);
}

export function wireOfThunk(evaluator: Evaluator, thunk: Thunk, shape: Shape): Node {
  return asNode(evaluator, lowerThunk(evaluator, thunk, shape), shape);
}

/** Only a false claim that no size refutes, such as one about a type family without equations, leads here. */
function misfit(evaluator: Evaluator, shape: Shape): never {
  const message = `a value of another type stands where a \`${showGround(evaluator, shape.type)}\` should`;
  return evaluator.fault("coerce-mismatch", message, { hint: "check the equalities that `unsafeCoerce` claims" });
}

function convertWire(evaluator: Evaluator, value: Dynamic, shape: Shape): Node {
  if (value.node.shape === shape) return value.node;
  if (value.converted?.shape !== shape) {
    value.converted = evaluator.wire(shape, { tag: "primitive", name: "convert" }, [value.node]);
  }
  return value.converted;
}

function lowerComposite(evaluator: Evaluator, value: Data | Vector | Choice, shape: Shape): Lowered {
  if (value.kind === "choice") return lowerChoice(evaluator, value, shape);
  if (value.kind === "data" && shape.tag === "data") return lowerData(evaluator, value, shape);
  if (value.kind !== "vector" || shape.tag !== "vector" || value.length !== shape.length) misfit(evaluator, shape);
  const element = (index: number): Lowered => {
    evaluator.noteProgress();
    return lower(evaluator, value.at(index), shape.element);
  };
  const parts: Lowered[] =
    value instanceof UniformVector
      ? new Array(value.length).fill(element(0))
      : Array.from({ length: value.length }, (_, index) => element(index));
  if (parts.every(isLiteral)) return { tag: "vector", elements: parts };
  const operands = parts.map((part) => asNode(evaluator, part, shape.element));
  const isPart = (operation: Operation, index: number): boolean =>
    operation.tag === "element" && operation.index === index;
  return wholeOf(operands, shape, isPart) ?? evaluator.wire(shape, { tag: "vector" }, operands);
}

function lowerData(evaluator: Evaluator, value: Data, shape: ShapeOf<"data">): Lowered {
  const { constructors } = shape;
  const isComplete = constructors[value.variant.index]?.variant === value.variant;
  const position = isComplete ? value.variant.index : constructors.findIndex((one) => one.variant === value.variant);
  const { fields } = constructors[position] ?? misfit(evaluator, shape);
  const parts = fields.map((field, index) => lowerThunk(evaluator, nth(value.fields, index), field.shape));
  if (parts.every(isLiteral)) return { tag: "data", position, fields: parts } satisfies Literal;
  const operands = parts.map((part, index) => asNode(evaluator, part, nth(fields, index).shape));
  const isPart = (operation: Operation, index: number): boolean =>
    operation.tag === "field" && operation.index === index;
  const whole = constructors.length === 1 ? wholeOf(operands, shape, isPart) : undefined;
  return whole ?? evaluator.wire(shape, { tag: "construct", position }, operands);
}

/** The wire of which these are all the parts, in order. */
function wholeOf(
  parts: readonly Node[],
  shape: Shape,
  isPart: (operation: Operation, index: number) => boolean,
): Node | undefined {
  const whole = parts[0]?.operands[0];
  const isWhole = (part: Node, index: number): boolean => part.operands[0] === whole && isPart(part.operation, index);
  return whole?.shape === shape && parts.every(isWhole) ? whole : undefined;
}

function lowerChoice(evaluator: Evaluator, choice: Choice, shape: Shape): Lowered {
  const { subject } = choice;
  if (choice.isSum && shape.tag === "data") {
    if (subject.shape === shape && shape.type.is(TypeName.bool)) return subject;
    const { constructors } = shape;
    const isEnumeration = constructors.every(({ variant, fields }, at) => variant.index === at && fields.length === 0);
    if (
      isEnumeration &&
      !shape.layout &&
      subject.shape === evaluator.shapes.sized(TypeName.index, constructors.length)
    ) {
      return evaluator.wire(shape, { tag: "fromTag" }, [subject]);
    }
  }
  const source = choice.source ?? choice;
  const arms = source.arms.map(({ labels, value }) => ({ labels, value: lower(evaluator, value, shape) }));
  return selectWire(evaluator, source.subject, arms, shape);
}
