// Prints one component as a Verilog-2001 or SystemVerilog module.
import type { Attribute, Component, Instance, Net, Port } from "../../netlist/netlist.ts";
import { nth } from "../../support/invariant.ts";
import type { Span } from "../../support/span.ts";
import { attributeName } from "../attributes.ts";
import { isBlackBox, type LogicBlock, memoryBlocks } from "../blocks.ts";
import type { HdlFile } from "../file.ts";
import { type Interfaces, isInout } from "../interfaces.ts";
import { isDeclaredFirst, Plan } from "../plan.ts";
import { expandBlackBox } from "../template/expand.ts";
import { banner, commentText, indent, listLines, paragraphs, position, withComment } from "../text.ts";
import { Expressions, literal, needsName, stringLiteral, typeOf } from "./expression.ts";
import { VerilogSpelling } from "./spelling.ts";
import { Procedures, TIMESCALE } from "./state.ts";

/** Its file, then those that its black boxes include. */
export function printModule(component: Component, interfaces: Interfaces): HdlFile[] {
  return new ModulePrinter(new Plan(component, interfaces, needsName)).print();
}

function rangeOf(width: number): string {
  return width === 1 ? "" : `[${width - 1}:0] `;
}

class ModulePrinter {
  private readonly expressions: Expressions;
  private readonly procedures: Procedures;
  private readonly variable: string;
  private readonly origins = new Map<Span, string>();
  private readonly includes: HdlFile[] = [];

  constructor(private readonly plan: Plan) {
    this.expressions = new Expressions(plan);
    this.procedures = new Procedures(plan, this.expressions);
    this.variable = plan.interfaces.language === "systemverilog" ? "logic" : "reg";
  }

  print(): HdlFile[] {
    const { plan, procedures, expressions } = this;
    const { component, interfaces } = plan;
    const { nets, memories } = component;
    const body = [
      nets.filter((net) => isDeclaredFirst(net) && net.width > 0).map((net) => this.declareFirst(net)),
      ...memories.map((memory) => {
        const declaration = `${this.variable} ${rangeOf(memory.width)}${plan.nameOf(memory)} [0:${memory.depth - 1}];`;
        return [withComment(declaration, "//", position(memory.span)), ...procedures.contents(memory)];
      }),
      ...this.logic(),
      ...component.instances.map((instance) => this.instance(instance)),
      ...nets.filter((net) => net.cell.kind === "clock" || isBlackBox(net)).map((net) => this.source(net)),
      ...plan.registers.map((registers) => procedures.registers(registers)),
      ...memories.flatMap((memory) => memoryBlocks(memory, nets).map((block) => procedures.accesses(memory, block))),
      component.outputs
        .filter(({ net }) => !plan.assignedPorts.has(net))
        .map(({ port, net }) => `assign ${plan.portName(port)} = ${expressions.read(net)};`),
    ];
    const constants = plan
      .namedConstants()
      .map(({ name, width, value }) => `localparam ${rangeOf(width)}${name} = ${literal(width, { value, mask: 0n })};`);
    const { name, stem } = interfaces.of(component);
    const lines = [
      `// ${banner(component.name, component.span)}`,
      TIMESCALE,
      "",
      ...this.header(name),
      ...indent(paragraphs([constants, ...body])),
      "endmodule",
    ];
    const extension = interfaces.language === "systemverilog" ? "sv" : "v";
    return [{ name: `${stem}.${extension}`, text: `${lines.join("\n")}\n` }, ...this.includes];
  }

  private header(name: string): string[] {
    const { inputs, outputs } = this.plan.component;
    const assigned = new Set(this.plan.assignedPorts.values());
    const declare = (direction: string, port: Port): [string, string] => {
      const isVariable = direction === "output" && (this.variable === "logic" || assigned.has(port));
      const kind = isVariable ? this.variable : "wire";
      const code = `${direction} ${kind} ${typeOf(port)}${this.plan.portName(port)}`;
      return [this.attributes(port.attributes ?? [], port) + code, port.role ?? ""];
    };
    const ports = [
      ...inputs.map(({ port }) => declare(isInout(port) ? "inout " : "input ", port)),
      ...outputs.map(({ port }) => declare("output", port)),
    ];
    return ports.length === 0
      ? [`module ${name};`]
      : [`module ${name} (`, ...indent(listLines(ports, ",", "//")), ");"];
  }

