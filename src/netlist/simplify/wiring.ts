import { concatBits } from "../../support/bits.ts";
import { nth } from "../../support/invariant.ts";
import { bitsToHold, constantOf, definedValue, unsignedWidth } from "../constants.ts";
import type { Gates } from "../gates.ts";
import type { LogicOf, Net } from "../netlist.ts";

/** A longer distance is split, as VHDL can only shift by an `integer`. */
const MAX_DISTANCE_WIDTH = 30;

export function partsOf(net: Net): readonly Net[] {
  return net.cell.kind === "concat" ? net.cell.parts : [net];
}

/** Leaves at least two parts, none of them empty or a concatenation, and no neighbours that could be one. */
export function simplifyConcat({ parts }: LogicOf<"concat">, gates: Gates): Net | undefined {
  const joined: Net[] = [];
  const add = (part: Net): void => {
    if (part.width === 0) return;
    const previous = joined[joined.length - 1];
    const both = previous && join(previous, part, gates);
    if (both) joined[joined.length - 1] = both;
    else joined.push(part);
  };
  for (const part of parts) {
    if (part.cell.kind === "concat") part.cell.parts.forEach(add);
    else add(part);
  }
  if (joined.length === 1) return joined[0];
  const unchanged = joined.length === parts.length && joined.every((part, index) => part === parts[index]);
  return unchanged ? undefined : gates.concat(joined);
}

function join(high: Net, low: Net, gates: Gates): Net | undefined {
  const above = high.cell;
  const below = low.cell;
  const width = high.width + low.width;
  if (above.kind === "constant" && below.kind === "constant") {
    return gates.bits(width, concatBits(above.bits, below.bits, low.width));
  }
  if (above.kind !== "slice" || below.kind !== "slice") return undefined;
  const adjacent = above.source === below.source && above.low === below.low + low.width;
  return adjacent ? gates.slice(below.source, below.low, width) : undefined;
}

export function simplifySlice({ source, low, width }: LogicOf<"slice">, gates: Gates): Net | undefined {
  if (width === source.width) return source;
  const { cell } = source;
  if (cell.kind === "slice") return gates.slice(cell.source, cell.low + low, width);
  if (cell.kind === "signExtend") {
    const from = Math.min(low, cell.source.width - 1);
    return gates.resize(gates.slice(cell.source, from, Math.min(width, cell.source.width - from)), width, true);
  }
  if (cell.kind !== "concat") return undefined;
  const pieces: Net[] = [];
  const { parts, lows } = cell;
  const first = lows ? firstBelow(lows, low + width) : 0;
  let bottom = lows?.[first - 1] ?? source.width;
  for (let at = first; bottom > low; at++) {
    const part = nth(parts, at);
    bottom -= part.width;
    if (bottom >= low + width) continue;
    const from = Math.max(low - bottom, 0);
    pieces.push(gates.slice(part, from, Math.min(low + width - bottom, part.width) - from));
  }
  return gates.concat(pieces);
}

/** Where a descending list first falls below `limit`. */
function firstBelow(descending: readonly number[], limit: number): number {
  let start = 0;
  for (let end = descending.length; start < end; ) {
    const middle = (start + end) >> 1;
    if (nth(descending, middle) < limit) end = middle;
    else start = middle + 1;
  }
  return start;
}

export function simplifyPick({ source, index }: LogicOf<"pick">, gates: Gates): Net | undefined {
  if (source.width === 1) return source;
  const fixed = constantOf(index);
  return fixed && gates.slice(source, Number(fixed.value), 1);
}

export function simplifySignExtend({ source, width }: LogicOf<"signExtend">, gates: Gates): Net | undefined {
  if (source.cell.kind === "signExtend") return gates.resize(source.cell.source, width, true);
  return unsignedWidth(source) < source.width ? gates.resize(source, width, false) : undefined;
}

export function simplifyShift({ operator, source, distance }: LogicOf<"shift">, gates: Gates): Net | undefined {
  const { width } = source;
  const fixed = constantOf(distance);
  if (fixed) {
    const by = Math.min(Number(fixed.value), operator === "rightSigned" ? width - 1 : width);
    if (operator === "left") return gates.concat([gates.slice(source, 0, width - by), gates.constant(by, 0n)]);
    return gates.resize(gates.slice(source, by, width - by), width, operator === "rightSigned");
  }
  if (definedValue(source) === 0n) return source;
  const used = unsignedWidth(distance);
  if (used < distance.width) return gates.shift(operator, source, gates.slice(distance, 0, used));
  // Of the copies of a sign, one is enough to make the distance too long.
  const reach = bitsToHold(BigInt(width));
  if (distance.cell.kind === "signExtend" && used > Math.max(distance.cell.source.width, reach + 1)) {
    return gates.shift(operator, source, gates.slice(distance, 0, Math.max(distance.cell.source.width, reach + 1)));
  }
  if (used > MAX_DISTANCE_WIDTH) {
    const tooFar = gates.reduce("or", gates.slice(distance, reach, used - reach));
    return gates.shift(operator, source, gates.concat([tooFar, gates.slice(distance, 0, reach)]));
  }
  const significant = unsignedWidth(source);
  if (operator === "left" || significant === width) return undefined;
  return gates.resize(gates.shift("right", gates.slice(source, 0, significant), distance), width, false);
}
