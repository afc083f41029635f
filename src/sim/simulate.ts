// Runs a design's Verilog in Icarus.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { HdlFile } from "../hdl/file.ts";
import { Interfaces } from "../hdl/interfaces.ts";
import { printComponents } from "../hdl/write.ts";
import type { Connection, Design } from "../netlist/netlist.ts";
import { nth } from "../support/invariant.ts";
import { BENCH, benchText, ROW_MARKER, STIMULUS_FILE, stimulusText } from "./bench.ts";
import { stimulus } from "./stimulus.ts";
import { type Column, formatTable, showValue } from "./table.ts";

export interface SimulationOptions {
  readonly cycles: number;
  readonly seed: number;
  /** For each of the two programs. */
  readonly timeLimitSeconds?: number | undefined;
}

/** Icarus is not installed. */
export class MissingProgram extends Error {}

/** Icarus refused the design, or ran out of time. */
export class SimulationFailed extends Error {}

const DEFAULT_TIME_LIMIT_SECONDS = 120;
const MAX_OUTPUT_BYTES = 2 ** 28;
const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** A table of the ports by cycle, and below it whatever the design printed itself. */
export async function simulate(design: Design, options: SimulationOptions): Promise<string> {
  const { cycles, seed, timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS } = options;
  const interfaces = new Interfaces({ ...design, elsewhere: new Map() }, "verilog");
  const files = [
    ...printComponents(interfaces),
    { name: `${BENCH}.v`, text: benchText(interfaces, cycles) },
    { name: STIMULUS_FILE, text: stimulusText(interfaces, stimulus(design, cycles, seed)) },
  ];
  const sources = files.map(({ name }) => name).filter((name) => name.endsWith(".v"));
  const printed = await inScratchFolder(files, async (folder, signal) => {
    const settings = { folder, signal, timeLimitSeconds };
    await run("iverilog", ["-g2001", "-s", BENCH, "-o", "simulation", ...sources], settings);
    return run("vvp", ["-n", "simulation"], settings);
  });
  return report(design, printed, cycles);
}

function report({ top }: Design, printed: string, cycles: number): string {
  const lines = printed.split(/\r?\n/).filter((line) => line !== "" && !line.includes("$finish called"));
  const rows = lines.filter((line) => line.startsWith(ROW_MARKER)).map((line) => line.split(" ").slice(1));
  const columns = (connections: readonly Connection[], first: number): Column[] =>
    connections.flatMap(({ port }, index) =>
      port.role === "clock"
        ? []
        : [{ heading: port.name, cells: rows.map((row) => showValue(port, nth(row, first + index))) }],
    );
  const numbers = { heading: "cycle", cells: rows.map((_, cycle) => String(cycle)) };
  const table = formatTable([[numbers], columns(top.inputs, 0), columns(top.outputs, top.inputs.length)]);
  const remarks = lines.filter((line) => !line.startsWith(ROW_MARKER));
  if (rows.length < cycles) remarks.push(`The design ended the simulation after ${rows.length} of ${cycles} cycles.`);
  return table + remarks.map((line) => `${line}\n`).join("");
}

/** The folder goes away even if the process is interrupted. */
async function inScratchFolder<T>(
  files: readonly HdlFile[],
  work: (folder: string, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "tsclash-sim-"));
  const controller = new AbortController();
  const cleanUp = (): void => {
    for (const name of INTERRUPTS) process.off(name, interrupt);
    rmSync(folder, { recursive: true, force: true });
  };
  const interrupt = (name: NodeJS.Signals): void => {
    controller.abort();
    cleanUp();
    if (process.listenerCount(name) === 0) process.kill(process.pid, name);
  };
  for (const name of INTERRUPTS) process.on(name, interrupt);
  try {
    for (const { name, text } of files) writeFileSync(join(folder, name), text);
    return await work(folder, controller.signal);
  } finally {
    cleanUp();
  }
}

interface RunSettings {
  readonly folder: string;
  readonly signal: AbortSignal;
  readonly timeLimitSeconds: number;
}

function run(
  program: string,
  args: readonly string[],
  { folder, signal, timeLimitSeconds }: RunSettings,
): Promise<string> {
  const options = {
    cwd: folder,
    env: { ...process.env, TMPDIR: folder, TMP: folder },
    signal,
    timeout: Math.ceil(timeLimitSeconds * 1000),
    killSignal: "SIGKILL",
    maxBuffer: MAX_OUTPUT_BYTES,
  } as const;
  return new Promise((resolve, reject) => {
    execFile(program, args, options, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else if (error.code === "ENOENT") {
        const advice = "Install it with `apt-get install iverilog` or `brew install icarus-verilog`.";
        reject(new MissingProgram(`simulation needs Icarus Verilog, and \`${program}\` was not found. ${advice}`));
      } else if (error.killed) {
        reject(new SimulationFailed(`\`${program}\` was stopped after ${timeLimitSeconds} s. Try fewer cycles.`));
      } else reject(new SimulationFailed(`\`${program}\` failed:\n${(stderr || error.message).trimEnd()}`));
    });
  });
}
