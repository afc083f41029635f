// Other programs, run so that neither they nor their files outlive this one.
import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import type { HdlFile } from "../hdl/file.ts";
import { MissingProgram, outOfTime, SimulationFailed } from "./faults.ts";

const MAX_OUTPUT_BYTES = 2 ** 28;
const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export interface Finished {
  readonly succeeded: boolean;
  /** Standard output, then standard error. */
  readonly output: string;
}

export interface Workshop {
  run(program: string, args: readonly string[]): Promise<Finished>;
  /** Gives the output of a program that must succeed. */
  mustRun(program: string, args: readonly string[]): Promise<string>;
}

export function isInstalled(program: string): boolean {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => folder !== "");
  return folders.some((folder) => [program, `${program}.exe`].some((name) => existsSync(join(folder, name))));
}

/** Programs run in a new folder that holds `files`. It goes away even if the process is interrupted. */
export async function inScratchFolder<T>(
  files: readonly HdlFile[],
  timeLimitSeconds: number,
  work: (workshop: Workshop) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "tsclash-sim-"));
  const controller = new AbortController();
  const cleanUp = (): void => {
    for (const name of INTERRUPTS) process.off(name, interrupt);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  const interrupt = (name: NodeJS.Signals): void => {
    controller.abort();
    cleanUp();
    if (process.listenerCount(name) === 0) process.kill(process.pid, name);
  };
  for (const name of INTERRUPTS) process.on(name, interrupt);
  const run: Workshop["run"] = (program, args) => launch(program, args, folder, controller.signal, timeLimitSeconds);
  const mustRun: Workshop["mustRun"] = async (program, args) => {
    const { succeeded, output } = await run(program, args);
    if (!succeeded) throw new SimulationFailed(`\`${program}\` failed:\n${output.trimEnd()}`);
    return output;
  };
  try {
    for (const { name, text } of files) writeFileSync(join(folder, name), text);
    return await work({ run, mustRun });
  } finally {
    cleanUp();
  }
}

function launch(
  program: string,
  args: readonly string[],
  folder: string,
  signal: AbortSignal,
  seconds: number,
): Promise<Finished> {
  const options = {
    cwd: folder,
    env: { ...process.env, TMPDIR: folder, TMP: folder },
    timeout: Math.ceil(seconds * 1000),
    killSignal: "SIGKILL",
    maxBuffer: MAX_OUTPUT_BYTES,
  } as const;
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      if (error?.code === "ENOENT") reject(missing(program));
      else if (error?.code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER") {
        reject(new SimulationFailed(`\`${program}\` printed too much. Try fewer cycles, or \`--engine builtin\`.`));
      } else if (error?.killed) reject(outOfTime(`\`${program}\``, seconds));
      else resolve({ succeeded: !error, output: stdout + stderr });
    });
    // `vvp` catches the polite signals.
    signal.addEventListener("abort", () => child.kill("SIGKILL"));
  });
}

function missing(program: string): MissingProgram {
  const [name, debian, homebrew] =
    program === "ghdl" ? ["GHDL", "ghdl", "ghdl"] : ["Icarus Verilog", "iverilog", "icarus-verilog"];
  const advice = `Install ${name} with \`apt-get install ${debian}\` or \`brew install ${homebrew}\``;
  return new MissingProgram(`\`${program}\` was not found. ${advice}, or use \`--engine builtin\`.`);
}
