// Turns the wires of one component into nets. A value of any shape is one net, which the builder sees through.
import { TypeName } from "../../core/builtin-names.ts";
import {
  type Literal,
  type NormalComponent,
  type Operation,
  type Shape,
  type Wire,
  type WireId,
  withoutSignal,
} from "../../core/normal-form.ts";
import { refuse } from "../../support/diagnostic.ts";
import { bug, nth } from "../../support/invariant.ts";
import { ownName } from "../../support/names.ts";
import { ComponentBuilder, type MemoryPorts } from "../builder.ts";
import { constantOf } from "../constants.ts";
import type { Gates } from "../gates.ts";
import type { Clocking, Component, HdlOptions, Net } from "../netlist.ts";
import { optimise } from "../optimise.ts";
import { attributeOf, type BlackBoxes } from "./black-box.ts";
import { construct, type Discriminant, discriminantOf, fieldOf, positionOf } from "./data.ts";
import { asData, asVector, elementBits, type Leaf, leavesOf, literalBits, split, tagAndPayload } from "./layout.ts";
import { type Boundary, isPort } from "./ports.ts";
import { lowerPrimitive, magnitude, type Operand } from "./primitives.ts";

/** A longer vector stays one signal. */
const MAX_NAMED_LENGTH = 256;
/** A shorter table of constants is a case statement. */
const MIN_ROM_DEPTH = 64;
const MAX_LISTED_VALUES = 2;

type OperationOf<Tag extends Operation["tag"]> = Extract<Operation, { readonly tag: Tag }>;

export interface Lowered {
  readonly component: Component;
  readonly boundary: Boundary;
}

export interface Surroundings {
  /** The components that may be instantiated, by their place in the design. */
  readonly below: readonly Lowered[];
  readonly blackBoxes: BlackBoxes;
  readonly options: HdlOptions;
}

export function lowerComponent(normal: NormalComponent, boundary: Boundary, around: Surroundings): Lowered {
  return { component: optimise(new ComponentLowering(normal, boundary, around).finish(), around.options), boundary };
}

function widthsOf(ports: Boundary["outputs"]): number[] {
  return ports.map((port) => port.width);
}

class ComponentLowering {
  private readonly builder: ComponentBuilder;
  private readonly inputs: readonly Net[];
  private readonly nets: (Net | undefined)[] = [];
  private readonly roms = new Map<WireId, MemoryPorts>();
  private readonly leaves = new Map<Shape, readonly Leaf[]>();
  /** Names that are made up from labels. They are given last, to nets that the source has not named. */
  private readonly derivedNames: (readonly [Net, string])[] = [];

  constructor(
    private readonly normal: NormalComponent,
    private readonly boundary: Boundary,
    private readonly around: Surroundings,
  ) {
    const { annotation, source, span } = normal;
    const header = {
      name: annotation?.name || ownName(source),
      requested: !!annotation?.name,
      span,
    };
    const builder = new ComponentBuilder(header, around.options.forceUndefined);
    this.builder = builder;
    this.inputs = boundary.inputs.map((ports) => builder.at(span).concat(ports.map((port) => builder.input(port))));
  }

  finish(): Component {
    const { builder, normal } = this;
    normal.wires.forEach((wire, id) => {
      if (wire.operation.tag === "constant") return;
      const net = this.lower(wire, builder.at(wire.span));
      if (net.width !== wire.shape.width) bug(`${wire.operation.tag} gave ${net.width} bits for ${wire.shape.width}`);
      const forward = this.nets[id];
      if (forward) builder.connect(forward, net);
      this.nets[id] = net;
      if (wire.name !== undefined) this.name(net, wire, wire.name);
    });
    for (const [net, name] of this.derivedNames) builder.name(net, name);
    const { outputs } = this.boundary;
    split(this.net(normal.result), widthsOf(outputs), builder.at(normal.span)).forEach((net, index) => {
      const piece = nth(outputs, index);
      if (isPort(piece)) builder.output(piece, net);
      else builder.keep(builder.at(normal.span).topBit(net));
    });
    return builder.finish();
  }

