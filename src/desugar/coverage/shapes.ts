// Patterns as the coverage check sees them, and as a warning shows them.
import { ConstructorName, isTupleName, TypeName } from "../../core/builtin-names.ts";
import { type GlobalName, isOperator, ownName } from "../../support/names.ts";
import { resolve, type Type, type TypeVariable } from "../../typecheck/type.ts";
import { sameType } from "../../typecheck/type-operations.ts";
import type { TypedPattern } from "../../typecheck/typed.ts";
import type { Declarations } from "../context.ts";

export type Shape =
  | { readonly tag: "any" }
  | { readonly tag: "number"; readonly value: bigint; readonly type: Type }
  | {
      readonly tag: "constructor";
      readonly name: GlobalName;
      /** Of the value that it matches. */
      readonly type: Type;
      readonly existentials: readonly TypeVariable[];
      readonly evidence: readonly Type[];
      readonly fields: readonly Shape[];
    }
  /** A newtype's constructor, or a view, which has no name. Views with one result type are taken to be one function. */
  | { readonly tag: "wrapper"; readonly name: GlobalName | undefined; readonly type: Type; readonly content: Shape };

export const ANY: Shape = { tag: "any" };

export function shapeOf(pattern: TypedPattern, type: Type, declarations: Declarations): Shape {
  switch (pattern.tag) {
    case "wildcard":
      return ANY;
    case "bind":
    case "strict":
      return shapeOf(pattern.pattern, type, declarations);
    case "number":
      return { tag: "number", value: pattern.value, type: pattern.type };
    case "constructor": {
      const { name, existentials } = pattern;
      const count = declarations.dataConstructor(name)?.provided.length ?? 0;
      const evidence = pattern.fields.slice(0, count).map((field) => field.type);
      const fields = pattern.fields.slice(count).map((field) => shapeOf(field.pattern, field.type, declarations));
      return { tag: "constructor", name, type, existentials, evidence, fields };
    }
    case "view":
      if (pattern.isSynonym) return ANY;
      return wrap(undefined, pattern.type, shapeOf(pattern.pattern, pattern.type, declarations));
    case "cast": {
      const content = shapeOf(pattern.pattern, pattern.to, declarations);
      const from = resolve(pattern.from);
      const unwraps = pattern.justification.reason === "newtype" && !sameType(from, pattern.to);
      const info = unwraps && from.tag === "constructor" ? declarations.type(from.name) : undefined;
      return info?.tag === "data" && info.isNewtype ? wrap(info.constructors[0]?.name, pattern.to, content) : content;
    }
  }
}

function wrap(name: GlobalName | undefined, type: Type, content: Shape): Shape {
  return content.tag === "any" ? ANY : { tag: "wrapper", name, type, content };
}

/** A pattern in source form, and whether it needs parentheses as an argument. */
export interface Example {
  readonly text: string;
  readonly isAtomic: boolean;
}

export const ANYTHING: Example = { text: "_", isAtomic: true };

export function asArgument({ text, isAtomic }: Example): string {
  return isAtomic ? text : `(${text})`;
}

export function constructorExample(name: GlobalName, fields: readonly Example[]): Example {
  if (isTupleName(name)) return { text: `(${fields.map((field) => field.text).join(", ")})`, isAtomic: true };
  const own = ownName(name);
  const [left, right] = fields;
  if (left && right && fields.length === 2 && (isOperator(own) || name === ConstructorName.vecCons)) {
    return { text: `${asArgument(left)} ${isOperator(own) ? own : ":>"} ${asArgument(right)}`, isAtomic: false };
  }
  return { text: [isOperator(own) ? `(${own})` : own, ...fields.map(asArgument)].join(" "), isAtomic: !left };
}

export function numberExample(value: bigint, type: Type): Example {
  const resolved = resolve(type);
  if (resolved.tag === "constructor" && resolved.name === TypeName.char) return ANYTHING;
  return { text: String(value), isAtomic: value >= 0n };
}
