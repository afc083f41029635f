// How VHDL spells what the template of one black box asks for.
import type { BlackBox, Component, Net, Template, TemplateValue } from "../../netlist/netlist.ts";
import { nth } from "../../support/invariant.ts";
import type { Driven } from "../blocks.ts";
import { portsOf } from "../interfaces.ts";
import type { Plan } from "../plan.ts";
import { type Connected, netOf, type Spelling } from "../template/spelling.ts";
import { indent } from "../text.ts";
import type { Composites } from "./composites.ts";
import type { Expressions } from "./expression.ts";
import { literal, stringLiteral, subtype, TYPE_MARKS, type VhdlType } from "./types.ts";

/** What a template may add to. */
export interface Architecture {
  readonly plan: Plan;
  readonly expressions: Expressions;
  readonly composites: Composites;
  /** Declarations of signals. */
  readonly copies: string[];
  /** The net's own signal if it has this type, or else a copy, whose assignment is added to `statements`. */
  signalOfType(net: Net, type: VhdlType, suggestion: string, statements: string[]): string;
}

export class VhdlSpelling implements Spelling {
  readonly preamble: string[] = [];
  readonly string = stringLiteral;
  private readonly copies = new Map<TemplateValue, string>();

  constructor(
    private readonly architecture: Architecture,
    private readonly net: Driven<BlackBox>,
    template: Template,
    private readonly structured: boolean,
  ) {
    if (/\b(to|from)SLV\s*\(/i.test(template.text)) architecture.composites.conversions();
  }

  result(initial: string): string {
    const { result } = this.net.cell;
    const own = this.architecture.plan.nameOf(this.net);
    if (initial === "" && !this.isComposite(result)) return own;
    const name = this.signal(`${own}_value`, result, initial);
    this.preamble.push(this.assignment(own, this.isComposite(result) ? this.toBits(name, result) : name));
    return name;
  }

  assignment(target: string, expression: string): string {
    return `${target} <= ${expression};`;
  }

  value(value: TemplateValue): string {
    const flat = (): string => this.architecture.expressions.operand(netOf(value), value.type);
    if (!this.isComposite(value)) return flat();
    // A constant may be needed in a declaration, and anything else may be indexed, which takes a name.
    return netOf(value).cell.kind === "constant" ? this.fromBits(flat(), value) : this.variable(value, "parts");
  }

  variable(value: TemplateValue, suggestion: string): string {
    const { architecture } = this;
    if (!this.isComposite(value)) return architecture.signalOfType(netOf(value), value, suggestion, this.preamble);
    const known = this.copies.get(value);
    if (known !== undefined) return known;
    const name = this.signal(suggestion, value);
    this.copies.set(value, name);
    this.preamble.push(
      this.assignment(name, this.fromBits(architecture.expressions.operand(netOf(value), "vector"), value)),
    );
    return name;
  }

  type(value: TemplateValue): string {
    return this.isComposite(value) ? this.architecture.composites.typeOf(value) : subtype(value);
  }

  typeMark(value: TemplateValue): string {
    return this.isComposite(value) ? this.type(value) : TYPE_MARKS[value.type];
  }

  declaration(name: string, value: TemplateValue): string {
    return `${name} : ${this.type(value)}`;
  }

  undefined(value: TemplateValue): string {
    const text = literal(value, { value: 0n, mask: -1n });
    if (this.isComposite(value)) return this.fromBits(text, value);
    return value.type === "bool" ? text : `${TYPE_MARKS[value.type]}'(${text})`;
  }

  toBits(text: string, value: TemplateValue): string {
    const { composites, expressions } = this.architecture;
    if (this.isComposite(value)) return `${composites.conversions().toBits}(${this.type(value)}'(${text}))`;
    return expressions.convert({ text, type: value.type, compound: true }, "vector").text;
  }

  fromBits(text: string, value: TemplateValue): string {
    const { composites, expressions } = this.architecture;
    if (this.isComposite(value)) return `${this.type(value)}'(${composites.conversions().fromBits}(${text}))`;
    const converted = expressions.convert({ text, type: "vector" }, value.type);
    return converted.compound ? `(${converted.text})` : converted.text;
  }

  /** A port map of VHDL-93 takes only signals, and the instance may stand in a loop, so it has a block with its own. */
  instance(component: Component, terminals: readonly Connected[]): string {
    const { interfaces, scope } = this.architecture.plan;
    const wires = portsOf(component).map((port) => ({ port, name: scope.fresh(`${component.name}_${port.name}`) }));
    const assignments = wires.map(({ name }, at) => {
      const { signal, type } = nth(terminals, at);
      const converts = this.isComposite(type);
      return at < component.inputs.length
        ? this.assignment(name, converts ? this.toBits(signal, type) : signal)
        : this.assignment(signal, converts ? this.fromBits(name, type) : name);
    });
    const connections = wires.map(({ port, name }) => `${interfaces.portName(component, port)} => ${name}`);
    const entity = `entity work.${interfaces.of(component).name} port map (${connections.join(", ")});`;
    return [
      `${scope.fresh(`${component.name}_block`)} : block`,
      ...indent(wires.map(({ port, name }) => `signal ${name} : ${subtype(port)};`)),
      "begin",
      ...indent([...assignments, `${scope.fresh(`${component.name}_inst`)} : ${entity}`]),
      "end block;",
    ].join("\n");
  }

  private isComposite({ element, fields, width }: TemplateValue): boolean {
    return this.structured && width > 0 && (element ?? fields) !== undefined;
  }

  private signal(suggestion: string, value: TemplateValue, initial = ""): string {
    const name = this.architecture.plan.scope.fresh(suggestion);
    this.architecture.copies.push(`signal ${this.declaration(name, value)}${initial && ` := ${initial}`};`);
    return name;
  }
}
