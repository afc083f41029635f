// What holds inside a frame: its givens and those around it, with all that they imply.
import { isConstraintTupleName, TypeName } from "../../core/builtin-names.ts";
import type { GlobalName } from "../../support/names.ts";
import type { Span } from "../../support/span.ts";
import { abstract, call, cast, global, local } from "../build-typed.ts";
import type { Frame, Given } from "../constraints.ts";
import type { Context } from "../context.ts";
import { superclassName } from "../generated-names.ts";
import { splitScheme } from "../schemes.ts";
import type { Pair } from "../type.ts";
import { forallType, isInert, qualifiedType, resolve, type Type, type TypeOf, type Unknown } from "../type.ts";
import { substitute, substitution, unknownsOf } from "../type-operations.ts";
import { Rewriter } from "./rewriter.ts";

export interface Fact extends Given {
  /** That of the frame which assumes it. */
  readonly level: number;
}

/** A fact, with its constraint under the given equalities. */
export interface NormalFact extends Fact {
  readonly normal: Type;
}

/** How often a class may come back among its own superclasses. */
const MAX_SUPERCLASS_REPEATS = 3;

/** The class of a constraint, "forall" for a quantified one, or "" where a variable or family heads it. */
export function classOf(constraint: Type): string {
  const resolved = resolve(constraint);
  if (resolved.tag === "forall" || resolved.tag === "qualified") return "forall";
  return resolved.tag === "constructor" ? resolved.name : "";
}

export function superclassesOf(cx: Context, constraint: TypeOf<"constructor">): Type[] {
  const info = cx.env.typeOfSort("class", constraint.name);
  if (!info || info.superclasses.length === 0) return [];
  const mapping = substitution(info.parameters, constraint.args);
  return info.superclasses.map((superclass) => substitute(superclass, mapping));
}

export class Givens {
  /** Innermost first. */
  private facts: Fact[];
  private equalities: readonly Pair[];
  rewriter: Rewriter;
  /** Once one of these is solved, the givens may say more. */
  readonly unknowns: readonly Unknown[];
  private readonly byClass = new Map<string, NormalFact[]>();
  private closedClasses: readonly string[] | undefined;

  constructor(
    private readonly cx: Context,
    readonly outer?: Givens,
    frame?: Frame,
  ) {
    this.facts = outer?.facts ?? [];
    this.equalities = outer?.equalities ?? [];
    this.rewriter = outer?.rewriter ?? new Rewriter(cx.env, []);
    const own = frame?.givens ?? [];
    this.unknowns = [...unknownsOf(own.map((given) => given.constraint)), ...(outer?.unknowns ?? [])];
    if (!frame?.span) return;
    const { level, span } = frame;
    let known = this.equalities.length;
    this.extend(
      own.map((given) => ({ ...given, level })),
      span,
    );
    // A new equality may reveal the class behind a variable or family.
    for (let round = 0; this.equalities.length !== known && round < MAX_SUPERCLASS_REPEATS; round++) {
      known = this.equalities.length;
      const hidden = this.facts.filter((fact) => classOf(fact.constraint) === "");
      this.facts = this.facts.filter((fact) => !hidden.includes(fact));
      this.extend(hidden, span);
    }
  }

  of(className: string): readonly NormalFact[] {
    let facts = this.byClass.get(className);
    if (!facts) {
      facts = this.facts
        .filter((fact) => classOf(fact.constraint) === className)
        .map((fact) => ({ ...fact, normal: this.rewriter.normalise(fact.constraint) }));
      this.byClass.set(className, facts);
    }
    return facts;
  }

  /** Whether a fact might solve a constraint of one of the classes that has no variables. */
  mayServeClosed(classes: ReadonlySet<string>): boolean {
    this.closedClasses ??= [...new Set(this.facts.map((fact) => classOf(fact.constraint)))].filter(
      // Any evidence for a number or an equality is as good as another.
      (name) =>
        name !== TypeName.knownNat &&
        name !== TypeName.equality &&
        (name === "forall" || this.of(name).some((fact) => isInert(fact.normal))),
    );
    return this.closedClasses.some((name) => name === "forall" || classes.has(name));
  }

  private extend(facts: readonly Fact[], span: Span): void {
    const found: Fact[] = [];
    for (const fact of facts) this.expand(fact, span, [], found);
    this.facts = [...found, ...this.facts];
    const equalities = found.flatMap(({ constraint }): Pair[] => {
      const resolved = resolve(constraint);
      const [, left, right] =
        resolved.tag === "constructor" && resolved.name === TypeName.equality ? resolved.args : [];
      return left && right ? [[left, right]] : [];
    });
    if (equalities.length === 0) return;
    this.equalities = [...this.equalities, ...equalities];
    this.rewriter = new Rewriter(this.cx.env, this.equalities);
  }

  private expand(fact: Fact, span: Span, path: readonly GlobalName[], found: Fact[]): void {
    const { level } = fact;
    const revealed = classOf(fact.constraint) === "" ? this.rewriter.normalise(fact.constraint) : fact.constraint;
    const evidence = cast(fact.evidence, fact.constraint, revealed, "equality", span);
    found.push({ constraint: revealed, evidence, level });
    const { variables, context, body } = splitScheme(revealed);
    const head = resolve(body);
    if (head.tag !== "constructor") return;
    const isTuple = isConstraintTupleName(head.name);
    if (!isTuple && path.filter((name) => name === head.name).length >= MAX_SUPERCLASS_REPEATS) return;
    const parameters = context.map((constraint) => this.cx.variable("", constraint, span));
    const applied = call(evidence, variables, parameters.map(local));
    superclassesOf(this.cx, head).forEach((superclass, index) => {
      const selected = call(global(superclassName(head.name, index), span), head.args, [applied]);
      const constraint = forallType(variables, "specified", qualifiedType(context, superclass));
      const inner = { constraint, evidence: abstract(variables, parameters, selected), level };
      this.expand(inner, span, [...path, head.name], found);
    });
  }
}

/** Builds the givens of each frame once, and again only when they may have changed. */
export class GivensCache {
  private readonly none: Givens;
  private readonly cached = new WeakMap<Frame, { readonly givens: Givens; readonly count: number }>();

  constructor(private readonly cx: Context) {
    this.none = new Givens(cx);
  }

  at(frame: Frame | undefined): Givens {
    if (!frame) return this.none;
    const outer = this.at(frame.parent);
    const count = frame.givens.length;
    if (count === 0) return outer;
    const entry = this.cached.get(frame);
    const fresh = entry?.count === count && entry.givens.outer === outer;
    if (fresh && !entry.givens.unknowns.some((unknown) => unknown.solution)) return entry.givens;
    const givens = new Givens(this.cx, outer, frame);
    this.cached.set(frame, { givens, count });
    return givens;
  }
}
