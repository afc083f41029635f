// Values, and the steps by which the machine reaches them.
import type { GroundType } from "../core/ground-types.ts";
import type { DataConstructor } from "../core/program.ts";
import { type Bits, definedBits } from "../support/bits.ts";
import type { Span } from "../support/span.ts";

/** The variables and the types that a block has at hand. */
export type Slots = (Argument | undefined)[];

/** A term after `compile.ts`. It leaves on the stack whatever waits for the step that it gives. */
export type Code = (slots: Slots) => Step;

/** The body of a function or, without parameters, of a thunk. Its parameters take the first slots. */
export interface Block {
  readonly takesType: readonly boolean[];
  readonly code: Code;
  readonly size: number;
  /** Pairs of a slot of the enclosing block and one of this. */
  readonly captures: readonly number[];
  /** Set if the function only gives a field of its last parameter, as a method does, or all of it, as a newtype's constructor. */
  readonly selects: number | "whole" | undefined;
}

/**
 * No value. It is passed on by whatever inspects it, so it stops only what depends on it. A program can test for one
 * that is `undefined`, as Clash's `XException`, but not for an `error`.
 */
export interface Bottom {
  readonly tag: "bottom";
  readonly cause: "undefined" | "error";
  /** A `String` of the program is evaluated only if it is shown. */
  readonly message: Lazy | string;
  readonly span: Span | undefined;
}

/** In weak head normal form. Casts leave no trace, and a dictionary of one field is that field. */
export type Value =
  | Bottom
  /** `Bits` for an integer, and a `number` for a float, unless it is a NaN that was made from bits. */
  | { readonly tag: "number"; readonly constant: Bits | number }
  | {
      readonly tag: "data";
      readonly variant: DataConstructor;
      readonly existentials: readonly GroundType[];
      readonly fields: readonly Lazy[];
    }
  /** The elements of `source` from `start` on. A `Vec` may also be `data`. */
  | {
      readonly tag: "vector";
      readonly source: (index: number) => Lazy;
      readonly start: number;
      readonly length: number;
    }
  /** `slots` holds what it has captured, and the `taken` parameters that it has so far. */
  | { readonly tag: "closure"; readonly block: Block; readonly slots: Slots; readonly taken: number }
  /** A primitive or a constructor that still lacks arguments. */
  | { readonly tag: "partial"; readonly callee: Callee; readonly args: readonly Argument[] }
  /** A clock, or the evidence that a vector made by a primitive gives for its length. */
  | { readonly tag: "token" };

export type ValueOf<Tag extends Value["tag"]> = Extract<Value, { readonly tag: Tag }>;
export type Defined = Exclude<Value, Bottom>;

export interface Callee {
  readonly typeArity: number;
  readonly valueArity: number;
  /** Takes the types and then the values. */
  run(args: readonly Argument[]): Step;
}

export const arityOf = ({ typeArity, valueArity }: Callee): number => typeArity + valueArity;

/** Work that is done at most once. */
export interface Thunk {
  readonly tag: "thunk";
  /** Replaced by its value, and while that is being computed by the error of needing it. */
  step: Step;
  isStarted: boolean;
}

export type Lazy = Value | Thunk;
export type Argument = Lazy | GroundType;

/** What the machine does next. Primitives return steps rather than recurse, so no depth overflows the host's stack. */
export type Step =
  | Lazy
  | { readonly tag: "code"; readonly code: Code; readonly slots: Slots }
  | { readonly tag: "call"; readonly fn: Step; readonly args: readonly Argument[] }
  | { readonly tag: "after"; readonly first: Step; readonly next: (value: Value) => Step };

export const TOKEN: Value = { tag: "token" };

const NO_SLOTS: Slots = [];

export const NO_TYPES: readonly GroundType[] = [];

/** The value, if it takes no work to get. That of a thunk which is being computed is the error of needing it. */
export function atHand(lazy: Lazy): Value | undefined {
  if (lazy.tag !== "thunk") return lazy;
  return lazy.isStarted ? (lazy.step as Value) : undefined;
}

export function delay(step: Step): Thunk {
  return { tag: "thunk", step, isStarted: false };
}

/** Does not even build the step until it is needed, as an endless structure requires. */
export function later(build: () => Step): Thunk {
  return delay({ tag: "code", code: build, slots: NO_SLOTS });
}

export function call(fn: Step, ...args: readonly Argument[]): Step {
  return { tag: "call", fn, args };
}

export function after(first: Step, next: (value: Value) => Step): Step {
  return { tag: "after", first, next };
}

/** Goes on only with a value that is there. */
export function given(first: Step, next: (value: Defined) => Step): Step {
  return after(first, (value) => (value.tag === "bottom" ? value : next(value)));
}

/** Evaluates `count` steps in order, and stops at an `error`. */
export function afterAll(count: number, stepAt: (index: number) => Step, next: (values: Value[]) => Step): Step {
  const values: Value[] = [];
  const collect = (value: Value): Step => {
    if (value.tag === "bottom" && value.cause === "error") return value;
    values.push(value);
    return values.length < count ? after(stepAt(values.length), collect) : next(values);
  };
  return count === 0 ? next(values) : after(stepAt(0), collect);
}

export function undefinedValue(message: Lazy | string, span?: Span): Bottom {
  return { tag: "bottom", cause: "undefined", message, span };
}

export function errorValue(message: Lazy | string, span?: Span): Bottom {
  return { tag: "bottom", cause: "error", message, span };
}

/** Well-typed Core meets a value of another form only through `unsafeCoerce`. */
export function misshapen(expected: string, span?: Span): Bottom {
  return errorValue(`a value that was coerced unsafely is used as ${expected}, which it is not`, span);
}

export function integerValue(value: bigint | number): Value {
  return { tag: "number", constant: definedBits(BigInt(value)) };
}

export function dataValue(variant: DataConstructor, fields: readonly Lazy[] = []): Value {
  return { tag: "data", variant, existentials: NO_TYPES, fields };
}

export function givenInteger(first: Step, next: (value: bigint) => Step): Step {
  return given(first, (value) => {
    if (value.tag !== "number" || typeof value.constant === "number") return misshapen("an integer");
    return value.constant.mask === 0n ? next(value.constant.value) : undefinedValue("a number has undefined bits");
  });
}

export function givenBool(first: Step, next: (value: boolean) => Step): Step {
  return given(first, (value) => (value.tag === "data" ? next(value.variant.index === 1) : misshapen("a Bool")));
}
