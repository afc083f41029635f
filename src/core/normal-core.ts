// The normal form spelled as ordinary Core, so that one lint and one printer serve for both.
import type { Bits } from "../support/bits.ts";
import { bug, nth } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import { ConstructorName, TypeName } from "./builtin-names.ts";
import type { GroundTypes } from "./ground-types.ts";
import {
  type ConstructorShape,
  type Literal,
  type NormalComponent,
  type NormalDesign,
  type Shape,
  type Wire,
  type WireId,
  type WirePrimitive,
  withoutSignal,
} from "./normal-form.ts";
import type { Definition } from "./program.ts";
import type { Alternative, Binder, Binding, Term } from "./term.ts";
import { constructorType, type Type, type TypeBinder, variableType } from "./type.ts";
import { equalTypes, functionTypes, substitute, substitutionOf } from "./type-operations.ts";

const INT = constructorType(TypeName.int);
const BOOL = constructorType(TypeName.bool);
/** Wires are numbered from 0, and the variables of patterns from here. */
const FIRST_PATTERN_ID = 2 ** 29;

/**
 * One definition for each component. Two shapes that should agree and do not are left for the lint to find. Given
 * `only`, which has a stand-in for some wires, the others are left out, or are undefined where one of those reads them.
 */
export function asCore(design: NormalDesign, types: GroundTypes, only?: ReadonlyMap<Wire, Wire>): Definition[] {
  return design.components.map((component, index) => new Speller(design, component, types).definition(index, only));
}

function nameOf({ components }: NormalDesign, index: number): GlobalName {
  return `${nth(components, index).source}$${index}`;
}

/** Whether two shapes differ only in newtypes, signals and phantom types. */
function isAlike(left: Shape, right: Shape): boolean {
  const [a, b] = [withoutSignal(left), withoutSignal(right)];
  if (a === b || (a.tag === "clock" && b.tag === "clock")) return true;
  if (a.tag === "vector" && b.tag === "vector") return a.length === b.length && isAlike(a.element, b.element);
  if (a.tag !== "data" || b.tag !== "data" || a.constructors.length !== b.constructors.length) return false;
  if (a.layout || b.layout) return false;
  return a.constructors.every(({ variant, fields }, position) => {
    const other = nth(b.constructors, position);
    return variant === other.variant && fields.every((field, at) => isAlike(field.shape, nth(other.fields, at).shape));
  });
}

function call(fn: Term, types: readonly Type[], args: readonly Term[]): Term {
  const applied: Term = types.length > 0 ? { tag: "typeApply", fn, types } : fn;
  return args.length > 0 ? { tag: "apply", fn: applied, args } : applied;
}

const truth = (value: boolean): Term => ({
  tag: "constructor",
  name: value ? ConstructorName.true : ConstructorName.false,
});

class Speller {
  private span: Span;

  constructor(
    private readonly design: NormalDesign,
    private readonly component: NormalComponent,
    private readonly types: GroundTypes,
  ) {
    this.span = component.span;
  }

  definition(index: number, only: ReadonlyMap<Wire, Wire> | undefined): Definition {
    const { inputs, output, wires, result, span } = this.component;
    const parameters = inputs.map((port, at) => this.binder(wires.length + at, port.name, this.typeOf(port.shape)));
    const spelled = only ? wires.map((wire) => only.get(wire)) : wires;
    const read = new Set([result, ...spelled.filter((wire) => wire !== undefined).flatMap((wire) => wire.operands)]);
    const bindings: Binding[] = [];
    wires.forEach(({ span: place, name, shape }, id) => {
      const wire = spelled[id];
      if (!wire && !read.has(id)) return;
      this.span = place;
      const binder = this.binder(id, name, this.typeOf(shape));
      bindings.push({ binder, term: wire ? this.wire(wire) : this.undefined(binder.type) });
    });
    const inner: Term = { tag: "let", bindings, body: this.operand(result, output.shape) };
    const body: Term = parameters.length > 0 ? { tag: "lambda", parameters, body: inner } : inner;
    const type = functionTypes(
      parameters.map((parameter) => parameter.type),
      this.typeOf(output.shape),
    );
    return { name: nameOf(this.design, index), type, body, role: "component", span };
  }

