// How Verilog and SystemVerilog spell what the template of one black box asks for.
import type { BlackBox, Component, Template, TemplateValue } from "../../netlist/netlist.ts";
import { nth } from "../../support/invariant.ts";
import type { Driven } from "../blocks.ts";
import { portsOf } from "../interfaces.ts";
import type { Plan } from "../plan.ts";
import { type Connected, netOf, type Spelling } from "../template/spelling.ts";
import { type Expressions, isSigned, stringLiteral, typeOf } from "./expression.ts";

/** Packed, with element 0 on top, so that it has the bits of the flat vector. */
function dimensions({ element, length = 0, type, width }: TemplateValue): string {
  if (element) return `[0:${length - 1}]${dimensions(element)}`;
  return type === "bit" || type === "bool" ? "" : `[${width - 1}:0]`;
}

export class VerilogSpelling implements Spelling {
  readonly preamble: string[] = [];
  readonly string = stringLiteral;
  private readonly isSystemVerilog: boolean;

  constructor(
    private readonly plan: Plan,
    private readonly expressions: Expressions,
    private readonly net: Driven<BlackBox>,
    private readonly template: Template,
    private readonly structured: boolean,
  ) {
    this.isSystemVerilog = plan.interfaces.language === "systemverilog";
  }

  result(initial: string): string {
    const { plan, net } = this;
    const own = plan.nameOf(net);
    if (this.template.initial === undefined && !this.isArray(net.cell.result)) return own;
    const name = plan.scope.fresh(`${own}_value`);
    const kind = this.isSystemVerilog ? "logic" : this.template.drivesVariable ? "reg" : "wire";
    const start = this.template.drivesVariable && initial !== "" ? ` = ${initial}` : "";
    this.preamble.push(`${kind} ${this.range(net.cell.result)}${name}${start};`, this.assignment(own, name));
    return name;
  }

  assignment(target: string, expression: string): string {
    return `assign ${target} = ${expression};`;
  }

  value(value: TemplateValue): string {
    return this.isArray(value) ? this.variable(value, "elements") : this.flat(value);
  }

  variable(value: TemplateValue, suggestion: string): string {
    const text = this.flat(value);
    const fits = value.width > 1 || typeOf(value) === "" || netOf(value).cell.kind === "input";
    if (fits && !this.isArray(value) && text === this.plan.signal(netOf(value))) return text;
    const name = this.plan.scope.fresh(suggestion);
    this.preamble.push(`wire ${this.range(value)}${name} = ${text};`);
    return name;
  }

  type(value: TemplateValue): string {
    return `${this.isSystemVerilog ? "logic " : ""}${this.range(value)}`.trimEnd();
  }

  typeMark(value: TemplateValue): string {
    return this.type(value);
  }

  declaration(name: string, value: TemplateValue): string {
    return `${this.type(value)} ${name}`.trimStart();
  }

  undefined({ width }: TemplateValue): string {
    return `{${width}{1'bx}}`;
  }

  toBits(expression: string): string {
    return expression;
  }

  fromBits(expression: string): string {
    return expression;
  }

  instance(component: Component, terminals: readonly Connected[]): string {
    const { interfaces, scope } = this.plan;
    const connections = portsOf(component).map(
      (port, at) => `.${interfaces.portName(component, port)}(${nth(terminals, at).signal})`,
    );
    return `${interfaces.of(component).name} ${scope.fresh(`${component.name}_inst`)} (${connections.join(", ")});`;
  }

  private isArray({ element }: TemplateValue): boolean {
    return this.structured && element !== undefined;
  }

  private range(value: TemplateValue): string {
    return this.isArray(value) ? `${dimensions(value)} ` : typeOf(value);
  }

  private flat(value: TemplateValue): string {
    const net = netOf(value);
    if (value.type !== "signed") return this.expressions.unsigned(net);
    return isSigned(net) ? this.expressions.read(net) : `$signed(${this.expressions.read(net)})`;
  }
}
