// Splits arguments and results into ports. Those of a top entity are split and named as Clash does it.
import { constraintTupleName, TypeName } from "../../core/builtin-names.ts";
import {
  type FieldShape,
  type NormalComponent,
  type NormalPort,
  type PortAnnotation,
  type Shape,
  type Synthesize,
  withoutSignal,
} from "../../core/normal-form.ts";
import type { PortAttributes } from "../../core/program.ts";
import { refuse } from "../../support/diagnostic.ts";
import { nth } from "../../support/invariant.ts";
import { ownName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import type { Port } from "../netlist.ts";
import { holdsControl, leavesOf, membersOf, portTypeOf, tagWidth } from "./layout.ts";
import { valueTypeOf } from "./value-type.ts";

/** A longer vector passes between components as one port. */
const MAX_SPLIT_LENGTH = 8;
const BUS_INPUT = "Clash.Signal.BiSignal.BiSignalIn";
const BUS_OUTPUT = "Clash.Signal.BiSignal.BiSignalOut";
const ROLE_NAMES = { clock: "clk", reset: "rst", enable: "en" } as const;

/** The ports of each argument, and of the result. Each list holds the value's bits from the top down. */
export interface Boundary {
  readonly inputs: readonly (readonly Port[])[];
  readonly outputs: readonly (Port | BusDrivers)[];
}

/** A `BiSignalOut` of a top entity. It is no port: its top bit only keeps the drivers of a bidirectional input. */
export interface BusDrivers {
  readonly width: number;
  readonly keepsDrivers: true;
}

type Piece = Port | BusDrivers;

export function isPort(piece: Piece): piece is Port {
  return !("keepsDrivers" in piece);
}

function controlOf(shape: Shape): Pick<Port, "role" | "domain"> {
  if (shape.tag === "clock") return { role: "clock", domain: shape.domain.name };
  if (shape.tag === "signal") return { role: shape.role, domain: shape.domain.name };
  const [sole, other] = membersOf(shape)?.filter((member) => member.shape.width > 0) ?? [];
  return sole && !other ? controlOf(sole.shape) : {};
}

function portFor(shape: Shape, name: string, requested: boolean, span: Span): Port {
  const facts = { ...controlOf(shape), valueType: valueTypeOf(shape) };
  return { name, requested, width: shape.width, type: portTypeOf(shape), ...facts, span };
}

/** Hidden clocks, resets and enables, and those of a parameter without a name, get the usual names. */
function withRoleNames(
  ports: readonly Port[],
  { name, isEvidence }: NormalPort,
  isOpen = (_: Port): boolean => true,
): readonly Port[] {
  if (name !== undefined && !isEvidence) return ports;
  return ports.map((port) =>
    port.role && !port.requested && isOpen(port) ? { ...port, name: ROLE_NAMES[port.role] } : port,
  );
}

function hintFor(port: NormalPort, position: number): string {
  return port.name ?? `arg${position}`;
}

/** Of a component that nothing outside the design sees: a port for each field, by its label. */
export function innerBoundary({ inputs, output }: NormalComponent): Boundary {
  const portsOf = ({ shape, span }: NormalPort, name: string): Port[] =>
    leavesOf(shape, MAX_SPLIT_LENGTH).map((leaf) => {
      const port = portFor(leaf.shape, [name, ...leaf.path].join("_"), false, span);
      return { ...port, type: port.width === 1 ? "bit" : "unsigned" };
    });
  return {
    inputs: inputs.map((input, position) => withRoleNames(portsOf(input, hintFor(input, position)), input)),
    outputs: portsOf(output, "result"),
  };
}

/** Gives each attribute to the ports that hold bits of the value that it was written on. */
function withAttributes(pieces: readonly Piece[], shape: Shape, marks: readonly PortAttributes[]): readonly Piece[] {
  const ranges = marks.map(({ path, attributes }) => {
    let [first, part] = [0, shape];
    for (const index of path) {
      const members = membersOf(withoutSignal(part)) ?? [];
      first += members.slice(0, index).reduce((sum, member) => sum + member.shape.width, 0);
      part = nth(members, index).shape;
    }
    return { first, end: first + part.width, attributes };
  });
  let next = 0;
  return pieces.map((piece) => {
    const first = next;
    next += piece.width;
    const all = ranges.flatMap((range) =>
      Math.max(range.first, first) < Math.min(range.end, next) ? range.attributes : [],
    );
    return all.length === 0
      ? piece
      : { ...piece, attributes: [...new Map(all.map((each) => [each.name, each])).values()] };
  });
}

/** Every argument has an entry in `t_inputs`, even a constraint without bits, but for equalities and `HasCallStack`. */
function takesEntry({ shape: { type } }: NormalPort): boolean {
  return !type.is(TypeName.equality) && !type.is(constraintTupleName(0));
}

export function topBoundary(component: NormalComponent): Boundary {
  const { annotation, inputs, output, portAttributes = [] } = component;
  const entries = inputs.filter(takesEntry);
  if (annotation) requireNoSurplus({ ...component, inputs: entries }, annotation);
  const piecesOf = ({ shape, span }: NormalPort, position: number, hint: string): readonly Piece[] => {
    const isInput = position < inputs.length;
    const asked = isInput ? annotation?.inputs[entries.indexOf(nth(inputs, position))] : annotation?.output;
    const pieces = new Splitter(annotation?.span ?? span, span, isInput).split(shape, asked, hint, "");
    return withAttributes(
      pieces,
      shape,
      portAttributes.filter(({ port }) => port === position),
    );
  };
  const boundary = {
    inputs: inputs.map((input, at) => {
      const hint = hintFor(input, at);
      // The parts of a product that has a name are numbered after it, whatever their role.
      const isOpen = (port: Port): boolean => port.name.startsWith(hint);
      return withRoleNames(piecesOf(input, at, hint).filter(isPort), input, isOpen);
    }),
    outputs: piecesOf(output, inputs.length, "result"),
  };
  if (annotation) requireDistinct([...boundary.inputs.flat(), ...boundary.outputs.filter(isPort)], annotation);
  return boundary;
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

function show({ tag, name }: PortAnnotation): string {
  return `\`${tag === "name" ? "PortName" : "PortProduct"} ${JSON.stringify(name)}\``;
}

function requireNoSurplus({ source, inputs, span }: NormalComponent, annotation: Synthesize): void {
  const surplus = annotation.inputs[inputs.length];
  if (!surplus) return;
  const has = `\`${ownName(source)}\` has only ${count(inputs.length, "argument")}`;
  refuse(
    annotation.span,
    "port-annotation",
    `\`t_inputs\` names ${count(annotation.inputs.length, "input")}, but ${has}`,
    {
      label: `there is no argument for ${show(surplus)}`,
      related: [{ span, label: "the annotated function" }],
      hint: inputs.some((input) => input.isEvidence)
        ? "a constraint counts as one argument: name the hidden clock, reset and enable in one `PortProduct`"
        : "remove the surplus name, or add the argument",
    },
  );
}

function requireDistinct(ports: readonly Port[], { span }: Synthesize): void {
  const names = new Set<string>();
  for (const { name } of ports.filter((port) => port.requested)) {
    if (names.has(name)) refuse(span, "port-annotation", `two ports are both called ${JSON.stringify(name)}`);
    names.add(name);
  }
}

function isTree(shape: Shape): boolean {
  return shape.tag === "data" && ownName(shape.type.name) === "RTree" && shape.type.name.startsWith("Clash.");
}

/** What the parts of a `PortProduct` name: fields without their evidence, elements, or the leaves of a tree. */
function partsOf(shape: Shape): readonly FieldShape[] | undefined {
  const members = membersOf(shape);
  if (!members || shape.tag !== "data") return members;
  if (isTree(shape)) {
    const below = members.filter((member) => member.shape.width > 0);
    return below.length === 1 ? below : below.flatMap((member) => partsOf(member.shape) ?? []);
  }
  const { evidenceCount, fields } = nth(shape.constructors, 0).variant;
  return evidenceCount === fields.length || members.slice(0, evidenceCount).some((member) => member.shape.width > 0)
    ? members
    : members.slice(evidenceCount);
}

/** Without an annotation, a constructor with one field is split only if that leads to a vector. */
function splitsUnasked(shape: Shape): boolean {
  const parts = partsOf(shape);
  if (!parts) return false;
  const leadsToVector = (inner: Shape): boolean => {
    const [sole, other] = partsOf(inner) ?? [];
    return inner.tag === "vector" || isTree(inner) || (!!sole && !other && leadsToVector(withoutSignal(sole.shape)));
  };
  return parts.length > 1 || holdsControl(shape) || leadsToVector(shape);
}

class Splitter {
  constructor(
    private readonly annotationSpan: Span,
    private readonly portSpan: Span,
    private readonly isInput: boolean,
  ) {}

  /** `hint` names what the annotation leaves open. `prefix` is what the products around it have asked for. */
  split(shape: Shape, annotation: PortAnnotation | undefined, hint: string, prefix: string): Piece[] {
    if (shape.width === 0) return [];
    if (!this.isInput && shape.type.is(BUS_OUTPUT)) return [{ width: shape.width, keepsDrivers: true }];
    if (this.isInput && shape.type.is(BUS_INPUT)) {
      const port = this.named(shape, annotation ?? { tag: "name", name: "" }, hint, annotation ? prefix : "");
      return [{ ...port, isBus: true }];
    }
    const bare = withoutSignal(shape);
    if (annotation?.tag === "name") return [this.named(shape, annotation, hint, prefix)];
    if (!annotation && !splitsUnasked(bare)) return [portFor(shape, hint, false, this.portSpan)];
    const own = annotation?.name ? extend(prefix, annotation.name) : prefix;
    const base = (annotation && own) || hint;
    const parts = partsOf(bare);
    const given = annotation?.parts ?? [];
    if (!parts) return annotation ? this.tagAndField(bare, annotation, given, base, own) : [];
    if (annotation && given.length > parts.length) {
      this.fail(`${show(annotation)} has ${count(given.length, "part")}, but its type has only ${parts.length}`);
    }
    // Clash takes the clocks out of an argument first, and then counts the parts without a name from 0.
    const isSeparated = this.isInput && annotation !== undefined && holdsControl(bare);
    return parts.flatMap(({ shape: part }, index) => {
      // It joins the names of such parts even where one is empty.
      const isNameless = isSeparated && given[index]?.tag === "product" && given[index]?.name === "";
      const outer = isNameless ? extend(own, "") : own;
      if (!isSeparated || given[index]) return this.split(part, given[index], `${base}_${index}`, outer);
      const whole = holdsControl(part) ? undefined : ({ tag: "name", name: "" } as const);
      return this.split(part, whole, `${base}_${index - given.length}`, "");
    });
  }

  private named(shape: Shape, annotation: PortAnnotation, hint: string, prefix: string): Port {
    if (this.isInput && holdsControl(shape) && shape.width > 1) {
      this.fail(
        `${show(annotation)} names several inputs at once, among them a clock, reset or enable`,
        `give each a port of its own: \`PortProduct "" [PortName "clk", PortName "rst", ...]\``,
      );
    }
    const name = extend(prefix, annotation.name);
    return name === "" ? portFor(shape, hint, false, this.portSpan) : portFor(shape, name, true, this.annotationSpan);
  }

  /** A type like `Maybe` can be split into the bit that tells its constructor, and its one field. */
  private tagAndField(
    shape: Shape,
    annotation: PortAnnotation,
    given: readonly PortAnnotation[],
    hint: string,
    prefix: string,
  ): Piece[] {
    const fields =
      shape.tag === "data" && !shape.layout && tagWidth(shape) === 1
        ? shape.constructors.flatMap((each) => each.fields)
        : [];
    const [field, other] = fields.filter((each) => each.shape.width > 0);
    const [tag, content] = given;
    if (!field || other || tag?.tag !== "name" || given.length !== 2) {
      this.fail(
        `${show(annotation)} describes a port that cannot be split in this way`,
        "use `PortName`: only a tuple, a record or a vector can be split, and a `Maybe` into exactly two parts",
      );
    }
    const name = extend(prefix, tag.name);
    const span = this.annotationSpan;
    const tagPort: Port = { name: name || `${hint}_0`, requested: name !== "", width: 1, type: "vector", span };
    return [tagPort, ...this.split(field.shape, content, `${hint}_1`, prefix)];
  }

  private fail(message: string, hint?: string): never {
    const related = [{ span: this.portSpan, label: "the port that it describes" }];
    return refuse(this.annotationSpan, "port-annotation", message, hint ? { related, hint } : { related });
  }
}

function extend(prefix: string, name: string): string {
  return prefix === "" ? name : `${prefix}_${name}`;
}
