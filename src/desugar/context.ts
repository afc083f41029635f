import type { Term } from "../core/term.ts";
import type { Diagnostic } from "../support/diagnostic.ts";
import { bug } from "../support/invariant.ts";
import type { GlobalName, IdSupply } from "../support/names.ts";
import type { ConstructorInfo, Entities, ModuleEntities, TypeInfo } from "../typecheck/entities.ts";
import type { Typed, TypedBinding } from "../typecheck/typed.ts";
import type { Scope } from "./scope.ts";
import type { TypeLowering } from "./types.ts";

/** The types of a module and of all that it imports. */
export class Declarations {
  private readonly types: ReadonlyMap<GlobalName, TypeInfo>;
  private readonly constructors: ReadonlyMap<GlobalName, ConstructorInfo>;

  constructor(
    own: ModuleEntities,
    private readonly imported: Entities,
  ) {
    this.types = new Map(own.types.map((info) => [info.name, info]));
    const constructors = own.types.flatMap((info) => (info.tag === "data" ? info.constructors : []));
    this.constructors = new Map(constructors.map((info) => [info.name, info]));
  }

  type(name: GlobalName): TypeInfo | undefined {
    return this.types.get(name) ?? this.imported.type(name);
  }

  dataConstructor(name: GlobalName): ConstructorInfo | undefined {
    return this.constructors.get(name) ?? this.imported.dataConstructor(name);
  }

  /** All the constructors of the type that has this one. Nothing for a dictionary's, which is alone. */
  siblings(name: GlobalName): readonly ConstructorInfo[] | undefined {
    const typeName = this.dataConstructor(name)?.typeName;
    if (typeName === undefined) return undefined;
    const info = this.type(typeName);
    return info?.tag === "data" ? info.constructors : bug(`${name} is the constructor of no data type`);
  }
}

/** What the match compiler needs from the translation of terms, which calls it in turn. */
export interface Context {
  readonly declarations: Declarations;
  readonly ids: IdSupply;
  readonly types: TypeLowering;
  readonly scope: Scope;
  warn(diagnostic: Diagnostic): void;
  term(typed: Typed): Term;
  /** `let bindings in body`. */
  within(bindings: readonly TypedBinding[], body: () => Term): Term;
}
