// seq: hardware needs only the second argument, which is in tail position. A strict loop thus needs no stack.
import type { Term, TermOf } from "../../core/term.ts";
import { nth } from "../../support/invariant.ts";
import type { Evaluator } from "../evaluator.ts";
import type { Environment } from "../value.ts";

const SEQ = "GHC.Prim.seq";

export function isSeq({ fn, args }: TermOf<"apply">): boolean {
  if (args.length !== 2 || fn.tag !== "typeApply") return false;
  const head = fn.fn;
  return head.tag === "primitive" ? head.name === "seq" : head.tag === "global" && head.name === SEQ;
}

/** The term to go on with after a call of `seq`. */
export function afterSeq(evaluator: Evaluator, { fn, args }: TermOf<"apply">, environment: Environment): Term {
  const first = args[0];
  const thunk = first?.tag === "local" ? environment.lookup(first.id) : undefined;
  const type = fn.tag === "typeApply" ? fn.types[0] : undefined;
  // An accumulator is evaluated now, or it would grow into a chain as long as the loop. Only a number is sure to be
  // no signal, whose value Haskell would not ask for here.
  if (thunk && !thunk.value && !thunk.isRunning && type) {
    const { types } = evaluator;
    if (types.format(types.evaluate(type, environment.types))) evaluator.attempt(() => evaluator.force(thunk));
  }
  return nth(args, 1);
}
