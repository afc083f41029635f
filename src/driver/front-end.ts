// One parsed module to linted Core.
import { desugarModule } from "../desugar/module.ts";
import { lintModule } from "../lint/structural.ts";
import { elaborateModule, type SpliceHost } from "../splice/module.ts";
import type { Diagnostic } from "../support/diagnostic.ts";
import { bug } from "../support/invariant.ts";
import type { IdSupply } from "../support/names.ts";
import type { ModuleEntities } from "../typecheck/entities.ts";
import type { CompiledModule, Database } from "./database.ts";
import type { Journal } from "./journal.ts";
import type { SourceModule } from "./source-module.ts";
import { entitiesOf, moduleTableOf, programOf } from "./views.ts";

export interface Workspace {
  readonly database: Database;
  readonly ids: IdSupply;
  readonly journal: Journal;
  /** What the splices of the module at a path may do. Without it they only compute. */
  readonly spliceHost?: (path: string) => SpliceHost;
}

export interface FrontEndResult {
  readonly module: CompiledModule;
  /** In source order. */
  readonly diagnostics: readonly Diagnostic[];
  /** A splice read a file or gave output, so compiling the same text again is not the same as keeping this. */
  readonly hadEffects: boolean;
}

const NO_ENTITIES: ModuleEntities = { values: [], types: [], constructors: [], instances: [], equations: [] };

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === "error";

/** Adds the module to the database, with as much as is known of it, even if a stage fails or throws. */
export function compileModule(
  { parsed, imports, path }: SourceModule,
  { database, ids, journal, spliceHost }: Workspace,
): FrontEndResult {
  const { name } = parsed;
  const { measure } = journal;
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const given = spliceHost?.(path) ?? {};
  let hadEffects = false;
  const noted = <Args extends unknown[], Result>(effect: ((...args: Args) => Result) | undefined) =>
    effect &&
    ((...args: Args): Result => {
      hadEffects = true;
      return effect(...args);
    });
  const host = { ...given, readFile: noted(given.readFile), print: noted(given.print), dump: noted(given.dump) };
  let module: CompiledModule = { name, imports, exports: [], entities: NO_ENTITIES, core: undefined };
  try {
    const entities = entitiesOf(database, imports);
    const { exports, checked } = elaborateModule(parsed, {
      modules: moduleTableOf(database),
      imported: entities,
      program: programOf(database, journal),
      designModulesUnder: (root) =>
        [...database.reachOf([root])].filter((each) => each !== root && database.added.has(each)),
      host,
      ids,
      report,
      measure,
    });
    module = { ...module, exports, entities: checked.entities };
    const isClean = !diagnostics.some(isError);
    if (isClean && checked.incomplete) {
      const importFailed = [...database.reachOf(imports)].some((other) => database.failed.has(other));
      if (!importFailed) bug(`a declaration of ${name} was left out, and no error says why`);
    } else if (isClean) {
      module = { ...module, core: measure("desugar", () => desugarModule(checked, entities, ids, report)) };
    }
  } finally {
    database.add(module);
    diagnostics.sort(({ primary: { span: a } }, { primary: { span: b } }) => a.line - b.line || a.column - b.column);
    for (const diagnostic of diagnostics) journal.report(diagnostic);
  }
  const { core } = module;
  const findings = core ? measure("lint", () => lintModule(programOf(database, journal), core, "desugar")) : [];
  for (const finding of findings) journal.report(finding);
  return { module, diagnostics: [...diagnostics, ...findings], hadEffects };
}
