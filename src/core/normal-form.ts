// What `normalize` gives: first-order, monomorphic Core. A component is `\inputs -> let wires in result`, where each
// wire is one operation on other wires. `asCore` spells it as ordinary terms, for the lint and for dumps.
import type { Bits } from "../support/bits.ts";
import { nth } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { GroundType } from "./ground-types.ts";
import type { NumberFormat } from "./number-format.ts";
import type { DataConstructor, PortAttributes } from "./program.ts";

export interface DomainConfiguration {
  /** In picoseconds. */
  readonly period: bigint;
  readonly edge: "rising" | "falling";
  readonly asynchronousReset: boolean;
  readonly definedAtPowerUp: boolean;
  readonly resetActiveHigh: boolean;
}

export interface ClockDomain {
  readonly name: string;
  /** Missing where the domain has no `KnownDomain` instance. */
  readonly configuration: DomainConfiguration | undefined;
}

export interface FieldShape {
  /** The record label, or the name of an implicit parameter such as a hidden clock. */
  readonly label: string | undefined;
  readonly shape: Shape;
}

export interface ConstructorShape {
  readonly variant: DataConstructor;
  readonly existentials: readonly GroundType[];
  /** Evidence first, as in `variant`. */
  readonly fields: readonly FieldShape[];
}

/** Where a `DataReprAnn` puts one constructor. Bits that it does not mention are 0. */
export interface ConstructorLayout {
  /** It is recognised by these bits. Where several constructors match, the one whose mask has the most ones counts. */
  readonly mask: bigint;
  readonly value: bigint;
  /** For each field, evidence included, as many ones as it has bits. They keep their order, and need not be adjacent. */
  readonly fields: readonly bigint[];
}

/** A type with a bit representation. Newtypes are gone, and equal types share one object. */
export type Shape = {
  readonly type: GroundType;
  /** For data: the bits that tell its `constructors` apart, plus the widest one's fields. */
  readonly width: number;
} & (
  | {
      /** An `Integer` or `Natural` is a 64-bit word here. `type` tells `Bit`, `BitVector` and `Unsigned` apart. */
      readonly tag: "number";
      readonly format: Exclude<NumberFormat, { readonly tag: "integer" }>;
    }
  | { readonly tag: "clock"; readonly domain: ClockDomain }
  | { readonly tag: "vector"; readonly length: number; readonly element: Shape }
  /** Data or a dictionary. A GADT lists only the constructors that its type allows. */
  | {
      readonly tag: "data";
      readonly constructors: readonly ConstructorShape[];
      /** One for each of `constructors`, where the user has chosen the layout. `width` is then theirs too. */
      readonly layout?: readonly ConstructorLayout[];
    }
  /** Evidence without bits, which follows from its type: `KnownNat`, `KnownSymbol` or `Typeable`. */
  | { readonly tag: "known" }
  /** The bits of `content`. It occurs in ports, fields and elements, but is never a wire's own shape. */
  | {
      readonly tag: "signal";
      readonly domain: ClockDomain;
      readonly role: "reset" | "enable" | undefined;
      readonly content: Shape;
    }
);

export type ShapeOf<Tag extends Shape["tag"]> = Extract<Shape, { readonly tag: Tag }>;

export function withoutSignal(shape: Shape): Shape {
  return shape.tag === "signal" ? withoutSignal(shape.content) : shape;
}

/** A constant, read against its shape. */
export type Literal =
  /** The numeric value, so negative for a negative `Signed`. For a float, its IEEE 754 form. */
  | { readonly tag: "number"; readonly bits: Bits }
  /** `position` is an index into the shape's `constructors`, here and in every operation. */
  | { readonly tag: "data"; readonly position: number; readonly fields: readonly Literal[] }
  /** Equal elements may share one object. */
  | { readonly tag: "vector"; readonly elements: readonly Literal[] }
  /** Of any shape. Also stands for a value without bits. */
  | { readonly tag: "undefined" };

/** A value that was worked out in full at compile time, such as an annotation. A list of characters is a string. */
export type Datum =
  | bigint
  | number
  | string
  | readonly Datum[]
  /** Without its evidence. The empty string is the empty list. */
  | { readonly name: GlobalName; readonly fields: readonly Datum[] };

/** Each means what `prelude/GHC/Prim.hs` says, at the types of its operands and result. No float is computed with. */
export type WirePrimitive =
  | "convert"
  | "reinterpret"
  | "add"
  | "subtract"
  | "multiply"
  | "quot"
  | "rem"
  | "div"
  | "mod"
  | "equal"
  | "less"
  | "lessOrEqual"
  | "and"
  | "or"
  | "xor"
  | "not"
  | "shiftLeft"
  | "shiftRight"
  | "reduceAnd"
  | "reduceOr"
  | "reduceXor"
  | "concat"
  | "slice"
  | "setSlice"
  | "concatAll"
  | "index";

/** One argument of a black box, dictionaries included, as `~ARG[n]` counts them. */
export interface BlackBoxArgument {
  readonly type: GroundType;
  /** Its place among the wire's operands, if it has a bit representation. */
  readonly operand: number | undefined;
  /** Its value, if that is known and is no wire. `KnownNat n` and `SNat n` give the number, `SSymbol s` the text. */
  readonly datum: Datum | undefined;
  /** For a function that the template instantiates, its place among the design's components. */
  readonly component?: number | undefined;
}

