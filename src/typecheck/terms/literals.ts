import { libraryName } from "../../rename/generated.ts";
import { LibraryClass, LibraryValue } from "../../rename/library-names.ts";
import type { GlobalName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import type { Literal } from "../../syntax/tree.ts";
import { call, global } from "../build-typed.ts";
import type { Context } from "../context.ts";
import { CHAR, constructorType, INTEGER, STRING, type Type } from "../type.ts";
import { sameType } from "../type-operations.ts";
import type { DeferredClaim, Typed } from "../typed.ts";
import { coerceTerm } from "../unify.ts";
import { constructorHead } from "./applications.ts";

function integer(value: bigint): Typed {
  return { tag: "literal", value, type: INTEGER };
}

export function checkLiteral(cx: Context, literal: Literal, type: Type, span: Span): Typed {
  const claims: DeferredClaim[] = [];
  const overloaded = (className: GlobalName): ((method: GlobalName, arg: Typed) => Typed) => {
    const evidence = cx.want(constructorType(className, [type]), { span, cause: "this literal", claims });
    return (method, arg) => call(global(method, span), [type], [evidence, arg]);
  };
  const guarded = (body: Typed): Typed => ({ tag: "obligations", claims, body });
  switch (literal.tag) {
    case "character":
      return coerceTerm(cx, { tag: "literal", value: BigInt(literal.value), type: CHAR }, CHAR, type, span);
    case "string": {
      const text: Typed = { tag: "literal", value: literal.value, type: STRING };
      if (!cx.has("OverloadedStrings") || sameType(type, STRING)) return coerceTerm(cx, text, STRING, type, span);
      return guarded(overloaded(LibraryClass.isString)(LibraryValue.fromString, text));
    }
    case "integer": {
      const { value } = literal;
      if (sameType(type, INTEGER)) return integer(value);
      const method = overloaded(LibraryClass.num);
      const magnitude = method(LibraryValue.fromInteger, integer(value < 0n ? -value : value));
      const general = value < 0n ? method(LibraryValue.negate, magnitude) : magnitude;
      return guarded({ tag: "number", value, type, general, span });
    }
    case "rational": {
      const ratio = constructorHead(cx, libraryName(LibraryValue.ratio, span)).term;
      const parts = [integer(literal.numerator), integer(literal.denominator)];
      return guarded(overloaded(LibraryClass.fractional)(LibraryValue.fromRational, call(ratio, [INTEGER], parts)));
    }
  }
}
