// The inputs of a simulation, as a pure function of the ports and the seed.
import type { Design, Port } from "../netlist/netlist.ts";

/** A reset is asserted for this many cycles at the start. */
const RESET_CYCLES = 1;

/** SplitMix64, for which any seed is as good as any other. */
function randomWords(seed: number): () => bigint {
  let state = BigInt(seed);
  return () => {
    state = BigInt.asUintN(64, state + 0x9e3779b97f4a7c15n);
    const once = BigInt.asUintN(64, (state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n);
    const twice = BigInt.asUintN(64, (once ^ (once >> 27n)) * 0x94d049bb133111ebn);
    return twice ^ (twice >> 31n);
  };
}

/** The level at which a clock has had its active edge, a reset is asserted, or an enable enables. */
export function activeLevel({ role, domain }: Port, { domains }: Design): bigint {
  const settings = domains.find(({ name }) => name === domain);
  const isLow =
    role === "clock" ? settings?.edge === "falling" : role === "reset" && settings?.resetActiveHigh === false;
  return isLow ? 0n : 1n;
}

/** For each cycle, the value of each input ahead of the active edge. */
export function stimulus(design: Design, cycles: number, seed: number): bigint[][] {
  const nextWord = randomWords(seed);
  const random = ({ width, valueCount }: Port): bigint => {
    let bits = nextWord();
    for (let filled = 0; filled < width; filled += 64) bits = (bits << 64n) | nextWord();
    return bits % (valueCount ?? 1n << BigInt(width));
  };
  return Array.from({ length: cycles }, (_, cycle) =>
    design.top.inputs.map(({ port }) => {
      if (!port.role) return random(port);
      const isActive = port.role === "enable" || (port.role === "reset" && cycle < RESET_CYCLES);
      return activeLevel(port, design) ^ (isActive ? 0n : 1n);
    }),
  );
}
