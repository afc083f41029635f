// Names that a missing module would have given. They are errors only where the hardware needs them.
import { type Diagnostic, errorAt } from "../support/diagnostic.ts";
import { globalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import type { Entity, Space } from "./entity.ts";

/** The text of the entity that stands for all the unknown names of a module. No source can spell it. */
export const UNKNOWN_NAMES = "(unknown)";

export function unknownNames(needs: readonly string[]): Entity {
  return standIn(UNKNOWN_NAMES, "value", needs);
}

export function standIn(text: string, space: Space, needs: readonly string[]): Entity {
  return { text, id: globalName(needs[0] ?? "", text), sort: space === "type" ? "type" : "variable", needs };
}

/** The missing modules behind some entities. */
export function neededBy(entities: readonly Entity[]): string[] {
  return [...new Set(entities.flatMap((entity) => entity.needs ?? []))];
}

/** A use of something that is not there. */
export interface Gap {
  readonly text: string;
  readonly span: Span;
  readonly needs: readonly string[];
}

export function gapMessage({ text, needs }: Gap): string {
  const modules = needs.map((module) => `\`${module}\``).join(" or ");
  return `\`${text}\` needs the module ${modules}, which cannot be found`;
}

export function gapError(gap: Gap): Diagnostic {
  const hint = "name the folder that holds it with `-i`; any package in pure Haskell works that way";
  return errorAt(gap.span, "module-not-found", gapMessage(gap), { label: "the design cannot do without this", hint });
}

export function isWithin(inner: Span, outer: Span): boolean {
  const startsInside = (inner.line - outer.line || inner.column - outer.column) >= 0;
  return (
    inner.file === outer.file && startsInside && (inner.line - outer.endLine || inner.column - outer.endColumn) < 0
  );
}

interface Mention {
  readonly entity: Entity;
  readonly span: Span;
}

/** Where a group of declarations mentions what is missing, or what may turn out to need it. */
export class Gaps {
  /** The module's own entities that have been left out, with the modules that they need. */
  readonly dropped = new Map<Entity, readonly string[]>();
  /** The earliest gap of the module. */
  first: Gap | undefined;
  private mentions: Mention[] = [];
  private byLine: Map<number, Mention[]> | undefined;

  /** Tells whether the entity is missing. */
  note(entity: Entity, span: Span): boolean {
    const mention = { entity, span };
    this.mentions.push(mention);
    const gap = this.gapOf(mention);
    this.first ??= gap;
    return gap !== undefined;
  }

  /** The first gap in any of these places. Ask only once the whole group has been noted. */
  within(...places: readonly Span[]): Gap | undefined {
    this.byLine ??= this.index();
    for (const place of places) {
      for (let line = place.line; line <= place.endLine; line++) {
        for (const mention of this.byLine.get(line) ?? []) {
          const gap = isWithin(mention.span, place) ? this.gapOf(mention) : undefined;
          if (gap) return gap;
        }
      }
    }
    return undefined;
  }

  startGroup(): void {
    this.mentions = [];
    this.byLine = undefined;
  }

  private index(): Map<number, Mention[]> {
    const byLine = new Map<number, Mention[]>();
    for (const mention of this.mentions) {
      const { line } = mention.span;
      byLine.set(line, [...(byLine.get(line) ?? []), mention]);
    }
    return byLine;
  }

  private gapOf({ entity, span }: Mention): Gap | undefined {
    const needs = entity.needs ?? this.dropped.get(entity);
    return needs && { text: entity.text, span, needs };
  }
}
