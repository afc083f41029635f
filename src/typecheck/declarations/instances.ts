// All the instances of a group of declarations, written and derived, in the order that their parts are needed.

import { idOf } from "../../rename/renamed.ts";
import { refuse } from "../../support/diagnostic.ts";
import { type GlobalName, ownName } from "../../support/names.ts";
import type { DataBody, Declaration, FamilyInstance, Fixity, InstanceDeclaration } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { inferContexts } from "../deriving/contexts.ts";
import { type Derivation, derive } from "../deriving/derive.ts";
import { type DerivingRequest, fromClause, fromStandalone } from "../deriving/requests.ts";
import { unifier } from "../matching.ts";
import type { Type } from "../type.ts";
import { checkDataInstance, checkTypeInstance, type DeclaredData } from "./families.ts";
import { type InstanceBody, writtenMethods } from "./instance-bodies.ts";
import { addDefaultEquations, associatedFamilies, checkInstanceHead, declareInstance } from "./instance-heads.ts";
import { checkDependencies } from "./validity.ts";

export class Instances {
  private readonly requests: (() => DerivingRequest)[] = [];
  private readonly written: InstanceBody[] = [];

  constructor(
    private readonly cx: Context,
    private readonly fixities: ReadonlyMap<GlobalName, Fixity>,
  ) {}

  addClauses(data: DeclaredData, { deriving }: DataBody): void {
    for (const clause of deriving) this.requests.push(() => fromClause(this.cx, data, clause));
  }

  add(declaration: Declaration): void {
    if (declaration.tag === "instance") this.addInstance(declaration);
    else if (declaration.tag === "deriving") this.requests.push(() => fromStandalone(this.cx, declaration));
    else if (declaration.tag === "typeInstance" || declaration.tag === "dataInstance")
      this.addFamilyInstance(declaration);
  }

  /** Derives what was asked for, and gives every instance whose methods remain to be checked. */
  finish(): InstanceBody[] {
    const { cx } = this;
    const derived: Derivation[] = this.requests.flatMap((request) => cx.attempt(() => derive(cx, request())) ?? []);
    inferContexts(cx, derived);
    return [...this.written, ...derived];
  }

  private addFamilyInstance(instance: FamilyInstance): {
    readonly family: GlobalName;
    readonly patterns: readonly Type[];
  } {
    if (instance.tag === "typeInstance") return checkTypeInstance(this.cx, instance);
    const data = checkDataInstance(this.cx, instance, this.fixities);
    this.addClauses(data, instance);
    const head = data.info.instanceOf;
    return head?.tag === "constructor"
      ? { family: head.name, patterns: head.args }
      : { family: data.info.name, patterns: [] };
  }

  private addInstance({ type, overlap, families, methods: written }: InstanceDeclaration): void {
    const { cx } = this;
    const head = checkInstanceHead(cx, type);
    const instance = declareInstance(cx, head, overlap, type.span);
    checkDependencies(cx, instance);
    const associated = associatedFamilies(cx, instance);
    const given = families.map((declaration) =>
      cx.attempt(() => {
        cx.typeScope = head.scope;
        const { family, patterns } = this.addFamilyInstance(declaration);
        const expected = associated.find((candidate) => candidate.family === family)?.patterns;
        if (expected && unifier(cx.env, expected, patterns.slice(0, expected.length))) return family;
        return refuse(
          declaration.span,
          "family-equation",
          `this instance of \`${ownName(family)}\` does not belong to the instance around it`,
        );
      }),
    );
    addDefaultEquations(cx, instance, new Set(given.flatMap((family) => family ?? [])));
    const methods = writtenMethods(
      cx,
      written.groups.flatMap((group) => group.bindings),
      written.signatures,
    );
    for (const name of written.opaque.map(idOf)) {
      const method = methods.get(name);
      if (method) methods.set(name, { ...method, opaque: true });
    }
    this.written.push({ instance, scope: head.scope, methods, expectsAll: true });
  }
}
