// Where a constructor's bits lie, worked out apart from the netlist so that a mistake there shows as a mismatch.
import type { Shape, ShapeOf } from "../core/normal-form.ts";
import { bitsToCount } from "../core/number-format.ts";
import { definedBits, showBits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";

/** One character for each bit, the most significant first: `0`, `1` or `x`. */
export type BitText = string;

export function numberOf(bits: BitText): bigint {
  return BigInt(`0b0${bits}`);
}

function textOf(value: bigint, width: number): BitText {
  return showBits(definedBits(value), width, "x");
}

/** The places of the ones of a mask, counted from the top. */
function placesOf(mask: bigint, width: number): number[] {
  return [...textOf(mask, width)].flatMap((bit, place) => (bit === "1" ? [place] : []));
}

function tagWidth(shape: ShapeOf<"data">): number {
  return bitsToCount(BigInt(shape.constructors.length));
}

/** The position of the constructor that these defined bits hold. It is out of range if they hold none. */
export function positionIn(shape: ShapeOf<"data">, bits: BitText): number {
  const { layout, width } = shape;
  if (!layout) return Number(numberOf(bits.slice(0, tagWidth(shape))));
  const matching = layout.filter(({ mask, value }) => (numberOf(bits) & mask) === value);
  const [best] = matching.sort((a, b) => placesOf(b.mask, width).length - placesOf(a.mask, width).length);
  return best ? layout.indexOf(best) : -1;
}

/** The bits of the part at `index`, where the parts follow each other from `start`. */
export function partBits(parts: readonly Shape[], index: number, bits: BitText, start = 0): BitText {
  const from = parts.slice(0, index).reduce((sum, part) => sum + part.width, start);
  return bits.slice(from, from + nth(parts, index).width);
}

export function fieldBits(shape: ShapeOf<"data">, position: number, index: number, bits: BitText): BitText {
  const mask = shape.layout?.[position]?.fields[index];
  if (mask !== undefined) return placesOf(mask, shape.width).reduce((field, place) => field + bits[place], "");
  const fields = nth(shape.constructors, position).fields.map((field) => field.shape);
  return partBits(fields, index, bits, tagWidth(shape));
}

export function constructorBits(shape: ShapeOf<"data">, position: number, fields: readonly BitText[]): BitText {
  const layout = shape.layout?.[position];
  if (!layout) return (textOf(BigInt(position), tagWidth(shape)) + fields.join("")).padEnd(shape.width, "x");
  const bits = [...textOf(layout.value, shape.width)];
  layout.fields.forEach((mask, index) => {
    for (const [at, place] of placesOf(mask, shape.width).entries()) bits[place] = nth(fields, index).charAt(at);
  });
  return bits.join("");
}

/** The fields of a product or the elements of a vector. */
export function partsOf(shape: Shape): readonly Shape[] {
  if (shape.tag === "vector") return new Array<Shape>(shape.length).fill(shape.element);
  return shape.tag === "data" ? shape.constructors.flatMap(({ fields }) => fields.map((field) => field.shape)) : [];
}

export function holdsSignal(shape: Shape): boolean {
  if (shape.tag === "vector") return holdsSignal(shape.element);
  return shape.tag === "signal" || partsOf(shape).some(holdsSignal);
}

/** The signals in a shape and what lies between them, from the top. */
export function regionsOf(shape: Shape): readonly Shape[] {
  return shape.tag !== "signal" && holdsSignal(shape) ? partsOf(shape).flatMap(regionsOf) : [shape];
}
