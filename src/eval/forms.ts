// The code of each form of term, given that of its parts.
import type { GroundType } from "../core/ground-types.ts";
import type { DataConstructor } from "../core/program.ts";
import { bug, nth } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { Builtins } from "./builtins.ts";
import { argumentsFrom, capture, type Operand, suspend } from "./operands.ts";
import type { Stack } from "./stack.ts";
import {
  type Argument,
  arityOf,
  atHand,
  type Block,
  type Callee,
  type Code,
  call,
  delay,
  type Lazy,
  misshapen,
  NO_TYPES,
  type Slots,
  type Step,
  undefinedValue,
  type Value,
  type ValueOf,
} from "./value.ts";
import { uncons } from "./vectors.ts";

export function application(stack: Stack, fn: Operand, operands: readonly Operand[]): Code {
  return (slots) => {
    let callee = fn.from(slots) as Lazy;
    let value = atHand(callee);
    let next = 0;
    // A method of a dictionary that is there takes no call.
    if (value?.tag === "closure" && value.block.selects !== undefined && value.taken === 0) {
      const arity = value.block.takesType.length;
      const field = selected(value.block.selects, operands[arity - 1], slots);
      if (field && arity === operands.length) return field;
      if (field) {
        callee = field;
        value = atHand(field);
        next = arity;
      }
    }
    if (value?.tag === "closure" && operands.length - next === value.block.takesType.length - value.taken) {
      return callExactly(stack, value, operands, slots);
    }
    if (value?.tag === "partial" && operands.length - next === arityOf(value.callee) - value.args.length) {
      return runExactly(value, operands, slots);
    }
    const args = argumentsFrom(operands, next, slots);
    if (value) return stack.apply(value, args);
    stack.push(stack.apply, args);
    return callee;
  };
}

function selected(index: number | "whole", operand: Operand | undefined, slots: Slots): Lazy | undefined {
  if (!operand || operand.isType) return undefined;
  const record = operand.from(slots) as Lazy;
  if (index === "whole") return record;
  const value = atHand(record);
  return value?.tag === "data" && value.variant.index === 0 ? value.fields[index] : undefined;
}

/** The last operands are just what the function lacks, so they go straight to its slots. */
function callExactly(stack: Stack, closure: ValueOf<"closure">, operands: readonly Operand[], slots: Slots): Step {
  const { takesType, code } = closure.block;
  const own = closure.slots.slice();
  const offset = operands.length - takesType.length;
  for (let slot = closure.taken; slot < takesType.length; slot++) {
    const operand = operands[offset + slot] as Operand;
    if (operand.isType !== takesType[slot]) return misshapen("a function");
    own[slot] = operand.from(slots);
  }
  return stack.enter(code, own);
}

function runExactly({ callee, args: earlier }: ValueOf<"partial">, operands: readonly Operand[], slots: Slots): Step {
  const args: Argument[] = new Array(arityOf(callee));
  const offset = operands.length - args.length;
  for (let index = 0; index < earlier.length; index++) args[index] = earlier[index] as Argument;
  for (let index = earlier.length; index < args.length; index++) {
    const operand = operands[offset + index] as Operand;
    if (operand.isType !== index < callee.typeArity) return misshapen("a function");
    args[index] = operand.from(slots);
  }
  return callee.run(args);
}

export function constructorCallee(builtins: Builtins, variant: DataConstructor): Callee {
  const { parameters } = builtins.types.program.typeDeclaration(variant.typeName) ?? bug(`no type ${variant.typeName}`);
  const typeArity = parameters.length + variant.existentials.length;
  const isTransparent = builtins.isTransparent(variant.name);
  return {
    typeArity,
    valueArity: variant.fields.length,
    run: (args) => {
      if (isTransparent) return args[typeArity] as Lazy;
      const existentials = args.slice(parameters.length, typeArity) as GroundType[];
      return { tag: "data", variant, existentials, fields: args.slice(typeArity) as Lazy[] };
    },
  };
}

export function awaitArguments(callee: Callee): Step {
  return arityOf(callee) === 0 ? callee.run([]) : { tag: "partial", callee, args: [] };
}

/** A constructor with arguments needs no thunk, and none of its type's parameters. */
export function construction(
  builtins: Builtins,
  name: GlobalName,
  operands: readonly Operand[],
): (slots: Slots) => Lazy {
  const typeCount = operands.findLastIndex(({ isType }) => isType) + 1;
  let variant: DataConstructor | undefined;
  let form: "plain" | "transparent" | "other" = "other";
  return (slots) => {
    if (!variant) {
      variant = builtins.variant(name);
      const count = variant.fields.length;
      const isWhole = count > 0 && count === operands.length - typeCount && variant.existentials.length === 0;
      if (isWhole) form = builtins.isTransparent(name) ? "transparent" : "plain";
    }
    if (form === "transparent") return nth(operands, typeCount).from(slots) as Lazy;
    if (form === "plain") {
      return {
        tag: "data",
        variant,
        existentials: NO_TYPES,
        fields: argumentsFrom(operands, typeCount, slots) as Lazy[],
      };
    }
    return delay(call(awaitArguments(constructorCallee(builtins, variant)), ...argumentsFrom(operands, 0, slots)));
  };
}

/** All bindings exist before any captures another. */
export function recursiveLet(places: readonly number[], blocks: readonly Block[], body: Code): Code {
  return (slots) => {
    const owns = blocks.map((block, index) => {
      const own: Slots = new Array(block.size);
      slots[nth(places, index)] = suspend(block, own);
      return own;
    });
    for (let index = 0; index < blocks.length; index++) capture(nth(blocks, index), slots, nth(owns, index));
    return body(slots);
  };
}

export interface Branch {
  /** Of the existentials, and then of the fields. */
  readonly places: readonly number[];
  readonly typeCount: number;
  readonly body: Code;
}

export interface Alternatives {
  /** By position, since the subject may have been coerced from another type. */
  readonly constructors: readonly (Branch | undefined)[];
  readonly literals: ReadonlyMap<bigint, Code> | undefined;
  readonly fallback: Code | undefined;
  readonly span: Span;
}

/** What a `case` does once its subject has a value. */
export function choice(builtins: Builtins, alternatives: Alternatives): (subject: Value, slots: Slots) => Step {
  const { constructors, literals, span } = alternatives;
  const fallback = alternatives.fallback ?? (() => misshapen("data", span));
  const choose = (subject: Value, slots: Slots): Step => {
    if (subject.tag === "data") {
      const branch = constructors[subject.variant.index];
      if (!branch) return fallback(slots);
      const { places, typeCount } = branch;
      const { existentials, fields } = subject;
      if (existentials.length < typeCount || fields.length < places.length - typeCount) {
        return misshapen("data with more fields", span);
      }
      for (let index = 0; index < places.length; index++) {
        slots[places[index] as number] = index < typeCount ? existentials[index] : fields[index - typeCount];
      }
      return branch.body(slots);
    }
    if (subject.tag === "number" && typeof subject.constant === "object" && literals) {
      if (subject.constant.mask !== 0n) return undefinedValue("a number with undefined bits is matched", span);
      return (literals.get(subject.constant.value) ?? fallback)(slots);
    }
    if (subject.tag === "vector") return choose(uncons(subject, builtins), slots);
    const evidence = subject.tag === "token" ? constructors[0] : undefined;
    if (evidence) return evidence.places.length > 0 ? misshapen("data with more fields", span) : evidence.body(slots);
    return subject.tag === "bottom" ? subject : fallback(slots);
  };
  return choose;
}
