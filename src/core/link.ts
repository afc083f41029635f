import type { GlobalName } from "../support/names.ts";
import type { Annotation, Candidate, CoreModule, Equation, Program } from "./program.ts";

function byName<T extends { readonly name: GlobalName }>(items: readonly T[]): ReadonlyMap<GlobalName, T> {
  return new Map(items.map((item) => [item.name, item]));
}

function candidate(equation: Equation): Candidate<Equation> {
  const heads = equation.patterns.map((pattern) => (pattern.tag === "constructor" ? pattern.name : ""));
  return { heads, load: () => equation };
}

/** The program that these modules make. What they do not declare is looked up in `base`. */
export function linkModules(modules: readonly CoreModule[], base?: Program): Program {
  const declarations = modules.flatMap((module) => module.types);
  const types = byName(declarations);
  const constructors = byName(declarations.flatMap((type) => ("constructors" in type ? type.constructors : [])));
  const definitions = byName(modules.flatMap((module) => module.definitions));
  const annotations = modules.flatMap((module) => module.annotations);
  const equations = new Map<GlobalName, Candidate<Equation>[]>();
  for (const equation of modules.flatMap((module) => module.equations)) {
    const family = equations.get(equation.family) ?? [...(base?.equations(equation.family) ?? [])];
    family.push(candidate(equation));
    equations.set(equation.family, family);
  }
  return {
    definition: (name) => definitions.get(name) ?? base?.definition(name),
    typeDeclaration: (name) => types.get(name) ?? base?.typeDeclaration(name),
    dataConstructor: (name) => constructors.get(name) ?? base?.dataConstructor(name),
    equations: (family) => equations.get(family) ?? base?.equations(family) ?? [],
    annotations: (target): Annotation[] => [
      ...(base?.annotations(target) ?? []),
      ...annotations.filter((annotation) => annotation.target === target),
    ],
  };
}
