// What `sim` does. It is loaded only then, so that other commands start without the simulators.
import { runSession, type Session } from "../../driver/simulation.ts";
import type { EngineName } from "../../sim/engine.ts";
import { SimulationFailed } from "../../sim/faults.ts";
import type { Simulation } from "../../sim/simulate.ts";
import { formatSvg, MAX_DIAGRAM_CYCLES } from "../../sim/svg.ts";
import { formatCsv, formatTable } from "../../sim/table.ts";
import { formatVcd } from "../../sim/vcd.ts";
import { printable } from "../../support/render.ts";
import { type SourceFlags, sourceOptions } from "../options.ts";
import { reportOutcome } from "../report.ts";
import { requireDistinct, STANDARD_OUTPUT, saveFile } from "../save.ts";
import { ExitStatus, type Terminal } from "../terminal.ts";

export interface SimFlags extends SourceFlags {
  readonly input?: string;
  readonly cycles?: number;
  readonly seed?: number;
  readonly vhdl?: boolean;
  readonly engine?: EngineName;
  readonly timeLimit: number;
  readonly csv?: string;
  readonly vcd?: string;
  readonly svg?: string;
}

const ENGINE_NAMES = { builtin: "the built-in simulator", icarus: "Icarus", ghdl: "GHDL" } as const;

export async function runSim(file: string, flags: SimFlags, terminal: Terminal): Promise<number> {
  requireDistinct([file, flags.input, flags.csv, flags.vcd, flags.svg]);
  try {
    const session = await startSession(file, flags, terminal);
    reportOutcome(session, {}, terminal);
    for (const remark of session.remarks ?? []) terminal.err(`note: ${printable(remark)}\n`);
    if (session.simulation) present(session.simulation, flags, terminal);
    for (const { name, passed, printed } of session.benches ?? []) {
      terminal.out(printable([...printed, `${name} ${passed ? "passed" : "failed"}\n`].join("\n")));
    }
    const isFine = session.succeeded && (session.benches ?? []).every(({ passed }) => passed);
    return isFine ? ExitStatus.fine : ExitStatus.faultyDesign;
  } catch (thrown) {
    if (!(thrown instanceof SimulationFailed)) throw thrown;
    terminal.err(`error: ${printable(thrown.message)}\n`);
    return ExitStatus.faultyDesign;
  }
}

function startSession(file: string, flags: SimFlags, terminal: Terminal): Promise<Session> {
  const { input, cycles, seed, vhdl, engine, csv, vcd, svg } = flags;
  terminal.progress(`compiling ${file}`);
  return runSession(file, {
    ...sourceOptions(flags),
    cycles,
    seed,
    engine,
    inputFile: input,
    language: vhdl ? "vhdl" : "verilog",
    timeLimitSeconds: flags.timeLimit,
    prefersBenches: [input, cycles, seed, csv, vcd, svg].every((flag) => flag === undefined),
    wantsWaveform: vcd !== undefined || svg !== undefined,
    onStart(chosen) {
      const usual = vhdl ? "ghdl" : "icarus";
      if (!engine && chosen !== usual) {
        terminal.err(`note: ${ENGINE_NAMES[usual]} is not installed, so this runs in ${ENGINE_NAMES[chosen]}\n`);
      }
      terminal.progress(`simulating in ${ENGINE_NAMES[chosen]}`);
    },
  });
}

function present({ table, waveform, printed }: Simulation, { csv, vcd, svg }: SimFlags, terminal: Terminal): void {
  const isOutputFree = ![csv, vcd, svg].includes(STANDARD_OUTPUT);
  if (csv !== undefined) saveFile(csv, formatCsv(table), terminal);
  else if (isOutputFree) terminal.out(printable(formatTable(table)));
  if (waveform && vcd !== undefined) saveFile(vcd, formatVcd(waveform), terminal);
  if (waveform && svg !== undefined) {
    saveFile(svg, formatSvg(waveform), terminal);
    if (table.cycles > MAX_DIAGRAM_CYCLES) terminal.err(`note: the diagram ends after ${MAX_DIAGRAM_CYCLES} cycles\n`);
  }
  for (const line of printed) terminal[isOutputFree ? "out" : "err"](`${printable(line)}\n`);
}
