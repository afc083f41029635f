// Whether two types have one representation.
import { TypeName } from "../../core/builtin-names.ts";
import type { Entities } from "../entities.ts";
import { kindOf, splitApplication } from "../kinds.ts";
import { match } from "../matching.ts";
import { applyType, constructorType, resolve, type Type, type TypeOf } from "../type.ts";
import { sameType, somePart, substitute, substitution, variablesOf } from "../type-operations.ts";
import type { Goal } from "./goal.ts";

export function coercibleType(entities: Entities, left: Type, right: Type): TypeOf<"constructor"> {
  return constructorType(TypeName.coercible, [kindOf(entities, left), left, right]);
}

/** The type that represents an instance of a data family. Any other type represents itself. */
export function representationOf(entities: Entities, type: TypeOf<"constructor">): Type | undefined {
  if (entities.type(type.name)?.tag !== "dataFamily") return type;
  for (const candidate of entities.equations(type.name)) {
    const equation = candidate.load();
    const mapping = match(entities, equation, type.args);
    if (mapping) return substitute(equation.result, mapping);
  }
  return undefined;
}

/** What a newtype wraps. Where it lacks arguments, its content must end in those. */
export function unwrapNewtype(entities: Entities, type: Type): Type | undefined {
  const outer = resolve(type);
  const represented = outer.tag === "constructor" ? representationOf(entities, outer) : undefined;
  if (represented?.tag !== "constructor") return undefined;
  const info = entities.type(represented.name);
  if (info?.tag !== "data" || !info.isNewtype) return undefined;
  let content = info.constructors[0]?.fields[0]?.type;
  for (const parameter of info.parameters.slice(represented.args.length).reverse()) {
    const parts = content && splitApplication(content);
    if (!parts || !sameType(parts[1], parameter) || variablesOf([parts[0]]).has(parameter.id)) return undefined;
    content = parts[0];
  }
  return content && substitute(content, substitution(info.parameters, represented.args));
}

/** Reduces the goal to simpler ones, or gives false where it cannot yet. */
export function reduceCoercible(goal: Goal, left: Type, right: Type): boolean {
  const { cx, givens, lastResort } = goal.place;
  const [a, b] = [resolve(left), resolve(right)];
  const need = (from: Type, to: Type): true => {
    goal.need(coercibleType(cx.env, from, to));
    return true;
  };
  if (givens.rewriter.equal(a, b)) return true;
  const sameHead = a.tag === "constructor" && b.tag === "constructor" && a.name === b.name;
  const roles = sameHead ? cx.env.typeOfSort("data", a.name)?.roles : undefined;
  const recursive = (type: Type, content: Type): boolean =>
    somePart(content, (part) => part.tag === "constructor" && type.tag === "constructor" && part.name === type.name);
  const [innerLeft, innerRight] = [unwrapNewtype(cx.env, a), unwrapNewtype(cx.env, b)];
  // Unwrapping gets past a role annotation, which is there to forbid just that.
  const byRoles = roles && (!innerLeft || recursive(a, innerLeft) || hasHiddenContent(cx.env, a));
  if (!byRoles && innerLeft) return need(innerLeft, b);
  if (!byRoles && innerRight) return need(a, innerRight);
  if (sameHead && a.args.length === b.args.length) {
    a.args.forEach((arg, index) => {
      const [role, other] = [roles?.[index] ?? "nominal", b.args[index] as Type];
      if (role === "nominal") goal.needEqual(arg, other);
      else if (role === "representational") need(arg, other);
    });
    return true;
  }
  if (a.tag === "forall" && b.tag === "forall") {
    return need(a.body, substitute(b.body, new Map([[b.binder.id, a.binder]])));
  }
  if (a.tag === "qualified" && b.tag === "qualified") {
    goal.needEqual(a.constraint, b.constraint);
    return need(a.body, b.body);
  }
  for (const { normal } of givens.of(TypeName.coercible)) {
    const [, from, to] = normal.tag === "constructor" ? normal.args : [];
    if (!from || !to) continue;
    const [source, target] = resolve(from).tag === "constructor" ? [to, from] : [from, to];
    if (sameType(source, a)) return need(target, b);
    if (sameType(source, b)) return need(a, target);
  }
  const [as, bs] = [splitApplication(a), splitApplication(b)];
  if (as && bs && (a.tag === "apply" || b.tag === "apply") && sameType(applyType(as[0], bs[1]), a)) {
    return need(as[0], bs[0]);
  }
  if (!lastResort || (a.tag !== "unknown" && b.tag !== "unknown" && a.tag !== "apply")) return false;
  goal.needEqual(a, b);
  return true;
}

/** A nominal parameter that the content does not mention can only come from a role annotation. */
function hasHiddenContent(entities: Entities, type: Type): boolean {
  const info = type.tag === "constructor" ? entities.type(type.name) : undefined;
  if (info?.tag !== "data") return false;
  const used = variablesOf(info.constructors.flatMap(({ fields }) => fields.map((field) => field.type)));
  const visible = info.parameters.map((parameter, index) => ({ parameter, index })).slice(info.hiddenCount);
  return visible.some(({ parameter, index }) => info.roles[index] === "nominal" && !used.has(parameter.id));
}
