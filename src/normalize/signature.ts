// The signature of a top entity, whose type variables must all be fixed by its equalities, as in `dom ~ System`.
import { TypeName } from "../core/builtin-names.ts";
import type { GroundType, GroundTypes } from "../core/ground-types.ts";
import { showType } from "../core/print-type.ts";
import type { Definition } from "../core/program.ts";
import type { Type } from "../core/type.ts";
import { splitFunction } from "../core/type-operations.ts";
import { refuse } from "../support/diagnostic.ts";
import { nth } from "../support/invariant.ts";
import { ownName } from "../support/names.ts";
import { solveEqualities } from "./equalities.ts";

export interface Signature {
  /** In the order in which they are passed. */
  readonly parameters: readonly { readonly isType: boolean; readonly type: GroundType }[];
  readonly result: GroundType;
}

function variablesOf(type: Type): string[] {
  if (type.tag === "forall") return [type.binder.name, ...variablesOf(type.body)];
  const arrow = splitFunction(type);
  return arrow ? variablesOf(arrow[1]) : [];
}

function instantiate(types: GroundTypes, whole: GroundType, choice: readonly GroundType[]): Signature {
  const parameters: Signature["parameters"][number][] = [];
  let used = 0;
  for (let result = whole; ; ) {
    const bare = types.unwrap(result);
    const chosen = bare.tag === "forall" ? choice[used++] : undefined;
    if (!chosen && !bare.is(TypeName.function)) return { parameters, result };
    parameters.push({ isType: chosen !== undefined, type: chosen ?? nth(bare.args, 0) });
    result = chosen ? types.instantiate(bare, chosen) : nth(bare.args, 1);
  }
}

export function signatureOf(types: GroundTypes, { name, type, span }: Definition): Signature {
  const whole = types.evaluate(type);
  const solution = solveEqualities(types, variablesOf(type), (choice) =>
    instantiate(types, whole, choice).parameters.flatMap((parameter) => (parameter.isType ? [] : parameter.type)),
  );
  if (solution.tag === "solved") return instantiate(types, whole, solution.types);
  const subject = `the top entity \`${ownName(name)}\``;
  const label = `this has the type \`${showType(type, types.program)}\``;
  if (solution.tag === "impossible")
    refuse(span, "false-arithmetic", `the constraints of ${subject} cannot hold`, { label });
  const message = `${subject} is polymorphic: its type variable \`${solution.name}\` is not fixed`;
  return refuse(span, "polymorphic-top-entity", message, {
    label,
    hint: "give it a signature with concrete sizes and domains, such as `Unsigned 8` and `System`",
  });
}
