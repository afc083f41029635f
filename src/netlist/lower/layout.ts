// Where the bits of a value lie: the tag on top, then the fields in order, then undefined padding. Element 0 is on top.
import { TypeName } from "../../core/builtin-names.ts";
import {
  type ConstructorLayout,
  type FieldShape,
  type Literal,
  type Shape,
  type ShapeOf,
  withoutSignal,
} from "../../core/normal-form.ts";
import { bitsToCount } from "../../core/number-format.ts";
import {
  type Bits,
  concatAllBits,
  concatBits,
  definedBits,
  replaceBits,
  shiftBitsRight,
  UNDEFINED_BITS,
  wrapBits,
} from "../../support/bits.ts";
import { bug, nth } from "../../support/invariant.ts";
import type { Gates } from "../gates.ts";
import type { Net, PortType } from "../netlist.ts";

export function asData(shape: Shape): ShapeOf<"data"> {
  const bare = withoutSignal(shape);
  return bare.tag === "data" ? bare : bug(`a ${bare.tag} where data must be`);
}

export function asVector(shape: Shape): ShapeOf<"vector"> {
  const bare = withoutSignal(shape);
  return bare.tag === "vector" ? bare : bug(`a ${bare.tag} where a vector must be`);
}

export function tagWidth({ constructors }: ShapeOf<"data">): number {
  return bitsToCount(BigInt(constructors.length));
}

export function isSigned(shape: Shape): boolean {
  return shape.tag === "number" && shape.format.tag === "word" && shape.format.signed;
}

export function fieldOffset(shape: ShapeOf<"data">, position: number, index: number): number {
  const above = nth(shape.constructors, position).fields.slice(0, index + 1);
  return above.reduce((low, field) => low - field.shape.width, shape.width - tagWidth(shape));
}

export interface Range {
  readonly low: number;
  readonly width: number;
}

/** The stretches of ones in a mask, the most significant first. */
export function rangesOf(mask: bigint): Range[] {
  const digits = mask.toString(2);
  return Array.from(digits.matchAll(/1+/g), ({ 0: run, index }) => ({
    low: digits.length - index - run.length,
    width: run.length,
  }));
}

/** Where the bits of a field lie, the most significant first. */
export function fieldRanges(shape: ShapeOf<"data">, position: number, index: number): Range[] {
  const layout = shape.layout?.[position];
  if (layout) return rangesOf(nth(layout.fields, index));
  return [
    {
      low: fieldOffset(shape, position, index),
      width: nth(nth(shape.constructors, position).fields, index).shape.width,
    },
  ];
}

/** The widths of the tag and the payload of a sum in the default layout, which are best kept apart. Else the whole width. */
export function tagAndPayload(shape: Shape): number[] {
  const tag = shape.tag === "data" && !shape.layout ? tagWidth(shape) : 0;
  if (tag > 0 && tag < shape.width) return [tag, shape.width - tag];
  return shape.width > 0 ? [shape.width] : [];
}

/** Cuts a net into consecutive pieces, from the top. */
export function split(net: Net, widths: readonly number[], gates: Gates): Net[] {
  let low = net.width;
  return widths.map((width) => {
    low -= width;
    return gates.slice(net, low, width);
  });
}

/** The fields of a product or the elements of a vector, those without bits too. */
export function membersOf(shape: Shape): readonly FieldShape[] | undefined {
  if (shape.tag === "vector")
    return new Array<FieldShape>(shape.length).fill({ label: undefined, shape: shape.element });
  return shape.tag === "data" && !shape.layout && shape.constructors.length === 1
    ? shape.constructors[0]?.fields
    : undefined;
}

/** A part of a value that a reader thinks of as one signal. */
export interface Leaf {
  /** The labels and positions that lead to it. */
  readonly path: readonly string[];
  /** With its signal, if it is one. */
  readonly shape: Shape;
}

/** Takes products apart, and vectors of words up to `maxLength`. The leaves follow each other from the top. */
export function leavesOf(shape: Shape, maxLength: number, path: readonly string[] = []): Leaf[] {
  if (shape.width === 0) return [];
  const bare = withoutSignal(shape);
  const staysWhole =
    bare.tag === "vector" && (bare.length > maxLength || bare.element.width === 1) && !holdsControl(bare);
  const members = staysWhole ? undefined : membersOf(bare);
  if (!members) return [{ path, shape }];
  const isSole = members.filter((member) => member.shape.width > 0).length === 1;
  return members.flatMap(({ label, shape: inner }, index) => {
    const step = label ?? (isSole ? undefined : String(index));
    return leavesOf(inner, maxLength, step === undefined ? path : [...path, step]);
  });
}

/** Whether it is or contains a clock, a reset or an enable. */
export function holdsControl(shape: Shape): boolean {
  if (shape.tag === "signal") return shape.role !== undefined;
  if (shape.tag === "vector") return holdsControl(shape.element);
  return shape.tag === "clock" || (membersOf(shape)?.some((member) => holdsControl(member.shape)) ?? false);
}

/** The type that Clash gives the shape in HDL, where that is one of the standard ones. */
export function portTypeOf(shape: Shape): PortType {
  const { type } = shape;
  switch (shape.tag) {
    case "signal":
      return shape.role === "reset" ? "bit" : portTypeOf(shape.content);
    case "clock":
      return "bit";
    case "number":
      if (type.is(TypeName.bit)) return "bit";
      if (type.is(TypeName.bitVector) || shape.format.tag === "float") return "vector";
      return isSigned(shape) ? "signed" : "unsigned";
    case "data": {
      if (type.is(TypeName.bool)) return "bool";
      const [sole, other] = membersOf(shape)?.filter((member) => member.shape.width > 0) ?? [];
      return sole && !other ? portTypeOf(sole.shape) : "vector";
    }
    case "vector":
    case "known":
      return "vector";
  }
}

export function literalBits(literal: Literal, shape: Shape): Bits {
  switch (literal.tag) {
    case "undefined":
      return wrapBits(UNDEFINED_BITS, shape.width);
    case "number":
      return wrapBits(literal.bits, shape.width);
    case "vector":
      return concatAllBits(elementBits(literal, shape), asVector(shape).element.width);
    case "data": {
      const data = asData(shape);
      const { fields } = nth(data.constructors, literal.position);
      const layout = data.layout?.[literal.position];
      if (layout)
        return scatter(
          layout,
          fields.map((field, index) => literalBits(nth(literal.fields, index), field.shape)),
        );
      const bits = fields.reduce(
        (above, field, index) =>
          concatBits(above, literalBits(nth(literal.fields, index), field.shape), field.shape.width),
        definedBits(BigInt(literal.position)),
      );
      return concatBits(bits, UNDEFINED_BITS, fieldOffset(data, literal.position, fields.length - 1));
    }
  }
}

function scatter(layout: ConstructorLayout, fields: readonly Bits[]): Bits {
  let whole = definedBits(layout.value);
  fields.forEach((field, index) => {
    let rest = field;
    for (const { low, width } of rangesOf(nth(layout.fields, index)).reverse()) {
      whole = replaceBits(whole, low, rest, width);
      rest = shiftBitsRight(rest, BigInt(width));
    }
  });
  return whole;
}

export function elementBits(literal: Literal, shape: Shape): Bits[] {
  const { length, element } = asVector(shape);
  if (literal.tag !== "vector") return new Array<Bits>(length).fill(wrapBits(UNDEFINED_BITS, element.width));
  const known = new Map<Literal, Bits>();
  return literal.elements.map((each) => {
    const bits = known.get(each) ?? literalBits(each, element);
    known.set(each, bits);
    return bits;
  });
}
