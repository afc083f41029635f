// A product with a simple constant is a few shifted sums, which synthesis maps to carry chains. A six-tap filter
// takes 214 iCE40 LUTs so, and 486 with its products left to Yosys 0.23.
import { definedValue } from "./constants.ts";
import type { Gates } from "./gates.ts";
import type { Net } from "./netlist.ts";

/** With more terms a product stays one, so that it can go to a DSP block. */
const MAX_TERMS = 5;

interface Term {
  readonly shift: number;
  readonly negative: boolean;
}

/** Powers of two that add up to the factor within `width` bits. With `signedDigits`, a run of ones is a difference. */
function termsOf(factor: bigint, width: number, signedDigits: boolean): Term[] {
  const terms: Term[] = [];
  for (let rest = factor, shift = 0; rest !== 0n && shift < width && terms.length <= MAX_TERMS; rest >>= 1n, shift++) {
    if ((rest & 1n) === 0n) continue;
    const negative = signedDigits && (rest & 3n) === 3n && shift < width - 1;
    terms.push({ shift, negative });
    if (negative) rest += 1n;
  }
  return terms;
}

export interface Scaling {
  readonly source: Net;
  readonly terms: readonly Term[];
  /** For the product, such as `times_11`. */
  readonly name: string;
}

export function scalingOf({ cell, width }: Net): Scaling | undefined {
  if (cell.kind !== "arithmetic" || cell.operator !== "multiply") return undefined;
  const factor = definedValue(cell.right);
  if (factor === undefined) return undefined;
  const [plain, signed] = [termsOf(factor, width, false), termsOf(factor, width, true)];
  // A difference needs inverters too, which cost as much as a sum.
  const terms = plain.length <= Math.min(signed.length + 1, MAX_TERMS) ? plain : signed;
  const number = String(BigInt.asIntN(width, factor)).replace("-", "minus_");
  return terms.length > MAX_TERMS ? undefined : { source: cell.left, terms, name: `times_${number}` };
}

/** Each sum leaves out the low bits that its term cannot change. */
export function scale(source: Net, terms: readonly Term[], gates: Gates): Net {
  const { width } = source;
  const first = terms.find(({ negative }) => !negative);
  return [...(first ? [first] : []), ...terms.filter((term) => term !== first)].reduce(
    (total, { shift, negative }) => {
      const [above, below] = [gates.slice(total, shift, width - shift), gates.slice(total, 0, shift)];
      return gates.concat([
        gates.arithmetic(negative ? "subtract" : "add", above, gates.slice(source, 0, width - shift)),
        below,
      ]);
    },
    gates.constant(width, 0n),
  );
}
