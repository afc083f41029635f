// Leaves out of a group what needs a missing module. Where that could change the hardware, it is an error instead.
import type { Span } from "../support/span.ts";
import type {
  Bindings,
  DataBody,
  Declaration,
  Name,
  TypeDeclaration,
  TypeSyntax,
  ValueBinding,
} from "../syntax/tree.ts";
import { type Entity, type Space, spaceOf } from "./entity.ts";
import { type Gap, type Gaps, gapError, gapMessage, isWithin } from "./gaps.ts";
import { plainClause } from "./generated.ts";
import type { RenamedGroup } from "./renamed.ts";
import type { Scope } from "./scope.ts";

const spansOf = (parts: readonly ({ readonly span: Span } | undefined)[]): Span[] =>
  parts.flatMap((part) => part?.span ?? []);

/** An instance's type without its quantifiers and context. */
function instanceHead(type: TypeSyntax): TypeSyntax {
  if (type.tag === "forall" || type.tag === "qualified") return instanceHead(type.body);
  return type.tag === "parenthesised" ? instanceHead(type.type) : type;
}

/** Where a declaration says what its names are, as against `deriving` clauses and the bodies of methods. */
function essentials(declaration: Declaration): Span[] {
  switch (declaration.tag) {
    case "data":
      return spansOf([
        ...declaration.parameters.map(({ kind }) => kind),
        declaration.resultKind,
        ...declaration.constructors,
      ]);
    case "dataInstance":
      return spansOf([declaration.left, declaration.resultKind, ...declaration.constructors]);
    case "class": {
      const { parameters, context, families, familyDefaults, methods } = declaration;
      const kinds = parameters.map(({ kind }) => kind);
      return spansOf([...kinds, ...context, ...families, ...familyDefaults, ...methods.signatures]);
    }
    case "instance":
    case "deriving":
      return [instanceHead(declaration.type).span];
    default:
      return [declaration.span];
  }
}

/** Something that goes as a whole if it has a gap in `essentials`. */
interface Unit {
  readonly essentials: readonly Span[];
  readonly span: Span;
}

class Pruner {
  private readonly gaps: Gaps;
  private readonly gone = new Set<object>();

  constructor(
    private readonly group: RenamedGroup,
    private readonly scope: Scope,
  ) {
    this.gaps = scope.renamer.gaps;
  }

  prune(): RenamedGroup {
    const { group } = this;
    this.dropUntilSettled();
    const types = group.types.map((set) => this.kept(set).map((declaration) => this.trimType(declaration)));
    const others = this.kept(group.others).flatMap((declaration) => this.trim(declaration));
    return { ...group, types: types.filter((set) => set.length > 0), values: this.trimValues(group.values), others };
  }

  private kept<T extends object>(items: readonly T[]): T[] {
    return items.filter((item) => !this.gone.has(item));
  }

  private dropUntilSettled(): void {
    const { types, others, values } = this.group;
    const declarations = [...types.flat(), ...others.filter(({ tag }) => tag !== "annotation" && tag !== "default")];
    const units = new Map<object, Unit>([
      ...declarations.map((declaration) => [declaration, this.declarationUnit(declaration)] as const),
      ...values.groups.flatMap(({ bindings }) => bindings.map((each) => [each, this.bindingUnit(each)] as const)),
    ]);
    for (let size = -1; size !== units.size; ) {
      size = units.size;
      for (const [item, unit] of units) {
        const gap = this.gaps.within(...unit.essentials);
        if (!gap) continue;
        units.delete(item);
        this.gone.add(item);
        for (const entity of this.declaredIn(unit.span)) this.gaps.dropped.set(entity, gap.needs);
        if (this.declaredIn(unit.span).some(({ text }) => text === "topEntity")) this.insist(gap);
        for (const span of [unit.span, ...unit.essentials]) this.scope.renamer.excuse(span);
      }
    }
  }

  private declarationUnit(declaration: Declaration): Unit {
    const id = "name" in declaration ? declaration.name.id : undefined;
    const kinds = this.group.others.filter((other) => other.tag === "kindSignature" && other.name.id === id);
    return { essentials: [...essentials(declaration), ...spansOf(kinds)], span: declaration.span };
  }