/** The operands are given in brackets. Where two shapes must agree, they do so up to `withoutSignal` at any depth. */
export type Operation =
  | { readonly tag: "input"; readonly port: number }
  | { readonly tag: "constant"; readonly value: Literal }
  /** [the primitive's value arguments] */
  | { readonly tag: "primitive"; readonly name: WirePrimitive }
  /** [all fields] */
  | { readonly tag: "construct"; readonly position: number }
  /** [data] Undefined if the data has another constructor. */
  | { readonly tag: "field"; readonly position: number; readonly index: number }
  /** [all elements] */
  | { readonly tag: "vector" }
  /** [vector] */
  | { readonly tag: "element"; readonly index: number }
  /** [data] The position of its constructor, as an `Index`. */
  | { readonly tag: "tagOf" }
  /** [an `Index` as wide as the result] The constructor at that position, in a type without fields or `layout`. */
  | { readonly tag: "fromTag" }
  /**
   * [subject, a result for each list of labels, the result for any other subject] A label is a number's value, which
   * may be negative, or the position of a constructor. No label occurs twice.
   */
  | { readonly tag: "select"; readonly labels: readonly (readonly bigint[])[] }
  /** [] Runs freely. */
  | { readonly tag: "clock" }
  /** [clock, reset, enable, value at power-up (a constant), value under reset, next value] */
  | {
      readonly tag: "register";
      readonly rising: boolean;
      readonly asynchronous: boolean;
      readonly resetActiveHigh: boolean;
    }
  /** [clock, contents (a constant vector), read enable, read address, write enable, write address, word] */
  | { readonly tag: "blockRam"; readonly rising: boolean; readonly depth: number }
  /** [clock, read address, write enable, write address, word] */
  | { readonly tag: "asyncRam"; readonly rising: boolean; readonly depth: number }
  /** [one for each input of the component] `component` is an index into the design's `components`. */
  | { readonly tag: "instance"; readonly component: number }
  /** [see `arguments`] A call of a function with the `annotations` of `Clash.Annotations.Primitive`. */
  | {
      readonly tag: "blackBox";
      readonly name: GlobalName;
      readonly annotations: readonly { readonly value: Datum; readonly span: Span }[];
      readonly arguments: readonly BlackBoxArgument[];
    };

/** A position in the component's `wires`. */
export type WireId = number;

export interface Wire {
  readonly shape: Shape;
  readonly operation: Operation;
  /** They come earlier than the wire itself, unless `closesLoops` holds of its operation. */
  readonly operands: readonly WireId[];
  /** What the user's source calls it. */
  readonly name: string | undefined;
  /** In the user's source. */
  readonly span: Span;
}

/** The components that an operation instantiates. */
export function componentsUsedBy(operation: Operation): number[] {
  if (operation.tag === "instance") return [operation.component];
  return operation.tag === "blackBox" ? operation.arguments.flatMap(({ component }) => component ?? []) : [];
}

/** The operation after each component has moved to the place that `places` gives for it. */
export function withComponentsAt(operation: Operation, places: readonly number[]): Operation {
  if (operation.tag === "instance") return { ...operation, component: nth(places, operation.component) };
  if (operation.tag !== "blackBox") return operation;
  const moved = operation.arguments.map((argument) =>
    argument.component === undefined ? argument : { ...argument, component: nth(places, argument.component) },
  );
  return { ...operation, arguments: moved };
}

/** Whether the operation may read later wires. A combinational loop through it shows only in the netlist. */
export function closesLoops({ tag }: Operation): boolean {
  return tag === "register" || tag === "blockRam" || tag === "asyncRam" || tag === "instance" || tag === "blackBox";
}

export type PortAnnotation =
  | { readonly tag: "name"; readonly name: string }
  | { readonly tag: "product"; readonly name: string; readonly parts: readonly PortAnnotation[] };

/** A `Synthesize` annotation as the user wrote it. Nothing has held it against the ports yet. */
export interface Synthesize {
  readonly name: string;
  readonly inputs: readonly PortAnnotation[];
  readonly output: PortAnnotation;
  readonly span: Span;
}

export interface NormalPort {
  /** May be a signal, and may have no bits. */
  readonly shape: Shape;
  /** The name of the parameter, where the source gives one. */
  readonly name: string | undefined;
  /** It stands for a constraint, such as the hidden clock, reset and enable. */
  readonly isEvidence: boolean;
  readonly span: Span;
}

export interface NormalComponent {
  /** The function that it comes from. Several specialisations may share it. */
  readonly source: GlobalName;
  readonly annotation: Synthesize | undefined;
  /** A top entity or annotated function has one for each argument, unsplit. Others only for those that vary. */
  readonly inputs: readonly NormalPort[];
  readonly output: NormalPort;
  /** Those of its definition, where it has a port for each argument. */
  readonly portAttributes?: readonly PortAttributes[] | undefined;
  readonly wires: readonly Wire[];
  readonly result: WireId;
  readonly span: Span;
}

export interface NormalDesign {
  /** Each comes after those that it instantiates, so the top entity is the last. */
  readonly components: readonly NormalComponent[];
  /** Every domain that a shape mentions. */
  readonly domains: readonly ClockDomain[];
}
