// The library's instances of vendors' cells, run against stand-ins that only show how each port is wired.
import { describe, expect, test } from "vitest";
import { LANGUAGES, type Language } from "../../../src/netlist/netlist.ts";
import { buildSource, design } from "../../support/compile.ts";
import { hardwareOf, runHardware } from "../../support/simulators.ts";

interface StandIn {
  readonly name: string;
  /** VHDL's types by name. */
  readonly generics?: Record<string, string>;
  readonly inputs: string;
  /** For each output the input that drives it. A name that ends in `[]` is a vector of one bit. */
  readonly outputs: Record<string, string>;
}

const bare = (port: string) => port.replace("[]", "");

function inVerilog({ name, generics = {}, inputs, outputs }: StandIn): string {
  const ports = [
    ...inputs.split(" ").map((port) => `input ${port}`),
    ...Object.keys(outputs).map((port) => `output ${port}`),
  ];
  return `\`timescale 1ns/1ps
module ${name} (${ports.map(bare).join(", ")});
  ${Object.keys(generics)
    .map((generic) => `parameter ${generic} = 0;`)
    .join(" ")}
  ${Object.entries(outputs)
    .map(([port, source]) => `assign ${bare(port)} = ${bare(source)};`)
    .join(" ")}
endmodule
`;
}

function inVhdl({ name, generics = {}, inputs, outputs }: StandIn): string {
  const declare = (direction: string) => (port: string) =>
    `${bare(port)} : ${direction} ${port.endsWith("[]") ? "std_logic_vector(0 downto 0)" : "std_logic"}`;
  const bit = (port: string) => port.replace("[]", "(0)");
  const settings = Object.entries(generics).map(([generic, type]) => `${generic} : ${type}`);
  return `library ieee;
use ieee.std_logic_1164.all;
entity ${name} is
  ${settings.length > 0 ? `generic (${settings.join("; ")});` : ""}
  port (${[...inputs.split(" ").map(declare("in")), ...Object.keys(outputs).map(declare("out"))].join("; ")});
end;
architecture wiring of ${name} is begin
  ${Object.entries(outputs)
    .map(([port, source]) => `${bit(port)} <= ${bit(source)};`)
    .join(" ")}
end;
`;
}

const EXTENSIONS = { verilog: "v", systemverilog: "sv", vhdl: "vhdl" };

async function run(language: Language, clashVersion: string, source: string, cell: StandIn, steps: string[]) {
  const { files, messages } = await buildSource(design(source), { languages: [language], clashVersion });
  expect(messages).toBe("");
  const text = language === "vhdl" ? inVhdl(cell) : inVerilog(cell);
  const hardware = hardwareOf([...files, { path: `stand-in.${EXTENSIONS[language]}`, text }], language);
  return runHardware(
    hardware,
    steps.map((step) => step.split(" ")),
  );
}

function doubleRate(vendor: string, signature: string, body: string): string {
  return `
import Clash.${vendor}.DDR
createDomain vSystem{vName = "Fast", vPeriod = 5000}
topEntity :: Clock System -> Reset System -> Enable System -> ${signature}
topEntity = ${body}`;
}

const RECEIVER = "Signal Fast (BitVector 2) -> Signal System (BitVector 2, BitVector 2)";
const SENDER = "Signal System (BitVector 2, BitVector 2) -> Signal Fast (BitVector 2)";
const XILINX = { DDR_CLK_EDGE: "string", SRTYPE: "string" };
const INTEL = { intended_device_family: "string", power_up_high: "string", width: "natural" };

describe.each(LANGUAGES)("%s", { timeout: 60_000 }, (language) => {
  test("a PLL gives its clocks in order, and takes an active-high reset", async () => {
    const source = `
import Clash.Intel.ClockGen
createDomain vSystem{vName = "Board", vResetPolarity = ActiveLow}
topEntity :: Clock Board -> Reset Board -> (Clock System, Clock XilinxSystem, Signal System Bool)
topEntity = alteraPll (SSymbol @"pll")`;
    const cell = { name: "pll", inputs: "refclk rst", outputs: { outclk_0: "refclk", outclk_1: "rst", locked: "rst" } };
    expect(await run(language, "1.6", source, cell, ["1 1", "0 0"])).toEqual(["1 0 0", "0 1 1"]);
  });

  test("a clocking wizard is named after its domains, and gets both wires of its clock", async () => {
    const source = `
import Clash.Xilinx.ClockGen
topEntity :: DiffClock System -> Reset System -> (Clock XilinxSystem, Signal System Bool)
topEntity = unsafeClockWizardDifferential`;
    const cell = {
      name: "clk_wiz_diff_System_XilinxSystem",
      inputs: "clk_in1_p clk_in1_n reset",
      outputs: { clk_out1: "clk_in1_p", locked: "clk_in1_n" },
    };
    expect(await run(language, "1.10", source, cell, ["1 0 0", "0 1 0"])).toEqual(["1 0", "0 1"]);
  });

  test("the clocking wizard of level 1.6 has the name that it is given, and takes the negative wire first", async () => {
    const source = `
import Clash.Xilinx.ClockGen
topEntity :: Clock System -> Clock System -> Reset System -> (Clock System, Enable System)
topEntity = clockWizardDifferential (SSymbol @"wizard")`;
    const outputs = { CLK_OUT1: "CLK_IN1_D_clk_p", LOCKED: "RESET" };
    const cell = { name: "wizard", inputs: "CLK_IN1_D_clk_n CLK_IN1_D_clk_p RESET", outputs };
    expect(await run(language, "1.6", source, cell, ["0 1 0", "1 0 1"])).toEqual(["1 0", "0 1"]);
  });

  test("IDDR gives the value of the falling edge first", async () => {
    const generics = { ...XILINX, INIT_Q1: "bit", INIT_Q2: "bit" };
    const cell = { name: "IDDR", generics, inputs: "C R CE S D", outputs: { Q1: "CE", Q2: "D" } };
    expect(await run(language, "1.6", doubleRate("Xilinx", RECEIVER, "iddr"), cell, ["0 0 1 10"])).toEqual(["10 11"]);
  });

  test("ODDR sends the first value on the rising edge", async () => {
    const cell = { name: "ODDR", generics: { ...XILINX, INIT: "bit" }, inputs: "C R CE S D1 D2", outputs: { Q: "D1" } };
    expect(await run(language, "1.6", doubleRate("Xilinx", SENDER, "oddr"), cell, ["0 0 1 10 01"])).toEqual(["10"]);
  });

  test("ALTDDIO takes an asynchronous reset on its own port", async () => {
    const cell = {
      name: "altddio_in",
      generics: INTEL,
      inputs: "inclock aclr sclr inclocken aset sset datain[]",
      outputs: { "dataout_l[]": "datain[]", "dataout_h[]": "aclr" },
    };
    const source = doubleRate("Intel", RECEIVER, 'altddioIn (SSymbol @"Cyclone V")');
    expect(await run(language, "1.6", source, cell, ["0 1 0 10"])).toEqual(["10 11"]);
  });
});
