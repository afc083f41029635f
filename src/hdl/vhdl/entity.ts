// Prints one component as a VHDL-93 entity with its architecture.
import type { Attribute, Component, Instance, Net, Port } from "../../netlist/netlist.ts";
import { refuse } from "../../support/diagnostic.ts";
import { nth } from "../../support/invariant.ts";
import type { Span } from "../../support/span.ts";
import { attributeName } from "../attributes.ts";
import { isBlackBox, memoryBlocks } from "../blocks.ts";
import type { HdlFile } from "../file.ts";
import { type Interfaces, isInout, portsOf } from "../interfaces.ts";
import { isDeclaredFirst, Plan } from "../plan.ts";
import { expandBlackBox } from "../template/expand.ts";
import { banner, commentText, indent, listLines, paragraphs, position, withComment } from "../text.ts";
import { Composites } from "./composites.ts";
import { Expressions, needsName } from "./expression.ts";
import { type Architecture, VhdlSpelling } from "./spelling.ts";
import { Processes } from "./state.ts";
import { literal, plainType, signalType, stringLiteral, subtype, type VhdlType } from "./types.ts";

/** Its file, then those that its black boxes include. */
export function printEntity(component: Component, interfaces: Interfaces): HdlFile[] {
  return new EntityPrinter(new Plan(component, interfaces, needsName)).print();
}

class EntityPrinter implements Architecture {
  readonly expressions: Expressions;
  readonly composites: Composites;
  private readonly processes: Processes;
  private readonly context = new Set(["library ieee;", "use ieee.std_logic_1164.all;", "use ieee.numeric_std.all;"]);
  private readonly includes: HdlFile[] = [];
  /** Signals that give a value the type that a port or a template needs. */
  readonly copies: string[] = [];
  private readonly attributeTypes = new Map<string, string>();

  constructor(readonly plan: Plan) {
    this.composites = new Composites(plan.scope);
    this.expressions = new Expressions(plan);
    this.processes = new Processes(plan, this.expressions);
  }

  print(): HdlFile[] {
    const { plan, processes, expressions } = this;
    const { component } = plan;
    const { nets, memories } = component;
    const { name, stem } = plan.interfaces.of(component);
    const entity = this.entity(name);
    const statements = [
      ...this.logic(),
      ...component.instances.map((instance) => this.instance(instance)),
      ...nets.map((net) => this.source(net)),
      ...plan.registers.map((registers) => processes.registers(registers)),
      ...memories.flatMap((memory) => memoryBlocks(memory, nets).map((block) => processes.accesses(memory, block))),
      component.outputs
        .filter(({ net }) => !plan.assignedPorts.has(net))
        .map(({ port, net }) => this.assign(plan.portName(port), port, net)),
    ];
    const signals = [
      ...nets.filter((net) => isDeclaredFirst(net) && net.width > 0),
      ...plan.logic.flatMap((item) =>
        "body" in item ? item.targets.filter((net) => !plan.assignedPorts.has(net)) : [item],
      ),
    ];
    const declarations = [
      plan.namedConstants().map(({ name, width, value }) => {
        const type = { type: plainType(width), width };
        return `constant ${name} : ${subtype(type)} := ${literal(type, { value, mask: 0n })};`;
      }),
      ...memories.map((memory) => processes.memory(memory)),
      ...this.composites.declarations,
      [...signals.map((net) => this.declare(net)), ...this.copies],
      signals.flatMap((net) => this.attributes(plan.attributesOf(net), plan.nameOf(net), net.span)),
      ...expressions.functions(),
    ];
    const lines = paragraphs([
      [`-- ${banner(component.name, component.span)}`, ...this.context],
      entity,
      [
        `architecture rtl of ${name} is`,
        ...indent(paragraphs(declarations)),
        "begin",
        ...indent(paragraphs(statements)),
        "end;",
      ],
    ]);
    return [{ name: `${stem}.vhdl`, text: `${lines.join("\n")}\n` }, ...this.includes];
  }

  private entity(name: string): string[] {
    const { plan } = this;
    const { inputs, outputs } = plan.component;
    const declare = (direction: string, port: Port): [string, string] => [
      `${plan.portName(port)} : ${direction} ${subtype(port)}${isInout(port) ? " := (others => 'Z')" : ""}`,
      port.role ?? "",
    ];
    const ports = [
      ...inputs.map(({ port }) => declare(isInout(port) ? "inout" : "in", port)),
      ...outputs.map(({ port }) => declare("out", port)),
    ];
    const clause = ports.length === 0 ? [] : ["port (", ...indent(listLines(ports, ";", "--")), ");"];
    const attributes = portsOf(plan.component).flatMap((port) =>
      this.attributes(port.attributes ?? [], plan.portName(port), port.span),
    );
    return [`entity ${name} is`, ...indent([...clause, ...attributes]), "end;"];
  }

