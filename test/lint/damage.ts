// Damages well-typed Core. Each kind of damage is ill-typed by construction, so no second lint is needed as a judge.
import fc from "fast-check";
import { constructorType, functionType } from "../../src/core/type.ts";
import { lintDefinitions } from "../../src/lint/structural.ts";

const UNBOUND = 2 ** 30;
const BOOL = "GHC.Types.Bool";

/** No type equals a larger one that holds it. */
const other = (type) => functionType(type, type);
const isTermConstructor = (node) => node.tag === "constructor" && !node.args && !node.body;

function foreignConstructor(node, program) {
  const name = program.dataConstructor(node.name).typeName === BOOL ? "GHC.Types.()" : "GHC.Types.True";
  return { ...node, name };
}

/** Each gives the damaged node, or nothing where it does not apply. */
export const DAMAGES = {
  "swap a constructor": (node, program) => isTermConstructor(node) && foreignConstructor(node, program),
  "swap a pattern": (node, program) => node.tag === "constructor" && node.body && foreignConstructor(node, program),
  "drop an argument": (node) => node.tag === "apply" && node.args && { ...node, args: node.args.slice(0, -1) },
  "drop a type argument": (node) => node.tag === "typeApply" && { ...node, types: node.types.slice(0, -1) },
  "drop a field": (node) => node.fields?.length > 0 && { ...node, fields: node.fields.slice(1) },
  "drop an alternative": (node) =>
    node.alternatives?.length > 1 && !node.fallback && { ...node, alternatives: node.alternatives.slice(1) },
  "change a variable's type": (node) => "id" in node && node.type && { ...node, type: other(node.type) },
  "change a term's type": (node) => node.tag && node.type && { ...node, type: other(node.type) },
  "change a kind": (node) => node.tag === "natural" && constructorType(BOOL),
  "change a cast's source": (node) => node.tag === "cast" && { ...node, from: other(node.from) },
  "change a cast's target": (node) => node.tag === "cast" && { ...node, to: other(node.to) },
  "unbind a variable": (node) => node.tag === "local" && { ...node, id: UNBOUND },
  "unbind a type variable": (node) => node.tag === "variable" && { ...node, id: UNBOUND },
};

/** Each node, with a function that gives the whole with another node in its place. */
function* places(node, rebuild) {
  if (typeof node !== "object") return;
  if (!Array.isArray(node)) yield { node, rebuild };
  for (const [key, child] of Object.entries(node)) {
    // A `case` without alternatives takes a subject of any type, so damage there can be harmless.
    if (key === "span" || (key === "subject" && node.alternatives.length === 0)) continue;
    yield* places(child, (part) =>
      rebuild(Array.isArray(node) ? node.with(Number(key), part) : { ...node, [key]: part }),
    );
  }
}

/** Tries up to `count` places, chosen by a fixed seed. Gives how many it tried, and those that the lint let pass. */
export function damageAndLint(program, definitions, damage, count) {
  const candidates = definitions.flatMap((definition) =>
    [...places(definition.body, (body) => ({ ...definition, body }))].flatMap(({ node, rebuild }) => {
      const damaged = damage(node, program);
      return damaged ? [() => rebuild(damaged)] : [];
    }),
  );
  const size = Math.min(count, candidates.length);
  const [chosen] = fc.sample(fc.shuffledSubarray(candidates, { minLength: size, maxLength: size }), {
    seed: 5,
    numRuns: 1,
  });
  const missed = chosen
    .map((make) => make())
    .filter((damaged) => lintDefinitions(program, [damaged], "damage").length === 0);
  return { tried: size, missed };
}
