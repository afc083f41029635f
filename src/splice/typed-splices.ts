// Finds the type that the place of each typed splice asks for.
import { demote, TypeName } from "../core/builtin-names.ts";
import { call } from "../rename/generated.ts";
import { moduleOf } from "../support/names.ts";
import { type Span, showSpan } from "../support/span.ts";
import type { Expression } from "../syntax/tree.ts";
import type { Entities } from "../typecheck/entities.ts";
import { kindOfName } from "../typecheck/kinds.ts";
import { resolve, type Type } from "../typecheck/type.ts";
import { mapParts, somePart } from "../typecheck/type-operations.ts";
import { inCompilerModule } from "./datum.ts";

export const placeKey = (span: Span): string => `${showSpan(span)}-${span.endLine}:${span.endColumn}`;

function withoutSynonyms(type: Type): Type {
  return mapParts(resolve(type), withoutSynonyms);
}

export class TypedSplices {
  /** In the first attempt at a module, no typed splice runs. */
  isProbing = true;
  private readonly probes = new Set<Expression>();
  private readonly types = new Map<string, Type>();

  /** Stands for the splice, and has the type of the value that its renamed code describes. */
  probe(code: Expression, span: Span): Expression {
    const bindings = { groups: [], signatures: [], fixities: [], opaque: [], implicit: [] };
    const body = call(inCompilerModule("resultOf"), [code], span);
    this.probes.add(body);
    // The checker takes an application apart, but meets a `let` whole and with one type.
    return { tag: "let", bindings, body, span };
  }

  /** The type checker tells this what each expression is checked against. */
  readonly observe = (expression: Expression, type: Type): void => {
    if (expression.tag === "let" && this.probes.has(expression.body))
      this.types.set(placeKey(expression.body.span), type);
  };

  /** Ends the probing, and tells whether there was anything to probe. */
  conclude(): boolean {
    this.isProbing = false;
    return this.probes.size > 0;
  }

  /** Nothing unless the type is whole, and all of it is declared before the splice's group. */
  typeAt(span: Span, module: string, entities: Entities): Type | undefined {
    const found = this.types.get(placeKey(span));
    const isOpen = (part: Type): boolean => {
      if (part.tag === "constructor" || part.tag === "family") {
        return (
          part.name === TypeName.any ||
          (moduleOf(demote(part.name) ?? part.name) === module && !kindOfName(entities, part.name))
        );
      }
      return part.tag !== "natural" && part.tag !== "symbol";
    };
    return found && !somePart(found, isOpen) ? withoutSynonyms(found) : undefined;
  }
}
