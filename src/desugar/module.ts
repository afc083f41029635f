// Typed syntax to Core. It needs a module without errors, and gives one that passes the structural lint.
import type { CoreModule, Definition } from "../core/program.ts";
import type { Report } from "../support/diagnostic.ts";
import type { IdSupply } from "../support/names.ts";
import type { Entities } from "../typecheck/entities.ts";
import type { CheckedModule } from "../typecheck/typed.ts";
import { Declarations } from "./context.ts";
import { lowerDeclaration, lowerEquation } from "./declarations.ts";
import { TermLowering } from "./terms.ts";
import { TypeLowering } from "./types.ts";

/** `entities` need only cover the imports. All that is reported is a warning. */
export function desugarModule(checked: CheckedModule, entities: Entities, ids: IdSupply, report: Report): CoreModule {
  const types = new TypeLowering();
  const terms = new TermLowering(new Declarations(checked.entities, entities), ids, types);
  const definitions = checked.definitions.map(
    ({ name, type, body, role, span }): Definition => ({
      name,
      type: types.lower(type),
      body: terms.term(body),
      role,
      span,
    }),
  );
  const warnings = [...terms.warnings.values()];
  warnings.sort(({ primary: { span: a } }, { primary: { span: b } }) => a.line - b.line || a.column - b.column);
  for (const warning of warnings) report(warning);
  return {
    name: checked.name,
    types: checked.entities.types.flatMap((info) => lowerDeclaration(info, types) ?? []),
    equations: checked.entities.equations.map((equation) => lowerEquation(equation, types)),
    definitions,
    annotations: checked.annotations,
  };
}
