// Calls of the number primitives, which are most of what a simulation or a table does.
import type { GroundType } from "../core/ground-types.ts";
import type { NumberFormat } from "../core/number-format.ts";
import type { Constant, Fold } from "../core/number-primitives.ts";
import { showType } from "../core/print-type.ts";
import { Refusal } from "../support/diagnostic.ts";
import type { Span } from "../support/span.ts";
import { type Builtins, givenString } from "./builtins.ts";
import {
  type Argument,
  after,
  atHand,
  type Callee,
  errorValue,
  type Lazy,
  misshapen,
  type Step,
  undefinedValue,
  type Value,
} from "./value.ts";

export function unfit({ types }: Builtins, type: GroundType, wanted: string, span: Span): Value {
  return errorValue(`\`${showType(types.toType(type), types.program)}\` is not ${wanted}`, span);
}

export function formatsOf(builtins: Builtins, types: readonly GroundType[], span: Span): NumberFormat[] | Value {
  const formats: NumberFormat[] = [];
  for (const type of types) {
    const format = builtins.types.format(builtins.types.unwrap(type));
    if (!format) return unfit(builtins, type, "a number type of a known size", span);
    formats.push(format);
  }
  return formats;
}

/** An undefined result keeps the message of an undefined operand. */
export function foldedValue(builtins: Builtins, constant: Constant, cause: Value | undefined, span: Span): Value {
  if (typeof constant === "boolean") return builtins.bool(constant);
  if (typeof constant === "string") return builtins.string(constant);
  if (constant !== undefined) return { tag: "number", constant };
  return cause ?? undefinedValue("an operation on numbers has no defined result", span);
}

/** One place that calls a primitive. It keeps the formats of its last types, which seldom change. */
export class FoldCallee implements Callee {
  private types: readonly GroundType[] = [];
  private formats: NumberFormat[] | Value = [];

  constructor(
    private readonly builtins: Builtins,
    private readonly fold: Fold,
    readonly typeArity: number,
    readonly valueArity: number,
    /** Its first value is the name of an operation. */
    private readonly takesName: boolean,
    private readonly span: Span,
  ) {}

  run(args: readonly Argument[]): Step {
    for (let index = 0; index < this.typeArity; index++) {
      if (args[index] === this.types[index]) continue;
      this.types = args.slice(0, this.typeArity) as GroundType[];
      this.formats = formatsOf(this.builtins, this.types, this.span);
    }
    const { formats } = this;
    if (!Array.isArray(formats)) return formats;
    return this.takesName ? this.computeNamed(formats, args) : this.compute(formats, args, undefined);
  }

  private computeNamed(formats: readonly NumberFormat[], args: readonly Argument[]): Step {
    return givenString(args[this.typeArity] as Lazy, (name) => this.compute(formats, args, name));
  }

  // A closure within `compute` would cost every call a context on the heap.
  private computeAfter(
    operand: Lazy,
    formats: readonly NumberFormat[],
    args: readonly Argument[],
    name: string | undefined,
  ): Step {
    return after(operand, () => this.compute(formats, args, name));
  }

  private compute(formats: readonly NumberFormat[], args: readonly Argument[], name: string | undefined): Step {
    const constants: Constant[] = new Array(this.valueArity);
    let cause: Value | undefined;
    constants[0] = name;
    for (let index = name === undefined ? 0 : 1; index < this.valueArity; index++) {
      const lazy = args[this.typeArity + index] as Lazy;
      const operand = atHand(lazy);
      if (!operand) return this.computeAfter(lazy, formats, args, name);
      if (operand.tag === "number") constants[index] = operand.constant;
      else if (operand.tag !== "bottom") return misshapen("a number", this.span);
      else if (operand.cause === "error") return operand;
      else {
        constants[index] = undefined;
        cause ??= operand;
      }
    }
    try {
      return foldedValue(this.builtins, this.fold(formats, constants, this.span), cause, this.span);
    } catch (thrown) {
      if (thrown instanceof Refusal) return errorValue(thrown.message, this.span);
      throw thrown;
    }
  }
}