  /** A constant is packed only when it is read as bits, which the contents of a memory never are. */
  private net(id: WireId): Net {
    let net = this.nets[id];
    if (!net) {
      const { operation, shape, span } = nth(this.normal.wires, id);
      net =
        operation.tag === "constant"
          ? constant(operation.value, shape, this.builder.at(span))
          : this.builder.forward(shape.width, span);
      this.nets[id] = net;
    }
    return net;
  }

  private wireAt({ operands }: Wire, position: number): Wire {
    return nth(this.normal.wires, nth(operands, position));
  }

  private operandOf(id: WireId): Operand {
    return { net: this.net(id), shape: nth(this.normal.wires, id).shape };
  }

  private operand(wire: Wire, position: number): Operand {
    return this.operandOf(nth(wire.operands, position));
  }

  private operandNets({ operands }: Wire): Net[] {
    return operands.map(this.net, this);
  }

  private leavesOf(shape: Shape): readonly Leaf[] {
    let leaves = this.leaves.get(shape);
    if (!leaves) {
      leaves = leavesOf(shape, MAX_NAMED_LENGTH);
      this.leaves.set(shape, leaves);
    }
    return leaves;
  }

  private name(net: Net, { shape, span }: Wire, name: string): void {
    const leaves = this.leavesOf(shape);
    if (leaves.length === 1 || net.cell.kind !== "concat") this.builder.name(net, name, span);
    if (leaves.length === 1) return;
    const parts = split(
      net,
      leaves.map((leaf) => leaf.shape.width),
      this.builder.at(span),
    );
    leaves.forEach(({ path }, index) => {
      this.derivedNames.push([nth(parts, index), [name, ...path].join("_")]);
    });
  }

  private lower(wire: Wire, gates: Gates): Net {
    const { operation, shape } = wire;
    switch (operation.tag) {
      case "input":
        return nth(this.inputs, operation.port);
      case "constant":
        return constant(operation.value, shape, gates);
      case "primitive": {
        const word = operation.name === "index" ? this.readRom(wire, gates) : undefined;
        return word ?? lowerPrimitive(operation.name, wire.operands.map(this.operandOf, this), shape.width, gates);
      }
      case "construct":
        return construct(asData(shape), operation.position, this.operandNets(wire), gates);
      case "field":
        return this.field(wire, operation, gates);
      case "vector":
        return gates.concat(this.operandNets(wire));
      case "element": {
        const { net } = this.operand(wire, 0);
        return gates.slice(net, net.width - (operation.index + 1) * shape.width, shape.width);
      }
      case "tagOf":
        return gates.resize(
          positionOf(this.discriminant(wire, gates), asData(this.wireAt(wire, 0).shape), gates),
          shape.width,
          false,
        );
      case "fromTag":
        return this.enumerate(this.operand(wire, 0).net, shape);
      case "select":
        return this.plainIf(wire, operation, gates) ?? this.select(wire, operation, gates);
      case "clock":
        return this.builder.clock(this.around.blackBoxes.domainOf(shape, wire.span), wire.span);
      case "register":
        return this.register(wire, operation, gates);
      case "blockRam":
      case "asyncRam":
        return this.ram(wire, operation);
      case "instance": {
        const { component, boundary } = nth(this.around.below, operation.component);
        if (!boundary.outputs.every(isPort)) {
          refuse(
            wire.span,
            "unsupported",
            `\`${component.name}\` has a \`Synthesize\` annotation and gives a \`BiSignalOut\`, so it can only be a top entity`,
            {
              hint: "call a function without the annotation here",
            },
          );
        }
        const inputs = this.operandNets(wire).flatMap((net, at) =>
          split(net, widthsOf(nth(boundary.inputs, at)), gates),
        );
        return gates.concat(this.builder.instance({ name: undefined, component, inputs, span: wire.span }));
      }
      case "blackBox": {
        const attribute = attributeOf(operation);
        if (attribute)
          return this.builder.annotate(this.operand(wire, wire.operands.length - 1).net, [attribute], wire.span);
        const cell = this.around.blackBoxes.lower(wire, operation, (at) => this.operand(wire, at));
        const net = this.builder.blackBox(cell, wire.span);
        if (net.width > 0) return net;
        this.builder.keep(net);
        return gates.constant(0, 0n);
      }
    }
  }

