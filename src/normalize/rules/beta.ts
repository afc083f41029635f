// beta: a function meets its arguments. They are bound in its environment, never substituted, so work stays shared.
import type { Term, TermOf } from "../../core/term.ts";
import type { Evaluator } from "../evaluator.ts";
import { nameThunk } from "../names.ts";
import { shareFeedback } from "../sharing.ts";
import { type Argument, Closure, type Environment, lazyTypeAt, Thunk, thunkAt } from "../value.ts";

/** Binds `count` parameters, from the one at `taken` on, to the arguments on top of `stack`, and pops those. */
export function beta(
  term: TermOf<"lambda" | "typeLambda">,
  taken: number,
  count: number,
  environment: Environment,
  stack: Argument[],
): Environment {
  let bound = environment;
  if (term.tag === "typeLambda") {
    let { types } = environment;
    for (let index = taken; index < taken + count; index++) {
      const parameter = term.parameters[index];
      if (parameter) types = types.bind(parameter.id, lazyTypeAt(stack, stack.length - 1));
      stack.pop();
    }
    return environment.withTypes(types);
  }
  for (let index = taken; index < taken + count; index++) {
    const parameter = term.parameters[index];
    const thunk = thunkAt(stack, stack.length - 1);
    stack.pop();
    if (!parameter) continue;
    nameThunk(thunk, parameter);
    bound = bound.bind(parameter.id, thunk);
  }
  return bound;
}

/** A cast that changes no value and needs no check. */
export function withoutFreeCasts(term: Term): Term {
  let inner = term;
  while (inner.tag === "cast" && (inner.reason === "newtype" || inner.reason === "equality")) inner = inner.term;
  return inner;
}

/** The environment of a `let`, in which each binding sees all of them. */
export function bindRecursively(evaluator: Evaluator, { bindings }: TermOf<"let">, outer: Environment): Environment {
  let environment = outer;
  const thunks: Thunk[] = [];
  for (const { binder, term } of bindings) {
    const thunk = new Thunk(term, undefined, evaluator.site);
    nameThunk(thunk, binder);
    environment = environment.bind(binder.id, thunk);
    thunks.push(thunk);
  }
  for (const thunk of thunks) {
    thunk.environment = environment;
    const { code, binder } = thunk;
    if (binder && typeof code === "object" && (code.tag === "lambda" || code.tag === "typeLambda")) {
      // A local function runs at its caller's site, under its own name, so that its recursion can be blamed.
      const closure = new Closure(code, 0, environment, undefined);
      closure.binder = binder;
      thunk.value = shareFeedback(evaluator, binder.type, code, closure);
    }
  }
  return environment;
}
