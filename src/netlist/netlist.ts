// The hardware IR: a graph of nets, each driven by one cell. A net is only bits; cells say how they read them.
// All `Bits` in it are unsigned and cut to their width.
import type { Bits } from "../support/bits.ts";
import type { Span } from "../support/span.ts";
import type { ValueType } from "./value-type.ts";

export const LANGUAGES = ["verilog", "systemverilog", "vhdl"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Only a constant or a black box can be 0 bits wide, and no cell reads such a net. */
export interface Net {
  /** Its position among the `nets` of its component, once that is finished. Unique before, too. */
  readonly id: number;
  readonly width: number;
  readonly cell: Cell;
  /** What the cell reads, but for the inputs of an instance and the writes to a memory, which several cells share. */
  readonly operands: readonly Net[];
  readonly span: Span;
  /** What the source calls it. Any text will do: the printers make it legal and unique. */
  readonly name: string | undefined;
  /** If it tells constructors apart: the name of each, by its number. */
  readonly constructors: readonly string[] | undefined;
}

export type ArithmeticOperator = "add" | "subtract" | "multiply";
export type BitwiseOperator = "and" | "or" | "xor";

export interface CaseArm {
  readonly label: bigint;
  /** The constructor that the label stands for. */
  readonly symbol?: string | undefined;
  readonly result: Net;
}

export interface Clocking {
  readonly clock: Net;
  readonly edge: "rising" | "falling";
  /** Without one, every edge counts. */
  readonly enable: Net | undefined;
}

/** Wins over a low enable. */
export interface Reset {
  readonly signal: Net;
  readonly asynchronous: boolean;
  readonly activeHigh: boolean;
  readonly value: Net;
}

/**
 * The two operands of a cell are equally wide, but for a shift. Wiring, bitwise cells and the data of a shift or choice
 * pass undefined bits on one by one, where 0 AND undefined is 0. Any other undefined bit makes a whole result undefined.
 */
export type Logic =
  /** `symbol` is the constructor that it stands for. */
  | { readonly kind: "constant"; readonly width: number; readonly bits: Bits; readonly symbol?: string | undefined }
  /** The first part is the most significant. A long one has the position of each part's lowest bit, to search in. */
  | { readonly kind: "concat"; readonly parts: readonly Net[]; readonly lows: readonly number[] | undefined }
  | { readonly kind: "slice"; readonly source: Net; readonly low: number; readonly width: number }
  /** One bit. `index` is just wide enough to reach them all, and beyond the last the result is undefined. */
  | { readonly kind: "pick"; readonly source: Net; readonly index: Net }
  | { readonly kind: "signExtend"; readonly source: Net; readonly width: number }
  | { readonly kind: "not"; readonly source: Net }
  | { readonly kind: "bitwise"; readonly operator: BitwiseOperator; readonly left: Net; readonly right: Net }
  | { readonly kind: "reduce"; readonly operator: BitwiseOperator; readonly source: Net }
  /** Wraps around. */
  | { readonly kind: "arithmetic"; readonly operator: ArithmeticOperator; readonly left: Net; readonly right: Net }
  /** Rounds towards zero and wraps around. Undefined for a divisor of 0. */
  | {
      readonly kind: "divide";
      readonly operator: "quot" | "rem";
      readonly signed: boolean;
      readonly left: Net;
      readonly right: Net;
    }
  | { readonly kind: "equal"; readonly left: Net; readonly right: Net }
  | { readonly kind: "less"; readonly signed: boolean; readonly left: Net; readonly right: Net }
  /** `distance` is unsigned, of any width, and may exceed the width of `source`. */
  | {
      readonly kind: "shift";
      readonly operator: "left" | "right" | "rightSigned";
      readonly source: Net;
      readonly distance: Net;
    }
  | { readonly kind: "mux"; readonly select: Net; readonly high: Net; readonly low: Net }
  /** Labels are unsigned. Of equal labels, the first counts. */
  | { readonly kind: "case"; readonly subject: Net; readonly arms: readonly CaseArm[]; readonly fallback: Net };

export type LogicOf<Kind extends Logic["kind"]> = Extract<Logic, { readonly kind: Kind }>;

export interface Register {
  readonly kind: "register";
  readonly clocking: Clocking;
  readonly reset: Reset | undefined;
  /** The value at power-up. */
  readonly initial: Bits | undefined;
  readonly next: Net;
}

/**
 * `address` is just wide enough for the memory, and beyond the last word the result is undefined. A clocked read starts
 * undefined and gives the word from before a write at the same edge.
 */
export interface MemoryRead {
  readonly kind: "read";
  readonly memory: Memory;
  readonly address: Net;
  readonly clocking: Clocking | undefined;
}

export type Cell =
  | Logic
  | Register
  | MemoryRead
  | { readonly kind: "input"; readonly port: Port }
  /** Drives the output at `index` of the instance's component. */
  | { readonly kind: "instanceOutput"; readonly instance: Instance; readonly index: number }
  | BlackBox
  /** Runs freely, for simulation. Its first active edge comes a whole period after the start. */
  | { readonly kind: "clock"; readonly domain: Domain }
  /** A signal that synthesis tools are told about, so no optimisation looks through it. */
  | { readonly kind: "annotated"; readonly source: Net; readonly attributes: readonly Attribute[] }
  /** A forward reference. One is left in a finished component only where a net is defined as itself. */
  | { readonly kind: "wire"; readonly width: number; readonly source: Net | undefined };

export interface Attribute {
  readonly name: string;
  /** An attribute may be only a name. */
  readonly value: string | bigint | boolean | undefined;
}

export interface Template {
  readonly kind: "expression" | "declaration";
  readonly text: string;
  /** In Verilog it assigns its result in a procedure. */
  readonly drivesVariable: boolean;
  /** A template for the value that its result has at power-up. */
  readonly initial?: string | undefined;
  readonly warning?: string | undefined;
  /** What VHDL must name in `library` and `use` clauses. */
  readonly libraries: readonly string[];
  readonly imports: readonly string[];
  /** Files that go with the HDL. Their text is a template too. */
  readonly includes: readonly { readonly name: string; readonly extension: string; readonly text: string }[];
  readonly span: Span;
}

/** What a template can ask of an argument or of the result. */
export interface TemplateValue {
  readonly type: PortType;
  /** For a string, a dictionary or anything else without bits, 0. */
  readonly width: number;
  readonly net?: Net | undefined;
  /** Of a string, a type-level number or a constant number. */
  readonly literal?: string | bigint | undefined;
  readonly domain?: Domain | undefined;
  /** Of a vector. */
  readonly length?: number | undefined;
  readonly element?: TemplateValue | undefined;
  /** Of a product: those that have bits, if there are several. */
  readonly fields?: readonly TemplateValue[] | undefined;
  /** Of a function that a template instantiates. */
  readonly component?: Component | undefined;
  /** Of a path that a template gives to `~FILE`: the file's text, if it can be read. */
  readonly contents?: string | undefined;
}

/** HDL that a template gives. Only an expression counts as a combinational path. */
export interface BlackBox {
  readonly kind: "blackBox";
  /** The function that it stands for. */
  readonly name: string;
  readonly templates: Readonly<Partial<Record<Language, Template>>>;
  readonly args: readonly TemplateValue[];
  readonly result: TemplateValue;
  /** It drives its first argument too, which makes the port that this comes from bidirectional. */
  readonly drivesArgument?: boolean | undefined;
}

/** `address` is as for a read. A write beyond the last word changes nothing. */
export interface MemoryWrite {
  readonly clocking: Clocking;
  readonly address: Net;
  readonly data: Net;
}

export interface Memory {
  readonly name: string | undefined;
  readonly width: number;
  readonly depth: number;
  /** The `depth` words at power-up. */
  readonly initial: readonly Bits[] | undefined;
  readonly writes: readonly MemoryWrite[];
  readonly span: Span;
}

export interface Instance {
  readonly name: string | undefined;
  readonly component: Component;
  /** One for each input of the component. */
  readonly inputs: readonly Net[];
  readonly span: Span;
}

export interface Domain {
  readonly name: string;
  /** In picoseconds. */
  readonly period: bigint;
  readonly edge: "rising" | "falling";
  readonly asynchronousReset: boolean;
  readonly resetActiveHigh: boolean;
  readonly definedAtPowerUp: boolean;
}

/** A `bit` or `bool` is one bit wide and has no range. */
export type PortType = "bit" | "bool" | "unsigned" | "signed" | "vector";

export interface Port {
  readonly name: string;
  /** A requested name is kept letter for letter. Any other is a suggestion. */
  readonly requested: boolean;
  readonly width: number;
  readonly type: PortType;
  readonly role?: "clock" | "reset" | "enable" | undefined;
  /** The name of a domain of the design. A port with a role has one. */
  readonly domain?: string | undefined;
  readonly attributes?: readonly Attribute[] | undefined;
  /** Without one, it holds a plain number. */
  readonly valueType?: ValueType | undefined;
  /** An input that a black box drives too. `optimise` finds these. */
  readonly bidirectional?: boolean | undefined;
  /** An input that is declared as bidirectional even if the design only reads it. */
  readonly isBus?: boolean | undefined;
  readonly span: Span;
}

export interface Connection {
  readonly port: Port;
  readonly net: Net;
}

export interface Component {
  readonly name: string;
  /** As for a port. */
  readonly requested: boolean;
  readonly inputs: readonly Connection[];
  readonly outputs: readonly Connection[];
  /** The inputs and all that the outputs need, each after the nets that it reads within a cycle, loops aside. */
  readonly nets: readonly Net[];
  /** Nets that stay although no output needs them, such as the driver of a bidirectional port. */
  readonly effects: readonly Net[];
  readonly memories: readonly Memory[];
  readonly instances: readonly Instance[];
  /** The nets that were made with a forward reference for an operand, so that no rule has seen what they read. */
  readonly unsettled: ReadonlySet<Net>;
  /** For a component that is a pure function of its inputs: the bits of all its logic, that of its instances too. */
  readonly pureSize: number | undefined;
  readonly span: Span;
}

/** How the user wants the HDL written. */
export interface HdlOptions {
  /** Goes ahead of the name of every component. */
  readonly componentPrefix?: string | undefined;
  /** What every undefined bit of a constant becomes. */
  readonly forceUndefined?: 0 | 1 | undefined;
  /** If false, a requested name that would need escaping is changed instead. */
  readonly escapedIdentifiers?: boolean | undefined;
  readonly lowerCaseIdentifiers?: boolean | undefined;
  /** Whether templates take their branches for Vivado. */
  readonly vivado?: boolean | undefined;
}

/** One top entity. The components below it are found through its instances. */
export interface Design {
  /** `<Module>.<binder>`, the folder that its files go to. */
  readonly folder: string;
  readonly top: Component;
  readonly domains: readonly Domain[];
  /** Top entities below this one that are written to folders of their own, with the names of those folders. */
  readonly elsewhere: ReadonlyMap<Component, string>;
  readonly options?: HdlOptions | undefined;
}
