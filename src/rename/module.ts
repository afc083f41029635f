import type { Report } from "../support/diagnostic.ts";
import type { ParsedModule } from "../syntax/module.ts";
import type { Declaration } from "../syntax/tree.ts";
import { bindersOf, valueBindings } from "./clauses.ts";
import type { Entity, ModuleTable } from "./entity.ts";
import { resolveExports } from "./exports.ts";
import { renameExpression } from "./expressions.ts";
import { gapError, unknownNames } from "./gaps.ts";
import { GlobalScope } from "./global-scope.ts";
import { renameGroup } from "./group.ts";
import { importsOf, viewImport } from "./imports.ts";
import { pruneGaps } from "./prune.ts";
import type { RenamedGroup } from "./renamed.ts";
import { Renamer, Scope, type Templates } from "./scope.ts";

export interface RenamedModule {
  readonly exports: readonly Entity[];
}

/**
 * Gives each group to `onGroup` before the splice that ends it runs. After an error a group is still whole: what could
 * not be resolved is `invalid`, `UNRESOLVED` or left out.
 */
export function renameModule(
  module: ParsedModule,
  modules: ModuleTable,
  reportTo: Report,
  templates: Templates,
  onGroup: (group: RenamedGroup) => void,
): RenamedModule {
  if (module.isMissing) return { exports: [unknownNames([module.name])] };
  let failed = false;
  const report: Report = (diagnostic) => {
    failed = true;
    reportTo(diagnostic);
  };
  const imports = importsOf(module).map((entry) => viewImport(entry, modules.exportsOf(entry.module), report));
  const globals = new GlobalScope(module.name, imports);
  const renamer = new Renamer({ extensions: module.extensions, globals, modules, report, renameExpression, templates });
  renamer.mayLackNames = failed;
  const scope = new Scope(renamer);

  const renameWithAdded = (declarations: readonly Declaration[]): RenamedGroup => {
    const group = renameGroup(declarations, scope);
    const added = templates.takeAdded();
    const [first] = added;
    if (!first) return group;
    const { result, uses } = renamer.track(() => renameWithAdded(added));
    const signed = new Set(group.values.signatures.map(({ name }) => name.id));
    const inferred = valueBindings(group.values).flatMap((binding) => bindersOf(binding, scope));
    const needed = inferred.find(({ id }) => id !== undefined && uses.values.has(id) && !signed.has(id));
    if (needed) {
      const message = `a declaration from \`addTopDecls\` uses \`${needed.text}\`, which needs a type signature for that`;
      renamer.error(first.span, "unsupported", message);
    }
    return joinGroups(result, group);
  };
  const { gaps } = renamer;
  const finishGroup = (declarations: readonly Declaration[]): void => {
    gaps.startGroup();
    const group = pruneGaps(renameWithAdded(declarations), scope);
    renamer.reportErrors();
    // A pattern whose variables are not known has silenced the errors after it.
    if (gaps.first && renamer.mayLackNames && !failed) report(gapError(gaps.first));
    onGroup(group);
    gaps.startGroup();
  };
  let pending: Declaration[] = [];
  for (const declaration of module.declarations) {
    if (declaration.tag !== "splice" && declaration.tag !== "quasiQuote") {
      pending.push(declaration);
      continue;
    }
    finishGroup(pending);
    const generated = templates.declarations(declaration, scope);
    renamer.reportErrors();
    // What the splice would have declared may decide the ports or the bit layout.
    const gap = generated ? undefined : gaps.within(declaration.span);
    if (gap) report(gapError(gap));
    pending = [...templates.takeAdded(), ...(generated ?? [])];
    if (!generated) renamer.mayLackNames = true;
  }
  finishGroup(pending);
  const exports = resolveExports(module.exports, scope).map((entity) => {
    const needs = gaps.dropped.get(entity);
    return needs ? { ...entity, needs } : entity;
  });
  renamer.reportErrors();
  return { exports };
}

/** The values that a splice adds may mention the group's types, and the group's values mention them. */
function joinGroups(added: RenamedGroup, group: RenamedGroup): RenamedGroup {
  const [first, second] = [added.values, group.values];
  return {
    types: [...group.types, ...added.types],
    values: {
      ...second,
      groups: [...first.groups, ...second.groups],
      signatures: [...first.signatures, ...second.signatures],
      opaque: [...first.opaque, ...second.opaque],
    },
    others: [...group.others, ...added.others],
    fixities: new Map([...group.fixities, ...added.fixities]),
  };
}
