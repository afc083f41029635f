// Tells wires of a kind by numbers, where texts for keys took longer than all else that `cse` and the lint do.
import type { Literal, Operation, Wire } from "../core/normal-form.ts";
import { hashOfInteger, mixHash } from "../support/hash.ts";
import { HashTable } from "../support/hash-table.ts";
import { nth } from "../support/invariant.ts";

function hashOfLiteral(literal: Literal): number {
  if (literal.tag === "number") return hashOfInteger(literal.bits.value);
  if (literal.tag === "undefined") return 0;
  const parts = literal.tag === "data" ? literal.fields : literal.elements;
  let hash = literal.tag === "data" ? literal.position : 0;
  let part = 0;
  for (let at = 0; at < parts.length; at++) {
    if (at === 0 || parts[at] !== parts[at - 1]) part = hashOfLiteral(nth(parts, at));
    hash = mixHash(hash, part);
  }
  return hash;
}

function sameLists<T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean = Object.is): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (!same(a[at] as T, b[at] as T)) return false;
  return true;
}

function sameLiteral(a: Literal, b: Literal): boolean {
  if (a === b) return true;
  switch (a.tag) {
    case "number":
      return b.tag === a.tag && a.bits.value === b.bits.value && a.bits.mask === b.bits.mask;
    case "data":
      return b.tag === a.tag && a.position === b.position && sameLists(a.fields, b.fields, sameLiteral);
    case "vector":
      return b.tag === a.tag && sameLists(a.elements, b.elements, sameLiteral);
    case "undefined":
      return b.tag === a.tag;
  }
}

function withLabel(hash: number, group: readonly bigint[]): number {
  return mixHash(hash, hashOfInteger(group[0] ?? 0n));
}

function hashOfOperation(operation: Operation): number {
  switch (operation.tag) {
    case "constant":
      return hashOfLiteral(operation.value);
    case "field":
      return mixHash(operation.position, operation.index);
    case "element":
      return operation.index;
    case "construct":
      return operation.position;
    case "input":
      return operation.port;
    case "select":
      return operation.labels.reduce(withLabel, 0);
    default:
      return 0;
  }
}

/** A black box may have effects, and so is like no other. */
function sameOperation(a: Operation, b: Operation): boolean {
  if (a === b) return a.tag !== "blackBox";
  switch (a.tag) {
    case "constant":
      return b.tag === a.tag && sameLiteral(a.value, b.value);
    case "primitive":
      return b.tag === a.tag && a.name === b.name;
    case "select":
      return b.tag === a.tag && sameLists(a.labels, b.labels, sameLists);
    case "blackBox":
      return false;
    default:
      return b.tag === a.tag && sameLists(Object.values(a), Object.values(b));
  }
}

/** An operation at a shape, with a number for each operand. */
type Key = Pick<Wire, "shape" | "operation" | "operands">;

function sameKey(a: Key, b: Key): boolean {
  return a.shape.type === b.shape.type && sameLists(a.operands, b.operands) && sameOperation(a.operation, b.operation);
}

export class WireTable {
  private readonly entries: HashTable<Key, number>;

  constructor(expected?: number) {
    this.entries = new HashTable(sameKey, expected);
  }

  /** Gives the value that the key has, or else nothing, and the key then has `value`. */
  lookUpOrAdd(key: Key, value: number): number | undefined {
    const { operands } = key;
    let hash = mixHash(key.shape.type.id, hashOfOperation(key.operation));
    for (let at = 0; at < operands.length; at++) hash = mixHash(hash, operands[at] as number);
    return this.entries.lookUpOrAdd(key, mixHash(hash, 0), value);
  }
}
