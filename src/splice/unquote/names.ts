// The names of generated code, as the renamer wants them.
import type { Space } from "../../rename/entity.ts";
import type { Scope } from "../../rename/scope.ts";
import { refuse } from "../../support/diagnostic.ts";
import { type GlobalName, globalName, moduleOf, ownName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import type { Fixity, Name } from "../../syntax/tree.ts";
import type { Entities } from "../../typecheck/entities.ts";
import { asName, type Field, isConstructorText, type TemplateName } from "../datum.ts";
import type { DeclaredName } from "../declared-names.ts";
import type { Stages } from "../quote/stages.ts";

/** No source can spell a name that has this in it. */
const FRESH_MARK = "·";

/** What the splices of one module have made of the names from `newName`. */
export class FreshNames {
  /** Those that are bound at the top level. */
  readonly globals = new Map<bigint, { readonly text: string; readonly id: GlobalName; readonly space: Space }>();
  private readonly numbers = new Map<bigint, number>();

  /** Numbered by first use, so that an edit elsewhere changes no name in the output. */
  textOf(text: string, unique: bigint): string {
    if (!this.numbers.has(unique)) this.numbers.set(unique, this.numbers.size + 1);
    return `${text}${FRESH_MARK}${this.numbers.get(unique)}`;
  }
}

export interface NameSetup {
  readonly fresh: FreshNames;
  readonly stages: Stages;
  readonly entities: Entities;
}

type Changeable = { -readonly [Key in keyof Name]: Name[Key] };

/** Reads the names of one splice's result. */
export class NameReader {
  /** Only the whole result shows which fresh names it binds at the top level, so they are changed afterwards. */
  private readonly occurrences = new Map<Name, bigint>();
  private readonly methods = new Set<bigint>();

  constructor(
    readonly setup: NameSetup,
    readonly scope: Scope,
    readonly span: Span,
  ) {}

  invalid(what: string): never {
    return refuse(this.span, "invalid-splice", `the splice generated ${what}`);
  }

  unsupported(what: string): never {
    return refuse(this.span, "unsupported", `the splice generated ${what}, which is not supported`);
  }

  variable(datum: Field): Name {
    return this.name(this.spelled(datum, false, "a variable"), "value");
  }

  dataConstructor(datum: Field): Name {
    return this.name(this.spelled(datum, true, "a constructor"), "value");
  }

  /** A name that is being defined stands for nothing else, even if it was made by quoting something. */
  binder(datum: Field, sort: "variable" | "constructor" | "any"): Name {
    const name = sort === "any" ? asName(datum) : this.spelled(datum, sort === "constructor", `a ${sort}`);
    return name.flavour === "fresh" ? this.name(name, "value") : { text: name.text, span: this.span };
  }

  /** What an instance defines. */
  method(datum: Field): Name {
    const name = asName(datum);
    if (name.flavour === "fresh") this.methods.add(name.unique);
    return this.name(name, "value");
  }

  private spelled(datum: Field, isConstructor: boolean, role: string): TemplateName {
    const name = asName(datum);
    if (name.text === "" || isConstructorText(name.text) !== isConstructor) this.invalid(`\`${name.text}\` as ${role}`);
    return name;
  }

  name(name: TemplateName, space: Space): Name {
    const { span } = this;
    const { text } = name;
    switch (name.flavour) {
      case "dynamic":
        return name.qualifier === undefined ? { text, span } : { text, qualifier: name.qualifier, span };
      case "global":
        if (!this.exists(name, space)) this.invalid(`the name \`${name.id}\`, which is not defined`);
        return { text, id: name.id, fixity: this.fixityOf(space, name.id), span };
      case "local": {
        const local = this.setup.stages.localNamed(name.unique);
        if (!local || !this.scope.holds(local)) return this.invalid(`the variable \`${text}\` outside its scope`);
        this.scope.renamer.uses.locals.add(local);
        return { text, id: local.id, fixity: local.fixity, span };
      }
      case "fresh": {
        const { fresh } = this.setup;
        const global = fresh.globals.get(name.unique);
        if (global) return { text: global.text, id: global.id, span };
        const occurrence = { text: fresh.textOf(text, name.unique), alias: text, span };
        this.occurrences.set(occurrence, name.unique);
        return occurrence;
      }
    }
  }

  fixityOf(space: Space, id: GlobalName): Fixity | undefined {
    const { globals, renamer } = this.scope;
    const own = globals.ownEntity(space, id);
    if (own) return own.fixity;
    const exported = renamer.setup.modules.exportsOf(moduleOf(id)).named(space, ownName(id));
    const hidden = space === "value" ? this.setup.entities.dataConstructor(id) : undefined;
    return (exported.find((entity) => entity.id === id) ?? hidden)?.fixity;
  }

  private exists({ id }: { readonly id: GlobalName }, space: Space): boolean {
    const { entities } = this.setup;
    const { globals } = this.scope;
    if (moduleOf(id) === globals.module) return globals.ownEntity(space, id) !== undefined;
    return (space === "type" ? entities.type(id) : (entities.value(id) ?? entities.dataConstructor(id))) !== undefined;
  }

  /** A fresh top-level name keeps its plain text where that is free, so that the rest of the module can use it. */
  settle(declared: readonly DeclaredName[], isTaken: (space: Space, text: string) => boolean): void {
    const { fresh } = this.setup;
    const plain = declared.filter(({ name }) => !this.occurrences.has(name));
    const taken = new Set(plain.map(({ name, space }) => `${space} ${name.text}`));
    for (const { name, space } of declared) {
      const unique = this.occurrences.get(name);
      if (unique === undefined || name.alias === undefined || fresh.globals.has(unique)) continue;
      const text = taken.has(`${space} ${name.alias}`) || isTaken(space, name.alias) ? name.text : name.alias;
      taken.add(`${space} ${text}`);
      fresh.globals.set(unique, { text, id: globalName(this.scope.globals.module, text), space });
    }
    for (const [name, unique] of this.occurrences) {
      const global = fresh.globals.get(unique);
      const changed: Changeable = name;
      if (global) Object.assign(changed, { text: global.text, id: global.id, alias: undefined });
      else if (this.methods.has(unique)) changed.text = name.alias ?? name.text;
    }
  }
}
