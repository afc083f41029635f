// Which types have a bit representation, and what it is made of.
import { TypeName } from "../core/builtin-names.ts";
import { type GroundType, type GroundTypes, isStuck } from "../core/ground-types.ts";
import type {
  ClockDomain,
  ConstructorShape,
  DomainConfiguration,
  FieldShape,
  Shape,
  ShapeOf,
} from "../core/normal-form.ts";
import { bitsToCount } from "../core/number-format.ts";
import type { DataConstructor } from "../core/program.ts";
import { bug, nth } from "../support/invariant.ts";
import { ownName } from "../support/names.ts";
import { solveEqualities } from "./equalities.ts";
import { checkLayout, findLayout, type LayoutAnnotation, omitsField } from "./layouts.ts";
import { formatRange } from "./ranges.ts";
import type { Range } from "./value.ts";

/** Why a type has no bits: `culprit` is the part of it that has none. */
export interface Shapeless {
  readonly tag: "shapeless";
  readonly reason: "function" | "recursive" | "existential" | "undetermined";
  readonly culprit: GroundType;
}

const KNOWN_CONFIGURATION = "Clash.Signal.Internal.Domain.KnownConf";
/** Hardware leaves out what it holds. */
const SIMULATION_ONLY = "Clash.Magic.SimOnly";
/** A type that nests deeper grows with each layer, and so is recursive though it never repeats. */
const MAX_NESTING = 500;

const shapeless = (reason: Shapeless["reason"], culprit: GroundType): Shapeless => ({
  tag: "shapeless",
  reason,
  culprit,
});

/** No bits, and undefined when it is read. */
const withoutValues = (type: GroundType): Shape => ({ tag: "data", type, width: 0, constructors: [] });

export class Shapes {
  private readonly known = new Map<GroundType, Shape | Shapeless>();
  private readonly domainsByName = new Map<string, ClockDomain>();
  private layouts: readonly LayoutAnnotation[] = [];
  private nesting = 0;
  private readonly ranges = new Map<Shape, Range>();
  private boolShape: Shape | undefined = undefined;
  private intShape: Shape | undefined = undefined;

  constructor(private readonly types: GroundTypes) {}

  get domains(): ClockDomain[] {
    return [...this.domainsByName.values()];
  }

  /** Comes before any shape that one of them concerns is asked for. */
  useLayouts(layouts: readonly LayoutAnnotation[]): void {
    this.layouts = layouts;
  }

  find(type: GroundType): Shape | Shapeless {
    let shape = this.known.get(type);
    if (!shape) {
      shape = shapeless("recursive", type);
      if (this.nesting >= MAX_NESTING) return shape;
      this.known.set(type, shape);
      this.nesting++;
      try {
        shape = this.build(type);
      } finally {
        this.nesting--;
        this.known.delete(type);
      }
      this.known.set(type, shape);
    }
    return shape;
  }

  /** Of a type that is sure to have one. */
  of(type: GroundType): Shape {
    const shape = this.find(type);
    return shape.tag === "shapeless" ? bug(`${type.name} has no shape`) : shape;
  }

  sized(name: string, size: number): Shape {
    return this.of(this.types.named(name, this.types.natural(BigInt(size))));
  }

  get bool(): Shape {
    this.boolShape ??= this.of(this.types.named(TypeName.bool));
    return this.boolShape;
  }

  get int(): Shape {
    this.intShape ??= this.of(this.types.named(TypeName.int));
    return this.intShape;
  }

  /** The numbers that a wire of this shape can carry. */
  rangeOf(shape: ShapeOf<"number">): Range {
    let range = this.ranges.get(shape);
    if (!range) {
      range = formatRange(shape.format);
      this.ranges.set(shape, range);
    }
    return range;
  }

  private build(type: GroundType): Shape | Shapeless {
    const { types } = this;
    if (type.tag === "forall" || type.is(TypeName.function)) return shapeless("function", type);
    if (type.tag === "family" && type.name === TypeName.any) return withoutValues(type);
    if (type.tag !== "constructor") return shapeless("undetermined", type);
    const builtin = this.buildBuiltin(type);
    if (builtin) return builtin;
    const format = types.format(type);
    if (format) {
      const word = format.tag === "integer" ? ({ tag: "word", width: 64, signed: format.signed } as const) : format;
      return { tag: "number", type, width: word.width, format: word };
    }
    const content = types.unwrapOnce(type);
    if (content) return this.find(content);
    const declaration = types.declaration(type);
    if (declaration?.tag !== "data" && declaration?.tag !== "class") return shapeless("undetermined", type);
    return this.buildData(type, declaration.constructors);
  }

