// Between values and what TypeScript computes with.
import { ConstructorName, TypeName } from "../core/builtin-names.ts";
import { integerOf, textOf } from "../core/datum.ts";
import type { GroundType } from "../core/ground-types.ts";
import type { Datum } from "../core/normal-form.ts";
import type { DataConstructor } from "../core/program.ts";
import { definedBits } from "../support/bits.ts";
import { bug, nth } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import type { Evaluator } from "./evaluator.ts";
import { notConstant, showGround } from "./faults.ts";
import { Constant, Data, NO_TYPES, Thunk, type Value } from "./value.ts";

export function variantNamed({ program }: Evaluator, name: GlobalName): DataConstructor {
  return program.dataConstructor(name) ?? bug(`no constructor ${name}`);
}

export function variantsOf({ program }: Evaluator, typeName: GlobalName): readonly DataConstructor[] {
  const declaration = program.typeDeclaration(typeName);
  return declaration?.tag === "data" || declaration?.tag === "class" ? declaration.constructors : [];
}

/** The value of a constructor that has no existentials. */
export function dataValue(variant: DataConstructor, ...fields: readonly Value[]): Data {
  return new Data(variant, NO_TYPES, fields.map(Thunk.of));
}

export function boolValue(evaluator: Evaluator, truth: boolean): Data {
  return evaluator.common.bool(truth);
}

export function numberValue({ types }: Evaluator, typeName: GlobalName, value: bigint | number): Constant {
  return new Constant(types.named(typeName), definedBits(BigInt(value)));
}

export function stringValue(evaluator: Evaluator, text: string, offset = 0): Data {
  const point = text.codePointAt(offset);
  if (point === undefined) return dataValue(variantNamed(evaluator, ConstructorName.listNil));
  const head = Thunk.of(numberValue(evaluator, TypeName.char, point));
  const tail = evaluator.delay(() => stringValue(evaluator, text, offset + (point > 0xffff ? 2 : 1)));
  return new Data(variantNamed(evaluator, ConstructorName.listCons), [], [head, tail]);
}

/** The evidence for an equality, which holds nothing. */
export function equalityEvidence(evaluator: Evaluator): Thunk {
  return Thunk.of(dataValue(nth(variantsOf(evaluator, TypeName.equality), 0)));
}

/** The number or text that a type of the kind `Nat` or `Symbol` stands for. */
export function valueOfType(evaluator: Evaluator, type: GroundType): Value {
  if (type.tag === "natural") return numberValue(evaluator, TypeName.integer, type.value);
  if (type.tag === "symbol") return stringValue(evaluator, type.name);
  return evaluator.fault("unknown-size", `\`${showGround(evaluator, type)}\` has no value here`, {
    hint: "check for a subtraction below zero, a division by zero or a size that nothing determines",
  });
}

/** A whole number of which every bit is known. */
export function knownInteger(value: Value): bigint | undefined {
  const isKnown = value.kind === "constant" && typeof value.value === "object" && value.value.mask === 0n;
  return isKnown ? value.value.value : undefined;
}

/** Evaluates in full. `what` names the value, should it not be known. */
export function readDatum(evaluator: Evaluator, value: Value, what: string): Datum {
  const read = (thunk: Thunk): Datum => readDatum(evaluator, evaluator.force(thunk), what);
  switch (value.kind) {
    case "constant":
      return typeof value.value === "number" ? value.value : (knownInteger(value) ?? isUndefined(evaluator, what));
    case "vector":
      return Array.from({ length: value.length }, (_, index) => readDatum(evaluator, value.at(index), what));
    case "data": {
      const { name, typeName, evidenceCount } = value.variant;
      if (typeName === TypeName.list) return readList(evaluator, value, what);
      return { name, fields: value.fields.slice(evidenceCount).map(read) };
    }
    case "dynamic":
    case "unbounded":
    case "choice":
      return notConstant(evaluator, what);
    case "undefined":
      return isUndefined(evaluator, what);
    case "closure":
    case "native":
    case "disguised":
      return evaluator.fault("not-constant", `${what} must be plain data, but holds a function`);
  }
}

function isUndefined(evaluator: Evaluator, what: string): never {
  return evaluator.fault("not-constant", `${what} must be known at compile time, but is undefined`);
}

function readList(evaluator: Evaluator, list: Value, what: string): Datum {
  const items: Datum[] = [];
  let isText = false;
  let rest = list;
  while (rest.kind === "data" && rest.fields.length > 0) {
    if (items.length > evaluator.limits.vectorLength) evaluator.fault("not-constant", `${what} has no end`);
    const head = evaluator.force(nth(rest.fields, 0));
    isText = head.kind === "constant" && head.type.is(TypeName.char);
    items.push(readDatum(evaluator, head, what));
    rest = evaluator.force(nth(rest.fields, 1));
  }
  if (rest.kind !== "data") return readDatum(evaluator, rest, what);
  return isText ? items.map((point) => String.fromCodePoint(Number(point))).join("") : items;
}

export function readString(evaluator: Evaluator, thunk: Thunk, what: string): string {
  return textOf(readDatum(evaluator, evaluator.force(thunk), what));
}

export function readBool(evaluator: Evaluator, thunk: Thunk, what: string): boolean {
  const datum = readDatum(evaluator, evaluator.force(thunk), what);
  return typeof datum === "object" && "name" in datum && datum.name === ConstructorName.true;
}

export function readInteger(evaluator: Evaluator, thunk: Thunk, what: string): bigint {
  return integerOf(readDatum(evaluator, evaluator.force(thunk), what));
}
