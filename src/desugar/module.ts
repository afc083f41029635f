// Typed syntax to Core. It needs a module without errors, and gives one that passes the structural lint.
import type { CoreModule, Definition } from "../core/program.ts";
import type { Report } from "../support/diagnostic.ts";
import { type IdSupply, ownName } from "../support/names.ts";
import type { Entities } from "../typecheck/entities.ts";
import type { CheckedModule } from "../typecheck/typed.ts";
import { portAttributesOf, withAttributes } from "./attributes.ts";
import { Declarations } from "./context.ts";
import { lowerDeclaration, lowerEquation } from "./declarations.ts";
import { TermLowering } from "./terms.ts";
import { TypeLowering } from "./types.ts";

/** `entities` need only cover the imports. All that is reported is a warning. */
export function desugarModule(checked: CheckedModule, entities: Entities, ids: IdSupply, report: Report): CoreModule {
  const types = new TypeLowering();
  const terms = new TermLowering(new Declarations(checked.entities, entities), ids, types);
  const annotated = new Set(checked.annotations.map(({ target }) => target));
  const definitions = checked.definitions.map((definition): Definition => {
    const { name, type, role, span } = definition;
    // The attributes of a top entity without arguments belong to its port, and not to a signal inside it as well.
    const mayBeTop = ownName(name) === "topEntity" || annotated.has(name);
    const term = terms.term(definition.body);
    const body = mayBeTop ? term : withAttributes(term, definition, types);
    const lowered = { name, type: types.lower(type), body, role, span };
    const portAttributes = portAttributesOf(type);
    return portAttributes.length > 0 ? { ...lowered, portAttributes } : lowered;
  });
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
