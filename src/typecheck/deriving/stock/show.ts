import { nth } from "../../../support/invariant.ts";
import { isOperator, ownName } from "../../../support/names.ts";
import type { Clause, Expression } from "../../../syntax/tree.ts";
import type { ConstructorInfo } from "../../entities.ts";
import type { Derivation } from "./derivation.ts";

export const APPLICATION_PRECEDENCE = 10;
const DEFAULT_PRECEDENCE = 9;

export function precedenceOf({ notation, fixity }: ConstructorInfo): number {
  return notation === "infix" ? (fixity?.precedence ?? DEFAULT_PRECEDENCE) : APPLICATION_PRECEDENCE;
}

function prefixForm(name: string): string {
  return isOperator(name) ? `(${name})` : name;
}

function showClause(derivation: Derivation, shown: ConstructorInfo): Clause {
  const { build } = derivation;
  const { pattern, fields } = derivation.open(shown, "a");
  const name = ownName(shown.name);
  const text = (value: string): Expression => build.call(derivation.member("showString"), build.string(value));
  const field = (index: number, precedence: number): Expression =>
    build.call(derivation.member("showsPrec"), build.integer(precedence), nth(fields, index));
  if (fields.length === 0) return build.clause([build.wildcard, pattern], text(prefixForm(name)));

  const precedence = precedenceOf(shown);
  let pieces: readonly Expression[];
  if (shown.notation === "infix") {
    pieces = [
      field(0, precedence + 1),
      text(isOperator(name) ? ` ${name} ` : ` \`${name}\` `),
      field(1, precedence + 1),
    ];
  } else if (shown.notation === "record") {
    const labelled = shown.fields.flatMap(({ label }, index) => [
      text(`${index === 0 ? `${prefixForm(name)} {` : ", "}${prefixForm(label?.text ?? "")} = `),
      field(index, 0),
    ]);
    pieces = [...labelled, text("}")];
  } else {
    pieces = fields.flatMap((_, index) => [
      text(index === 0 ? `${prefixForm(name)} ` : " "),
      field(index, precedence + 1),
    ]);
  }
  const outer = build.local("precedence");
  const needsParentheses = build.call("GHC.Classes.>", outer, build.integer(precedence));
  const whole = pieces.reduceRight((rest, piece) => build.call("GHC.Base..", piece, rest));
  return build.clause([outer, pattern], build.call(derivation.member("showParen"), needsParentheses, whole));
}

export function deriveShow(derivation: Derivation): void {
  derivation.needFields();
  const clauses = derivation.constructors.map((each) => showClause(derivation, each));
  derivation.define("showsPrec", clauses.length > 0 ? clauses : [derivation.absurd(1)]);
}
