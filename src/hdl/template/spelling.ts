// What a language must be able to spell for the template of one black box.
import type { BlackBox, Component, Net, Template, TemplateValue } from "../../netlist/netlist.ts";
import { bug } from "../../support/invariant.ts";
import type { Driven } from "../blocks.ts";

/** Text of a template, with the type that the template gives it. */
export interface Connected {
  readonly signal: string;
  readonly type: TemplateValue;
}

export interface Spelling {
  /** The statements that the texts so far rely on. */
  readonly preamble: readonly string[];
  /** The name that the template assigns its result to. `initial` is its value at power-up, or empty. */
  result(initial: string): string;
  assignment(target: string, expression: string): string;
  /** An expression of the value's own type. */
  value(value: TemplateValue): string;
  /** The name of a signal of the value's own type. */
  variable(value: TemplateValue, suggestion: string): string;
  string(text: string): string;
  type(value: TemplateValue): string;
  typeMark(value: TemplateValue): string;
  declaration(name: string, value: TemplateValue): string;
  undefined(value: TemplateValue): string;
  toBits(expression: string, value: TemplateValue): string;
  fromBits(expression: string, value: TemplateValue): string;
  /** Takes a terminal for each input, and then one for the output. */
  instance(component: Component, terminals: readonly Connected[]): string;
}

/** With `structured`, vectors are arrays and products are records. Without, both are flat bits. */
export type SpellingFor = (net: Driven<BlackBox>, template: Template, structured: boolean) => Spelling;

export function netOf({ net }: TemplateValue): Net {
  return net ?? bug("an argument without bits");
}

/** Of a field of the record that stands for a product. */
export function fieldName(index: number): string {
  return `sel${index}`;
}