  private buildBuiltin(type: GroundType): Shape | Shapeless | undefined {
    const [first, second] = type.args;
    if (!first) return undefined;
    switch (type.name) {
      case TypeName.clock:
        return { tag: "clock", type, width: 1, domain: this.domain(first) };
      case TypeName.signal:
        return this.signal(type, undefined, second ?? bug("a signal of nothing"));
      case TypeName.reset:
        return this.signal(type, "reset", this.types.named(TypeName.bool));
      case TypeName.enable:
        return this.signal(type, "enable", this.types.named(TypeName.bool));
      case TypeName.vec: {
        if (first.tag !== "natural") return shapeless("undetermined", first);
        const element = this.find(second ?? bug("a vector of nothing"));
        const length = Number(first.value);
        if (element.tag === "shapeless") return element;
        return { tag: "vector", type, width: length * element.width, length, element };
      }
      case TypeName.knownNat:
      case TypeName.knownSymbol:
      case TypeName.typeable:
        return type.args.some(isStuck) ? shapeless("undetermined", first) : { tag: "known", type, width: 0 };
      case TypeName.bitVector:
      case TypeName.unsigned:
      case TypeName.signed:
      case TypeName.index:
        return first.tag === "natural" ? undefined : shapeless("undetermined", first);
      default:
        return undefined;
    }
  }

  private signal(type: GroundType, role: "reset" | "enable" | undefined, carried: GroundType): Shape | Shapeless {
    const content = this.find(carried);
    if (content.tag === "shapeless") return content;
    return { tag: "signal", type, width: content.width, domain: this.domain(nth(type.args, 0)), role, content };
  }

  private buildData(type: GroundType, variants: readonly DataConstructor[]): Shape | Shapeless {
    const parameterName = type.is(TypeName.implicitParameter) ? type.args[0]?.name : undefined;
    const constructors: ConstructorShape[] = [];
    const chosen = findLayout(this.types, this.layouts, type);
    let widest = 0;
    for (const variant of variants) {
      const names = variant.existentials.map((binder) => binder.name);
      const solution = solveEqualities(this.types, names, (choice) =>
        variant.evidenceCount === 0 ? [] : this.types.fieldTypes(type, variant, choice).slice(0, variant.evidenceCount),
      );
      if (solution.tag === "impossible") continue;
      if (solution.tag === "open") return shapeless("existential", type);
      const existentials = solution.types;
      const fields: FieldShape[] = [];
      for (const [index, fieldType] of this.types.fieldTypes(type, variant, existentials).entries()) {
        const own = type.is(SIMULATION_ONLY) ? withoutValues(fieldType) : this.find(fieldType);
        const shape =
          own.tag === "shapeless" && chosen && omitsField(chosen, variant, index) ? withoutValues(fieldType) : own;
        if (shape.tag === "shapeless") return shape;
        fields.push({ label: parameterName ?? variant.fields[index]?.label, shape });
      }
      widest = Math.max(
        widest,
        fields.reduce((sum, field) => sum + field.shape.width, 0),
      );
      constructors.push({ variant, existentials, fields });
    }
    if (chosen)
      return { tag: "data", type, width: chosen.width, constructors, layout: checkLayout(chosen, constructors) };
    return { tag: "data", type, width: bitsToCount(BigInt(constructors.length)) + widest, constructors };
  }

  private domain(type: GroundType): ClockDomain {
    let domain = this.domainsByName.get(type.name);
    if (!domain) {
      domain = { name: type.name, configuration: readConfiguration(this.types.family(KNOWN_CONFIGURATION, type)) };
      this.domainsByName.set(type.name, domain);
    }
    return domain;
  }
}

function readConfiguration(type: GroundType): DomainConfiguration | undefined {
  const [, period, ...choices] = type.args;
  if (type.tag !== "constructor" || period?.tag !== "natural") return undefined;
  const [edge, resetKind, powerUp, polarity] = choices.map((choice) => ownName(choice.name.slice(1)));
  return {
    period: period.value,
    edge: edge === "Rising" ? "rising" : "falling",
    asynchronousReset: resetKind === "Asynchronous",
    definedAtPowerUp: powerUp === "Defined",
    resetActiveHigh: polarity === "ActiveHigh",
  };
}

/** Whether any part of a shape passes `test`. */
function someShape(shape: Shape, test: (part: Shape) => boolean, seen = new Set<Shape>()): boolean {
  if (seen.has(shape)) return false;
  seen.add(shape);
  if (test(shape)) return true;
  if (shape.tag === "signal") return someShape(shape.content, test, seen);
  if (shape.tag === "vector") return someShape(shape.element, test, seen);
  if (shape.tag !== "data") return false;
  return shape.constructors.some(({ fields }) => fields.some((field) => someShape(field.shape, test, seen)));
}

export function holdsInteger(shape: Shape): boolean {
  return someShape(shape, ({ type }) => type.is(TypeName.integer) || type.is(TypeName.natural));
}

/** Whether it has a part that varies with time by its very type. */
export function holdsSignal(shape: Shape): boolean {
  return someShape(shape, ({ tag }) => tag === "signal" || tag === "clock");
}

export function holdsLayout(shape: Shape): boolean {
  return someShape(shape, (part) => part.tag === "data" && part.layout !== undefined);
}
