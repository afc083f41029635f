// The names of the definitions and types that stand behind a declaration.
import { type GlobalName, globalName, moduleOf, ownName } from "../support/names.ts";

function beside(name: GlobalName, role: string): GlobalName {
  return globalName(moduleOf(name), `$${role}:${ownName(name)}`);
}

export const dictionaryConstructorName = (className: GlobalName): GlobalName => beside(className, "Dictionary");
export const superclassName = (className: GlobalName, index: number): GlobalName => beside(className, `super${index}`);
export const defaultMethodName = (method: GlobalName): GlobalName => beside(method, "default");

/** The function behind a constructor or pattern synonym in an expression. */
export const builderName = (name: GlobalName): GlobalName => beside(name, "build");

/** A pattern synonym's matcher gives a value of a type of its own, whose two constructors say whether it matched. */
export const matcherName = (synonym: GlobalName): GlobalName => beside(synonym, "match");
export const matchTypeName = (synonym: GlobalName): GlobalName => beside(synonym, "Match");
export const matchedName = (synonym: GlobalName): GlobalName => beside(synonym, "Matched");
export const unmatchedName = (synonym: GlobalName): GlobalName => beside(synonym, "Unmatched");
