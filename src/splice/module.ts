// Renames and type-checks a module one group of declarations at a time, since each splice may inspect those before it.
import type { Entity, ModuleTable } from "../rename/entity.ts";
import { renameModule } from "../rename/module.ts";
import type { RenamedGroup } from "../rename/renamed.ts";
import type { Diagnostic } from "../support/diagnostic.ts";
import type { ParsedModule } from "../syntax/module.ts";
import { ModuleChecker } from "../typecheck/module-checker.ts";
import type { CheckedModule } from "../typecheck/typed.ts";
import { LateRunner } from "./late-runner.ts";
import type { SpliceHost, SpliceSetup } from "./runtime.ts";
import { TypedSplices } from "./typed-splices.ts";

export type { SpliceHost };

export interface ModuleSetup extends Omit<SpliceSetup, "module" | "extensions" | "entities"> {
  readonly modules: ModuleTable;
}

export interface ElaboratedModule {
  readonly exports: readonly Entity[];
  readonly checked: CheckedModule;
}

export function elaborateModule(parsed: ParsedModule, setup: ModuleSetup): ElaboratedModule {
  const typed = new TypedSplices();
  const first = attempt(parsed, setup, typed);
  // What a typed splice generates may depend on the type of its place, which only a whole attempt shows.
  const { module, effects } = typed.conclude() ? attempt(parsed, setup, typed) : first;
  for (const effect of effects) effect();
  return module;
}

/** Holds back all that the user would see, since the attempt may not be the last. */
function attempt(
  parsed: ParsedModule,
  setup: ModuleSetup,
  typed: TypedSplices,
): { readonly module: ElaboratedModule; readonly effects: readonly (() => void)[] } {
  const { name, extensions } = parsed;
  const { imported, ids, measure } = setup;
  const { print, dump } = setup.host;
  const effects: (() => void)[] = [];
  const report = (diagnostic: Diagnostic): void => void effects.push(() => setup.report(runner.explain(diagnostic)));
  const host: SpliceHost = {
    ...setup.host,
    print: (text) => effects.push(() => print?.(text)),
    dump: dump && ((span, code) => effects.push(() => dump(span, code))),
  };
  const checker = new ModuleChecker({ name, extensions, entities: imported, ids, report, observe: typed.observe });
  const spliceSetup = { ...setup, module: name, extensions, entities: checker.entities, report, host };
  const runner: LateRunner = new LateRunner(spliceSetup, parsed.declarations, typed);
  const onGroup = (group: RenamedGroup): void => {
    measure("typecheck", () => checker.checkGroup(group));
    runner.checked(group);
  };
  const { exports } = measure("rename", () => renameModule(parsed, setup.modules, report, runner, onGroup));
  runner.finish();
  return { module: { exports, checked: measure("typecheck", () => checker.finish()) }, effects };
}
