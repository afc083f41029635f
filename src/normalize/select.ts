// Multiplexers. Generic code takes a value apart one binary choice at a time, and here those become one choice again.
import { TypeName } from "../core/builtin-names.ts";
import { type Operation, type Shape, withoutSignal } from "../core/normal-form.ts";
import { bug, nth } from "../support/invariant.ts";
import type { Evaluator } from "./evaluator.ts";
import { isLiteral, type Lowered, type Node } from "./node.ts";
import type { Arm } from "./value.ts";

export function asNode(evaluator: Evaluator, lowered: Lowered, shape: Shape): Node {
  return isLiteral(lowered) ? evaluator.wire(withoutSignal(shape), { tag: "constant", value: lowered }, []) : lowered;
}

/** The last arm takes whatever the others do not. */
export function selectWire(evaluator: Evaluator, subject: Node, arms: readonly Arm<Lowered>[], shape: Shape): Node {
  const plain = plainIf(evaluator, subject, arms, shape);
  if (plain) return plain;
  const results = resultsByConstructor(subject, arms);
  if (!results) return plainSelect(evaluator, subject, arms, shape);
  const [source, table] = results;
  if (isTagItself(table, shape)) {
    const tag = evaluator.wire(evaluator.shapes.sized(TypeName.index, table.length), { tag: "tagOf" }, [source]);
    return tag.shape === shape ? tag : evaluator.wire(shape, { tag: "primitive", name: "convert" }, [tag]);
  }
  const groups = new Map<Lowered, bigint[]>();
  for (const [position, result] of table.entries()) {
    const group = groups.get(result) ?? [];
    group.push(BigInt(position));
    groups.set(result, group);
  }
  const grouped = Array.from(groups, ([value, labels]) => ({ labels, value }));
  // The arm that took the rest still does.
  const last = arms.at(-1)?.value;
  grouped.sort((a, b) => Number(a.value === last) - Number(b.value === last));
  return plainSelect(evaluator, source, grouped, shape);
}

const IF_FALSE: Operation = { tag: "select", labels: [[0n]] };
const IF_TRUE: Operation = { tag: "select", labels: [[1n]] };

/** The commonest choice, which has nothing to merge: between two wires that are no choices on the same subject. */
function plainIf(evaluator: Evaluator, subject: Node, arms: readonly Arm<Lowered>[], shape: Shape): Node | undefined {
  if (arms.length !== 2 || subject.operation.tag === "select" || !subject.shape.type.is(TypeName.bool))
    return undefined;
  const { labels, value: first } = nth(arms, 0);
  const second = nth(arms, 1).value;
  if (labels?.length !== 1 || first === second || !isApart(first, subject) || !isApart(second, subject))
    return undefined;
  return evaluator.wire(shape, labels[0] === 1n ? IF_TRUE : IF_FALSE, [subject, first, second]);
}

function isApart(result: Lowered, subject: Node): result is Node {
  return !isLiteral(result) && result.operands[0] !== subject && result.operation.tag !== "constant";
}

function plainSelect(evaluator: Evaluator, subject: Node, arms: readonly Arm<Lowered>[], shape: Shape): Node {
  const labels = arms.slice(0, -1).map((arm) => arm.labels ?? bug("an arm after the last"));
  const results = arms.map((arm) => asNode(evaluator, arm.value, shape));
  return labels.length === 0
    ? nth(results, 0)
    : evaluator.wire(shape, { tag: "select", labels }, [subject].concat(results));
}

/** The number that a label would have to be to match this constant. */
function labelOf(lowered: Lowered): bigint | undefined {
  if (!isLiteral(lowered)) return lowered.operation.tag === "constant" ? labelOf(lowered.operation.value) : undefined;
  if (lowered.tag === "data") return BigInt(lowered.position);
  return lowered.tag === "number" && lowered.bits.mask === 0n ? lowered.bits.value : undefined;
}

function isAnonymousSelect(node: Node): boolean {
  return node.operation.tag === "select" && node.name === undefined;
}

function armsOf({ operation, operands }: Node): Arm<Node>[] {
  const labels = operation.tag === "select" ? operation.labels : [];
  return operands.slice(1).map((value, index) => ({ labels: labels[index], value }));
}

/** The result for each label from 0 up to `count`. */
function tabulate<T>(arms: readonly Arm<T>[], count: number): T[] {
  const table = new Array<T>(count).fill(nth(arms, arms.length - 1).value);
  for (const { labels = [], value } of arms) for (const label of labels) table[Number(label)] = value;
  return table;
}

/** In place of each constant, the result that `arms` give for it. */
function withResults(tags: readonly Arm<Node>[], arms: readonly Arm<Lowered>[]): Arm<Lowered>[] {
  const results = new Map<bigint, Lowered>();
  for (const { labels = [], value } of arms.toReversed()) for (const label of labels) results.set(label, value);
  const otherwise = nth(arms, arms.length - 1).value;
  return tags.map(({ labels, value }) => ({
    labels,
    value: results.get(labelOf(value) ?? bug("a tag that is no constant")) ?? otherwise,
  }));
}

/** Where the constructor of some wire alone decides the choice: that wire, and the result for each constructor. */
function resultsByConstructor(subject: Node, arms: readonly Arm<Lowered>[]): readonly [Node, Lowered[]] | undefined {
  const inner = isAnonymousSelect(subject) && subject.operands.slice(1).every((tag) => labelOf(tag) !== undefined);
  const source = inner ? nth(subject.operands, 0) : subject;
  if (source.shape.tag !== "data") return undefined;
  const count = source.shape.constructors.length;
  const table = inner ? tabulate(withResults(armsOf(subject), arms), count) : tabulate(arms, count);
  const nested = new Map<Node, Node[]>();
  const flatten = (result: Lowered, position: number): Lowered => {
    if (isLiteral(result) || !isAnonymousSelect(result) || result.operands[0] !== source) return result;
    const results = nested.get(result) ?? tabulate(armsOf(result), count);
    nested.set(result, results);
    return nth(results, position);
  };
  return [source, table.map(flatten)];
}

function isTagItself(table: readonly Lowered[], shape: Shape): boolean {
  const isWhole = shape.tag === "number" && shape.format.tag !== "float";
  return isWhole && table.length > 1 && table.every((result, position) => labelOf(result) === BigInt(position));
}
