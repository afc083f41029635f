// The ways to write a name: `x`, `(+)`, `` `div` ``, `()`, `(,)` and `[]`.
import { refuse } from "../support/diagnostic.ts";
import type { Span } from "../support/span.ts";
import type { Cursor } from "./cursor.ts";
import type { Token } from "./token.ts";
import type { Name } from "./tree.ts";

export function nameOf({ text, qualifier, span }: Token, whole: Span = span): Name {
  return qualifier === undefined ? { text, span: whole } : { text, qualifier, span: whole };
}

/** A name that is being defined. */
export function unqualified(name: Name): Name {
  if (name.qualifier === undefined) return name;
  return refuse(name.span, "syntax", `\`${name.qualifier}.${name.text}\` is defined here, so it cannot be qualified`);
}

function atParenthesised(cursor: Cursor, kind: "operator" | "constructorOperator"): boolean {
  return cursor.at("(") && cursor.peek() === kind && cursor.peek(2) === ")";
}

/** Reads one token, or three of which the middle one is the name. */
function wrappedName(cursor: Cursor, wrapped: boolean): Name {
  const first = cursor.next();
  if (!wrapped) return nameOf(first);
  const token = cursor.next();
  cursor.next();
  return nameOf(token, cursor.spanFrom(first.span));
}

export function atVariable(cursor: Cursor): boolean {
  return cursor.at("variable") || atParenthesised(cursor, "operator");
}

export function variableName(cursor: Cursor): Name {
  return atVariable(cursor) ? wrappedName(cursor, cursor.at("(")) : cursor.unexpected("a variable");
}

/** How many tokens make up the `()`, `(,,)` or `[]` that stands here, if one does. */
function specialLength(cursor: Cursor): number | undefined {
  if (cursor.at("[")) return cursor.peek() === "]" ? 2 : undefined;
  if (!cursor.at("(")) return undefined;
  let distance = 1;
  while (cursor.peek(distance) === ",") distance++;
  return cursor.peek(distance) === ")" ? distance + 1 : undefined;
}

export function atConstructor(cursor: Cursor): boolean {
  return (
    cursor.at("constructor") || atParenthesised(cursor, "constructorOperator") || specialLength(cursor) !== undefined
  );
}

export function constructorName(cursor: Cursor): Name {
  const length = specialLength(cursor);
  if (length === undefined) {
    return atConstructor(cursor) ? wrappedName(cursor, cursor.at("(")) : cursor.unexpected("a constructor");
  }
  const start = cursor.token.span;
  const text = Array.from({ length }, () => cursor.next().text).join("");
  return { text, span: cursor.spanFrom(start) };
}

/** A variable or a constructor. Either spelling of an operator may name a type. */
export function anyName(cursor: Cursor): Name {
  if (atVariable(cursor)) return variableName(cursor);
  return atConstructor(cursor) ? constructorName(cursor) : cursor.unexpected("a name");
}

/** What sort of infix operator starts at the token with this index, if one does. */
export function operatorAt(cursor: Cursor, index = cursor.index): "variable" | "constructor" | undefined {
  const kind = cursor.kindAt(index);
  if (kind === "operator") return "variable";
  if (kind === "constructorOperator") return "constructor";
  if (kind !== "`" || cursor.kindAt(index + 2) !== "`") return undefined;
  const quoted = cursor.kindAt(index + 1);
  return quoted === "variable" || quoted === "constructor" ? quoted : undefined;
}

export function operatorName(cursor: Cursor): Name {
  return operatorAt(cursor) ? wrappedName(cursor, cursor.at("`")) : cursor.unexpected("an operator");
}

export function moduleName(cursor: Cursor): string {
  const { qualifier, text } = cursor.expect("constructor", "a module name");
  return qualifier ? `${qualifier}.${text}` : text;
}
