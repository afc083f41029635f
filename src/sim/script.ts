// What the test benches of both languages read and print.
import type { HdlFile } from "../hdl/file.ts";
import { Interfaces } from "../hdl/interfaces.ts";
import { printComponents } from "../hdl/write.ts";
import type { Design, Language } from "../netlist/netlist.ts";
import { type Bits, showBits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";
import type { EngineSettings, Run, Step } from "./engine.ts";

export const SCRIPT_FILE = "tsclash-script.txt";
export const ROW_MARKER = "tsclash$row";

/** The whole hierarchy, other top entities in it too. */
export function printDesign(
  design: Design,
  language: Language,
  { editHdl }: EngineSettings,
): { top: string; files: HdlFile[] } {
  const interfaces = new Interfaces({ ...design, elsewhere: new Map() }, language);
  const files = printComponents(interfaces);
  return { top: interfaces.of(design.top).name, files: editHdl ? files.map(editHdl) : files };
}

/** A line for each step: whether to sample, then the bits of all inputs. */
export function scriptLines({ top }: Design, steps: Iterable<Step>): string[] {
  return Array.from(steps, ({ inputs, isSampled }) => {
    const words = top.inputs.map(({ port }, index) => showBits(nth(inputs, index), port.width, "X"));
    return `${Number(isSampled)}${words.join("")}\n`;
  });
}

export function linesOf(output: string): string[] {
  return output.split(/\r?\n/).filter((line) => line !== "" && !line.includes("$finish called"));
}

export function readRun(output: string): Run {
  const lines = linesOf(output);
  const rows = lines.filter((line) => line.startsWith(ROW_MARKER));
  return {
    samples: rows.map((row) => row.split(" ").slice(1).map(readBits)),
    printed: lines.filter((line) => !line.startsWith(ROW_MARKER)),
  };
}

function readBits(digits: string): Bits {
  if (/^[01]+$/.test(digits)) return { value: BigInt(`0b${digits}`), mask: 0n };
  const where = (test: RegExp): bigint =>
    BigInt(`0b${digits.replace(/./g, (digit) => (test.test(digit) ? "1" : "0"))}`);
  return { value: where(/[1H]/), mask: where(/[^01HL]/) };
}
