// From a top entity's Core to first-order, monomorphic Core, with the structural lint after each pass.
import { GroundTypes } from "../core/ground-types.ts";
import { asCore } from "../core/normal-core.ts";
import type { NormalDesign } from "../core/normal-form.ts";
import type { CoreModule, Definition, Program } from "../core/program.ts";
import { type Report, recover } from "../support/diagnostic.ts";
import { bug } from "../support/invariant.ts";
import { type GlobalName, globalName } from "../support/names.ts";
import { isAnnotationOf, TOP_ENTITY_ANNOTATION } from "./annotations.ts";
import { cse } from "./cse.ts";
import { deadCode } from "./dead-code.ts";
import type { Settings } from "./evaluator.ts";
import { Machine } from "./machine.ts";
import { PassLint } from "./pass-lint.ts";

export interface NormalizeOptions extends Settings {
  /** `core` spells out what the pass gave. */
  onPass?(pass: string, core: () => Definition[]): void;
  /** Runs each pass, and each lint, under its name. */
  measure?<T>(phase: string, work: () => T): T;
  onRules?(counts: Readonly<Record<string, number>>): void;
}

export interface Pass {
  readonly name: string;
  /** Gives the same object if there is nothing to do. */
  readonly run: (design: NormalDesign) => NormalDesign;
}

/** They follow `specialise`. */
const PASSES: readonly Pass[] = [
  { name: "cse", run: cse },
  { name: "deadCode", run: deadCode },
];

/** `requested` alone, or else the main module's `topEntity` and `testBench` and all that is annotated as either. */
export function findTopEntities(
  program: Program,
  userModules: readonly CoreModule[],
  mainModule: string,
  requested: string | undefined,
): GlobalName[] {
  const isDefined = (name: GlobalName): boolean => program.definition(name) !== undefined;
  if (requested !== undefined) return [globalName(mainModule, requested), requested].filter(isDefined).slice(0, 1);
  const annotated = userModules
    .flatMap((module) => module.annotations)
    .flatMap((annotation) => (isAnnotationOf(program, annotation, TOP_ENTITY_ANNOTATION) && annotation.target) || []);
  const [top, bench] = [globalName(mainModule, "topEntity"), globalName(mainModule, "testBench")];
  return [...new Set([top, ...annotated, bench])].filter(isDefined);
}

/** Evaluates the top entity on wires. Needs well-typed Core, and gives only wires that its result reaches. */
function specialise(types: GroundTypes, top: GlobalName, options: NormalizeOptions, report: Report): NormalDesign {
  const definition = types.program.definition(top) ?? bug(`no definition of ${top}`);
  const machine = new Machine(types, options, report, definition.span);
  machine.hierarchy.prepare();
  machine.hierarchy.buildTop(definition, () => machine.force(machine.plain(definition)));
  options.onRules?.(machine.counts);
  return { components: machine.hierarchy.components, domains: machine.shapes.domains };
}

/** Gives nothing if the design has a fault. A pass that leaves ill-typed Core is a bug of ours, which names the pass. */
export function normalize(
  program: Program,
  top: GlobalName,
  options: NormalizeOptions,
  report: Report,
  passes = PASSES,
): NormalDesign | undefined {
  const types = new GroundTypes(program);
  const measure = options.measure ?? ((_, work) => work());
  const lint = new PassLint(types);
  let isFaulty = false;
  const note: Report = (diagnostic) => {
    isFaulty ||= diagnostic.severity === "error";
    report(diagnostic);
  };
  const finish = (pass: string, before: NormalDesign | undefined, after: NormalDesign): NormalDesign => {
    options.onPass?.(pass, () => asCore(after, types));
    if (after !== before) measure("lint", () => lint.check(after, pass));
    return after;
  };
  const specialised = measure("specialise", () => recover(note, () => specialise(types, top, options, note)));
  if (!specialised || isFaulty) return undefined;
  let design = finish("specialise", undefined, specialised);
  for (const { name, run } of passes) {
    const before = design;
    design = finish(
      name,
      before,
      measure(name, () => run(before)),
    );
  }
  return design;
}
