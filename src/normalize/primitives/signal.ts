// The primitives on signals. A signal is its value in the present cycle, so most of them vanish.
import { TypeName } from "../../core/builtin-names.ts";
import { type Operation, type Shape, withoutSignal } from "../../core/normal-form.ts";
import { warningAt } from "../../support/diagnostic.ts";
import { readBool } from "../constants.ts";
import { notConstant, requireShape } from "../faults.ts";
import { lowerThunk, wireOfThunk } from "../lower.ts";
import { isLiteral, type Node, UNDEFINED_LITERAL } from "../node.ts";
import { reflect } from "../reflect.ts";
import { asNode } from "../select.ts";
import type { Value } from "../value.ts";
import { lengthOf } from "../vectors.ts";
import type { Call, Implementation } from "./call.ts";

function clockShape(call: Call): Shape {
  return call.evaluator.shapes.of(call.evaluator.types.named(TypeName.clock, call.type(0)));
}

function flag(call: Call, index: number): boolean {
  return readBool(call.evaluator, call.thunk(index), "the configuration of a clock domain");
}

/** The arguments from `first` on, as wires of these shapes. */
function wires(call: Call, first: number, ...shapes: readonly Shape[]): Node[] {
  return shapes.map((shape, index) => wireOfThunk(call.evaluator, call.thunk(first + index), shape));
}

/** Gives the output at once. The clock, which is always the first argument, and the other operands come later. */
function clocked(call: Call, shape: Shape, operation: Operation, operands: () => readonly Node[]): Value {
  const { evaluator } = call;
  const all = (): Node[] => [...wires(call, 0, clockShape(call)), ...operands()];
  return reflect(evaluator, evaluator.deferredWire(withoutSignal(shape), operation, all));
}

function powerUpValue(call: Call, shape: Shape): Node {
  const { evaluator } = call;
  const value = lowerThunk(evaluator, call.thunk(6), shape);
  if (isLiteral(value)) return asNode(evaluator, value, shape);
  const message = "the initial value of this register depends on a wire, so it is undefined until the first reset";
  evaluator.report(warningAt(evaluator.here(), "initial-value-on-wire", message));
  return asNode(evaluator, UNDEFINED_LITERAL, shape);
}

function register(call: Call): Value {
  const { bool } = call.evaluator.shapes;
  const shape = requireShape(call.evaluator, call.type(1), "this register");
  const operation: Operation = {
    tag: "register",
    rising: flag(call, 1),
    asynchronous: flag(call, 2),
    resetActiveHigh: flag(call, 3),
  };
  return clocked(call, shape, operation, () => [
    ...wires(call, 4, bool, bool),
    powerUpValue(call, shape),
    ...wires(call, 7, shape, shape),
  ]);
}

function memory(call: Call, tag: "blockRam" | "asyncRam"): Value {
  const { evaluator } = call;
  const { bool, int } = evaluator.shapes;
  const word = requireShape(evaluator, call.type(2), "a word of this memory");
  const operation = { tag, rising: flag(call, 1), depth: lengthOf(evaluator, call.type(1)) };
  if (tag === "asyncRam") return clocked(call, word, operation, () => wires(call, 2, int, bool, int, word));
  return clocked(call, word, operation, () => {
    const shape = evaluator.shapes.of(evaluator.types.named(TypeName.vec, call.type(1), call.type(2)));
    const contents = lowerThunk(evaluator, call.thunk(2), shape);
    if (!isLiteral(contents)) notConstant(evaluator, "what a memory holds at power-up");
    return [asNode(evaluator, contents, shape), ...wires(call, 3, bool, int, bool, int, word)];
  });
}

const mapSignal: Implementation = (call) => call.evaluator.applyTo(call.value(0), call.thunk(1));

export const SIGNAL_PRIMITIVES = {
  signalPure: (call) => call.value(0),
  signalMap: mapSignal,
  signalApply: mapSignal,
  signalJoin: (call) => call.value(0),
  resample: (call) => call.value(2),
  clock: (call) => reflect(call.evaluator, call.evaluator.wire(clockShape(call), { tag: "clock" }, [])),
  register,
  blockRam: (call) => memory(call, "blockRam"),
  asyncRam: (call) => memory(call, "asyncRam"),
} as const satisfies Record<string, Implementation>;