  /** What the source calls the value, or else its signal. */
  private nameOfOperand(wire: Wire): string | undefined {
    const { net } = this.operand(wire, 0);
    return this.wireAt(wire, 0).name ?? (net.cell.kind === "input" ? net.cell.port.name : net.name);
  }

  private field(wire: Wire, { position, index }: OperationOf<"field">, gates: Gates): Net {
    const { net, shape } = this.operand(wire, 0);
    const data = asData(shape);
    const part = fieldOf(net, data, position, index, gates);
    const { variant, fields } = nth(data.constructors, position);
    const unlabelled =
      data.constructors.length > 1 ? ownName(variant.name) + (fields.length > 1 ? index : "") : undefined;
    const label = nth(fields, index).label ?? unlabelled;
    const owner = this.nameOfOperand(wire);
    if (label !== undefined) this.derivedNames.push([part, owner === undefined ? label : `${owner}_${label}`]);
    return part;
  }

  /** Of the wire's first operand. */
  private discriminant(wire: Wire, gates: Gates): Discriminant {
    const { net, shape } = this.operand(wire, 0);
    const discriminant = discriminantOf(net, asData(shape), gates);
    const owner = this.nameOfOperand(wire);
    if (owner !== undefined && discriminant.net !== net) this.derivedNames.push([discriminant.net, `${owner}_tag`]);
    if (discriminant.isPosition) this.enumerate(discriminant.net, shape);
    return discriminant;
  }

  /** The names of two constructors say no more than the bit does. */
  private enumerate(tag: Net, shape: Shape): Net {
    const names = asData(shape).constructors.map(({ variant }) => ownName(variant.name));
    if (names.length > 2) this.builder.enumerate(tag, names);
    return tag;
  }

  /** Most choices are on a `Bool` and of a number, and need none of what `select` does. */
  private plainIf(wire: Wire, { labels }: OperationOf<"select">, gates: Gates): Net | undefined {
    const { operands, shape } = wire;
    const subject = this.wireAt(wire, 0).shape;
    const sole = labels.length === 1 && labels[0]?.length === 1 ? labels[0][0] : undefined;
    if (sole === undefined || !subject.type.is(TypeName.bool) || asData(subject).layout) return undefined;
    if (shape.width === 0 || (shape.tag === "data" && tagAndPayload(shape).length > 1)) return undefined;
    const high = sole === 1n ? 1 : 2;
    return gates.mux(this.net(nth(operands, 0)), this.net(nth(operands, high)), this.net(nth(operands, 3 - high)));
  }

  private select(wire: Wire, { labels }: OperationOf<"select">, gates: Gates): Net {
    const { net, shape } = this.operand(wire, 0);
    const widths = tagAndPayload(wire.shape);
    const { net: subject, labelOf } =
      shape.tag === "data"
        ? this.discriminant(wire, gates)
        : { net, labelOf: (label: bigint) => BigInt.asUintN(net.width, label) };
    const results = wire.operands.slice(1).map((id) => split(this.net(id), widths, gates));
    const others = otherValues(shape, labels.flat());
    const parts = widths.map((width, part) => {
      const arms = [...labels, others ?? []].flatMap((group, index) =>
        group.map((label) => ({ label: labelOf(label), result: nth(nth(results, index), part) })),
      );
      return gates.case(subject, arms, others ? gates.undefined(width) : nth(nth(results, labels.length), part));
    });
    if (widths.length > 1) this.enumerate(nth(parts, 0), wire.shape);
    return gates.concat(parts);
  }

