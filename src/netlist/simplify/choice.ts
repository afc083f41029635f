import { nth } from "../../support/invariant.ts";
import { commonExtension, constantOf, definedValue, isUndefined, sameValue, showsBits } from "../constants.ts";
import type { Gates } from "../gates.ts";
import type { CaseArm, LogicOf, Net } from "../netlist.ts";
import { partsOf } from "./wiring.ts";

/** A choice is cut into no more pieces than this for the sake of undefined bits. */
const MAX_PIECES = 16;

export function simplifyMux({ select, high, low }: LogicOf<"mux">, gates: Gates): Net | undefined {
  if (constantOf(select)) return definedValue(select) === 1n ? high : low;
  if (sameValue(high, low) || isUndefined(low)) return high;
  if (isUndefined(high)) return low;
  if (select.cell.kind === "not") return gates.mux(select.cell.source, low, high);
  if (high.cell.kind === "mux" && high.cell.select === select) return gates.mux(select, high.cell.high, low);
  if (low.cell.kind === "mux" && low.cell.select === select) return gates.mux(select, high, low.cell.low);
  if (high.width === 1) return oneBitMux(select, high, low, gates);
  return showsBits(high) || showsBits(low) ? narrowMux(select, high, low, gates) : undefined;
}

function narrowMux(select: Net, high: Net, low: Net, gates: Gates): Net | undefined {
  return narrowChoice([high, low], gates, (part) => gates.mux(select, part(high), part(low)));
}

function oneBitMux(select: Net, high: Net, low: Net, gates: Gates): Net | undefined {
  // Within a larger choice it stays a branch, which reads better.
  if ([high, low].some(({ cell }) => cell.kind === "mux" || cell.kind === "case")) return undefined;
  if (high === select || definedValue(high) === 1n) return gates.bitwise("or", select, low);
  if (low === select || definedValue(low) === 0n) return gates.bitwise("and", select, high);
  if (definedValue(high) === 0n) return gates.bitwise("and", gates.not(select), low);
  return definedValue(low) === 1n ? gates.bitwise("or", gates.not(select), high) : undefined;
}

/** Leaves at least two arms, with distinct labels in range, and a fallback that some subject reaches. */
export function simplifyCase(cell: LogicOf<"case">, gates: Gates): Net | undefined {
  const { subject, fallback } = cell;
  const fixed = constantOf(subject);
  if (fixed) return cell.arms.find((arm) => arm.label === fixed.value)?.result ?? fallback;
  if (subject.width === 1) {
    const result = (value: bigint): Net => cell.arms.find(({ label }) => label === value)?.result ?? fallback;
    return gates.mux(subject, result(1n), result(0n));
  }
  const own = commonExtension([subject]);
  if (own.width < subject.width) {
    const restore = own.signed ? BigInt.asIntN : BigInt.asUintN;
    const arms = cell.arms
      .filter(({ label }) => BigInt.asUintN(subject.width, restore(own.width, label)) === label)
      .map((arm) => ({ ...arm, label: BigInt.asUintN(own.width, arm.label) }));
    return gates.case(gates.slice(subject, 0, own.width), arms, fallback);
  }
  const reachable = reachableArms(cell);
  const defined = reachable.filter((arm) => !isUndefined(arm.result));
  const last = defined.at(-1);
  if (!last) return fallback;
  if (isUndefined(fallback) || reachable.length === 2 ** subject.width) {
    const commonest = commonestResult(defined, last.result);
    return gates.case(
      subject,
      defined.filter((arm) => arm.result !== commonest),
      commonest,
    );
  }
  const arms = defined.filter((arm) => !sameValue(arm.result, fallback));
  if (arms.length < cell.arms.length) return gates.case(subject, arms, fallback);
  if (arms.length === 1) {
    const label = gates.bits(subject.width, { value: last.label, mask: 0n }, last.symbol);
    return gates.mux(gates.equal(subject, label), last.result, fallback);
  }
  return narrowChoice([...arms.map((arm) => arm.result), fallback], gates, (part) => {
    const parts = arms.map((arm) => ({ ...arm, result: part(arm.result) }));
    return gates.case(subject, parts, part(fallback));
  });
}

