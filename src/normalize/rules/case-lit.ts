// caseLit: a `case` on a known number goes on with the alternative for it.
import type { TermOf } from "../../core/term.ts";
import { knownInteger } from "../constants.ts";
import type { Continuation, Evaluator } from "../evaluator.ts";
import type { Constant, Environment } from "../value.ts";

/** Gives nothing if no alternative takes the subject, or if an undefined bit leaves that open. */
export function caseLit(
  evaluator: Evaluator,
  term: TermOf<"case">,
  subject: Constant,
  environment: Environment,
): Continuation | undefined {
  evaluator.counts.caseLit++;
  const value = knownInteger(subject);
  if (value === undefined) return undefined;
  const chosen = term.alternatives.find((each) => each.tag === "literal" && each.value === value);
  const body = chosen?.body ?? term.fallback;
  return body && { kind: "continuation", term: body, environment };
}
