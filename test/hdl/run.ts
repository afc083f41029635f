import type { Design, Language } from "../../src/netlist/netlist.ts";
import { writeHdl } from "../support/hdl.ts";
import { hardwareOf, runHardware } from "../support/simulators.ts";

/** The outputs of a netlist at each step. One with an undefined bit is `undefined`. */
export async function runDesign(design: Design, language: Language, steps: readonly (readonly (bigint | number)[])[]) {
  const files = writeHdl(design, language).map(({ name, text }) => ({ path: `${design.folder}/${name}`, text }));
  const inputs = steps.map((step) =>
    step.map((value, at) => value.toString(2).padStart(design.top.inputs[at].port.width, "0")),
  );
  const rows = await runHardware(hardwareOf(files, language), inputs);
  return rows.map((row) => row.split(" ").map((bits) => (bits.includes("x") ? undefined : BigInt(`0b${bits}`))));
}
