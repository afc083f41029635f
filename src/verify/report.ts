// The result of a comparison, in words and in the design's own types.
import type { Port } from "../netlist/netlist.ts";
import { typeOfPort } from "../sim/values/fields.ts";
import { showValue } from "../sim/values/show.ts";
import type { Bits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";
import type { Comparison, Mismatch } from "./compare.ts";
import type { Expectation } from "./predict.ts";

function shown(port: Port, bits: Bits): string {
  return showValue(typeOfPort(port), bits);
}

function isClocked({ design }: Expectation): boolean {
  return design.top.inputs.some(({ port }) => port.role === "clock");
}

export function describeAgreement(expectation: Expectation, { definedBits }: Comparison): string {
  const { design, cycles, isExhaustive } = expectation;
  const rows = isExhaustive ? `for all ${cycles} inputs` : `for ${cycles} seeded inputs`;
  const extent =
    design.top.inputs.length === 0 ? "in its one value" : isClocked(expectation) ? `in ${cycles} cycles` : rows;
  return `${design.folder} agrees with its source ${extent} (${definedBits} defined output bits)`;
}

export function describeMismatch(expectation: Expectation, { cycle, inputs, outputs }: Mismatch): string[] {
  const { design } = expectation;
  const given = design.top.inputs.flatMap(({ port }, index) =>
    port.role === "clock" ? [] : [`  input ${port.name} = ${shown(port, nth(inputs, index))}`],
  );
  const wrong = outputs.map(({ port, expected, found }) => {
    const hardware = found ? `the hardware gives ${shown(port, found)}` : "the simulation had ended";
    return `  output ${port.name}: the source gives ${shown(port, expected)}, but ${hardware}`;
  });
  const when = isClocked(expectation) ? `in cycle ${cycle}` : "for these inputs";
  return [`${design.folder} differs from its source ${when}`, ...given, ...wrong];
}
