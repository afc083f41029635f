// `HasField`, which a record's fields have without an instance.
import { call, cast, dictionary, global } from "../build-typed.ts";
import { splitScheme } from "../schemes.ts";
import { functionType, isFamily, resolve, splitFunction, type Type, type TypeOf } from "../type.ts";
import { somePart, substitute } from "../type-operations.ts";
import { representationOf } from "./coercible.ts";
import type { Goal } from "./goal.ts";

export const HAS_FIELD = "GHC.Records.HasField";

/** Gives nothing where the type has no such field, so that an instance may apply. */
export function solveField(goal: Goal, constraint: TypeOf<"constructor">): true | undefined {
  const { cx, frame } = goal.place;
  const [label, record, value] = constraint.args.slice(-3).map(resolve);
  const represented = record?.tag === "constructor" ? representationOf(cx.env, record) : undefined;
  if (label?.tag !== "symbol" || represented?.tag !== "constructor" || !record || !value) return undefined;
  const fields = cx.env.typeOfSort("data", represented.name)?.constructors.flatMap((info) => info.fields) ?? [];
  const name = fields.find((field) => field.label?.text === label.value)?.label?.name;
  const selector = name === undefined ? undefined : cx.env.value(name);
  if (!selector || isFamily(selector.type)) return undefined;
  const { variables, body } = splitScheme(selector.type);
  if (somePart(body, (part) => part.tag === "forall")) return undefined;
  const mapping = new Map<number, Type>();
  for (const { id, kind, name: hint } of variables)
    mapping.set(id, cx.unknown(substitute(kind, mapping), hint, frame.level));
  const actual = substitute(body, mapping);
  const [from, to] = splitFunction(actual) ?? [record, value];
  goal.needEqual(from, record);
  goal.needEqual(to, value);
  const { span } = goal.wanted.origin;
  const getter = cast(
    call(global(selector.name, span), [...mapping.values()]),
    actual,
    functionType(record, value),
    "equality",
    span,
  );
  return goal.solve(dictionary(constraint, [getter]), constraint);
}
