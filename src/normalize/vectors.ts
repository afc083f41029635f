// The forms of a vector. Each knows its length at once, and evaluates an element only when it is asked for.
import { TypeName } from "../core/builtin-names.ts";
import type { GroundType } from "../core/ground-types.ts";
import { Refusal } from "../support/diagnostic.ts";
import { bug, nth } from "../support/invariant.ts";
import type { Evaluator } from "./evaluator.ts";
import { combinationalLoop, showGround, tooLarge } from "./faults.ts";
import type { Site } from "./site.ts";
import { Thunk, UNDEFINED, type Value, Vector } from "./value.ts";

export function lengthOf(evaluator: Evaluator, type: GroundType): number {
  if (type.tag !== "natural") {
    const reason =
      type.name === TypeName.any ? "nothing determines it" : `\`${showGround(evaluator, type)}\` has no value`;
    evaluator.fault("unknown-size", `the length of this vector is not known: ${reason}`);
  }
  const limit = evaluator.limits.vectorLength;
  if (type.value > limit) tooLarge(evaluator, `a vector of ${type.value} elements`, limit);
  return Number(type.value);
}

/** An undefined vector has undefined elements. */
export function elementOf(vector: Value, index: number): Value {
  if (vector.kind === "vector") return index >= 0 && index < vector.length ? vector.at(index) : UNDEFINED;
  return vector.kind === "undefined" ? vector : bug(`a ${vector.kind} stands where a vector should`);
}

/** Evaluates nothing yet, not even the vector. */
export function lazyElement(evaluator: Evaluator, vector: Thunk, index: number): Thunk {
  return evaluator.delay(() => elementOf(evaluator.force(vector), index));
}

/** Each element is computed from its position, once. */
export class GeneratedVector extends Vector {
  /** A thunk stays only while it runs, since the collector would have to copy it. */
  private readonly elements: (Value | Thunk | undefined)[];
  private readonly site: Site | undefined;

  constructor(
    private readonly evaluator: Evaluator,
    length: number,
    private readonly compute: (index: number) => Value,
  ) {
    super(length);
    this.elements = new Array(length);
    this.site = evaluator.site;
  }

  at(index: number): Value {
    const known = this.elements[index];
    if (known && !(known instanceof Thunk)) return known;
    const thunk = known ?? new Thunk(() => this.compute(index), undefined, this.site);
    this.elements[index] = thunk;
    const value = this.evaluator.force(thunk);
    this.elements[index] = value;
    return value;
  }
}

/** One element throughout, as the contents of a large memory often are. */
export class UniformVector extends Vector {
  constructor(
    private readonly evaluator: Evaluator,
    length: number,
    private readonly element: Thunk,
  ) {
    super(length);
  }

  at(): Value {
    return this.evaluator.force(this.element);
  }
}

/** A stretch of another vector. A slice of a slice reads the original, so taking tail after tail stays linear. */
export class VectorSlice extends Vector {
  private readers = 0;

  constructor(
    private readonly evaluator: Evaluator,
    length: number,
    private whole: Thunk,
    private offset: number,
  ) {
    super(length);
  }

  at(index: number): Value {
    try {
      // More readers than elements means that one element waits for itself.
      if (++this.readers > this.length) throw new Refusal(combinationalLoop(this.evaluator, [this.whole]));
      return elementOf(this.original(), this.offset + index);
    } finally {
      this.readers--;
    }
  }

  private original(): Value {
    const whole = this.evaluator.force(this.whole);
    if (whole === this) throw new Refusal(combinationalLoop(this.evaluator, [this.whole]));
    if (!(whole instanceof VectorSlice) || this.offset < 0 || this.offset + this.length > whole.length) return whole;
    const original = whole.original();
    this.whole = whole.whole;
    this.offset += whole.offset;
    return original;
  }
}

/** What `Cons` makes. It walks its spine once, and no further than it has to. */
export class LinkedVector extends Vector {
  private cells: LinkedVector[] | undefined = undefined;

  constructor(
    private readonly evaluator: Evaluator,
    length: number,
    readonly head: Thunk,
    readonly tail: Thunk,
  ) {
    super(length);
  }

  at(index: number): Value {
    if (index === 0) return this.evaluator.force(this.head);
    this.cells ??= [this];
    const { cells } = this;
    while (cells.length <= index) {
      const walked = cells.length;
      const rest = this.evaluator.force(nth(cells, walked - 1).tail);
      if (!(rest instanceof LinkedVector)) return elementOf(rest, index - walked);
      cells[walked] = rest;
    }
    return this.evaluator.force(nth(cells, index).head);
  }
}
