// The `ANN` pragmas that concern hardware.
import type { Datum, PortAnnotation, Synthesize } from "../core/normal-form.ts";
import type { Annotation, Program } from "../core/program.ts";
import { bug, nth } from "../support/invariant.ts";
import { type GlobalName, ownName } from "../support/names.ts";
import { readDatum, textOf } from "./constants.ts";
import type { Evaluator } from "./evaluator.ts";
import { Site } from "./site.ts";
import type { Value } from "./value.ts";

export const TOP_ENTITY_ANNOTATION = "Clash.Annotations.TopEntity.TopEntity";
export const PRIMITIVE_ANNOTATION = "Clash.Annotations.Primitive.Primitive";

/** Told by its type, so that no other annotation is ever evaluated. */
export function isAnnotationOf(program: Program, { payload }: Annotation, typeName: GlobalName): boolean {
  const type = program.definition(payload)?.type;
  return type?.tag === "constructor" && type.name === typeName;
}

export function readAnnotation(
  evaluator: Evaluator,
  { payload, span }: Annotation,
  globalValue: (name: GlobalName) => Value,
): Datum {
  const { site } = evaluator;
  evaluator.site = new Site(span, payload, undefined, 0);
  const datum = readDatum(evaluator, globalValue(payload), "an annotation");
  evaluator.site = site;
  return datum;
}

function partsOf(datum: Datum): { readonly variant: string; readonly fields: readonly Datum[] } {
  if (typeof datum !== "object" || !("name" in datum)) return bug("an annotation is not what its type says");
  return { variant: ownName(datum.name), fields: datum.fields };
}

function portsOf(datum: Datum): PortAnnotation[] {
  return Array.isArray(datum) ? datum.map(portOf) : [];
}

function portOf(datum: Datum): PortAnnotation {
  const { variant, fields } = partsOf(datum);
  const name = textOf(fields[0]);
  return variant === "PortName" ? { tag: "name", name } : { tag: "product", name, parts: portsOf(nth(fields, 1)) };
}

/** Nothing for a `TestBench`. */
export function synthesizeOf(datum: Datum, { span }: Annotation): Synthesize | undefined {
  const { variant, fields } = partsOf(datum);
  if (variant !== "Synthesize") return undefined;
  return { name: textOf(fields[0]), inputs: portsOf(nth(fields, 1)), output: portOf(nth(fields, 2)), span };
}
