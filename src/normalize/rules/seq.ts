// seq: hardware needs only the second argument, which is in tail position. A strict loop thus needs no stack.
import type { Term, TermOf } from "../../core/term.ts";
import type { Evaluator } from "../evaluator.ts";
import type { Environment } from "../value.ts";

const SEQ = "GHC.Prim.seq";

/** The term to go on with, if this is a call of `seq`. */
export function afterSeq(
  evaluator: Evaluator,
  { fn, args }: TermOf<"apply">,
  environment: Environment,
): Term | undefined {
  if (args.length !== 2 || fn.tag !== "typeApply") return undefined;
  const head = fn.fn;
  if (head.tag === "primitive" ? head.name !== "seq" : head.tag !== "global" || head.name !== SEQ) return undefined;
  const [first, second] = args;
  const thunk = first?.tag === "local" ? environment.lookup(first.id) : undefined;
  const [type] = fn.types;
  // An accumulator is evaluated now, or it would grow into a chain as long as the loop. Only a number is sure to be
  // no signal, whose value Haskell would not ask for here.
  if (thunk && !thunk.value && !thunk.isRunning && type) {
    const { types } = evaluator;
    if (types.format(types.evaluate(type, environment.types))) evaluator.attempt(() => evaluator.force(thunk));
  }
  return second;
}
