// Runs the generated hardware, and holds it to what the source predicts.
import type { Port } from "../netlist/netlist.ts";
import { type EngineOptions, runSteps } from "../sim/engines.ts";
import { type Bits, showBits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";
import { type BitText, numberOf } from "./layout.ts";
import type { Expectation } from "./predict.ts";

export interface Disagreement {
  readonly port: Port;
  readonly expected: Bits;
  /** Nothing if the simulation ended early. */
  readonly found: Bits | undefined;
}

export interface Mismatch {
  readonly cycle: number;
  readonly inputs: readonly Bits[];
  readonly outputs: readonly Disagreement[];
}

export interface Comparison {
  /** How many output bits the source defines, over all samples. */
  readonly definedBits: number;
  readonly mismatch: Mismatch | undefined;
}

function bitsOf(text: BitText): Bits {
  return { value: numberOf(text.replaceAll("x", "0")), mask: numberOf(text.replaceAll("1", "0").replaceAll("x", "1")) };
}

/** Hardware may give anything for an undefined bit, and must give every other. */
export function disagreements(
  ports: readonly Port[],
  row: BitText,
  sample: readonly Bits[] | undefined,
): Disagreement[] {
  let end = 0;
  return ports.flatMap((port, index) => {
    end += port.width;
    const [wanted, found] = [row.slice(end - port.width, end), sample?.[index]];
    if (found && showBits(found, port.width, "x") === wanted) return [];
    const expected = bitsOf(wanted);
    const agrees = found && (((found.value ^ expected.value) | found.mask) & ~expected.mask) === 0n;
    return agrees ? [] : [{ port, expected, found }];
  });
}

export async function compare({ design, steps, outputs }: Expectation, options: EngineOptions): Promise<Comparison> {
  const { samples } = await runSteps(design, steps, options);
  const ports = design.top.outputs.map(({ port }) => port);
  const definedBits = outputs.reduce((sum, row) => sum + row.replaceAll("x", "").length, 0);
  for (const [index, { cycle, inputs }] of steps.filter((step) => step.isSampled).entries()) {
    const wrong = disagreements(ports, nth(outputs, index), samples[index]);
    if (wrong.length > 0) return { definedBits, mismatch: { cycle, inputs, outputs: wrong } };
  }
  return { definedBits, mismatch: undefined };
}
