import type { Attribute, Language } from "../netlist/netlist.ts";
import { refuse } from "../support/diagnostic.ts";
import type { Span } from "../support/span.ts";
import { Scope } from "./identifiers.ts";

/** A tool knows an attribute only by its plain name, so one that would need escaping is refused. */
export function attributeName({ name }: Attribute, language: Language, span: Span): string {
  if (/^\w+$/.test(name) && new Scope(language).exact(name, span) === name) return name;
  return refuse(span, "illegal-name", `${JSON.stringify(name)} cannot be the name of a synthesis attribute`, {
    hint: "use ASCII letters, digits and underscores, and no reserved word",
  });
}
