// The `ANN` pragmas that concern hardware.

import { itemsOf, partsOf, textOf } from "../core/datum.ts";
import type { Datum, PortAnnotation, Synthesize } from "../core/normal-form.ts";
import type { Annotation, Program } from "../core/program.ts";
import { nth } from "../support/invariant.ts";
import type { GlobalName } from "../support/names.ts";
import type { Span } from "../support/span.ts";
import { readDatum } from "./constants.ts";
import type { Evaluator } from "./evaluator.ts";
import { rootSite } from "./site.ts";
import type { Value } from "./value.ts";

export const TOP_ENTITY_ANNOTATION = "Clash.Annotations.TopEntity.TopEntity";
export const PRIMITIVE_ANNOTATION = "Clash.Annotations.Primitive.Primitive";
export const GUARD_ANNOTATION = "Clash.Annotations.Primitive.PrimitiveGuard";

/** Told by its type, so that no other annotation is ever evaluated. */
export function isAnnotationOf(program: Program, { payload }: Annotation, typeName: GlobalName): boolean {
  const type = program.definition(payload)?.type;
  return type?.tag === "constructor" && type.name === typeName;
}

export interface ReadAnnotation {
  readonly value: Datum;
  readonly span: Span;
}

export function readAnnotation(
  evaluator: Evaluator,
  { payload, span }: Annotation,
  globalValue: (name: GlobalName) => Value,
): ReadAnnotation {
  const { site } = evaluator;
  evaluator.site = rootSite(span);
  const value = readDatum(evaluator, globalValue(payload), "an annotation");
  evaluator.site = site;
  return { value, span };
}

function namesIn(sources: readonly { readonly text: string }[]): Set<GlobalName> {
  const matches = sources.flatMap(({ text }) => [...text.matchAll(/\bname"?\s*:\s*["']?([^\s",}]+)/g)]);
  return new Set(matches.flatMap((match) => match[1] ?? []));
}

/** The functions that a primitive annotation has templates for, in its own text or in the folder that it names. */
export function functionsNamedBy({ settings }: Evaluator, { value }: ReadAnnotation): Set<GlobalName> {
  const { variant, fields } = partsOf(value);
  const given = textOf(fields[1]);
  return namesIn(variant === "Primitive" ? (settings.readPrimitives?.(given) ?? []) : [{ text: given }]);
}

/** The functions that the primitive files beside the design have templates for. */
export function functionsNamedByFiles({ settings }: Evaluator): Set<GlobalName> {
  return namesIn(settings.readPrimitives?.(".") ?? []);
}

/** Whether a template that these annotations may lead to instantiates a function. */
export function mayInstantiate({ settings }: Evaluator, annotations: readonly ReadAnnotation[]): boolean {
  const sources = annotations.flatMap(({ value }) => {
    const { variant, fields } = partsOf(value);
    if (variant.startsWith("Inline")) return [{ text: textOf(fields[1]) }];
    return settings.readPrimitives?.(variant === "Primitive" ? textOf(fields[1]) : ".") ?? [];
  });
  const texts = annotations.length > 0 ? sources : (settings.readPrimitives?.(".") ?? []);
  return texts.some(({ text }) => text.includes("~INST"));
}

function portsOf(datum: Datum): PortAnnotation[] {
  return itemsOf(datum).map(portOf);
}

function portOf(datum: Datum): PortAnnotation {
  const { variant, fields } = partsOf(datum);
  const name = textOf(fields[0]);
  return variant === "PortName" ? { tag: "name", name } : { tag: "product", name, parts: portsOf(nth(fields, 1)) };
}

/** Whether a primitive annotation is for one of these languages, which are in lower case. */
export function servesAny({ value }: ReadAnnotation, languages: readonly string[]): boolean {
  const served = itemsOf(nth(partsOf(value).fields, 0));
  return served.some((language) => languages.includes(partsOf(language).variant.toLowerCase()));
}

/** Nothing for a `TestBench`. */
export function synthesizeOf({ value, span }: ReadAnnotation): Synthesize | undefined {
  const { variant, fields } = partsOf(value);
  if (variant !== "Synthesize") return undefined;
  return { name: textOf(fields[0]), inputs: portsOf(nth(fields, 1)), output: portOf(nth(fields, 2)), span };
}