  /** A function that has a signature can stay without its body. */
  private bindingUnit(binding: ValueBinding): Unit {
    const { span } = binding;
    const ids = this.declaredIn(span).map(({ id }) => id);
    const signatures = spansOf(this.group.values.signatures.filter(({ name }) => ids.includes(name.id ?? "")));
    const canStay = binding.tag === "function" && signatures.length > 0;
    return { essentials: canStay ? signatures : [span, ...signatures], span };
  }

  private declaredIn(span: Span): Entity[] {
    const { globals } = this.scope;
    return globals.own.all().filter((entity) => isWithin(globals.placeOf(entity) ?? span, span));
  }

  private neededFor(name: Name, space: Space): Gap | undefined {
    const found = [...this.gaps.dropped].find(([entity]) => entity.id === name.id && spaceOf(entity) === space);
    return found && { text: name.text, span: name.span, needs: found[1] };
  }

  private insist(gap: Gap | undefined): void {
    if (gap) this.scope.renamer.setup.report(gapError(gap));
  }

  private trimType(declaration: TypeDeclaration): TypeDeclaration {
    if (declaration.tag === "data") return this.trimDeriving(declaration);
    return declaration.tag === "class"
      ? { ...declaration, methods: this.trimMethods(declaration.methods) }
      : declaration;
  }

  /** An instance for a class and type that are there is never left out, since another might take its place. */
  private trim(declaration: Declaration): Declaration[] {
    const { gaps } = this;
    switch (declaration.tag) {
      case "instance": {
        const families = declaration.families.map((each) =>
          each.tag === "dataInstance" ? this.trimDeriving(each) : each,
        );
        this.insist(gaps.within(declaration.type.span, ...families.flatMap(essentials)));
        return [{ ...declaration, families, methods: this.trimMethods(declaration.methods) }];
      }
      case "dataInstance":
        return [this.trimDeriving(declaration)];
      case "kindSignature":
      case "roles":
        return this.neededFor(declaration.name, "type") ? [] : [declaration];
      case "annotation": {
        const { target, expression, span } = declaration;
        const gap = gaps.within(span) ?? (target && this.neededFor(target.name, target.space));
        const isRemark = (expression.tag === "typed" ? expression.expression : expression).tag === "literal";
        if (!isRemark) this.insist(gap);
        return gap ? [] : [declaration];
      }
      default:
        this.insist(gaps.within(declaration.span));
        return [declaration];
    }
  }

  private trimDeriving<T extends DataBody>(data: T): T {
    const deriving = data.deriving.filter(({ type }) => !this.gaps.within(type.span));
    for (const { strategy } of deriving) if (strategy.tag === "via") this.insist(this.gaps.within(strategy.type.span));
    return { ...data, deriving };
  }

  private trimValues(values: Bindings): Bindings {
    const groups = values.groups.map((group) => ({
      ...group,
      bindings: this.kept(group.bindings).map((binding) => this.hollow(binding, this.gaps.within(binding.span))),
    }));
    return {
      ...values,
      groups: groups.filter(({ bindings }) => bindings.length > 0),
      signatures: values.signatures.filter(({ name }) => !this.neededFor(name, "value")),
    };
  }

  private trimMethods(methods: Bindings): Bindings {
    const trimmed = (binding: ValueBinding): ValueBinding => {
      const own = methods.signatures.filter(({ name }) => binding.tag === "function" && name.id === binding.name.id);
      return this.hollow(binding, this.gaps.within(binding.span, ...spansOf(own)));
    };
    return {
      ...methods,
      groups: methods.groups.map((group) => ({ ...group, bindings: group.bindings.map(trimmed) })),
      signatures: methods.signatures.filter(({ span }) => !this.gaps.within(span)),
    };
  }

  /** The function with an error for its body. */
  private hollow(binding: ValueBinding, gap: Gap | undefined): ValueBinding {
    if (!gap || binding.tag !== "function") return binding;
    this.scope.renamer.excuse(binding.span);
    const body = { tag: "unavailable", message: gapMessage(gap), span: gap.span } as const;
    return { ...binding, clauses: [plainClause([], body, binding.span)] };
  }
}

export function pruneGaps(group: RenamedGroup, scope: Scope): RenamedGroup {
  return scope.renamer.gaps.first ? new Pruner(group, scope).prune() : group;
}
