// The inputs of a verification: every value where there are few, and otherwise seeded corner and random values.
import type { Design, Port } from "../netlist/netlist.ts";
import type { ValueType } from "../netlist/value-type.ts";
import { controlLevel } from "../sim/schedule.ts";
import { construct, typeOfPort } from "../sim/values/fields.ts";
import { Random } from "../sim/values/random.ts";
import { type Bits, concatAllBits, definedBits } from "../support/bits.ts";
import { bug, nth } from "../support/invariant.ts";

/** The first cycles come before any reset, so that the values at power-up are compared too. */
const FIRST_RESET = 2;
const RESET_LENGTH = 2;
const CYCLES_BETWEEN_RESETS = 400n;

function product(counts: readonly bigint[]): bigint {
  return counts.reduce((all, count) => all * count, 1n);
}

export function countValues(types: readonly ValueType[]): bigint {
  return product(
    types.map((type) => {
      if (type.tag === "number") return type.bound ?? 1n << BigInt(type.width);
      if (type.tag === "vector") return countValues([type.element]) ** BigInt(type.length);
      return type.constructors.reduce((sum, { fields }) => sum + countValues(fields.map((field) => field.type)), 0n);
    }),
  );
}

/** The combination of values with this number, which is below `countValues(types)`. */
export function valuesAt(types: readonly ValueType[], index: bigint): Bits[] {
  let rest = index;
  return types.map((type) => {
    const count = countValues([type]);
    const own = rest % count;
    rest /= count;
    return valueAt(type, own);
  });
}

function valueAt(type: ValueType, index: bigint): Bits {
  if (type.tag === "number") return definedBits(index);
  if (type.tag === "vector") {
    return concatAllBits(valuesAt(new Array<ValueType>(type.length).fill(type.element), index), type.element.width);
  }
  let rest = index;
  for (const variant of type.constructors) {
    const fields = variant.fields.map((field) => field.type);
    if (rest < countValues(fields)) return construct(variant, valuesAt(fields, rest));
    rest -= countValues(fields);
  }
  return bug("there is no value with so high a number");
}

/** Each number in it is at an end of its range, beside the change of sign, or small. */
function cornerValue(type: ValueType, random: Random): Bits {
  const pick = <T>(items: readonly T[]): T => nth(items, Number(random.below(BigInt(items.length))));
  if (type.tag === "vector") {
    const elements = Array.from({ length: type.length }, () => cornerValue(type.element, random));
    return concatAllBits(elements, type.element.width);
  }
  if (countValues([type]) === 0n || (type.tag === "number" && type.style === "char")) return random.value(type);
  if (type.tag === "data") {
    const variant = pick(type.constructors);
    const fields = variant.fields.map((field) => cornerValue(field.type, random));
    return construct(variant, fields);
  }
  const count = countValues([type]);
  const small = random.below(BigInt(type.width + 2));
  return definedBits((count + pick([0n, 1n, -1n, -2n, count / 2n, count / 2n - 1n, small, -small % count])) % count);
}

/** Gives the inputs of one cycle after another. Those of a cycle do not depend on how many cycles follow. */
export function seededInputs(design: Design, seed: number, fixed: readonly boolean[]): () => readonly Bits[] {
  const random = new Random(seed);
  let previous: readonly Bits[] = [];
  let cycle = 0;
  let resetStart = FIRST_RESET;
  const choose = (port: Port, index: number): Bits => {
    if (port.role === "reset")
      return controlLevel(port, design, resetStart <= cycle && cycle < resetStart + RESET_LENGTH);
    if (port.role) return controlLevel(port, design, random.below(10n) > 0n);
    const [last, roll] = [previous[index], random.below(8n)];
    if (last && (roll === 0n || fixed[index])) return last;
    return roll < 3n ? cornerValue(typeOfPort(port), random) : random.value(typeOfPort(port));
  };
  return () => {
    if (random.below(CYCLES_BETWEEN_RESETS) === 0n && cycle > resetStart + RESET_LENGTH) resetStart = cycle;
    previous = design.top.inputs.map(({ port }, index) => choose(port, index));
    cycle++;
    return previous;
  };
}
