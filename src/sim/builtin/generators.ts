// The clocks and resets that a test bench makes for itself, timed as their HDL is.
import { componentsBelow } from "../../netlist/hierarchy.ts";
import type { Cell, Design, Net } from "../../netlist/netlist.ts";
import { LibraryBox, netArgument, numberArgument } from "./black-boxes.ts";
import type { Machine } from "./machine.ts";

/** Times count tenths of a picosecond, so that a reset can end just after an edge. */
export const TICKS_PER_PICOSECOND = 10n;

export interface Change {
  readonly time: bigint;
  /** Asked when the time has come. Nothing ends the simulation. */
  readonly level: () => bigint | undefined;
}

function isClockGenerator(cell: Cell): boolean {
  return cell.kind === "clock" || (cell.kind === "blackBox" && cell.name === LibraryBox.stoppableClock);
}

export function makesOwnClock({ top }: Design): boolean {
  return componentsBelow(top).some(({ nets }) => nets.some(({ cell }) => isClockGenerator(cell)));
}

/** Nothing for a net that no generator drives. All clocks have their first active edge at `start`. */
export function changesOf({ cell }: Net, start: bigint, machine: Machine): Iterator<Change> | undefined {
  if (cell.kind === "clock") return clock(start, cell.domain.period, BigInt(cell.domain.edge === "rising"), () => true);
  if (cell.kind !== "blackBox") return undefined;
  if (cell.name === LibraryBox.stoppableClock) {
    const isRunning = (): boolean => {
      const { value, mask } = machine.observe(netArgument(cell, 2));
      return (value | mask) !== 0n;
    };
    return clock(start, numberArgument(cell, 0), numberArgument(cell, 1), isRunning);
  }
  if (cell.name !== LibraryBox.resetPulse) return undefined;
  return pulse(start, numberArgument(cell, 0), numberArgument(cell, 1), numberArgument(cell, 2));
}

function* clock(start: bigint, period: bigint, active: bigint, isRunning: () => boolean): Generator<Change> {
  const half = (period * TICKS_PER_PICOSECOND) / 2n;
  yield { time: 0n, level: () => 1n - active };
  for (let time = start; ; time += 2n * half) {
    yield { time, level: () => (isRunning() ? active : undefined) };
    yield { time: time + half, level: () => 1n - active };
  }
}

function* pulse(start: bigint, period: bigint, asserted: bigint, cycles: bigint): Generator<Change> {
  yield { time: 0n, level: () => (cycles > 0n ? asserted : 1n - asserted) };
  if (cycles > 0n)
    yield { time: start + period * TICKS_PER_PICOSECOND * (cycles - 1n) + 1n, level: () => 1n - asserted };
}
