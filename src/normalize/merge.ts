// The value of a `case` on a wire, from the values of its alternatives. Only numbers need a multiplexer at once: data
// and vectors merge part by part when a part is needed, and the rest stays a choice that its consumer runs for each arm.
import { TypeName } from "../core/builtin-names.ts";
import type { Literal, Shape } from "../core/normal-form.ts";
import { definedBits } from "../support/bits.ts";
import { bug, nth } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import { variantsOf } from "./constants.ts";
import type { Evaluator } from "./evaluator.ts";
import { lower } from "./lower.ts";
import { type Lowered, Node } from "./node.ts";
import { rangeOf, shapeFor } from "./numbers.ts";
import { hull } from "./ranges.ts";
import { reflect } from "./reflect.ts";
import { selectWire } from "./select.ts";
import { type Arm, Choice, Constant, Data, Dynamic, UNDEFINED, Unbounded, type Value, type Vector } from "./value.ts";
import { elementOf, GeneratedVector } from "./vectors.ts";

/** `arms` are evaluated already. One that is undefined gives way to the others. */
export function merge(evaluator: Evaluator, subject: Node, arms: readonly Arm[]): Value {
  const defined = arms.every(isDefined) ? arms : arms.filter(isDefined);
  const first = defined[0]?.value;
  if (!first) return UNDEFINED;
  if (defined.every((arm) => isSame(arm.value, first))) return first;
  const unbounded = defined.find((arm) => arm.value.kind === "unbounded")?.value;
  if (unbounded?.kind === "unbounded") {
    return new Unbounded(unbounded.type, unbounded.span, (shape) => selectNumbers(evaluator, subject, defined, shape));
  }
  if (first.kind === "constant" || first.kind === "dynamic") return mergeNumbers(evaluator, subject, defined, first);
  if (first.kind === "vector") return mergeVectors(evaluator, subject, defined, first);
  return mergeData(evaluator, subject, defined) ?? new Choice(subject, defined, false);
}

/** Runs `consume` for each value that `value` may be, and merges the results. */
export function forEachArm(evaluator: Evaluator, value: Value, consume: (arm: Value) => Value): Value {
  if (value.kind !== "choice") return consume(value);
  const arms = evaluator.branch(() =>
    value.arms.map((arm) => ({ labels: arm.labels, value: forEachArm(evaluator, arm.value, consume) })),
  );
  return merge(evaluator, value.subject, arms);
}

function isDefined({ value }: Arm): boolean {
  return value.kind !== "undefined";
}

function isSame(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a.kind === "dynamic" && b.kind === "dynamic") return a.node === b.node && a.low === b.low && a.high === b.high;
  if (!(a instanceof Constant && b instanceof Constant)) return false;
  if (typeof a.value === "number" || typeof b.value === "number") return Object.is(a.value, b.value);
  return a.value.value === b.value.value && a.value.mask === b.value.mask;
}

function selectNumbers(evaluator: Evaluator, subject: Node, arms: readonly Arm[], shape: Shape): Node {
  const lowered = arms.map(({ labels, value }) => ({ labels, value: lower(evaluator, value, shape) }));
  return selectWire(evaluator, subject, lowered, shape);
}

function mergeNumbers(evaluator: Evaluator, subject: Node, arms: readonly Arm[], first: Constant | Dynamic): Value {
  const { type } = first;
  const isExact = evaluator.types.format(type)?.tag === "integer";
  // Only these are computed with in a narrower word, so only their ranges are worth keeping.
  if (!isExact && !type.is(TypeName.int)) {
    return reflect(evaluator, selectNumbers(evaluator, subject, arms, evaluator.shapes.of(type)));
  }
  const range = arms.map((arm) => rangeOf(arm.value)).reduce(hull);
  const shape = isExact ? shapeFor(evaluator, range) : evaluator.shapes.of(type);
  return new Dynamic(type, selectNumbers(evaluator, subject, arms, shape), range.low, range.high);
}

function mergeVectors(evaluator: Evaluator, subject: Node, arms: readonly Arm[], first: Vector): Value {
  const wires = arms.flatMap(({ labels, value }) =>
    value.kind === "vector" && value.lowered instanceof Node ? [{ labels, value: value.lowered }] : [],
  );
  if (wires.length === arms.length) {
    return reflect(evaluator, selectWire(evaluator, subject, wires, nth(wires, 0).value.shape));
  }
  return new GeneratedVector(evaluator, first.length, (index) => {
    const elements = arms.map(({ labels, value }) => ({ labels, value: elementOf(value, index) }));
    return merge(evaluator, subject, elements);
  });
}

