// The answers to what a splice asks about the program.
import type { Lazy } from "../eval/value.ts";
import type { Entity, Space } from "../rename/entity.ts";
import type { Scope } from "../rename/scope.ts";
import { renameType } from "../rename/types.ts";
import { type GlobalName, moduleOf, ownName } from "../support/names.ts";
import type { TypeInfo } from "../typecheck/entities.ts";
import {
  asBool,
  asList,
  asName,
  asNode,
  type Datum,
  type Field,
  globalNameDatum,
  isConstructorText,
  maybe,
  node,
  ROLES,
  type TemplateName,
} from "./datum.ts";
import { Reifier } from "./reify/info.ts";
import { InstanceQuestion } from "./reify/instances.ts";
import type { SpliceSetup } from "./runtime.ts";
import { fixityDatum } from "./shapes.ts";
import type { NameReader } from "./unquote/names.ts";
import { TypeReader } from "./unquote/types.ts";

export type Answer = Datum<Lazy>;

/** Makes the splice `fail`, which it may `recover` from. */
export class NoAnswer extends Error {}

function fail(reason: string): never {
  throw new NoAnswer(reason);
}

export interface Referent {
  readonly space: Space;
  readonly id: GlobalName;
}

export class Questions {
  private readonly reifier: Reifier;
  private readonly scope: Scope;

  constructor(
    private readonly setup: SpliceSetup,
    private readonly names: NameReader,
  ) {
    this.reifier = new Reifier(setup.entities);
    this.scope = names.scope;
  }

  /** Nothing if the topic is none of these. */
  answer(topic: string, question: Datum): Answer | undefined {
    const { entities } = this.setup;
    const { reifier } = this;
    switch (topic) {
      case "lookupName":
        return this.lookupName(asNode(question).args);
      case "reify": {
        const { space, id } = this.referent(question);
        return space === "type" ? reifier.type(this.typeInfo(id)) : (reifier.value(id) ?? this.tooEarly(id));
      }
      case "reifyType": {
        const { space, id } = this.referent(question);
        const valueType = entities.dataConstructor(id)?.signature ?? entities.value(id)?.type;
        return reifier.types.type(space === "type" ? this.typeInfo(id).kind : (valueType ?? this.tooEarly(id)));
      }
      case "reifyFixity": {
        const { space, id } = this.referent(question);
        const fixity = this.names.fixityOf(space, id);
        return maybe(fixity && fixityDatum(fixity));
      }
      case "reifyRoles": {
        const info = this.typeInfo(this.referent(question, "type").id);
        const roles = info.parameters.map((_, at) => (info.tag === "data" && info.roles[at]) || "nominal");
        return roles.slice(info.hiddenCount).map((role) => node(ROLES[role]));
      }
      case "reifyConStrictness": {
        const { id } = this.referent(question, "value");
        const { fields } = entities.dataConstructor(id) ?? this.tooEarly(id);
        return fields.map(({ strict }) => node(strict ? "DecidedStrict" : "DecidedLazy"));
      }
      case "reifyInstances":
        return this.instances(asNode(question).args);
      default:
        return undefined;
    }
  }

  private inScope(name: TemplateName, space: Space): Entity | undefined {
    const found = this.scope.globals.lookup(space, name.text, name.flavour === "dynamic" ? name.qualifier : undefined);
    return found.length > 1 ? fail(`\`${name.text}\` is ambiguous`) : found[0];
  }

  private lookupName([isType, datum]: readonly Datum[]): Answer {
    const name = asName(datum);
    const space = asBool(isType) ? "type" : "value";
    const local = space === "value" && name.flavour === "dynamic" && !name.qualifier && this.scope.find(name.text);
    if (local) return maybe(this.names.setup.stages.nameOf(name.text, local));
    const entity = this.inScope(name, space);
    return maybe(entity && globalNameDatum(space, entity.id));
  }

  /** A capitalised text means a type before a constructor, unless `wanted` says which. */
  referent(datum: Field, wanted?: Space): Referent {
    const name = asName(datum);
    if (name.flavour === "global") return { space: name.space === "TcClsName" ? "type" : "value", id: name.id };
    if (name.flavour === "local") fail(`\`${name.text}\` is a local variable, whose type is not known yet`);
    const unknown = (): never => fail(`\`${name.text}\` is not in scope`);
    if (name.flavour === "fresh") return this.names.setup.fresh.globals.get(name.unique) ?? unknown();
    const guesses: readonly Space[] = isConstructorText(name.text) ? ["type", "value"] : ["value", "type"];
    for (const space of wanted ? [wanted] : guesses) {
      const entity = this.inScope(name, space);
      if (entity) return { space, id: entity.id };
    }
    return unknown();
  }

  private tooEarly(id: GlobalName): never {
    if (moduleOf(id) !== this.setup.module) fail(`\`${id}\` is not defined`);
    return fail(`\`${ownName(id)}\` cannot be inspected yet: put \`pure []\` on a line between it and this splice`);
  }

  private typeInfo(id: GlobalName): TypeInfo {
    return this.setup.entities.type(id) ?? this.tooEarly(id);
  }

  private instances([name, written]: readonly Datum[]): Answer {
    const { entities, ids } = this.setup;
    const { scope, reifier } = this;
    const info = this.typeInfo(this.referent(name, "type").id);
    const reader = new TypeReader(this.names);
    const before = scope.renamer.errorCount;
    const args = scope.renamer.silently(() =>
      scope.renamer.untracked(() => asList(written).map((type) => renameType(reader.type(type), scope))),
    );
    if (scope.renamer.errorCount > before) fail(`a type given for \`${ownName(info.name)}\` is not in scope`);
    if (args.length !== info.parameters.length - info.hiddenCount) {
      fail(
        `\`${ownName(info.name)}\` takes ${info.parameters.length - info.hiddenCount} types, but is given ${args.length}`,
      );
    }
    const question = new InstanceQuestion(entities, ids, info.name, args);
    if (info.tag === "class") {
      const all = entities.instances(info.name).map(({ load }) => load());
      return all.filter((instance) => question.fits(instance.args)).map((instance) => reifier.instance(instance));
    }
    if (info.tag === "data" || info.tag === "synonym") fail(`\`${ownName(info.name)}\` is no class or family`);
    const all = entities.equations(info.name).map(({ load }) => load());
    return all
      .filter((equation) => question.fits(equation.patterns))
      .map((equation) => reifier.familyInstance(equation));
  }
}
