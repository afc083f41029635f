// Values of the Template Haskell library, as the compiler reads and makes them. Newtypes leave no trace.
import { bug } from "../support/invariant.ts";
import { type GlobalName, globalName, moduleOf, ownName } from "../support/names.ts";

/** A constructor, by its unqualified name, and its fields. */
export interface Node<Foreign = never> {
  readonly tag: string;
  readonly args: readonly Datum<Foreign>[];
}

/** A `String` that was read may be a list of numbers. `Foreign` is whatever else may stand in a datum that is being made. */
export type Datum<Foreign = never> = bigint | string | Node<Foreign> | readonly Datum<Foreign>[] | Embedded<Foreign>;

export interface Embedded<Foreign> {
  readonly embedded: Foreign;
}

/** A field that is being read. */
export type Field = Datum | undefined;

export function node<Foreign = never>(tag: string, ...args: readonly Datum<Foreign>[]): Node<Foreign> {
  return { tag, args };
}

export function maybe<Foreign = never>(value: Datum<Foreign> | undefined): Node<Foreign> {
  return value === undefined ? node("Nothing") : node("Just", value);
}

export function tuple<Foreign = never>(...elements: readonly Datum<Foreign>[]): Node<Foreign> {
  return node(`(${",".repeat(Math.max(elements.length - 1, 0))})`, ...elements);
}

export function bool(value: boolean): Node {
  return node(value ? "True" : "False");
}

export function isList<Foreign>(datum: Datum<Foreign> | undefined): datum is readonly Datum<Foreign>[] {
  return Array.isArray(datum);
}

export function asNode(datum: Field): Node {
  return typeof datum === "object" && "tag" in datum ? datum : bug("a splice's value is no constructor");
}

export function asList(datum: Field): readonly Datum[] {
  return isList(datum) ? datum : bug("a splice's value is no list");
}

export function asInteger(datum: Field): bigint {
  return typeof datum === "bigint" ? datum : bug("a splice's value is no number");
}

export function asText(datum: Field): string {
  if (typeof datum === "string") return datum;
  return asList(datum).reduce<string>((text, code) => text + String.fromCodePoint(Number(asInteger(code))), "");
}

/** The content of a `Just`. */
export function asMaybe(datum: Field): Field {
  return asNode(datum).args[0];
}

export function asBool(datum: Field): boolean {
  return asNode(datum).tag === "True";
}

const INTERNAL = "Language.Haskell.TH.Internal";

export const inCompilerModule = (own: string): GlobalName => globalName(`${INTERNAL}.Compiler`, own);
export const inMonadModule = (own: string): GlobalName => globalName(`${INTERNAL}.Monad`, own);
export const inNameModule = (own: string): GlobalName => globalName(`${INTERNAL}.Name`, own);

/** The global name of the constructor with this tag. */
export function constructorOf(tag: string): GlobalName {
  if (/^(?:\(|True$|False$)/.test(tag)) return globalName("GHC.Types", tag);
  if (tag === "Just" || tag === "Nothing") return globalName("GHC.Base", tag);
  if (tag === "Left" || tag === "Right") return globalName("Data.Either", tag);
  if (tag === ":|") return globalName("Data.Semigroup.Internal", tag);
  if (tag === ":%") return globalName("GHC.Real", tag);
  if (tag === "Tagged") return inCompilerModule(tag);
  return /^(?:Name[SQULG]?|(?:Var|Data|TcCls)Name|Module)$/.test(tag) ? inNameModule(tag) : `${INTERNAL}.Tree.${tag}`;
}

/** The parser writes `e.x` as a call of this. */
export const GET_FIELD: GlobalName = "GHC.Records.getField";

export type NameSpace = "VarName" | "DataName" | "TcClsName";

/** Every global name has this package. */
export const PACKAGE = "main";

export type TemplateName = { readonly text: string } & (
  | { readonly flavour: "dynamic"; readonly qualifier: string | undefined }
  | { readonly flavour: "fresh" | "local"; readonly unique: bigint }
  | { readonly flavour: "global"; readonly space: NameSpace; readonly id: GlobalName }
);

export function asName(datum: Field): TemplateName {
  const [own, flavour] = asNode(datum).args;
  const text = asText(own);
  const { tag, args } = asNode(flavour);
  if (tag === "NameG") {
    return { flavour: "global", text, space: asNode(args[0]).tag as NameSpace, id: globalName(asText(args[2]), text) };
  }
  if (tag === "NameU" || tag === "NameL") {
    return { flavour: tag === "NameU" ? "fresh" : "local", text, unique: asInteger(args[0]) };
  }
  return { flavour: "dynamic", text, qualifier: tag === "NameQ" ? asText(args[0]) : undefined };
}

export function isConstructorText(text: string): boolean {
  return /^[\p{Lu}\p{Lt}:([]/u.test(text);
}

export function nameSpaceOf(space: "value" | "type", id: GlobalName): NameSpace {
  if (space === "type") return "TcClsName";
  return isConstructorText(ownName(id)) ? "DataName" : "VarName";
}

export function globalNameDatum(space: "value" | "type", id: GlobalName): Node {
  return node("Name", ownName(id), node("NameG", node(nameSpaceOf(space, id)), PACKAGE, moduleOf(id)));
}

export function uniqueNameDatum(flavour: "NameU" | "NameL", text: string, unique: bigint): Node {
  return node("Name", text, node(flavour, unique));
}

/** The enumerations that both directions translate, by the compiler's word for each constructor. */
export const ASSOCIATIVITIES = { left: "InfixL", right: "InfixR", none: "InfixN" } as const;
export const ROLES = { nominal: "NominalR", representational: "RepresentationalR", phantom: "PhantomR" } as const;
export const STRATEGIES = { stock: "StockStrategy", newtype: "NewtypeStrategy", anyclass: "AnyclassStrategy" } as const;
export const OVERLAPS = {
  overlapping: "Overlapping",
  overlappable: "Overlappable",
  overlaps: "Overlaps",
  incoherent: "Incoherent",
} as const;

export function wordFor<Word extends string>(table: Readonly<Record<Word, string>>, datum: Field): Word | undefined {
  const tag = datum && asNode(datum).tag;
  return (Object.keys(table) as Word[]).find((word) => table[word] === tag);
}
