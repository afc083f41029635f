// Calls at the boundary of a component, where types say how many arguments there are and what each one is.
import { TypeName } from "../core/builtin-names.ts";
import type { GroundType } from "../core/ground-types.ts";
import type { Datum, Shape } from "../core/normal-form.ts";
import { nth } from "../support/invariant.ts";
import { knownInteger, readDatum } from "./constants.ts";
import type { Evaluator } from "./evaluator.ts";
import { literalKey } from "./keys.ts";
import { lowerThunk } from "./lower.ts";
import { isLiteral } from "./node.ts";
import { holdsInteger, holdsSignal } from "./shapes.ts";
import { type Argument, Data, lazyTypeAt, Native, Thunk, thunkAt, type Value } from "./value.ts";

export interface TypedArgument {
  readonly arg: Argument;
  /** Of a value, or the type that a type argument is. */
  readonly type: GroundType;
}

export interface SaturatedCall {
  readonly args: readonly TypedArgument[];
  readonly result: GroundType;
}

/** A function of the type `type` that runs `finish` once it has all its arguments. */
export function saturate(
  evaluator: Evaluator,
  type: GroundType,
  finish: (call: SaturatedCall) => Value,
  args: readonly TypedArgument[] = [],
): Value {
  const { types } = evaluator;
  const bare = types.unwrap(type);
  if (bare.tag !== "forall" && !bare.is(TypeName.function)) return finish({ args, result: type });
  const take = (next: readonly Argument[]): Value => {
    if (bare.tag !== "forall") {
      return saturate(evaluator, nth(bare.args, 1), finish, [
        ...args,
        { arg: thunkAt(next, 0), type: nth(bare.args, 0) },
      ]);
    }
    const arg = lazyTypeAt(next, 0);
    const given = arg.get(types);
    return saturate(evaluator, types.instantiate(bare, given), finish, [...args, { arg, type: given }]);
  };
  return new Native(1, take, [], args.length > 0 ? evaluator.site : undefined);
}

/** A part of an argument that varies, and so becomes a port. */
export interface Varying {
  readonly actual: Thunk;
  readonly type: GroundType;
  readonly shape: Shape;
}

/** An argument as the component sees it, given a thunk for each of the ports. */
type Formal = (ports: readonly Thunk[]) => Thunk;

/** Data without bits is looked into no deeper than this. */
const MAX_KEY_DEPTH = 64;

/** Tells the ports of a call from what the component is specialised on, which makes up its key. */
export class Specialisation {
  readonly key: unknown[] = [];
  readonly ports: Varying[] = [];

  constructor(private readonly evaluator: Evaluator) {}

  add(actual: Thunk, type: GroundType, depth = 0): Formal {
    const { evaluator, key } = this;
    const shape = evaluator.shapes.find(type);
    if (shape.tag !== "shapeless" && !holdsInteger(shape)) {
      // An argument that needs the call's own result cannot be evaluated yet, and is no constant either.
      const lowered = holdsSignal(shape) ? undefined : evaluator.attempt(() => lowerThunk(evaluator, actual, shape));
      if (lowered && isLiteral(lowered)) {
        key.push(literalKey(lowered));
        return () => actual;
      }
      key.push("port");
      const index = this.ports.push({ actual, type, shape }) - 1;
      return (ports) => nth(ports, index);
    }
    const value = evaluator.attempt(() => evaluator.force(actual));
    const bare = evaluator.types.unwrap(type);
    if (
      value?.kind !== "data" ||
      depth > MAX_KEY_DEPTH ||
      value.variant.typeName !== bare.name ||
      this.hasMethods(bare)
    ) {
      key.push((value && knownInteger(value)) ?? value ?? actual);
      return () => actual;
    }
    const existentials = value.existentials.map((existential) => existential.get(evaluator.types));
    key.push(value.variant, ...existentials);
    const fields = evaluator.types
      .fieldTypes(bare, value.variant, existentials)
      .map((field, index) => this.add(nth(value.fields, index), field, depth + 1));
    return (ports) =>
      Thunk.of(
        new Data(
          value.variant,
          value.existentials,
          fields.map((field) => field(ports)),
        ),
      );
  }

  private hasMethods(type: GroundType): boolean {
    const declaration = this.evaluator.types.declaration(type);
    if (declaration?.tag !== "class" || type.is(TypeName.implicitParameter)) return false;
    const [{ fields, evidenceCount }] = declaration.constructors;
    return fields.length > evidenceCount;
  }
}

/** What a template may read of an argument at compile time. */
export function datumOfArgument(evaluator: Evaluator, actual: Thunk, type: GroundType): Datum | undefined {
  const shape = evaluator.shapes.find(type);
  if (shape.tag !== "shapeless" && holdsSignal(shape)) return undefined;
  const singleton = shape.tag === "data" && shape.width === 0 ? shape.constructors[0]?.fields[0]?.shape : shape;
  if (singleton?.tag === "known" && !singleton.type.is(TypeName.typeable)) {
    const subject = nth(singleton.type.args, 0);
    return subject.tag === "natural" ? subject.value : subject.name;
  }
  if (evaluator.types.declaration(type)?.tag === "class") return undefined;
  return evaluator.attempt(() => readDatum(evaluator, evaluator.force(actual), "an argument of a primitive"));
}
