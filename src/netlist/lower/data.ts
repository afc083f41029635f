// Builds, takes apart and tells apart the values of data types, in the default layout or the user's own.
import type { ConstructorLayout, ShapeOf } from "../../core/normal-form.ts";
import { bitsToCount } from "../../core/number-format.ts";
import { nth } from "../../support/invariant.ts";
import type { Gates } from "../gates.ts";
import type { Net } from "../netlist.ts";
import { fieldOffset, fieldRanges, rangesOf, split, tagWidth } from "./layout.ts";

type Data = ShapeOf<"data">;

export function construct(shape: Data, position: number, fields: readonly Net[], gates: Gates): Net {
  const layout = shape.layout?.[position];
  if (!layout) {
    const padding = gates.undefined(fieldOffset(shape, position, fields.length - 1));
    return gates.concat([gates.constant(tagWidth(shape), BigInt(position)), ...fields, padding]);
  }
  let net = gates.constant(shape.width, layout.value);
  fields.forEach((field, index) => {
    const ranges = fieldRanges(shape, position, index);
    split(
      field,
      ranges.map(({ width }) => width),
      gates,
    ).forEach((part, at) => {
      net = gates.dynamicUpdate(net, gates.constant(32, BigInt(nth(ranges, at).low)), part);
    });
  });
  return net;
}

export function fieldOf(net: Net, shape: Data, position: number, index: number, gates: Gates): Net {
  return gates.concat(fieldRanges(shape, position, index).map(({ low, width }) => gates.slice(net, low, width)));
}

/** The bits that tell the constructors apart, and what they are for each. */
export interface Discriminant {
  readonly net: Net;
  readonly labelOf: (position: bigint) => bigint;
  /** The label is the position. */
  readonly isPosition: boolean;
}

export function discriminantOf(net: Net, shape: Data, gates: Gates): Discriminant {
  const { layout } = shape;
  const byPosition = (tag: Net): Discriminant => ({ net: tag, labelOf: (position) => position, isPosition: true });
  if (!layout) return byPosition(gates.slice(net, net.width - tagWidth(shape), tagWidth(shape)));
  const masked = ({ mask }: ConstructorLayout): Net =>
    gates.concat(rangesOf(mask).map(({ low, width }) => gates.slice(net, low, width)));
  const pattern = ({ mask, value }: ConstructorLayout): bigint =>
    rangesOf(mask).reduce(
      (above, { low, width }) => (above << BigInt(width)) | BigInt.asUintN(width, value >> BigInt(low)),
      0n,
    );
  const first = nth(layout, 0);
  if (layout.every(({ mask }) => mask === first.mask)) {
    return { net: masked(first), labelOf: (position) => pattern(nth(layout, Number(position))), isPosition: false };
  }
  // The most specific mask comes last, so that its multiplexer is the outermost.
  const tests = layout.map((each, position) => ({ bits: masked(each), value: pattern(each), position }));
  const width = bitsToCount(BigInt(layout.length));
  const tag = tests
    .reverse()
    .sort((a, b) => a.bits.width - b.bits.width)
    .reduce(
      (other, { bits, value, position }) =>
        gates.mux(gates.equal(bits, gates.constant(bits.width, value)), gates.constant(width, BigInt(position)), other),
      gates.undefined(width),
    );
  return byPosition(tag);
}

/** The position of the value's constructor. */
export function positionOf({ net, labelOf, isPosition }: Discriminant, shape: Data, gates: Gates): Net {
  if (isPosition) return net;
  const width = bitsToCount(BigInt(shape.constructors.length));
  const arms = shape.constructors.map((_, at) => ({
    label: labelOf(BigInt(at)),
    result: gates.constant(width, BigInt(at)),
  }));
  return gates.case(net, arms);
}
