// Brings the top-level names of a group of declarations into scope, before any of them is renamed.
import { demote, promote } from "../core/builtin-names.ts";
import { type GlobalName, globalName } from "../support/names.ts";
import type { DataBody, Declaration, FamilyInstance, Fixity, FixityDeclaration, Name } from "../syntax/tree.ts";
import { bindersOf, valueBindings } from "./clauses.ts";
import { type Entity, type EntitySort, type FieldLabel, spaceOf } from "./entity.ts";
import { resolveBeside } from "./lookup.ts";
import type { Scope } from "./scope.ts";
import { headOf } from "./types.ts";

export interface Declared {
  /** Each binding occurrence but those that repeat a name, which have been reported. */
  readonly entities: ReadonlyMap<Name, Entity>;
  /** What the group's value bindings define, by text. */
  readonly values: ReadonlyMap<string, Entity>;
  readonly fixities: ReadonlyMap<GlobalName, Fixity>;
}

export function declareGroup(declarations: readonly Declaration[], scope: Scope): Declared {
  const declarer = new Declarer(declarations.flatMap(fixitiesIn), scope);
  // A data instance needs its family in scope, and a pattern binding with `..` its constructor.
  for (const declaration of declarations) declarer.declareType(declaration);
  for (const declaration of declarations) declarer.declareInstances(declaration);
  for (const declaration of declarations) declarer.declareValues(declaration);
  for (const declaration of declarations) declarer.declareTypeData(declaration);
  declarer.checkFixities();
  return declarer;
}

function fixitiesIn(declaration: Declaration): readonly FixityDeclaration[] {
  if (declaration.tag === "values") return declaration.bindings.fixities;
  return declaration.tag === "class" ? declaration.methods.fixities : [];
}

class Declarer implements Declared {
  readonly entities = new Map<Name, Entity>();
  readonly values = new Map<string, Entity>();
  readonly fixities = new Map<GlobalName, Fixity>();
  private readonly written = new Map<string, FixityDeclaration>();

  constructor(
    fixities: readonly FixityDeclaration[],
    private readonly scope: Scope,
  ) {
    for (const fixity of fixities) {
      const earlier = this.written.get(fixity.name.text);
      if (earlier) scope.renamer.duplicate(fixity.name, earlier.name.span, "is given a fixity");
      else this.written.set(fixity.name.text, fixity);
    }
  }

  declareType(declaration: Declaration): void {
    if (declaration.tag === "synonym") this.declare(declaration.name, "type");
    else if (declaration.tag === "family") this.declare(declaration.name, "family");
    else if (declaration.tag === "data") {
      const { id } = this.declare(declaration.name, "type");
      if (!declaration.isTypeData) this.declareConstructors(declaration, id);
    } else if (declaration.tag === "class") {
      const parent = this.declare(declaration.name, "class").id;
      for (const family of declaration.families) this.declare(family.name, "family", { parent });
      for (const { name, sort } of declaration.methods.signatures) {
        if (sort === "value") this.declare(name, "method", { parent });
      }
    }
  }

  /** Each constructor is a data constructor that only its promotion names. A prime keeps it apart from a namesake. */
  declareTypeData(declaration: Declaration): void {
    if (declaration.tag !== "data" || !declaration.isTypeData) return;
    const { own, module } = this.scope.globals;
    const parent = this.entities.get(declaration.name)?.id;
    for (const { name } of declaration.constructors) {
      let text = name.text;
      while (own.named("value", text).length > 0) text += "'";
      const namesakes = own.named("type", name.text);
      this.reportRepeat(name, namesakes);
      if (namesakes.length === 0) this.add(name, text, "type", { parent, id: promote(globalName(module, text)) });
    }
  }

  declareInstances(declaration: Declaration): void {
    if (declaration.tag === "dataInstance") this.declareInstance(declaration);
    else if (declaration.tag === "instance") for (const family of declaration.families) this.declareInstance(family);
  }

