import type { GroundType } from "../../core/ground-types.ts";
import type { Evaluator } from "../evaluator.ts";
import { type Argument, lazyTypeAt, type Thunk, thunkAt, type Value } from "../value.ts";

/** A primitive with all its arguments. Its types and its values are each counted from 0. */
export class Call {
  constructor(
    readonly evaluator: Evaluator,
    private readonly args: readonly Argument[],
    private readonly typeArity: number,
  ) {}

  type(index: number): GroundType {
    return lazyTypeAt(this.args, index).get(this.evaluator.types);
  }

  thunk(index: number): Thunk {
    return thunkAt(this.args, this.typeArity + index);
  }

  value(index: number): Value {
    return this.evaluator.force(this.thunk(index));
  }
}

export type Implementation = (call: Call) => Value;
