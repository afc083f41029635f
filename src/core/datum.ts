// Reads the parts of a datum whose type is known.

import { bug } from "../support/invariant.ts";
import { ownName } from "../support/names.ts";
import type { Datum } from "./normal-form.ts";

export function textOf(datum: Datum | undefined): string {
  return typeof datum === "string" ? datum : "";
}

export function integerOf(datum: Datum): bigint {
  return typeof datum === "bigint" ? datum : bug("a datum is no whole number");
}

export function itemsOf(datum: Datum | undefined): readonly Datum[] {
  return Array.isArray(datum) ? datum : [];
}

/** The constructor's own name, and its fields. */
export function partsOf(datum: Datum): { readonly variant: string; readonly fields: readonly Datum[] } {
  if (typeof datum !== "object" || !("name" in datum)) return bug("a datum has no constructor");
  return { variant: ownName(datum.name), fields: datum.fields };
}
