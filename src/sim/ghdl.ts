// Runs a design's VHDL in GHDL.
import type { HdlFile } from "../hdl/file.ts";
import { isScalar, subtype } from "../hdl/vhdl/types.ts";
import type { Component, Port } from "../netlist/netlist.ts";
import type { Engine, EngineSettings } from "./engine.ts";
import { SimulationFailed } from "./faults.ts";
import { type Finished, inScratchFolder } from "./process.ts";
import { linesOf, printDesign, ROW_MARKER, readRun, SCRIPT_FILE, scriptLines } from "./script.ts";

const BENCH = "tsclash_script_bench";
const STANDARD = "--std=93c";

export const GHDL: Engine = {
  async runSteps(design, steps, settings) {
    const { top, files } = printDesign(design, "vhdl", settings);
    const bench = { name: `${BENCH}.vhdl`, text: benchText(design.top, top) };
    const script = { name: SCRIPT_FILE, text: scriptLines(design, steps).join("") };
    const { succeeded, output } = await run(BENCH, [...files, bench, script], settings);
    const result = readRun(output);
    if (!succeeded) throw new SimulationFailed(`\`ghdl\` failed:\n${result.printed.join("\n")}`);
    return result;
  },

  async runBench(design, settings) {
    const { top, files } = printDesign(design, "vhdl", settings);
    const { succeeded, output } = await run(top, files, settings);
    return { passed: succeeded, printed: linesOf(output) };
  },
};

function run(top: string, files: readonly HdlFile[], { timeLimitSeconds }: EngineSettings): Promise<Finished> {
  const sources = files.filter(({ name }) => name.endsWith(".vhdl")).map(({ name }) => `./${name}`);
  return inScratchFolder(files, timeLimitSeconds, async (workshop) => {
    await workshop.mustRun("ghdl", ["-i", STANDARD, ...sources]);
    await workshop.mustRun("ghdl", ["-m", STANDARD, top]);
    return workshop.run("ghdl", ["-r", STANDARD, top, "--ieee-asserts=disable"]);
  });
}

/** Gives a port its bits, which start at `first` in the script's line. */
function drive({ type, width, bidirectional }: Port, name: string, first: number): string {
  const bits = `${bidirectional ? "weak_" : ""}bits(text_line(${first} to ${first + width - 1}))`;
  if (isScalar(type)) return `${name} <= ${bits}(0)${type === "bool" ? " = '1'" : ""};`;
  return `${name} <= ${type === "vector" ? bits : `${type}(${bits})`};`;
}

function benchText({ inputs, outputs }: Component, top: string): string {
  const wires = [...inputs, ...outputs].map(({ port }, index) => ({ port, name: `port${index}` }));
  let next = 2;
  const drivers = wires.slice(0, inputs.length).map(({ port, name }) => {
    next += port.width;
    return drive(port, name, next - port.width);
  });
  const probes = wires
    .slice(inputs.length)
    .map(({ port, name }) => `show(${isScalar(port.type) ? name : `std_logic_vector(${name})`});`);
  return `library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;

entity ${BENCH} is
end;

architecture script of ${BENCH} is
  ${wires.map(({ port, name }) => `signal ${name} : ${subtype(port)};`).join("\n  ")}

  function bits(digits : string; zero : std_logic := '0'; one : std_logic := '1') return std_logic_vector is
    variable result : std_logic_vector(digits'length - 1 downto 0) := (others => 'X');
  begin
    for place in digits'range loop
      if digits(place) = '0' then result(digits'high - place) := zero; end if;
      if digits(place) = '1' then result(digits'high - place) := one; end if;
    end loop;
    return result;
  end;

  function weak_bits(digits : string) return std_logic_vector is
  begin
    return bits(digits, 'L', 'H');
  end;
begin
  subject : entity work.${top}${wires.length > 0 ? ` port map (${wires.map(({ name }) => name).join(", ")})` : ""};

  process
    file steps : text open read_mode is "${SCRIPT_FILE}";
    variable text_line, row : line;

    procedure show(value : std_logic_vector) is
      constant DIGITS : string := "UX01ZWLH-";
      variable shown : string(1 to value'length + 1) := (others => ' ');
      alias ordered : std_logic_vector(2 to shown'high) is value;
    begin
      for place in ordered'range loop
        shown(place) := DIGITS(std_logic'pos(ordered(place)) + 1);
      end loop;
      write(row, shown);
    end;

    procedure show(value : std_logic) is
    begin
      show(std_logic_vector'(0 => value));
    end;

    procedure show(value : boolean) is
    begin
      write(row, " " & integer'image(boolean'pos(value)));
    end;
  begin
    while not endfile(steps) loop
      readline(steps, text_line);
      ${drivers.join("\n      ")}
      wait for 1 ns;
      if text_line(1) = '1' then
        write(row, string'("${ROW_MARKER}"));
        ${probes.join("\n        ")}
        writeline(output, row);
      end if;
    end loop;
    wait;
  end process;
end;
`;
}
