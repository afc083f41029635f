// A `Signal` is an endless stream. Each cell here is built without looking at any input, so feedback is safe.
import { ConstructorName } from "../core/builtin-names.ts";
import { nth } from "../support/invariant.ts";
import type { Builtins } from "./builtins.ts";
import {
  call,
  dataValue,
  delay,
  given,
  givenBool,
  type Lazy,
  later,
  misshapen,
  type Step,
  type Value,
} from "./value.ts";

function part(signal: Step, index: 0 | 1): Step {
  return given(signal, (cell) => (cell.tag === "data" && cell.fields[index]) || misshapen("a Signal"));
}

export function now(signal: Step): Step {
  return part(signal, 0);
}

export function rest(signal: Step): Lazy {
  return delay(part(signal, 1));
}

export function signalCell(builtins: Builtins, head: Step, tail: () => Step): Value {
  return dataValue(builtins.variant(ConstructorName.signalCons), [delay(head), later(tail)]);
}

export function constantSignal(builtins: Builtins, value: Lazy): Value {
  const signal: Value = signalCell(builtins, value, () => signal);
  return signal;
}

export function mapSignal(builtins: Builtins, fn: (value: Lazy) => Step, signal: Lazy): Value {
  return signalCell(builtins, fn(delay(now(signal))), () => mapSignal(builtins, fn, rest(signal)));
}

export function applySignal(builtins: Builtins, fns: Lazy, args: Lazy): Value {
  return signalCell(builtins, call(now(fns), delay(now(args))), () => applySignal(builtins, rest(fns), rest(args)));
}

export function joinSignal(builtins: Builtins, signals: Lazy): Value {
  return signalCell(builtins, now(now(signals)), () => joinSignal(builtins, mapSignal(builtins, rest, rest(signals))));
}

/**
 * Both clocks tick at time 0, and a sample is what a signal holds up to its tick. So each tick of the target sees the
 * sample of the source's first tick that is not earlier. `lead` is how far the source's tick is ahead of the target's.
 */
export function resampleSignal(builtins: Builtins, periods: readonly [bigint, bigint], signal: Lazy, lead = 0n): Value {
  const [source, target] = periods;
  return signalCell(builtins, now(signal), () => {
    let [ahead, next] = [lead - target, signal];
    for (; ahead < 0n; ahead += source) next = rest(next);
    return resampleSignal(builtins, periods, next, ahead);
  });
}

export function choose(condition: Step, whenTrue: Step, whenFalse: Step): Step {
  return givenBool(condition, (holds) => (holds ? whenTrue : whenFalse));
}

/** Takes the arguments of the primitive `register`. */
export function register(builtins: Builtins, args: readonly Lazy[]): Value {
  const [isAsynchronous, assertedLevel, resetValue] = [nth(args, 2), nth(args, 3), nth(args, 7)];
  const from = (state: Lazy, reset: Lazy, enable: Lazy, input: Lazy): Value => {
    const unlessReset = (otherwise: Step): Step =>
      givenBool(now(reset), (level) =>
        givenBool(assertedLevel, (active) => (level === active ? resetValue : otherwise)),
      );
    return signalCell(builtins, choose(isAsynchronous, unlessReset(state), state), () =>
      from(delay(unlessReset(choose(now(enable), now(input), state))), rest(reset), rest(enable), rest(input)),
    );
  };
  return from(nth(args, 6), nth(args, 4), nth(args, 5), nth(args, 8));
}
