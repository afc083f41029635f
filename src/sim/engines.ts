import type { Design } from "../netlist/netlist.ts";
import { BUILTIN } from "./builtin/engine.ts";
import {
  DEFAULT_TIME_LIMIT_SECONDS,
  type Engine,
  type EngineName,
  type EngineSettings,
  type Run,
  type Step,
  type Verdict,
} from "./engine.ts";
import { GHDL } from "./ghdl.ts";
import { ICARUS } from "./icarus.ts";
import { isInstalled } from "./process.ts";

export interface EngineOptions extends Partial<EngineSettings> {
  readonly engine: EngineName;
}

const IMPLEMENTATIONS: Readonly<Record<EngineName, Engine>> = { builtin: BUILTIN, icarus: ICARUS, ghdl: GHDL };

/** The simulator of the language if it is installed, and otherwise the built-in one. */
export function chooseEngine(language: "verilog" | "vhdl" = "verilog"): EngineName {
  if (language === "vhdl") return isInstalled("ghdl") ? "ghdl" : "builtin";
  if (isInstalled("iverilog") && isInstalled("vvp")) return "icarus";
  return chooseEngine("vhdl");
}

function settingsOf({ timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS, editHdl }: EngineOptions): EngineSettings {
  return { timeLimitSeconds, editHdl };
}

export function runSteps(design: Design, steps: Iterable<Step>, options: EngineOptions): Promise<Run> {
  return IMPLEMENTATIONS[options.engine].runSteps(design, steps, settingsOf(options));
}

export function runBench(design: Design, options: EngineOptions): Promise<Verdict> {
  return IMPLEMENTATIONS[options.engine].runBench(design, settingsOf(options));
}
