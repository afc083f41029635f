// The values that are needed so often that each is made only once.
import { ConstructorName, TypeName } from "../core/builtin-names.ts";
import type { GroundTypes } from "../core/ground-types.ts";
import type { Shape } from "../core/normal-form.ts";
import { definedBits } from "../support/bits.ts";
import { bug } from "../support/invariant.ts";
import { type Arm, Constant, Data, NO_TYPES, Thunk } from "./value.ts";

/** A higher position in a vector is made anew each time. */
const MAX_SHARED_POSITION = 1 << 12;

export class CommonValues {
  /** The alternatives of a wire whose constructors have no fields. */
  readonly enumerations = new Map<Shape, readonly Arm[]>();
  private readonly bools: (Data | undefined)[] = [undefined, undefined];
  private readonly positions = new Array<Thunk | undefined>(MAX_SHARED_POSITION).fill(undefined);

  constructor(private readonly types: GroundTypes) {}

  bool(truth: boolean): Data {
    const name = truth ? ConstructorName.true : ConstructorName.false;
    const value =
      this.bools[Number(truth)] ??
      new Data(this.types.program.dataConstructor(name) ?? bug(`no ${name}`), NO_TYPES, []);
    this.bools[Number(truth)] = value;
    return value;
  }

  /** As an `Int`. */
  position(index: number): Thunk {
    const isShared = index < MAX_SHARED_POSITION;
    const thunk =
      (isShared && this.positions[index]) ||
      Thunk.of(new Constant(this.types.named(TypeName.int), definedBits(BigInt(index))));
    if (isShared) this.positions[index] = thunk;
    return thunk;
  }
}