  private attributes(attributes: readonly Attribute[], { span }: Net | Port): string {
    if (attributes.length === 0) return "";
    const texts = attributes.map((attribute) => {
      const { value } = attribute;
      const name = attributeName(attribute, "verilog", span);
      if (value === undefined) return name;
      return `${name} = ${typeof value === "bigint" ? value : stringLiteral(String(value)).replaceAll("*)", "*\\051")}`;
    });
    return `(* ${texts.join(", ")} *) `;
  }

  private declare(kind: string, net: Net, value?: string): string {
    const type = net.cell.kind === "blackBox" ? typeOf(net.cell.result) : rangeOf(net.width);
    const code = `${kind} ${type}${this.plan.nameOf(net)}${value === undefined ? "" : ` = ${value}`};`;
    return this.attributes(this.plan.attributesOf(net), net) + code + this.origin(net.span);
  }

  /** The comment that ends a declaration. */
  private origin(span: Span): string {
    let comment = this.origins.get(span);
    if (comment === undefined) {
      comment = withComment("", "//", position(span));
      this.origins.set(span, comment);
    }
    return comment;
  }

  private declareFirst(net: Net): string {
    const { cell } = net;
    if (cell.kind === "instanceOutput") return this.declare("wire", net);
    if (cell.kind === "blackBox") {
      const template = cell.templates[this.plan.interfaces.language];
      // With an initial value, the template assigns to a variable of its own.
      const isVariable = (template?.drivesVariable && template.initial === undefined) || this.variable === "logic";
      return this.declare(isVariable ? this.variable : "wire", net);
    }
    const initial = cell.kind === "register" ? cell.initial : undefined;
    const symbol = initial?.mask === 0n ? net.constructors?.[Number(initial.value)] : undefined;
    const value =
      initial && (symbol ? this.expressions.label(net.width, initial.value, symbol) : literal(net.width, initial));
    return this.declare(this.variable, net, value);
  }

  private logic(): string[][] {
    const groups: string[][] = [[]];
    this.plan.logic.forEach((item) => {
      if ("body" in item) groups.push(this.block(item), []);
      else groups.at(-1)?.push(this.declare("wire", item, this.expressions.define(item)));
    });
    return groups;
  }

  private block(block: LogicBlock): string[] {
    const own = block.targets.filter((net) => !this.plan.assignedPorts.has(net));
    return [...own.map((net) => this.declare(this.variable, net)), ...this.procedures.logic(block)];
  }

  private instance(instance: Instance): string[] {
    const { plan } = this;
    const { component } = instance;
    const connect = (port: Port, text: string): [string, string] => [
      `.${plan.interfaces.portName(component, port)}(${text})`,
      "",
    ];
    const connections = [
      ...component.inputs.map(({ port }, at) => connect(port, this.expressions.read(nth(instance.inputs, at)))),
      ...component.outputs.map(({ port }, at) => {
        const net = plan.outputOf(instance, at);
        return connect(port, net ? plan.nameOf(net) : "");
      }),
    ];
    const head = `${plan.interfaces.of(component).name} ${plan.nameOf(instance)} (`;
    return [withComment(head, "//", position(instance.span)), ...indent(listLines(connections, ",", "//")), ");"];
  }

  /** The statements of a clock generator or a black box. */
  private source(net: Net): string[] {
    if (net.cell.kind === "clock") return this.procedures.clock(this.plan.nameOf(net), net.cell.domain);
    if (!isBlackBox(net)) return [];
    const { plan, expressions } = this;
    const { statements, files } = expandBlackBox(net, plan, (...box) => new VerilogSpelling(plan, expressions, ...box));
    this.includes.push(...files);
    return [`// ${commentText(net.cell.name)}`, ...statements];
  }
}
