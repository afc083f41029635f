// A `Vec` is a chain of `Cons`, an array that a primitive made, or a chain that ends in such an array.
import { ConstructorName } from "../core/builtin-names.ts";
import { nth } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";
import type { Builtins } from "./builtins.ts";
import {
  atHand,
  dataValue,
  given,
  type Lazy,
  later,
  misshapen,
  type Step,
  TOKEN,
  undefinedValue,
  type Value,
  type ValueOf,
} from "./value.ts";

/** Each element is computed when it is first needed, and once. */
export function generateVector(length: number, elementAt: (index: number) => Step): Value {
  const elements = new Map<number, Lazy>();
  const source = (index: number): Lazy => {
    let element = elements.get(index);
    if (!element) {
      element = later(() => elementAt(index));
      elements.set(index, element);
    }
    return element;
  };
  return { tag: "vector", source, start: 0, length };
}

/** An array as a pattern sees it. */
export function uncons({ source, start, length }: ValueOf<"vector">, builtins: Builtins): Value {
  if (length === 0) return dataValue(builtins.variant(ConstructorName.vecNil), [TOKEN]);
  return {
    tag: "data",
    variant: builtins.variant(ConstructorName.vecCons),
    existentials: [builtins.types.natural(BigInt(length - 1))],
    fields: [TOKEN, source(start), { tag: "vector", source, start: start + 1, length: length - 1 }],
  };
}

export function vectorElement(vector: Step, index: number, span?: Span): Step {
  const outside = (): Value => undefinedValue(`index ${index} is outside the vector`, span);
  const from = (rest: Step, skip: number): Step =>
    given(rest, (value) => {
      if (value.tag === "vector") return skip < value.length ? value.source(value.start + skip) : outside();
      if (value.tag !== "data") return misshapen("a Vec", span);
      if (value.fields.length < 3) return outside();
      return skip === 0 ? nth(value.fields, 1) : from(nth(value.fields, 2), skip - 1);
    });
  return index < 0 ? outside() : from(vector, index);
}

export function subvector(vector: Lazy, start: number, length: number, span: Span): Value {
  const known = atHand(vector);
  // Sharing the array keeps a recursion over tails from building a chain of slices.
  if (known?.tag === "vector" && start >= 0 && start + length <= known.length) {
    return { tag: "vector", source: known.source, start: known.start + start, length };
  }
  return generateVector(length, (index) => vectorElement(vector, start + index, span));
}