/** Gives nothing unless all arms are data, and agree on the types that each constructor hides. */
function mergeData(evaluator: Evaluator, subject: Node, arms: readonly Arm[]): Value | undefined {
  if (isOneConstructor(arms)) return mergeFields(evaluator, subject, arms);
  const groups = new Map<number, Arm<Data>[]>();
  for (const { labels, value } of arms) {
    for (const data of value.kind === "choice" && value.isSum ? value.arms.map((arm) => arm.value) : [value]) {
      if (data.kind !== "data") return undefined;
      const group = groups.get(data.variant.index);
      if (!group) groups.set(data.variant.index, [{ labels, value: data }]);
      else if (hidesSameTypes(evaluator, data, nth(group, 0).value)) group.push({ labels, value: data });
      else return undefined;
    }
  }
  const merged = Array.from(groups.values(), (group) => mergeFields(evaluator, subject, group));
  if (merged.length === 1) return merged[0];
  merged.sort((a, b) => a.variant.index - b.variant.index);
  const shape = tagShape(evaluator, nth(merged, 0).variant.typeName);
  const isSubjectItself =
    subject.shape === shape &&
    arms.every(({ labels, value }) => value.kind === "data" && isOnly(labels, value.variant.index));
  const tags = arms.map(({ labels, value }) => ({ labels, value: tagOf(evaluator, value, shape) }));
  const choice = new Choice(
    isSubjectItself ? subject : selectWire(evaluator, subject, tags, shape),
    merged.map((value) => ({ labels: [BigInt(value.variant.index)], value })),
    true,
  );
  if (merged.some((data) => data.fields.length > 0)) choice.source = new Choice(subject, arms, false);
  return choice;
}

/** And one that hides no type, as for a record or a tuple. */
function isOneConstructor(arms: readonly Arm[]): arms is readonly Arm<Data>[] {
  const first = nth(arms, 0).value;
  if (first.kind !== "data" || first.existentials.length > 0) return false;
  return arms.every(({ value }) => value.kind === "data" && value.variant === first.variant);
}

function isOnly(labels: readonly bigint[] | undefined, index: number): boolean {
  return labels?.length === 1 && labels[0] === BigInt(index);
}

function hidesSameTypes({ types }: Evaluator, a: Data, b: Data): boolean {
  return a.existentials.every((type, index) => {
    const other = nth(b.existentials, index);
    return type === other || type.get(types) === other.get(types);
  });
}

/** The arms share a constructor. What the field is under the other arms does not matter. */
function mergeFields(evaluator: Evaluator, subject: Node, arms: readonly Arm<Data>[]): Data {
  const first = nth(arms, 0).value;
  if (arms.every((arm) => arm.value === first)) return first;
  const fields = first.fields.map((field, index) => {
    if (arms.every((arm) => arm.value.fields[index] === field)) return field;
    return evaluator.delay(() => {
      const values = evaluator.branch(() =>
        arms.map(({ labels, value }) => ({ labels, value: evaluator.force(nth(value.fields, index)) })),
      );
      return merge(evaluator, subject, values);
    });
  });
  return new Data(first.variant, first.existentials, fields);
}

/** The shape of a wire that tells the constructors of a type apart. */
function tagShape(evaluator: Evaluator, typeName: GlobalName): Shape {
  const { shapes } = evaluator;
  return typeName === TypeName.bool
    ? shapes.bool
    : shapes.sized(TypeName.index, variantsOf(evaluator, typeName).length);
}

/** The index of the constructor of data or of a sum, as `shape`, which is `Bool` or an `Index` of all constructors. */
export function tagOf(evaluator: Evaluator, value: Value, shape: Shape): Lowered {
  if (value.kind === "data") return tagLiteral(value.variant.index, shape);
  if (value.kind !== "choice") return bug(`a ${value.kind} has no constructor`);
  const { subject } = value;
  if (subject.shape === shape) return subject;
  if (subject.shape.tag === "data" && shape.tag === "number" && shape.format.tag === "index") {
    const isComplete = BigInt(subject.shape.constructors.length) === shape.format.bound;
    if (isComplete) return evaluator.wire(shape, { tag: "tagOf" }, [subject]);
  }
  const arms = value.arms.map((arm) => ({ labels: arm.labels, value: tagOf(evaluator, arm.value, shape) }));
  return selectWire(evaluator, subject, arms, shape);
}

function tagLiteral(index: number, shape: Shape): Literal {
  if (shape.tag === "data") return { tag: "data", position: index, fields: [] };
  return { tag: "number", bits: definedBits(BigInt(index)) };
}
