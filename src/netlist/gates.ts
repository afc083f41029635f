import { type Bits, wrapBits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";
import { concatOf } from "./cells.ts";
import { bitsToHold, definedValue, ones } from "./constants.ts";
import type { ArithmeticOperator, BitwiseOperator, CaseArm, Logic, Net } from "./netlist.ts";

export type DivisionOperator = "quot" | "rem" | "div" | "mod";

/** The combinational operations. `Logic` gives the rules of those that are one cell. */
export class Gates {
  constructor(readonly add: (cell: Logic) => Net) {}

  /** Both numbers are cut to the width, so either may be negative. */
  constant(width: number, value: bigint, undefinedBits = 0n): Net {
    return this.bits(width, { value: value & ~undefinedBits, mask: undefinedBits });
  }

  bits(width: number, bits: Bits, symbol?: string): Net {
    return this.add({ kind: "constant", width, bits: wrapBits(bits, width), symbol });
  }

  undefined(width: number): Net {
    return this.constant(width, 0n, -1n);
  }

  /** The first part is the most significant. */
  concat(parts: readonly Net[]): Net {
    return parts.length === 1 ? nth(parts, 0) : this.add(concatOf(parts));
  }

  /** Bits beyond either end are undefined. */
  slice(source: Net, low: number, width: number): Net {
    if (low === 0 && width === source.width) return source;
    const from = Math.max(low, 0);
    const to = Math.min(low + width, source.width);
    if (from >= to) return this.undefined(width);
    const within = this.add({ kind: "slice", source, low: from, width: to - from });
    if (within.width === width) return within;
    return this.concat([this.undefined(low + width - to), within, this.undefined(from - low)]);
  }

  /** Extends with the sign or with zeros, or keeps the low bits. */
  resize(source: Net, width: number, signed: boolean): Net {
    if (width <= source.width) return this.slice(source, 0, width);
    if (signed && source.width > 0) return this.add({ kind: "signExtend", source, width });
    return this.concat([this.constant(width - source.width, 0n), source]);
  }

  topBit(source: Net): Net {
    return this.slice(source, source.width - 1, 1);
  }

  not(source: Net): Net {
    return this.add({ kind: "not", source });
  }

  bitwise(operator: BitwiseOperator, left: Net, right: Net): Net {
    return this.add({ kind: "bitwise", operator, left, right });
  }

  reduce(operator: BitwiseOperator, source: Net): Net {
    return this.add({ kind: "reduce", operator, source });
  }

  arithmetic(operator: ArithmeticOperator, left: Net, right: Net): Net {
    return this.add({ kind: "arithmetic", operator, left, right });
  }

  /** `quot` and `rem` round towards zero, `div` and `mod` downwards. Undefined for a divisor of 0. */
  divide(operator: DivisionOperator, signed: boolean, left: Net, right: Net): Net {
    const { width } = left;
    const truncated = (operator: "quot" | "rem"): Net => this.add({ kind: "divide", operator, signed, left, right });
    if (operator === "quot" || operator === "rem") return truncated(operator);
    if (!signed || width === 0) return truncated(operator === "div" ? "quot" : "rem");
    const divisor = BigInt.asIntN(width, definedValue(right) ?? 0n);
    if (divisor > 0n && (divisor & (divisor - 1n)) === 0n) {
      const shift = bitsToHold(divisor) - 1;
      if (operator === "mod") return this.resize(this.slice(left, 0, shift), width, false);
      return this.resize(this.slice(left, shift, width - shift), width, true);
    }
    const remainder = truncated("rem");
    const signsDiffer = this.bitwise("xor", this.topBit(left), this.topBit(right));
    const roundedUp = this.bitwise("and", signsDiffer, this.reduce("or", remainder));
    if (operator === "mod") return this.mux(roundedUp, this.arithmetic("add", remainder, right), remainder);
    return this.arithmetic("subtract", truncated("quot"), this.resize(roundedUp, width, false));
  }

  equal(left: Net, right: Net): Net {
    return this.add({ kind: "equal", left, right });
  }

  less(signed: boolean, left: Net, right: Net): Net {
    return this.add({ kind: "less", signed, left, right });
  }

  lessOrEqual(signed: boolean, left: Net, right: Net): Net {
    return this.not(this.less(signed, right, left));
  }

  /** `distance` is unsigned and of any width. */
  shift(operator: "left" | "right" | "rightSigned", source: Net, distance: Net): Net {
    return this.add({ kind: "shift", operator, source, distance });
  }

  /** `width` bits from the unsigned `position` upwards. Bits beyond the end are undefined. */
  dynamicSlice(source: Net, position: Net, width: number): Net {
    if (source.width === 0) return this.undefined(width);
    const index = this.indexBelow(source.width, position);
    if (width === 1) return this.add({ kind: "pick", source, index: this.address(source.width, index) });
    return this.slice(this.shift("right", source, index), 0, width);
  }

  /** Overwrites the bits from the unsigned `position` upwards. Undefined unless they all lie within `source`. */
  dynamicUpdate(source: Net, position: Net, bits: Net): Net {
    const { width } = source;
    if (bits.width > width) return this.undefined(width);
    const distance = this.indexBelow(width - bits.width + 1, position);
    const fixed = definedValue(distance);
    if (fixed !== undefined) {
      const above = Number(fixed) + bits.width;
      if (above > width) return this.undefined(width);
      return this.concat([this.slice(source, above, width - above), bits, this.slice(source, 0, Number(fixed))]);
    }
    const mask = this.shift("left", this.constant(width, ones(bits.width)), distance);
    const placed = this.shift("left", this.resize(bits, width, false), distance);
    if (placed === mask) return this.bitwise("or", source, mask);
    return this.bitwise("or", this.bitwise("and", source, this.not(mask)), placed);
  }

  mux(select: Net, high: Net, low: Net): Net {
    return this.add({ kind: "mux", select, high, low });
  }

  /** Labels are unsigned. Without a `fallback`, any other subject gives an undefined result. */
  case(subject: Net, arms: readonly CaseArm[], fallback?: Net): Net {
    return this.add({ kind: "case", subject, arms, fallback: fallback ?? this.undefined(arms[0]?.result.width ?? 0) });
  }

  /** The element at an unsigned `index`, of which there must be at least one. Undefined beyond the last. */
  select(index: Net, elements: readonly Net[]): Net {
    const arms = elements.map((result, label) => ({ label: BigInt(label), result }));
    return this.case(this.indexBelow(elements.length, index), arms);
  }

  /** `index` at just the width that reaches `count` places, and at least one bit. */
  address(count: number, index: Net): Net {
    return this.resize(this.indexBelow(count, index), Math.max(bitsToHold(BigInt(count - 1)), 1), false);
  }

  /** The low bits of `index` that tell `count` places apart, for a use that is undefined beyond them. */
  indexBelow(count: number, index: Net): Net {
    return this.slice(index, 0, Math.min(index.width, bitsToHold(BigInt(Math.max(count - 1, 0)))));
  }
}