  private typeOf(shape: Shape): Type {
    return this.types.toType(shape.type);
  }

  private binder(id: number, name: string | undefined, type: Type): Binder {
    return { id, name: name ?? "", type, span: this.span };
  }

  private shapeOf(id: WireId): Shape {
    return nth(this.component.wires, id).shape;
  }

  private primitive(name: string, types: readonly Type[], ...args: readonly Term[]): Term {
    return call({ tag: "primitive", name, span: this.span }, types, args);
  }

  private undefined(type: Type): Term {
    return { tag: "failure", cause: "match", message: "undefined", type, span: this.span };
  }

  private cast(term: Term, from: Type, to: Type): Term {
    return from === to || equalTypes(from, to)
      ? term
      : { tag: "cast", term, from, to, reason: "newtype", span: this.span };
  }

  private reshape(term: Term, from: Shape, to: Shape): Term {
    return from !== to && isAlike(from, to) ? this.cast(term, this.typeOf(from), this.typeOf(to)) : term;
  }

  private operand(id: WireId, shape: Shape): Term {
    return this.reshape({ tag: "local", id }, this.shapeOf(id), shape);
  }

  private wire(wire: Wire): Term {
    const { operation, operands, shape } = wire;
    const type = this.typeOf(shape);
    const first = (): Term => ({ tag: "local", id: nth(operands, 0) });
    const source = (): Shape => this.shapeOf(nth(operands, 0));
    switch (operation.tag) {
      case "input": {
        const port: Term = { tag: "local", id: this.component.wires.length + operation.port };
        return this.reshape(port, nth(this.component.inputs, operation.port).shape, shape);
      }
      case "constant":
        return this.literal(operation.value, shape);
      case "primitive":
        return this.numberPrimitive(operation.name, wire);
      case "construct":
        return this.construct(shape, operation.position, (at, field) => this.operand(nth(operands, at), field));
      case "field":
        return this.field(first(), source(), operation.position, operation.index, shape);
      case "vector":
        return this.vector(shape, operands, (id, element) => this.operand(id, element));
      case "element":
        return this.index(first(), source(), { tag: "literal", value: BigInt(operation.index), type: INT }, shape);
      case "tagOf":
        return this.primitive("convert", [INT, type], this.primitive("tagOf", [this.typeOf(source())], first()));
      case "fromTag":
        return this.primitive("fromTag", [type], this.primitive("convert", [this.typeOf(source()), INT], first()));
      case "select":
        return this.select(wire, operation.labels);
      case "clock":
        return this.primitive("clock", [this.types.toType(nth(shape.type.args, 0))]);
      case "register":
      case "blockRam":
      case "asyncRam":
        return this.clocked(wire);
      case "instance": {
        const { inputs, output } = nth(this.design.components, operation.component);
        const args = operands.map((id, at) => this.operand(id, inputs[at]?.shape ?? this.shapeOf(id)));
        const fn: Term = { tag: "global", name: nameOf(this.design, operation.component), span: this.span };
        return this.reshape(call(fn, [], args), output.shape, shape);
      }
      case "blackBox": {
        const parameters = operands.map((id) => this.typeOf(this.shapeOf(id)));
        const message = `the primitive ${operation.name} has only a template`;
        const fn: Term = {
          tag: "failure",
          cause: "unsupported",
          message,
          type: functionTypes(parameters, type),
          span: this.span,
        };
        return call(
          fn,
          [],
          operands.map((id) => ({ tag: "local", id })),
        );
      }
    }
  }

  private numberPrimitive(name: WirePrimitive, { operands, shape }: Wire): Term {
    const args = operands.map((id): Term => ({ tag: "local", id }));
    const at = (index: number): Type => this.typeOf(this.shapeOf(nth(operands, index)));
    const source = this.shapeOf(nth(operands, 0));
    const result = this.typeOf(shape);
    switch (name) {
      case "index":
        return this.index(nth(args, 0), source, nth(args, 1), shape);
      case "concatAll":
        return this.primitive(name, [...source.type.args.map((arg) => this.types.toType(arg)), result], ...args);
      case "convert":
      case "reinterpret":
      case "slice":
        return this.primitive(name, [at(0), result], ...args);
      case "concat":
        return this.primitive(name, [at(0), at(1), result], ...args);
      case "setSlice":
        return this.primitive(name, [at(0), at(2)], ...args);
      default:
        return this.primitive(name, [at(0)], ...args);
    }
  }

