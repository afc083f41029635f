// Where a data type's last parameter lies within a field.
import { isTupleName } from "../../../core/builtin-names.ts";
import { bug } from "../../../support/invariant.ts";
import type { GlobalName } from "../../../support/names.ts";
import type { ConstructorInfo } from "../../entities.ts";
import { constructorType, resolve, splitFunction, type Type, type TypeVariable } from "../../type.ts";
import { somePart } from "../../type-operations.ts";
import type { Derivation } from "./derivation.ts";

export type Shape =
  | { readonly tag: "absent"; readonly type: Type }
  | { readonly tag: "parameter" }
  | { readonly tag: "tuple"; readonly name: GlobalName; readonly elements: readonly Shape[] }
  | { readonly tag: "function"; readonly parameter: Shape; readonly result: Shape }
  /** `container element`, where only the element has the parameter. */
  | { readonly tag: "container"; readonly container: Type; readonly element: Shape };

export function lastParameter(derivation: Derivation): TypeVariable {
  const last = derivation.request.args.at(-1);
  const parameter = last && resolve(last);
  return parameter?.tag === "variable" ? parameter : bug("the last argument of a derived functor is no variable");
}

export function mentions(type: Type, { id }: TypeVariable): boolean {
  return somePart(type, (part) => part.tag === "variable" && part.id === id);
}

function splitLast(type: Type): readonly [Type, Type] | undefined {
  if (type.tag === "apply") return [type.fn, type.arg];
  const last = type.tag === "constructor" && type.args.at(-1);
  return last ? [constructorType(type.name, type.args.slice(0, -1)), last] : undefined;
}

/** Unless `structural`, tuples and functions are containers of their last part like any other. */
export function fieldShapes(derivation: Derivation, owner: ConstructorInfo, structural: boolean): readonly Shape[] {
  const variable = lastParameter(derivation);

  function shapeOf(written: Type): Shape {
    if (!mentions(written, variable)) return { tag: "absent", type: written };
    const type = resolve(written);
    if (type.tag === "variable") return { tag: "parameter" };
    if (type.tag === "forall" || type.tag === "qualified") return shapeOf(type.body);
    const arrow = structural && splitFunction(type);
    if (arrow) return { tag: "function", parameter: shapeOf(arrow[0]), result: shapeOf(arrow[1]) };
    if (structural && type.tag === "constructor" && isTupleName(type.name)) {
      return { tag: "tuple", name: type.name, elements: type.args.map(shapeOf) };
    }
    const [container, element] = splitLast(type) ?? [];
    if (!container || !element || mentions(container, variable)) {
      return derivation.refuse("uses the type's last parameter other than as the last argument of a data type", owner);
    }
    return { tag: "container", container, element: shapeOf(element) };
  }

  return owner.fields.map((field) => shapeOf(field.type));
}
