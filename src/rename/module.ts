import type { Report } from "../support/diagnostic.ts";
import type { ParsedModule } from "../syntax/module.ts";
import type { Declaration } from "../syntax/tree.ts";
import type { Entity, ModuleTable } from "./entity.ts";
import { resolveExports } from "./exports.ts";
import { renameExpression } from "./expressions.ts";
import { GlobalScope } from "./global-scope.ts";
import { renameGroup } from "./group.ts";
import { importsOf, viewImport } from "./imports.ts";
import type { RenamedGroup } from "./renamed.ts";
import { Renamer, Scope } from "./scope.ts";

export interface RenamedModule {
  /** In source order. Each sees the names of those before it. */
  readonly groups: readonly RenamedGroup[];
  readonly exports: readonly Entity[];
}

/** After an error the result is still whole: what could not be resolved is `invalid`, `UNRESOLVED` or left out. */
export function renameModule(module: ParsedModule, modules: ModuleTable, report: Report): RenamedModule {
  let importFailed = false;
  const imports = importsOf(module).map((declaration) =>
    viewImport(declaration, modules.exportsOf(declaration.module), (diagnostic) => {
      importFailed = true;
      report(diagnostic);
    }),
  );
  const globals = new GlobalScope(module.name, imports);
  const renamer = new Renamer({ extensions: module.extensions, globals, modules, report, renameExpression });
  renamer.mayLackNames = importFailed;
  const scope = new Scope(renamer);

  const groups: RenamedGroup[] = [];
  let pending: Declaration[] = [];
  for (const declaration of module.declarations) {
    if (declaration.tag !== "splice" && declaration.tag !== "quasiQuote") {
      pending.push(declaration);
      continue;
    }
    groups.push(renameGroup(pending, scope));
    pending = [];
    renamer.unsupportedSplice(declaration.span);
    renamer.mayLackNames = true;
  }
  groups.push(renameGroup(pending, scope));
  return { groups, exports: resolveExports(module.exports, scope) };
}
