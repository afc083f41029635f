// Generic and Generic1: the conversions to and from the representation.
import { LibraryClass, LibraryValue } from "../../../rename/library-names.ts";
import { nth } from "../../../support/invariant.ts";
import type { Expression } from "../../../syntax/tree.ts";
import type { ConstructorInfo } from "../../entities.ts";
import { TYPE, type Type } from "../../type.ts";
import type { Derivation } from "./derivation.ts";
import { type Closing, fromTerm, type Opening, toTerm } from "./generic-terms.ts";
import { generics, representation, type ShapedConstructor } from "./generic-types.ts";
import { fieldShapes, lastParameter, type Shape } from "./shape.ts";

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

function openings(derivation: Derivation, constructors: readonly ShapedConstructor[]): Opening[] {
  const wrap = (shape: Shape, value: Expression): Expression =>
    derivation.build.construct(generics(wrapperOf(shape)), inside(derivation, shape, value, wrap));
  return constructors.map(({ info, fields }) => {
    const opened = derivation.open(info, "a");
    return {
      pattern: opened.pattern,
      fields: fields.map(({ shape }, position) => wrap(shape, nth(opened.fields, position))),
    };
  });
}

function closings(derivation: Derivation, constructors: readonly ShapedConstructor[]): Closing[] {
  const { build } = derivation;
  const unwrap = (shape: Shape, value: Expression): Expression =>
    inside(derivation, shape, build.call(generics(`un${wrapperOf(shape)}`), value), unwrap);
  return constructors.map(({ info, fields }) => {
    const parts = fields.map(({ shape }) => ({ shape, local: build.local("a") }));
    const patterns = parts.map(({ shape, local }) => build.pattern(generics(wrapperOf(shape)), local));
    const values = parts.map(({ shape, local }) => inside(derivation, shape, local, unwrap));
    return { fields: patterns, value: build.construct(info.name, ...values) };
  });
}

/** `suffix` ends the names of the two methods. */
function defineConversions(
  derivation: Derivation,
  suffix: string,
  rep: Type,
  constructors: readonly ShapedConstructor[],
): void {
  const { span } = derivation.request;
  const [from, to] = [openings(derivation, constructors), closings(derivation, constructors)];
  derivation.defineTyped(`from${suffix}`, (cx, type, own) => fromTerm(cx, type, own(rep), from, span));
  derivation.defineTyped(`to${suffix}`, (cx, type, own) => toTerm(cx, type, own(rep), to, span));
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
  defineConversions(derivation, "", result, constructors);
}

export function deriveGeneric1(derivation: Derivation): void {
  const constructors = shaped(derivation, (owner) => fieldShapes(derivation, owner, false));
  const { kind } = lastParameter(derivation);
  const result = representation(derivation, constructors, kind);
  derivation.equations.push({ family: generics("Rep1"), patterns: [kind, derivation.request.target], result });
  defineConversions(derivation, "1", result, constructors);
}
