// One parsed module to linted Core.
import { desugarModule } from "../desugar/module.ts";
import { lintModule } from "../lint/structural.ts";
import { renameModule } from "../rename/module.ts";
import type { Diagnostic } from "../support/diagnostic.ts";
import type { IdSupply } from "../support/names.ts";
import type { ModuleEntities } from "../typecheck/entities.ts";
import { ModuleChecker } from "../typecheck/module-checker.ts";
import type { CompiledModule, Database } from "./database.ts";
import type { Journal } from "./journal.ts";
import type { SourceModule } from "./source-module.ts";
import { entitiesOf, moduleTableOf, programOf } from "./views.ts";

export interface Workspace {
  readonly database: Database;
  readonly ids: IdSupply;
  readonly journal: Journal;
}

export interface FrontEndResult {
  readonly module: CompiledModule;
  /** In source order. */
  readonly diagnostics: readonly Diagnostic[];
}

const NO_ENTITIES: ModuleEntities = { values: [], types: [], constructors: [], instances: [], equations: [] };

export const isError = (diagnostic: Diagnostic): boolean => diagnostic.severity === "error";

/** Adds the module to the database, with as much as is known of it, even if a stage fails or throws. */
export function compileModule(
  { parsed, imports }: SourceModule,
  { database, ids, journal }: Workspace,
): FrontEndResult {
  const { name, extensions } = parsed;
  const { measure } = journal;
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  let module: CompiledModule = { name, imports, exports: [], entities: NO_ENTITIES, core: undefined };
  try {
    const { groups, exports } = measure("rename", () => renameModule(parsed, moduleTableOf(database), report));
    module = { ...module, exports };
    const entities = entitiesOf(database, imports);
    const checked = measure("typecheck", () => {
      const checker = new ModuleChecker({ name, extensions, entities, ids, report });
      for (const group of groups) checker.checkGroup(group);
      return checker.finish();
    });
    module = { ...module, entities: checked.entities };
    if (!diagnostics.some(isError)) {
      module = { ...module, core: measure("desugar", () => desugarModule(checked, entities, ids, report)) };
    }
  } finally {
    database.add(module);
    diagnostics.sort(({ primary: { span: a } }, { primary: { span: b } }) => a.line - b.line || a.column - b.column);
    for (const diagnostic of diagnostics) journal.report(diagnostic);
  }
  const { core } = module;
  const findings = core ? measure("lint", () => lintModule(programOf(database), core, "desugar")) : [];
  for (const finding of findings) journal.report(finding);
  return { module, diagnostics: [...diagnostics, ...findings] };
}
