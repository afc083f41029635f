// Maps a design to the cells of an FPGA family, and counts them.
import type { Component, Design } from "../netlist/netlist.ts";
import { addCounts, type ComponentUsage, type Counts, NO_COUNTS, type Resource, type Usage } from "./usage.ts";
import { runYosys, sourcesOf, writtenFile, type YosysOptions } from "./yosys.ts";

export const TARGETS = ["ice40", "ecp5", "xilinx", "generic"] as const;
export type Target = (typeof TARGETS)[number];

interface Flow {
  /** Run with the hierarchy flattened, and with it kept. */
  readonly flat: string;
  readonly nested: string;
  readonly cells: Readonly<Record<Resource, RegExp>>;
}

const FLOWS: Readonly<Record<Target, Flow>> = {
  ice40: {
    flat: "synth_ice40 -dsp",
    nested: "synth_ice40 -dsp -noflatten",
    cells: { luts: /^SB_LUT4$/, carries: /^SB_CARRY$/, flipFlops: /^SB_DFF/, rams: /^SB_(SP)?RAM/, dsps: /^SB_MAC16$/ },
  },
  ecp5: {
    flat: "synth_ecp5",
    nested: "synth_ecp5 -noflatten",
    cells: {
      luts: /^LUT4$/,
      carries: /^CCU2/,
      flipFlops: /^TRELLIS_FF$/,
      rams: /^P?DPW?16KD$|_DPR16X4$/,
      dsps: /^MULT18X18/,
    },
  },
  xilinx: {
    flat: "synth_xilinx -noiopad -noclkbuf -flatten",
    nested: "synth_xilinx -noiopad -noclkbuf",
    cells: { luts: /^(LUT\d|INV$|SRL)/, carries: /^CARRY/, flipFlops: /^FD/, rams: /^RAM/, dsps: /^DSP48/ },
  },
  generic: {
    flat: "synth -lut 4 -flatten",
    nested: "synth -lut 4",
    cells: { luts: /^\$lut$/, carries: /^\$_?fa/, flipFlops: /DFF/, rams: /^\$mem/, dsps: /^\$mul/ },
  },
};

/** The part of Yosys's `stat -json` that is read. */
interface Statistics {
  readonly modules: Readonly<Record<string, { readonly num_cells_by_type?: Readonly<Record<string, number>> }>>;
}

export async function synthesise(design: Design, options: YosysOptions & { readonly target: Target }): Promise<Usage> {
  const { target } = options;
  const flow = FLOWS[target];
  const { interfaces, files, commands } = sourcesOf(design);
  const { top } = interfaces.design;
  const isNested = top.instances.length > 0;
  const script = [
    ...commands,
    "design -save source",
    flow.flat,
    "tee -q -o flat.json stat -json",
    ...(isNested ? ["design -load source", flow.nested, "tee -q -o nested.json stat -json"] : []),
  ];
  const written = await runYosys(script, files, options);
  const cellsIn = (file: string): ((component: Component) => Readonly<Record<string, number>>) => {
    const { modules }: Statistics = JSON.parse(writtenFile(written, file));
    return (component) => modules[`\\${interfaces.of(component).name.replace(/^\\| $/g, "")}`]?.num_cells_by_type ?? {};
  };
  const cells = Object.entries(cellsIn("flat.json")(top)).filter(([type]) => type !== "$scopeinfo");
  const usage = { target, total: countCells(Object.fromEntries(cells), flow), cells: Object.fromEntries(cells) };
  if (!isNested) return { ...usage, components: [] };
  const ownCells = cellsIn("nested.json");
  const copies = new Map([[top, 1]]);
  const components = interfaces.written.toReversed().map((component): ComponentUsage => {
    const instances = copies.get(component) ?? 0;
    for (const { component: inner } of component.instances) copies.set(inner, (copies.get(inner) ?? 0) + instances);
    return { name: interfaces.of(component).name.trim(), instances, own: countCells(ownCells(component), flow) };
  });
  return { ...usage, components };
}

function countCells(cells: Readonly<Record<string, number>>, flow: Flow): Counts {
  return Object.entries(cells).reduce(
    (sum, [type, count]) => addCounts(sum, (resource) => (flow.cells[resource].test(type) ? count : 0)),
    NO_COUNTS,
  );
}
