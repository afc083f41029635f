// A `.trace` file holds a line of JSON that describes the top entity, then a row of output bits for each sample.
// Its inputs are not stored: they follow from the ports and the number of cycles, as `stepsFor` lays down.
import { readFileSync } from "node:fs";

export interface TracePort {
  readonly name: string;
  readonly direction: "in" | "out";
  readonly width: number;
  readonly role?: "clock" | "reset" | "enable";
  /** The level after a clock's active edge, or that asserts a reset or an enable. */
  readonly active?: 0 | 1;
}

export interface Trace {
  readonly top: string;
  /** Whether the design chose its ports' names. */
  readonly named: boolean;
  readonly cycles: number;
  readonly ports: readonly TracePort[];
  /** The outputs' bits, a space between ports, and `x` where any value will do. */
  readonly rows: readonly string[];
}

export interface Step {
  readonly cycle: number;
  /** The bits of each input. */
  readonly inputs: readonly string[];
  readonly isSampled: boolean;
}

export function readTrace(designFile: string): Trace {
  const [header, ...rows] = readFileSync(designFile.replace(/\.l?hs$/, ".trace"), "utf8")
    .trimEnd()
    .split("\n");
  return { ...JSON.parse(header), rows };
}

/** Xorshift32. Every trace depends on its seed, and on the order in which it is asked. */
class Dice {
  private state = 0x2545f491;

  roll(): number {
    for (const shift of [13, -17, 5]) this.state ^= shift > 0 ? this.state << shift : this.state >>> -shift;
    return (this.state >>> 0) / 2 ** 32;
  }

  /** Mostly noise, but often the last value again or one at the edge of the range. */
  word(width: number, last: string | undefined): string {
    let noise = "";
    while (noise.length < width) noise += Math.floor(2 * this.roll());
    const sort = this.roll();
    if (sort >= 0.4) return noise;
    if (sort < 0.15 && last) return last;
    const edges = [
      "".padEnd(width, "0"),
      "".padEnd(width, "1"),
      "1".padStart(width, "0"),
      "1".padEnd(width, "0"),
      "0".padEnd(width, "1"),
      noise.slice(0, 3).padStart(width, "0"),
    ];
    return edges[Math.floor(edges.length * this.roll())];
  }
}

/** Outputs are sampled once the data have changed, and again after the last of the cycle's clock edges. */
export function stepsFor({ ports, cycles }: Trace): Step[] {
  const dice = new Dice();
  const inputPorts = ports.filter(({ direction }) => direction === "in");
  const clocks = inputPorts.filter(({ role }) => role === "clock");
  const resetCycles = [3, 4, 5, 6, Math.floor(0.85 * cycles)];
  const steps: Step[] = [];
  let settled: string[] = [];
  for (let cycle = 0; cycle < cycles; cycle++) {
    settled = inputPorts.map(({ role, active, width }, position) => {
      if (!role) return dice.word(width, settled[position]);
      const isAsserted = role === "enable" ? dice.roll() < 0.9 : role === "reset" && resetCycles.includes(cycle);
      return String(isAsserted ? active : 1 - Number(active));
    });
    steps.push({ cycle, inputs: settled, isSampled: true });
    // The second clock rests every third cycle, the third every fourth, and so on.
    const ticking = clocks.filter((_, rank) => rank === 0 || cycle % (rank + 2) > 0);
    for (let count = 1; count <= ticking.length; count++) {
      const risen = ticking.slice(0, count);
      const inputs = inputPorts.map((port, position) =>
        risen.includes(port) ? String(port.active) : settled[position],
      );
      steps.push({ cycle, inputs, isSampled: count === ticking.length });
    }
    if (ticking.length > 0) steps.push({ cycle, inputs: settled, isSampled: false });
  }
  return steps;
}
