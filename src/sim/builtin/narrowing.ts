// Reads parts of wide nets without computing the whole, since only a net that fits in a machine word is compiled.
import { concatOf } from "../../netlist/cells.ts";
import type { Cell, Logic, Net } from "../../netlist/netlist.ts";
import { definedBits } from "../../support/bits.ts";
import { isNarrow } from "./store.ts";

type AddNet = (cell: Logic) => Net;

/** The cell for some bits of a net, from its parts if it is made of them. */
function sliceOf(source: Net, low: number, width: number, add: AddNet): Logic {
  if (source.cell.kind !== "concat") return { kind: "slice", source, low, width };
  let bottom = source.width;
  const pieces = source.cell.parts.flatMap((part) => {
    bottom -= part.width;
    const from = Math.max(low - bottom, 0);
    const count = Math.min(low + width - bottom, part.width) - from;
    if (count <= 0) return [];
    return [count === part.width ? part : add({ kind: "slice", source: part, low: from, width: count })];
  });
  return concatOf(pieces);
}

/**
 * Data passes between components as one wide word, and a shared adder takes its carry through an extra low bit.
 */
export function narrowed(cell: Cell, add: AddNet): Logic | undefined {
  if (cell.kind !== "slice" || isNarrow(cell.source)) return undefined;
  const { source, low, width } = cell;
  if (source.cell.kind === "concat") return sliceOf(source, low, width, add);
  if (source.cell.kind !== "arithmetic" || source.cell.operator !== "add" || low !== 1 || width < 2) return undefined;
  const { left, right } = source.cell;
  const both = (from: number, count: number): { left: Net; right: Net } => ({
    left: add(sliceOf(left, from, count, add)),
    right: add(sliceOf(right, from, count, add)),
  });
  const carry = add({ kind: "bitwise", operator: "and", ...both(0, 1) });
  const padding = add({ kind: "constant", width: width - 1, bits: definedBits(0n) });
  const sum = add({ kind: "arithmetic", operator: "add", ...both(1, width) });
  return { kind: "arithmetic", operator: "add", left: sum, right: add(concatOf([padding, carry])) };
}
