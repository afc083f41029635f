// How the arguments of a call come from the slots of the caller. None of this evaluates anything.
import type { GroundType, GroundTypes } from "../core/ground-types.ts";
import type { Type } from "../core/type.ts";
import { nth } from "../support/invariant.ts";
import { type Argument, type Block, delay, type Lazy, type Slots, type Step } from "./value.ts";

export class Operand {
  constructor(
    readonly isType: boolean,
    /** Where the argument is, unless it has to be made. */
    private readonly slot: number,
    private readonly make?: (slots: Slots) => Argument,
    /** It is the same every time, and too small to be worth forgetting. */
    readonly isConstant = false,
  ) {}

  from(slots: Slots): Argument {
    return this.make ? this.make(slots) : (slots[this.slot] as Argument);
  }
}

export function madeOperand(make: (slots: Slots) => Lazy): Operand {
  return new Operand(false, -1, make);
}

export function constantOperand(isType: boolean, make: (slots: Slots) => Argument): Operand {
  let made: Argument | undefined;
  const once = (slots: Slots): Argument => {
    made ??= make(slots);
    return made;
  };
  return new Operand(isType, -1, once, true);
}

/** Made anew only when one of the slots that it reads has changed. Most places see the same types again and again. */
export function rememberedOperand(isType: boolean, read: readonly number[], make: (slots: Slots) => Argument): Operand {
  if (read.length === 0) return constantOperand(isType, make);
  const seen: Slots = new Array(read.length);
  let made: Argument | undefined;
  return new Operand(isType, -1, (slots) => {
    for (let index = 0; index < read.length; index++) {
      const current = slots[read[index] as number];
      if (current !== seen[index]) {
        seen[index] = current;
        made = undefined;
      }
    }
    made ??= make(slots);
    return made;
  });
}

/** `ids` are the free variables of the type, and `read` their slots. */
export function typeOperand(types: GroundTypes, type: Type, ids: readonly number[], read: readonly number[]): Operand {
  return rememberedOperand(true, read, (slots) =>
    types.evaluate(type, { lookupType: (id) => slots[nth(read, ids.indexOf(id))] as GroundType }),
  );
}

export function argumentsFrom(operands: readonly Operand[], first: number, slots: Slots): Argument[] {
  const args: Argument[] = new Array(operands.length - first);
  for (let index = first; index < operands.length; index++) {
    args[index - first] = (operands[index] as Operand).from(slots);
  }
  return args;
}

export function capture({ captures }: Block, outer: Slots, own: Slots): Slots {
  for (let index = 0; index < captures.length; index += 2) {
    own[captures[index + 1] as number] = outer[captures[index] as number];
  }
  return own;
}

export function opening(block: Block, slots: Slots): Step {
  return block.takesType.length > 0
    ? { tag: "closure", block, slots, taken: 0 }
    : { tag: "code", code: block.code, slots };
}

export function suspend(block: Block, slots: Slots): Lazy {
  const step = opening(block, slots);
  return step.tag === "closure" ? step : delay(step);
}
