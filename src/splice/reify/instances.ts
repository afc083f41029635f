// The instances that `reifyInstances` finds. It compares types without their kinds, so a question needs no checking.
import { promote, tupleName } from "../../core/builtin-names.ts";
import { idOf } from "../../rename/renamed.ts";
import type { GlobalName, IdSupply } from "../../support/names.ts";
import type { TypeSyntax } from "../../syntax/tree.ts";
import type { Entities } from "../../typecheck/entities.ts";
import { visibleArguments } from "../../typecheck/kinds.ts";
import { unifier } from "../../typecheck/matching.ts";
import {
  applyType,
  constructorType,
  familyType,
  functionType,
  resolve,
  TYPE,
  type Type,
} from "../../typecheck/type.ts";
import { mapParts, substitute, substitution } from "../../typecheck/type-operations.ts";

export class InstanceQuestion {
  private readonly variables = new Map<string, Type>();
  private readonly args: readonly Type[];

  /** `args` have been renamed. */
  constructor(
    private readonly entities: Entities,
    private readonly ids: IdSupply,
    private readonly name: GlobalName,
    args: readonly TypeSyntax[],
  ) {
    this.args = args.map((arg) => this.typeOf(arg, []));
  }

  /** Whether an instance or equation with these arguments could apply. */
  fits(args: readonly Type[]): boolean {
    const visible = visibleArguments(this.entities, this.name, args).map((arg) => this.withoutKinds(arg));
    return visible.length === this.args.length && unifier(this.entities, visible, this.args) !== undefined;
  }

  private withoutKinds(written: Type): Type {
    const type = resolve(written);
    const erased =
      type.tag === "constructor" ? { ...type, args: visibleArguments(this.entities, type.name, type.args) } : type;
    return erased.tag === "variable" ? erased : mapParts(erased, (part) => this.withoutKinds(part));
  }

  private variable(text?: string): Type {
    const known = text === undefined ? undefined : this.variables.get(text);
    const variable: Type = known ?? { tag: "variable", id: this.ids.next(), name: text ?? "t", kind: TYPE, level: 0 };
    if (text !== undefined) this.variables.set(text, variable);
    return variable;
  }

  private named(name: GlobalName, args: readonly Type[]): Type {
    const info = this.entities.type(name);
    if (info?.tag === "family") return familyType(name, args);
    if (info?.tag !== "synonym") return constructorType(name, args);
    const parameters = info.parameters.slice(info.hiddenCount);
    const expansion = substitute(this.withoutKinds(info.expansion), substitution(parameters, args));
    return args.slice(parameters.length).reduce(applyType, expansion);
  }

  private typeOf(type: TypeSyntax, args: readonly Type[]): Type {
    const inner = (part: TypeSyntax): Type => this.typeOf(part, []);
    const marked = (name: GlobalName, promoted: boolean): GlobalName => (promoted ? promote(name) : name);
    switch (type.tag) {
      case "apply":
        return this.typeOf(type.fn, [inner(type.arg), ...args]);
      case "kindApply":
        return this.typeOf(type.fn, args);
      case "kinded":
      case "parenthesised":
        return this.typeOf(type.type, args);
      case "constructor":
        return this.named(marked(idOf(type.name), type.promoted), args);
      case "variable":
        return args.reduce(applyType, this.variable(type.name.text));
      case "function":
        return functionType(inner(type.parameter), inner(type.result));
      case "tuple":
        return constructorType(marked(tupleName(type.elements.length), type.promoted), type.elements.map(inner));
      case "natural":
      case "symbol":
        return type;
      default:
        return this.variable();
    }
  }
}
