// Tells wires of a kind by numbers, where texts for keys took longer than all else that `cse` and the lint do.
import type { Literal, Operation, Shape } from "../core/normal-form.ts";
import { hashOfInteger, mixHash, SMALL_INTEGER } from "../support/hash.ts";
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
  return a === b || (a.length === b.length && a.every((item, at) => same(item, nth(b, at))));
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
      return operation.labels.reduce((hash, group) => mixHash(hash, hashOfInteger(group[0] ?? 0n)), 0);
    default:
      return 0;
  }
}

/** A black box may have effects, and so is like no other. */
function sameOperation(a: Operation, b: Operation): boolean {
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
      return a === b || (b.tag === a.tag && sameLists(Object.values(a), Object.values(b)));
  }
}

interface Entry {
  readonly shape: Shape;
  readonly operation: Operation;
  readonly operands: readonly number[];
  readonly value: number;
}

/** A map from an operation at a shape, with a number for each operand, to a number. */
export class WireTable {
  private readonly entries = new Map<number, Entry>();

  /** Gives the value that the key has, or else nothing, and the key then has `value`. */
  lookUpOrAdd(shape: Shape, operation: Operation, operands: readonly number[], value: number): number | undefined {
    let hash = mixHash(shape.type.id, hashOfOperation(operation));
    for (let at = 0; at < operands.length; at++) hash = mixHash(hash, nth(operands, at));
    for (let key = mixHash(hash, 0) & SMALL_INTEGER; ; key = (key + 1) & SMALL_INTEGER) {
      const entry = this.entries.get(key);
      if (!entry) {
        this.entries.set(key, { shape, operation, operands, value });
        return undefined;
      }
      const isSame = entry.shape.type === shape.type && sameLists(entry.operands, operands);
      if (isSame && sameOperation(entry.operation, operation)) return entry.value;
    }
  }
}
