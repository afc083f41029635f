// Functor, Foldable and Traversable.
import { LibraryValue } from "../../../rename/library-names.ts";
import { nth } from "../../../support/invariant.ts";
import type { GlobalName } from "../../../support/names.ts";
import type { Expression } from "../../../syntax/tree.ts";
import type { ConstructorInfo } from "../../entities.ts";
import type { Derivation } from "./derivation.ts";
import { fieldShapes, lastParameter, mentions, type Shape } from "./shape.ts";

/** A field or a tuple's element. */
interface Part {
  readonly shape: Shape;
  readonly value: Expression;
}

/** What a method does with each shape, inside one constructor. */
interface Walk {
  /** The method's own function argument. */
  readonly fn: Expression;
  readonly owner: ConstructorInfo;
}

/** Defines `method fn … value`, with a clause for each constructor. */
function defineWalk(
  derivation: Derivation,
  method: string,
  body: (walk: Walk, parts: readonly Part[], extra: Expression) => Expression,
): void {
  const { build, constructors } = derivation;
  const arity = method === "foldr" ? 2 : 1;
  const clauses = constructors.map((owner) => {
    const [fn, extra] = [build.local("f"), build.local("z")];
    const { pattern, fields } = derivation.open(owner, "a");
    const parts = fieldShapes(derivation, owner, true).map((shape, index) => ({ shape, value: nth(fields, index) }));
    return build.clause([...[fn, extra].slice(0, arity), pattern], body({ fn, owner }, parts, extra));
  });
  derivation.define(method, clauses.length > 0 ? clauses : [derivation.absurd(arity)]);
}

function openTuple(
  { build }: Derivation,
  { name, elements }: Shape & { readonly tag: "tuple" },
  value: Expression,
  body: (parts: readonly Part[]) => Expression,
): Expression {
  const parts = elements.map((shape) => ({ shape, value: build.local("b") }));
  return build.match(value, [[build.pattern(name, ...parts.map((part) => part.value)), body(parts)]]);
}

function requireFreeParameter(derivation: Derivation): void {
  const variable = lastParameter(derivation);
  const fixing = derivation.constructors.find((each) => each.provided.some((type) => mentions(type, variable)));
  if (fixing) derivation.refuse("puts a constraint on the type's last parameter", fixing);
}

function isPresent(part: Part): boolean {
  return part.shape.tag !== "absent";
}

const HOLDS_FUNCTION = "has the type's last parameter inside a function";

export function deriveFunctor(derivation: Derivation): void {
  const { build } = derivation;
  requireFreeParameter(derivation);

  function mapped(walk: Walk, { shape, value }: Part, covariant: boolean): Expression {
    switch (shape.tag) {
      case "absent":
        return value;
      case "parameter":
        if (!covariant) derivation.refuse("has the type's last parameter in the argument of a function", walk.owner);
        return build.apply(walk.fn, value);
      case "tuple":
        return openTuple(derivation, shape, value, (parts) => rebuilt(walk, shape.name, parts, covariant));
      case "function":
        return build.abstract((argument) => {
          const result = build.apply(value, mapped(walk, { shape: shape.parameter, value: argument }, !covariant));
          return mapped(walk, { shape: shape.result, value: result }, covariant);
        });
      case "container": {
        derivation.need(shape.container);
        const each = build.abstract((element) => mapped(walk, { shape: shape.element, value: element }, covariant));
        return build.call(LibraryValue.fmap, each, value);
      }
    }
  }
  function rebuilt(walk: Walk, name: GlobalName, parts: readonly Part[], covariant: boolean): Expression {
    return build.construct(name, ...parts.map((part) => mapped(walk, part, covariant)));
  }

  defineWalk(derivation, "fmap", (walk, parts) => rebuilt(walk, walk.owner.name, parts, true));
}

export function deriveFoldable(derivation: Derivation): void {
  const { build } = derivation;

  function folded(walk: Walk, parts: readonly Part[], start: Expression): Expression {
    return parts.reduceRight((rest, { shape, value }) => {
      if (shape.tag === "absent") return rest;
      if (shape.tag === "parameter") return build.apply(walk.fn, value, rest);
      if (shape.tag === "tuple") return openTuple(derivation, shape, value, (inner) => folded(walk, inner, rest));
      if (shape.tag === "function") return derivation.refuse(HOLDS_FUNCTION, walk.owner);
      derivation.need(shape.container);
      const [element, sofar] = [build.local("x"), build.local("z")];
      const step = build.lambda([element, sofar], folded(walk, [{ shape: shape.element, value: element }], sofar));
      return build.call(derivation.member("foldr"), step, rest, value);
    }, start);
  }

  // Unlike `foldr`, this keeps the shape of a tree, and so the depth of the logic.
  function combined(walk: Walk, parts: readonly Part[]): Expression {
    const summaries = parts.filter(isPresent).map(({ shape, value }) => {
      if (shape.tag === "tuple") return openTuple(derivation, shape, value, (inner) => combined(walk, inner));
      if (shape.tag !== "container") return build.apply(walk.fn, value);
      const each = build.abstract((element) => combined(walk, [{ shape: shape.element, value: element }]));
      return build.call(derivation.member("foldMap"), each, value);
    });
    return build.chain("Data.Semigroup.Internal.mappend", summaries) ?? build.call("Data.Semigroup.Internal.mempty");
  }

  defineWalk(derivation, "foldr", folded);
  defineWalk(derivation, "foldMap", combined);
}

export function deriveTraversable(derivation: Derivation): void {
  const { build } = derivation;
  requireFreeParameter(derivation);

  function effect(walk: Walk, { shape, value }: Part): Expression {
    if (shape.tag === "tuple") return openTuple(derivation, shape, value, (parts) => rebuilt(walk, shape.name, parts));
    if (shape.tag === "function") return derivation.refuse(HOLDS_FUNCTION, walk.owner);
    if (shape.tag !== "container") return build.apply(walk.fn, value);
    derivation.need(shape.container);
    const each = build.abstract((element) => effect(walk, { shape: shape.element, value: element }));
    return build.call(derivation.member("traverse"), each, value);
  }
  function rebuilt(walk: Walk, name: GlobalName, parts: readonly Part[]): Expression {
    const results = new Map(parts.filter(isPresent).map((part) => [part, build.local("r")]));
    const whole = build.construct(name, ...parts.map((part) => results.get(part) ?? part.value));
    const [first, ...others] = [...results.keys()].map((part) => effect(walk, part));
    if (!first) return build.call(LibraryValue.pure, whole);
    const start = build.call(LibraryValue.fmap, build.lambda([...results.values()], whole), first);
    return others.reduce((sofar, next) => build.call(LibraryValue.ap, sofar, next), start);
  }

  defineWalk(derivation, "traverse", (walk, parts) => rebuilt(walk, walk.owner.name, parts));
}
