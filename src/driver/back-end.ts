// A linked design to netlists.

import type { NormalDesign } from "../core/normal-form.ts";
import type { CoreModule, Definition } from "../core/program.ts";
import { printCore } from "../core/text/print.ts";
import { lintCoercions } from "../lint/ground-shapes.ts";
import { type LowerOptions, lowerDesign } from "../netlist/lower/design.ts";
import type { Design } from "../netlist/netlist.ts";
import { findTopEntities, type NormalizeOptions, normalize } from "../normalize/normalize.ts";
import { errorAt } from "../support/diagnostic.ts";
import { ownName } from "../support/names.ts";
import { spellingHint } from "../support/spelling.ts";
import type { BuildOptions } from "./api.ts";
import { readDataFile, readPrimitiveFiles } from "./design-files.ts";
import type { Journal } from "./journal.ts";
import type { LinkedDesign } from "./project.ts";

export interface Elaborated {
  readonly linked: LinkedDesign;
  readonly designs: readonly Design[];
  /** What each of `designs` was lowered from. */
  readonly normals: readonly NormalDesign[];
  readonly core: string | undefined;
}

/** Only `build` needs a top entity: `search` builds those that there are. `lint` takes evidence of the wrong shape for an error. */
export function elaborateDesign(
  linked: LinkedDesign,
  purpose: "build" | "lint" | "search",
  options: BuildOptions,
  journal: Journal,
): Elaborated {
  const { program, modules, main } = linked;
  const { report, measure } = journal;
  const tops = findTopEntities(program, modules, main.parsed.name, options.top);
  const needsTop = purpose === "build" || (purpose === "lint" && options.top !== undefined);
  if (tops.length === 0 && needsTop) reportNoTop(linked, options.top, journal);

  const dumped = new Map<string, Definition>();
  const settings: NormalizeOptions = {
    evidenceShape: purpose === "lint" ? "error" : "warning",
    limitFactor: options.limitFactor,
    topEntities: tops,
    readPrimitives: (folder) => readPrimitiveFiles(linked, folder),
    languages: purpose === "lint" ? undefined : (options.languages ?? ["verilog"]),
    annotations: modules.flatMap((module) => module.annotations),
    readFile: (path) => readDataFile(linked, path),
    onPass: (pass, core) => {
      if (pass === options.dumpCore) for (const definition of core()) dumped.set(definition.name, definition);
    },
    measure,
    onRules: (counts) => journal.countRules(counts),
  };
  const lowering: LowerOptions = {
    ...options,
    topEntities: tops,
    readPrimitives: (folder) => readPrimitiveFiles(linked, folder),
    readFile: (path) => readDataFile(linked, path),
  };
  const lowered = tops.flatMap((top) => {
    const normal = normalize(program, top, settings, report);
    const design = normal && measure("netlist", () => lowerDesign(normal, report, lowering));
    return normal && design ? [{ normal, design }] : [];
  });
  const result = { linked, designs: lowered.map(({ design }) => design), normals: lowered.map(({ normal }) => normal) };

  // This comes last, since a finding from a top entity also says at which types it was reached.
  const definitions = modules.flatMap((module) => module.definitions);
  const findings = measure("lint", () => lintCoercions(program, definitions, settings.evidenceShape));
  for (const finding of findings) if (!journal.covers(finding)) report(finding);

  if (options.dumpCore === "desugar") return { ...result, core: printCore(modules, linked.level) };
  return {
    ...result,
    core: dumped.size > 0 ? printCore(withDefinitions(modules, [...dumped.values()]), linked.level) : undefined,
  };
}

/** The user's types, which a pass's output still mentions, with that output in the last module. */
function withDefinitions(modules: readonly CoreModule[], definitions: readonly Definition[]): CoreModule[] {
  return modules.map((module) => ({
    ...module,
    annotations: [],
    definitions: module === modules.at(-1) ? definitions : [],
  }));
}

function reportNoTop({ main, modules }: LinkedDesign, requested: string | undefined, journal: Journal): void {
  const { name, span } = main.parsed;
  const binders = (modules.at(-1)?.definitions ?? []).map((definition) => ownName(definition.name));
  const message =
    requested === undefined
      ? `\`${name}\` has no top entity`
      : `\`${name}\` does not define the top entity \`${requested}\``;
  const advice = "define `topEntity`, give a function a `Synthesize` annotation, or name one with `--top`";
  const hint = spellingHint(requested ?? "topEntity", binders) ?? advice;
  journal.report(errorAt(span, "no-top-entity", message, { label: "there is nothing to make hardware of", hint }));
}
