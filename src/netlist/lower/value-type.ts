import { TypeName } from "../../core/builtin-names.ts";
import type { Shape, ShapeOf } from "../../core/normal-form.ts";
import { ownName } from "../../support/names.ts";
import { ones } from "../constants.ts";
import type { ValueConstructor, ValueType, ValueTypeOf } from "../value-type.ts";
import { fieldRanges, isSigned, tagWidth } from "./layout.ts";

export function valueTypeOf(shape: Shape): ValueType {
  const { width } = shape;
  switch (shape.tag) {
    case "signal":
      return shape.role ? { tag: "number", style: "bit", width } : valueTypeOf(shape.content);
    case "clock":
    case "known":
      return { tag: "number", style: "bit", width };
    case "number": {
      const bound = shape.format.tag === "index" ? shape.format.bound : undefined;
      return { tag: "number", style: styleOf(shape), bound, width };
    }
    case "vector":
      return { tag: "vector", length: shape.length, element: valueTypeOf(shape.element), width };
    case "data":
      return { tag: "data", constructors: constructorsOf(shape), width };
  }
}

function styleOf(shape: ShapeOf<"number">): ValueTypeOf<"number">["style"] {
  if (shape.format.tag === "float") return "float";
  if (shape.type.is(TypeName.bit)) return "bit";
  if (shape.type.is(TypeName.bitVector)) return "bits";
  if (shape.type.is(TypeName.char)) return "char";
  return isSigned(shape) ? "signed" : "unsigned";
}

function constructorsOf(shape: ShapeOf<"data">): ValueConstructor[] {
  const below = BigInt(shape.width - tagWidth(shape));
  return shape.constructors.map(({ variant, fields }, position) => ({
    name: ownName(variant.name),
    mask: shape.layout?.[position]?.mask ?? ones(tagWidth(shape)) << below,
    value: shape.layout?.[position]?.value ?? BigInt(position) << below,
    fields: fields.flatMap(({ label, shape: field }, index) => {
      if (index < variant.evidenceCount && field.width === 0) return [];
      const ranges = fieldRanges(shape, position, index);
      return [{ label, type: valueTypeOf(field), ranges }];
    }),
  }));
}