  private literal(literal: Literal, carried: Shape): Term {
    const shape = withoutSignal(carried);
    return this.reshape(this.bareLiteral(literal, shape), shape, carried);
  }

  private bareLiteral(literal: Literal, shape: Shape): Term {
    switch (literal.tag) {
      case "undefined":
        return this.undefined(this.typeOf(shape));
      case "number":
        return this.number(literal.bits, shape);
      case "data":
        return this.construct(shape, literal.position, (at, field) => this.literal(nth(literal.fields, at), field));
      case "vector":
        return this.vector(shape, literal.elements, (element, part) => this.literal(element, part));
    }
  }

  private number({ value, mask }: Bits, shape: Shape): Term {
    const type = this.typeOf(shape);
    if (mask === 0n && shape.tag === "number" && shape.format.tag !== "float") return { tag: "literal", value, type };
    const word = constructorType(TypeName.bitVector, { tag: "natural", value: BigInt(shape.width) });
    const bits = (part: bigint): Term => ({ tag: "literal", value: BigInt.asUintN(shape.width, part), type: word });
    const unknown = this.primitive("and", [word], bits(mask), this.undefined(word));
    return this.primitive("reinterpret", [word, type], this.primitive("or", [word], bits(value), unknown));
  }

  private constructorAt(shape: Shape, position: number): ConstructorShape {
    return shape.tag === "data" ? nth(shape.constructors, position) : bug(`a ${shape.tag} has no constructors`);
  }

  /** What the parameters of a data type and the existentials of one of its constructors stand for. */
  private substitution(shape: Shape, { variant }: ConstructorShape, existentials: readonly Type[]): Map<number, Type> {
    const parameters = this.types.declaration(shape.type)?.parameters ?? [];
    const args = shape.type.args.map((arg) => this.types.toType(arg));
    return substitutionOf(
      [...parameters, ...variant.existentials.slice(0, existentials.length)],
      [...args, ...existentials],
    );
  }

  private construct(shape: Shape, position: number, field: (index: number, shape: Shape) => Term): Term {
    const chosen = this.constructorAt(shape, position);
    const types = [...shape.type.args, ...chosen.existentials].map((type) => this.types.toType(type));
    const substitution = this.substitution(shape, chosen, types.slice(shape.type.args.length));
    const args = chosen.fields.map((part, index) => {
      const declared = substitute(nth(chosen.variant.fields, index).type, substitution);
      return this.cast(field(index, part.shape), this.typeOf(part.shape), declared);
    });
    return call({ tag: "constructor", name: chosen.variant.name }, types, args);
  }

  private alternative(shape: Shape, position: number, body: (fields: readonly Binder[]) => Term): Alternative {
    const chosen = this.constructorAt(shape, position);
    const { variant } = chosen;
    const substitution = this.substitution(shape, chosen, []);
    const existentials = variant.existentials.map((declared, index): TypeBinder => {
      const binder = {
        id: FIRST_PATTERN_ID + index,
        name: declared.name,
        kind: substitute(declared.kind, substitution),
      };
      substitution.set(declared.id, variableType(binder));
      return binder;
    });
    const fields = variant.fields.map(({ type }, index) =>
      this.binder(FIRST_PATTERN_ID + existentials.length + index, undefined, substitute(type, substitution)),
    );
    return { tag: "constructor", name: variant.name, existentials, fields, body: body(fields) };
  }

  private field(subject: Term, whole: Shape, position: number, index: number, shape: Shape): Term {
    const part = nth(this.constructorAt(whole, position).fields, index).shape;
    const alternative = this.alternative(whole, position, (fields) => {
      const { id, type } = nth(fields, index);
      return this.reshape(this.cast({ tag: "local", id }, type, this.typeOf(part)), part, shape);
    });
    const type = this.typeOf(shape);
    return { tag: "case", subject, alternatives: [alternative], fallback: this.undefined(type), type, span: this.span };
  }

