// From wires to values. A wire of data becomes its constructors with lazy fields, so one set of rules serves both.
import { TypeName } from "../core/builtin-names.ts";
import { type Operation, type Shape, type ShapeOf, withoutSignal } from "../core/normal-form.ts";
import { typeText } from "../core/type-text.ts";
import { definedBits } from "../support/bits.ts";
import { bug, nth } from "../support/invariant.ts";
import { dataValue, stringValue, valueOfType, variantsOf } from "./constants.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Node } from "./node.ts";
import { Choice, type Composite, Constant, Data, Dynamic, LazyType, UNDEFINED, type Value } from "./value.ts";
import { GeneratedVector, lengthOf } from "./vectors.ts";

export function reflect(evaluator: Evaluator, node: Node): Value {
  return reflectShape(evaluator, node.shape, node.shape.width === 0 ? undefined : node);
}

/** A shape without bits has one value, and needs no wire to tell which. */
function reflectShape(evaluator: Evaluator, shape: Shape, node: Node | undefined): Value {
  switch (shape.tag) {
    case "number": {
      if (!node) return new Constant(shape.type, definedBits(0n));
      const { low, high } = evaluator.shapes.rangeOf(shape);
      return new Dynamic(shape.type, node, low, high);
    }
    case "clock":
      return new Dynamic(shape.type, node ?? bug("a clock without a wire"), 0n, 1n);
    case "signal":
      return reflectShape(evaluator, shape.content, node);
    case "known": {
      const subject = shape.type.args.at(-1) ?? bug("evidence of nothing");
      const isTypeable = shape.type.is(TypeName.typeable);
      const content = isTypeable ? stringValue(evaluator, typeText(subject)) : valueOfType(evaluator, subject);
      return dataValue(nth(variantsOf(evaluator, shape.type.name), 0), content);
    }
    case "vector": {
      const element = (index: number): Value => part(evaluator, node, { tag: "element", index }, shape.element);
      return from(node, new GeneratedVector(evaluator, lengthOf(evaluator, nth(shape.type.args, 0)), element));
    }
    case "data":
      return reflectData(evaluator, shape, node);
  }
}

function from<T extends Composite>(node: Node | undefined, value: T): T {
  value.lowered = node;
  return value;
}

function part(evaluator: Evaluator, whole: Node | undefined, operation: Operation, carried: Shape): Value {
  const shape = withoutSignal(carried);
  const node = whole && shape.width > 0 ? evaluator.wire(shape, operation, [whole]) : undefined;
  return reflectShape(evaluator, shape, node);
}

function reflectData(evaluator: Evaluator, shape: ShapeOf<"data">, node: Node | undefined): Value {
  const { enumerations } = evaluator.common;
  const known = enumerations.get(shape);
  if (node && known) return from(node, new Choice(node, known, true));
  const values = shape.constructors.map(({ variant, existentials, fields }, position) => {
    const parts = fields.map((field, index) =>
      evaluator.delay(() => part(evaluator, node, { tag: "field", position, index }, field.shape)),
    );
    return new Data(variant, existentials.map(LazyType.of), parts);
  });
  if (!node || values.length === 1) return values[0] ? from(node, values[0]) : UNDEFINED;
  const arms = values.map((value, position) => ({ labels: [BigInt(position)], value }));
  if (values.every(({ fields }) => fields.length === 0)) enumerations.set(shape, arms);
  return from(node, new Choice(node, arms, true));
}
