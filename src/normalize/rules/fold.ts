// fold: a number primitive whose operands are all known gives a constant.
import { TypeName } from "../../core/builtin-names.ts";
import { textOf } from "../../core/datum.ts";
import type { GroundType } from "../../core/ground-types.ts";
import { FOLDS, type Constant as Folded, type NumberPrimitiveName } from "../../core/number-primitives.ts";
import { bug, nth } from "../../support/invariant.ts";
import { boolValue, readDatum, stringValue } from "../constants.ts";
import type { Evaluator } from "../evaluator.ts";
import { RAISE_LIMITS } from "../limits.ts";
import { computeOnWires, formatOf } from "../numbers.ts";
import { Constant, UNDEFINED, type Value } from "../value.ts";

/** These check the widths of their types, which is as needful on wires. */
const CHECKS_WIDTHS: ReadonlySet<NumberPrimitiveName> = new Set(["reinterpret", "concat", "setSlice"]);

export function fold(
  evaluator: Evaluator,
  name: NumberPrimitiveName,
  types: readonly GroundType[],
  args: readonly Value[],
): Value {
  const formats = types.map((type) => formatOf(evaluator, type));
  if (args.some((arg) => arg.kind === "dynamic" || arg.kind === "unbounded")) {
    if (CHECKS_WIDTHS.has(name)) FOLDS[name](formats, [], evaluator.here());
    return computeOnWires(evaluator, name, types, formats, args);
  }
  evaluator.counts.fold++;
  const operands = args.map((arg) => operandOf(evaluator, arg));
  const result = FOLDS[name](formats, operands, evaluator.here());
  if (result === undefined) return UNDEFINED;
  if (typeof result === "boolean") return boolValue(evaluator, result);
  if (typeof result === "string") return stringValue(evaluator, result);
  const limit = evaluator.limits.constantWidth;
  if (name === "multiply" && typeof result === "object" && BigInt.asIntN(limit, result.value) !== result.value) {
    evaluator.fault("number-too-large", `this product has more than ${limit} bits`, { notes: [RAISE_LIMITS] });
  }
  return new Constant(resultType(evaluator, name, types), result);
}

function operandOf(evaluator: Evaluator, value: Value): Folded {
  if (value.kind === "constant") return value.value;
  if (value.kind === "undefined") return undefined;
  if (value.kind === "data") return textOf(readDatum(evaluator, value, "the name of a floating-point function"));
  return bug(`a ${value.kind} stands where a number should`);
}

function resultType(evaluator: Evaluator, name: NumberPrimitiveName, types: readonly GroundType[]): GroundType {
  if (name === "reduceAnd" || name === "reduceOr" || name === "reduceXor") return evaluator.types.named(TypeName.bit);
  return nth(types, name === "setSlice" ? 0 : types.length - 1);
}
