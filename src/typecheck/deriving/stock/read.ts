import { nth } from "../../../support/invariant.ts";
import { isOperator, ownName } from "../../../support/names.ts";
import type { Expression, Statement } from "../../../syntax/tree.ts";
import type { ConstructorInfo } from "../../entities.ts";
import type { Derivation } from "./derivation.ts";
import { APPLICATION_PRECEDENCE, precedenceOf } from "./show.ts";

/** A lexeme, or a field by its position. */
type Piece = string | number;

function prefixLexemes(name: string): readonly string[] {
  return isOperator(name) ? ["(", name, ")"] : [name];
}

function piecesOf({ name, fields, notation }: ConstructorInfo): readonly Piece[] {
  const own = ownName(name);
  if (notation === "infix") return [0, ...(isOperator(own) ? [own] : ["`", own, "`"]), 1];
  if (notation !== "record" || fields.length === 0) return [...prefixLexemes(own), ...fields.keys()];
  const labelled = fields.flatMap(({ label }, at) => [
    at === 0 ? "{" : ",",
    ...prefixLexemes(label?.text ?? ""),
    "=",
    at,
  ]);
  return [...prefixLexemes(own), ...labelled, "}"];
}

/** A `ReadS` for one constructor, in a place of the given precedence. */
function reader(derivation: Derivation, info: ConstructorInfo, outer: Expression): Expression {
  const { build } = derivation;
  const { span } = build;
  const { fields } = derivation.open(info, "a");
  const precedence = precedenceOf(info);
  const inner = build.integer(info.notation === "record" ? 0 : precedence + 1);
  const input = build.local("text");
  let rest = input;
  const statements = piecesOf(info).map((piece): Statement => {
    const isLexeme = typeof piece === "string";
    const expression = build.call(
      derivation.member(isLexeme ? "expectLexeme" : "readsPrec"),
      isLexeme ? build.string(piece) : inner,
      rest,
    );
    rest = build.local("text");
    return {
      tag: "bind",
      pattern: build.pairPattern(isLexeme ? build.wildcard : nth(fields, piece), rest),
      expression,
      span,
    };
  });
  const element = build.pair(build.construct(info.name, ...fields), rest);
  const bare = build.lambda([input], { tag: "comprehension", element, statements, span });
  // Braces bind more tightly than an application does.
  const isAtom = fields.length === 0 || info.notation === "record";
  const needsParentheses = build.call(
    "GHC.Classes.>",
    outer,
    build.integer(isAtom ? APPLICATION_PRECEDENCE + 1 : precedence),
  );
  return build.call(derivation.member("readParen"), needsParentheses, bare);
}

export function deriveRead(derivation: Derivation): void {
  const { build } = derivation;
  derivation.needFields();
  const [outer, text] = [build.local("precedence"), build.local("text")];
  const results = derivation.constructors.map((each) => build.apply(reader(derivation, each, outer), text));
  derivation.define("readsPrec", [build.clause([outer, text], build.chain("GHC.Base.++", results) ?? build.list([]))]);
}
