import type { Space } from "../rename/entity.ts";
import type { DataBody, Declaration, Name, ValueBinding } from "../syntax/tree.ts";

export interface DeclaredName {
  readonly name: Name;
  readonly space: Space;
  /** Of a constructor or pattern synonym in record syntax. */
  readonly fields?: readonly Name[] | undefined;
}

const value = (name: Name): DeclaredName => ({ name, space: "value" });
const type = (name: Name): DeclaredName => ({ name, space: "type" });

function constructorsOf({ constructors }: DataBody): DeclaredName[] {
  return constructors.flatMap((each) => {
    const fields = each.fields.flatMap((field) => field.name ?? []);
    return [{ ...value(each.name), fields }, ...fields.map(value)];
  });
}

/** What parsed declarations bring into scope. A field that constructors share comes once for each. */
export function declaredNames(
  declarations: readonly Declaration[],
  bindersOf: (binding: ValueBinding) => readonly Name[],
): DeclaredName[] {
  return declarations.flatMap((declaration): DeclaredName[] => {
    switch (declaration.tag) {
      case "data":
        return [type(declaration.name), ...constructorsOf(declaration)];
      case "synonym":
      case "family":
        return [type(declaration.name)];
      case "class": {
        const methods = declaration.methods.signatures.map(({ name }) => value(name));
        return [type(declaration.name), ...declaration.families.map(({ name }) => type(name)), ...methods];
      }
      case "dataInstance":
        return constructorsOf(declaration);
      case "instance":
        return declaredNames(declaration.families, bindersOf);
      case "foreign":
        return [value(declaration.name)];
      case "values":
        return declaration.bindings.groups.flatMap((group) => group.bindings.flatMap(bindersOf)).map(value);
      default:
        return [];
    }
  });
}