  declareValues(declaration: Declaration): void {
    if (declaration.tag === "foreign") this.declare(declaration.name, "variable");
    if (declaration.tag !== "values") return;
    const bindings = valueBindings(declaration.bindings);
    const define = (name: Name, sort: EntitySort, fields?: readonly FieldLabel[]): Entity => {
      const entity = this.declare(name, sort, { fields });
      if (this.entities.has(name)) this.values.set(name.text, entity);
      return entity;
    };
    for (const binding of bindings) {
      if (binding.tag !== "patternSynonym") continue;
      const fields = binding.fields?.map((field) => ({ text: field.text, id: define(field, "field").id }));
      define(binding.name, "constructor", fields);
    }
    for (const binding of bindings) {
      if (binding.tag !== "patternSynonym") for (const name of bindersOf(binding, this.scope)) define(name, "variable");
    }
  }

  checkFixities(): void {
    const declared = new Map([...this.entities.values()].map((entity) => [entity.text, entity]));
    for (const { name } of this.written.values()) resolveBeside(name, "a fixity", declared, this.scope);
  }

  private declareInstance(instance: FamilyInstance): void {
    if (instance.tag !== "dataInstance") return;
    const head = headOf(instance.left);
    const { globals } = this.scope;
    const named = head && [
      ...globals.lookup("type", head.text, head.qualifier),
      ...globals.lookupAnywhere("type", head.text),
    ];
    this.declareConstructors(instance, named?.find((entity) => entity.sort === "family")?.id);
  }

  private declareConstructors({ constructors }: DataBody, parent: GlobalName | undefined): void {
    const shared = new Map<string, Entity>();
    for (const { name, fields, notation } of constructors) {
      const own = new Map<string, Name>();
      const labels = fields.flatMap(({ name: label }): FieldLabel[] => {
        if (!label) return [];
        const repeated = own.get(label.text);
        if (repeated) this.scope.renamer.duplicate(label, repeated.span);
        own.set(label.text, label);
        const entity = shared.get(label.text) ?? this.declareField(label, name, parent);
        shared.set(label.text, entity);
        this.entities.set(label, entity);
        return [{ text: label.text, id: entity.id }];
      });
      this.declare(name, "constructor", { parent, fields: notation === "record" ? labels : undefined });
    }
  }

  private declareField(label: Name, owner: Name, parent: GlobalName | undefined): Entity {
    const namesakes = this.scope.globals.own.named("value", label.text);
    const fields = namesakes.filter((entity) => entity.sort === "field");
    const labelOnly = !this.scope.has("FieldSelectors") || undefined;
    if (fields.length === 0 && !labelOnly) return this.declare(label, "field", { parent });
    if (!this.scope.has("DuplicateRecordFields")) this.reportRepeat(label, fields);
    return this.add(label, `$field:${owner.text}:${label.text}`, "field", { parent, labelOnly });
  }

  /** For a name that is taken, reports it and gives the entity that has it. */
  private declare(name: Name, sort: EntitySort, details: Pick<Entity, "parent" | "fields"> = {}): Entity {
    const namesakes = this.scope.globals.own.named(spaceOf({ sort }), name.text).filter((entity) => !entity.labelOnly);
    const { own, module } = this.scope.globals;
    const typeData = sort === "constructor" ? own.named("type", name.text) : [];
    this.reportRepeat(name, [
      ...namesakes,
      ...typeData.filter(({ id }) => demote(id) === globalName(module, name.text)),
    ]);
    return namesakes[0] ?? this.add(name, name.text, sort, details);
  }

  private reportRepeat(name: Name, [earlier]: readonly Entity[]): void {
    const place = earlier && this.scope.globals.placeOf(earlier);
    if (place) this.scope.renamer.duplicate(name, place);
  }

  private add(name: Name, own: string, sort: EntitySort, details: Partial<Entity>): Entity {
    const { globals } = this.scope;
    const written = this.written.get(name.text);
    const fixity = written && { associativity: written.associativity, precedence: written.precedence };
    const entity: Entity = { text: name.text, id: globalName(globals.module, own), sort, fixity, ...details };
    globals.declare(entity, name.span);
    this.entities.set(name, entity);
    if (fixity && spaceOf(entity) === "value") this.fixities.set(entity.id, fixity);
    return entity;
  }
}
