// What can be told of a net's value from its own cell.
import type { Bits } from "../support/bits.ts";
import type { Net } from "./netlist.ts";

export function ones(width: number): bigint {
  return (1n << BigInt(width)) - 1n;
}

/** The length of a number that is not negative. */
export function bitsToHold(value: bigint): number {
  if (value <= 0xffffffffn) return value <= 0n ? 0 : 32 - Math.clz32(Number(value));
  const digits = value.toString(16);
  return 4 * digits.length + 28 - Math.clz32(Number.parseInt(digits.charAt(0), 16));
}

export function constantOf(net: Net): Bits | undefined {
  return net.cell.kind === "constant" ? net.cell.bits : undefined;
}

/** Of a constant without undefined bits. */
export function definedValue(net: Net): bigint | undefined {
  const bits = constantOf(net);
  return bits?.mask === 0n ? bits.value : undefined;
}

export function isUndefined(net: Net): boolean {
  const { cell } = net;
  return cell.kind === "constant" && cell.bits.value === 0n && cell.bits.mask === ones(net.width);
}

export function isAllOnes(net: Net): boolean {
  return net.cell.kind === "constant" && definedValue(net) === ones(net.width);
}

/** Equal constants are one value, whatever they are called. */
export function sameValue(a: Net, b: Net): boolean {
  if (a === b) return true;
  const left = constantOf(a);
  const right = left && constantOf(b);
  return !!left && !!right && a.width === b.width && left.value === right.value && left.mask === right.mask;
}

/** Whether anything can be told of its bits from its cell. */
export function showsBits({ cell: { kind } }: Net): boolean {
  return kind === "constant" || kind === "concat" || kind === "signExtend";
}

/** The low bits above which the net is all zeros. */
export function unsignedWidth(net: Net): number {
  const top = net.cell.kind === "concat" ? net.cell.parts[0] : net;
  const bits = top && constantOf(top);
  return top && bits ? net.width - top.width + bitsToHold(bits.value | bits.mask) : net.width;
}

/** The low bits of which the net is the sign extension. */
export function signedWidth(net: Net): number {
  if (net.cell.kind === "signExtend") return net.cell.source.width;
  const value = net.cell.kind === "constant" ? BigInt.asIntN(net.width, definedValue(net) ?? 0n) : 0n;
  return value < 0n ? bitsToHold(~value) + 1 : Math.min(unsignedWidth(net) + 1, net.width);
}

export interface Extension {
  readonly width: number;
  readonly signed: boolean;
}

/** The fewest low bits from which every one of these nets can be restored in the same way. */
export function commonExtension(nets: readonly Net[]): Extension {
  let unsigned = 0;
  let signed = 0;
  for (const net of nets) {
    unsigned = Math.max(unsigned, unsignedWidth(net));
    signed = Math.max(signed, signedWidth(net));
  }
  return signed < unsigned ? { width: signed, signed: true } : { width: unsigned, signed: false };
}
