// The representation types of GHC.Generics, with their kind arguments written out.
import { promote } from "../../../core/builtin-names.ts";
import { type GlobalName, globalName, moduleOf, ownName } from "../../../support/names.ts";
import { isLibrarySpan } from "../../../support/span.ts";
import type { ConstructorInfo, FieldInfo } from "../../entities.ts";
import {
  constructorType,
  naturalType,
  PROMOTED_FALSE,
  PROMOTED_TRUE,
  SYMBOL,
  symbolType,
  TYPE,
  type Type,
} from "../../type.ts";
import type { Derivation } from "./derivation.ts";
import type { Shape } from "./shape.ts";

const ASSOCIATIVITIES = { left: "LeftAssociative", right: "RightAssociative", none: "NotAssociative" } as const;
const DEFAULT_FIXITY = { associativity: "left", precedence: 9 } as const;

export function generics(own: string): GlobalName {
  return globalName("GHC.Generics", own);
}

function named(own: string, ...args: readonly Type[]): Type {
  return constructorType(generics(own), args);
}

function promoted(own: string, ...args: readonly Type[]): Type {
  return constructorType(promote(generics(own)), args);
}

function flag(value: boolean): Type {
  return value ? PROMOTED_TRUE : PROMOTED_FALSE;
}

/** Nests as GHC does, which decides bit layouts: in halves, the smaller on the left. Nothing if there are no items. */
function balanced<T>(items: readonly T[], join: (left: T, right: T) => T): T | undefined {
  if (items.length < 2) return items[0];
  const middle = Math.floor(items.length / 2);
  const [left, right] = [balanced(items.slice(0, middle), join), balanced(items.slice(middle), join)];
  return left && right && join(left, right);
}

function dataMeta({ typeName, request: { data } }: Derivation): Type {
  const texts = [ownName(typeName), moduleOf(data.name), isLibrarySpan(data.span) ? "base" : "main"];
  return promoted("MetaData", ...texts.map(symbolType), flag(data.isNewtype));
}

function constructorMeta({ name, notation, fixity }: ConstructorInfo): Type {
  const { associativity, precedence } = fixity ?? DEFAULT_FIXITY;
  const infix = promoted("InfixI", promoted(ASSOCIATIVITIES[associativity]), naturalType(BigInt(precedence)));
  const written = notation === "infix" ? infix : promoted("PrefixI");
  return promoted("MetaCons", symbolType(ownName(name)), written, flag(notation === "record"));
}

function fieldMeta({ label, strict }: FieldInfo): Type {
  const name = label
    ? constructorType(promote("GHC.Base.Just"), [SYMBOL, symbolType(label.text)])
    : constructorType(promote("GHC.Base.Nothing"), [SYMBOL]);
  const strictness = strict ? ["SourceStrict", "DecidedStrict"] : ["NoSourceStrictness", "DecidedLazy"];
  return promoted("MetaSel", name, promoted("NoSourceUnpackedness"), ...strictness.map((own) => promoted(own)));
}

/** `kind` is that of the representation's last argument. */
function fieldType(shape: Shape, kind: Type): Type {
  if (shape.tag === "absent") return named("K1", kind, named("R"), shape.type);
  if (shape.tag !== "container") return named("Par1");
  if (shape.element.tag === "parameter") return named("Rec1", kind, shape.container);
  return named(":.:", TYPE, kind, shape.container, fieldType(shape.element, kind));
}

export interface ShapedConstructor {
  readonly info: ConstructorInfo;
  readonly fields: readonly { readonly info: FieldInfo; readonly shape: Shape }[];
}

export function representation(derivation: Derivation, constructors: readonly ShapedConstructor[], kind: Type): Type {
  const tagged = (tag: string, meta: Type, inner: Type): Type => named("M1", kind, named(tag), meta, inner);
  const nested = (operator: string, empty: string, parts: readonly Type[]): Type =>
    balanced(parts, (left, right) => named(operator, kind, left, right)) ?? named(empty, kind);
  const alternatives = constructors.map(({ info, fields }) => {
    const parts = fields.map((field) => tagged("S", fieldMeta(field.info), fieldType(field.shape, kind)));
    return tagged("C", constructorMeta(info), nested(":*:", "U1", parts));
  });
  return tagged("D", dataMeta(derivation), nested(":+:", "V1", alternatives));
}