/** Of equally common results, the last. */
function commonestResult(arms: readonly CaseArm[], last: Net): Net {
  const counts = new Map<Net, number>();
  for (const { result } of arms) counts.set(result, (counts.get(result) ?? 0) + 1);
  return arms.reduceRight(
    (best, { result }) => ((counts.get(result) ?? 0) > (counts.get(best) ?? 0) ? result : best),
    last,
  );
}

function reachableArms({ subject, arms }: LogicOf<"case">): CaseArm[] {
  const byLabel = new Map<bigint, CaseArm>();
  for (const arm of arms) {
    if (arm.label >> BigInt(subject.width) === 0n && !byLabel.has(arm.label)) byLabel.set(arm.label, arm);
  }
  return [...byLabel.values()];
}

/** Makes the same choice among one part of each result. */
type Choose = (part: (result: Net) => Net) => Net;

/** Takes out of a choice the bits on which its results agree: `c ? {1, x} : {0, undefined}` is `{c, x}`. */
function narrowChoice(results: readonly Net[], gates: Gates, choose: Choose): Net | undefined {
  if (!results.some(showsBits)) return undefined;
  const { width } = nth(results, 0);
  const narrow = commonExtension(results);
  // A table of constants reads best whole, unless most of it is padding.
  if (results.every(constantOf) && (width <= 32 || narrow.width > width / 2)) return undefined;
  if (narrow.width < width) {
    return gates.resize(
      choose((result) => gates.slice(result, 0, narrow.width)),
      width,
      narrow.signed,
    );
  }
  const chooseBetween = (cuts: readonly number[]): Net =>
    gates.concat(
      cuts
        .slice(1)
        .map((high, at) => choose((result) => gates.slice(result, nth(cuts, at), high - nth(cuts, at))))
        .reverse(),
    );
  const edges = undefinedEdges(results, width);
  if (edges.length > 2 && edges.length <= MAX_PIECES) return chooseBetween(edges);
  const cuts = commonCuts(results, width);
  const agree = (low: number, high: number): boolean => {
    const parts = results.map((result) => gates.slice(result, low, high - low)).filter((part) => !isUndefined(part));
    return parts.every((part) => sameValue(part, nth(parts, 0)));
  };
  if (cuts.length <= 2) return undefined;
  const agreed = cuts.slice(1).map((high, index) => agree(nth(cuts, index), high));
  if (!agreed.includes(true)) return undefined;
  return chooseBetween(cuts.filter((_, index) => agreed[index - 1] !== false || agreed[index] !== false));
}

/** The positions, from 0 to `width`, at which an undefined stretch of some result starts or ends. */
function undefinedEdges(results: readonly Net[], width: number): number[] {
  if (!results.some((result) => partsOf(result).some((part) => constantOf(part)?.mask))) return [0, width];
  let edges = 1n | (1n << BigInt(width));
  for (const result of results) {
    const mask = partsOf(result).reduce(
      (above, part) => (above << BigInt(part.width)) | (constantOf(part)?.mask ?? 0n),
      0n,
    );
    edges |= mask ^ (mask << 1n);
  }
  return Array.from(edges.toString(2).matchAll(/1/g), ({ index }) => width - index).reverse();
}

/** The positions, from 0 to `width`, at which every result can be cut without cutting a signal. */
function commonCuts(results: readonly Net[], width: number): number[] {
  if (!results.every((result) => constantOf(result) || result.cell.kind === "concat")) return [];
  const cuts = new Set([0, width]);
  const inside = new Uint8Array(width + 1);
  for (const result of results) {
    let high = width;
    for (const part of partsOf(result)) {
      if (!constantOf(part)) inside.fill(1, high - part.width + 1, high);
      high -= part.width;
      cuts.add(high);
    }
  }
  return [...cuts].filter((cut) => !inside[cut]).sort((a, b) => a - b);
}
