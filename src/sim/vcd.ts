// A waveform as a value change dump (IEEE 1364), which GTKWave and Surfer open.
import { showBits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";
import type { Waveform } from "./signals.ts";

/** A dump has no escapes: white space ends a name, `$` starts a keyword, and brackets give a range. */
function identifier(name: string): string {
  return name.replace(/^\$|[^\w$]/g, "_");
}

export function formatVcd({ name, signals, moments, end }: Waveform): string {
  const lines = ["$version tsclash $end", "$timescale 1ps $end", `$scope module ${identifier(name)} $end`];
  for (const [index, signal] of signals.entries()) {
    const { width } = signal.type;
    lines.push(`$var wire ${width} p${index} ${identifier(signal.name)}${width > 1 ? ` [${width - 1}:0]` : ""} $end`);
  }
  lines.push("$upscope $end", "$enddefinitions $end");
  const shown: string[] = [];
  for (const { time, values } of moments) {
    const changes = signals.flatMap(({ type: { width } }, index) => {
      const digits = showBits(nth(values, index), width, "x");
      if (digits === shown[index]) return [];
      shown[index] = digits;
      return [width === 1 ? `${digits}p${index}` : `b${digits} p${index}`];
    });
    if (changes.length > 0) lines.push(`#${time}`, changes.join("\n"));
  }
  return `${lines.join("\n")}\n#${end}\n`;
}
