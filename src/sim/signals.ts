import { Scope } from "../hdl/identifiers.ts";
import { namePorts } from "../hdl/interfaces.ts";
import type { Design, Port } from "../netlist/netlist.ts";
import type { ValueType } from "../netlist/value-type.ts";
import type { Bits } from "../support/bits.ts";
import { typeOfPort } from "./values/fields.ts";

/** A port as a user knows it. */
export interface Signal {
  /** As in the Verilog, without an escape. */
  readonly name: string;
  readonly isInput: boolean;
  readonly role: Port["role"];
  readonly type: ValueType;
}

/** The value of each signal from a time on. */
export interface Moment {
  /** In picoseconds. */
  readonly time: bigint;
  readonly values: readonly Bits[];
}

export interface Waveform {
  readonly name: string;
  readonly signals: readonly Signal[];
  /** In order of time, from 0. */
  readonly moments: readonly Moment[];
  /** The length of a cycle, and how many cycles of reset come before cycle 0. */
  readonly period: bigint;
  readonly leadIn: number;
  readonly end: bigint;
}

/** The inputs in order, then the outputs. */
export function signalsOf({ top }: Design): Signal[] {
  const names = namePorts(top, new Scope("verilog"));
  return [...top.inputs, ...top.outputs].map(({ port }, index) => ({
    name: (names.get(port) ?? port.name).replace(/^\\| $/g, ""),
    isInput: index < top.inputs.length,
    role: port.role,
    type: typeOfPort(port),
  }));
}
