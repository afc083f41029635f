// Finds the net that an equal cell drives. Keys are numbers: texts took a fifth of the time to build a large netlist.
import { hashOfInteger, mixHash } from "../support/hash.ts";
import { HashTable } from "../support/hash-table.ts";
import { nth } from "../support/invariant.ts";
import type { Cell, Net } from "./netlist.ts";

function commutes(cell: Cell): boolean {
  return (
    cell.kind === "bitwise" || cell.kind === "equal" || (cell.kind === "arithmetic" && cell.operator !== "subtract")
  );
}

function hashOf({ cell, operands, width }: Net): number {
  let hash = width;
  if (cell.kind === "constant") hash = mixHash(hash, hashOfInteger(cell.bits.value + 3n * cell.bits.mask));
  else if (cell.kind === "slice") hash = mixHash(hash, cell.low);
  else if (cell.kind === "case") for (const { label } of cell.arms) hash = mixHash(hash, hashOfInteger(label));
  if (commutes(cell)) {
    const a = nth(operands, 0).id;
    const b = nth(operands, 1).id;
    hash = mixHash(mixHash(hash, Math.min(a, b)), Math.max(a, b));
  } else for (let at = 0; at < operands.length; at++) hash = mixHash(hash, nth(operands, at).id);
  return mixHash(hash, 0);
}

function readsTheSame(cell: Cell, a: readonly Net[], b: readonly Net[]): boolean {
  if (commutes(cell) && a[0] === b[1] && a[1] === b[0]) return true;
  return a.length === b.length && a.every((operand, at) => operand === b[at]);
}

/** Of two equally wide cells, but for their operands. */
function doesTheSame(a: Cell, b: Cell): boolean {
  switch (a.kind) {
    case "constant":
      return b.kind === a.kind && a.bits.value === b.bits.value && a.bits.mask === b.bits.mask && a.symbol === b.symbol;
    case "slice":
      return b.kind === a.kind && a.low === b.low;
    case "bitwise":
    case "arithmetic":
    case "reduce":
    case "shift":
      return b.kind === a.kind && a.operator === b.operator;
    case "divide":
      return b.kind === a.kind && a.operator === b.operator && a.signed === b.signed;
    case "less":
      return b.kind === a.kind && a.signed === b.signed;
    case "case":
      return b.kind === a.kind && a.arms.every(({ label }, at) => label === b.arms[at]?.label);
    default:
      return b.kind === a.kind;
  }
}

function isSame(a: Net, b: Net): boolean {
  return a.width === b.width && doesTheSame(a.cell, b.cell) && readsTheSame(a.cell, a.operands, b.operands);
}

/** Holds only `Logic`. */
export class CellTable {
  private readonly nets: HashTable<Net, Net>;

  constructor(known: readonly Net[], expected: number) {
    this.nets = new HashTable(isSame, expected);
    known.forEach(this.intern, this);
  }

  /** The net with a cell like that of `net`, which is `net` itself if it is the first. */
  intern(net: Net): Net {
    return this.nets.lookUpOrAdd(net, hashOf(net), net) ?? net;
  }
}
