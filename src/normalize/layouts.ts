// Bit layouts that the user chooses, with `DataReprAnn`.

import { integerOf, itemsOf, partsOf, textOf } from "../core/datum.ts";
import type { GroundType, GroundTypes } from "../core/ground-types.ts";
import type { ConstructorLayout, ConstructorShape, Datum } from "../core/normal-form.ts";
import { showType } from "../core/print-type.ts";
import type { DataConstructor, Program } from "../core/program.ts";
import { refuse } from "../support/diagnostic.ts";
import { nth } from "../support/invariant.ts";
import { type GlobalName, globalName, ownName } from "../support/names.ts";
import type { Span } from "../support/span.ts";

export const LAYOUT_ANNOTATION = "Clash.Annotations.BitRepresentation.DataReprAnn";

export interface LayoutAnnotation {
  /** As Template Haskell writes it. */
  readonly type: Datum;
  readonly width: number;
  readonly constructors: readonly (ConstructorLayout & { readonly name: GlobalName })[];
  readonly span: Span;
}

/** Only a quoted name knows its module. */
function nameOf(name: Datum): GlobalName {
  const [own, flavour] = partsOf(name).fields;
  const { variant, fields } = partsOf(flavour ?? name);
  return variant === "NameG" ? globalName(textOf(fields[2]), textOf(own)) : textOf(own);
}

export function readLayout(program: Program, datum: Datum, span: Span): LayoutAnnotation {
  const { fields } = partsOf(datum);
  const constructors = itemsOf(nth(fields, 2)).map((item) => {
    const parts = partsOf(item).fields;
    const [mask, value] = [integerOf(nth(parts, 1)), integerOf(nth(parts, 2))];
    return { name: nameOf(nth(parts, 0)), mask, value, fields: itemsOf(nth(parts, 3)).map(integerOf) };
  });
  const unknown = constructors.find(({ name }) => !program.dataConstructor(name));
  if (unknown) refuse(span, "invalid-bit-layout", `\`${ownName(unknown.name)}\` is no constructor of a \`data\` type`);
  return { type: nth(fields, 0), width: Number(integerOf(nth(fields, 1))), constructors, span };
}

function invalid({ span }: LayoutAnnotation, message: string): never {
  return refuse(span, "invalid-bit-layout", message);
}

/** Whether `written` is the type. Template Haskell leaves out kind arguments, so those that lead are not compared. */
function isType(
  types: GroundTypes,
  annotation: LayoutAnnotation,
  written: Datum,
  type: GroundType,
  isHead = false,
): boolean {
  const { variant, fields } = partsOf(written);
  const within = (part: Datum, other: GroundType, head = false): boolean =>
    isType(types, annotation, part, other, head);
  switch (variant) {
    case "AppT": {
      const last = type.args.at(-1);
      if (!last || type.tag !== "constructor") return false;
      return (
        within(nth(fields, 0), types.named(type.name, ...type.args.slice(0, -1)), isHead) &&
        within(nth(fields, 1), last)
      );
    }
    case "ConT": {
      const name = nameOf(nth(fields, 0));
      // The head is known from the constructors, so only there may a synonym stand.
      if (types.program.typeDeclaration(name) || isHead) return isHead || type.is(name);
      return invalid(annotation, `write out the type synonym \`${ownName(name)}\` in the type of this layout`);
    }
    case "PromotedT":
      return type.is(`'${nameOf(nth(fields, 0))}`);
    case "TupleT":
      return type.name.startsWith("GHC.Types.(");
    case "LitT":
      return partsOf(nth(fields, 0)).fields[0] === (type.tag === "natural" ? type.value : type.name);
    case "SigT":
    case "ParensT":
      return within(nth(fields, 0), type, isHead);
    default:
      return invalid(annotation, "a layout needs a type without variables");
  }
}

/** The annotation for a data type, if there is one. */
export function findLayout(
  types: GroundTypes,
  annotations: readonly LayoutAnnotation[],
  type: GroundType,
): LayoutAnnotation | undefined {
  const [first, second] = annotations.filter((annotation) => {
    const variant = types.program.dataConstructor(annotation.constructors[0]?.name ?? "");
    return variant?.typeName === type.name && isType(types, annotation, annotation.type, type, true);
  });
  if (!first || !second) return first;
  return refuse(
    second.span,
    "invalid-bit-layout",
    `\`${showType(types.toType(type), types.program)}\` has two layouts`,
    {
      related: [{ span: first.span, label: "the first is here" }],
    },
  );
}

/** Whether the layout gives a field no bits, so that its type needs none. */
export function omitsField(annotation: LayoutAnnotation, variant: DataConstructor, index: number): boolean {
  return (
    annotation.constructors.find(({ name }) => name === variant.name)?.fields[index - variant.evidenceCount] === 0n
  );
}

function countOnes(mask: bigint): number {
  return mask.toString(2).replaceAll("0", "").length;
}

function checkConstructor(annotation: LayoutAnnotation, { variant, fields }: ConstructorShape): ConstructorLayout {
  const name = `\`${ownName(variant.name)}\``;
  const [layout, second] = annotation.constructors.filter((each) => each.name === variant.name);
  if (!layout || second) invalid(annotation, `this layout must give ${name} exactly once`);
  const written = fields.slice(variant.evidenceCount);
  if (layout.fields.length !== written.length) {
    invalid(annotation, `${name} has ${written.length} fields, but its layout places ${layout.fields.length}`);
  }
  if ((layout.value & ~layout.mask) !== 0n) invalid(annotation, `the value of ${name} has bits outside its mask`);
  const masks = [...new Array<bigint>(variant.evidenceCount).fill(0n), ...layout.fields];
  let used = layout.mask;
  for (const [index, mask] of masks.entries()) {
    const field = `field ${index + 1 - variant.evidenceCount} of ${name}`;
    const { width } = nth(fields, index).shape;
    if (countOnes(mask) !== width)
      invalid(annotation, `${field} needs ${width} bits, but its mask has ${countOnes(mask)}`);
    if ((used & mask) !== 0n) invalid(annotation, `${field} overlaps the constructor's mask or another field`);
    used |= mask;
  }
  if (used >> BigInt(annotation.width) !== 0n) invalid(annotation, `${name} does not fit in ${annotation.width} bits`);
  return { mask: layout.mask, value: layout.value, fields: masks };
}

/** The layout of each constructor, once it is sure that every value has one encoding and comes back from it. */
export function checkLayout(
  annotation: LayoutAnnotation,
  constructors: readonly ConstructorShape[],
): ConstructorLayout[] {
  const layouts = constructors.map((each) => checkConstructor(annotation, each));
  for (const [position, layout] of layouts.entries()) {
    // A field may spell another constructor's pattern, if the user knows that it never does. Fixed bits may not.
    const fixed = ~layout.fields.reduce((all, mask) => all | mask, 0n);
    const rival = layouts.findIndex(
      (other) =>
        other !== layout &&
        countOnes(other.mask) >= countOnes(layout.mask) &&
        (other.mask & fixed) === other.mask &&
        (layout.value & other.mask) === other.value,
    );
    if (rival < 0) continue;
    const [a, b] = [position, rival].map((at) => `\`${ownName(nth(constructors, at).variant.name)}\``);
    invalid(annotation, `this layout cannot tell ${a} from ${b}`);
  }
  return layouts;
}
