// The library's black boxes, whose arguments `primitives/verilog.yaml` lists.
import { concatOf } from "../../netlist/cells.ts";
import { definedValue } from "../../netlist/constants.ts";
import type { BlackBox, Cell, Clocking, Memory, Net } from "../../netlist/netlist.ts";
import { definedBits } from "../../support/bits.ts";
import { bug, nth } from "../../support/invariant.ts";
import { type Span, showSpan } from "../../support/span.ts";
import { SimulationFailed } from "../faults.ts";

export const LibraryBox = {
  resetPulse: "Clash.Signal.Internal.resetPulse#",
  stoppableClock: "Clash.Signal.Internal.Clock.stoppableClock#",
  assert: "Clash.Explicit.Testbench.assert#",
  matches: "Clash.Explicit.Testbench.matches#",
  dualPortRam: "Clash.Explicit.BlockRam.DualPort.dualPortRam#",
  clockSelect: "Clash.Explicit.DDR.clockSelect#",
} as const;

export interface Parts {
  readonly span: Span;
  net(cell: Cell): Net;
  memory(memory: Memory): void;
}

export function netArgument({ args, name }: BlackBox, position: number): Net {
  return nth(args, position).net ?? bug(`argument ${position} of ${name} has no bits`);
}

export function numberArgument({ args, name }: BlackBox, position: number): bigint {
  const { literal, net } = nth(args, position);
  const value = typeof literal === "bigint" ? literal : net && definedValue(net);
  return value ?? bug(`argument ${position} of ${name} is no constant`);
}

/** Ordinary cells where they can do the box's work. The simulator itself runs the boxes that stay. */
export function modelOf(box: BlackBox, parts: Parts): Cell {
  switch (box.name) {
    case LibraryBox.resetPulse:
    case LibraryBox.stoppableClock:
    case LibraryBox.assert:
    case LibraryBox.matches:
      return box;
    case LibraryBox.clockSelect:
      return { kind: "mux", select: netArgument(box, 0), high: netArgument(box, 1), low: netArgument(box, 2) };
    case LibraryBox.dualPortRam:
      return dualPortRam(box, parts);
    default:
      throw new SimulationFailed(
        `the built-in simulator cannot run the HDL template of \`${box.name}\` (${showSpan(parts.span)}). Use Icarus or GHDL.`,
      );
  }
}

/** A port that writes gives the word that it wrote. */
function dualPortRam(box: BlackBox, { span, net, memory }: Parts): Cell {
  const ports = [0, 1].map((side) => {
    const first = 5 + 5 * side;
    const edge = numberArgument(box, 3 + side) === 1n ? "rising" : "falling";
    const clocking: Clocking = { clock: netArgument(box, first), edge, enable: netArgument(box, first + 1) };
    const address = box.args[first + 3]?.net ?? net({ kind: "constant", width: 1, bits: definedBits(0n) });
    return { clocking, isWriting: netArgument(box, first + 2), address, data: netArgument(box, first + 4), first };
  });
  const writes = ports.map(({ clocking, isWriting, address, data, first }) => {
    const enable = net({ kind: "bitwise", operator: "and", left: netArgument(box, first + 1), right: isWriting });
    return { clocking: { ...clocking, enable }, address, data };
  });
  const depth = Number(numberArgument(box, 0));
  const words: Memory = { name: undefined, width: box.result.width / 2, depth, initial: undefined, writes, span };
  memory(words);
  const results = ports.map(({ clocking, isWriting, address, data }) => {
    const stored = net({ kind: "read", memory: words, address, clocking: undefined });
    const next = net({ kind: "mux", select: isWriting, high: data, low: stored });
    return net({ kind: "register", clocking, reset: undefined, initial: undefined, next });
  });
  return concatOf(results);
}