  private select({ operands, shape }: Wire, labels: readonly (readonly bigint[])[]): Term {
    const id = nth(operands, 0);
    const source = this.shapeOf(id);
    const alternatives = labels.flatMap((values, arm) => {
      const body = this.operand(nth(operands, arm + 1), shape);
      return values.map(
        (value): Alternative =>
          source.tag === "data" ? this.alternative(source, Number(value), () => body) : { tag: "literal", value, body },
      );
    });
    const fallback = this.operand(nth(operands, labels.length + 1), shape);
    const subject: Term = { tag: "local", id };
    return { tag: "case", subject, alternatives, fallback, type: this.typeOf(shape), span: this.span };
  }

  private vectorParts(shape: Shape): readonly [types: readonly Type[], element: Shape, written: Type] {
    if (shape.tag !== "vector") return bug(`a ${shape.tag} has no elements`);
    const types = shape.type.args.map((arg) => this.types.toType(arg));
    return [types, shape.element, nth(types, 1)];
  }

  /** `generate` of a `case`, which stays flat however long the vector is. The last element is the fallback. */
  private vector<T>(shape: Shape, elements: readonly T[], spell: (element: T, shape: Shape) => Term): Term {
    const [types, part, type] = this.vectorParts(shape);
    const term = (element: T): Term => this.cast(spell(element, part), this.typeOf(part), type);
    const last = elements.at(-1);
    const alternatives = elements.flatMap((element, index): Alternative[] =>
      element === last ? [] : [{ tag: "literal", value: BigInt(index), body: term(element) }],
    );
    const fallback = last === undefined ? this.undefined(type) : term(last);
    const position = this.binder(FIRST_PATTERN_ID, undefined, INT);
    const subject: Term = { tag: "local", id: position.id };
    const body: Term = { tag: "case", subject, alternatives, fallback, type, span: this.span };
    return this.primitive("generate", types, { tag: "lambda", parameters: [position], body });
  }

  private index(vector: Term, whole: Shape, position: Term, shape: Shape): Term {
    const [types, part, type] = this.vectorParts(whole);
    const element = this.cast(this.primitive("index", types, vector, position), type, this.typeOf(part));
    return this.reshape(element, part, shape);
  }

  /** The primitives that hold state speak of signals, which a wire's value is lifted to and taken from. */
  private clocked({ operation, operands, shape }: Wire): Term {
    const clock = nth(operands, 0);
    const domain = this.types.toType(nth(this.shapeOf(clock).type.args, 0));
    const type = this.typeOf(shape);
    const raw = (index: number): Term => ({ tag: "local", id: nth(operands, index) });
    const word = (index: number): Term => this.operand(nth(operands, index), shape);
    const lift = (content: Type, term: Term): Term => this.primitive("signalPure", [domain, content], term);
    const ports = (at: number): Term[] => [
      lift(INT, raw(at)),
      lift(BOOL, raw(at + 1)),
      lift(INT, raw(at + 2)),
      lift(type, word(at + 3)),
    ];
    const output = (types: readonly Type[], ...args: readonly Term[]): Term => {
      const signal = this.primitive(operation.tag, [domain, ...types], raw(0), ...args);
      return this.cast(signal, constructorType(TypeName.signal, domain, type), type);
    };
    if (operation.tag === "register") {
      const flags = [operation.rising, operation.asynchronous, operation.resetActiveHigh].map(truth);
      return output([type], ...flags, lift(BOOL, raw(1)), lift(BOOL, raw(2)), word(3), word(4), lift(type, word(5)));
    }
    if (operation.tag !== "blockRam" && operation.tag !== "asyncRam") return bug(`${operation.tag} holds no state`);
    const depth: Type = { tag: "natural", value: BigInt(operation.depth) };
    if (operation.tag === "asyncRam") return output([depth, type], truth(operation.rising), ...ports(1));
    const stored = this.shapeOf(nth(operands, 1));
    const isOfWords = stored.tag === "vector" && stored.length === operation.depth && isAlike(stored.element, shape);
    const contents = isOfWords
      ? this.cast(raw(1), this.typeOf(stored), constructorType(TypeName.vec, depth, type))
      : raw(1);
    return output([depth, type], truth(operation.rising), contents, lift(BOOL, raw(2)), ...ports(3));
  }
}
