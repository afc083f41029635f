// Runs a design's Verilog in Icarus.
import type { HdlFile } from "../hdl/file.ts";
import { TIMESCALE } from "../hdl/verilog/state.ts";
import type { Component } from "../netlist/netlist.ts";
import type { Engine, EngineSettings } from "./engine.ts";
import { inScratchFolder } from "./process.ts";
import { linesOf, printDesign, ROW_MARKER, readRun, SCRIPT_FILE, scriptLines } from "./script.ts";

const BENCH = "tsclash$bench";
/** How the library's assertions begin their complaint. */
const FAILED_ASSERTION = /^@\d+: /;

export const ICARUS: Engine = {
  async runSteps(design, steps, settings) {
    const { top, files } = printDesign(design, "verilog", settings);
    const script = scriptLines(design, steps);
    const bench = { name: `${BENCH}.v`, text: benchText(design.top, top, script.length) };
    return readRun(await run(BENCH, [...files, bench, { name: SCRIPT_FILE, text: script.join("") }], settings));
  },

  async runBench(design, settings) {
    const { top, files } = printDesign(design, "verilog", settings);
    const printed = linesOf(await run(top.replace(/^\\| $/g, ""), files, settings));
    return { passed: !printed.some((line) => FAILED_ASSERTION.test(line)), printed };
  },
};

function run(top: string, files: readonly HdlFile[], { timeLimitSeconds }: EngineSettings): Promise<string> {
  const sources = files.filter(({ name }) => name.endsWith(".v")).map(({ name }) => `./${name}`);
  return inScratchFolder(files, timeLimitSeconds, async ({ mustRun }) => {
    await mustRun("iverilog", ["-g2001", `-s${top}`, "-o", "simulation", ...sources]);
    return mustRun("vvp", ["-n", "simulation"]);
  });
}

function benchText({ inputs, outputs }: Component, top: string, stepCount: number): string {
  const wires = [...inputs, ...outputs].map(({ port }, index) => ({ port, name: `port${index}` }));
  const driven = wires.slice(0, inputs.length);
  const shown = wires.slice(inputs.length).map(({ name }) => name);
  const width = driven.reduce((sum, { port }) => sum + port.width, 0);
  return [
    TIMESCALE,
    `module ${BENCH};`,
    ...wires.map(({ port, name }) => `  wire [${port.width - 1}:0] ${name};`),
    ...driven.flatMap(({ port, name }) => [
      `  reg [${port.width - 1}:0] ${name}_value;`,
      `  assign ${port.bidirectional ? "(weak0, weak1) " : ""}${name} = ${name}_value;`,
    ]),
    `  reg [${width}:0] script [1:${stepCount}];`,
    "  reg sampled;",
    "  integer step;",
    `  ${top} subject (${wires.map(({ name }) => name).join(", ")});`,
    "  initial begin",
    `    $readmemb("${SCRIPT_FILE}", script, 1, ${stepCount});`,
    `    for (step = 1; step <= ${stepCount}; step = step + 1) begin`,
    `      {${["sampled", ...driven.map(({ name }) => `${name}_value`)].join(", ")}} = script[step];`,
    `      #10000 if (sampled) $display(${[`"${ROW_MARKER}${" %b".repeat(shown.length)}"`, ...shown].join(", ")});`,
    "    end",
    "    $finish;",
    "  end",
    "endmodule",
    "",
  ].join("\n");
}
