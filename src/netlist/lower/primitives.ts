import type { Shape, WirePrimitive } from "../../core/normal-form.ts";
import { nth } from "../../support/invariant.ts";
import { constantOf, signedWidth } from "../constants.ts";
import type { Gates } from "../gates.ts";
import type { Net } from "../netlist.ts";
import { asVector, isSigned, split } from "./layout.ts";

export interface Operand {
  readonly net: Net;
  readonly shape: Shape;
}

/** For a use that is undefined when the number is negative: its bits without the sign. */
export function magnitude({ net, shape }: Operand, gates: Gates): Net {
  return isSigned(shape) ? gates.slice(net, 0, Math.max(signedWidth(net) - 1, 0)) : net;
}

export function lowerPrimitive(name: WirePrimitive, operands: readonly Operand[], width: number, gates: Gates): Net {
  const { net: a, shape } = nth(operands, 0);
  const signed = isSigned(shape);
  const b = operands[1]?.net ?? a;
  const position = (): Net => magnitude(nth(operands, 1), gates);
  switch (name) {
    case "convert":
      return gates.resize(a, width, signed);
    case "reinterpret":
    case "concatAll":
      return a;
    case "add":
    case "subtract":
    case "multiply":
      return gates.arithmetic(name, a, b);
    case "quot":
    case "rem":
    case "div":
    case "mod":
      return gates.divide(name, signed, a, b);
    case "equal":
      return gates.equal(a, b);
    case "less":
      return gates.less(signed, a, b);
    case "lessOrEqual":
      return gates.lessOrEqual(signed, a, b);
    case "and":
    case "or":
    case "xor":
      return gates.bitwise(name, a, b);
    case "not":
      return gates.not(a);
    case "shiftLeft":
      return gates.shift("left", a, position());
    case "shiftRight":
      return gates.shift(signed ? "rightSigned" : "right", a, position());
    case "reduceAnd":
      return gates.reduce("and", a);
    case "reduceOr":
      return gates.reduce("or", a);
    case "reduceXor":
      return gates.reduce("xor", a);
    case "concat":
      return gates.concat([a, b]);
    case "slice": {
      const fixed = constantOf(b);
      return fixed
        ? gates.slice(a, Number(BigInt.asIntN(b.width, fixed.value)), width)
        : gates.dynamicSlice(a, position(), width);
    }
    case "setSlice":
      return gates.dynamicUpdate(a, position(), nth(operands, 2).net);
    case "index": {
      const { length } = asVector(shape);
      if (length === 0) return gates.undefined(width);
      return gates.select(position(), split(a, new Array<number>(length).fill(width), gates));
    }
  }
}
