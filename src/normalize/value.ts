// What the partial evaluator computes with. Newtypes and `Signal` leave no trace in a value.
import type { GroundType, GroundTypes, TypeScope } from "../core/ground-types.ts";
import type { Shape } from "../core/normal-form.ts";
import type { DataConstructor } from "../core/program.ts";
import type { Binder, Term, TermOf } from "../core/term.ts";
import type { Type } from "../core/type.ts";
import { freeVariables, substitute } from "../core/type-operations.ts";
import type { Bits } from "../support/bits.ts";
import { bug } from "../support/invariant.ts";
import type { Span } from "../support/span.ts";
import type { Lowered, Node } from "./node.ts";
import type { Site } from "./site.ts";

/** A type argument. Most are never looked at, so each is worked out when it is first needed. */
export class LazyType {
  private ground: GroundType | undefined;

  constructor(
    private readonly type: Type | undefined,
    private readonly scope: TypeEnvironment | undefined,
    ground?: GroundType,
  ) {
    this.ground = ground;
  }

  static of(ground: GroundType): LazyType {
    return new LazyType(undefined, undefined, ground);
  }

  get(types: GroundTypes): GroundType {
    this.ground ??= types.evaluate(this.type ?? bug("a type is neither given nor written"), this.scope);
    return this.ground;
  }

  /** A constraint stays as it was written, since a false one would reduce to `False ~ True`. */
  spell(types: GroundTypes): Type {
    const ground = this.get(types);
    const isConstraint = types.declaration(ground)?.tag === "class";
    return isConstraint && this.type && this.scope ? this.scope.spell(this.type) : types.toType(ground);
  }
}

/** Of an empty environment. With `NaN` here, V8 would box the id of every other one. */
const NO_ID = -(2 ** 30);

export class TypeEnvironment implements TypeScope {
  constructor(
    private readonly types: GroundTypes,
    private readonly id = NO_ID,
    private readonly type?: LazyType,
    private readonly outer?: TypeEnvironment,
  ) {}

  bind(id: number, type: LazyType): TypeEnvironment {
    return new TypeEnvironment(this.types, id, type, this);
  }

  delay(type: Type): LazyType {
    return type.tag === "variable" ? this.find(type.id) : new LazyType(type, this);
  }

  lookupType(id: number): GroundType {
    return this.find(id).get(this.types);
  }

  /** With values in place of its variables, but its families not reduced. */
  spell(type: Type): Type {
    const ids = [...freeVariables(type)];
    return substitute(type, new Map(ids.map((id) => [id, this.find(id).spell(this.types)])));
  }

  find(id: number): LazyType {
    let entry: TypeEnvironment | undefined = this;
    while (entry && entry.id !== id) entry = entry.outer;
    return entry?.type ?? bug(`type variable ${id} is not in scope`);
  }
}

export class Environment {
  constructor(
    readonly types: TypeEnvironment,
    private readonly id = NO_ID,
    private readonly thunk?: Thunk,
    private readonly outer?: Environment,
  ) {}

  bind(id: number, thunk: Thunk): Environment {
    return new Environment(this.types, id, thunk, this);
  }

  withTypes(types: TypeEnvironment): Environment {
    return new Environment(types, this.id, this.thunk, this.outer);
  }

  lookup(id: number): Thunk {
    let entry: Environment | undefined = this;
    while (entry && entry.id !== id) entry = entry.outer;
    return entry?.thunk ?? bug(`variable ${id} is not in scope`);
  }
}

/** A value that is computed at most once, from a term in an environment or by a function. */
export class Thunk {
  value: Value | undefined = undefined;
  isRunning = false;
  /** The first variable of the user's that it was bound to. */
  binder: Binder | undefined = undefined;

  constructor(
    public code: Term | (() => Value) | undefined,
    public environment: Environment | undefined,
    readonly site: Site | undefined,
  ) {}

  static of(value: Value): Thunk {
    const thunk = new Thunk(undefined, undefined, undefined);
    thunk.value = value;
    return thunk;
  }
}

export type Argument = Thunk | LazyType;

/** A value of any type of which nothing is defined. Hardware may give anything for it. */
export const UNDEFINED = { kind: "undefined" } as const;

