// The parts of the syntax tree that both quotes and `reify` make.
import { ConstructorName, isConstraintTupleName, isTupleName, TypeName } from "../core/builtin-names.ts";
import { type GlobalName, ownName } from "../support/names.ts";
import type { Fixity, Overlap } from "../syntax/tree.ts";
import { ASSOCIATIVITIES, type Datum, maybe, type Node, node, OVERLAPS } from "./datum.ts";

const SPECIAL_TYPES: ReadonlyMap<GlobalName, string> = new Map([
  [TypeName.function, "ArrowT"],
  [TypeName.list, "ListT"],
  [TypeName.equality, "EqualityT"],
  [TypeName.type, "StarT"],
  [TypeName.constraint, "ConstraintT"],
]);

function tupleSize(id: GlobalName): bigint {
  const commas = ownName(id).length - "()".length;
  return BigInt(commas === 0 ? 0 : commas + 1);
}

/** The form of its own that a type constructor or promoted constructor has, if any. */
export function specialType(id: GlobalName, promoted: boolean): Node | undefined {
  if (isTupleName(id)) return node(promoted ? "PromotedTupleT" : "TupleT", tupleSize(id));
  if (isConstraintTupleName(id)) return node("TupleT", BigInt(id.replace(/\D/g, "")));
  if (promoted && id === ConstructorName.listNil) return node("PromotedNilT");
  if (promoted && id === ConstructorName.listCons) return node("PromotedConsT");
  const tag = promoted ? undefined : SPECIAL_TYPES.get(id);
  return tag === undefined ? undefined : node(tag);
}

export function appliedType<Foreign>(head: Datum<Foreign>, args: readonly Datum<Foreign>[]): Datum<Foreign> {
  return args.reduce<Datum<Foreign>>((fn, arg) => node("AppT", fn, arg), head);
}

export function bang(strict: boolean): Node {
  return node("Bang", node("NoSourceUnpackedness"), node(strict ? "SourceStrict" : "NoSourceStrictness"));
}

export function fixityDatum({ precedence, associativity }: Fixity): Node {
  return node("Fixity", BigInt(precedence), node(ASSOCIATIVITIES[associativity]));
}

export function overlapDatum(overlap: Overlap): Node {
  return maybe(overlap === "none" ? undefined : node(OVERLAPS[overlap]));
}
