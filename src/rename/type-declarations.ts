// Renames the declarations of types, classes and instances.
import { demote } from "../core/builtin-names.ts";
import type {
  Bindings,
  ConstructorDeclaration,
  DataBody,
  DeclarationHead,
  DerivingStrategy,
  FamilyDeclaration,
  FamilyEquation,
  FamilyInstance,
  InstanceDeclaration,
  Name,
  TypeDeclaration,
  TypeSyntax,
  ValueBinding,
} from "../syntax/tree.ts";
import { renameEquations, renameSignatures, valueBindings } from "./clauses.ts";
import type { Declared } from "./declare.ts";
import { resolveMember } from "./lookup.ts";
import { UNRESOLVED, withId } from "./renamed.ts";
import type { Scope } from "./scope.ts";
import { headOf, renameBinders, renameType, resolveHead } from "./types.ts";

export class TypeDeclarationRenamer {
  constructor(
    private readonly declared: Declared,
    private readonly scope: Scope,
  ) {}

  declaration(declaration: TypeDeclaration): TypeDeclaration {
    switch (declaration.tag) {
      case "family":
        return this.family(declaration);
      case "synonym":
        return { ...declaration, ...this.head(declaration), type: this.type(declaration.type) };
      case "data":
        return { ...declaration, ...this.head(declaration), ...this.body(declaration) };
      case "class": {
        const head = this.head(declaration);
        return {
          ...declaration,
          ...head,
          context: declaration.context.map((constraint) => this.type(constraint)),
          families: declaration.families.filter(({ name }) => this.isFirst(name)).map((family) => this.family(family)),
          familyDefaults: declaration.familyDefaults.map((equation) => this.equation(equation, this.member(head.name))),
          methods: this.methods(declaration.methods, head.name),
        };
      }
    }
  }

  instance(instance: InstanceDeclaration): InstanceDeclaration {
    const type = this.type(instance.type);
    const owner = headOf(type) ?? withId({ text: "", span: type.span }, undefined);
    const families = instance.families.map((family) => this.familyInstance(family, this.member(owner)));
    return { ...instance, type, families, methods: this.methods(instance.methods, owner) };
  }

  familyInstance(instance: FamilyInstance, family = (name: Name): Name => name): FamilyInstance {
    if (instance.tag === "typeInstance") return { ...instance, ...this.equation(instance, family) };
    return {
      ...instance,
      ...this.body(instance),
      binders: instance.binders && renameBinders(instance.binders, this.scope),
      left: this.type(resolveHead(instance.left, family)),
      resultKind: instance.resultKind && this.type(instance.resultKind),
    };
  }

  strategy(strategy: DerivingStrategy): DerivingStrategy {
    return strategy.tag === "via" ? { ...strategy, type: this.type(strategy.type) } : strategy;
  }

  /** Whether this occurrence declares the name, and is no repetition. */
  isFirst(name: Name): boolean {
    return this.declared.entities.has(name);
  }

  binder(name: Name): Name {
    const id = this.declared.entities.get(name)?.id;
    return withId(name, id && (demote(id) ?? id));
  }

  private type(type: TypeSyntax): TypeSyntax {
    return renameType(type, this.scope);
  }

  private member(owner: Name): (name: Name) => Name {
    return (name) => resolveMember(name, "type", owner, this.scope);
  }

  private head({ name, parameters, abstractions, resultKind }: DeclarationHead): DeclarationHead {
    return {
      abstractions: abstractions?.map(({ position, written }) => ({
        position,
        written: { ...written, kind: written.kind && this.type(written.kind) },
      })),
      name: this.binder(name),
      parameters: renameBinders(parameters, this.scope),
      resultKind: resultKind && this.type(resultKind),
    };
  }

  private family(family: FamilyDeclaration): FamilyDeclaration {
    const head = this.head(family);
    // In its own equations, a closed family is not confused with an import of the same name.
    const itself = (name: Name): Name => (name.text === head.name.text ? withId(name, head.name.id) : name);
    return { ...family, ...head, equations: family.equations?.map((equation) => this.equation(equation, itself)) };
  }

  private equation({ binders, left, right, span }: FamilyEquation, family: (name: Name) => Name): FamilyEquation {
    return {
      binders: binders && renameBinders(binders, this.scope),
      left: this.type(resolveHead(left, family)),
      right: this.type(right),
      span,
    };
  }

  private body({ isNewtype, constructors, deriving }: DataBody): DataBody {
    return {
      isNewtype,
      constructors: constructors.filter(({ name }) => this.isFirst(name)).map((one) => this.dataConstructor(one)),
      deriving: this.scope.renamer.untracked(() =>
        deriving.map(({ strategy, type }) => ({ strategy: this.strategy(strategy), type: this.type(type) })),
      ),
    };
  }

  private dataConstructor(declaration: ConstructorDeclaration): ConstructorDeclaration {
    const { name, binders, context, fields, result } = declaration;
    return {
      ...declaration,
      name: this.binder(name),
      binders: binders && renameBinders(binders, this.scope),
      context: context.map((constraint) => this.type(constraint)),
      fields: fields.map((field) => ({
        ...field,
        name: field.name && this.binder(field.name),
        type: this.type(field.type),
      })),
      result: result && this.type(result),
    };
  }

  private methods(parsed: Bindings, owner: Name): Bindings {
    const { scope } = this;
    const method = (name: Name): Name => resolveMember(name, "value", owner, scope);
    const defined = new Map<string, Name>();
    const renameMethod = (binding: ValueBinding): ValueBinding[] => {
      if (binding.tag !== "function") {
        scope.renamer.error(binding.span, "misplaced-declaration", "a class or instance can define only methods", {
          hint: "give each method an equation of its own",
        });
        return [];
      }
      const name = method(binding.name);
      const earlier = defined.get(name.text);
      if (earlier) scope.renamer.duplicate(name, earlier.span);
      defined.set(name.text, name);
      const clauses = renameEquations(name, binding.clauses, scope);
      return earlier || name.id === UNRESOLVED ? [] : [{ ...binding, name, clauses }];
    };
    const bindings = scope.renamer.untracked(() => valueBindings(parsed).flatMap(renameMethod));
    return {
      groups: bindings.map((binding) => ({ bindings: [binding], free: [] })),
      signatures: renameSignatures(parsed.signatures, scope, method),
      fixities: [],
      opaque: parsed.opaque.map(method),
      implicit: [],
    };
  }
}