/** A number that is known, though some of its bits may be undefined. */
export class Constant {
  readonly kind = "constant";

  constructor(
    readonly type: GroundType,
    readonly value: Bits | number,
  ) {}
}

/** The least and the greatest value of a whole number. */
export interface Range {
  readonly low: bigint;
  readonly high: bigint;
}

/** A number or clock on a wire. The wire of a whole number may be of any other type that holds its range. */
export class Dynamic implements Range {
  readonly kind = "dynamic";
  /** The wire as `type`. */
  converted: Node | undefined = undefined;

  constructor(
    readonly type: GroundType,
    readonly node: Node,
    readonly low: bigint,
    readonly high: bigint,
  ) {}
}

/** An `Integer` on a wire without a useful bound, such as `shiftL 1 n`. Only its low bits can be had. */
export class Unbounded {
  readonly kind = "unbounded";
  private readonly wires = new Map<Shape, Node>();

  constructor(
    readonly type: GroundType,
    /** Where it lost its bound. */
    readonly span: Span,
    private readonly compute: (shape: Shape) => Node,
  ) {}

  /** As many of them as a number of this shape has. */
  lowBits(shape: Shape): Node {
    const wire = this.wires.get(shape) ?? this.compute(shape);
    this.wires.set(shape, wire);
    return wire;
  }
}

/** A value with parts. It is put on one wire only if something needs it there, and then only once. */
export abstract class Composite {
  lowered: Lowered | undefined = undefined;
  /** For that wire. */
  name: string | undefined = undefined;
}

export const NO_TYPES: readonly LazyType[] = [];

export class Data extends Composite {
  readonly kind = "data";

  constructor(
    readonly variant: DataConstructor,
    readonly existentials: readonly LazyType[],
    readonly fields: readonly Thunk[],
  ) {
    super();
  }
}

export abstract class Vector extends Composite {
  readonly kind = "vector";

  constructor(readonly length: number) {
    super();
  }

  /** Evaluates one element, and no other. */
  abstract at(index: number): Value;
}

export interface Arm<T = Value> {
  /** Nothing for the arm that takes every other subject, which comes last. */
  readonly labels: readonly bigint[] | undefined;
  readonly value: T;
}

/** One of several values, as a wire decides. For a subject that no arm takes, it is undefined. */
export class Choice extends Composite {
  readonly kind = "choice";
  /** The multiplexer that it was merged from, which is cheaper to put on a wire than its fields one by one. */
  source: Choice | undefined = undefined;

  constructor(
    readonly subject: Node,
    readonly arms: readonly Arm[],
    /** Every arm is another constructor of one type, and `subject` is the value itself or its constructor's index. */
    readonly isSum: boolean,
  ) {
    super();
  }
}

export class Closure {
  readonly kind = "closure";
  /** The local function that it is. */
  binder: Binder | undefined = undefined;

  constructor(
    readonly term: TermOf<"lambda" | "typeLambda">,
    /** How many of the parameters `environment` binds. */
    readonly taken: number,
    readonly environment: Environment,
    /** Without one, it runs at its caller's. */
    readonly site: Site | undefined,
  ) {}
}

/** A function that the compiler implements, such as a constructor or a primitive. It counts types as arguments. */
export class Native {
  readonly kind = "native";

  constructor(
    readonly arity: number,
    readonly run: (args: readonly Argument[]) => Value,
    readonly args: readonly Argument[] = [],
    readonly site: Site | undefined = undefined,
  ) {}
}

/** A value that was coerced to `Any`, and remembers its type for the way back. */
export class Disguised {
  readonly kind = "disguised";

  constructor(
    readonly type: GroundType,
    readonly content: Thunk,
  ) {}
}

export type Value =
  typeof UNDEFINED | Constant | Dynamic | Unbounded | Data | Vector | Choice | Closure | Native | Disguised;

export function thunkAt(args: readonly Argument[], index: number): Thunk {
  const arg = args[index];
  return arg instanceof Thunk ? arg : bug(`argument ${index} should be a value`);
}

export function lazyTypeAt(args: readonly Argument[], index: number): LazyType {
  const arg = args[index];
  return arg instanceof LazyType ? arg : bug(`argument ${index} should be a type`);
}
