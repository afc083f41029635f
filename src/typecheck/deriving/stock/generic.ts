// Generic and Generic1: the conversions to and from the representation.
import { LibraryClass, LibraryValue } from "../../../rename/library-names.ts";
import { nth } from "../../../support/invariant.ts";
import type { Expression, Pattern } from "../../../syntax/tree.ts";
import type { ConstructorInfo } from "../../entities.ts";
import { TYPE } from "../../type.ts";
import type { Derivation } from "./derivation.ts";
import { balanced, generics, representation, type ShapedConstructor } from "./generic-types.ts";
import { fieldShapes, lastParameter, type Shape } from "./shape.ts";

/** Applies a constructor of GHC.Generics, in a pattern or in an expression. */
type Make<Syntax> = (own: string, ...args: readonly Syntax[]) => Syntax;

type Alternative = readonly [Pattern, Expression];

function product<Syntax>(make: Make<Syntax>, fields: readonly Syntax[]): Syntax {
  const tagged = fields.map((field) => make("M1", field));
  return make("M1", balanced(tagged, (left, right) => make(":*:", left, right)) ?? make("U1"));
}

/** The alternative at `index` among `count`. */
function injected(make: Make<Expression>, index: number, count: number, content: Expression): Expression {
  if (count === 1) return content;
  const half = Math.floor(count / 2);
  if (index < half) return make("L1", injected(make, index, half, content));
  return make("R1", injected(make, index - half, count - half, content));
}

function wrapperOf(shape: Shape): string {
  if (shape.tag === "absent") return "K1";
  if (shape.tag !== "container") return "Par1";
  return shape.element.tag === "parameter" ? "Rec1" : "Comp1";
}

/** Converts the elements of a container that holds more than the bare parameter. */
function inside(
  derivation: Derivation,
  shape: Shape,
  value: Expression,
  convert: (shape: Shape, element: Expression) => Expression,
): Expression {
  if (shape.tag !== "container" || shape.element.tag === "parameter") return value;
  const { build } = derivation;
  derivation.need(shape.container, LibraryClass.functor);
  const each = build.abstract((element) => convert(shape.element, element));
  return build.call(LibraryValue.fmap, each, value);
}

function defineFrom(derivation: Derivation, method: string, constructors: readonly ShapedConstructor[]): void {
  const { build } = derivation;
  const make: Make<Expression> = (own, ...args) => build.construct(generics(own), ...args);
  const wrap = (shape: Shape, value: Expression): Expression =>
    make(wrapperOf(shape), inside(derivation, shape, value, wrap));
  const alternatives = constructors.map(({ info, fields }, index) => {
    const opened = derivation.open(info, "a");
    const wrapped = fields.map(({ shape }, position) => wrap(shape, nth(opened.fields, position)));
    return [opened.pattern, injected(make, index, constructors.length, product(make, wrapped))] as const;
  });
  const value = build.local("x");
  derivation.define(method, [build.clause([value], make("M1", build.match(value, alternatives)))]);
}

function defineTo(derivation: Derivation, method: string, constructors: readonly ShapedConstructor[]): void {
  const { build } = derivation;
  const make: Make<Pattern> = (own, ...args) => build.pattern(generics(own), ...args);
  const unwrap = (shape: Shape, value: Expression): Expression =>
    inside(derivation, shape, build.call(generics(`un${wrapperOf(shape)}`), value), unwrap);
  const alternatives = constructors.map(({ info, fields }): Alternative => {
    const parts = fields.map(({ shape }) => ({ shape, local: build.local("a") }));
    const patterns = parts.map(({ shape, local }) => make(wrapperOf(shape), local));
    const values = parts.map(({ shape, local }) => inside(derivation, shape, local, unwrap));
    return [product(make, patterns), build.construct(info.name, ...values)];
  });
  const within = (choices: readonly Alternative[]): Alternative => {
    const value = build.local("x");
    return [value, build.match(value, choices)];
  };
  // A `case` for each sum names it once, where a pattern for each constructor would repeat all the sums around it.
  const [pattern, body] =
    balanced(alternatives, (left, right) =>
      within([
        [make("L1", left[0]), left[1]],
        [make("R1", right[0]), right[1]],
      ]),
    ) ?? within([]);
  derivation.define(method, [build.clause([make("M1", pattern)], body)]);
}

function shaped(derivation: Derivation, shapesOf: (owner: ConstructorInfo) => readonly Shape[]): ShapedConstructor[] {
  return derivation.constructors.map((owner) => {
    derivation.requirePlain(owner);
    derivation.requireMonomorphicFields(owner);
    return { info: owner, fields: shapesOf(owner).map((shape, index) => ({ info: nth(owner.fields, index), shape })) };
  });
}

export function deriveGeneric(derivation: Derivation): void {
  const constructors = shaped(derivation, (owner) => owner.fields.map(({ type }) => ({ tag: "absent", type })));
  const result = representation(derivation, constructors, TYPE);
  derivation.equations.push({ family: generics("Rep"), patterns: [derivation.request.target], result });
  defineFrom(derivation, "from", constructors);
  defineTo(derivation, "to", constructors);
}

export function deriveGeneric1(derivation: Derivation): void {
  const constructors = shaped(derivation, (owner) => fieldShapes(derivation, owner, false));
  const { kind } = lastParameter(derivation);
  const result = representation(derivation, constructors, kind);
  derivation.equations.push({ family: generics("Rep1"), patterns: [kind, derivation.request.target], result });
  defineFrom(derivation, "from1", constructors);
  defineTo(derivation, "to1", constructors);
}
