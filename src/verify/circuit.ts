// A top entity in the reference evaluator, with bits at its ports.
import { TypeName } from "../core/builtin-names.ts";
import type { GroundType } from "../core/ground-types.ts";
import type { NormalComponent, Shape, ShapeOf } from "../core/normal-form.ts";
import { bitsOfConstant, constantOfBits } from "../core/number-primitives.ts";
import type { Evaluator } from "../eval/evaluator.ts";
import { now, rest, signalCell } from "../eval/signals.ts";
import { call, delay, given, integerValue, type Lazy, TOKEN, undefinedValue } from "../eval/value.ts";
import { generateVector, vectorElement } from "../eval/vectors.ts";
import { definedBits, showBits } from "../support/bits.ts";
import { bug, nth } from "../support/invariant.ts";
import {
  type BitText,
  constructorBits,
  fieldBits,
  holdsSignal,
  numberOf,
  partBits,
  partsOf,
  positionIn,
} from "./layout.ts";

/** The bits that hold up to an active edge of a domain's clock, counted from 0. Without a domain, those at the start. */
export type Wave = (domain: string | undefined, edge: number) => BitText;

/** A part of the output: one signal, or what lies between two. */
export interface Probe {
  readonly domain: string | undefined;
  readonly width: number;
  /** Gives one sample after another. */
  readonly next: () => BitText;
}

const NO_VALUE = undefinedValue("these bits are no value of their type");

/** Of the normal form it takes only the shapes of the ports. */
export class Circuit {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly top: Pick<NormalComponent, "source" | "inputs" | "output" | "span">,
  ) {}

  /** `inputs` has the bits of all arguments in a row. The probes likewise cover the result from the top. */
  start(inputs: Wave): Probe[] {
    const { evaluator, top } = this;
    const shapes = top.inputs.map((port) => port.shape);
    const args = shapes.map((shape, at) => this.decode(shape, (...when) => partBits(shapes, at, inputs(...when))));
    const entity = evaluator.global(evaluator.builtins.types.program.definition(top.source) ?? bug("no top entity"));
    return this.probes(top.output.shape, delay(args.length === 0 ? entity : call(entity, ...args)));
  }

  private decode(shape: Shape, wave: Wave, domain?: string, edge = 0): Lazy {
    const { builtins } = this.evaluator;
    switch (shape.tag) {
      case "clock":
        return TOKEN;
      case "known": {
        const { value, name } = nth(shape.type.args, shape.type.args.length - 1);
        return shape.type.is(TypeName.knownNat) ? integerValue(value) : builtins.string(name);
      }
      case "signal": {
        const sample = this.decode(shape.content, wave, shape.domain.name, edge);
        return signalCell(builtins, sample, () => this.decode(shape, wave, domain, edge + 1));
      }
      case "number": {
        const bits = definedBits(numberOf(wave(domain, edge)));
        const constant = constantOfBits(shape.format, bits);
        if (Number.isNaN(constant)) return { tag: "number", constant: bits };
        return typeof constant === "object" || typeof constant === "number" ? { tag: "number", constant } : NO_VALUE;
      }
      case "vector": {
        const { element, length } = shape;
        return generateVector(length, (index) => {
          const part: Wave = (...when) => wave(...when).slice(index * element.width, (index + 1) * element.width);
          return this.decode(element, part, domain, edge);
        });
      }
      case "data":
        return this.decodeData(shape, wave, domain, edge);
    }
  }

  private decodeData(shape: ShapeOf<"data">, wave: Wave, domain: string | undefined, edge: number): Lazy {
    const position = positionIn(shape, wave(domain, edge));
    const chosen = shape.constructors[position];
    if (!chosen) return NO_VALUE;
    const fields = chosen.fields.map((field, index) =>
      this.decode(field.shape, (...when) => fieldBits(shape, position, index, wave(...when)), domain, edge),
    );
    const { variant } = chosen;
    if (this.evaluator.builtins.isTransparent(variant.name)) return nth(fields, 0);
    return { tag: "data", variant, existentials: chosen.existentials.map((type) => this.ownType(type)), fields };
  }

  /** The shapes hold types from the normaliser's table. */
  private ownType(type: GroundType): GroundType {
    const { types } = this.evaluator.builtins;
    if (type.tag === "natural") return types.natural(type.value);
    if (type.tag === "symbol") return types.symbol(type.name);
    const args = type.args.map((arg) => this.ownType(arg));
    return type.tag === "family" ? types.family(type.name, ...args) : types.named(type.name, ...args);
  }

  private probes(shape: Shape, value: Lazy): Probe[] {
    const { width } = shape;
    if (shape.tag === "signal") {
      let signal = value;
      const next = (): BitText => {
        const bits = this.encode(shape.content, delay(now(signal)));
        signal = rest(signal);
        return bits;
      };
      return [{ domain: shape.domain.name, width, next }];
    }
    if (!holdsSignal(shape)) return [{ domain: undefined, width, next: () => this.encode(shape, value) }];
    return partsOf(shape).flatMap((part, index) => this.probes(part, partOf(shape, value, index)));
  }

  private encode(shape: Shape, value: Lazy): BitText {
    const unknown = "x".repeat(shape.width);
    if (shape.width === 0 || shape.tag === "clock" || shape.tag === "known" || shape.tag === "signal") return unknown;
    if (shape.tag === "vector") {
      return partsOf(shape).reduce((bits, part, index) => bits + this.encode(part, partOf(shape, value, index)), "");
    }
    const head = this.evaluator.force(value, this.top.span);
    if (shape.tag === "number") {
      return head.tag === "number" ? showBits(bitsOfConstant(shape.format, head.constant), shape.width, "x") : unknown;
    }
    if (head.tag !== "data") return unknown;
    const position = shape.constructors.findIndex(({ variant }) => variant.index === head.variant.index);
    const fields = shape.constructors[position]?.fields.map((field, index) =>
      this.encode(field.shape, head.fields[index] ?? NO_VALUE),
    );
    return fields ? constructorBits(shape, position, fields) : unknown;
  }
}

function partOf(shape: Shape, whole: Lazy, index: number): Lazy {
  if (shape.tag === "vector") return delay(vectorElement(whole, index));
  return delay(given(whole, (value) => (value.tag === "data" && value.fields[index]) || NO_VALUE));
}
