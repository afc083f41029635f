// The contexts of derived instances, which may depend on each other: the least that lets all their methods check.
import { TypeName } from "../../core/builtin-names.ts";
import type { Context } from "../context.ts";
import { enterInstance, wantSuperclasses } from "../declarations/instance-bodies.ts";
import { visibleArguments } from "../kinds.ts";
import { assumable, minimise } from "../solve/simplify.ts";
import { Solver } from "../solve/solver.ts";
import { resolve, type Type } from "../type.ts";
import { hasUnknowns, sameType, substitute, substitution, variablesOf, zonk } from "../type-operations.ts";
import type { Derivation } from "./derive.ts";

/** A context that still grows after this many rounds has no end, and its methods will say what they lack. */
const MAX_ROUNDS = 20;

/** A constraint on a constructor is the business of an instance, whose absence is an error to report. */
function isAboutVariables(cx: Context, constraint: Type): boolean {
  const resolved = resolve(constraint);
  if (hasUnknowns(resolved) || variablesOf([resolved]).size === 0) return false;
  if (resolved.tag !== "constructor" || resolved.name === TypeName.equality) return true;
  return visibleArguments(cx.env, resolved.name, resolved.args).some((arg) => resolve(arg).tag !== "constructor");
}

function missingFrom(cx: Context, derivation: Derivation): Type[] {
  const { instance } = derivation;
  const outer = cx.frame;
  const found = cx.attempt(() => {
    const inside = enterInstance(cx, derivation);
    const { frame } = cx;
    outer.children.pop();
    wantSuperclasses(cx, inside, instance.span, []);
    derivation.probe(inside);
    new Solver(cx).solve(frame);
    const back = substitution(inside.rigids, instance.parameters);
    return assumable(cx, frame)
      .filter((constraint) => isAboutVariables(cx, constraint))
      .map((constraint) => zonk(substitute(constraint, back)));
  });
  const known = variablesOf(instance.parameters);
  const isNew = (constraint: Type): boolean => !instance.context.some((given) => sameType(given, constraint));
  return (found ?? []).filter(
    (constraint) => isNew(constraint) && [...variablesOf([constraint]).keys()].every((id) => known.has(id)),
  );
}

export function inferContexts(cx: Context, derivations: readonly Derivation[]): void {
  const open = derivations.filter(({ inferred, instance }) => inferred && instance.parameters.length > 0);
  for (let round = 0, growing = true; growing && round < MAX_ROUNDS; round++) {
    growing = false;
    for (const derivation of open) {
      const missing = missingFrom(cx, derivation);
      const { inferred = [] } = derivation;
      inferred.splice(0, inferred.length, ...minimise(cx, [...inferred, ...missing]));
      growing ||= missing.length > 0;
    }
  }
}
