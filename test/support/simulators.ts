// Runs written HDL in Icarus or GHDL, under a test bench that shares no code with the compiler.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Language, OutputFile } from "../../src/driver/api.ts";
import { withFiles, writeFiles } from "./scratch.ts";

export interface Hardware {
  readonly language: Language;
  readonly files: readonly OutputFile[];
  /** The top entity's folder among `files`. */
  readonly folder: string;
  readonly top: string;
  readonly ports: readonly { readonly name: string; readonly direction: string; readonly width: number }[];
}

/** For each step the bits of each input. */
type Inputs = readonly (readonly string[])[];

const BENCH = "replay_bench";
const STEPS = "replay_steps.txt";
const MARKER = "outputs:";
const EXTENSIONS = { verilog: ".v", systemverilog: ".sv", vhdl: ".vhdl" };

/** Reads the manifest of the module's `topEntity`. */
export function hardwareOf(files: readonly OutputFile[], language: Language): Hardware {
  const manifest = files.find(({ path }) => path.endsWith(".topEntity/clash-manifest.json"));
  if (!manifest) throw new Error(`no manifest among: ${files.map(({ path }) => path).join(", ")}`);
  const { name, ports_flat } = JSON.parse(manifest.text).top_component;
  return { language, files, folder: manifest.path.replace(/\/[^/]*$/, ""), top: name, ports: ports_flat };
}

/** For each step the outputs' bits, a space between ports, and `x` for a bit that is neither 0 nor 1. */
export function runHardware(hardware: Hardware, inputs: Inputs): Promise<string[]> {
  const { language, files } = hardware;
  return withFiles(Object.fromEntries(files.map(({ path, text }) => [path, text])), async (root) => {
    const cwd = join(root, hardware.folder);
    const run = async (program: string, ...args: string[]) =>
      (await promisify(execFile)(program, args, { cwd, maxBuffer: 2 ** 28 })).stdout;
    const bench = BENCH + EXTENSIONS[language];
    writeFiles(cwd, [
      [STEPS, inputs.map((step) => `0${step.join("")}\n`).join("")],
      [bench, language === "vhdl" ? vhdlBench(hardware) : verilogBench(hardware, inputs.length)],
    ]);
    const sources = files.filter(({ path }) => path.endsWith(EXTENSIONS[language])).map(({ path }) => join(root, path));
    let printed: string;
    if (language === "vhdl") {
      await run("ghdl", "-i", "--std=93c", ...sources, bench);
      await run("ghdl", "-m", "--std=93c", BENCH);
      printed = await run("ghdl", "-r", "--std=93c", BENCH, "--ieee-asserts=disable");
    } else {
      await run("iverilog", language === "verilog" ? "-g2001" : "-g2012", "-s", BENCH, "-o", "run", ...sources, bench);
      printed = await run("vvp", "-n", "run");
    }
    const rows = printed.split("\n").filter((line) => line.startsWith(MARKER));
    return rows.map((row) =>
      row
        .slice(MARKER.length)
        .trim()
        .replace(/[^01 ]/g, "x"),
    );
  });
}

/** A step is one word, with a spare bit on top so that it is never empty. Each input has its slice of it. */
function wiring({ ports }: Hardware) {
  const width = ports.reduce((sum, port) => sum + (port.direction === "in" ? port.width : 0), 0);
  let low = width;
  const wires = ports.map((port, position) => {
    if (port.direction === "in") low -= port.width;
    return { ...port, wire: `port_${position}`, low, high: low + port.width - 1 };
  });
  const [inputs, outputs] = ["in", "out"].map((direction) => wires.filter((wire) => wire.direction === direction));
  return { width, wires, inputs, outputs };
}

function verilogBench(hardware: Hardware, stepCount: number): string {
  const { width, wires, outputs } = wiring(hardware);
  const connections = wires.map(({ direction, wire, high, low }) =>
    direction === "in" ? `step[${high}:${low}]` : wire,
  );
  return `\`timescale 1ns/1ps
module ${BENCH};
  reg [${width}:0] step, script [1:${stepCount}];
  ${outputs.map((port) => `wire [${port.width - 1}:0] ${port.wire};`).join("\n  ")}
  integer number;
  ${hardware.top} subject (${connections.join(", ")});
  initial begin
    $readmemb("${STEPS}", script, 1, ${stepCount});
    for (number = 1; number <= ${stepCount}; number = number + 1) begin
      step = script[number];
      #1 $display("${MARKER}${" %b".repeat(outputs.length)}", ${outputs.map(({ wire }) => wire).join(", ")});
    end
    $finish;
  end
endmodule
`;
}

/** The type of each port, as the top entity declares it. */
function vhdlPortTypes({ files, folder, top }: Hardware): string[] {
  const texts = files.filter(({ path }) => path.startsWith(`${folder}/`)).map(({ text }) => text.replace(/--.*/g, ""));
  const entity = texts
    .join("\n")
    .split(`entity ${top} is`)[1]
    .split(/^end\b/m)[0];
  return [...entity.matchAll(/:\s*(?:in|out|inout)\s+(\w+)/g)].map(([, type]) => type);
}

function vhdlBench(hardware: Hardware): string {
  const { width, wires, inputs, outputs } = wiring(hardware);
  const types = vhdlPortTypes(hardware);
  const typeOf = (port: (typeof wires)[number]) => types[wires.indexOf(port)];
  const isScalar = (type: string) => type === "std_logic" || type === "boolean";
  const signals = wires.map((port) => {
    const range = isScalar(typeOf(port)) ? "" : `(${port.width - 1} downto 0) := (others => '0')`;
    return `signal ${port.wire} : ${typeOf(port)}${range};`;
  });
  const drivers = inputs.map((port) => {
    const { wire, high, low } = port;
    const scalar = `step(${low})${typeOf(port) === "boolean" ? " = '1'" : ""}`;
    return `${wire} <= ${isScalar(typeOf(port)) ? scalar : `${typeOf(port)}(step(${high} downto ${low}))`};`;
  });
  const probes = outputs.map(
    (port) => `put(${isScalar(typeOf(port)) ? port.wire : `std_logic_vector(${port.wire})`});`,
  );
  return `library ieee;
use ieee.std_logic_1164.all, ieee.numeric_std.all, std.textio.all;
entity ${BENCH} is end;
architecture replay of ${BENCH} is
  ${signals.join("\n  ")}
begin
  subject : entity work.${hardware.top} port map (${wires.map(({ wire }) => wire).join(", ")});
  process
    file script : text open read_mode is "${STEPS}";
    variable given, answer : line;
    variable bits : bit_vector(${width} downto 0);
    variable step : std_logic_vector(${width} downto 0);
    procedure put(value : std_logic_vector) is begin
      write(answer, ' ');
      for position in value'range loop write(answer, std_logic'image(value(position))(2)); end loop;
    end;
    procedure put(value : std_logic) is begin put(std_logic_vector'(0 => value)); end;
    procedure put(value : boolean) is begin write(answer, " " & integer'image(boolean'pos(value))); end;
  begin
    while not endfile(script) loop
      readline(script, given);
      read(given, bits);
      step := to_stdlogicvector(bits);
      ${drivers.join("\n      ")}
      wait for 1 ns;
      write(answer, string'("${MARKER}"));
      ${probes.join("\n      ")}
      writeline(output, answer);
    end loop;
    wait;
  end process;
end;
`;
}
