// Type-checks a module, one group of declarations at a time.
import type { Annotation } from "../core/program.ts";
import { idOf, type RenamedGroup } from "../rename/renamed.ts";
import type { GlobalName } from "../support/names.ts";
import type { Declaration, DeclarationOf, Name } from "../syntax/tree.ts";
import { type Frame, isSolved } from "./constraints.ts";
import { type CheckerOptions, Context } from "./context.ts";
import { checkDefaultMethods, type DeclaredClass } from "./declarations/classes.ts";
import { checkForeign } from "./declarations/foreign.ts";
import { defineInstance } from "./declarations/instance-bodies.ts";
import { Instances } from "./declarations/instances.ts";
import { checkTopValues } from "./declarations/top-values.ts";
import { checkTypeGroup, withFamilies } from "./declarations/type-groups.ts";
import type { Entities } from "./entities.ts";
import { SharedEvidence } from "./shared-evidence.ts";
import { TypePrinter } from "./show-type.ts";
import { conclude } from "./solve/conclude.ts";
import { Solver } from "./solve/solver.ts";
import { checkLocalBindings } from "./terms/bindings.ts";
import { infer } from "./terms/clauses.ts";
import { checkExpression } from "./terms/expressions.ts";
import type { Type } from "./type.ts";
import { unknownsOf, zonk } from "./type-operations.ts";
import type { CheckedModule } from "./typed.ts";
import { anyType, checkSignature } from "./types/quantify.ts";

function withTag<Tag extends Declaration["tag"]>(declarations: readonly Declaration[], tag: Tag): DeclarationOf<Tag>[] {
  return declarations.filter((declaration): declaration is DeclarationOf<Tag> => declaration.tag === tag);
}

function byName<T extends { readonly name: Name }>(declarations: readonly T[]): Map<GlobalName, T> {
  return new Map(declarations.map((declaration) => [idOf(declaration.name), declaration]));
}

export class ModuleChecker {
  private readonly cx: Context;
  private readonly annotations: Annotation[] = [];
  /** The frames that the rest of the module may still help to solve. */
  private readonly waiting: Frame[] = [];
  private defaults: readonly Type[] | undefined;

  constructor(options: CheckerOptions) {
    this.cx = new Context(options, { expression: checkExpression, bindings: checkLocalBindings });
  }

  /** What the imports and the groups so far declare. */
  get entities(): Entities {
    return this.cx.env;
  }

  checkGroup(group: RenamedGroup): void {
    const { cx } = this;
    const { others, fixities } = group;
    cx.sharedEvidence = undefined;
    const instances = new Instances(cx, fixities);
    const classes = this.checkTypes(group, instances);
    for (const declaration of others) cx.attempt(() => instances.add(declaration));
    const bodies = instances.finish();
    cx.sharedEvidence = new SharedEvidence();
    for (const declaration of withTag(others, "foreign")) cx.attempt(() => checkForeign(cx, declaration));
    for (const { types } of withTag(others, "default")) {
      this.defaults = cx.attempt(() => types.map((type) => checkSignature(cx, type).type));
    }
    this.solveLatest();
    checkTopValues(cx, group.values, fixities, () => this.solveLatest());
    for (const declared of classes) checkDefaultMethods(cx, declared);
    for (const body of bodies) {
      cx.attempt(() => defineInstance(cx, body));
      this.solveLatest();
    }
    for (const annotation of withTag(others, "annotation")) cx.attempt(() => this.checkAnnotation(annotation));
  }

  finish(): CheckedModule {
    const { cx } = this;
    cx.root.children.unshift(...this.waiting);
    conclude(cx, cx.root, this.defaults);
    for (const describe of cx.lateReports) cx.report(describe((type) => new TypePrinter(cx.env).quote(type)));
    const declared = cx.env.declared();
    for (const unknown of unknownsOf(declared.values.map(({ type }) => type))) unknown.solution = anyType(unknown.kind);
    const values = declared.values.map((value) => ({ ...value, type: zonk(value.type) }));
    return {
      name: cx.options.name,
      entities: { ...declared, values },
      definitions: cx.definitions,
      annotations: this.annotations,
      incomplete: cx.failed,
    };
  }

  private checkTypes({ types, others, fixities }: RenamedGroup, instances: Instances): DeclaredClass[] {
    const { cx } = this;
    const annotations = {
      kinds: byName(withTag(others, "kindSignature")),
      roles: byName(withTag(others, "roles")),
      fixities,
    };
    return types.flatMap((group) => {
      const checked = cx.attempt(() => checkTypeGroup(cx, group, annotations));
      if (!checked) for (const { name } of group.flatMap(withFamilies)) cx.env.removeType(idOf(name));
      for (const data of checked?.data ?? []) instances.addClauses(data, data.body);
      return checked?.classes ?? [];
    });
  }

  private checkAnnotation({ target, expression, span }: DeclarationOf<"annotation">): void {
    const { cx } = this;
    cx.enter("inference", "this annotation", span);
    const { term, type } = infer(cx, expression);
    const payload = cx.generatedName("annotation");
    cx.define(payload, type, term, span);
    this.annotations.push({ target: target?.space === "value" ? idOf(target.name) : undefined, payload, span });
  }

  private solveLatest(): void {
    const { root } = this.cx;
    const solver = new Solver(this.cx);
    for (const frame of root.children.splice(0)) {
      solver.solve(frame);
      if (!isSolved(frame)) this.waiting.push(frame);
    }
  }
}
