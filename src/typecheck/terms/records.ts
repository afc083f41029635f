import { applyAll, plainClause, variableExpression, variablePattern } from "../../rename/generated.ts";
import { idOf, isSharedField } from "../../rename/renamed.ts";
import { refuse, warningAt } from "../../support/diagnostic.ts";
import type { Expression, ExpressionOf, Name, Pattern } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import type { ConstructorInfo } from "../entities.ts";
import { declaredOrRefuse, headsOf } from "../environment.ts";
import type { Type } from "../type.ts";
import { substitute, variablesOf } from "../type-operations.ts";
import type { Placeholder, Typed } from "../typed.ts";
import { coerceTerm } from "../unify.ts";
import { type Argument, applyHead, constructorHead, valueArgument } from "./applications.ts";
import { constructorExpression, constructorPattern, freshName } from "./build-syntax.ts";
import { checkMatch } from "./clauses.ts";
import { fieldPosition } from "./patterns.ts";

export function checkConstruction(cx: Context, { name, fields, span }: ExpressionOf<"record">, expected: Type): Typed {
  const info = declaredOrRefuse(cx.env.dataConstructor(idOf(name)));
  const given = new Map(fields.map((field) => [fieldPosition(info, field.name, name), field.value]));
  const args = info.fields.map(({ label, strict }, index): Argument => {
    const value = given.get(index);
    if (value) return valueArgument(cx, value);
    const message = `this \`${name.text}\` has no value for ${label ? `the field \`${label.text}\`` : `field ${index + 1}`}`;
    if (strict) refuse(span, "missing-field", `${message}, which is strict`);
    cx.report(warningAt(span, "missing-field", message, { notes: ["the field is undefined"] }));
    return { tag: "value", span, check: (type) => ({ tag: "failure", cause: "match", message, type, span }) };
  });
  return applyHead(cx, constructorHead(cx, name), args, expected, span);
}

function constructorsWith(cx: Context, { fields, span }: ExpressionOf<"update">): ConstructorInfo[] {
  const owners = fields.map(({ name }) => {
    const { fieldOf } = declaredOrRefuse(cx.env.value(idOf(name)));
    return fieldOf.length > 0 ? fieldOf : refuse(name.span, "no-such-field", `\`${name.text}\` is not a record field`);
  });
  const common = (owners[0] ?? []).filter((name) => owners.every((names) => names.includes(name)));
  if (common.length === 0) refuse(span, "no-such-field", "no constructor has all of these fields");
  return common.map((name) => declaredOrRefuse(cx.env.dataConstructor(name)));
}

/** Of the fields that share a name, the one of the record that is expected. */
function chooseField(cx: Context, name: Name, expected: Type): Name {
  if (!isSharedField(name)) return name;
  const [wanted] = headsOf([expected]);
  const id = name.candidates.find((field) => {
    const [owner = ""] = declaredOrRefuse(cx.env.value(field)).fieldOf;
    return headsOf([declaredOrRefuse(cx.env.dataConstructor(owner)).result])[0] === wanted;
  });
  const hint = "give the record's type: `(r :: T) { ... }`";
  return id
    ? { ...name, id }
    : refuse(name.span, "ambiguous-name", `several records have a field \`${name.text}\``, { hint });
}

/** An update is a `case` that builds the record anew. It may change only the parameters that its fields mention. */
export function checkUpdate(cx: Context, update: ExpressionOf<"update">, expected: Type): Typed {
  const { record, span } = update;
  const fields = update.fields.map((field) => ({ ...field, name: chooseField(cx, field.name, expected) }));
  const constructors = constructorsWith(cx, { ...update, fields });
  const values = new Map(fields.map(({ name, value }) => [idOf(name), value]));
  const first = constructors[0] as ConstructorInfo;
  const updated = first.fields.filter(({ label }) => label && values.has(label.name)).map(({ type }) => type);
  const changing = variablesOf([...updated, ...(first.existentials.length > 0 ? first.provided : [])]);
  const before = new Map<number, Type>();
  cx.unknownsFor(first.universals, before);
  const after = new Map(before);
  cx.unknownsFor(
    first.universals.filter(({ id }) => changing.has(id)),
    after,
  );
  const [from, to] = [substitute(first.result, before), substitute(first.result, after)];
  const slot: Placeholder = { tag: "placeholder", filled: undefined };
  const term = coerceTerm(cx, slot, to, expected, span);
  const clauses = constructors.map((info) => {
    const parts = info.fields.map(({ label }): readonly [Pattern, Expression] => {
      const value = label && values.get(label.name);
      if (value) return [{ tag: "wildcard", span }, value];
      const name = freshName(cx, span);
      return [variablePattern(name), variableExpression(name)];
    });
    const rebuilt = applyAll(
      constructorExpression(info.name, span),
      parts.map(([, value]) => value),
      span,
    );
    return plainClause(
      [
        constructorPattern(
          info.name,
          parts.map(([pattern]) => pattern),
          span,
        ),
      ],
      rebuilt,
      span,
    );
  });
  const subject = { term: cx.recursion.expression(cx, record, from), type: from };
  slot.filled = checkMatch(cx, { clauses, description: "this record update", span, generated: true }, [subject], to);
  return term;
}
