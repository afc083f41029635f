// The Verilog test bench that feeds a design its stimulus and prints its ports.
import type { Interfaces } from "../hdl/interfaces.ts";
import { TIMESCALE } from "../hdl/verilog/state.ts";
import { activeLevel } from "./stimulus.ts";

export const BENCH = "tsclash$bench";
export const STIMULUS_FILE = "stimulus.txt";
export const ROW_MARKER = "tsclash$row";

/** One line for each cycle. A spare bit on top keeps it from being empty. */
export function stimulusText({ design }: Interfaces, rows: readonly (readonly bigint[])[]): string {
  const widths = design.top.inputs.map(({ port }) => port.width);
  return rows
    .map((row) => `0${row.map((value, at) => value.toString(2).padStart(widths[at] ?? 0, "0")).join("")}\n`)
    .join("");
}

/** Each cycle sets the inputs, prints every port, gives all clocks their active edge, and idles them again. */
export function benchText(interfaces: Interfaces, cycles: number): string {
  const { design } = interfaces;
  const { inputs, outputs } = design.top;
  const wires = [...inputs, ...outputs].map(({ port }, index) => ({ port, name: `port${index}` }));
  const driven = wires.slice(0, inputs.length);
  const clocks = driven.filter(({ port }) => port.role === "clock");
  const setClocks = (flip: bigint): string =>
    clocks.map(({ port, name }) => ` ${name}_value = 1'b${activeLevel(port, design) ^ flip};`).join("");
  const width = driven.reduce((sum, { port }) => sum + port.width, 0);
  return [
    TIMESCALE,
    `module ${BENCH};`,
    ...wires.map(({ port, name }) => `  wire [${port.width - 1}:0] ${name};`),
    ...driven.flatMap(({ port, name }) => [
      `  reg [${port.width - 1}:0] ${name}_value;`,
      `  assign ${port.bidirectional ? "(weak0, weak1) " : ""}${name} = ${name}_value;`,
    ]),
    `  reg [${width}:0] script [1:${cycles}];`,
    "  reg spare;",
    "  integer cycle;",
    `  ${interfaces.of(design.top).name} subject (${wires.map(({ name }) => name).join(", ")});`,
    "  initial begin",
    `    $readmemb("${STIMULUS_FILE}", script, 1, ${cycles});`,
    `    for (cycle = 1; cycle <= ${cycles}; cycle = cycle + 1) begin`,
    `      {${["spare", ...driven.map(({ name }) => `${name}_value`)].join(", ")}} = script[cycle];`,
    `      #40000 $display(${[`"${ROW_MARKER}${" %b".repeat(wires.length)}"`, ...wires.map(({ name }) => name)].join(", ")});`,
    `      #10000;${setClocks(0n)}`,
    `      #40000;${setClocks(1n)}`,
    "      #10000;",
    "    end",
    "    $finish;",
    "  end",
    "endmodule",
    "",
  ].join("\n");
}
