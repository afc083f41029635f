// Bits as values of the design's types, in the syntax that `readValue` reads back.
import { floatFromBits, showFloat } from "../../core/floats.ts";
import type { ValueConstructor, ValueType, ValueTypeOf } from "../../netlist/value-type.ts";
import { type Bits, showBits } from "../../support/bits.ts";
import { isOperator } from "../../support/names.ts";
import { bitsAt, fieldOf, isTuple, isWhollyUndefined } from "./fields.ts";

export const UNDEFINED_TEXT = "x";
const MAX_BINARY_WIDTH = 7;

/** Bits that are partly undefined, or that are no value of the type, are shown one by one. */
export function showValue(type: ValueType, bits: Bits, isArgument = false): string {
  if (isWhollyUndefined(bits, type.width)) return UNDEFINED_TEXT;
  const { text, isAtomic } = describe(type, bits);
  return isArgument && !isAtomic ? `(${text})` : text;
}

interface Shown {
  readonly text: string;
  readonly isAtomic: boolean;
}

function describe(type: ValueType, bits: Bits): Shown {
  const raw = (): Shown => ({ text: `0b${showBits(bits, type.width, UNDEFINED_TEXT)}`, isAtomic: true });
  if (type.tag === "number") {
    if (bits.mask !== 0n) return raw();
    const text = showNumber(type, bits.value);
    return { text, isAtomic: !text.startsWith("-") };
  }
  if (type.tag === "vector") {
    const { length, element } = type;
    const elementAt = (index: number): Bits => bitsAt(bits, (length - 1 - index) * element.width, element.width);
    const elements = Array.from({ length }, (_, index) => showValue(element, elementAt(index)));
    return { text: `[${elements.join(", ")}]`, isAtomic: true };
  }
  const found = type.constructors.find(({ mask, value }) => (bits.mask & mask) === 0n && (bits.value & mask) === value);
  return found ? showConstructor(found, bits) : raw();
}

function showConstructor(variant: ValueConstructor, bits: Bits): Shown {
  const { fields } = variant;
  const name = isOperator(variant.name) ? `(${variant.name})` : variant.name;
  const isRecord = fields.length > 0 && fields.every(({ label }) => label !== undefined);
  const parts = fields.map((field) => {
    const text = showValue(field.type, fieldOf(bits, field), !isRecord && !isTuple(variant));
    return isRecord ? `${field.label} = ${text}` : text;
  });
  if (isTuple(variant)) return { text: `(${parts.join(", ")})`, isAtomic: true };
  return {
    text: isRecord ? `${name} {${parts.join(", ")}}` : [name, ...parts].join(" "),
    isAtomic: parts.length === 0,
  };
}

function showNumber({ style, width }: ValueTypeOf<"number">, value: bigint): string {
  switch (style) {
    case "bit":
    case "unsigned":
      return String(value);
    case "signed":
      return String(BigInt.asIntN(width, value));
    case "bits":
      if (width <= MAX_BINARY_WIDTH) return `0b${value.toString(2).padStart(width, "0")}`;
      return `0x${value
        .toString(16)
        .toUpperCase()
        .padStart(Math.ceil(width / 4), "0")}`;
    case "char": {
      const character = value < 127n ? String.fromCharCode(Number(value)) : "";
      return /^(?!['\\])[ -~]$/.test(character) ? `'${character}'` : `'\\${value}'`;
    }
    case "float": {
      const size = width === 32 ? 32 : 64;
      return showFloat(floatFromBits(value, size), size);
    }
  }
}
