// From the checker's types to Core's.
import { TypeName } from "../core/builtin-names.ts";
import * as core from "../core/type.ts";
import type { Type, TypeVariable } from "../typecheck/type.ts";

const CORE_TYPE = core.constructorType(TypeName.type);

/** What the checker shares stays shared, which keeps Core small and most comparisons to one pointer. */
export class TypeLowering {
  private readonly lowered = new Map<Type, core.Type>();
  private readonly variables = new Map<number, core.Type>();

  lower(type: Type): core.Type {
    let result = this.lowered.get(type);
    if (!result) {
      result = this.translate(type);
      this.lowered.set(type, result);
    }
    return result;
  }

  lowerAll(types: readonly Type[]): core.Type[] {
    return types.map((type) => this.lower(type));
  }

  binder({ id, name, kind }: TypeVariable): core.TypeBinder {
    return { id, name, kind: this.lower(kind) };
  }

  binders(variables: readonly TypeVariable[]): core.TypeBinder[] {
    return variables.map((variable) => this.binder(variable));
  }

  /** Makes `variable` another name for `original`. No type that mentions it may have been lowered yet. */
  identify(variable: TypeVariable, original: TypeVariable): void {
    this.variables.set(variable.id, this.lower(original));
  }

  private translate(type: Type): core.Type {
    switch (type.tag) {
      case "variable":
        return this.variables.get(type.id) ?? { tag: "variable", id: type.id, name: type.name };
      case "unknown":
        if (type.solution) return this.lower(type.solution);
        return { tag: "family", name: TypeName.any, args: [this.lower(type.kind)] };
      case "constructor":
      case "family":
        if (type.name === TypeName.constraint) return CORE_TYPE;
        return { tag: type.tag, name: type.name, args: this.lowerAll(type.args) };
      case "alias":
        return this.lower(type.expansion);
      case "apply":
        return core.applyType(this.lower(type.fn), this.lower(type.arg));
      case "forall":
        return { tag: "forall", binder: this.binder(type.binder), body: this.lower(type.body) };
      case "qualified":
        return core.functionType(this.lower(type.constraint), this.lower(type.body));
      case "natural":
      case "symbol":
        return type;
    }
  }
}