  /** Each field is a register of its own, so that it has a name and can be optimised alone. */
  private register(wire: Wire, operation: OperationOf<"register">, gates: Gates): Net {
    const pieces = this.leavesOf(wire.shape).flatMap(({ path, shape: leaf }) => {
      const shape = withoutSignal(leaf);
      const widths = tagAndPayload(shape);
      const sum = shape.tag === "data" && !shape.layout ? shape : undefined;
      return widths.map((width, at) => ({
        width,
        path: widths.length > 1 ? [...path, nth(["tag", "data"], at)] : path,
        tagOf: at === 0 ? sum : undefined,
      }));
    });
    const widths = pieces.map(({ width }) => width);
    const [initials = [], values = [], nexts = []] = [3, 4, 5].map((at) =>
      split(this.operand(wire, at).net, widths, gates),
    );
    const clocking = this.clocking(wire, operation.rising, 2);
    const { asynchronous, resetActiveHigh: activeHigh } = operation;
    const parts = pieces.map(({ path, tagOf }, index) => {
      const reset = { signal: this.operand(wire, 1).net, asynchronous, activeHigh, value: nth(values, index) };
      const initial = constantOf(nth(initials, index));
      const net = this.builder.register({ clocking, reset, initial, next: nth(nexts, index) }, wire.span);
      if (tagOf) this.enumerate(net, tagOf);
      const name = [wire.name ?? [], ...path].flat().join("_");
      if (/^[\d_]*$/.test(path.join("_"))) return net;
      if (wire.name !== undefined && pieces.length > 1) this.builder.name(net, name);
      else this.derivedNames.push([net, name]);
      return net;
    });
    return gates.concat(parts);
  }

  private clocking(wire: Wire, rising: boolean, enable: number): Clocking {
    return {
      clock: this.operand(wire, 0).net,
      edge: rising ? "rising" : "falling",
      enable: this.operand(wire, enable).net,
    };
  }

  private ram(wire: Wire, { tag, rising, depth }: OperationOf<"blockRam" | "asyncRam">): Net {
    const { name, span, shape } = wire;
    const isBlock = tag === "blockRam";
    const contents = this.wireAt(wire, 1);
    const literal = isBlock && contents.operation.tag === "constant" ? contents.operation.value : undefined;
    const initial = literal?.tag === "vector" ? elementBits(literal, contents.shape) : undefined;
    const ports = this.builder.memory({ name, width: shape.width, depth, initial, span });
    const first = isBlock ? 3 : 1;
    const at = (offset: number): Net => this.operand(wire, first + offset).net;
    ports.write({ clocking: this.clocking(wire, rising, first + 1), address: at(2), data: at(3) });
    return ports.read(at(0), isBlock ? this.clocking(wire, rising, 2) : undefined);
  }

  /** All lookups in one long table of constants read one memory. */
  private readRom(wire: Wire, gates: Gates): Net | undefined {
    const { operation, shape, name } = this.wireAt(wire, 0);
    const { length: depth, element } = asVector(shape);
    if (operation.tag !== "constant" || depth < MIN_ROM_DEPTH) return undefined;
    const id = nth(wire.operands, 0);
    const ports =
      this.roms.get(id) ??
      this.builder.memory({
        name,
        width: element.width,
        depth,
        initial: elementBits(operation.value, shape),
        span: wire.span,
      });
    this.roms.set(id, ports);
    return ports.read(magnitude(this.operand(wire, 1), gates), undefined);
  }
}

function constant(literal: Literal, shape: Shape, gates: Gates): Net {
  return gates.bits(shape.width, literalBits(literal, shape));
}

/** The constructors or indices that are not among `labels`, if they are few. Other bit patterns need no result then. */
function otherValues(shape: Shape, labels: readonly bigint[]): bigint[] | undefined {
  const bound = shape.tag === "number" && shape.format.tag === "index" ? Number(shape.format.bound) : Infinity;
  const count = shape.tag === "data" ? shape.constructors.length : bound;
  if (count - labels.length > MAX_LISTED_VALUES) return undefined;
  const listed = new Set(labels);
  return Array.from({ length: count }, (_, value) => BigInt(value)).filter((value) => !listed.has(value));
}
