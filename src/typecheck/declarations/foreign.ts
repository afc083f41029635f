// `foreign import`, which is how the library reaches the primitives.
import { idOf } from "../../rename/renamed.ts";
import { bug } from "../../support/invariant.ts";
import { isLibrarySpan, type Span } from "../../support/span.ts";
import type { DeclarationOf } from "../../syntax/tree.ts";
import { abstract, call, cast, dictionary, local } from "../build-typed.ts";
import type { Context } from "../context.ts";
import { splitParameters, splitScheme } from "../schemes.ts";
import { resolve, type Type } from "../type.ts";
import type { Typed } from "../typed.ts";
import { checkSignature } from "../types/quantify.ts";

/** `coerce`, `unsafeCoerce` and `withDictionary`, which Core expresses without a primitive. */
function builtIn(cx: Context, entity: string, type: Type, span: Span): Typed | undefined {
  const { variables, context, body } = splitScheme(type);
  const [types, result] = splitParameters(body, entity === "withDictionary" ? 2 : 1);
  const evidence = context.map((constraint) => cx.variable("", constraint, span));
  const parameters = types.map((parameter) => cx.variable("", parameter, span));
  const [first, second] = parameters;
  const define = (term: Typed): Typed => abstract(variables, [...evidence, ...parameters], term);
  if (first && (entity === "coerce" || entity === "unsafeCoerce")) {
    return define(cast(local(first), first.type, result, entity === "coerce" ? "newtype" : "unsafe", span));
  }
  if (entity !== "withDictionary") return undefined;
  const consumer = first && resolve(first.type);
  const constraint = consumer?.tag === "qualified" ? resolve(consumer.constraint) : undefined;
  if (!first || !second || constraint?.tag !== "constructor") {
    bug("`withDictionary` needs a type of the form `(C => r) -> method -> r`");
  }
  return define(call(local(first), [], [dictionary(constraint, [local(second)])]));
}

export function checkForeign(
  cx: Context,
  { convention, entity, name, type: syntax, span }: DeclarationOf<"foreign">,
): void {
  const { type } = checkSignature(cx, syntax);
  cx.env.addValue({ name: idOf(name), type, fieldOf: [], span });
  const message = `\`${name.text}\` is a foreign function, which has no meaning in hardware`;
  const term: Typed =
    convention === "prim" && isLibrarySpan(span)
      ? (builtIn(cx, entity, type, span) ?? { tag: "primitive", name: entity, span })
      : { tag: "failure", cause: "unsupported", message, type, span };
  cx.define(idOf(name), type, term, span);
}
