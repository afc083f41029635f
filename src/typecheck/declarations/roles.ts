// Which parameters of a data type `coerce` may change.
import { errorAt } from "../../support/diagnostic.ts";
import type { GlobalName } from "../../support/names.ts";
import type { DeclarationOf, Role } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import type { TypeInfoOf } from "../entities.ts";
import { resolve, type Type } from "../type.ts";
import { variablesOf } from "../type-operations.ts";

const STRICTNESS: Readonly<Record<Role, number>> = { phantom: 0, representational: 1, nominal: 2 };

type DataInfo = TypeInfoOf<"data">;

function usedRoles(info: DataInfo, rolesOf: (name: GlobalName) => readonly Role[] | undefined): Role[] {
  const used = new Map<number, Role>();
  const nominal = (...types: readonly Type[]): void => {
    for (const id of variablesOf(types).keys()) used.set(id, "nominal");
  };
  const visit = (part: Type): void => {
    const type = resolve(part);
    if (type.tag === "variable" && !used.has(type.id)) used.set(type.id, "representational");
    else if (type.tag === "family") nominal(type);
    else if (type.tag === "forall") visit(type.body);
    else if (type.tag === "qualified") [type.constraint, type.body].forEach(visit);
    else if (type.tag === "apply") {
      visit(type.fn);
      nominal(type.arg);
    } else if (type.tag === "constructor") {
      for (const [index, arg] of type.args.entries()) {
        const role = rolesOf(type.name)?.[index] ?? "nominal";
        if (role === "nominal") nominal(arg);
        else if (role === "representational") visit(arg);
      }
    }
  };
  nominal(...info.parameters.map((parameter) => parameter.kind));
  for (const { provided, fields } of info.constructors)
    [...provided, ...fields.map((field) => field.type)].forEach(visit);
  return info.parameters.map(({ id }) => used.get(id) ?? "phantom");
}

/** Gives each of a group of recursive types the most liberal roles that its fields and its annotation allow. */
export function inferRoles(
  cx: Context,
  group: readonly DataInfo[],
  annotations: ReadonlyMap<GlobalName, DeclarationOf<"roles">>,
): DataInfo[] {
  const annotated = ({ name, parameters, hiddenCount }: DataInfo): (Role | undefined)[] =>
    parameters.map((_, index) => annotations.get(name)?.roles[index - hiddenCount]);
  const roles = new Map(group.map((info) => [info.name, annotated(info).map((role) => role ?? "phantom")]));
  const rolesOf = (name: GlobalName): readonly Role[] | undefined =>
    roles.get(name) ?? cx.env.typeOfSort("data", name)?.roles;
  for (let changed = true; changed; ) {
    changed = false;
    for (const info of group) {
      const current = roles.get(info.name) ?? [];
      for (const [index, role] of usedRoles(info, rolesOf).entries()) {
        if (STRICTNESS[role] <= STRICTNESS[current[index] ?? "nominal"]) continue;
        current[index] = role;
        changed = true;
      }
    }
  }
  return group.map((info) => {
    const [annotation, found] = [annotations.get(info.name), roles.get(info.name) ?? []];
    const index = annotated(info).findIndex((role, at) => role && role !== found[at]);
    if (annotation && annotation.roles.length !== info.parameters.length - info.hiddenCount) {
      cx.report(errorAt(annotation.span, "wrong-role", "a role annotation gives one role for each parameter"));
    } else if (annotation && index >= 0) {
      cx.report(
        errorAt(
          annotation.span,
          "wrong-role",
          `the fields need \`${info.parameters[index]?.name}\` to be ${found[index]}`,
        ),
      );
    }
    return { ...info, roles: found };
  });
}