  private attributes(attributes: readonly Attribute[], target: string, span: Span): string[] {
    return attributes.flatMap((attribute) => {
      const { value = true } = attribute;
      const name = attributeName(attribute, "vhdl", span);
      const type = typeof value === "string" ? "string" : typeof value === "bigint" ? "integer" : "boolean";
      const declared = this.attributeTypes.get(name.toLowerCase());
      if (declared !== undefined && declared !== type) {
        refuse(
          span,
          "attribute-type",
          `VHDL cannot give the attribute \`${name}\` both the types ${declared} and ${type}`,
        );
      }
      if (
        !declared &&
        portsOf(this.plan.component).some((port) => this.plan.portName(port).toLowerCase() === name.toLowerCase())
      ) {
        refuse(span, "illegal-name", `in VHDL a port and an attribute cannot both be called \`${name}\``);
      }
      this.attributeTypes.set(name.toLowerCase(), type);
      const text = typeof value === "string" ? stringLiteral(value) : String(value);
      return [
        ...(declared ? [] : [`attribute ${name} : ${type};`]),
        `attribute ${name} of ${target} : signal is ${text};`,
      ];
    });
  }

  private declare(net: Net): string {
    const type = { type: signalType(net), width: net.width };
    const initial = net.cell.kind === "register" && net.cell.initial ? ` := ${literal(type, net.cell.initial)}` : "";
    return withComment(`signal ${this.plan.nameOf(net)} : ${subtype(type)}${initial};`, "--", position(net.span));
  }

  private assign(target: string, { type }: VhdlType, net: Net): string {
    const isConditional = net.cell.kind === "mux" && this.plan.signal(net) === undefined;
    return `${target} <= ${isConditional ? this.expressions.waveform(net, type) : this.expressions.read(net, type)};`;
  }

  private logic(): string[][] {
    const groups: string[][] = [[]];
    for (const item of this.plan.logic) {
      if ("body" in item) groups.push(this.processes.logic(item), []);
      else groups.at(-1)?.push(`${this.plan.nameOf(item)} <= ${this.expressions.waveform(item, signalType(item))};`);
    }
    return groups;
  }

  signalOfType(net: Net, type: VhdlType, suggestion: string, statements: string[]): string {
    const own = this.plan.signal(net);
    if (own !== undefined && signalType(net) === type.type) return own;
    const name = this.plan.scope.fresh(suggestion);
    this.copies.push(`signal ${name} : ${subtype(type)};`);
    statements.push(this.assign(name, type, net));
    return name;
  }

  private instance(instance: Instance): string[] {
    const { plan } = this;
    const { component } = instance;
    const label = plan.nameOf(instance);
    const statements: string[] = [];
    const connect = (port: Port, actual: string): [string, string] => [
      `${plan.interfaces.portName(component, port)} => ${actual}`,
      "",
    ];
    const connections = [
      ...component.inputs.map(({ port }, at) =>
        connect(port, this.signalOfType(nth(instance.inputs, at), port, `${label}_${port.name}`, statements)),
      ),
      ...component.outputs.map(({ port }, at) => {
        const net = plan.outputOf(instance, at);
        return connect(port, net ? plan.nameOf(net) : "open");
      }),
    ];
    const head = `${label} : entity work.${plan.interfaces.of(component).name} port map (`;
    return [
      ...statements,
      withComment(head, "--", position(instance.span)),
      ...indent(listLines(connections, ",", "--")),
      ");",
    ];
  }

  /** The statements of a clock generator or a black box. */
  private source(net: Net): string[] {
    if (net.cell.kind === "clock") return this.processes.clock(this.plan.nameOf(net), net.cell.domain);
    if (!isBlackBox(net)) return [];
    const expansion = expandBlackBox(net, this.plan, (...box) => new VhdlSpelling(this, ...box));
    this.includes.push(...expansion.files);
    for (const library of expansion.libraries) this.context.add(`library ${library};`);
    for (const name of expansion.imports) this.context.add(`use ${name};`);
    return [`-- ${commentText(net.cell.name)}`, ...expansion.statements];
  }
}
